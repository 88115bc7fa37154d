//! The reasons for which an assignment's text is refused, and the message for each.

use upset_base::InputError;
use upset_base::number::exact;
use upset_base::spelling::excerpt;

use super::{LONGEST_ID, MAX_TERMS, SCORING_MARK};
use crate::hint::Hint;

/// A mistake in the text of an assignment.
#[derive(Debug, thiserror::Error)]
pub(super) enum AssignmentError {
    #[error("The assignment is larger than the limit of 1 MiB.")]
    TooLarge,
    #[error("An assignment has one `assignment` block and one `reference` block.")]
    RepeatedBlock,
    #[error(
        "The code fence that opens on line {0} is never closed, so it takes in the block after it."
    )]
    OpenFence(usize),
    #[error("The assignment has no title: start it with a line such as `# Title`.")]
    NoTitle,
    #[error("The assignment has no `assignment` block of terms.")]
    NoTerms,
    #[error("The assignment has no `reference` block with a program.")]
    NoReference,
    #[error("The assignment has no valid Base64 in its `reference-elf` block.")]
    ElfNotBase64,
    #[error("In the term “{}”: {cause}", excerpt(.line))]
    InTerm { line: String, cause: TermError },
    #[error(
        "The assignment needs a term such as `input: reading from 0 to 1000` or \
         `stdin: {{0 to 1000}}`, or an entry could just write down the answer."
    )]
    NoInput,
    #[error("A block program reads no input, so its assignment can have no `stdin`.")]
    StdinForBlocks,
    #[error(
        "An assignment that flies needs `machine: processor`, and a reference in C or assembly."
    )]
    FlightOfBlocks,
    #[error(
        "The latest `strike_from`, with `struck_frames`, reaches past the last of the `frames`."
    )]
    StruckPastEnd,
    #[error("`frames` times `frame_steps` is more than the limit of 2,000,000,000 slots.")]
    FlightTooLong,
    #[error("The assignment needs a term such as `mark: 10 for at most 500`.")]
    NoMark,
    #[error("Each `mark` must differ, and more marks must need a lower score.")]
    MarksOutOfOrder,
    #[error("`complete_at` is {}, but the most marks that can be earned are {}.", exact(*.asked), exact(*.most))]
    NeverComplete { asked: f64, most: f64 },
    #[error("`input_bytes` names `{}`, which is no input.", excerpt(.0))]
    SizeOfNoInput(String),
    #[error("The reference has no variable `{}`.{hint}", excerpt(.name))]
    NoSuchVariable { name: String, hint: Hint },
    #[error(
        "The file does not say how large each value of `{0}` is. Choose its size above, or build the file with `-g`."
    )]
    SizeUnknown(String),
    #[error(
        "The reference in C has not been compiled since it or the flags changed. Open the file \
         on the lab's site, which compiles it."
    )]
    ReferenceNotCompiled,
}

impl From<AssignmentError> for InputError {
    fn from(error: AssignmentError) -> Self {
        Self(error.to_string())
    }
}

/// A mistake in one `name: value` line. Each message continues a sentence that quotes the line.
#[derive(Debug, thiserror::Error)]
pub(super) enum TermError {
    #[error("there is no such term.{0}")]
    Unknown(Hint),
    #[error("`{0}` is given twice; keep one.")]
    Repeated(String),
    #[error("an assignment has at most {MAX_TERMS} terms.")]
    TooMany,
    #[error(
        "“{}” must be {} from {} to {}.",
        excerpt(.text), if *.is_whole { "a whole number" } else { "a number" }, exact(*.least), exact(*.most)
    )]
    OutOfRange { text: String, least: f64, most: f64, is_whole: bool },
    #[error("`id` must be 1 to {LONGEST_ID} characters with no `{SCORING_MARK}`, such as `lab-3`.")]
    MalformedId,
    #[error("write it as `input: reading from 0 to 1000`.")]
    MalformedInput,
    #[error(
        "write a draw as `{{1 to 9}}`, `{{5 from -0.5 to 2.0}}` or `{{5 lines from 1 to 9}}`, with at \
         most 1,000 numbers of at most nine digits."
    )]
    MalformedDraw,
    #[error("write it as `mark: 10 for at most 500`.")]
    MalformedMark,
    #[error(
        "write it as a range, such as `16000 to 24000`, so that an entry cannot count on one value."
    )]
    MalformedRange,
    #[error("`world` must be `antenna`, the one world in which entries are marked.")]
    UnknownWorld,
    #[error("`machine` must be `simulator` or `processor`.")]
    UnknownMachine,
    #[error("`optimise` must be `O0`, `O1`, `O2` or `Os`.")]
    UnknownLevel,
    #[error("`harden` must be `none`, `duplicate` or `triplicate`.")]
    UnknownHardening,
    #[error("`score` must be `failures` or `risk`.")]
    UnknownScore,
    #[error("`input_bytes` must be 1, 2 or 4.")]
    UnknownSize,
}
