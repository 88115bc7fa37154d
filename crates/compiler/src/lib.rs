//! The code generator: from the LLVM IR that Clang 22 writes for `riscv32`, to RV32IM with the standard calling convention.
//!
//! Clang reads the C and optimises it, in one run for each file that `compilation` asks for.
//! Each function then goes through these stages, which `stages` joins:
//!
//! 1. `ir` parses the text of the IR, and links the files into one module.
//! 2. `select` chooses `machine` instructions, on any number of virtual registers.
//! 3. `tidy` removes unused and repeated work.
//! 4. `harden` adds copies and checks, if a defence is chosen.
//! 5. `allocation` gives out the processor's registers.
//! 6. `emit` writes the function into the `listing` as assembly, and `data` does the same for the globals.
//!
//! `program` has the lab's assembler make an executable of the listing, and `dwarf` describes it for the debugger.
//! `cargo run -p upset-compiler --example stages FILE.ll` prints what each stage gives.

mod allocation;
#[cfg(target_arch = "wasm32")]
mod bindings;
mod clang;
#[doc(hidden)]
pub mod compilation;
mod data;
mod diagnostics;
mod dwarf;
mod emit;
mod error;
mod failure;
mod files;
mod flow_graph;
mod harden;
mod ir;
mod listing;
mod machine;
mod program;
mod select;
#[doc(hidden)]
pub mod stages;
mod text;
mod tidy;
mod variables;

pub use clang::arguments;
pub use diagnostics::{Diagnostic, Severity, diagnostics};
#[doc(hidden)]
pub use files::SOLE_FILE;
use upset_riscv::compiler_flags::Flags;

/// What a text compiles to.
#[derive(Debug)]
#[non_exhaustive]
pub struct Compiled {
    /// An ELF file, which holds the text too.
    pub elf: Vec<u8>,
    /// The assembly for the same code.
    pub assembly: String,
}

/// Finishes compiling a text of one file, from the IR that Clang has made of it.
///
/// ```
/// let compiled = upset_compiler::compile("", Default::default(), "define i32 @main(i32 %x) {\n  %y = shl i32 %x, 1\n  ret i32 %y\n}").unwrap();
/// assert!(compiled.assembly.contains("main:\n\tslli a0, a0, 1\n\tret\n"));
/// ```
///
/// # Errors
///
/// If the program uses what the processor, the library or this generator lacks, such as `long double`.
pub fn compile(text: &str, flags: Flags, ir: &str) -> Result<Compiled, Diagnostic> {
    program::compile(text, flags, flags.harden, &[ir])
}
