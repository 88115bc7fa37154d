//! What a sample says of a scan, while that is still running.

use upset_base::number::{count, duration, exact, percent, pretty, round};
use upset_base::statistics::Estimate;
use upset_lab::bridge::harm_rate::harms_per_failure;
use upset_lab::scenario::keys::SEU_RATE;
use upset_processor::scan::{Sample, ScanEstimate};
use yew::prelude::*;

use super::open_scan::{OpenScan, use_open_scan};
use crate::browser::use_elapsed;
use crate::experiments::{Sampling, estimate_of, stratified_estimate_of};
use crate::same::Same;
use crate::store::use_store;
use crate::views::any_scan::AnyScan;
use crate::widgets::prose;
use crate::work::{Work, use_workers, worker_count};

/// A scan that has done this share of its work by the time that an estimate is due needs none.
const PROGRESS_WITHOUT_ESTIMATE: f64 = 0.45;
/// How long a scan runs before an estimate starts. An estimate slows the exact scan, so it waits
/// for as long as it can and still come within two seconds.
const MILLISECONDS_BEFORE_ESTIMATE: u32 = 850;
const LEAST_RUNS: u64 = 20;
/// After so many runs, an even sample shows whether failures are rare.
const RUNS_TO_JUDGE: u64 = 400;
/// Failures are rare if fewer than one run in so many fails. A stratified sample then takes over.
const RARE: u64 = 20;
/// A stratified sample stops once its interval is within this share of its value, so that the exact scan has all the workers.
const NARROW_ENOUGH: f64 = 0.1;
const MAX_RANKED: usize = 3;

/// How far an unfinished scan of the open program has come, and an estimate of its failures.
#[component]
pub fn EarlyEstimate() -> Html {
    let open = use_open_scan().begun().filter(|open| open.scan.work().is_unfinished()).cloned();
    let work = open.as_ref().map(|open| open.scan.work());
    let seu_rate = use_store().value(&SEU_RATE);
    let per_failure = open.as_ref().and_then(|open| match &open.scan {
        AnyScan::Processor(work) => harms_per_failure(&work.results.borrow().program, seu_rate),
        AnyScan::Simulator(_) => None,
    });
    let is_late = use_elapsed(work.clone().map(Same), MILLISECONDS_BEFORE_ESTIMATE);
    let is_long = work.as_ref().is_some_and(|work| work.is_low_priority.get());
    // An estimate that cannot start is left out. The scan that it is for shows the cause.
    let samples = use_memo((work.clone().map(Same), is_long || is_late), |(_, is_due)| {
        let is_worthwhile = |open: &OpenScan| {
            *is_due && (is_long || open.scan.work().progress() < PROGRESS_WITHOUT_ESTIMATE)
        };
        match open.clone().filter(is_worthwhile) {
            None => (None, None),
            Some(OpenScan { program, scan: AnyScan::Processor(_) }) => {
                (None, estimate_of(&program).ok())
            }
            Some(OpenScan { program, .. }) => (Sampling::of_estimate(&program).ok(), None),
        }
    });
    let are_rare = samples.1.as_ref().is_some_and(|even| {
        let counts = even.results.borrow().counts();
        counts.total() >= RUNS_TO_JUDGE && RARE * counts.failures() < counts.total()
    });
    let stratified = use_memo((work.clone().map(Same), are_rare), |(_, are_rare)| {
        stratified_estimate_of(&open.filter(|_| *are_rare)?.program).ok()
    });
    let stratified_estimate =
        stratified.as_ref().as_ref().and_then(|work| work.results.borrow().latest());
    let is_narrow =
        stratified_estimate.as_ref().is_some_and(|it| it.failures.is_within(NARROW_ENOUGH));
    let sample = match (&*samples, &*stratified) {
        _ if is_narrow => None,
        (_, Some(stratified)) => Some(stratified.erased()),
        ((Some(sampling), _), _) => Some(sampling.work.erased()),
        ((_, even), _) => even.as_ref().map(Work::erased),
    };
    // An estimate runs only while its scan does, so that none starts after Cancel.
    let is_running = work.as_ref().is_some_and(|work| work.is_pending());
    use_workers(sample.filter(|sample| is_running || sample.is_cancelled.get()));
    let estimate = match &*samples {
        (Some(Sampling { plan, work, .. }), _) if work.is_complete() => {
            let sample = work.results.borrow();
            let share = plan.share(sample.counts.failures(), &sample);
            share.map(|share| in_words(share, plan.population(), html! {})).unwrap_or_default()
        }
        (_, Some(work)) => of_processor(work, stratified_estimate, per_failure),
        _ => html! {},
    };
    html! {
        if let Some(work) = work.filter(|_| is_late || is_long || !is_running) {
            <p class="caveat">{ format!("The scan is {}, so its counts and rankings are partial. They cover only a part of the run.", work.progress_in_words()) }</p>
            { estimate }
        }
    }
}

/// An estimate in words. `unit` turns its values into numbers of failures.
fn in_words(estimate: Estimate, unit: f64, details: Html) -> Html {
    let [value, low, high] = [estimate.value, estimate.low, estimate.high].map(|part| part * unit);
    let rough = |failures: f64| count(round(failures, 3) as u64);
    let words = match value > 0.0 {
        true => format!(
            "about {} failures in all ({} to {}, with 95% confidence). ",
            rough(value),
            rough(low),
            rough(high)
        ),
        false => format!(
            "no run has failed yet, so there are at most {} failures, with 95% confidence. ",
            rough(high)
        ),
    };
    html! {
        <p class="estimate" data-low={exact(low)} data-high={exact(high)}>
            <b>{ "Estimate: " }</b>
            { words }{ details }
        </p>
    }
}

/// The processor's estimate: the stratified one if there is one yet, or else the even sample's. For a
/// flight, `per_failure` is the harms per day that one failure stands for.
fn of_processor(
    work: &Work<Sample>,
    stratified: Option<ScanEstimate>,
    per_failure: Option<f64>,
) -> Html {
    let sample = work.results.borrow();
    let ScanEstimate { runs, failures, rankings, .. } =
        stratified.unwrap_or_else(|| sample.estimate());
    if runs < LEAST_RUNS {
        return html! {};
    }
    let forecast = sample.exact_cost().map(|cost| {
        let seconds = cost * work.milliseconds.get() / 1000.0 / worker_count() as f64;
        format!(" The exact count may take {}.", duration(seconds))
    });
    let ranked = |(all, kind): (Vec<(String, Estimate)>, &str)| {
        let share = |(name, own): &(String, Estimate)| {
            format!("`{name}` {}", percent(round(own.value / failures.value, 2)))
        };
        let first: Vec<_> = all.iter().take(MAX_RANKED).map(share).collect();
        html! { if !first.is_empty() { <small>{ prose(&format!("By {kind}: {}", first.join(", "))) }</small> } }
    };
    let days = per_failure.filter(|_| failures.value > 0.0).map(|each| {
        format!(
            "The mean time to harm is then about {} days. ",
            pretty((failures.value * each).recip(), 2)
        )
    });
    let details = html! {
        <>
            { days }
            { format!("That is from {} runs.{}", count(runs), forecast.unwrap_or_default()) }
            { for rankings.into_iter().zip(["function", "variable", "register"]).map(ranked) }
        </>
    };
    in_words(failures, 1.0, details)
}
