//! A first draft of an assignment, worked out from any program.

use upset_base::InputError;
use upset_base::fault_space::MachineKind;
use upset_base::number::round;
use upset_lab::Scenario;
use upset_lab::assignment_script::{
    AssignmentFile, Brief, EntryKind, FlightTerms, InputRange, Limits, Terms,
};
use upset_lab::scenario::OpenProgram;
use upset_lab::scenario::keys::WorldKind;
use upset_processor as processor;
use upset_riscv::file::Symbol;
use upset_simulator::{Program, Variable};

use super::draft_stdin::suggested_lines;
use super::thresholds::{round_up, terms_of_built_in};

const TASK: &str =
    "Change this program so that fewer upsets defeat it. It must still do the same job.";

/// How many variables are tested for being inputs. Testing one costs a whole run.
const MAX_VARIABLES: usize = 40;

/// A limit that leaves room for a defence: a little over `factor` times what the reference uses,
/// rounded to two figures, and at most `most`.
fn limit_with_room(used: usize, factor: usize, most: u32) -> u32 {
    (round((used * factor + 40) as f64, 2) as u32).min(most)
}

/// Drafts an assignment whose reference is the program that a scenario's processor runs. The
/// processor scores it. Its limits leave room for a defence, and it has no thresholds yet.
///
/// # Errors
///
/// If the program cannot be loaded, or flies in a recorded world.
pub fn draft_from(scenario: &Scenario) -> Result<AssignmentFile, InputError> {
    let scenario = scenario.with_start(Vec::new())?;
    if scenario.world() == WorldKind::Recorded {
        let why = "An assignment can fly only in the antenna's world, and the open program flies in a recorded one.";
        return Err(InputError(why.into()));
    }
    let open = scenario.open_program();
    let mut draft: AssignmentFile = match open {
        OpenProgram::Blocks(_) => of_blocks(&*scenario.program()?, scenario.source()).into(),
        _ => of_executable(&*scenario.processor_program()?, open.elf()),
    };
    if let Some(text) = open.assembly() {
        draft.brief.reference = text.into();
    }
    draft.machine = MachineKind::Processor;
    if let OpenProgram::C { .. } | OpenProgram::Executable { .. } = open {
        draft.flags = scenario.lab_flags();
    }
    // The lab's own solution to this job must fit, so that its score can set the marks.
    if let Some(built_in) = terms_of_built_in(&draft) {
        let limits = &mut draft.brief.terms.limits;
        limits.steps = limits.steps.max(built_in.limits.steps);
        limits.ram_bytes = limits.ram_bytes.max(built_in.limits.ram_bytes);
        limits.cells = limits.cells.max(built_in.limits.cells);
        limits.statements = limits.statements.max(built_in.limits.statements);
    }
    Ok(draft)
}

/// Drafts an assignment whose reference is a block program.
pub fn of_blocks(program: &Program, source: &str) -> Brief {
    let layout = &program.layout;
    let results = |run: &Program| {
        let critical = layout.variables.iter().filter(|variable| variable.critical.is_some());
        let cells = critical.flat_map(|variable| &run.clean.cells[variable.cells.clone()]);
        cells.chain(run.outputs()).copied().collect::<Vec<i16>>()
    };
    // An input is a variable whose starting value changes the result, and does not break the run.
    let is_input = |variable: &&Variable| {
        let mut cells = layout.start.clone();
        cells[variable.cells.clone()].iter_mut().for_each(|cell| *cell = cell.wrapping_add(40));
        let run = program.started_from(cells);
        run.clean_failure().is_none() && results(&run) != results(program)
    };
    let range = |variable: &Variable| {
        let values = layout.start[variable.cells.clone()].iter().map(|value| i32::from(*value));
        let largest = values.clone().map(i32::abs).max().unwrap_or(0).max(500);
        let high = (round(2.0 * f64::from(largest), 1) as i32).min(i16::MAX.into());
        let low = if values.min() < Some(0) { -high } else { 0 };
        InputRange { name: variable.name.clone(), low, high }
    };
    let widest = program.widest_step().map_or(0, |(width, _)| width as u32);

    // A counter or a running total changes the result too, but it starts at 0 and the run moves it.
    let is_working = |variable: &&Variable| {
        let [start, end] =
            [&layout.start, &program.clean.cells].map(|cells| &cells[variable.cells.clone()]);
        start.iter().all(|value| *value == 0) && start != end
    };
    let candidates = layout.variables.iter().take(MAX_VARIABLES).filter(is_input);
    let (working, given): (Vec<_>, Vec<_>) = candidates.partition(is_working);
    let inputs = (if given.is_empty() { working } else { given }).into_iter().map(range).collect();
    let limits = Limits {
        steps: limit_with_room(program.clean.steps() as usize, 8, 70_000),
        cells: limit_with_room(layout.start.len(), 4, 4096),
        statements: limit_with_room(
            program.statements.len() * usize::from(layout.blocks),
            5,
            20_000,
        ),
        reads: widest.max(8),
        ..Terms::default().limits
    };
    Brief {
        title: format!("Harden {}", program.name),
        task: TASK.into(),
        terms: Terms { inputs, limits, ..Terms::default() },
        reference: source.into(),
        elf: None,
    }
}

/// Drafts an assignment whose reference is an ELF file, or assembly if `elf` is `None`.
pub fn of_executable(program: &processor::Program, elf: Option<&[u8]>) -> AssignmentFile {
    let executable = &program.executable;
    let (kind, title) = match (executable.flags, elf) {
        (Some(_), _) => (EntryKind::C, "Harden a program in C"),
        (None, Some(_)) => (EntryKind::Executable, "Harden a compiled program"),
        (None, None) => (EntryKind::Assembly, "Harden a program in assembly"),
    };
    let given = program.conditions();
    // An input is a variable whose starting value changes the output, and does not break the run.
    let is_input = |symbol: &&Symbol| {
        let mut changed = executable.clone();
        let Ok(bytes) = changed.variable_bytes(&symbol.name) else { return false };
        bytes.iter_mut().for_each(|byte| *byte = *byte % 100 + u8::from(*byte != 0));
        let run = processor::Program::load_under(changed, &given);
        run.is_ok_and(|run| run.clean_failure().is_none() && run.output() != program.output())
    };
    // Assembly and C may keep their messages among their variables, and a message is no input.
    let is_string = |symbol: &Symbol| {
        let mut copy = executable.clone();
        let bytes = copy.variable_bytes(&symbol.name);
        let is_text = |byte: &u8| byte.is_ascii_graphic() || byte.is_ascii_whitespace();
        executable.value_size(&symbol.name) == Some(1)
            && bytes.is_ok_and(|bytes| matches!(bytes, [text @ .., 0] if text.iter().all(is_text)))
    };
    let in_ram = |symbol: &&Symbol| program.ram_ranges().any(|ram| ram.contains(&symbol.address));
    let symbols: Vec<_> = executable
        .symbols
        .iter()
        .filter(in_ram)
        .filter(|symbol| !symbol.name.starts_with("__") && program.flight().is_none())
        .take(MAX_VARIABLES)
        .filter(|symbol| kind == EntryKind::Executable || !is_string(symbol))
        .filter(is_input)
        .collect();
    let inputs =
        symbols.iter().map(|symbol| InputRange { name: symbol.name.clone(), low: 1, high: 100 });
    let limits = Limits {
        steps: limit_with_room(
            if given.flight.is_some() { program.busiest_frame() } else { program.steps() } as usize,
            8,
            1_000_000,
        ),
        ram_bytes: limit_with_room(program.ram_bytes(), 4, 2_000_000),
        ..Terms::default().limits
    };
    let text =
        executable.joined_text.as_deref().or(executable.sources.first().map(|file| &*file.1));
    let mut file = AssignmentFile::from(Brief {
        title: title.into(),
        task: TASK.into(),
        terms: Terms { inputs: inputs.collect(), limits, ..Terms::default() },
        reference: text.unwrap_or_default().into(),
        elf: elf.map(Vec::from),
    });
    for line in suggested_lines(program) {
        // A line that looks like a draw by chance, and is none, is left for the author to give.
        _ = file.set("stdin", line.trim());
    }
    if let Some(flight) = program.flight() {
        file.flight = Some(FlightTerms::around(flight));
        file.brief.terms.weights.frame_steps = flight.frame_steps;
    }
    file.read_input_bytes();
    let mut copy = executable.clone();
    for input in &mut file.brief.terms.inputs {
        let width = file.input_bytes.get(&input.name).copied().flatten();
        let is_unsigned = executable.is_unsigned(&input.name);
        if let Some((width, bytes)) = width.zip(copy.variable_bytes(&input.name).ok()) {
            (input.low, input.high) = covering_range(bytes, width, is_unsigned);
        }
    }
    file
}

/// The range to suggest for an input that starts with some bytes. It is 1 to 100, which suits a
/// value of any size, widened to round numbers that take in all the starting values.
fn covering_range(bytes: &[u8], width: usize, is_unsigned: bool) -> (i32, i32) {
    let bits = 8 * width as u32;
    // A term cannot hold the upper half of an unsigned word, and the negative numbers stand for it.
    let limit = if is_unsigned && bits < 32 { 1_i64 << bits } else { 1 << (bits - 1) };
    let value = |bytes: &[u8]| {
        let raw = bytes.iter().rev().fold(0, |value, byte| value << 8 | i64::from(*byte));
        if raw >= limit { raw - (1 << bits) } else { raw }
    };
    let values = || bytes.chunks(width).map(value);
    let round = |size: i64| round_up(size as f64, 1) as i64;
    let low = values().fold(1, i64::min);
    let low = if low < 0 { -round(-low).min(limit) } else { low };
    (low as i32, round(values().fold(100, i64::max)).min(limit - 1) as i32)
}
