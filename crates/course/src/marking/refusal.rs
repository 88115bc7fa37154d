//! The reasons why an entry is refused, and why an assignment cannot be used.
//!
//! Each kind prints as a message for the person who can mend it. The released functions hand that
//! message on as an [`InputError`]. A `setting` names a set of inputs in words that start a
//! sentence, such as "When `x` starts as 3".

use upset_base::number::count;
use upset_base::spelling::excerpt;
use upset_base::text::text_of;
use upset_base::{InputError, SourceError};
use upset_lab::lowering::TooManyInstructions;
use upset_riscv::file::{GCC_COMMAND, VariableError};

/// Returns an error from the enclosing function unless a condition holds.
macro_rules! require {
    ($holds:expr, $error:expr) => {
        if !$holds {
            return Err($error.into());
        }
    };
}
pub(super) use require;

/// Why a student's entry gets no mark.
#[derive(Debug, thiserror::Error)]
pub enum Refusal {
    // The entry is not of the kind that the assignment takes.
    #[error("This is assembly, and the assignment takes a program in the block language.")]
    AssemblyForBlock,
    #[error("This is a compiled file, and the assignment takes a program in the block language.")]
    ExecutableForBlock,
    #[error("This is C, and the assignment takes assembly.")]
    CForAssembly,
    #[error("This is a compiled file, and the assignment takes assembly as text.")]
    ExecutableForAssembly,
    #[error("This is assembly, and the assignment takes C.")]
    AssemblyForC,
    #[error(
        "This is a compiled file with no C text in it, and the assignment is marked from the text."
    )]
    ExecutableForC,
    #[error(
        "The assignment is marked from C text, which the page and the ES module compile with its own flags."
    )]
    NotCompiledWithItsFlags,
    #[error("The assignment takes an ELF file. Build one with `{GCC_COMMAND}`.")]
    TextForExecutable,

    // The entry cannot be turned into a program that runs.
    #[error("It does not compile: {0}")]
    DoesNotCompile(SourceError),
    /// C did not compile. This holds the compiler's first error, if it gave one.
    #[error("It does not compile: {0}")]
    CDoesNotCompile(String),
    #[error("It does not assemble: {0}")]
    DoesNotAssemble(String),
    /// A block program is too large once it is compiled for the processor.
    #[error(transparent)]
    TooManyInstructions(#[from] TooManyInstructions),
    /// The ELF reader or the loader refused the entry, in its own words.
    #[error(transparent)]
    DoesNotLoad(#[from] InputError),

    // The entry is not the student's own.
    #[error(
        "This is a copy of the built-in program `{0}`, apart from names, comments or small changes. Write a defence of your own."
    )]
    CopiesBuiltIn(&'static str),
    #[error("This is still a copy of the program that you were given. Change how it works.")]
    CopiesReference,

    // A block program does not declare a variable as the reference does.
    #[error("The program must still do the job, so it needs `{keyword} {name}` with {}, as in the program that you were given.", values(*length))]
    MissingVariable { keyword: &'static str, name: String, length: usize },
    #[error("`{name}` must hold {}, as in the program that you were given. To keep more of each, add `copies 3`.", values(*length))]
    WrongLength { name: String, length: usize },
    #[error("`{name}` is a result, so declare it `critical`.")]
    ResultNotCritical { name: String },
    #[error("`{name}` is declared `within {declared}`, but the job allows {}.", margin(*allowed))]
    MarginTooWide { name: String, declared: i16, allowed: i16 },

    // The entry passes a limit.
    #[error("The program has {used} cells, and the limit is {limit}.")]
    TooManyCells { used: usize, limit: u32 },
    #[error(
        "The program has {used} statements, counting each once for every block, and the limit is {limit}."
    )]
    TooManyStatements { used: usize, limit: u32 },
    #[error(
        "Line {line} reads {used} cells. A statement may read {limit} cells at most, since no upset strikes inside one. Split it."
    )]
    TooManyReads { line: usize, used: usize, limit: u32 },
    #[error("The program has {used} bytes of RAM, with its stack, and the limit is {limit}.")]
    TooMuchRam { used: usize, limit: u32 },
    #[error("{setting}, the program does not finish within the limit of {} steps.", count(u64::from(*limit)))]
    TooManySteps { setting: String, limit: u32 },
    #[error("{setting}, the program takes more than the limit of {} steps in one frame.", count(u64::from(*limit)))]
    FrameTooBusy { setting: String, limit: u32 },
    #[error("Trying every upset would take more than the limit of {} steps in all. Shorten the program, or bound the loops that an upset can make endless.", count(*limit))]
    TooMuchEffort { limit: u64 },

    // The entry does not do the job in a run with no upset.
    #[error(
        "{setting}, handler `{handler}` runs with no upset. No handler may run then: do the work in the main program, and let your checks pass every input in range."
    )]
    HandlerRuns { setting: String, handler: String },
    #[error("{setting}, `on_trap` runs with no upset. No handler may run then.")]
    TrapHandlerRuns { setting: String },
    #[error("{setting}: {why}")]
    RunFails { setting: String, why: String },
    /// A block program ran in the simulator, but fails once it is compiled for the processor.
    #[error("On the processor: {0}")]
    FailsOnProcessor(InputError),
    #[error(
        "The program must still do the job. {setting}, `{element}` should end as {expected}, but {}.",
        held(copies)
    )]
    WrongResult { setting: String, element: String, expected: i16, copies: Vec<i16> },
    #[error(
        "The program must still do the job. {setting}, it should output {:?}, but it outputs {:?}.",
        first_values(expected),
        first_values(found)
    )]
    WrongValuesOutput { setting: String, expected: Vec<i16>, found: Vec<i16> },
    #[error(
        "The program must still do the job. {setting}, it should output {}, but it outputs {}.",
        quoted(expected),
        quoted(found)
    )]
    WrongBytesOutput { setting: String, expected: Vec<u8>, found: Vec<u8> },
}

/// Why an assignment cannot mark entries, although its file could be read.
#[derive(Debug, thiserror::Error)]
pub enum AssignmentError {
    #[error("In the reference, {0}")]
    ReferenceDoesNotCompile(SourceError),
    #[error("In the reference, {0}")]
    ReferenceDoesNotLoad(Refusal),
    /// An input is not a variable in RAM of the reference's executable.
    #[error(transparent)]
    InputNotInRam(#[from] VariableError),
    /// The loader could not start the reference from a set of inputs.
    #[error(transparent)]
    ReferenceDoesNotStart(#[from] InputError),
    #[error("{setting}, the reference fails. {why}")]
    ReferenceFails { setting: String, why: String },
    #[error("The reference breaks the assignment's own terms. {0}")]
    ReferenceIsRefused(Refusal),
    #[error(
        "The reference gives the same result on all its inputs, so an entry could just write that down. Name other inputs, or widen their ranges."
    )]
    ConstantResult,
    #[error("The `stdin` terms give more than the lab's limit of 64 KiB of input.")]
    StdinTooLong,
    #[error("The reference has no variable `{input}`.")]
    NoSuchInput { input: String },
    #[error("The range of `{input}` must lie within a cell's, from -32768 to 32767.")]
    RangeExceedsCell { input: String },
    #[error("The range of `{input}` does not fit `input_bytes: {width}`.")]
    RangeExceedsWidth { input: String, width: usize },
    #[error("`{input}` has {bytes} bytes, which `input_bytes: {width}` does not divide.")]
    WidthDoesNotDivide { input: String, bytes: usize, width: usize },
}

fn values(length: usize) -> String {
    if length == 1 { "one value".into() } else { format!("{length} values") }
}

fn margin(allowed: i16) -> String {
    if allowed == 0 { "no margin".into() } else { allowed.to_string() }
}

/// Says what the copies of a wrong result hold.
fn held(copies: &[i16]) -> String {
    match copies {
        [only] => format!("it is {only}"),
        _ => format!("most of its copies do not: they hold {copies:?}"),
    }
}

/// Cuts a block program's output to the first 12 values, for a message.
fn first_values(output: &[i16]) -> &[i16] {
    &output[..output.len().min(12)]
}

/// Shows an executable's output in a message: as text if it is plain ASCII, and otherwise as bytes.
fn quoted(output: &[u8]) -> String {
    match output {
        [] => "nothing".into(),
        _ if output.is_ascii() && text_of(output).is_some() => {
            format!("`{}`", excerpt(&output.escape_ascii().to_string()))
        }
        _ => format!("{} bytes that start {:02x?}", output.len(), &output[..output.len().min(16)]),
    }
}

into_input_error!(Refusal, AssignmentError);
