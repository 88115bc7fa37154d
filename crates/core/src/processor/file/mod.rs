//! Executables, and the ELF files that hold them.

pub mod executable;
mod lines;
pub mod reader;
mod types;
mod variables;
mod writer;
