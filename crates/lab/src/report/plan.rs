//! The planner's result.

use serde_json::{Value, json};
use upset_base::InputError;
use upset_base::number::percent;
use upset_riscv::sources::split;

use crate::planner::{Budget, Goal, Planner, Point};
use crate::scenario::Choice;

/// A finished plan. `sole_name` is the name of a program's file, if it has only one.
///
/// # Errors
///
/// If the plain program could not be measured, or is itself over the budget.
pub fn plan(planner: &Planner, goal: &Goal, sole_name: &str) -> Result<Value, InputError> {
    let Some(plain) = planner.points().first() else {
        return Err(planner
            .refusal()
            .map_or(InputError("Nothing has been tried.".into()), |it| it.0.clone()));
    };
    let best = planner.best(goal).ok_or_else(|| {
        let share = percent(goal.cost(&plain.measured, &plain.measured));
        InputError(format!(
            "Even with no hardening, the work takes {share} of a frame, which is over the budget."
        ))
    })?;
    let entry = |Point { design, measured }: &Point| {
        let ([protected, opted_out], aimed) = (planner.names_in(*design), measured.aimed(goal.aim));
        json!({
            "steps": measured.steps, "cost": goal.cost(measured, &plain.measured),
            "failures": measured.failures.value.round() as u64, "silent": measured.silent.value.round() as u64,
            "exact": measured.is_exact, "low": aimed.low.floor() as u64, "high": aimed.high.ceil() as u64,
            "harden": design.hardening.key(), "protected": protected, "opted_out": opted_out,
        })
    };
    let (mut report, (text, _)) = (entry(best), planner.source_of(best.design));
    report["files"] = split(&text, sole_name).iter().map(|file| (file.name, file.text)).collect();
    report[if matches!(goal.budget, Budget::Steps(_)) { "budget" } else { "frame_budget" }] =
        goal.limit().into();
    report["aim"] = goal.aim.word().into();
    report["plain"] = entry(plain);
    report["frontier"] = planner.frontier(goal).into_iter().map(entry).collect();
    report["tried"] = planner.points().len().into();
    let refusal = planner
        .refusal()
        .map(|(why, count)| format!("{count} of the designs could not be used. {why}"));
    report["notes"] = refusal.into_iter().collect();
    Ok(report)
}
