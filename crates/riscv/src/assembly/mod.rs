//! The assembler, for the dialects of GNU, RARS and Venus at once. `docs/assembly.md` defines it.
//!
//! Its stages, in order:
//!
//! 1. `statements` cuts the text into statements.
//! 2. The `reader` expands macros, and turns directives and instructions into an `object`.
//! 3. `conventions` gives the object the calls, start and end that its author expects.
//! 4. The `linker` joins the object with what it calls of the C `library`, which `archive` finds.
//! 5. `layout` gives everything an address, and encodes it.
//! 6. `description` adds the symbols and source lines that the debugger shows.
//!
//! Its terms:
//!
//! - An *item* is one instruction, run of data or piece of padding in a section.
//! - A *place* is a file, line and column of the text.
//! - A *course's simulator* is RARS, Ripes or Venus, whose programs start, end and print in their own way.

mod archive;
mod arguments;
mod call_sites;
mod conventions;
mod cursor;
mod description;
mod directives;
mod error;
mod examples;
pub mod expression;
mod float_use;
mod flow;
mod includes;
mod instructions;
mod lacks;
pub mod layout;
mod library;
mod linker;
mod macros;
mod mnemonics;
pub mod object;
mod operands;
mod pseudo;
mod reader;
mod sections;
mod start;
mod statements;
mod symbols;
mod undefined;

pub use crate::headers::HEADERS;
pub use arguments::{START_WITH_ARGUMENTS, wants_arguments};
pub use error::{AssemblyError, AssemblyErrorKind};
pub use examples::{ASSEMBLY_EXAMPLES, AssemblyExample, built_in_assembly};
pub use float_use::{converts_floats, elf_converts_floats};
pub use lacks::{lack_in_library, lack_of_header};
pub use library::{LIBRARY, MEMBERS, Member, library_index, members};
pub use linker::{assemble, assemble_files, assemble_generated, link_generated};
pub use mnemonics::{keywords, looks_like_assembly};
