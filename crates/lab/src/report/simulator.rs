//! Results of the simulator.

use serde_json::{Value, json};
use upset_base::fault_space::{Counts, Outcome};
use upset_simulator::{
    Conditions, Event, Happening, Profile, Program, Recording, Stop, Surrender, Tally, Technique,
    Upset,
};

use crate::scenario::ListedUpset;

/// One control loop: its outcome, events and recovery profile.
pub fn run(recording: &Recording, conditions: &Conditions) -> Value {
    let program = &*recording.program;
    let verdict = recording.verdict;
    let events: Value = recording.events.iter().map(|event| describe(event, program)).collect();
    let late = conditions.upsets.iter().filter(|upset| upset.step >= verdict.steps);
    let mut notes: Vec<String> = late
        .map(|upset| format!("The upset at step {} never struck: the run had ended.", upset.step))
        .collect();
    notes.extend(program.clean_failure());
    notes.extend(warnings(program));
    if recording.abridged {
        notes.push("The run was so eventful that its later events are left out.".into());
    }
    json!({
        "program": program.name,
        "outcome": verdict.outcome.key(),
        "gave_up_by": if let Stop::GaveUp(how) = verdict.stop { Some(how.key()) } else { None },
        "steps": verdict.steps,
        "clean_steps": program.clean_steps(),
        "outputs": recording.outputs_until(verdict.steps).collect::<Value>(),
        "recovery_profile": profile(&recording.profile),
        "events": events,
        "notes": notes,
    })
}

/// The totals over a series of control loops.
pub fn loops(tally: &Tally, program: &Program) -> Value {
    json!({
        "program": program.name,
        "loops": tally.loops,
        "upsets": tally.upsets,
        "outcomes": counts(&tally.outcomes),
        "gave_up_by": Surrender::ALL.iter().map(|how| (how.key(), tally.gave_up(*how))).collect::<Value>(),
        "coverage": tally.coverage().map(|estimate| estimate.value),
        "time_overhead": tally.time_overhead(program),
        "recovery_profile": profile(&tally.profile),
    })
}

pub(super) fn warnings(program: &Program) -> Vec<String> {
    program.warnings.iter().map(|warning| format!("Warning for {warning}")).collect()
}

pub(super) fn counts(counts: &Counts) -> Value {
    Outcome::ALL.iter().map(|outcome| (outcome.key(), counts.of(*outcome))).collect()
}

fn profile(profile: &Profile) -> Value {
    Technique::ALL.iter().map(|technique| (technique.key(), profile.count(*technique))).collect()
}

fn describe(event: &Event, program: &Program) -> Value {
    let name = |cell: usize| program.layout.name_of(cell);
    let mut entry = match event.what {
        Happening::Injection { strike, before, after } => {
            let listed = ListedUpset::naming(Upset { step: event.step, strike }, &program.layout);
            let mut entry = listed.map_or(json!({}), |listed| listed.to_json());
            if strike.cell().is_some() {
                entry["before"] = json!(before);
                entry["after"] = json!(after);
            }
            entry
        }
        Happening::Spread { from, cell, value } => {
            json!({ "from": from.map(name), "cell": name(cell), "value": value })
        }
        Happening::Detection { technique, check, latency, .. } => {
            json!({ "technique": technique.key(), "check": check, "latency": latency })
        }
        Happening::Recovery { to, .. } => json!({ "to": [to.block, to.line] }),
        Happening::Repair { cell, value, .. } => json!({ "cell": name(cell), "value": value }),
        Happening::End { verdict, .. } => json!({ "outcome": verdict.outcome.key() }),
    };
    entry["kind"] = json!(event.what.key());
    entry["step"] = json!(event.step);
    entry["at"] = json!([event.at.block, event.at.line]);
    entry["upset"] = json!(event.upset);
    entry["text"] = json!(event.narrate(program));
    entry
}
