//! The answer of the C compiler's JavaScript module. The page and the ES module both turn it into
//! an entry to mark.

use serde::Deserialize;
use upset_base::InputError;

use super::assignment::Entry;

/// An error, a warning or a note from the compiler, with its place in the C text.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[non_exhaustive]
pub struct Remark {
    /// The kind of remark: `error`, `warning` or `note`.
    pub severity: String,
    /// The line of the text, counted from 1.
    pub line: usize,
    /// The character in that line, counted from 1.
    pub column: usize,
    /// What the compiler says.
    pub message: String,
}

/// The result of compiling a C text.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[non_exhaustive]
pub struct Compilation {
    /// The ELF file, or `None` if the text has an error.
    pub elf: Option<Vec<u8>>,
    /// The errors and warnings.
    pub diagnostics: Vec<Remark>,
}

impl Compilation {
    /// Gives the compiled file as an entry to mark.
    ///
    /// # Errors
    ///
    /// If the text did not compile. The message quotes the compiler's first error.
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
