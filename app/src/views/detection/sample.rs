//! Many sampled faults, converging on the exact answers.

use std::rc::Rc;

use upset_base::Scale;
use upset_base::number::{count, exact, steady};
use upset_base::statistics::Estimate;
use upset_lab::scenario::Subject;
use upset_lab::scenario::keys::{PATH_SEED, PATHS};
use upset_models::detection::{
    Histogram, Latency, Mechanism, MonteCarlo, Parameters, Quantity, Solver, Summary,
};
use yew::prelude::*;

use super::latency::latency_axis;
use crate::browser::{now, prefers_stillness, use_job};
use crate::chart::{Axis, Chart, Figure, Series, Shape, Table, about, interval};
use crate::palette::Ink;
use crate::store::use_store;
use crate::widgets::panel_sliders;

const BINS: usize = 24;
const FIRST_SAMPLE: u64 = 100;
/// The least time in which the sample grows tenfold, so that the eye can follow it converge.
const MILLISECONDS_PER_DECADE: f64 = 900.0;

struct Experiment {
    sample: MonteCarlo,
    /// The exact share of each bin, for latency and for time to detection.
    expected: [Vec<f64>; 2],
    wanted: u64,
    started: f64,
}

impl Experiment {
    fn new(parameters: Parameters, seed: u64, wanted: u64) -> Self {
        let summary = Summary::of(&parameters);
        let wait = summary.get(Quantity::MeanTimeToDetection).unwrap_or(1.0 / parameters.lambda);
        let latencies = Histogram::new(latency_axis(&parameters, &summary).scale.high, BINS);
        let waits = Histogram::new((4.0 * wait).min(1e30), BINS);
        let latency = Latency::new(&parameters);
        let solver = Solver::new(&parameters);
        let expected = [
            latencies.expected(|time| latency.survival(time).unwrap_or(0.0)),
            waits.expected(|time| 1.0 - solver.at(time).detected()),
        ];
        let started = if prefers_stillness() { f64::NEG_INFINITY } else { now() };
        let mut sample = MonteCarlo::new(parameters, seed, latencies, waits);
        // Take a first sample at once, to have something to show during a drag, unless single
        // faults are slow.
        let deadline = now() + 1.0;
        while sample.paths < wanted.min(FIRST_SAMPLE) && now() < deadline {
            sample.sample_to_the_end();
        }
        Self { sample, expected, wanted, started }
    }

    fn step(&mut self) -> bool {
        let allowed =
            FIRST_SAMPLE as f64 * 10_f64.powf((now() - self.started) / MILLISECONDS_PER_DECADE);
        // One fault can be long, so only a few go between looks at the clock.
        for _ in (self.sample.paths..self.wanted.min(allowed as u64)).take(4) {
            self.sample.sample_to_the_end();
        }
        self.sample.paths < self.wanted
    }
}

#[component]
pub fn Sample() -> Html {
    let store = use_store();
    let key = (store.detection(), store.value(&PATH_SEED), store.value(&PATHS));
    let running = use_job(
        key,
        |&(parameters, seed, paths)| Experiment::new(parameters, seed, paths),
        Experiment::step,
    );
    let Experiment { sample, expected, .. } = &*running.job.borrow();
    let summary = Summary::of(&key.0);
    let result = |quantity: Quantity, estimate| {
        row(quantity.key(), quantity.name(), estimate, summary.get(quantity).ok())
    };
    let share = |m: Mechanism| {
        row(m.key(), &format!("Caught by a {}", m.name()), sample.share(m), Some(summary.share(m)))
    };
    let is_busy = !running.done.get();
    let never = sample.undetected() - sample.set_aside();
    let again =
        store.on(|scenario| scenario.with_value(&PATH_SEED, scenario.value(&PATH_SEED) + 1));
    let shortfall = (sample.set_aside() > 0).then(|| {
        format!(
            "{} faults took too long to follow, and were set aside. The sampled values fall short by them, and the intervals allow for that.",
            count(sample.set_aside())
        )
    });
    let figure = |width, sampled, expected, titles, ink| {
        let note = shortfall.clone().unwrap_or_default();
        Rc::new(Figure { note, ..histogram(width, sampled, expected, titles, ink) })
    };
    let whiskers = match shortfall {
        None => "Whiskers are 95% intervals; they shrink onto the exact curve.",
        Some(_) => "Whiskers are 95% intervals, widened for the faults that were set aside.",
    };
    let panels = html! {
        <div class="panels">
            <Chart
                title="Sampled error latency" figure={figure(sample.latency.width, sample.latency_shares(), &expected[0], ["Latency", "Share of all errors"], Ink::RED)} {is_busy}
                hint={whiskers}
            />
            <Chart
                title="Sampled time to detection" figure={figure(sample.time_to_detection.width, sample.time_to_detection_shares(), &expected[1], ["Time", "Share of all faults"], Ink::BLUE)} {is_busy}
                hint="The sampler shares no code with the solver, so each checks the other."
            />
            <section class="card wide stack" aria-busy={is_busy.to_string()}>
                <div class="settings">
                    { panel_sliders(&store, &[&PATHS, &PATH_SEED]) }
                    <div class="row">
                        <button class="primary" onclick={again}>{ "Sample again" }</button>
                        <output translate="no" name="paths" data-value={sample.paths.to_string()} aria-live="off">{ count(sample.paths) }{ " faults" }</output>
                    </div>
                </div>
                <Table title="Sampled and exact results" headings={vec!["Result", "Sampled", "95% interval", "Exact"]}>
                    <tbody>
                        { result(Quantity::Pd, sample.p_d()) }
                        { result(Quantity::MeanLatency, sample.mean_latency()) }
                        { for Mechanism::ALL.map(share) }
                    </tbody>
                </Table>
                if never > 0 {
                    <p class="caveat">{ format!("{} faults can never be detected, so the bins add up to less than 1.", count(never)) }</p>
                }
                if let Some(shortfall) = &shortfall { <p class="caveat">{ shortfall }</p> }
            </section>
        </div>
    };
    about(Subject::Sample, panels)
}

fn row(key: &str, name: &str, estimate: Option<Estimate>, solved: Option<f64>) -> Html {
    let show = |value: Option<f64>| value.map_or("none".into(), |value| steady(value, 4));
    html! {
        <tr>
            <th scope="row">{ name }</th>
            <td>
                <output translate="no" name={format!("sampled_{key}")} data-value={estimate.map(|e| exact(e.value))} aria-live="off">
                    { if estimate.is_none() && solved.is_some() { "cannot tell".into() } else { show(estimate.map(|estimate| estimate.value)) } }
                </output>
            </td>
            { interval(estimate, |end| steady(end, 4)) }
            <td translate="no" data-value={solved.map(exact)}>{ show(solved) }</td>
        </tr>
    }
}

fn histogram(
    width: f64,
    sampled: Vec<Estimate>,
    expected: &[f64],
    [across, up]: [&str; 2],
    ink: Ink,
) -> Figure {
    let centre = |bin: f64| (bin + 0.5) * width;
    let series = vec![
        Series::sampled("sampled", ink, sampled, centre).shaped(Shape::Columns),
        Series::line(
            "exact",
            Ink::TEXT,
            expected.iter().zip(0..).map(|(share, bin)| (centre(bin.into()), *share)),
        ),
    ];
    let y = Axis::linear(up, expected.iter().map(|share| 1.2 * share));
    Figure::new(Axis::new(across, Scale::linear(0.0, width * BINS as f64)), y, series)
}
