//! The commands, a file per model.

pub mod campaign;
pub mod catastrophe;
pub mod detection;
pub mod grade;
pub mod scan;
pub mod simulator;

/// A result for programs, and the same for people.
pub struct Output {
    pub json: serde_json::Value,
    pub text: String,
}
