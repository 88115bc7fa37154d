//! The diagram, the state probabilities, and what the period does to risk and loss.

use upset_base::Scale;
use upset_lab::scenario::{Subject, keys};
use upset_models::detection::{
    Parameters, Quantity, Solver, State, Summary, period_sweep, untested_risk,
};
use yew::prelude::*;

use super::diagram::Diagram;
use super::pin::use_comparison;
use crate::chart::{Axis, Chart, Dash, Figure, Series};
use crate::palette::Ink;
use crate::store::use_store;
use crate::widgets::{Toggle, deferred};

#[component]
pub fn Overview() -> Html {
    let store = use_store();
    let parameters = store.detection();
    let cycles = store.value(&keys::CYCLES);
    let all_states = store.value(&keys::ALL_STATES);
    let [states, risk, loss] = use_comparison().of(|setting| {
        let [risk, loss] = against_period(&setting.parameters);
        [states(&setting.parameters, cycles, all_states), risk, loss]
    });
    let hint = risk_hint(&risk);
    html! {
        <div class="panels">
            <Chart
                title="State probabilities" class="part-states" figure={states} subject={Subject::States}
                hint="Each diagnostic sweeps active faults (F) away, which cuts the saw teeth."
            ><Toggle parameter={&keys::ALL_STATES} /></Chart>
            { deferred(html! { <Diagram {parameters} /> }) }
            <Chart
                title="Risk of an unreliable result, max p_e" figure={risk} class="part-risk foretells"
                {hint} subject={Subject::Result(Quantity::MaxPe)}
            />
            <Chart
                title="Computation loss, ρ" figure={loss} class="part-loss foretells" subject={Subject::Result(Quantity::LossFraction)}
                hint="Testing more often also costs time, far more than rare faults do."
            />
        </div>
    }
}

/// The caption of the risk chart, which explains whatever is surprising in its two curves.
fn risk_hint(figure: &Figure) -> &'static str {
    let [.., tested, untested] = &figure.series[..] else { return "" };
    let risks = || untested.points.iter().map(|point| point.1);
    if tested.points.iter().zip(risks()).any(|(with, without)| with.1 > 1.02 * without) {
        "Tests can raise this risk: while one runs, no work is checked, so faults and errors last longer."
    } else if risks().fold(0.0, f64::max) > 1.1 * risks().fold(1.0, f64::min) {
        "Output waits for the end of a cycle, so a long period delays it. That moves both curves."
    } else {
        "Testing more often leaves an error less time to reach the output."
    }
}

fn states(parameters: &Parameters, cycles: u32, all: bool) -> Figure {
    let course = Solver::new(parameters).course(0.0, cycles, (120 / cycles).clamp(4, 24));
    let shown = if all { &State::ALL[..] } else { &State::ALL[1..5] };
    let curve = |state: &State| {
        let name = state.key();
        let points = course.iter().map(|(time, probabilities)| (*time, probabilities[*state]));
        let dash = [Dash::Dotted, Dash::Solid, Dash::Long, Dash::Mixed][*state as usize % 4];
        Series::line(name, Ink::of_state(*state), points).dashed(dash)
    };
    let series: Vec<Series> = shown.iter().map(curve).collect();
    let end = f64::from(cycles) * parameters.period();
    let y = if all {
        // Everything starts from 0, so the first instants would stretch the axis for nothing.
        let settled = series.iter().flat_map(|s| &s.points).filter(|p| p.0 > parameters.t_n / 4.0);
        Axis::log("Probability", settled.map(|point| point.1))
    } else {
        Axis::linear("Probability", Series::ys(&series))
    };
    Figure::new(Axis::new("Time, hours", Scale::linear(0.0, end)), y, series)
}

fn against_period(parameters: &Parameters) -> [Figure; 2] {
    let sweep = period_sweep(parameters, 70);
    let now = Summary::of(parameters);
    let period = parameters.period();
    let value = |summary: &Summary, quantity| summary.get(quantity).unwrap_or(f64::NAN);
    let curve = |name, ink, y: &dyn Fn(&Summary) -> f64| {
        Series::line(name, ink, sweep.iter().map(|(varied, summary)| (varied.period(), y(summary))))
    };
    let untested = sweep.iter().map(|(varied, _)| (varied.period(), untested_risk(varied)));
    let risk = vec![
        curve("with diagnostics", Ink::RED, &|summary| value(summary, Quantity::MaxPe)),
        Series::line("without", Ink::GREY, untested).dashed(Dash::Long),
    ];
    let loss = vec![
        curve("in all", Ink::BLUE, &|summary| value(summary, Quantity::LossFraction)),
        curve("from late detection alone", Ink::PURPLE, &|s| s.late_loss().unwrap_or(f64::NAN))
            .dashed(Dash::Long),
    ];
    let ends =
        [sweep.first(), sweep.last()].map(|end| end.map_or(1.0, |(varied, _)| varied.period()));
    let x = Axis::new("Period of the diagnostic cycle, hours", Scale::log(ends[0], ends[1]));
    [
        Figure::new(x.clone(), Axis::linear("Probability", Series::ys(&risk)), risk).marked(
            (period, value(&now, Quantity::MaxPe)),
            Ink::RED,
            "now",
        ),
        Figure::new(x, Axis::log("Share of time", Series::ys(&loss)), loss).marked(
            (period, value(&now, Quantity::LossFraction)),
            Ink::BLUE,
            "now",
        ),
    ]
}
