//! What a sample says of a scan, while that is still running.

use upset_base::fault_space::MachineKind;
use upset_base::number::{count, duration, exact, percent, round};
use upset_base::statistics::Estimate;
use upset_processor::scan::{Ranked, Sample, Sampler};
use yew::prelude::*;

use crate::browser::use_elapsed;
use crate::experiments::{Sampling, estimate_of};
use crate::store::use_store;
use crate::widgets::prose;
use crate::work::{Work, use_workers, worker_count};

/// A scan that has done this share of its work by the time that an estimate is due needs none.
const PROGRESS_WITHOUT_ESTIMATE: f64 = 0.45;
/// How long a scan runs before an estimate starts. An estimate slows the exact scan, so it waits
/// for as long as it can and still come within two seconds.
const MILLISECONDS_BEFORE_ESTIMATE: u32 = 850;
const LEAST_RUNS: u64 = 20;
const MAX_RANKED: usize = 3;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub machine: MachineKind,
    /// The share of the scan that is done.
    pub progress: f64,
}

/// An estimate of a scan's failures, to be shown for as long as the scan runs.
#[component]
pub fn EarlyEstimate(&Props { machine, progress }: &Props) -> Html {
    let program = use_store().only_program(machine);
    let is_late = use_elapsed(program.clone(), MILLISECONDS_BEFORE_ESTIMATE);
    let is_processor = machine == MachineKind::Processor;
    let is_long =
        is_processor && program.processor_program().is_ok_and(|program| Sampler::is_long(&program));
    // An estimate that cannot start is left out. The scan that it is for shows the cause.
    let samples = use_memo((program, is_long || is_late), |(program, is_due)| match is_processor {
        _ if !is_due || progress >= PROGRESS_WITHOUT_ESTIMATE => (None, None),
        true => (None, estimate_of(program).ok()),
        false => (Sampling::of_estimate(program).ok(), None),
    });
    use_workers(samples.0.as_ref().map(|sampling| sampling.work.clone()));
    use_workers(samples.1.clone());
    match &*samples {
        (Some(Sampling { plan, work, .. }), _) if work.is_complete() => {
            let sample = work.results.borrow();
            let share = plan.share(sample.counts.failures(), &sample);
            share
                .map(|share| {
                    in_words(share, plan.population(), html! { "The exact count is on its way." })
                })
                .unwrap_or_default()
        }
        (_, Some(work)) => of_processor(work),
        _ => html! {},
    }
}

/// An estimate in words. `unit` turns its values into numbers of failures.
fn in_words(estimate: Estimate, unit: f64, details: Html) -> Html {
    let [value, low, high] = [estimate.value, estimate.low, estimate.high].map(|part| part * unit);
    let rough = |failures: f64| count(round(failures, 3) as u64);
    html! {
        <p class="estimate" data-low={exact(low)} data-high={exact(high)}>
            <b>{ "Estimate: " }</b>
            { format!("about {} failures in all, and {} to {} with 95% confidence. ", rough(value), rough(low), rough(high)) }{ details }
        </p>
    }
}

fn of_processor(work: &Work<Sample>) -> Html {
    let sample = work.results.borrow();
    let counts = sample.counts();
    if counts.total() < LEAST_RUNS {
        return html! {};
    }
    let forecast = sample.exact_cost().map(|cost| {
        let seconds = cost * work.milliseconds.get() / 1000.0 / worker_count() as f64;
        format!(" The exact count may take {}.", duration(seconds))
    });
    let ranked = |(all, kind): (Vec<Ranked>, &str)| {
        let share = |one: &Ranked| {
            format!(
                "`{}` {}",
                one.name,
                percent(round(one.failures as f64 / counts.failures() as f64, 2))
            )
        };
        let first: Vec<_> = all.iter().take(MAX_RANKED).map(share).collect();
        html! { if !first.is_empty() { <small>{ prose(&format!("By {kind}: {}", first.join(", "))) }</small> } }
    };
    let details = html! {
        <>
            { format!("That is from {} runs.{}", count(counts.total()), forecast.unwrap_or_default()) }
            { for sample.rankings().into_iter().zip(["function", "variable", "register"]).map(ranked) }
        </>
    };
    in_words(sample.scaled(counts.failures()), 1.0, details)
}
