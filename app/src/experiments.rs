//! The experiments that the page can hand to workers. A new machine adds its own here.

use std::cell::RefCell;
use std::rc::Rc;

use serde::{Deserialize, Serialize};
use upset_core::course::{Assignment, Brief, Entry, Scoresheet};
use upset_core::fault_space::Totals;
use upset_core::simulator::campaign::{Findings, Sampler};
use upset_core::simulator::scan::{Scan, Scanner};
use upset_core::simulator::{Recovery, compile};
use upset_core::{InputError, Scenario, processor};
use wasm_bindgen::prelude::wasm_bindgen;

use crate::work::{Runner, Work, answer, runner};

/// Enough for the comparison of programs, at a few megabytes each.
const SCANS_KEPT: usize = 9;

type Kept<R> = RefCell<Vec<Rc<Work<R>>>>;

thread_local! {
    static SCANS: Kept<Scan> = RefCell::default();
    static PROCESSOR_SCANS: Kept<processor::scan::Scan> = RefCell::default();
}

#[derive(Serialize, Deserialize)]
enum Description<'a> {
    Scan { source: &'a str, is_exposed: bool },
    Campaign { link: &'a str },
    ProcessorScan { link: &'a str },
    Examination { assignment: &'a str, entry: Entry },
}

impl Description<'_> {
    fn encoded(&self) -> Vec<u8> {
        postcard::to_allocvec(self).unwrap_or_default()
    }

    fn of_processor_scan(scenario: &Scenario) -> Vec<u8> {
        Description::ProcessorScan { link: &scenario.only_processor_program().to_link() }.encoded()
    }

    fn of_scan(scenario: &Scenario) -> Vec<u8> {
        Description::Scan {
            source: scenario.source(),
            is_exposed: scenario.recovery() == Recovery::Exposed,
        }
        .encoded()
    }
}

/// The work with a description, which is started unless it is one of the latest.
fn kept<R>(
    all: &Kept<R>,
    description: Vec<u8>,
    start: impl FnOnce() -> Result<(u64, R), InputError>,
) -> Result<Rc<Work<R>>, InputError> {
    let mut all = all.borrow_mut();
    let work = match all.iter().position(|work| work.description == description) {
        Some(index) => all.remove(index),
        None => start().map(|(size, results)| Work::new(description, perform, size, results))?,
    };
    all.truncate(SCANS_KEPT - 1);
    all.insert(0, work.clone());
    Ok(work)
}

fn finished<R: Totals>(all: &Kept<R>, description: &[u8]) -> Option<Rc<Work<R>>> {
    all.borrow().iter().find(|work| work.description == description && work.is_complete()).cloned()
}

fn prepare(description: &[u8]) -> Option<Runner> {
    Some(match postcard::from_bytes(description).ok()? {
        Description::Scan { source, is_exposed } => {
            let recovery = if is_exposed { Recovery::Exposed } else { Recovery::Protected };
            runner(Scanner::new(compile(source, recovery).ok()?.into()).ok()?)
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
    let start =
        || Ok(Scan::new(scenario.program_to_scan()?).map(|scan| (scan.space.work(), scan))?);
    SCANS.with(|all| kept(all, Description::of_scan(scenario), start))
}

/// The same for its processor.
pub fn processor_scan_of(
    scenario: &Scenario,
) -> Result<Rc<Work<processor::scan::Scan>>, InputError> {
    let program = scenario.processor_program()?;
    let start = || Ok((program.steps().into(), processor::scan::Scan::new(program)?));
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

pub fn examination_of(brief: &Brief, entry: &Entry, size: u64) -> Rc<Work<Scoresheet>> {
    let assignment = &brief.to_string();
    let description = Description::Examination { assignment, entry: entry.clone() }.encoded();
    Work::new(description, perform, size, Scoresheet::default())
}

#[cfg(test)]
mod tests {
    use upset_core::simulator::Outcome;
    use wasm_bindgen_test::wasm_bindgen_test;

    use super::*;

    #[wasm_bindgen_test]
    fn a_scan_in_wasm_survives_lost_chunks_and_gives_the_reference_totals() {
        let work = scan_of(&Scenario::default()).unwrap();
        let lost = work.take(1234.0, None).unwrap();
        for reply in [&b"garbled"[..], &[], &[0; 64]] {
            assert!(!work.finish(work.take(999.0, None).unwrap(), reply));
        }
        work.give_back(lost);
        while let Some(chunk) = work.take(20.0, None) {
            work.do_here(chunk);
        }
        let scan = work.results.borrow();
        assert!(work.is_complete());
        assert_eq!((scan.counts().failures(), scan.jumps.of(Outcome::Hang)), (258_292, 54_395));
    }
}
