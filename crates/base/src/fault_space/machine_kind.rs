//! The machines that have a fault space.

use serde::{Deserialize, Serialize};

/// One of the two machines.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum MachineKind {
    /// McKay's simulator.
    Simulator,
    /// The RISC-V processor.
    Processor,
}

impl MachineKind {
    /// The machine's name in saved files.
    pub fn key(self) -> &'static str {
        match self {
            Self::Simulator => "simulator",
            Self::Processor => "processor",
        }
    }
}
