//! Errors and warnings as the compiler passes them around.

use upset_base::SourceError;

/// An error or warning whose place is still a byte offset.
pub struct Diagnostic {
    pub offset: usize,
    pub kind: DiagnosticKind,
    pub message: String,
}

/// What a diagnostic is about, as far as the compiler needs to tell diagnostics apart.
#[derive(Clone, Copy, PartialEq)]
pub enum DiagnosticKind {
    /// A statement, or a word that opens or closes a body, is missing or out of place. A body
    /// written in braces, which make a comment, is a likely cause.
    Structure,
    Other,
}

impl DiagnosticKind {
    pub fn structure_if(is_structure: bool) -> Self {
        if is_structure { Self::Structure } else { Self::Other }
    }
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

/// Fails with an error of the kind [`DiagnosticKind::Other`].
pub fn fail<T>(offset: usize, message: impl Into<String>) -> Parsed<T> {
    fail_as(DiagnosticKind::Other, offset, message)
}

pub fn fail_as<T>(kind: DiagnosticKind, offset: usize, message: impl Into<String>) -> Parsed<T> {
    Err(Diagnostic { offset, kind, message: message.into() })
}
