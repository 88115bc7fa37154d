//! The job of an assignment in assembly, in C or for ELF files, and the check that an entry does
//! it.

use upset_base::InputError;
use upset_base::fault_space::MachineKind;
use upset_lab::assignment_script::{AssignmentFile, InputRange, Limits, StdinLine, Terms};
use upset_lab::scenario::StartingValues;
use upset_processor::{Conditions, Flight, MAX_INPUT_BYTES, Program, World};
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
    given: Conditions,
    /// What the run outputs. A flight's output is not judged.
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
    given: &Conditions,
) -> Result<Program, InputError> {
    let mut executable = Executable { lines: Vec::new(), ..executable.clone() };
    for StartingValues { name, bytes, values, .. } in start {
        bytes.map_or(Ok(()), |bytes| executable.write_values(name, bytes, values))?;
    }
    Program::load_under(executable, given)
}

/// Describes a set of inputs in words that can start a sentence. `of_variables` is what it would be
/// called if it had only starting values.
fn describe(terms: &Terms, set: &[Vec<i32>], given: &Conditions, of_variables: String) -> String {
    let stdin = String::from_utf8_lossy(&given.input);
    let text = (!stdin.is_empty()).then(|| {
        format!("the input is `{}`", abridged(&stdin.trim_end().replace('\n', " ↵ "), 200))
    });
    let friction = given.flight.iter().filter_map(|flight| match flight.world {
        World::Antenna { friction } => Some(format!("the friction is {friction}")),
        World::Recorded { .. } => None,
    });
    match Vec::from_iter(text.into_iter().chain(friction)).join(" and ") {
        more if more.is_empty() => of_variables,
        more if terms.inputs.is_empty() => format!("When {more}"),
        more => format!("{} and {more}", inputs::describe(terms, set)),
    }
}

/// The flight of a set of inputs, whose last two are its draws, if entries fly.
fn flight_of(file: &AssignmentFile, set: &[Vec<i32>]) -> Option<Flight> {
    let (terms, [friction, first]) = file.flight.as_ref().zip(set.last_chunk())?;
    Some(terms.flight([friction[0], first[0]], file.brief.terms.weights.frame_steps))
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
        // Each draw in `stdin`, and then each of a flight's, is seeded as one more input would be.
        let mut starting = [own.collect::<Result<Vec<_>, _>>()?, file.shown_draws()].concat();
        let mut with_draws = terms.clone();
        with_draws.inputs.extend(file.stdin_ranges().map(|(range, _)| range));
        if let Some(flight) = &file.flight {
            starting.extend(flight.shown_draws().map(|value| vec![value]));
            with_draws.inputs.extend(flight.ranges());
        }
        let mut trials = Vec::new();
        for (setting, set) in inputs::every_set(&with_draws, file.machine, &starting) {
            let stdin = StdinLine::text_of(&file.stdin, &set[terms.inputs.len()..]);
            require!(stdin.len() <= MAX_INPUT_BYTES, AssignmentError::StdinTooLong);
            let given = Conditions { flight: flight_of(file, &set), ..Conditions::reading(&stdin) };
            let setting = describe(terms, &set, &given, setting);
            let start = terms.inputs.iter().zip(set).map(|(InputRange { name, .. }, values)| {
                StartingValues::new(name.clone(), file.bytes_of(name), values)
            });
            let start: Vec<StartingValues> = start.collect();
            let run = started(reference, &start, &given)?;
            if let Some(why) = run.clean_failure() {
                return Err(AssignmentError::ReferenceFails { setting, why });
            }
            trials.push(Trial { setting, start, given, output: run.output().into() });
        }
        if file.flight.is_none() {
            inputs::require_variety(trials.iter().map(|trial| &trial.output))?;
        }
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
        Trial { setting, start, given, output }: &Trial,
    ) -> Result<Program, Refusal> {
        let setting = || setting.clone();
        let run = started(entry, start, given)?;
        let limits = self.limits;
        require!(
            run.ram_bytes() <= limits.ram_bytes as usize,
            Refusal::TooMuchRam { used: run.ram_bytes(), limit: limits.ram_bytes }
        );
        if let Some(why) = run.clean_failure() {
            return Err(Refusal::RunFails { setting: setting(), why });
        }
        require!(run.clean.first_trap.is_none(), Refusal::TrapHandlerRuns { setting: setting() });
        if given.flight.is_some() {
            require!(
                run.busiest_frame() <= limits.steps,
                Refusal::FrameTooBusy { setting: setting(), limit: limits.steps }
            );
            return Ok(run);
        }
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
