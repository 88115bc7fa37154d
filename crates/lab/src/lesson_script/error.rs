//! The reasons for which a lesson's text is refused, and the message for each.

use upset_base::InputError;
use upset_base::spelling::excerpt;

use super::MAX_STEPS;
use crate::hint::Hint;

/// A mistake in the text of a lesson.
#[derive(Debug, thiserror::Error)]
pub(super) enum LessonError {
    #[error("The lesson is larger than the limit of 1 MiB.")]
    TooLarge,
    #[error("A lesson needs a title after `# `, and at least one step after `## `.")]
    NoTitleOrStep,
    #[error("A lesson has at most {MAX_STEPS} steps.")]
    TooManySteps,
    #[error("A step has one `scenario` at most, and then one `question` at most.")]
    MisplacedBlock,
    #[error("A `solution-program` comes after a question that has a `goal`.")]
    SolutionWithoutGoal,
    #[error("The question needs `{0}:`.")]
    MissingField(String),
    #[error(
        "A question has no field `{}`.{}",
        excerpt(.name),
        .hint.or(format!(" Its fields are `{}`; indent a line that goes on.", .known.join("`, `")))
    )]
    UnknownField { known: &'static [&'static str], name: String, hint: Hint },
    #[error("`predict` must be `direction`, `number`, `factor` or `outcome`.")]
    UnknownPrediction,
    #[error("The goal “{}” must look like `detect.max_pe < 1e-7`.", excerpt(.0))]
    MalformedGoal(String),
    #[error(
        "There are no results `{}`.{}",
        excerpt(.name),
        .hint.or(format!(" A result starts with one of `{}`.", .known.join("`, `")))
    )]
    UnknownReport { known: &'static [&'static str], name: String, hint: Hint },
    #[error("There is no result `{}`.{hint}", excerpt(.name))]
    UnknownResult { name: String, hint: Hint },
    /// Any mistake within one block, which may be a scenario's, with the line on which the block starts.
    #[error("In the lesson, at line {line}: {cause}")]
    InBlock { line: usize, cause: InputError },
}

impl From<LessonError> for InputError {
    fn from(error: LessonError) -> Self {
        Self(error.to_string())
    }
}
