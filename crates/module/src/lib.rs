//! The core behind `upset-core.mjs`; `static/module` has the typed functions around it.

use upset_core::course::{Assignment, Gradebook, built_in_assignment};
use upset_core::fault_space::{Experiment, SampleRunner};
use upset_core::scenario::{FileKind, Language, MachineKind, Unchecked};
use upset_core::simulator::Recorder;
use upset_core::simulator::campaign::Sampler;
use upset_core::simulator::scan::Scan;
use upset_core::{InputError, Scenario, processor, report};
use wasm_bindgen::prelude::*;

/// Runs a command on a scenario, given as JSON or as a link, or for the processor as assembly, and returns JSON.
#[wasm_bindgen]
pub fn call(command: &str, scenario: &str) -> Result<String, JsError> {
    let is_assembly = command.starts_with("processor_")
        && FileKind::of(scenario) == Some(FileKind::Program)
        && Language::of(scenario) == Language::Assembly;
    let scenario = match is_assembly {
        true => Unchecked::default().with_assembly(scenario).check(),
        false => Scenario::from_json_or_link(scenario),
    };
    Ok(answer(command, &scenario?)?)
}

/// An ELF file that is small enough for a scenario.
#[wasm_bindgen]
pub fn slimmed(elf: Vec<u8>) -> Result<Vec<u8>, JsError> {
    Ok(processor::slimmed(&elf)?.unwrap_or(elf))
}

/// Marks files, given as their names, their lengths and all their bytes in a row, and returns JSON.
#[wasm_bindgen]
pub fn grade(
    assignment: &str,
    names: Vec<String>,
    lengths: &[u32],
    mut bytes: &[u8],
) -> Result<String, JsError> {
    let assignment = Assignment::parse(built_in_assignment(assignment).unwrap_or(assignment))?;
    let mut marked = Vec::new();
    for (name, length) in names.iter().zip(lengths) {
        let file = bytes.split_off(..*length as usize).unwrap_or_default();
        for submission in assignment.submissions(name, Ok(file)) {
            let result = submission.entry.clone().and_then(|entry| assignment.mark(&entry));
            marked.push((submission, result));
        }
    }
    Ok(Gradebook::new(&assignment, marked).to_json().to_string())
}

fn answer(command: &str, scenario: &Scenario) -> Result<String, InputError> {
    let json = match command {
        "detect" => report::detect(scenario),
        "optimize" => report::optimize(scenario),
        "prism" => report::prism(scenario),
        "tables" => report::tables(scenario),
        "run" => {
            let (program, conditions) = scenario.simulation()?;
            report::run(&Recorder::record(program, &conditions), &conditions)
        }
        "scan" => report::weighted_scan(
            &Scan::whole(scenario.program_to_scan()?)?,
            &scenario.spacecraft(),
            scenario.weights(),
        ),
        "campaign" => {
            let plan = scenario.campaign();
            report::campaign(&Sampler::new(scenario.program_to_scan()?, plan)?.sample(0..plan.runs))
        }
        "pairs" | "processor_pairs" => {
            let machine =
                if command == "pairs" { MachineKind::Simulator } else { MachineKind::Processor };
            let space = scenario.upset_space(machine)?;
            let plan = scenario.pair_plan(&*space);
            report::pairs(
                &*space,
                &plan,
                &SampleRunner::new(scenario.upset_space(machine)?, plan).run(0..plan.runs),
            )
        }
        "processor_run" => report::processor_run(scenario)?,
        "processor_scan" => report::processor_scan(
            &processor::scan::Scan::whole(scenario.processor_program()?)?,
            &scenario.spacecraft(),
        ),
        "processor_build" => scenario.built_elf()?.into(),
        "link" => scenario.to_link().into(),
        _ => return Err(InputError(format!("There is no command `{command}`."))),
    };
    Ok(json.to_string())
}
