//! The rules of the ladder: the same job, in the same period, weighed in the same way for everyone.

use std::rc::Rc;

use crate::scenario::keys::{FRAME_STEPS, JUMP_BITS};
use crate::simulator::scan::Weights;
use crate::simulator::{Conditions, Happening, Program, Recorder, Run, Strike, Upset};
use crate::{InputError, Scenario};

const PERIOD: u32 = 200;
const READINGS: [i16; 6] = [10, 20, 30, 40, 50, 60];
const COPIES: usize = 3;
/// No upset strikes within a statement, so one huge statement would be safe for no good reason.
const MOST_CELLS_READ: usize = 5;

/// A copy with the ladder's weights, or the rule that its program breaks.
pub fn ladder_entry(scenario: &Scenario) -> Result<Scenario, InputError> {
    let entry = scenario.program()?;
    let require =
        |holds: bool, rule: &str| if holds { Ok(()) } else { Err(InputError(rule.into())) };
    require(
        entry.clean_steps().is_some_and(|steps| steps <= PERIOD),
        &format!("With no upset, the program must finish within its period of {PERIOD} steps."),
    )?;
    let given = READINGS.iter().flat_map(|reading| [reading; COPIES]);
    require(
        entry
            .layout
            .variable_named("reading")
            .is_some_and(|reading| entry.layout.start[reading.cells.clone()].iter().eq(given)),
        "The program must keep its input: `var reading[i: 1..6] copies 3 := 10 * i`.",
    )?;
    // Changing each reading in turn catches a program that writes down the usual answer.
    let changed = |index: usize| {
        let mut readings = READINGS;
        readings[index] += 7 + 101 * index as i16;
        readings
    };
    require(
        (0..READINGS.len())
            .map(changed)
            .chain([READINGS])
            .all(|readings| adds_up(&entry, readings) == Some(true)),
        "The program must still do the job: set every copy of the critical `total`, with no margin, to the sum of the six readings.",
    )?;
    let clean = Recorder::record(entry.clone(), &Conditions::default());
    require(
        !clean.events.iter().any(|event| matches!(event.what, Happening::Recovery { .. })),
        "No handler may run when there is no upset, since handlers are safe from upsets here.",
    )?;
    require(
        entry.widest_step() <= MOST_CELLS_READ,
        &format!(
            "A statement may read {MOST_CELLS_READ} cells at most, since no upset strikes inside one. Split the longest."
        ),
    )?;
    scenario.with_value(&FRAME_STEPS, PERIOD)?.with_value(&JUMP_BITS, Weights::INTELSAT_JUMP_BITS)
}

fn adds_up(program: &Rc<Program>, readings: [i16; 6]) -> Option<bool> {
    let values = readings.into_iter().flat_map(|reading| [reading; COPIES]);
    let set = |(cell, value)| Upset { step: 0, strike: Strike::Set { cell, value } };
    let upsets =
        program.layout.variable_named("reading")?.cells.clone().zip(values).map(set).collect();
    let mut run = Run::new(program.clone(), &Conditions { upsets, ..Conditions::default() });
    run.finish();
    let total = program
        .layout
        .variable_named("total")
        .filter(|total| total.critical.is_some_and(|critical| critical.margin == 0))?;
    Some(run.cells()[total.cells.clone()].iter().all(|copy| *copy == readings.iter().sum::<i16>()))
}
