//! Errors and warnings as the compiler passes them around.

use upset_base::SourceError;

/// An error or warning whose place is still a byte offset.
pub struct Diagnostic {
    pub offset: usize,
    pub message: String,
}

impl Diagnostic {
    pub fn placed_in(&self, source: &str) -> SourceError {
        let before = &source[..self.offset];
        let line_start = before.rfind('\n').map_or(0, |newline| newline + 1);
        SourceError {
            line: before.matches('\n').count() + 1,
            column: before[line_start..].chars().count() + 1,
            message: self.message.clone(),
        }
    }
}

pub type Parsed<T> = Result<T, Diagnostic>;

pub fn fail<T>(offset: usize, message: impl Into<String>) -> Parsed<T> {
    Err(Diagnostic { offset, message: message.into() })
}
