//! The models behind Upset Lab: how computers detect and survive transient faults.
//!
//! [`detection`], [`simulator`] and [`catastrophe`] know nothing of each other. A [`Scenario`]
//! holds the inputs of all three, and [`report`] gives their results as JSON. Nothing here touches
//! a file, a clock or a browser, so a scenario gives the same results everywhere.

pub mod bridge;
pub mod catastrophe;
pub mod detection;
pub mod exhibits;
pub mod lesson;
pub mod number;
mod random;
pub mod report;
mod scale;
pub mod scenario;
pub mod simulator;
mod spelling;
pub mod statistics;
mod text;

pub use scale::Scale;
pub use scenario::{InputError, Scenario};
