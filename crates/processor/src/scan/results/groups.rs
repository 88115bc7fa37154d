//! Lists the results in a part of a scan, as groups of faults that end alike.

use upset_base::fault_space::Outcome;

use super::Scan;
use crate::machine::fault::Fault;
use crate::scan::part::{Part, Span, StuckRun};
use crate::scan::rows::{site_of, target_of};

/// Some faults of one target that one step meets, and that all have one outcome.
#[derive(Clone, Debug, PartialEq)]
pub struct Group {
    /// The faults that strike just before the last of the group's steps.
    pub faults: Vec<Fault>,
    /// The first step before which the same faults end in the same way.
    pub first_step: u32,
    /// The step that meets the faults.
    pub met: u32,
    /// How many of the scan's slots lie from `first_step` to `met`.
    pub slots: u32,
    /// How the faults' runs end.
    pub outcome: Outcome,
}

impl Scan {
    /// The groups in one of this scan's parts. A fault that is in no part's groups is never read.
    #[doc(hidden)]
    pub fn groups_in(&self, part: &Part) -> Vec<Group> {
        let fault = |step, row, number| {
            self.program.scope.model.fault(step, target_of(&self.program, row), number)
        };
        let mut groups = Vec::new();
        for span @ &Span { row, first_step, last_step: met, .. } in &part.spans {
            let slots = self.window.slots(site_of(row), first_step..met + 1);
            for outcome in Outcome::ALL.into_iter().filter(|outcome| span.bits_with(*outcome) != 0)
            {
                let numbers = (0..32).filter(|number| span.bits_with(outcome) >> number & 1 == 1);
                let faults = numbers.map(|number| fault(met, row, number)).collect();
                groups.push(Group { faults, first_step, met, slots, outcome });
            }
        }
        groups.extend(part.stuck.iter().map(|&StuckRun { row, number, step, outcome, .. }| {
            let faults = vec![fault(0, row, number)];
            Group { faults, first_step: 0, met: step, slots: 1, outcome }
        }));
        groups
    }
}
