//! The machines that have a fault space.

use serde::{Deserialize, Serialize};
use strum::VariantNames;

/// One of the two machines.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, VariantNames)]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "snake_case")]
pub enum MachineKind {
    /// McKay's simulator.
    Simulator,
    /// The RISC-V processor.
    Processor,
}

impl MachineKind {
    /// The machine's name in saved files.
    pub fn key(self) -> &'static str {
        Self::VARIANTS[self as usize]
    }
}
