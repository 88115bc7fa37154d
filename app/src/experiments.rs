//! The experiments that the page can hand to workers. A new machine adds its own here.

use std::cell::RefCell;
use std::rc::Rc;

use serde::{Deserialize, Serialize};
use upset_core::course::{Assignment, Brief, Entry, Scoresheet};
use upset_core::simulator::campaign::{Findings, Sampler};
use upset_core::simulator::scan::{Scan, Scanner};
use upset_core::simulator::{Recovery, compile};
use upset_core::{InputError, Scenario};
use wasm_bindgen::prelude::wasm_bindgen;

use crate::work::{Runner, Work, answer, runner};

/// Enough for the comparison of programs, at a few megabytes each.
const SCANS_KEPT: usize = 9;

thread_local!(static SCANS: RefCell<Vec<Rc<Work<Scan>>>> = RefCell::default());

#[derive(Serialize, Deserialize)]
enum Description<'a> {
    Scan { source: &'a str, is_exposed: bool },
    Campaign { link: &'a str },
    Examination { assignment: &'a str, entry: Entry },
}

impl Description<'_> {
    fn encoded(&self) -> Vec<u8> {
        postcard::to_allocvec(self).unwrap_or_default()
    }

    fn of_scan(scenario: &Scenario) -> Vec<u8> {
        Description::Scan {
            source: scenario.source(),
            is_exposed: scenario.recovery() == Recovery::Exposed,
        }
        .encoded()
    }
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
    let description = Description::of_scan(scenario);
    SCANS.with_borrow_mut(|scans| {
        let work = match scans.iter().position(|work| work.description == description) {
            Some(index) => scans.remove(index),
            None => {
                let scan = Scan::new(scenario.program_to_scan()?)?;
                Work::new(description, perform, scan.space.work(), scan)
            }
        };
        scans.truncate(SCANS_KEPT - 1);
        scans.insert(0, work.clone());
        Ok(work)
    })
}

/// That scan, if it has been done. Asking starts none.
pub fn finished_scan(scenario: &Scenario) -> Option<Rc<Work<Scan>>> {
    let description = Description::of_scan(scenario);
    SCANS.with_borrow(|scans| {
        scans.iter().find(|work| work.description == description && work.is_complete()).cloned()
    })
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
