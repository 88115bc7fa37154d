//! Reads a lesson's Markdown into steps and questions, without running anything.
//!
//! The scenario uses this module to check the lesson that it carries. Asking the questions and
//! judging the answers is the job of the `course` crate.

mod answers;
mod built_in;
mod error;
mod measure;
mod outline;
mod question;
mod script;

pub use built_in::BUILT_IN_LESSONS;
pub use measure::{Measure, Source, no_such_result};
pub use question::{Answer, Limit, QuestionScript, Task};
pub use script::{Located, Script};

/// The most steps that a lesson may have.
const MAX_STEPS: usize = 40;
