//! What a sample says of a scan, while that is still running.

use std::cell::{Cell, OnceCell};
use std::rc::Rc;

use upset_base::InputError;
use upset_base::number::{count, duration, exact, percent, pretty, round};
use upset_base::statistics::Estimate;
use upset_lab::Scenario;
use upset_lab::bridge::harm_rate::harms_per_failure;
use upset_lab::scenario::keys::SEU_RATE;
use upset_processor::scan::{Sample, ScanEstimate, StratifiedSample, StratifiedSampler};
use yew::prelude::*;

use super::open_scan::{OpenScan, use_open_scan};
use crate::browser::use_elapsed;
use crate::experiments::{Sampling, estimate_of, stratified_estimate_of};
use crate::same::Same;
use crate::store::use_store;
use crate::views::any_scan::AnyScan;
use crate::widgets::prose;
use crate::work::{AnyWork, Work, use_workers, worker_count};

/// A scan that is forecast to end within this time needs no estimate.
const MILLISECONDS_WITHOUT_ESTIMATE: f64 = 1150.0;
/// How long a scan runs before an estimate starts. An estimate slows the exact scan, so it waits
/// for as long as it can and still come within two seconds.
const MILLISECONDS_BEFORE_ESTIMATE: u32 = 850;
/// From this share of its work on, a scan's own pace forecasts its time better than a sample does.
const PROGRESS_FOR_PACE: f64 = 0.05;
const LEAST_RUNS: u64 = 20;
/// A stratified sample stops once its interval is within this share of its value, so that the exact scan has all the workers.
const NARROW_ENOUGH: f64 = 0.1;
/// A stratified sample stops at this wider share if the exact count is soon to come, since refining it would only put that off.
const NARROW_ENOUGH_NEAR_THE_END: f64 = 0.16;
/// The exact count is soon to come if it is forecast within this time.
const MILLISECONDS_NEAR_THE_END: f64 = 5000.0;
/// A stratified sample also stops after this many runs for each step that upsets strike, which is about a seventh of the exact scan's.
const MOST_RUNS_FOR_A_STEP: u64 = 12;
/// Rankings are left out until the interval is within this share of its value, since they would rest on a few failing runs.
const NARROW_ENOUGH_TO_RANK: f64 = 0.5;
const MAX_RANKED: usize = 3;

/// What the processor's unfinished scan adds to an estimate.
#[derive(Clone, Copy, Default)]
struct Known {
    /// The failures that the scan has counted so far.
    counted: u64,
    /// For a flight, the harms per day that one failure stands for.
    per_failure: Option<f64>,
    /// How long one worker would take over the whole scan, once enough is done to show its pace.
    milliseconds: Option<f64>,
    /// Whether the exact count is soon to come.
    is_near_the_end: bool,
}

/// The samples from which a scan is estimated.
enum Samples {
    Simulator(Sampling),
    /// The processor's even sample, and the stratified one that takes over from it if failures prove rare.
    Processor {
        program: Rc<Scenario>,
        even: Rc<Work<Sample>>,
        stratified: OnceCell<Option<Rc<Work<StratifiedSample>>>>,
    },
}

impl Samples {
    fn of(OpenScan { program, scan }: OpenScan) -> Result<Self, InputError> {
        Ok(match scan {
            AnyScan::Simulator(_) => Self::Simulator(Sampling::of_estimate(&program)?),
            AnyScan::Processor(_) => Self::Processor {
                even: estimate_of(&program)?,
                program,
                stratified: OnceCell::new(),
            },
        })
    }

    /// The work that would improve the estimate, and the estimate so far.
    fn work_and_estimate(&self, known: Known) -> (Option<AnyWork>, Html) {
        match self {
            Self::Simulator(Sampling { plan, work, .. }) => {
                let sample = work.results.borrow();
                let share =
                    plan.share(sample.counts.failures(), &sample).filter(|_| work.is_complete());
                let words = share.map(|share| in_words(share, plan.population(), html! {}));
                (Some(work.erased()), words.unwrap_or_default())
            }
            Self::Processor { program, even, stratified } => {
                if even.results.borrow().has_rare_failures() {
                    stratified.get_or_init(|| stratified_estimate_of(program).ok());
                }
                let Some(Some(work)) = stratified.get() else {
                    return (Some(even.erased()), of_processor(even, None, known));
                };
                let estimate = work.results.borrow().latest();
                let units = program
                    .processor_program()
                    .map_or(0, |program| StratifiedSampler::level_units(&program));
                let share =
                    if known.is_near_the_end { NARROW_ENOUGH_NEAR_THE_END } else { NARROW_ENOUGH };
                let is_enough = estimate.as_ref().is_some_and(|estimate| {
                    estimate.failures.is_within(share)
                        || estimate.runs >= MOST_RUNS_FOR_A_STEP * units
                });
                ((!is_enough).then(|| work.erased()), of_processor(even, estimate, known))
            }
        }
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    /// Whether the view shows the scan's results so far, which then need a warning.
    #[prop_or_default]
    pub has_partial_results: bool,
}

/// An estimate of the open program's failures, while its scan is unfinished.
#[component]
pub fn EarlyEstimate(Props { has_partial_results }: &Props) -> Html {
    let open = use_open_scan().begun().filter(|open| open.scan.work().is_unfinished()).cloned();
    let work = open.as_ref().map(|open| open.scan.work());
    let seu_rate = use_store().value(&SEU_RATE);
    let left = work.as_ref().and_then(|work| work.milliseconds_left());
    let left = left.map_or(f64::INFINITY, |left| left / worker_count() as f64);
    let known = match open.as_ref().map(|open| &open.scan) {
        Some(AnyScan::Processor(work)) => {
            let scan = work.results.borrow();
            Known {
                counted: scan.all_counts().failures(),
                per_failure: harms_per_failure(&scan.program, seu_rate),
                milliseconds: work
                    .milliseconds_left()
                    .filter(|_| work.progress() >= PROGRESS_FOR_PACE)
                    .map(|left| work.milliseconds.get() + left),
                is_near_the_end: work.progress() >= PROGRESS_FOR_PACE
                    && left < MILLISECONDS_NEAR_THE_END,
            }
        }
        _ => Known::default(),
    };
    let is_late = use_elapsed(work.clone().map(Same), MILLISECONDS_BEFORE_ESTIMATE);
    let is_long = work.as_ref().is_some_and(|work| work.is_low_priority.get());
    // A scan may slow down, so it is forecast afresh at each redraw. An estimate that has started stays.
    let is_wanted = use_memo(work.clone().map(Same), |_| Cell::new(false));
    let is_slow = is_late && left > MILLISECONDS_WITHOUT_ESTIMATE;
    is_wanted.update(|was_wanted| was_wanted || is_long || is_slow);
    // An estimate that cannot start is left out. The scan that it is for shows the cause.
    let samples = use_memo((work.clone().map(Same), is_wanted.get()), |(_, is_wanted)| {
        Samples::of(open.filter(|_| *is_wanted)?).ok()
    });
    let (sample, estimate) = Option::as_ref(&samples)
        .map(|samples| samples.work_and_estimate(known))
        .unwrap_or_default();
    // An estimate runs only while its scan does, so that none starts after Cancel.
    let is_running = work.as_ref().is_some_and(|work| work.is_pending());
    use_workers(sample.filter(|sample| is_running || sample.is_cancelled.get()));
    html! {
        if let Some(work) = work.filter(|_| is_late || is_long || !is_running) {
            { estimate }
            if *has_partial_results {
                <p class="caveat">{ format!("The scan is {}, so its counts and rankings are partial. Where a map is blank, the upsets may not have been tried yet.", work.progress_in_words()) }</p>
            } else if !is_running {
                <p class="caveat">{ format!("The scan is {}, so there is no exact count.", work.progress_in_words()) }</p>
            }
        }
    }
}

/// An estimate in words. `unit` turns its values into numbers of failures.
fn in_words(estimate: Estimate, unit: f64, details: Html) -> Html {
    let [value, low, high] = [estimate.value, estimate.low, estimate.high].map(|part| part * unit);
    let rough = |failures: f64| count(round(failures, 3) as u64);
    let words = match value > 0.0 {
        true => html! {
            <>{ "about " }<strong>{ rough(value) }</strong>{ format!(" failures in all ({} to {}, with 95% confidence). ", rough(low), rough(high)) }</>
        },
        false => html! {
            { format!("no run has failed yet, so there are at most {} failures, with 95% confidence. ", rough(high)) }
        },
    };
    html! {
        <p class="estimate" data-low={exact(low)} data-high={exact(high)}>
            <b>{ "Estimate: " }</b>
            { words }{ details }
        </p>
    }
}

/// The processor's estimate: the stratified one if there is one yet, or else the even sample's.
fn of_processor(
    work: &Work<Sample>,
    stratified: Option<ScanEstimate>,
    Known { counted, per_failure, milliseconds, .. }: Known,
) -> Html {
    let sample = work.results.borrow();
    let ScanEstimate { runs, failures, rankings, .. } =
        stratified.unwrap_or_else(|| sample.estimate());
    if runs < LEAST_RUNS {
        return html! {};
    }
    let sampled = sample.exact_cost().map(|cost| cost * work.milliseconds.get());
    let forecast = milliseconds.or(sampled).map(|milliseconds| {
        let seconds = milliseconds / 1000.0 / worker_count() as f64;
        format!(" The exact count may take {} in all.", duration(seconds))
    });
    let ranked = |(all, kind): (Vec<(String, Estimate)>, &str)| {
        let share = |(name, own): &(String, Estimate)| {
            format!("`{name}` {}", percent(round(own.value / failures.value, 2)))
        };
        let first: Vec<_> = all.iter().take(MAX_RANKED).map(share).collect();
        html! { if !first.is_empty() { <small>{ prose(&format!("By {kind}: {}", first.join(", "))) }</small> } }
    };
    let [value, low, high] =
        [failures.value, failures.low, failures.high].map(|part| part.max(counted as f64));
    let days = per_failure.filter(|_| value > 0.0).map(|each| {
        format!("The mean time to harm is then about {} days. ", pretty((value * each).recip(), 2))
    });
    let details = html! {
        <>
            { days }
            { format!("That is from {} runs.{}", count(runs), forecast.unwrap_or_default()) }
            if failures.is_within(NARROW_ENOUGH_TO_RANK) {
                { for rankings.into_iter().zip(["function", "variable", "register"]).map(ranked) }
            }
        </>
    };
    in_words(Estimate { value, low, high }, 1.0, details)
}
