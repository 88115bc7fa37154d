//! The commands, a file per model.

pub mod campaign;
pub mod catastrophe;
pub mod detection;
mod gate;
pub mod grade;
pub mod merge;
pub mod pairs;
mod plan;
pub mod processor;
mod program_input;
mod review;
mod sampling;
pub mod scan;
mod scanning;
pub mod simulator;

pub use crate::output::Output;
