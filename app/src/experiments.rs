//! The experiments that the page can hand to workers. A new machine adds its own here.

use std::rc::Rc;
use std::sync::Arc;

use serde::{Deserialize, Serialize};
use upset_base::InputError;
use upset_base::fault_space::{MachineKind, Sample, SamplePlan, SampleRunner, UpsetSpace};
use upset_course::{Assignment, Candidate, Entry, Scoresheet};
use upset_lab::Scenario;
use upset_lab::coach;
use upset_lab::planner::{ESTIMATE_RUNS, ESTIMATE_SEED};
use upset_lab::scenario::{ScanKind, ScenarioScan};
use upset_processor as processor;
use upset_processor::scan::{StratifiedSample, StratifiedSampler};
use upset_simulator::campaign::{Findings, Sampler};
use upset_simulator::scan::Scan;
use wasm_bindgen::prelude::wasm_bindgen;

use crate::work::{AnyWork, Runner, Work, answer, cached, find_cached, garbled, runner};

/// The longest that a chunk of a scan may take. A scan that nobody wants any more holds a worker for about this long.
const SCAN_CHUNK_MILLISECONDS: f64 = 400.0;
const ESTIMATE_CHUNK_MILLISECONDS: f64 = 50.0;
/// The warm-up's chunks are short, since its worker can take wanted work only between two of them.
const WARM_UP_CHUNK_MILLISECONDS: f64 = 25.0;
/// The processor's scan of a run with more steps than this outlasts the opening of its view, so it starts
/// without waiting for that. Its chunks are also no longer than the command line's.
const LENGTHY_SCAN_STEPS: u64 = 4000;

/// All that a worker needs to set up an experiment.
#[derive(Serialize, Deserialize)]
enum Description<'a> {
    Scan { link: &'a str, kind: ScanKind },
    Campaign { link: &'a str },
    Sample { link: &'a str, machine: MachineKind, plan: SamplePlan },
    Estimate { link: &'a str },
    StratifiedEstimate { link: &'a str },
    Advice { link: &'a str, sample: Vec<processor::scan::FailingFault> },
    Examination { assignment: &'a str, entry: Entry },
}

impl Description<'_> {
    fn encoded(&self) -> Vec<u8> {
        postcard::to_allocvec(self).unwrap_or_default()
    }

    fn of_scan<S: ScenarioScan>(scenario: &Scenario) -> Vec<u8> {
        Description::Scan { link: &S::inputs(scenario).to_link(), kind: S::KIND }.encoded()
    }
}

fn scanner<S: ScenarioScan>(link: &str) -> Result<Runner, InputError> {
    S::scanner(S::program(&Scenario::from_link(link)?)?).map(runner)
}

fn prepare(description: &[u8]) -> Result<Runner, InputError> {
    match postcard::from_bytes(description).map_err(garbled)? {
        Description::Scan { link, kind: ScanKind::Simulator } => scanner::<Scan>(link),
        Description::Scan { link, kind: ScanKind::Processor } => {
            scanner::<processor::scan::Scan>(link)
        }
        Description::Examination { assignment, entry } => {
            Ok(runner(Assignment::parse(assignment)?.admit_copy(&entry)?.examiner()))
        }
        Description::Sample { link, machine, plan } => {
            Ok(runner(SampleRunner::new(Scenario::from_link(link)?.upset_space(machine)?, plan)))
        }
        Description::Estimate { link } => {
            let scenario = Scenario::from_link(link)?;
            Ok(runner(processor::scan::Sampler::new(scenario.processor_program()?, ESTIMATE_SEED)?))
        }
        Description::StratifiedEstimate { link } => {
            let program = Scenario::from_link(link)?.processor_program()?;
            Ok(runner(StratifiedSampler::new(program, ESTIMATE_SEED)?))
        }
        Description::Advice { link, sample } => Ok(runner(coach::Examiner::new(
            Scenario::from_link(link)?.processor_program()?,
            sample,
        ))),
        Description::Campaign { link } => {
            let scenario = Scenario::from_link(link)?;
            Ok(runner(Sampler::new(scenario.program()?, scenario.campaign())?))
        }
    }
}

/// Does one chunk of an experiment, in a worker or on the page.
#[wasm_bindgen]
pub fn perform(request: &[u8]) -> Vec<u8> {
    answer(request, prepare)
}

/// A scan of a scenario's program that has not begun. It is not kept, and the status bar does not show it.
pub fn new_scan<S: ScenarioScan>(scenario: &Scenario) -> Result<Rc<Work<S>>, InputError> {
    let program = S::program(scenario)?;
    let size = S::work(&program);
    let work = Work::new(Description::of_scan::<S>(scenario), perform, size, S::begin(program)?);
    if S::KIND == ScanKind::Processor {
        let is_long = |program: Arc<_>| processor::scan::Sampler::is_long(&program);
        work.is_low_priority.set(scenario.processor_program().is_ok_and(is_long));
        work.runs_while_drawing.set(size > LENGTHY_SCAN_STEPS);
        // The more runs a chunk has, the more lanes they fill, up to a whole batch. Longer chunks
        // would only leave one worker waiting for another at the end.
        work.chunk_milliseconds
            .update(|least| least.max((size as f64 / 100.0).min(SCAN_CHUNK_MILLISECONDS)));
        if size > LENGTHY_SCAN_STEPS {
            work.longest_chunk.set(work.results.borrow().chunk());
        }
    }
    Ok(work)
}

/// A scan whose only use is that the browser optimises the code which it runs. It is of McKay's block on the
/// processor, since the examples in C end too soon for that.
pub fn warm_up_scan() -> Result<AnyWork, InputError> {
    let work = new_scan::<processor::scan::Scan>(&Scenario::from_link("view=processor")?)?;
    work.make_side_job();
    work.runs_while_drawing.set(false);
    work.chunk_milliseconds.set(WARM_UP_CHUNK_MILLISECONDS);
    Ok(work.erased())
}

/// The scan of a scenario's program, as far as it has come.
pub fn scan_of<S: ScenarioScan>(scenario: &Scenario) -> Result<Rc<Work<S>>, InputError> {
    cached("Scan", &Description::of_scan::<S>(scenario), || {
        let work = new_scan::<S>(scenario)?;
        let bytes = work.results.borrow().bytes();
        Ok((work, bytes))
    })
}

/// The estimate that the planner makes of a design that is too long to scan.
pub fn new_estimate(scenario: &Scenario) -> Rc<Work<processor::scan::Sample>> {
    let description = Description::Estimate { link: &scenario.to_link() }.encoded();
    let work = Work::new(description, perform, ESTIMATE_RUNS, Default::default());
    work.chunk_milliseconds.set(ESTIMATE_CHUNK_MILLISECONDS);
    work
}

/// The coach's study of a scenario's finished scan on the processor.
pub fn advice_on(
    scenario: &Scenario,
    scan: &processor::scan::Scan,
) -> Result<Rc<Work<coach::Findings>>, InputError> {
    let link = &scenario.only_program(MachineKind::Processor).to_link();
    cached("Advice", &Description::Advice { link, sample: Vec::new() }.encoded(), || {
        let sample = coach::sample_of(scan);
        let description = Description::Advice { link, sample: sample.clone() }.encoded();
        let work = Work::new(
            description,
            perform,
            sample.len() as u64,
            coach::Findings::new(scan.program.clone(), sample),
        );
        work.make_side_job();
        Ok((work, 0))
    })
}

/// A scenario's scan, if it is cached and complete. This never starts one.
pub fn finished_scan<S: ScenarioScan>(scenario: &Scenario) -> Option<Rc<Work<S>>> {
    find_cached(&Description::of_scan::<S>(scenario)).filter(|work| work.is_complete())
}

/// A sample of the processor's scan, which takes a small part of that scan's time.
pub fn estimate_of(scenario: &Scenario) -> Result<Rc<Work<processor::scan::Sample>>, InputError> {
    let link = &scenario.only_program(MachineKind::Processor).to_link();
    let description = Description::Estimate { link }.encoded();
    cached("Estimate", &description, || {
        let program = scenario.processor_program()?;
        let runs = (program.steps() / 8).clamp(4000, 40_000).into();
        let work = Work::new(description.clone(), perform, runs, Default::default());
        work.runs_while_drawing.set(true);
        match processor::scan::Sampler::is_long(&program) {
            true => work.chunk_milliseconds.set(ESTIMATE_CHUNK_MILLISECONDS),
            false => work.make_side_job(),
        }
        Ok((work, 0))
    })
}

/// A sample of the processor's scan for a program whose failures are rare. Left alone, it would go on to the exact count.
pub fn stratified_estimate_of(
    scenario: &Scenario,
) -> Result<Rc<Work<StratifiedSample>>, InputError> {
    let link = &scenario.only_program(MachineKind::Processor).to_link();
    let description = Description::StratifiedEstimate { link }.encoded();
    let work = cached("Estimate", &description, || {
        let size = StratifiedSampler::work(&*scenario.processor_program()?);
        let work = Work::new(description.clone(), perform, size, Default::default());
        // As a side job, the levels are done in order.
        work.make_side_job();
        work.runs_while_drawing.set(true);
        Ok((work, 0))
    })?;
    // Its share done would mislead in the status bar, since it stops long before its end.
    work.name.set(None);
    Ok(work)
}

pub fn campaign_of(scenario: &Scenario) -> Result<Rc<Work<Findings>>, InputError> {
    cached("Campaign", scenario.campaign_fingerprint().as_bytes(), || {
        let description = Description::Campaign { link: &scenario.to_link() }.encoded();
        Ok((Work::new(description, perform, scenario.campaign().runs, Findings::default()), 0))
    })
}

/// A sample of runs under randomly drawn upsets, as far as it has come.
pub struct Sampling {
    pub space: Box<dyn UpsetSpace>,
    pub plan: SamplePlan,
    pub work: Rc<Work<Sample>>,
}

impl Sampling {
    pub fn of_estimate(scenario: &Scenario) -> Result<Self, InputError> {
        let sampling =
            Self::new("Estimate", scenario, MachineKind::Simulator, &SamplePlan::of_estimate)?;
        if !sampling.work.is_side_job.get() {
            sampling.work.make_side_job();
            sampling.work.runs_while_drawing.set(true);
        }
        Ok(sampling)
    }

    pub fn new(
        name: &'static str,
        scenario: &Scenario,
        machine: MachineKind,
        plan: &dyn Fn(&dyn UpsetSpace) -> SamplePlan,
    ) -> Result<Self, InputError> {
        let space = scenario.upset_space(machine)?;
        let plan = plan(&*space);
        let link = &scenario.only_program(machine).to_link();
        let description = Description::Sample { link, machine, plan }.encoded();
        let begin =
            || Ok((Work::new(description.clone(), perform, plan.runs, Sample::default()), 0));
        Ok(Self { space, plan, work: cached(name, &description, begin)? })
    }
}

/// The scans that mark an entry. Each is done in order by one worker, so that its cost, which has a
/// limit, does not depend on the number of workers.
pub fn examination_of(
    assignment: &Assignment,
    entry: &Entry,
    candidate: &Candidate,
) -> Rc<Work<Scoresheet>> {
    let assignment = &assignment.file().to_string();
    let description = Description::Examination { assignment, entry: entry.clone() }.encoded();
    let work = Work::new(description, perform, candidate.work(), Scoresheet::default());
    work.keep_in_order(candidate.scans());
    work
}

#[cfg(test)]
mod tests {
    use upset_base::fault_space::Outcome;
    use wasm_bindgen_test::wasm_bindgen_test;

    use super::*;

    #[wasm_bindgen_test]
    fn a_scan_in_wasm_survives_lost_and_cut_chunks_and_gives_the_reference_totals() {
        let work = scan_of::<Scan>(&Scenario::default()).unwrap();
        let worker = Rc::default();
        let lost = work.take(12.0, None, &worker).unwrap();
        for reply in [&b"garbled"[..], &[], &[0; 64]] {
            assert!(work.finish(work.take(9.0, None, &worker).unwrap(), reply).is_err());
        }
        work.give_back(lost);
        // A chunk far too long for its time is cut short, and the rest waits.
        work.do_here(work.take(f64::MAX, None, &worker).unwrap(), 0.1);
        assert!(0.0 < work.progress() && work.progress() < 0.5);
        while let Some(chunk) = work.take(20.0, None, &worker) {
            work.do_here(chunk, 20.0);
        }
        let scan = work.results.borrow();
        assert!(work.is_complete());
        assert_eq!((scan.counts().failures(), scan.jumps.of(Outcome::Hang)), (258_292, 54_395));
    }

    #[wasm_bindgen_test]
    fn work_that_cannot_start_says_why() {
        let description = Description::Scan { link: "c=2", kind: ScanKind::Simulator }.encoded();
        let work = Work::new(description, perform, 1, Findings::default());
        work.do_here(work.take(1.0, None, &Rc::default()).unwrap(), 1.0);
        assert!(work.failure().unwrap().0.contains("`c` is 2"));
    }

    #[wasm_bindgen_test]
    fn each_scan_of_an_entry_keeps_to_one_worker_until_that_is_lost() {
        let assignment = Assignment::parse(upset_course::LISTED_ASSIGNMENTS[0].1).unwrap();
        let candidate = assignment.admit_copy(&assignment.reference()).unwrap();
        let work = examination_of(&assignment, &assignment.reference(), &candidate);
        let [first, second] = [(); 2].map(|()| Rc::new(()));
        let lost = work.take(1.0, None, &first).unwrap();
        assert_eq!(work.take(1.0, None, &first), None);
        work.give_back(lost);
        while let Some(chunk) = work.take(1.0, None, &second) {
            assert!(chunk.start >= candidate.scans()[1].start);
            work.do_here(chunk, 20.0);
        }
        drop(first);
        while let Some(chunk) = work.take(1.0, None, &second) {
            work.do_here(chunk, 20.0);
        }
        assert!(work.is_complete());
        assert_eq!(candidate.mark(&work.results.borrow()), candidate.clone().examine());
    }
}
