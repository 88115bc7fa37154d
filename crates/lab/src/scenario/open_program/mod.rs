//! Which program is open.
//!
//! A scenario always has a *block program*: the built-in that `program` names, or the text in
//! `source`. The simulator runs that one. The processor runs the *open program*, which is the first
//! of these that the scenario has:
//!
//! 1. the user's *own program* for the processor, from `assembly` or `elf`;
//! 2. the example in C that `executable` names;
//! 3. the block program, compiled.
//!
//! A key that is overridden keeps its value, so links still write it, and it applies again once the
//! program above it is closed.

use std::sync::Arc;

use upset_processor::Example;
use upset_riscv::assembly::{ASSEMBLY_EXAMPLES, AssemblyExample};
use upset_riscv::compiler_flags::Flags;
use upset_riscv::file::Executable;
use upset_simulator::BuiltIn;

use super::keys::EXECUTABLE;
use super::{ProcessorProgram, Scenario};

/// The program in the block language that a scenario holds.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum BlockProgram<'a> {
    /// A program that ships with the lab, unedited.
    BuiltIn(BuiltIn),
    /// The user's own text.
    Own(&'a str),
}

impl<'a> BlockProgram<'a> {
    /// The program's source text.
    pub fn text(self) -> &'a str {
        match self {
            Self::BuiltIn(built_in) => built_in.source,
            Self::Own(text) => text,
        }
    }
}

/// The program that a scenario's processor runs.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum OpenProgram<'a> {
    /// The simulator's program, which the lab compiles for the processor.
    Blocks(BlockProgram<'a>),
    /// A C program that ships with the lab, already compiled.
    Example(&'static Example),
    /// RISC-V assembly.
    Assembly {
        /// The source text.
        text: &'a str,
        /// The example in assembly that has exactly this text, if there is one.
        example: Option<&'static AssemblyExample>,
    },
    /// The user's own C, which the lab's compiler has compiled.
    C {
        /// The source text.
        text: &'a str,
        /// The flags that the text was compiled with.
        flags: Flags,
        /// The compiled ELF file, which holds the text and the flags too.
        elf: &'a [u8],
    },
    /// Any other ELF file of the user's, such as one that GCC or rustc built.
    Executable {
        /// The ELF file.
        elf: &'a [u8],
        /// The program's source text, if the file carries it and it is a single C file.
        c_text: Option<&'a str>,
    },
}

impl<'a> OpenProgram<'a> {
    /// Whether the processor runs the block program.
    pub fn is_blocks(self) -> bool {
        matches!(self, Self::Blocks(_))
    }

    /// The source text of a program in assembly.
    pub fn assembly(self) -> Option<&'a str> {
        if let Self::Assembly { text, .. } = self { Some(text) } else { None }
    }

    /// The program's source text in C, if it has one.
    pub fn c_text(self) -> Option<&'a str> {
        match self {
            Self::Example(example) => Some(example.source),
            Self::C { text, .. } => Some(text),
            Self::Executable { c_text, .. } => c_text,
            Self::Blocks(_) | Self::Assembly { .. } => None,
        }
    }

    /// The program's ELF file. A block program and assembly have none until the lab builds them.
    pub fn elf(self) -> Option<&'a [u8]> {
        if let Self::Example(example) = self { Some(example.elf) } else { self.own_elf() }
    }

    /// The ELF file that the key `elf` holds, which is any but an example's.
    pub fn own_elf(self) -> Option<&'a [u8]> {
        match self {
            Self::C { elf, .. } | Self::Executable { elf, .. } => Some(elf),
            Self::Blocks(_) | Self::Example(_) | Self::Assembly { .. } => None,
        }
    }
}

/// The user's own program for the processor, as a scenario stores it. The variants are those of
/// [`OpenProgram`].
#[derive(Clone, Debug, PartialEq)]
pub(super) enum OwnProgram {
    Assembly(Arc<str>),
    C { text: Arc<str>, flags: Flags, elf: Arc<[u8]> },
    Executable { elf: Arc<[u8]>, c_text: Option<Arc<str>> },
}

impl OwnProgram {
    /// An ELF file that has not been read yet. Checking the scenario reads it, and replaces this
    /// value by [`Self::from_loaded_elf`].
    pub fn from_unread_elf(elf: impl Into<Arc<[u8]>>) -> Self {
        Self::Executable { elf: elf.into(), c_text: None }
    }

    /// An ELF file, classed by the text and flags that were found in it.
    pub fn from_loaded_elf(elf: Arc<[u8]>, loaded: &Executable) -> Self {
        match (loaded.c_text().cloned(), loaded.flags) {
            (Some(text), Some(flags)) => Self::C { text, flags, elf },
            (c_text, _) => Self::Executable { elf, c_text },
        }
    }

    /// The program's ELF file, unless it is assembly.
    pub fn elf(&self) -> Option<&Arc<[u8]>> {
        match self {
            Self::Assembly(_) => None,
            Self::C { elf, .. } | Self::Executable { elf, .. } => Some(elf),
        }
    }

    /// The stored program in the form that callers match on.
    pub fn as_open(&self) -> OpenProgram<'_> {
        match self {
            Self::Assembly(text) => OpenProgram::Assembly {
                text,
                example: ASSEMBLY_EXAMPLES.iter().find(|example| *example.source == **text),
            },
            Self::C { text, flags, elf } => OpenProgram::C { text, flags: *flags, elf },
            Self::Executable { elf, c_text } => {
                OpenProgram::Executable { elf, c_text: c_text.as_deref() }
            }
        }
    }
}

impl Scenario {
    /// The program that the processor runs.
    #[doc(hidden)]
    pub fn open_program(&self) -> OpenProgram<'_> {
        match (&self.own_program, self.value(&EXECUTABLE)) {
            (Some(own), _) => own.as_open(),
            (None, ProcessorProgram::Example(example)) => OpenProgram::Example(example),
            (None, ProcessorProgram::Block) => OpenProgram::Blocks(self.block_program()),
        }
    }

    /// The program that the simulator runs, whatever the processor does.
    #[doc(hidden)]
    pub fn block_program(&self) -> BlockProgram<'_> {
        self.own_source().map_or_else(|| BlockProgram::BuiltIn(self.built_in()), BlockProgram::Own)
    }
}

#[cfg(test)]
mod tests;
