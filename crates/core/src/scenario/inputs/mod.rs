//! Each model's inputs, read from a scenario in a file of their own.

mod assembly;
mod assignment;
mod c;
mod catastrophe;
mod detection;
mod exhibits;
pub mod lesson;
pub mod processor;
mod program;
mod scan;
pub(super) mod scan_source;
mod simulator;
pub mod upset_space;
