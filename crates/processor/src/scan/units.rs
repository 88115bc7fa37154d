//! The units in which a scan's work is shared out.
//!
//! A unit of a batch run is a step. Nearly all the work of a flight is in its struck frames, so each
//! of their steps is a unit too, but the steps before and after them are taken in bulk.

use std::ops::Range;

use crate::machine::program::Program;

/// The units for the steps after a flight's struck frames, which meet the flips that have waited until then.
const LATER_UNITS: u32 = 32;

/// The steps that are a unit each, unless all are.
fn busy_steps(program: &Program) -> Option<Range<u32>> {
    program.flight().filter(|_| !program.scope.model.is_permanent()).map(|_| program.struck_steps())
}

/// How many units a program's scan has.
pub fn count(program: &Program) -> u32 {
    busy_steps(program).map_or(program.steps(), |busy| busy.len() as u32 + LATER_UNITS)
}

/// The steps of a range of units.
pub fn steps_of(program: &Program, units: Range<u64>) -> Range<u32> {
    let first_step = |unit: u64| match busy_steps(program) {
        Some(busy) if unit > 0 => match unit.checked_sub(busy.len() as u64) {
            Some(later) => {
                let rest = u64::from(program.steps() - busy.end);
                busy.end + (rest * later / u64::from(LATER_UNITS)) as u32
            }
            None => busy.start + unit as u32,
        },
        _ => unit as u32,
    };
    first_step(units.start)..first_step(units.end)
}
