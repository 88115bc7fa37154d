//! The core behind `upset-core.mjs`; `static/module` has the typed functions around it.

use serde_json::json;
use upset_base::InputError;
use upset_base::fault_space::{Experiment, MachineKind, SampleRunner};
use upset_course::{
    Assignment, AssignmentFile, Compilation, Entries, Entry, Gradebook, Unpacked,
    built_in_assignment,
};
use upset_lab::scenario::keys::WORLD;
use upset_lab::scenario::{FileKind, Language, OpenProgram, Unchecked};
use upset_lab::{Scenario, report};
use upset_processor as processor;
use upset_riscv::sources;
use upset_simulator::Recorder;
use upset_simulator::campaign::Sampler;
use upset_simulator::scan::Scan;
use wasm_bindgen::prelude::*;

/// What [`call`] can be asked for, by its name in snake case.
#[derive(Clone, Copy, PartialEq, strum::EnumString)]
#[strum(serialize_all = "snake_case")]
enum Command {
    Detect,
    Optimize,
    Prism,
    Tables,
    Run,
    Scan,
    Campaign,
    Pairs,
    ProcessorPairs,
    ProcessorRun,
    ProcessorScan,
    ProcessorBuild,
    Link,
}

impl Command {
    /// The machine that the command runs a program on, if any.
    fn machine(self) -> Option<MachineKind> {
        match self {
            Self::Detect | Self::Optimize | Self::Prism | Self::Tables | Self::Link => None,
            Self::Run | Self::Scan | Self::Campaign | Self::Pairs => Some(MachineKind::Simulator),
            Self::ProcessorPairs
            | Self::ProcessorRun
            | Self::ProcessorScan
            | Self::ProcessorBuild => Some(MachineKind::Processor),
        }
    }
}

/// Runs a command on a scenario, given as JSON or as a link, or for the processor as assembly, and returns JSON.
/// `keys` and `values` take the place of the scenario's own. A scenario that `is_program` holds only a
/// program that the caller gave by itself.
#[wasm_bindgen]
pub fn call(
    command: &str,
    scenario: &str,
    is_program: bool,
    keys: Vec<String>,
    values: Vec<String>,
) -> Result<String, JsError> {
    let Ok(command) = command.parse::<Command>() else {
        return Err(JsError::new(&format!("There is no command `{command}`.")));
    };
    let is_assembly = command.machine() == Some(MachineKind::Processor)
        && FileKind::of(scenario) == Some(FileKind::Program)
        && Language::of(scenario) == Language::Assembly;
    let mut parts = match is_assembly {
        true => Unchecked::default().with_assembly(scenario),
        false => Unchecked::from_json_or_link(scenario)?,
    };
    let names_world = keys.iter().any(|key| key == WORLD.id);
    for (key, value) in keys.iter().zip(&values) {
        parts = match key == "readings" && !names_world {
            true => parts.with_readings(value)?,
            false => parts.with(key, value)?,
        };
    }
    let mut scenario = parts.check()?;
    let is_source = !matches!(scenario.open_program(), OpenProgram::Executable { .. });
    if (is_program || is_assembly) && is_source && !names_world && !scenario.is_set(&WORLD) {
        scenario = scenario.in_its_world()?;
    }
    Ok(answer(
        command,
        &if command == Command::Link { scenario } else { scenario.compiled_as_set()? },
    )?)
}

/// The joined text of a program's files.
#[wasm_bindgen]
pub fn joined(names: Vec<String>, texts: Vec<String>) -> Result<String, JsError> {
    let files: Vec<_> = names.iter().zip(&texts).map(|(name, text)| (&**name, &**text)).collect();
    sources::join(&files).map_err(|why| JsError::new(&format!("The files cannot be used: {why}")))
}

/// Gives an ELF file back, with debugging information cut from it if it is large, so that it fits in a
/// scenario.
#[wasm_bindgen]
pub fn slimmed(elf: Vec<u8>) -> Result<Vec<u8>, JsError> {
    Ok(upset_riscv::file::slimmed(&elf)?.unwrap_or(elf))
}

fn entries(
    assignment: &Assignment,
    names: &[String],
    lengths: &[u32],
    mut bytes: &[u8],
) -> Vec<Entries> {
    let files = names
        .iter()
        .zip(lengths)
        .map(|(name, length)| (name, bytes.split_off(..*length as usize).unwrap_or_default()));
    assignment.entries_in(&Vec::from_iter(files.map(|(name, file)| Unpacked::new(name, Ok(file)))))
}

fn assignment_file(assignment: &str) -> Result<AssignmentFile, InputError> {
    AssignmentFile::parse(built_in_assignment(assignment).unwrap_or(assignment))
}

/// For an assignment in C, its flags as JSON, with its reference if that has yet to be compiled.
#[wasm_bindgen]
pub fn c_terms(assignment: &str) -> Result<Option<String>, JsError> {
    let file = assignment_file(assignment)?;
    let reference = file.lacks_code().then_some(&file.brief.reference);
    Ok(file.flags.map(|flags| json!({ "flags": flags, "reference": reference }).to_string()))
}

/// The Markdown of an assignment, with what the compiler gave for its reference.
#[wasm_bindgen]
pub fn with_reference_code(assignment: &str, compiled: &str) -> Result<String, JsError> {
    let elf = serde_json::from_str::<Compilation>(compiled)?.reference_code()?;
    Ok(assignment_file(assignment)?.with_code(elf).to_string())
}

/// For an assignment in C, the texts that [`grade`] needs compiled.
#[wasm_bindgen]
pub fn c_texts(
    assignment: &str,
    names: Vec<String>,
    lengths: &[u32],
    bytes: &[u8],
) -> Result<Vec<String>, JsError> {
    let assignment = Assignment::parse(built_in_assignment(assignment).unwrap_or(assignment))?;
    let all = entries(&assignment, &names, lengths, bytes);
    Ok(all.iter().flat_map(Entries::iter).filter_map(Entry::c_text).collect())
}

/// Marks files, given as their names, their lengths and all their bytes in a row, and returns the marks and
/// Gradescope's results as JSON. `compiled` lists what the compiler gave for each of [`c_texts`].
#[wasm_bindgen]
pub fn grade(
    assignment: &str,
    names: Vec<String>,
    lengths: &[u32],
    bytes: &[u8],
    compiled: &str,
) -> Result<String, JsError> {
    let assignment = Assignment::parse(built_in_assignment(assignment).unwrap_or(assignment))?;
    let mut compiled = serde_json::from_str::<Vec<Compilation>>(compiled)?.into_iter();
    let mut mark = |entry: &Entry| match compiled
        .next()
        .map_or(Ok(entry.clone()), |code| code.entry_of(&entry.c_text().unwrap_or_default()))
    {
        Ok(code) => (code.clone(), assignment.mark(&code)),
        Err(error) => (entry.clone(), Err(error)),
    };
    let all = entries(&assignment, &names, lengths, bytes);
    let book = Gradebook::new(&assignment, all.iter().map(|entries| entries.best(&mut mark)));
    Ok(json!([book.to_json(), book.to_gradescope()]).to_string())
}

fn answer(command: Command, scenario: &Scenario) -> Result<String, InputError> {
    let json = match command {
        Command::Detect => report::detect(scenario),
        Command::Optimize => report::optimize(scenario),
        Command::Prism => report::prism(scenario),
        Command::Tables => report::tables(scenario),
        Command::Run => {
            let (program, conditions) = scenario.simulation()?;
            report::run(&Recorder::record(program, &conditions), &conditions)
        }
        Command::Scan => report::weighted_scan(
            &Scan::whole(scenario.program_to_scan()?)?,
            &scenario.spacecraft(),
            scenario.weights(),
        ),
        Command::Campaign => {
            let plan = scenario.campaign();
            report::campaign(&Sampler::new(scenario.program_to_scan()?, plan)?.sample(0..plan.runs))
        }
        Command::Pairs => pairs(scenario, MachineKind::Simulator)?,
        Command::ProcessorPairs => pairs(scenario, MachineKind::Processor)?,
        Command::ProcessorRun => report::processor_run(scenario)?,
        Command::ProcessorScan => report::processor_scan(
            &processor::scan::Scan::whole(scenario.processor_program()?)?,
            &scenario.spacecraft(),
        ),
        Command::ProcessorBuild => scenario.built_elf()?.into(),
        Command::Link => scenario.to_link().into(),
    };
    Ok(json.to_string())
}

fn pairs(scenario: &Scenario, machine: MachineKind) -> Result<serde_json::Value, InputError> {
    let space = scenario.upset_space(machine)?;
    let plan = scenario.pair_plan(&*space);
    let sample = SampleRunner::new(scenario.upset_space(machine)?, plan).run(0..plan.runs);
    Ok(report::pairs(&*space, &plan, &sample))
}
