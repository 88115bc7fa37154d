//! Turns a scenario's keys into the inputs of each model, with a file for each model or kind of
//! program.

mod assembly;
mod assignment;
mod c;
mod catastrophe;
pub(super) mod defences;
mod detection;
mod exhibits;
mod flight;
pub mod lesson;
pub mod processor;
mod program;
mod scan;
pub(super) mod scan_source;
mod scope;
mod simulator;
pub mod upset_space;
