//! An estimate of the processor's scan, and a forecast of the exact one's time.

use std::time::Instant;

use upset_base::InputError;
use upset_base::fault_space::Experiment;
use upset_base::number::{count, duration, pretty};
use upset_lab::bridge::harm_rate::harms_per_failure;
use upset_lab::scenario::keys::{SEED, SEU_RATE};
use upset_lab::{Scenario, report};
use upset_processor::scan::Sampler;

use super::Output;
use crate::table::{notes, table};
use crate::threads::Threads;

const FORECAST_RUNS: u64 = 65;
const LONG_SECONDS: f64 = 10.0;

/// An even sample whose failures are rare, and fewer than this, gets a note that points to `--precision`.
const FEW_FAILURES: u64 = 100;

/// How far an estimate goes.
#[derive(Clone, Copy)]
pub enum Extent {
    /// It is an even sample of so many runs.
    Runs(u64),
    /// It is a stratified sample, which grows until its interval is within so many percent.
    Percent(u8),
}

pub fn estimate(
    scenario: &Scenario,
    extent: Extent,
    threads: &Threads,
) -> Result<Output, InputError> {
    let program = scenario.processor_program()?;
    let estimate = match extent {
        Extent::Runs(runs) => {
            let sample = threads.sample(&program, runs, scenario.value(&SEED))?;
            if sample.has_rare_failures() && sample.counts().failures() < FEW_FAILURES {
                eprintln!(
                    "upset-lab: Few of these runs fail, so the interval is wide. `--precision 20` is quicker where failures are rare."
                );
            }
            sample.estimate()
        }
        Extent::Percent(percent) => {
            threads.estimate_within(&program, f64::from(percent) / 100.0, scenario.value(&SEED))?
        }
    };
    let mut json = report::processor_estimate(&program, &estimate);
    let mut in_days = String::new();
    if let Some(each) = harms_per_failure(&program, scenario.value(&SEU_RATE)) {
        let failures = estimate.failures;
        let rates = [failures.value, failures.low, failures.high].map(|count| count * each);
        json["harms_per_day"] =
            serde_json::json!({ "estimate": rates[0], "low": rates[1], "high": rates[2] });
        let [rate, low, high] = rates.map(|rate| pretty(rate, 3));
        in_days = format!("That is about {rate} harms a day, or {low} to {high}\n");
    }
    let number = |value: &serde_json::Value| count(value.as_u64().unwrap_or_default());
    let listed = |name, key: &str| {
        let rows = json[key].as_object().into_iter().flatten().take(10);
        table(
            [name, "Failures", "From", "To"],
            rows.map(|(name, one)| {
                [name.clone(), number(&one["estimate"]), number(&one["low"]), number(&one["high"])]
            }),
        )
    };
    let [failures, low, high, runs, read] =
        ["failures", "low", "high", "runs", "upsets_read"].map(|key| number(&json[key]));
    let text = format!(
        "About {failures} failures, and {low} to {high} with 95% confidence; from {runs} runs, for the {read} upsets that are read\n{in_days}\n"
    ) + &listed("Outcome", "outcomes")
        + &listed("Function", "failures_by_function")
        + &listed("Variable", "failures_by_variable")
        + &listed("Register", "failures_by_register")
        + &notes(&json);
    Ok(Output::new(json, text))
}

/// Says on standard error how long the exact scan will take, if that is long.
pub fn forecast(scenario: &Scenario, threads: &Threads) -> Result<(), InputError> {
    let program = scenario.processor_program()?;
    if Sampler::is_long(&program) {
        let mut sampler = Sampler::new(program, 0)?;
        let start = Instant::now();
        let cost = sampler.run(0..FORECAST_RUNS).exact_cost().unwrap_or_default();
        let seconds = cost * start.elapsed().as_secs_f64() / threads.at_once() as f64;
        if seconds > LONG_SECONDS {
            eprintln!(
                "upset-lab: The exact scan may take {}. `--precision 20` gives an estimate, usually much sooner.",
                duration(seconds)
            );
        }
    }
    Ok(())
}
