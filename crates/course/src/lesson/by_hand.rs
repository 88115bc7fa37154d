//! The job of the lesson on hardening assembly by hand: to total four readings. A student's program
//! must still do it.

use upset_base::InputError;
use upset_base::fault_space::MachineKind;
use upset_lab::Scenario;
use upset_lab::scenario::StartingValues;
use upset_riscv::assembly::ASSEMBLY_EXAMPLES;

use super::error::CheckError;
use crate::{Assignment, Entry};

const TERMS: &str = "input: readings from 0 to 4000\nsteps: 400\nmark: 1 for at most 0";

/// Checks that a scenario's assembly totals any readings, and gives the scenario to scan: that
/// assembly, started from the lesson's own readings.
pub fn by_hand_entry(scenario: &Scenario) -> Result<Scenario, InputError> {
    let given = ASSEMBLY_EXAMPLES[0].source;
    let job = Assignment::parse(&format!(
        "# Total\n```assignment\n{TERMS}\n```\n```reference\n{given}```"
    ))?;
    let text = scenario.open_program().assembly().ok_or(CheckError::NotRunningAssembly)?;
    job.admit_copy(&Entry::Source(text.into()))?;
    // The readings in the student's text are replaced, since well-chosen values could hide some
    // failures.
    let readings = StartingValues::new("readings".into(), Some(4), vec![310, 54, 1200, 87]);
    scenario.only_program(MachineKind::Processor).with_start(vec![readings])
}
