//! The programs that stand beside the planner's designs: the user's own version, and the examples that do its job.

use std::rc::Rc;

use upset_base::fault_space::MachineKind;
use upset_lab::Scenario;
use upset_lab::planner::Measurement;
use upset_processor::scan::Scan;
use yew::prelude::*;

use crate::experiments::scan_of;
use crate::work::{Work, use_workers};

pub const YOURS: &str = "Yours";
const BLOCKS: &str = "McKay’s blocks";

/// A program's name, and what its scan has found.
pub type Landmark = (&'static str, Measurement);

/// The programs to scan. Until there is a plan, they are the compiler's whole defences, but only if the lab has them all compiled already.
fn programs(scenario: &Scenario, has_plan: bool) -> Vec<(&'static str, Scenario)> {
    let defences = scenario.plain_text().map(|plain| scenario.defences(&plain)).unwrap_or_default();
    let examples =
        defences.iter().filter(|one| one.name != YOURS && (!has_plan || one.name == BLOCKS));
    let held: Option<Vec<_>> =
        examples.map(|one| Some((one.name, scenario.running_defence(one, None)?.ok()?))).collect();
    let mut all = held.unwrap_or_default();
    let own = scenario.over_the_whole_run().only_program(MachineKind::Processor);
    if has_plan || !all.is_empty() && all.iter().all(|(_, example)| *example != own) {
        all.push((YOURS, own));
    }
    all
}

/// The landmarks whose scans are done, and whether more are on their way.
#[hook]
pub fn use_landmarks(scenario: &Scenario, has_plan: bool) -> (Vec<Landmark>, bool) {
    let scans = use_memo((scenario.only_program(MachineKind::Processor), has_plan), |_| {
        let scan = |(name, program): (_, Scenario)| Some((name, scan_of::<Scan>(&program).ok()?));
        Vec::<(_, Rc<Work<Scan>>)>::from_iter(
            programs(scenario, has_plan).into_iter().filter_map(scan),
        )
    });
    let next = scans.iter().map(|(_, scan)| scan).find(|scan| scan.is_unfinished());
    use_workers(next.map(Work::erased));
    let done = scans.iter().filter(|(_, scan)| scan.is_complete());
    let landmarks = done.map(|(name, scan)| (*name, Measurement::of_scan(&scan.results.borrow())));
    (landmarks.collect(), next.is_some_and(|scan| scan.is_pending()))
}
