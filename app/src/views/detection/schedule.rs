//! The best diagnostic schedule, for each of two goals.

use std::rc::Rc;

use upset_base::InputError;
use upset_base::number::exact;
use upset_lab::Scenario;
use upset_lab::scenario::keys::*;
use upset_lab::scenario::{Key, Subject};
use upset_models::detection::{Advice, Goal, Problem, Quantity, Schedule, ScheduleSearch};
use yew::prelude::*;

use crate::browser::use_finished;
use crate::chart::{Axis, Chart, Dash, Figure, Series};
use crate::palette::Ink;
use crate::store::use_store;
use crate::widgets::{panel_sliders, prose};

const TYPICAL_SWAP: f64 = 0.05;

/// Gives swaps a cost when this tab is opened with nothing else set. With free swaps the optimum is
/// just the end of the range, which is a poor first example.
pub fn with_costly_swap(scenario: Scenario) -> Result<Scenario, InputError> {
    let is_untouched = Scenario::default().with_value(&PANEL, DetectionTab::Schedule)? == scenario;
    if is_untouched { scenario.with_value(&T_V, TYPICAL_SWAP) } else { Ok(scenario) }
}

#[component]
pub fn BestSchedule() -> Html {
    let store = use_store();
    html! {
        <div class="panels">
            for problem in store.schedule_problems() { <Search {problem} /> }
            <div class="card wide stack">
                <div class="settings">{ panel_sliders(&store, &[&T_V, &SHORTEST_T_N, &LONGEST_T_N]) }</div>
                <p class="hint">{ prose("If a swap is free (t_v = 0), more and shorter tests always win. So if you have set nothing else, choosing this tab makes it 0.05.") }</p>
            </div>
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    problem: Problem,
}

#[component]
fn Search(&Props { problem }: &Props) -> Html {
    let store = use_store();
    // The present schedule is not an input of the search.
    let parameters =
        upset_models::detection::Parameters { t_n: 1.0, t_p: 0.0, ..problem.parameters };
    let wanted = Problem { parameters, ..problem };
    let finished =
        use_finished(wanted, |problem| ScheduleSearch::new(*problem), ScheduleSearch::step);
    let starting = ScheduleSearch::new(wanted);
    let search = finished.as_ref().map(|running| running.job.borrow());
    let shown = search.as_deref().unwrap_or(&starting);
    let (advice, best) = shown.advice();
    let is_current = search.is_some() && shown.problem == wanted;
    // Half of a schedule would miss its goal.
    let locked = best.and_then(|best| {
        let is_held = |(key, value): &(&Key<f64>, f64)| {
            let is_locked =
                store.is_disabled(key.id) || key.id == T_P.id && store.is_disabled(XI.id);
            is_locked && store.value(key) != *value
        };
        values_of(best).into_iter().find(is_held).map(|(key, _)| key.symbol)
    });
    let apply = best
        .copied()
        .filter(|_| is_current && locked.is_none())
        .map(|best| store.on(move |scenario| adopt(scenario, &best)));
    let (goal, slider, title, hint) = match problem.goal {
        Goal::Weighted(_) => (
            "weighted",
            &DELAY_COST,
            "Least loss plus cost of delay",
            "Frequent tests lose time; rare ones let delay grow.",
        ),
        Goal::RiskBelow(_) => (
            "target",
            &MAX_PE_TARGET,
            "Least loss under a limit on risk",
            "The curve ends where even a perfect test is too rare.",
        ),
    };
    let (mut figure, hint) = match (advice, shown.problem.goal) {
        (Advice::Unreachable, Goal::RiskBelow(limit)) if search.is_some() => (
            lowest_risk(shown, limit),
            "No schedule will do, so this shows how low the risk can go.",
        ),
        _ => (trade_off(shown, problem.score(problem.parameters)), hint),
    };
    if search.is_some() {
        figure.note = shown.explain();
        figure.findings = findings(shown);
    }
    html! {
        <div class="stack foretells" data-goal={goal} aria-busy={(!is_current).to_string()}>
            <div class="card stack">
                { panel_sliders(&store, &[slider]) }
                <p class="plan" data-advice={search.is_some().then(|| advice.key())}>
                    if search.is_some() { { prose(&shown.explain()) } } else { { "Searching…" } }
                </p>
                <button class="primary" disabled={apply.is_none()} onclick={apply}>{ "Use this schedule" }</button>
                if let Some(symbol) = locked { <p class="hint">{ prose(&format!("This schedule needs another {symbol}, which is locked here.")) }</p> }
            </div>
            <Chart {title} {hint} figure={Rc::new(figure)} subject={Subject::Schedule(problem.goal)} />
        </div>
    }
}

/// The parameters that make up a schedule, with their values.
fn values_of(Schedule { parameters, .. }: &Schedule) -> [(&'static Key<f64>, f64); 3] {
    [(&T_N, parameters.t_n), (&T_P, parameters.t_p), (&T_V, parameters.t_v)]
}

/// Puts a schedule into the scenario. The values are not rounded, or a schedule that just meets its
/// limit might miss it.
fn adopt(scenario: &Scenario, best: &Schedule) -> Result<Scenario, InputError> {
    values_of(best).into_iter().try_fold(scenario.clone(), |scenario, (parameter, value)| {
        scenario.with(parameter, &exact(value))
    })
}

/// A search's conclusion, for the columns of a CSV.
fn findings(search: &ScheduleSearch) -> Vec<(&'static str, String)> {
    let best = search.advice().1.map(|best| best.parameters);
    vec![
        ("best_t_n", best.map(|best| exact(best.t_n)).unwrap_or_default()),
        ("best_xi", best.map(|best| exact(best.xi())).unwrap_or_default()),
        ("answer", search.explain()),
    ]
}

/// The risks of a search that cannot meet its limit. Each schedule that such a search keeps has
/// the longest test that it tries.
fn lowest_risk(search: &ScheduleSearch, limit: f64) -> Figure {
    let risk = |schedule: &Schedule| schedule.summary.get(Quantity::MaxPe).unwrap_or(f64::NAN);
    let level = |value: f64| search.problem.t_n.points(2).map(move |t_n| (t_n, value));
    let tested = search.profile.iter().map(|schedule| (schedule.parameters.t_n, risk(schedule)));
    let series = vec![
        Series::line("with a perfect test", Ink::GREEN, tested),
        Series::line("no diagnostic", Ink::GREY, level(risk(&search.untested))).dashed(Dash::Mixed),
        Series::line("limit", Ink::RED, level(limit)).dashed(Dash::Dotted),
    ];
    let y = Axis::log("Risk", Series::ys(&series).chain([limit / 2.0]));
    Figure::new(Axis::new("Work between tests", search.problem.t_n), y, series)
}

fn trade_off(search: &ScheduleSearch, now: Schedule) -> Figure {
    let loss =
        |schedule: &Schedule| schedule.summary.get(Quantity::LossFraction).unwrap_or(f64::NAN);
    let curve = |name, ink, y: &dyn Fn(&Schedule) -> f64| {
        Series::line(
            name,
            ink,
            search.profile.iter().map(|schedule| (schedule.parameters.t_n, y(schedule))),
        )
    };
    let series = match search.problem.goal {
        Goal::Weighted(_) => vec![
            curve("total", Ink::GREEN, &|schedule| schedule.cost),
            curve("time lost", Ink::BLUE, &loss).dashed(Dash::Long),
            curve("delay", Ink::PURPLE, &|schedule| schedule.cost - loss(schedule))
                .dashed(Dash::Dotted),
            curve("no diagnostic", Ink::GREY, &|_| search.untested.cost).dashed(Dash::Mixed),
        ],
        Goal::RiskBelow(_) => {
            vec![curve("least loss that meets the limit", Ink::GREEN, &|schedule| schedule.cost)]
        }
    };
    // Far from the optimum the cost soars, which would flatten the part of interest.
    let (advice, best) = search.advice();
    let ceiling = best.map_or(f64::INFINITY, |best| 4.0 * best.cost);
    let y = Axis::linear(
        "Share of time",
        Series::ys(&series).map(|y| if y.is_finite() { y.min(ceiling) } else { 0.0 }),
    );
    let x = Axis::new("Work between tests, each with its best ξ", search.problem.t_n);
    let figure = Figure::new(x, y, series).marked((now.parameters.t_n, now.cost), Ink::GREY, "now");
    match best.filter(|_| advice != Advice::NoDiagnostic) {
        Some(best) => figure.marked((best.parameters.t_n, best.cost), Ink::GREEN, "best"),
        None => figure,
    }
}
