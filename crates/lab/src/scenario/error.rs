//! The reasons for which a scenario is refused, and the message for each.
//!
//! Code inside the scenario passes a [`ScenarioError`]. The released functions turn it into an
//! [`InputError`], which holds only the message.

use std::fmt::{self, Display, Formatter};

use upset_base::InputError;
use upset_base::number::{NumberError, count};
use upset_base::spelling::excerpt;

use super::json_syntax::SyntaxError;
use super::parameter::{Group, Range};
use super::readings::ReadingsError;
use super::{MAX_LIST, VERSION};
use crate::hint::Hint;

/// Why a link, a file or a change does not give a valid scenario.
#[derive(Debug, thiserror::Error)]
pub(super) enum ScenarioError {
    // The file or link as a whole.
    #[error("The {0} is larger than the limit of 1 MiB.")]
    TooLarge(&'static str),
    #[error("The scenario is empty; write {{}} for the defaults.")]
    Empty,
    #[error("The file is a document or an archive, not plain text. Save it as plain text.")]
    NotPlainText,
    #[error("The file is not text in UTF-8, UTF-16 or Windows-1252.")]
    UnknownEncoding,
    #[error("This is a student's hand-in file. Give it to `grade`.")]
    HandIn,
    #[error(transparent)]
    Json(#[from] SyntaxError),
    #[error("The packed text in the link is damaged; the link may have been cut short.")]
    DamagedPacking,
    #[error("The packed text in the link unpacks to more than the limit of 1 MiB.")]
    UnpacksTooLarge,
    #[error(
        "`version` is {}, but this release of Upset Lab reads only version {VERSION}. \
         Open it with a newer release.",
        excerpt(.0)
    )]
    NewerVersion(String),
    #[error("`version` is “{}”, but must be {VERSION}.", excerpt(.0))]
    UnknownVersion(String),

    // The name of a key.
    #[error("There is no key `{}` {place}.{hint}", excerpt(.key))]
    UnknownKey { key: String, place: Place, hint: Hint },
    #[error("`{}` is given twice; keep one.", excerpt(.0))]
    RepeatedKey(String),
    #[error("`{key}` belongs {}, not {}.", Place::Group(*.right), Place::Group(*.wrong))]
    MisplacedKey { key: &'static str, right: Group, wrong: Group },

    // A flight.
    #[error(transparent)]
    Readings(#[from] ReadingsError),
    #[error(
        "`strike_from` and `struck_frames` reach frame {last}, but `frames` is {frames}, and frames are counted from 0."
    )]
    StruckPastEnd { last: u32, frames: u32 },
    #[error("`frames` times `frame_steps` is more than the limit of 2,000,000,000 slots.")]
    FlightTooLong,
    #[error("Pairs of upsets are not counted for a program that flies.")]
    PairsInFlight,

    // The value of one key.
    #[error("`{key}` is {}, but must be {range}.", excerpt(.text))]
    OutOfRange { key: &'static str, text: String, range: Range },
    #[error("`{key}` is “{}”, which {cause}. It must be {range}.", excerpt(.text))]
    NotANumber { key: &'static str, text: String, cause: Box<NumberError>, range: Range },
    #[error("`{key}` is “{}”, but must be {allowed}.", excerpt(.text))]
    NotAnOption { key: &'static str, text: String, allowed: String },
    #[error("`{key}` is {found}, but must be {wanted}.")]
    WrongJsonType { key: String, found: String, wanted: String },
    #[error("`{key}` has {length} entries; the limit is {MAX_LIST}.")]
    ListTooLong { key: &'static str, length: usize },
    #[error("`{key}` has no use for `{}`.{hint}", excerpt(.name))]
    UnknownName { key: &'static str, name: String, hint: Hint },
    #[error(
        "`sites` has “{}”, but takes `registers`, `pc`, `instruction` and `memory`.{hint}",
        excerpt(.name)
    )]
    UnknownSite { name: String, hint: Hint },
    #[error("`stdin` has {} bytes, and the lab's limit is 64 KiB. Give the program less input.", upset_base::number::count(*.0 as u64))]
    InputTooLong(usize),
    #[error("`elf` must be an ELF file in Base64.")]
    ElfNotBase64,
    #[error(
        "`start` has “{}”, but needs a name and values that fit a cell, as in `heat:700,1400`. \
         For an executable, add the bytes of a value, as in `level/4:3,1`.",
        excerpt(.0)
    )]
    MalformedStart(String),

    // An entry of `upsets`.
    #[error(
        "`upsets` has “{}”, but each must look like 275:jump[10,52], 545:temp[1]^8 or 60:scc=5.",
        excerpt(.0)
    )]
    MalformedUpset(String),
    #[error(
        "An entry of `upsets` has the keys [{}], but needs `step` and then `jump`, or `cell` \
         with `xor`, or `cell` with `value`.",
        .0.iter().map(|key| format!("`{key}`")).collect::<Vec<_>>().join(", ")
    )]
    WrongUpsetKeys(Vec<String>),
    #[error("`jump` has {0} entries, but must be [block, line].")]
    WrongJumpLength(usize),
    #[error("In `upsets`, at `step` {step}: {misfit}")]
    UpsetDoesNotFit { step: u32, misfit: UpsetMisfit },

    // Keys that do not fit together.
    #[error("Give `t_p` or `xi`, not both: each fixes the other.")]
    BothLengthAndCoverage,
    #[error("`xi` is {xi}, which no diagnostic up to 1e15 long reaches while `omega` is {omega}.")]
    UnreachableCoverage { xi: super::Value, omega: super::Value },
    #[error(
        "`pin` must be `defaults`, or inputs of the model as a link gives them, such as `c=0.9`. {0}"
    )]
    BadPin(String),
    #[error("`shortest_t_n` is {shortest}, but must be below `longest_t_n`, which is {longest}.")]
    EmptySearch { shortest: super::Value, longest: super::Value },
    #[error(
        "`random.p_main`, `random.p_processor` and `random.p_sequence` are all 0, but one must be \
         above 0."
    )]
    NoUpsetShare,
    #[error(
        "`random.bits` is {bits}, but must be at most `random.word_bits`, which is {word_bits}."
    )]
    MoreBitsThanAWord { bits: u32, word_bits: u32 },
    #[error("Give `elf` or `assembly`, not both: the processor runs one program.")]
    TwoPrograms,
    #[error(
        "`function` chooses the steps at which a fault strikes, and a stuck bit is there at every \
         step. Leave it out, or choose another `fault_model`."
    )]
    StuckBitInFunction,
    #[error("`{0}` is `own`, but there is no `own_{0}`.")]
    MissingOwnText(&'static str),

    // A program or a lesson.
    #[error("In the assembly, {0}")]
    InAssembly(String),
    #[error("In the reference, {0}")]
    InReference(String),
    #[error("{0} So there is nothing to scan; run it in the simulator to see why.")]
    FailsWithNoUpset(String),
    #[error(
        "The program was not compiled with these flags. Open it in the page, or compile its C \
         text with them."
    )]
    CompiledWithOtherFlags,
    #[error("That link runs another program, and the program is locked here.")]
    ProgramLocked,
    #[error("A lesson cannot open another lesson.")]
    NestedLesson,
    #[error("Its programs together pass the limit of {} parts and bytes.", count(*.limit as u64))]
    LessonTooCostly { limit: usize },

    /// A refusal by a model or by a released function, which comes as a finished message.
    #[error(transparent)]
    Other(#[from] InputError),
}

impl From<ScenarioError> for InputError {
    fn from(error: ScenarioError) -> Self {
        Self(error.to_string())
    }
}

/// Why a listed upset cannot strike the program that is open.
#[derive(Debug, thiserror::Error)]
pub(super) enum UpsetMisfit {
    #[error("No run gets there; the step must be below {limit}.")]
    TooLate { limit: u32 },
    /// The program has no such cell. The text is the simulator's explanation.
    #[error("{0}")]
    NoSuchCell(String),
    #[error(
        "`jump` [{block}, {line}] leads nowhere; the program has blocks 1 to {blocks} and \
         statements 1 to {lines}."
    )]
    JumpToNowhere { block: u16, line: u16, blocks: u16, lines: u16 },
}

/// Where a key was looked for.
#[derive(Clone, Copy, Debug)]
pub(super) enum Place {
    /// In one object of a scenario file.
    Group(Group),
    /// In an entry of a file's `upsets`.
    Upset,
    /// In a link.
    Link,
    /// Among the keys that hold one number, choice or flag.
    Parameters,
}

impl Display for Place {
    fn fmt(&self, formatter: &mut Formatter) -> fmt::Result {
        match self {
            Self::Group(Group::Page) => formatter.write_str("at the top level"),
            Self::Group(group) => write!(formatter, "in `{}`", group.path().join(".")),
            Self::Upset => formatter.write_str("in an entry of `upsets`"),
            Self::Link => formatter.write_str("in links"),
            Self::Parameters => formatter.write_str("among the parameters"),
        }
    }
}
