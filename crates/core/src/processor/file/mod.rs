//! Executables, and the ELF files that hold them.

pub mod dwarf;
pub mod executable;
mod lines;
pub mod reader;
pub mod source;
pub mod types;
mod variables;
mod writer;
