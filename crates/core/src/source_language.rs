//! The languages that a program can be typed in, told apart by content.

use crate::assembly::looks_like_assembly;
use crate::simulator::{Recovery, compile};

/// One of them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Language {
    /// The block language, which both machines run.
    #[default]
    Block,
    /// RISC-V assembly.
    Assembly,
}

impl Language {
    /// The language that a text is in. It need not be free of mistakes.
    pub fn of(text: &str) -> Self {
        // Whatever compiles as a block program has always been one.
        let is_assembly = looks_like_assembly(text) && compile(text, Recovery::Protected).is_err();
        if is_assembly { Self::Assembly } else { Self::Block }
    }

    /// The name under which such a text is saved.
    pub fn file_name(self) -> &'static str {
        match self {
            Self::Block => "program.block",
            Self::Assembly => "program.s",
        }
    }
}
