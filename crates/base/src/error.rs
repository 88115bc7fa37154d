//! The errors that users see.
//!
//! Both are released, and hold little but a message. Inner code whose callers tell errors apart has
//! error types of its own, which convert into these at the released functions.

/// Bad input, in words that name the key, the value and what is allowed.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct InputError(pub String);

/// A mistake in a program, with its place.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("line {line}, column {column}: {message}")]
pub struct SourceError {
    /// The line of the source text, from 1.
    pub line: usize,
    /// The character in that line, from 1.
    pub column: usize,
    /// What is wrong, in plain words.
    pub message: String,
}

impl From<SourceError> for InputError {
    fn from(error: SourceError) -> Self {
        Self(format!("In `source`, {error}"))
    }
}
