//! RISC-V (RV32IM) as both the processor and the compiler see it: instructions, executables and their
//! ELF files, the assembler and the C library. Nothing here runs a program.

pub mod assembly;
pub mod calls;
pub mod compiler_flags;
pub mod disassembly;
pub mod file;
mod headers;
pub mod instruction;
pub mod memory_map;
pub mod sources;
