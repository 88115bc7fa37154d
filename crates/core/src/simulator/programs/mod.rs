//! The built-in programs. They are ordinary source text, with no privileges.

/// A program that ships with the lab.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BuiltIn {
    /// The value of the scenario key `program`.
    pub key: &'static str,
    /// The program in a few words.
    pub name: &'static str,
    /// Its source text.
    pub source: &'static str,
}

macro_rules! built_in {
    ($key:literal, $name:literal) => {
        BuiltIn { key: $key, name: $name, source: include_str!(concat!($key, ".block")) }
    };
}

/// Every built-in program, the default first.
pub const BUILT_INS: &[BuiltIn] = &[built_in!("listing", "McKay's listing")];
