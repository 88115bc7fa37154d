//! A program as its file gives it.

use std::sync::Arc;

use super::dwarf::{InlinedCall, Variable};
use crate::compiler_flags::Flags;

/// A stretch of memory that is loaded.
#[derive(Clone, Debug, PartialEq)]
pub struct Segment {
    pub address: u32,
    /// To its full size in memory.
    pub bytes: Vec<u8>,
    pub is_writable: bool,
    pub is_executable: bool,
}

impl Segment {
    pub fn code(address: u32, bytes: Vec<u8>) -> Self {
        Self { address, bytes, is_writable: false, is_executable: true }
    }

    pub fn data(address: u32, bytes: Vec<u8>) -> Self {
        Self { address, bytes, is_writable: true, is_executable: false }
    }
    pub fn contains(&self, address: u32) -> bool {
        (address.wrapping_sub(self.address) as usize) < self.bytes.len()
    }
}

/// A name for an address.
#[derive(Clone, Debug, PartialEq)]
pub struct Symbol {
    /// The name.
    pub name: String,
    /// The address.
    pub address: u32,
    /// The bytes that it covers; 0 for a plain label.
    pub size: u32,
}

/// The line that the instructions from one address on were compiled from.
#[derive(Clone, Debug, PartialEq)]
pub struct SourceLine {
    /// The first instruction's address.
    pub address: u32,
    /// The file's name, without its folder.
    pub file: Arc<str>,
    /// From 1; 0 where code belongs to no line.
    pub line: u32,
}

/// Copies of a 16-bit result, most of which must end close to a value.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ExpectedResult {
    pub address: u32,
    pub copies: usize,
    pub value: i16,
    pub margin: u16,
}

/// What made a file, which decides the words of any advice about it.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Maker {
    #[default]
    C,
    Rust,
    Assembler,
}

impl Maker {
    /// What shows it in a file's `.comment`.
    pub const MARKS: [(Self, &str); 2] =
        [(Self::Rust, "rustc version"), (Self::Assembler, "Upset Lab assembler")];

    /// The change that keeps a program within RV32IM.
    pub fn to_rv32im(self) -> &'static str {
        match self {
            Self::Rust => "Build it with `--target riscv32im-unknown-none-elf`.",
            _ => "Build it with `-march=rv32im -mabi=ilp32`.",
        }
    }
}

/// What an instruction that hardening has added is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Addition {
    /// The same work on another copy.
    Copy,
    /// Comparing copies, or the signature with what it should be.
    Check,
    /// Putting a copy right.
    Vote,
    /// Keeping the signature, which tells where control has been.
    Signature,
}

impl Addition {
    /// Every one.
    pub const ALL: [Self; 4] = [Self::Copy, Self::Check, Self::Vote, Self::Signature];
    /// The section of an ELF file that has a byte for each word of code: 0, or one more than a place in [`Self::ALL`].
    pub const SECTION: &str = ".upset_lab.additions";

    /// Its name.
    pub fn key(self) -> &'static str {
        ["copy", "check", "vote", "signature"][self as usize]
    }

    /// What it does, in a sentence.
    pub fn meaning(self) -> &'static str {
        [
            "Added: the same work, on another copy.",
            "Added: compares the copies, or the signature with what it should be here.",
            "Added: puts right a copy that the other two outvote.",
            "Added: keeps the signature, which a stray jump leaves wrong.",
        ][self as usize]
    }
}

/// A file with a section of this name may make the calls of RARS and Ripes.
pub(crate) const COURSE_CALLS_SECTION: &str = ".upset_lab.course_calls";

/// A static executable.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Executable {
    /// Where it starts.
    pub entry: u32,
    #[doc(hidden)]
    pub segments: Vec<Segment>,
    /// In order of address.
    pub symbols: Vec<Symbol>,
    /// In order of address.
    pub lines: Vec<SourceLine>,
    /// The name and text of each source file that is known.
    pub sources: Vec<(Arc<str>, Arc<str>)>,
    #[doc(hidden)]
    pub variables: Vec<Variable>,
    /// A call comes before those within it.
    #[doc(hidden)]
    pub inlined: Vec<InlinedCall>,
    /// What a compiled block program is judged by when it finishes.
    #[doc(hidden)]
    pub results: Vec<ExpectedResult>,
    /// A trap here ends the run even if there is an `on_trap`, as a trap in a block program's handler does.
    #[doc(hidden)]
    pub fatal_address: Option<u32>,
    /// The lines of its assembly text, where `.loc` makes `lines` those of a compiler's source.
    #[doc(hidden)]
    pub assembly_lines: Vec<SourceLine>,
    #[doc(hidden)]
    pub has_course_calls: bool,
    #[doc(hidden)]
    pub maker: Maker,
    /// Those that the lab compiled it with, if it did.
    #[doc(hidden)]
    pub flags: Option<Flags>,
    /// For each word of code from the first on, 0 or one more than its place in [`Addition::ALL`].
    #[doc(hidden)]
    pub additions: Vec<u8>,
}

impl Executable {
    /// The symbol with this name.
    pub fn symbol(&self, name: &str) -> Option<&Symbol> {
        self.symbols.iter().find(|symbol| symbol.name == name)
    }

    /// The function or variable that an address lies in. In code, a plain label reaches to the next symbol.
    pub fn symbol_at(&self, address: u32) -> Option<&Symbol> {
        let segment = self.segments.iter().find(|segment| segment.contains(address))?;
        let before = &self.symbols[..self.symbols.partition_point(|s| s.address <= address)];
        let covers = |symbol: &&Symbol| address - symbol.address < symbol.size;
        let is_label = |symbol: &&Symbol| {
            symbol.size == 0 && segment.is_executable && segment.contains(symbol.address)
        };
        // Labels within a function sort after it, so it is looked for a little way back.
        before.iter().rev().take(64).find(covers).or(before.last().filter(is_label))
    }

    /// An address as `name+offset`, or in hexadecimal.
    pub fn name_of(&self, address: u32) -> String {
        match self.symbol_at(address) {
            Some(symbol) if symbol.address == address => symbol.name.clone(),
            Some(symbol) => format!("{}+{}", symbol.name, address - symbol.address),
            None => format!("{address:#x}"),
        }
    }

    /// The line that an instruction was compiled from.
    pub fn line_at(&self, address: u32) -> Option<&SourceLine> {
        line_in(&self.lines, address)
    }

    /// What an instruction is for, if hardening has added it.
    pub fn addition_at(&self, address: u32) -> Option<Addition> {
        let mark = self
            .additions
            .get(address.checked_sub(self.segments.first()?.address)? as usize / 4)?;
        Addition::ALL.get(usize::from(mark.checked_sub(1)?)).copied()
    }

    /// A line's text, if its file is known.
    pub fn text_of(&self, line: &SourceLine) -> Option<&str> {
        let (_, text) = self.sources.iter().find(|(name, _)| *name == line.file)?;
        text.lines().nth(line.line as usize - 1).map(str::trim)
    }
}

pub(super) fn line_in(lines: &[SourceLine], address: u32) -> Option<&SourceLine> {
    lines[..lines.partition_point(|line| line.address <= address)]
        .last()
        .filter(|line| line.line > 0)
}
