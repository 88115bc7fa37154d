//! The models behind Upset Lab: how computers detect and survive transient faults.
//!
//! [`detection`], [`simulator`], [`processor`] and [`catastrophe`] know nothing of each other. A [`Scenario`]
//! holds the inputs of them all, [`report`] gives their results as JSON, and [`lesson`] asks about
//! those. Nothing here touches a file, a clock or a browser, so a scenario gives the same results
//! everywhere.

pub mod assembly;
mod assignment_script;
pub mod bridge;
pub mod catastrophe;
mod compact;
mod compiler_flags;
pub mod course;
pub mod detection;
mod error;
pub mod exhibits;
pub mod fault_space;
pub mod lesson;
mod lesson_script;
mod lowering;
pub mod number;
pub mod processor;
mod random;
pub mod report;
mod scale;
pub mod scenario;
mod similarity;
pub mod simulator;
mod source_language;
mod spelling;
pub mod statistics;
mod text;

pub use compact::sort_by_key;
pub use error::InputError;
pub use scale::Scale;
pub use scenario::Scenario;
