//! The choices that decide what code a C text compiles to.

use serde::{Deserialize, Serialize};

/// How hard Clang optimises.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Level {
    /// Not at all.
    O0,
    /// A little.
    O1,
    /// For speed.
    #[default]
    O2,
    /// For size.
    Os,
}

impl Level {
    /// Every one.
    pub const ALL: [Self; 4] = [Self::O0, Self::O1, Self::O2, Self::Os];

    /// Its word in links and files, which is its flag less the dash.
    pub const fn key(self) -> &'static str {
        ["O0", "O1", "O2", "Os"][self as usize]
    }

    /// Reads that word, or the flag.
    pub fn named(word: &str) -> Option<Self> {
        Self::ALL
            .into_iter()
            .find(|level| level.key().eq_ignore_ascii_case(word.trim_start_matches('-')))
    }
}

/// The defence that the code generator adds by itself.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Hardening {
    /// None.
    #[default]
    None,
    /// Two copies of every value, which are compared.
    Duplicate,
    /// Three, which vote.
    Triplicate,
}

impl Hardening {
    /// Every one.
    pub const ALL: [Self; 3] = [Self::None, Self::Duplicate, Self::Triplicate];

    /// Its word in links and files.
    pub const fn key(self) -> &'static str {
        ["none", "duplicate", "triplicate"][self as usize]
    }

    /// How many times it keeps each value.
    pub fn copies(self) -> usize {
        self as usize + 1
    }
}

/// All of the choices.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Flags {
    /// The level of optimisation.
    pub optimise: Level,
    /// The defence that is added afterward.
    pub harden: Hardening,
}

impl From<Level> for Flags {
    fn from(optimise: Level) -> Self {
        Self { optimise, ..Self::default() }
    }
}

impl Flags {
    /// The same, with another defence.
    pub fn hardened(self, harden: Hardening) -> Self {
        Self { harden, ..self }
    }

    /// As an ELF file and the compiler's module take them.
    pub fn to_json(self) -> String {
        serde_json::to_string(&self).unwrap_or_default()
    }
}
