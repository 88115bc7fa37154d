//! The rules of the ladder: the same job, in the same period, weighed in the same way for everyone.

use upset_base::InputError;
use upset_base::fault_space::MachineKind;
use upset_lab::Scenario;
use upset_lab::assignment_script::{InputRange, Limits, Terms};
use upset_lab::scenario::keys::{FRAME_STEPS, JUMP_BITS};
use upset_simulator::{Program, Recovery, compile};

use crate::BlockJob;

const PERIOD: u32 = 200;

/// A copy with the ladder's weights, or the rule that its program breaks.
pub fn ladder_entry(scenario: &Scenario) -> Result<Scenario, InputError> {
    let terms = Terms {
        inputs: vec![InputRange { name: "reading".into(), low: 0, high: 700 }],
        limits: Limits { steps: PERIOD, reads: 5, ..Terms::default().limits },
        ..Terms::default()
    };
    let bare = Scenario::from_link("program=ladder")?.program()?;
    let entry = compile(scenario.source(), Recovery::Exposed)?;
    // A rung shows the scan of the program as it is declared, so the input must be as it was given.
    let readings = |program: &Program| {
        let reading = program.layout.variable_named("reading")?;
        Some(program.layout.start[reading.cells.clone()].to_vec())
    };
    if readings(&entry) != readings(&bare) {
        return Err(InputError(
            "The program must keep its input: `var reading[i: 1..6] copies 3 := 10 * i`.".into(),
        ));
    }
    BlockJob::new(&bare, &terms, MachineKind::Simulator)?.check(&entry)?;
    scenario.with_value(&FRAME_STEPS, PERIOD)?.with_value(&JUMP_BITS, terms.weights.jump_bits)
}
