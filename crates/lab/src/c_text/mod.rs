//! Reads just enough of a C text to find its definitions, and the checks that its author wrote.
//!
//! This is no parser: macros are not expanded, and what is not understood is passed over. Every use of it
//! is held to the compiled code, so a mistake here can lose a hint or a choice but never falsify a count.

mod definitions;
mod tokens;
mod written_checks;

pub use definitions::{Definition, definitions, with_marks, without_marks};
pub use written_checks::{WrittenCheck, written_checks};
