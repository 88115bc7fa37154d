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

/// Reads the value of `--precision`. Beyond 25, stopping at the first narrow interval would bias the estimate too much.
pub fn percent(text: &str) -> Result<u8, &'static str> {
    let percent = text.strip_suffix('%').unwrap_or(text).parse().ok();
    percent
        .filter(|percent| (1..=25).contains(percent))
        .ok_or("give a whole percentage from 1 to 25, such as 20")
}

pub fn estimate(
    scenario: &Scenario,
    extent: Extent,
    threads: &Threads,
) -> Result<Output, InputError> {
    let program = scenario.processor_program()?;
    let mut hint = None;
    let estimate = match extent {
        Extent::Runs(runs) => {
            let sample = threads.sample(&program, runs, scenario.value(&SEED))?;
            if sample.has_rare_failures() && sample.counts().failures() < FEW_FAILURES {
                hint = Some(
                    "Few of these runs fail, so the interval is wide. `--precision 20` is quicker where failures are rare.",
                );
            }
            sample.estimate()
        }
        Extent::Percent(percent) => {
            threads.estimate_within(&program, f64::from(percent) / 100.0, scenario.value(&SEED))?
        }
    };
    let mut json = report::processor_estimate(&program, &estimate);
    if let (Some(hint), Some(notes)) = (hint, json["notes"].as_array_mut()) {
        notes.push(hint.into());
    }
    let is_exact = estimate.failures.low == estimate.failures.high;
    let mut in_days = String::new();
    if let Some(each) = harms_per_failure(&program, scenario.value(&SEU_RATE)) {
        let failures = estimate.failures;
        let rates = [failures.value, failures.low, failures.high].map(|count| count * each);
        json["harms_per_day"] =
            serde_json::json!({ "estimate": rates[0], "low": rates[1], "high": rates[2] });
        let [rate, low, high] = rates.map(|rate| pretty(rate, 3));
        let range = if is_exact { String::new() } else { format!(", or {low} to {high}") };
        in_days = format!("That is about {rate} harms a day{range}\n");
    }
    let number = |value: &serde_json::Value| count(value.as_u64().unwrap_or_default());
    let listed = |name, key: &str| {
        let Some(all) = json[key].as_object().filter(|all| !all.is_empty()) else {
            return String::new();
        };
        let row = |(name, one): (&String, &serde_json::Value)| {
            [name.clone(), number(&one["estimate"]), number(&one["low"]), number(&one["high"])]
        };
        table([name, "Failures", "From", "To"], all.iter().take(10).map(row))
    };
    let [failures, low, high, runs] =
        ["failures", "low", "high", "runs"].map(|key| number(&json[key]));
    let (headline, caveat) = if is_exact {
        (format!("Exactly {failures} failures, since every run that could fail was made"), "")
    } else if estimate.failures.value == 0.0 {
        (format!("No run failed, so there are at most {high} failures, with 95% confidence"), "")
    } else {
        (
            format!("About {failures} failures, and {low} to {high} with 95% confidence"),
            "A place that is not listed may have failures that the sample missed.\n",
        )
    };
    let text = format!("{headline}. Runs made: {runs}\n{in_days}\n")
        + &listed("Outcome", "outcomes")
        + &listed("Function", "failures_by_function")
        + &listed("Variable", "failures_by_variable")
        + &listed("Register", "failures_by_register")
        + caveat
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
