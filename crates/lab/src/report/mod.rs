//! Results as JSON. The keys are a public contract: new ones may be added, but none renamed.

mod catastrophe;
mod csv;
mod detection;
mod exhibits;
mod faults;
mod flight;
mod html;
mod maps;
mod pairs;
mod plan;
mod processor;
mod released_shard;
mod scan;
mod shard;
mod simulator;

pub use catastrophe::tables;
pub use csv::to_csv;
pub use detection::{detect, optimize, prism, sweep};
pub use exhibits::exhibits;
pub use faults::faults_csv;
pub use html::HtmlReport;
pub use maps::{Band, MapKind, MappedScan};
pub use pairs::pairs;
pub use plan::plan;
pub use processor::{
    advice, compiler_of, processor_estimate, processor_run, processor_sample, processor_scan,
};
pub use released_shard::{JoinedScan, ScanFindings, join_shards};
pub use scan::{campaign, scan, weighted_scan};
pub use shard::{ScanShard, ShardSet};
pub use simulator::{loops, run};
