//! Commands of the simulator.

use upset_core::simulator::{Recorder, Technique};
use upset_core::{InputError, Scenario, report};

use super::Output;
use crate::table::{notes, table};

pub fn run(scenario: &Scenario) -> Result<Output, InputError> {
    let (program, conditions) = scenario.simulation()?;
    let recording = Recorder::record(program.clone(), &conditions);
    let events = recording.events.iter();
    let events = events.map(|e| [e.step.to_string(), e.what.key().into(), e.narrate(&program)]);
    let profile = Technique::ALL.map(|t| [t.name().into(), recording.profile.count(t).to_string()]);
    let (json, verdict) = (report::run(&recording, &conditions), recording.verdict);
    let text =
        format!("{}: {} after {} steps\n\n", program.name, verdict.outcome.key(), verdict.steps)
            + &table(["Step", "Event", "What happened"], events)
            + &table(["Technique", "Detections"], profile)
            + &notes(&json);
    Ok(Output { json, text })
}
