//! What every fault space shares, whichever machine it belongs to.

pub use upset_base::fault_space::{
    Combination, Compared, Counts, Experiment, FaultMap, GroupKind, MachineKind, MachineScan,
    Outcome, Point, Sample, SamplePlan, SampleRunner, Shard, ShardNumber, Spot, Stretch, Totals,
    UpsetSpace,
};
