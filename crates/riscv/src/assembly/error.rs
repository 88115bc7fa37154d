//! Why a text cannot be assembled, and where.

use upset_base::SourceError;

use super::statements::Place;

/// The first mistake that the assembler found in a text.
///
/// It prints without its place. Convert it to a [`SourceError`] to show the line and column too.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{kind}{advice}")]
pub struct AssemblyError {
    /// What is wrong.
    pub kind: AssemblyErrorKind,
    pub(super) place: Place,
    /// Further sentences that say how to mend the text. Each starts with a space.
    advice: String,
}

/// The kinds of [`AssemblyError`] that a caller may want to tell apart.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum AssemblyErrorKind {
    /// A name is used that neither the program nor the C library defines.
    #[error("there is no label `{name}`.")]
    UndefinedLabel {
        /// The name, cut short if it is too long to quote.
        name: String,
    },
    /// A reference such as `1f` or `1b` has no numbered label on that side of it.
    #[error("there is no label `{name}` {} this.", if *is_forward { "after" } else { "before" })]
    UndefinedNumberedLabel {
        /// The missing label as it would be written, such as `1:`.
        name: String,
        /// Whether the reference looks forward, as `1f` does.
        is_forward: bool,
    },
    /// The text is longer than the assembler accepts from a user.
    #[error("the text passes the limit of 512 KiB. Shorten it, or compile without `-g`.")]
    TextTooLong,
    /// The code does not fit in ROM, or the data in RAM.
    #[error(
        "the program passes the limit of 1 MiB for its code, or for its data. Make it smaller."
    )]
    ProgramTooLarge,
    /// Any other mistake, described for the person who wrote the text.
    #[error("{0}")]
    Mistake(String),
}

impl AssemblyError {
    /// The line of the mistake, from 1. A mistake in the text as a whole is given line 1.
    pub fn line(&self) -> usize {
        self.place.line.max(1) as usize
    }

    /// Adds sentences to the end of the message. `advice` is empty, or starts with a space.
    pub(super) fn with_advice(mut self, advice: &str) -> Self {
        self.advice += advice;
        self
    }
}

impl Place {
    /// An error of the given kind at this place.
    pub(super) fn error(self, kind: AssemblyErrorKind) -> AssemblyError {
        AssemblyError { kind, place: self, advice: String::new() }
    }

    /// An error at this place that has no kind of its own, only a message.
    pub(super) fn mistake(self, message: impl Into<String>) -> AssemblyError {
        self.error(AssemblyErrorKind::Mistake(message.into()))
    }
}

impl From<AssemblyError> for SourceError {
    fn from(error: AssemblyError) -> Self {
        let column = error.place.column.max(1) as usize;
        Self { line: error.line(), column, message: error.to_string() }
    }
}
