//! The machine: a compiled program, the interpreter that runs it, and its run with no upset.

pub(crate) mod clean_run;
pub mod code;
mod inspection;
pub(crate) mod interpreter;
pub(crate) mod layout;
pub(crate) mod program;
pub(crate) mod verdict;
