//! What every fault space shares, whichever machine it belongs to. A program's *fault space* is the
//! set of all the single upsets that can strike its run.
//!
//! A machine supplies an [`Experiment`] and its [`Totals`]. Threads, workers and shards need no more.

mod comparison;
mod experiment;
mod ledger;
mod machine_kind;
mod map;
mod outcome;
mod plane;
mod sampling;
mod scan;
mod shard;
mod state_hash;

pub use comparison::Compared;
pub use experiment::{Experiment, Totals};
pub use ledger::Stretch;
pub use machine_kind::MachineKind;
pub use map::{FaultMap, Spot};
pub use outcome::{Counts, Outcome};
pub use sampling::{Combination, GroupKind, Point, Sample, SamplePlan, SampleRunner, UpsetSpace};
pub use scan::MachineScan;
pub use shard::{Shard, ShardNumber};
pub use state_hash::StateHash;
