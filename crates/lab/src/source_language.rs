//! The languages that a program can be typed in, told apart by content.

use upset_riscv::assembly::looks_like_assembly;
use upset_riscv::file::is_c_source;
use upset_simulator::{Recovery, compile};

/// A language that a program can be typed in.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Language {
    /// The block language, which both machines run.
    #[default]
    Block,
    /// RISC-V assembly.
    Assembly,
    /// C, which needs the compiler.
    C,
}

impl Language {
    /// The language that a text is in. It need not be free of mistakes.
    pub fn of(text: &str) -> Self {
        let guess = if is_c_source(text) {
            Some(Self::C)
        } else {
            looks_like_assembly(text).then_some(Self::Assembly)
        };
        // A text that compiles as a block program is one, whatever else it resembles.
        guess.filter(|_| compile(text, Recovery::Protected).is_err()).unwrap_or(Self::Block)
    }

    /// The language of a text that is being typed for the processor, given that it was `self`
    /// before the last edit. A half-typed text keeps its language until it clearly shows another.
    pub fn after_edit(self, text: &str) -> Self {
        const STARTS: [&str; 11] = [
            "#define ",
            "char ",
            "const ",
            "enum ",
            "int ",
            "short ",
            "static ",
            "struct ",
            "typedef ",
            "unsigned ",
            "void ",
        ];
        let starts_c = |line: &str| {
            line.starts_with("volatile ") || STARTS.iter().any(|start| line.starts_with(start))
        };
        let is_c_statement = |line: &str| line.trim_end().ends_with([';', '{', '}']);
        match Self::of(text) {
            Self::Assembly
                if self != Self::C
                    || !text.lines().any(is_c_statement) && text.lines().count() > 2 =>
            {
                Self::Assembly
            }
            Self::C => Self::C,
            _ if text.lines().any(starts_c) => Self::C,
            _ => self,
        }
    }

    /// The name of the file in which a text in this language is saved.
    pub fn file_name(self) -> &'static str {
        match self {
            Self::Block => "program.block",
            Self::Assembly => "program.s",
            Self::C => "program.c",
        }
    }
}
