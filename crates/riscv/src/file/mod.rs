//! Executables, and the ELF files that hold them.

pub mod dwarf;
mod error;
pub mod executable;
mod file_names;
mod joining;
mod line_table;
mod lines;
mod own_source;
pub mod reader;
pub mod slimming;
pub mod source;
pub mod types;
mod variables;
mod writer;

pub use error::{ElfError, GCC_COMMAND, VariableError};
pub use executable::{Addition, Executable, SourceLine, Symbol};
pub use file_names::without_common_folders;
pub use own_source::OwnSource;
pub use reader::{MAX_ELF_BYTES, c_source_error, is_binary_program, is_c_source, read_elf};
pub use slimming::{slimmed, with_sources};
pub use source::ListedLine;
