//! Results as JSON. The keys here are a public contract: add freely, never rename.

mod catastrophe;
mod detection;
mod simulator;

pub use catastrophe::tables;
pub use detection::detect;
pub use simulator::run;
