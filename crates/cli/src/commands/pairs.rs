//! The command that tries pairs of upsets, on either machine.

use serde_json::Value;
use upset_base::InputError;
use upset_base::fault_space::{MachineKind, Sample, SampleRunner};
use upset_base::number::{count, percent};
use upset_lab::{Scenario, report};

use super::Output;
use crate::table::rows;
use crate::threads::Threads;

pub fn pairs(
    scenario: &Scenario,
    machine: MachineKind,
    threads: &Threads,
) -> Result<Output, InputError> {
    let space = scenario.upset_space(machine)?;
    let plan = scenario.pair_plan(&*space);
    let mut sample = Sample::default();
    threads.spread(
        0..plan.runs,
        2000,
        || Ok(SampleRunner::new(scenario.upset_space(machine)?, plan)),
        &mut sample,
    )?;
    let json = report::pairs(&*space, &plan, &sample);
    let share = |found: &Value| {
        let [share, low, high] =
            ["share", "low", "high"].map(|key| percent(found[key].as_f64().unwrap_or(0.0)));
        if plan.is_exact { share } else { format!("{share} (95% interval: {low} to {high})") }
    };
    let text = format!(
        "{} {} pairs: {} fail, and {} fail though each upset is survived alone\n\n",
        if plan.is_exact { "All" } else { "A sample of" },
        count(plan.runs),
        share(&json["failures"]),
        share(&json["joint_failures"])
    ) + &rows(&json["worst"]);
    Ok(Output::new(json, text))
}
