//! The choices that decide what code a C text compiles to.

use serde::{Deserialize, Serialize};

/// How hard Clang optimises.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Level {
    /// No optimisation.
    O0,
    /// Light optimisation.
    O1,
    /// Optimisation for speed.
    #[default]
    O2,
    /// Optimisation for size.
    Os,
}

impl Level {
    /// Every level.
    pub const ALL: [Self; 4] = [Self::O0, Self::O1, Self::O2, Self::Os];

    /// The level's name in links and files: its flag without the dash, such as `O2`.
    pub const fn key(self) -> &'static str {
        ["O0", "O1", "O2", "Os"][self as usize]
    }

    /// The level with this name or flag, such as `O2` or `-O2`, in either letter case.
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
    /// No defence is added.
    #[default]
    None,
    /// Every value is kept in two copies, which are compared.
    Duplicate,
    /// Every value is kept in three copies, which vote.
    Triplicate,
}

impl Hardening {
    /// Every kind of hardening.
    pub const ALL: [Self; 3] = [Self::None, Self::Duplicate, Self::Triplicate];

    /// The name of this kind of hardening in links and files.
    pub const fn key(self) -> &'static str {
        ["none", "duplicate", "triplicate"][self as usize]
    }

    /// How many copies of each value the hardened program keeps.
    pub fn copies(self) -> usize {
        self as usize + 1
    }
}

/// The choices with which a C text is compiled.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Flags {
    /// The level of optimisation.
    pub optimise: Level,
    /// The defence that is added after optimisation.
    pub harden: Hardening,
}

impl From<Level> for Flags {
    fn from(optimise: Level) -> Self {
        Self { optimise, ..Self::default() }
    }
}

impl Flags {
    /// These flags, with the hardening replaced.
    pub fn hardened(self, harden: Hardening) -> Self {
        Self { harden, ..self }
    }

    /// The flags as JSON, which is how an ELF file stores them and the compiler's module takes
    /// them.
    pub fn to_json(self) -> String {
        serde_json::to_string(&self).unwrap_or_default()
    }
}
