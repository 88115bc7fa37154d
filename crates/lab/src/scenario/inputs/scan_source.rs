//! The kinds of scan, and what each takes from a scenario.

use serde::{Deserialize, Serialize};
use upset_base::InputError;
use upset_base::fault_space::{MachineKind, MachineScan};
use upset_processor as processor;
use upset_simulator as simulator;

use crate::Scenario;

/// Names a type that implements [`ScenarioScan`], in a shard file or in a message to a worker.
///
/// This enum is not released, so a new machine adds a variant here. The released [`MachineKind`] can
/// gain none, and says only which of a scenario's two programs a scan runs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum ScanKind {
    /// The simulator's scan of the block program.
    Simulator,
    /// The processor's scan of the open program.
    Processor,
}

/// A scan whose program a scenario holds.
pub trait ScenarioScan: MachineScan {
    /// The scan's name in shard files and for workers. A further scan must state its own.
    #[doc(hidden)]
    const KIND: ScanKind = match Self::MACHINE {
        MachineKind::Simulator => ScanKind::Simulator,
        MachineKind::Processor => ScanKind::Processor,
    };

    /// The program that this scan runs for a scenario.
    ///
    /// # Errors
    ///
    /// If the machine cannot run it.
    fn program(scenario: &Scenario) -> Result<Self::Program, InputError>;

    /// A copy of a scenario with only the keys that this scan depends on. Two scenarios whose copies
    /// are equal have the same scan.
    #[doc(hidden)]
    fn inputs(scenario: &Scenario) -> Scenario {
        scenario.only_program(Self::MACHINE)
    }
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
