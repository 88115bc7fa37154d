//! Executables, and the ELF files that hold them.

pub mod dwarf;
pub mod executable;
mod line_table;
mod lines;
pub mod reader;
pub mod slimming;
pub mod source;
pub mod types;
mod variables;
mod writer;
