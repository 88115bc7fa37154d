//! The rules of the challenge to harden a block. A program that does nothing would never fail.

use std::rc::Rc;

use crate::simulator::{Conditions, Program, Run, Strike, Upset};
use crate::{InputError, Scenario};

/// Three times the listing's.
const MOST_STEPS: u32 = 4200;

/// Refuses a program that does not do the built-in programs' job, or takes too long over it.
pub fn check_entry(scenario: &Scenario) -> Result<(), InputError> {
    let entry = scenario.program()?;
    let model = Scenario::from_link("program=unprotected")?.program()?;
    if entry.clean_steps().is_none_or(|steps| steps > MOST_STEPS) {
        return Err(InputError(format!(
            "With no upset, the program must finish within {MOST_STEPS} steps."
        )));
    }
    // The second set of inputs catches a program that merely writes down the usual answers.
    if [0, 1]
        .into_iter()
        .any(|nudge| results(&entry, nudge).is_none_or(|own| Some(own) != results(&model, nudge)))
    {
        let job =
            "set each critical `stored[b, 1..4]` of ten blocks to the average of the four plus b";
        return Err(InputError(format!("The program must still do the job: {job}.")));
    }
    Ok(())
}

/// The first copy of each stored value after a run in which value v starts `nudge`·v higher.
fn results(program: &Rc<Program>, nudge: i16) -> Option<Vec<i16>> {
    let stored = program.layout.variable_named("stored")?;
    let raise = |cell: usize| {
        let value = program.layout.start[cell]
            .wrapping_add(nudge.wrapping_mul(*stored.subscripts(cell).get(1)?));
        Some(Upset { step: 0, strike: Strike::Set { cell, value } })
    };
    let upsets = stored.cells.clone().map(raise).collect::<Option<_>>()?;
    let mut run = Run::new(program.clone(), &Conditions { upsets, ..Conditions::default() });
    run.finish();
    let critical = stored.critical.filter(|critical| critical.margin == 0)?;
    Some(run.cells()[stored.cells.clone()].iter().copied().step_by(critical.copies).collect())
}
