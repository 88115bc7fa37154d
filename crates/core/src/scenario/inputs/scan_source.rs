//! Where each machine's scan gets its program.

use crate::fault_space::MachineScan;
use crate::{InputError, Scenario, processor, simulator};

/// A scan whose program a scenario holds.
pub trait ScenarioScan: MachineScan {
    /// That program.
    ///
    /// # Errors
    ///
    /// If the machine cannot run it.
    fn program(scenario: &Scenario) -> Result<Self::Program, InputError>;
}

impl ScenarioScan for simulator::scan::Scan {
    fn program(scenario: &Scenario) -> Result<Self::Program, InputError> {
        scenario.program_to_scan()
    }
}

impl ScenarioScan for processor::scan::Scan {
    fn program(scenario: &Scenario) -> Result<Self::Program, InputError> {
        scenario.processor_program()
    }
}
