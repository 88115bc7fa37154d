//! Commands of the simulator.

use upset_base::InputError;
use upset_lab::{Scenario, report};
use upset_simulator::{Loops, Recorder, Technique};

use super::Output;
use crate::input::Input;
use crate::table::{notes, records, table};
use crate::used_keys::UsedKeys;

#[derive(clap::Args)]
pub struct Run {
    #[command(flatten)]
    input: Input,
    /// Run this many control loops under the random upsets, and print their totals.
    #[arg(long, value_name = "N")]
    loops: Option<u32>,
}

impl Run {
    pub fn run(&self) -> Result<Output, InputError> {
        let scenario = self.input.read(UsedKeys::Run)?;
        self.loops.map_or_else(|| one_loop(&scenario), |count| many_loops(&scenario, count))
    }
}

fn many_loops(scenario: &Scenario, count: u32) -> Result<Output, InputError> {
    if !scenario.has_random_upsets() {
        return Err(InputError(
            "`--loops` needs random upsets: add `--set random.period=400`.".into(),
        ));
    }
    let (program, conditions) = scenario.simulation()?;
    let mut loops = Loops::new(program.clone(), &conditions);
    (0..count).for_each(|_| loops.run_next());
    let json = report::loops(&loops.tally, &program);
    let mut totals = json.clone();
    let parts = ["outcomes", "gave_up_by", "recovery_profile"];
    let parts = parts.map(|key| {
        totals.as_object_mut().and_then(|all| all.shift_remove(key)).unwrap_or_default()
    });
    let text = [totals].into_iter().chain(parts).map(|part| records(&[part], false)).collect();
    Ok(Output::new(json, text))
}

fn one_loop(scenario: &Scenario) -> Result<Output, InputError> {
    let (program, conditions) = scenario.simulation()?;
    let recording = Recorder::record(program.clone(), &conditions);
    let events = recording.events.iter();
    let events = events.map(|e| [e.step.to_string(), e.what.key().into(), e.narrate(&program)]);
    let profile = Technique::ALL.map(|t| [t.name().into(), recording.profile.count(t).to_string()]);
    let json = report::run(&recording, &conditions);
    let verdict = recording.verdict;
    let text =
        format!("{}: {} after {} steps\n\n", program.name, verdict.outcome.key(), verdict.steps)
            + &table(["Step", "Event", "What happened"], events)
            + &table(["Technique", "Detections"], profile)
            + &notes(&json);
    Ok(Output::new(json, text))
}

pub fn exhibits(scenario: &Scenario) -> Output {
    let json = report::exhibits(scenario);
    let section = |(name, results): (&String, &serde_json::Value)| {
        format!("{name}\n{}", records(std::slice::from_ref(results), false))
    };
    let text = json.as_object().into_iter().flatten().map(section).collect();
    Output::new(json, text)
}
