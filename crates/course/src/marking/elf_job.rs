//! The job of an assignment in assembly, in C or for ELF files, and the check that an entry does
//! it.

use upset_base::InputError;
use upset_base::fault_space::MachineKind;
use upset_lab::assignment_script::{AssignmentFile, InputRange, Limits, StdinLine, Terms};
use upset_lab::scenario::StartingValues;
use upset_processor::{Conditions, MAX_INPUT_BYTES, Program};
use upset_riscv::file::Executable;
use upset_riscv::file::source::abridged;

use super::inputs;
use super::refusal::{AssignmentError, Refusal, require};
use super::scored_run::ScoredRun;

/// A run of the reference on one set of inputs, which every entry must match.
struct Trial {
    /// The inputs in words that can start a sentence.
    setting: String,
    start: Vec<StartingValues>,
    stdin: String,
    output: Vec<u8>,
}

/// What an executable must output on each set of inputs, and the limits that it must keep to.
pub struct ElfJob {
    limits: Limits,
    machine: MachineKind,
    /// A trial for the reference's own starting values, and then one for each seeded set.
    trials: Vec<Trial>,
}

/// Reads the values that an input starts from in the reference. Each value has `width` bytes.
fn starting_values(
    reference: &mut Executable,
    input: &InputRange,
    width: usize,
) -> Result<Vec<i32>, AssignmentError> {
    let name = &input.name;
    let bytes = reference.variable_bytes(name)?;
    require!(
        bytes.len() % width == 0,
        AssignmentError::WidthDoesNotDivide { input: name.clone(), bytes: bytes.len(), width }
    );
    let values = 1_i64 << (8 * width);
    require!(
        -values / 2 <= input.low.into() && i64::from(input.high) < values,
        AssignmentError::RangeExceedsWidth { input: name.clone(), width }
    );
    let signed = |bytes: &[u8]| {
        let value = bytes.iter().rev().fold(0, |value, byte| value << 8 | i32::from(*byte));
        value << (32 - 8 * width) >> (32 - 8 * width)
    };
    Ok(bytes.chunks(width).map(signed).collect())
}

/// Loads an executable with some starting values written into it, and runs it with no upset.
fn started(
    executable: &Executable,
    start: &[StartingValues],
    stdin: &str,
) -> Result<Program, InputError> {
    let mut executable = Executable { lines: Vec::new(), ..executable.clone() };
    for StartingValues { name, bytes, values, .. } in start {
        bytes.map_or(Ok(()), |bytes| executable.write_values(name, bytes, values))?;
    }
    Program::load_under(executable, &Conditions::reading(stdin))
}

/// Describes a set of inputs that has a text to read, in words that can start a sentence.
fn describe_with_stdin(terms: &Terms, set: &[Vec<i32>], stdin: &str) -> String {
    let text = format!("the input is `{}`", abridged(&stdin.trim_end().replace('\n', " ↵ "), 200));
    match terms.inputs.is_empty() {
        true => format!("When {text}"),
        false => format!("{} and {text}", inputs::describe(terms, set)),
    }
}

impl ElfJob {
    /// Runs the reference on every set of inputs, and records what it outputs.
    pub fn new(reference: &Executable, file: &AssignmentFile) -> Result<Self, AssignmentError> {
        let terms = &file.brief.terms;
        let mut copy = reference.clone();
        let own = terms.inputs.iter().map(|input| {
            starting_values(
                &mut copy,
                input,
                file.bytes_of(&input.name).unwrap_or(terms.input_bytes),
            )
        });
        // Each draw in `stdin` is seeded as one more input would be.
        let starting = [own.collect::<Result<Vec<_>, _>>()?, file.shown_draws()].concat();
        let mut with_draws = terms.clone();
        with_draws.inputs.extend(file.stdin_ranges().map(|(range, _)| range));
        let mut trials = Vec::new();
        for (mut setting, set) in inputs::every_set(&with_draws, file.machine, &starting) {
            let stdin = StdinLine::text_of(&file.stdin, &set[terms.inputs.len()..]);
            require!(stdin.len() <= MAX_INPUT_BYTES, AssignmentError::StdinTooLong);
            if !stdin.is_empty() {
                setting = describe_with_stdin(terms, &set, &stdin);
            }
            let start = terms.inputs.iter().zip(set).map(|(InputRange { name, .. }, values)| {
                StartingValues::new(name.clone(), file.bytes_of(name), values)
            });
            let start: Vec<StartingValues> = start.collect();
            let run = started(reference, &start, &stdin)?;
            if let Some(why) = run.clean_failure() {
                return Err(AssignmentError::ReferenceFails { setting, why });
            }
            trials.push(Trial { setting, start, stdin, output: run.output().into() });
        }
        inputs::require_variety(trials.iter().map(|trial| &trial.output))?;
        Ok(Self { limits: terms.limits, machine: file.machine, trials })
    }

    /// Checks that an entry does the job, and gives its runs that are to be scanned.
    pub fn admit(&self, entry: &Executable) -> Result<Vec<ScoredRun>, Refusal> {
        let runs =
            self.trials.iter().map(|trial| Ok((self.run_trial(entry, trial)?, &trial.start)));
        let runs = inputs::scored(self.machine, runs, |(run, _)| &run.clean.path)?.into_iter();
        Ok(runs.map(|(run, start)| ScoredRun::of_executable(run, start.clone())).collect())
    }

    /// Runs an entry on one trial's inputs, and checks the limits and the output.
    fn run_trial(
        &self,
        entry: &Executable,
        Trial { setting, start, stdin, output }: &Trial,
    ) -> Result<Program, Refusal> {
        let setting = || setting.clone();
        let run = started(entry, start, stdin)?;
        let limits = self.limits;
        require!(
            run.ram_bytes() <= limits.ram_bytes as usize,
            Refusal::TooMuchRam { used: run.ram_bytes(), limit: limits.ram_bytes }
        );
        if let Some(why) = run.clean_failure() {
            return Err(Refusal::RunFails { setting: setting(), why });
        }
        require!(run.clean.first_trap.is_none(), Refusal::TrapHandlerRuns { setting: setting() });
        require!(
            run.steps() <= limits.steps,
            Refusal::TooManySteps { setting: setting(), limit: limits.steps }
        );
        require!(
            run.output() == output,
            Refusal::WrongBytesOutput {
                setting: setting(),
                expected: output.clone(),
                found: run.output().into()
            }
        );
        Ok(run)
    }
}
