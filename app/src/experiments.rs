//! The experiments that the page can hand to workers. A new machine adds its own here.

use std::cell::RefCell;
use std::rc::Rc;

use serde::{Deserialize, Serialize};
use upset_core::course::{Assignment, Candidate, Entry, Scoresheet};
use upset_core::fault_space::{Sample, SamplePlan, SampleRunner, Totals, UpsetSpace};
use upset_core::scenario::MachineKind;
use upset_core::simulator::campaign::{Findings, Sampler};
use upset_core::simulator::scan::{Scan, Scanner};
use upset_core::{InputError, Scenario, processor};
use wasm_bindgen::prelude::wasm_bindgen;

use crate::work::{Runner, Work, answer, runner};

/// Enough for the comparison of programs. The oldest go first, and sooner if their maps pass the bytes.
const SCANS_KEPT: usize = 9;
const BYTES_KEPT: usize = 48 << 20;

/// Scans, newest first, each with the bytes of its maps.
type Kept<R> = RefCell<Vec<(Rc<Work<R>>, usize)>>;

thread_local! {
    static SCANS: Kept<Scan> = RefCell::default();
    static PROCESSOR_SCANS: Kept<processor::scan::Scan> = RefCell::default();
}

#[derive(Serialize, Deserialize)]
enum Description<'a> {
    Scan { link: &'a str },
    Campaign { link: &'a str },
    ProcessorScan { link: &'a str },
    Sample { link: &'a str, machine: MachineKind, plan: SamplePlan },
    Examination { assignment: &'a str, entry: Entry },
}

impl Description<'_> {
    fn encoded(&self) -> Vec<u8> {
        postcard::to_allocvec(self).unwrap_or_default()
    }

    fn of_processor_scan(scenario: &Scenario) -> Vec<u8> {
        Description::ProcessorScan {
            link: &scenario.only_program(MachineKind::Processor).to_link(),
        }
        .encoded()
    }

    fn of_scan(scenario: &Scenario) -> Vec<u8> {
        Description::Scan { link: &scenario.only_program(MachineKind::Simulator).to_link() }
            .encoded()
    }
}

/// The work with a description, which is started unless it is one of the latest.
fn kept<R>(
    all: &Kept<R>,
    description: Vec<u8>,
    start: impl FnOnce() -> Result<(u64, usize, R), InputError>,
) -> Result<Rc<Work<R>>, InputError> {
    let mut all = all.borrow_mut();
    let entry = match all.iter().position(|(work, _)| work.description == description) {
        Some(index) => all.remove(index),
        None => start().map(|(size, bytes, results)| {
            (Work::new(description, perform, size, results), bytes)
        })?,
    };
    let work = entry.0.clone();
    all.insert(0, entry);
    while all.len() > SCANS_KEPT
        || all.len() > 1 && all.iter().map(|(_, bytes)| bytes).sum::<usize>() > BYTES_KEPT
    {
        all.pop();
    }
    Ok(work)
}

fn finished<R: Totals>(all: &Kept<R>, description: &[u8]) -> Option<Rc<Work<R>>> {
    all.borrow()
        .iter()
        .map(|(work, _)| work)
        .find(|work| work.description == description && work.is_complete())
        .cloned()
}

fn prepare(description: &[u8]) -> Option<Runner> {
    Some(match postcard::from_bytes(description).ok()? {
        Description::Scan { link } => {
            runner(Scanner::new(Scenario::from_link(link).ok()?.program().ok()?).ok()?)
        }
        Description::Examination { assignment, entry } => {
            runner(Assignment::parse(assignment).ok()?.admit_copy(&entry).ok()?.examiner())
        }
        Description::ProcessorScan { link } => runner(
            processor::scan::Scanner::new(
                Scenario::from_link(link).ok()?.processor_program().ok()?,
            )
            .ok()?,
        ),
        Description::Sample { link, machine, plan } => runner(SampleRunner::new(
            Scenario::from_link(link).ok()?.upset_space(machine).ok()?,
            plan,
        )),
        Description::Campaign { link } => {
            let scenario = Scenario::from_link(link).ok()?;
            runner(Sampler::new(scenario.program().ok()?, scenario.campaign()).ok()?)
        }
    })
}

/// Does one chunk of an experiment, in a worker or on the page.
#[wasm_bindgen]
pub fn perform(request: &[u8]) -> Vec<u8> {
    answer(request, prepare)
}

/// The scan of a scenario's program, as far as it has come. It outlives the view that asked for it.
pub fn scan_of(scenario: &Scenario) -> Result<Rc<Work<Scan>>, InputError> {
    let start = || {
        Ok(Scan::new(scenario.program_to_scan()?)
            .map(|scan| (scan.space.work(), scan.flip_map.bytes() + scan.jump_map.bytes(), scan))?)
    };
    SCANS.with(|all| kept(all, Description::of_scan(scenario), start))
}

/// The same for its processor.
pub fn processor_scan_of(
    scenario: &Scenario,
) -> Result<Rc<Work<processor::scan::Scan>>, InputError> {
    let program = scenario.processor_program()?;
    let start = || {
        let scan = processor::scan::Scan::new(program)?;
        Ok((
            scan.program.steps().into(),
            scan.processor_map.bytes() + scan.memory_map.bytes(),
            scan,
        ))
    };
    PROCESSOR_SCANS.with(|all| kept(all, Description::of_processor_scan(scenario), start))
}

/// A scenario's scan, if it has been done. Asking starts none.
pub fn finished_scan(scenario: &Scenario) -> Option<Rc<Work<Scan>>> {
    SCANS.with(|all| finished(all, &Description::of_scan(scenario)))
}

pub fn finished_processor_scan(scenario: &Scenario) -> Option<Rc<Work<processor::scan::Scan>>> {
    PROCESSOR_SCANS.with(|all| finished(all, &Description::of_processor_scan(scenario)))
}

pub fn campaign_of(scenario: &Scenario) -> Rc<Work<Findings>> {
    let description = Description::Campaign { link: &scenario.to_link() }.encoded();
    Work::new(description, perform, scenario.campaign().runs, Findings::default())
}

/// Plain runs under drawn upsets, as far as they have come.
pub struct Sampling {
    pub space: Box<dyn UpsetSpace>,
    pub plan: SamplePlan,
    pub work: Rc<Work<Sample>>,
}

impl Sampling {
    pub fn of_pairs(scenario: &Scenario, machine: MachineKind) -> Result<Self, InputError> {
        Self::new(scenario, machine, &|space| scenario.pair_plan(space))
    }

    pub fn of_estimate(scenario: &Scenario, machine: MachineKind) -> Result<Self, InputError> {
        Self::new(scenario, machine, &SamplePlan::of_estimate)
    }

    fn new(
        scenario: &Scenario,
        machine: MachineKind,
        plan: &dyn Fn(&dyn UpsetSpace) -> SamplePlan,
    ) -> Result<Self, InputError> {
        let space = scenario.upset_space(machine)?;
        let plan = plan(&*space);
        let description =
            Description::Sample { link: &scenario.only_program(machine).to_link(), machine, plan }
                .encoded();
        Ok(Self {
            space,
            plan,
            work: Work::new(description, perform, plan.runs, Sample::default()),
        })
    }
}

pub fn examination_of(
    assignment: &Assignment,
    entry: &Entry,
    candidate: &Candidate,
) -> Rc<Work<Scoresheet>> {
    let assignment = &assignment.file().to_string();
    let description = Description::Examination { assignment, entry: entry.clone() }.encoded();
    let work = Work::new(description, perform, candidate.work(), Scoresheet::default());
    work.keep_to_lanes(candidate.scans());
    work
}

#[cfg(test)]
mod tests {
    use upset_core::simulator::Outcome;
    use wasm_bindgen_test::wasm_bindgen_test;

    use super::*;

    #[wasm_bindgen_test]
    fn a_scan_in_wasm_survives_lost_and_cut_chunks_and_gives_the_reference_totals() {
        let work = scan_of(&Scenario::default()).unwrap();
        let taker = Rc::default();
        let lost = work.take(12.0, None, &taker).unwrap();
        for reply in [&b"garbled"[..], &[], &[0; 64]] {
            assert!(!work.finish(work.take(9.0, None, &taker).unwrap(), reply));
        }
        work.give_back(lost);
        // A chunk far too long for its time is cut short, and the rest waits.
        work.do_here(work.take(f64::MAX, None, &taker).unwrap(), 0.1);
        assert!(0.0 < work.progress() && work.progress() < 0.5);
        while let Some(chunk) = work.take(20.0, None, &taker) {
            work.do_here(chunk, 20.0);
        }
        let scan = work.results.borrow();
        assert!(work.is_complete());
        assert_eq!((scan.counts().failures(), scan.jumps.of(Outcome::Hang)), (258_292, 54_395));
    }

    #[wasm_bindgen_test]
    fn each_scan_of_an_entry_keeps_to_one_worker_until_that_is_lost() {
        let assignment = Assignment::parse(upset_core::course::LISTED_ASSIGNMENTS[0].1).unwrap();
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
