//! The released way to make and join shards, which knows only the first two machines.
//!
//! The library's users may match on these enums exhaustively, so they never change. The lab itself uses
//! [`ScanShard::of`] and [`ShardSet`], which take any scan.

use serde::{Deserialize, Serialize};
use upset_base::InputError;
use upset_base::fault_space::ShardNumber;
use upset_processor as processor;
use upset_simulator as simulator;

use super::shard::{ScanShard, ShardSet};
use crate::Scenario;
use crate::scenario::ScanKind;

/// The counts of part of a scan, on either machine.
#[derive(Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum ScanFindings {
    /// The counts of a scan on the simulator.
    Simulator(simulator::scan::Findings),
    /// The counts of a scan on the processor.
    Processor(processor::scan::Findings),
}

/// A whole scan that has been joined from its shards.
pub enum JoinedScan {
    /// A scan on the simulator.
    Simulator(Box<simulator::scan::Scan>),
    /// A scan on the processor.
    Processor(Box<processor::scan::Scan>),
}

impl ScanShard {
    /// Records what one shard of a scenario's scan has found.
    pub fn new(scenario: &Scenario, share: ShardNumber, findings: ScanFindings) -> Self {
        match &findings {
            ScanFindings::Simulator(own) => Self::of::<simulator::scan::Scan>(scenario, share, own),
            ScanFindings::Processor(own) => Self::of::<processor::scan::Scan>(scenario, share, own),
        }
    }
}

/// Joins shards, each with the name of its file, into the whole scan, and gives its scenario too.
///
/// # Errors
///
/// If one is foreign, repeated or missing. The message names it.
pub fn join_shards(shards: &[(String, ScanShard)]) -> Result<(Scenario, JoinedScan), InputError> {
    let set = ShardSet::complete(shards)?;
    // A kind that is added later has no variant to go in, and its arm must refuse it.
    let joined = match set.kind {
        ScanKind::Simulator => JoinedScan::Simulator(Box::new(set.join()?)),
        ScanKind::Processor => JoinedScan::Processor(Box::new(set.join()?)),
    };
    Ok((set.scenario, joined))
}
