//! The machine: a compiled program, the interpreter that runs it, and its run with no upset.

pub mod clean_run;
pub mod code;
mod inspection;
pub mod interpreter;
pub mod layout;
pub mod program;
pub mod verdict;
