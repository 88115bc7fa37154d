//! The models behind Upset Lab: how computers detect and survive transient faults.
//!
//! [`detection`], [`simulator`], [`processor`] and [`catastrophe`] know nothing of each other. A [`Scenario`]
//! holds the inputs of them all, [`report`] gives their results as JSON, and [`lesson`] asks about
//! those. Nothing here touches a file, a clock or a browser, so a scenario gives the same results
//! everywhere.
//!
//! This is the released library. The code is in the workspace's inner crates, which may change freely, and
//! each item is handed on here by name, so that nothing is released by accident.

pub mod assembly;
pub mod bridge;
pub mod catastrophe;
pub mod course;
mod deprecated;
pub mod detection;
pub mod exhibits;
pub mod fault_space;
pub mod lesson;
pub mod number;
pub mod processor;
pub mod report;
pub mod scenario;
pub mod simulator;
pub mod statistics;

#[allow(deprecated)]
pub use deprecated::sort_by_key;
pub use upset_base::{InputError, Scale};
pub use upset_lab::Scenario;
