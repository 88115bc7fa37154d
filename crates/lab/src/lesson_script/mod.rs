//! A lesson's Markdown, read into plain parts with nothing run.
//!
//! This lies below the scenario, which checks the scenarios in it; `lesson` plays the result.

mod answers;
mod built_in;
mod measure;
mod outline;
mod question;
mod script;

pub use built_in::BUILT_IN_LESSONS;
pub use measure::{Measure, Source, no_such_result};
pub use question::{Answer, Limit, QuestionScript, Task};
pub use script::{Located, Script};
