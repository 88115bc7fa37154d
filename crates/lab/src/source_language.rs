//! The languages that a program can be typed in, told apart by content.

use upset_riscv::assembly::looks_like_assembly;
use upset_riscv::file::is_c_source;
use upset_riscv::sources::{is_joined, split};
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
        if let Some(language) = Self::of_joined(text) {
            return language;
        }
        let guess = if is_c_source(text) {
            Some(Self::C)
        } else {
            looks_like_assembly(text).then_some(Self::Assembly)
        };
        // A text that compiles as a block program is one, whatever else it resembles.
        guess.filter(|_| compile(text, Recovery::Protected).is_err()).unwrap_or(Self::Block)
    }

    /// The language that the names in a joined text show.
    fn of_joined(text: &str) -> Option<Self> {
        Self::of_names(&Vec::from_iter(split(text, "").iter().map(|file| file.name)))
    }

    /// The language of a program whose files have these names. C may have assembly beside it.
    #[doc(hidden)]
    pub fn of_names(names: &[&str]) -> Option<Self> {
        let has_code = |language: &Self| names.iter().any(|name| language.names_code(name));
        let has_header = names.iter().any(|name| name.to_lowercase().ends_with(".h"));
        [Self::C, Self::Assembly].into_iter().find(has_code).or(has_header.then_some(Self::C))
    }

    /// The endings of the names of this language's files of code, and of those that a program in
    /// it may have beside them.
    #[doc(hidden)]
    pub fn endings(self) -> [&'static [&'static str]; 2] {
        match self {
            Self::Block => [&[], &[]],
            Self::Assembly => [&[".s", ".asm"], &[".inc"]],
            Self::C => [&[".c"], &[".h", ".inc", ".def", ".s", ".asm"]],
        }
    }

    /// Whether a name is that of a file of code in this language.
    #[doc(hidden)]
    pub fn names_code(self, name: &str) -> bool {
        self.endings()[0].iter().any(|ending| name.to_lowercase().ends_with(ending))
    }

    /// Whether a name is that of any file that a program in this language may have.
    #[doc(hidden)]
    pub fn names_source(self, name: &str) -> bool {
        self.endings().concat().iter().any(|ending| name.to_lowercase().ends_with(ending))
    }

    /// The language of a text that is being typed for the processor, given that it was `self`
    /// before the last edit. A half-typed text keeps its language until it clearly shows another.
    pub fn after_edit(self, text: &str) -> Self {
        if is_joined(text) {
            return Self::of_joined(text).unwrap_or(self);
        }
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
