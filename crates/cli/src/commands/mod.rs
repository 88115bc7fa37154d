//! The commands, a file per model.

pub mod campaign;
pub mod catastrophe;
pub mod detection;
pub mod grade;
pub mod merge;
pub mod pairs;
pub mod processor;
mod sampling;
pub mod scan;
mod scanning;
pub mod simulator;

pub use crate::output::Output;
