//! The layer that joins the models. A [`Scenario`] holds the inputs of them all and is what links and files
//! save, and [`report`] gives their results as JSON. [`bridge`] feeds one model's results to another, and
//! [`lowering`] compiles a block program for the processor. [`coach`] says why a program on the processor
//! fails, and [`planner`] chooses what to harden.

pub mod assignment_script;
pub mod bridge;
mod c_text;
pub mod coach;
mod deprecated;
mod hint;
pub mod lesson_script;
pub mod lowering;
mod markdown;
pub mod planner;
pub mod report;
pub mod scenario;
pub mod source_language;

pub use scenario::Scenario;
