//! The assembler, for the dialects of GNU and of RARS at once. `docs/assembly.md` defines it.
//!
//! Its stages: text is cut into `statements`; the `reader` expands macros and turns directives and
//! instructions into an `object`; `linker` joins that with the C library; `layout` encodes it.

mod conventions;
mod cursor;
mod description;
mod directives;
mod error;
mod examples;
pub mod expression;
mod headers;
mod instructions;
pub mod layout;
mod linker;
mod macros;
mod mnemonics;
pub mod object;
mod operands;
mod reader;
mod sections;
mod statements;
mod symbols;

pub use error::{AssemblyError, AssemblyErrorKind};
pub use examples::{ASSEMBLY_EXAMPLES, AssemblyExample};
pub use headers::HEADERS;
pub use linker::{
    LIBRARY, assemble, assemble_files, assemble_generated, lack_in_library, link_generated,
};
pub use mnemonics::keywords;
pub use mnemonics::looks_like_assembly;
