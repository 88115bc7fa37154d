//! The distributions of error latency and of the time to detection, and p_e through a cycle.

use upset_base::Scale;
use upset_lab::scenario::Subject;
use upset_models::detection::{Latency, Parameters, Quantity, Solver, State, Summary};
use yew::prelude::*;

use super::headlines;
use super::pin::use_comparison;
use crate::chart::{Axis, Chart, Dash, Figure, Series};
use crate::palette::Ink;
use crate::store::use_store;

const MEANS: [Quantity; 2] = [Quantity::MeanLatencyFromCycleStart, Quantity::MeanLatency];

#[component]
pub fn Distributions() -> Html {
    let summary = Summary::of(&use_store().detection());
    let [latency, detection, output] = use_comparison().of(|setting| {
        let parameters = &setting.parameters;
        let summary = Summary::of(&setting.parameters);
        [
            latency(parameters, &summary),
            time_to_detection(parameters, &summary),
            at_output(parameters),
        ]
    });
    html! {
        <div class="panels">
            <Chart title="Error latency" figure={latency} subject={Subject::Result(Quantity::MeanLatency)} hint="The paper’s curve steps down when it reaches a diagnostic." />
            <section class="card stack">
                <h3>{ "Two mean latencies" }</h3>
                { headlines(&summary, &MEANS) }
                <p>
                    { "The paper starts every error at the beginning of a cycle, as far from the next diagnostic \
                       as it can be. Real errors arise all through the work period, so they meet a diagnostic \
                       sooner. With no diagnostic the two means agree." }
                </p>
            </section>
            <Chart title="Time to detection" figure={detection} hint="With rare faults, this is nearly all waiting for one." />
            <Chart title="Risk p_e against the moment of output" figure={output} subject={Subject::Result(Quantity::MaxPe)} hint="The safest moment to put out a result is just after a test." />
        </div>
    }
}

/// A round time by which nearly every error has been detected.
pub fn latency_axis(parameters: &Parameters, summary: &Summary) -> Axis {
    let longest = MEANS.iter().filter_map(|mean| summary.get(*mean).ok()).reduce(f64::max);
    Axis::linear(
        "Time since the error arose",
        [(4.5 * longest.unwrap_or(parameters.period())).min(1e300)],
    )
}

fn latency(parameters: &Parameters, summary: &Summary) -> Figure {
    let latency = Latency::new(parameters);
    let x = latency_axis(parameters, summary);
    let phase_averaged =
        x.scale.points(41).map(|time| (time, latency.survival(time).unwrap_or(f64::NAN)));
    let from_start =
        x.scale.points(121).map(|time| (time, latency.survival_from_cycle_start(time)));
    let series = vec![
        Series::line("as errors really arise", Ink::RED, phase_averaged),
        Series::line("as in the paper", Ink::GREY, from_start).dashed(Dash::Long),
    ];
    let [paper, real] = MEANS.map(|mean| summary.get(mean).unwrap_or(f64::NAN));
    Figure::new(x, Axis::linear("Still undetected", [1.0]), series)
        .ruled(real, "mean")
        .ruled(paper, "paper’s mean")
}

fn time_to_detection(parameters: &Parameters, summary: &Summary) -> Figure {
    let mean = summary.get(Quantity::MeanTimeToDetection);
    let x = Axis::linear(
        "Time since the start",
        [(4.5 * mean.unwrap_or(1.0 / parameters.lambda)).min(1e30)],
    );
    let solver = Solver::new(parameters);
    let course: Vec<_> = x.scale.points(50).map(|time| (time, solver.at(time))).collect();
    let reached = |state: State| {
        Series::line(
            state.name(),
            Ink::of_state(state),
            course.iter().map(|(time, p)| (*time, p[state])),
        )
    };
    let series = vec![
        Series::line("detected", Ink::TEXT, course.iter().map(|(time, p)| (*time, p.detected()))),
        reached(State::D2).dashed(Dash::Long),
        reached(State::D1).dashed(Dash::Dotted),
    ];
    Figure::new(x, Axis::linear("Probability", [1.0]), series)
        .ruled(mean.unwrap_or(f64::NAN), "mean")
}

fn at_output(parameters: &Parameters) -> Figure {
    let course = Solver::new(parameters).course(parameters.task_time, 2, 16);
    let start = parameters.task_time - parameters.task_time % parameters.period();
    let untested = Solver::new(&parameters.without_diagnostic());
    let x = Axis::new(
        "Time since the task’s last cycle began",
        Scale::linear(0.0, 2.0 * parameters.period()),
    );
    let without = x.scale.points(17).map(|time| (time, untested.at(start + time).error()));
    let series = vec![
        Series::line(
            "with diagnostics",
            Ink::RED,
            course.iter().map(|(time, p)| (*time, p.error())),
        ),
        Series::line("without", Ink::GREY, without).dashed(Dash::Long),
    ];
    Figure::new(x, Axis::linear("Probability", Series::ys(&series)), series)
}
