//! Results as JSON. The keys here are a public contract: add freely, never rename.

pub use upset_lab::report::{
    Band, JoinedScan, MapKind, MappedScan, ScanFindings, ScanShard, campaign, detect, exhibits,
    join_shards, loops, optimize, pairs, prism, processor_run, processor_sample, processor_scan,
    run, scan, sweep, tables, to_csv, weighted_scan,
};
