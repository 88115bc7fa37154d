//! What the compiler's module answers, which the page and the ES module both mark.

use serde::Deserialize;
use upset_base::InputError;

use super::assignment::Entry;

/// A remark of the compiler on a place in a text.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[non_exhaustive]
pub struct Remark {
    /// `error`, `warning` or `note`.
    pub severity: String,
    /// From 1.
    pub line: usize,
    /// In characters, from 1.
    pub column: usize,
    /// Its words.
    pub message: String,
}

/// What a text compiles to.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[non_exhaustive]
pub struct Compilation {
    /// `None` after an error.
    pub elf: Option<Vec<u8>>,
    /// The errors and warnings.
    pub diagnostics: Vec<Remark>,
}

impl Compilation {
    /// The entry to mark.
    ///
    /// # Errors
    ///
    /// The first error in the text.
    pub fn entry(&self) -> Result<Entry, InputError> {
        self.elf.clone().map(Entry::Elf).ok_or_else(|| {
            let first = self.diagnostics.iter().find(|remark| remark.severity == "error");
            let why = first.map(|Remark { line, column, message, .. }| {
                format!("line {line}, column {column}: {message}")
            });
            InputError(format!("It does not compile: {}", why.unwrap_or_default()))
        })
    }
}
