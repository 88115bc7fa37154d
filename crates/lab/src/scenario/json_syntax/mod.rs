//! JSON as people type it: its repair, and the error for a text that is beyond repair.

mod repair;
mod syntax_error;

pub(super) use repair::repair;
pub(super) use syntax_error::SyntaxError;
