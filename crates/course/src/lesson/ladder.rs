//! The rules of the ladder, a lesson in which each step, or *rung*, asks for a lower risk. Every
//! student's program must do the same job within the same period, and its risk is weighed in the
//! same way.

use upset_base::InputError;
use upset_base::fault_space::MachineKind;
use upset_lab::Scenario;
use upset_lab::assignment_script::{InputRange, Limits, Terms};
use upset_lab::scenario::keys::{FRAME_STEPS, JUMP_BITS};
use upset_simulator::{Program, Recovery, compile};

use super::error::CheckError;
use crate::BlockJob;

/// The steps in one period of the control loop. A program must finish within them.
const PERIOD: u32 = 200;

/// Checks a scenario's block program against the ladder's rules, and gives the scenario with the
/// ladder's weights of risk.
///
/// # Errors
///
/// The first rule that the program breaks.
pub fn ladder_entry(scenario: &Scenario) -> Result<Scenario, InputError> {
    let terms = Terms {
        inputs: vec![InputRange { name: "reading".into(), low: 0, high: 700 }],
        limits: Limits { steps: PERIOD, reads: 5, ..Terms::default().limits },
        ..Terms::default()
    };
    let bare = Scenario::from_link("program=ladder")?.program()?;
    let entry = compile(scenario.source(), Recovery::Exposed)?;
    // A rung scans the program from its own declared values, so the student must not change the
    // input's.
    let readings = |program: &Program| {
        let reading = program.layout.variable_named("reading")?;
        Some(program.layout.start[reading.cells.clone()].to_vec())
    };
    if readings(&entry) != readings(&bare) {
        return Err(CheckError::LadderInputChanged.into());
    }
    BlockJob::new(&bare, &terms, MachineKind::Simulator)?.check(&entry)?;
    scenario.with_value(&FRAME_STEPS, PERIOD)?.with_value(&JUMP_BITS, terms.weights.jump_bits)
}
