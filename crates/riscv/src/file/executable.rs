//! A program as its file gives it: what is loaded into memory, and what describes it.

use std::sync::Arc;

use super::dwarf::{InlinedCall, Variable};
use crate::compiler_flags::{Flags, Hardening};

/// A range of memory that is filled before the program starts.
#[derive(Clone, Debug, PartialEq)]
pub struct Segment {
    /// The address of the first byte.
    pub address: u32,
    /// The contents, filled with zeros to the segment's full size in memory.
    pub bytes: Vec<u8>,
    /// Whether the segment is RAM.
    pub is_writable: bool,
    /// Whether instructions may be fetched from the segment.
    pub is_executable: bool,
}

impl Segment {
    /// A segment of ROM that holds instructions.
    pub fn code(address: u32, bytes: Vec<u8>) -> Self {
        Self { address, bytes, is_writable: false, is_executable: true }
    }

    /// A segment of RAM.
    pub fn data(address: u32, bytes: Vec<u8>) -> Self {
        Self { address, bytes, is_writable: true, is_executable: false }
    }
    /// Whether an address lies in the segment.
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
    /// The size in bytes of the function or variable; 0 for a plain label.
    pub size: u32,
}

/// A row of the line table: the source line of the instructions from one address up to the next
/// row's.
#[derive(Clone, Debug, PartialEq)]
pub struct SourceLine {
    /// The first instruction's address.
    pub address: u32,
    /// The file's name as [`Executable::sources`] has it, or else without its folder.
    pub file: Arc<str>,
    /// The line's number, from 1; 0 where code belongs to no line.
    pub line: u32,
}

/// A result by which a compiled block program is judged: adjacent 16-bit copies, most of which must
/// end close to a value.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ExpectedResult {
    /// The address of the first copy.
    pub address: u32,
    /// How many copies there are.
    pub copies: usize,
    /// The right value.
    pub value: i16,
    /// How far from `value` a copy may be, and still count as right.
    pub margin: u16,
}

/// The kind of tool that made a file, which decides the words of any advice about it.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Maker {
    /// A C compiler, or any tool that is not recognised.
    #[default]
    C,
    /// The Rust compiler.
    Rust,
    /// The lab's own assembler.
    Assembler,
}

impl Maker {
    /// The text in a file's `.comment` section by which each maker is recognised.
    pub const MARKS: [(Self, &str); 2] =
        [(Self::Rust, "rustc version"), (Self::Assembler, "Upset Lab assembler")];

    /// Advice on how to build, with this maker, a program that keeps within RV32IM.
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
    /// Repeating an original instruction's work on another copy of the data.
    Copy,
    /// Comparing copies, or the signature with what it should be.
    Check,
    /// Putting a copy right.
    Vote,
    /// Keeping the signature, which tells where control has been.
    Signature,
}

impl Addition {
    /// Every kind of addition.
    pub const ALL: [Self; 4] = [Self::Copy, Self::Check, Self::Vote, Self::Signature];
    /// The section of an ELF file that marks the added instructions. It has a byte for each word of
    /// code: 0 if that was not added, or else one more than an index into [`Self::ALL`].
    pub const SECTION: &str = ".upset_lab.additions";

    /// The addition's name in results.
    pub fn key(self) -> &'static str {
        ["copy", "check", "vote", "signature"][self as usize]
    }

    /// What such an instruction does, in a sentence.
    pub fn meaning(self) -> &'static str {
        [
            "Added: the same work, on another copy.",
            "Added: compares the copies, or the signature with what it should be here.",
            "Added: puts right a copy that the other two outvote.",
            "Added: keeps the signature, which a stray jump leaves wrong.",
        ][self as usize]
    }
}

/// If a symbol is a further copy that hardening has made, the first copy's symbol and this copy's
/// number, counted from 1. So `total.copy1` gives `total` and 2.
pub fn copy_of(symbol: &str) -> Option<(String, u32)> {
    [(".copy1", 2), (".copy2", 3)].into_iter().find_map(|(mark, number)| {
        symbol.contains(mark).then(|| (symbol.replacen(mark, "", 1), number))
    })
}

/// A file with a section of this name may make the calls of RARS and Ripes.
pub(crate) const COURSE_CALLS_SECTION: &str = ".upset_lab.course_calls";
/// A file with a section of this name makes the calls of Venus.
pub(crate) const VENUS_CALLS_SECTION: &str = ".upset_lab.venus_calls";

/// A static executable.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Executable {
    /// The address of the first instruction to run.
    pub entry: u32,
    /// What is loaded into memory.
    #[doc(hidden)]
    pub segments: Vec<Segment>,
    /// The names of functions, variables and labels, in order of address.
    pub symbols: Vec<Symbol>,
    /// The source line of each run of instructions, in order of address.
    pub lines: Vec<SourceLine>,
    /// The name and text of each source file that is known.
    pub sources: Vec<(Arc<str>, Arc<str>)>,
    /// The joined text of `sources`, if they are a C program of several files.
    #[doc(hidden)]
    pub joined_text: Option<Arc<str>>,
    /// The global and local variables whose types and locations are known.
    #[doc(hidden)]
    pub variables: Vec<Variable>,
    /// The calls that the compiler inlined. Each comes before the calls that were inlined within
    /// it.
    #[doc(hidden)]
    pub inlined: Vec<InlinedCall>,
    /// What a compiled block program is judged by when it finishes.
    #[doc(hidden)]
    pub results: Vec<ExpectedResult>,
    /// The address at which a trap ends the run even if there is an `on_trap`. A compiled block
    /// program jumps there for a trap within a handler.
    #[doc(hidden)]
    pub fatal_address: Option<u32>,
    /// The line table of the assembly text itself. It is empty unless `.loc` directives have made
    /// `lines` refer to a compiler's source.
    #[doc(hidden)]
    pub assembly_lines: Vec<SourceLine>,
    /// Whether the program may make the `ecall`s of RARS and Ripes.
    #[doc(hidden)]
    pub has_course_calls: bool,
    /// Whether the program's `ecall`s are those of Venus, which `a0` chooses.
    #[doc(hidden)]
    pub has_venus_calls: bool,
    /// The kind of tool that made the file.
    #[doc(hidden)]
    pub maker: Maker,
    /// The flags with which the lab compiled the program, if it did.
    #[doc(hidden)]
    pub flags: Option<Flags>,
    /// Which instructions hardening has added: the contents of [`Addition::SECTION`].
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
        // Labels within a function sort after the function's own symbol, so look a little way back
        // for that.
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

    /// An address as [`Self::name_of`] gives it, but with hardening's symbols in plain words, such as `locals+8 (copy 2)`.
    #[doc(hidden)]
    pub fn plain_name_of(&self, address: u32) -> String {
        let name = self.name_of(address);
        let name = copy_of(&name).map_or(name, |(first, copy)| format!("{first} (copy {copy})"));
        name.replacen("locals.stack", "locals", 1)
    }

    /// The line that an instruction was compiled from.
    pub fn line_at(&self, address: u32) -> Option<&SourceLine> {
        line_in(&self.lines, address)
    }

    /// The hardening that the code has. That is none if the text opted everything out, whatever the flags are.
    #[doc(hidden)]
    pub fn hardening(&self) -> Hardening {
        self.flags.filter(|_| !self.additions.is_empty()).unwrap_or_default().harden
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

/// The row of a line table that covers an address, unless that code belongs to no line.
pub(super) fn line_in(lines: &[SourceLine], address: u32) -> Option<&SourceLine> {
    lines[..lines.partition_point(|line| line.address <= address)]
        .last()
        .filter(|line| line.line > 0)
}
