//! The jobs of the lessons on hardening assembly by hand, which a student's program must still do.

use upset_base::InputError;
use upset_base::fault_space::MachineKind;
use upset_lab::Scenario;
use upset_lab::scenario::StartingValues;
use upset_riscv::assembly::built_in_assembly;

use super::error::CheckError;
use crate::{Assignment, Entry};

/// Checks that a scenario's assembly does the job of an example, on whatever inputs `terms` allow.
fn check_job(scenario: &Scenario, example: &str, terms: &str) -> Result<(), InputError> {
    let given = built_in_assembly().find(|one| one.key == example).map_or("", |one| one.source);
    let job = Assignment::parse(&format!(
        "# Total\n```assignment\n{terms}\nsteps: 400\nmark: 1 for at most 0\n```\n```reference\n{given}```"
    ))?;
    let text = scenario.open_program().assembly().ok_or(CheckError::NotRunningAssembly)?;
    job.admit_copy(&Entry::Source(text.into())).map(drop)
}

/// Checks that a scenario's assembly totals any six readings from its input, and gives the scenario to
/// scan: that assembly, with the lesson's own input.
pub fn coded_entry(scenario: &Scenario) -> Result<Scenario, InputError> {
    check_job(scenario, "stored", "stdin: {6 lines from 0 to 4000}")?;
    scenario
        .only_program(MachineKind::Processor)
        .under_flips()
        .with_stdin("310\n54\n1200\n87\n640\n5")
}

/// Checks that a scenario's assembly totals any readings, and gives the scenario to scan: that
/// assembly, started from the lesson's own readings.
pub fn by_hand_entry(scenario: &Scenario) -> Result<Scenario, InputError> {
    check_job(scenario, "total", "input: readings from 0 to 4000")?;
    // The readings in the student's text are replaced, since well-chosen values could hide some
    // failures.
    let readings = StartingValues::new("readings".into(), Some(4), vec![310, 54, 1200, 87]);
    scenario.only_program(MachineKind::Processor).with_start(vec![readings])
}
