//! The answer of the C compiler's JavaScript module. The page and the ES module both turn it into
//! an entry to mark.

use serde::Deserialize;
use upset_base::{InputError, SourceError};
use upset_riscv::sources::mistake_in;

use super::entry::Entry;
use super::refusal::Refusal;

/// The `severity` of a remark that stops the compiler.
const ERROR: &str = "error";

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
        self.entry_of("")
    }

    /// Gives the entry as [`Self::entry`] does. With the text that was compiled, an error can name
    /// its file.
    #[doc(hidden)]
    pub fn entry_of(&self, text: &str) -> Result<Entry, InputError> {
        if let Some(elf) = &self.elf {
            return Ok(Entry::Elf(elf.clone()));
        }
        let first = self.diagnostics.iter().find(|remark| remark.severity == ERROR).cloned();
        let first =
            first.map(|Remark { line, column, message, .. }| SourceError { line, column, message });
        Err(Refusal::CDoesNotCompile(first.map(|it| mistake_in(text, &it)).unwrap_or_default())
            .into())
    }

    /// Gives the compiled file as the code of an assignment's reference.
    #[doc(hidden)]
    pub fn reference_code(&self) -> Result<Vec<u8>, InputError> {
        self.entry()
            .map_err(|error| InputError(format!("The reference cannot be used. {error}")))?;
        Ok(self.elf.clone().unwrap_or_default())
    }
}
