//! Where each machine's scan gets its program.

use upset_base::InputError;
use upset_base::fault_space::MachineScan;
use upset_processor as processor;
use upset_simulator as simulator;

use crate::Scenario;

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
