//! Instruction retry, and diagnostics that run only in idle time.

use std::rc::Rc;

use upset_base::Scale;
use upset_lab::scenario::Subject;
use upset_lab::scenario::keys::{BUSY_TIME, IDLE_TIME, RETRIES, RETRY_GAP};
use upset_models::detection::{IdleTesting, Quantity, Retry, Summary};
use yew::prelude::*;

use crate::chart::{Axis, Chart, Dash, Figure, Series};
use crate::palette::Ink;
use crate::store::use_store;
use crate::widgets::{explained, headline, panel_sliders};

const POINTS: usize = 48;

#[component]
pub fn Remedies() -> Html {
    html! { <div class="panels"><Retries /><IdleTests /></div> }
}

#[component]
fn Retries() -> Html {
    let store = use_store();
    let parameters = store.detection();
    let retry = store.retry();
    let gaps = Scale::log(1e-2, 1e2);
    let curve = |name, ink, attempts| {
        Series::line(
            name,
            ink,
            gaps.points(POINTS).map(|gap| (gap, Retry { attempts, gap }.success(&parameters))),
        )
    };
    let series = vec![
        curve("these retries", Ink::BLUE, retry.attempts),
        curve("one retry", Ink::GREY, 1).dashed(Dash::Long),
    ];
    let figure = Figure::new(
        Axis::new("Wait between retries", gaps),
        Axis::linear("Chance of success", [0.0, 1.0]),
        series,
    )
    .marked((retry.gap, retry.success(&parameters)), Ink::BLUE, "now");
    html! {
        <div class="stack">
            <section class="card stack">
                <h3>{ "Try the instruction again" }</h3>
                <p class="hint">{ explained("An error caught at the signal level has not spread. In our model, a retry succeeds if its fault is dormant by then.") }</p>
                <div class="settings">{ panel_sliders(&store, &[&RETRIES, &RETRY_GAP]) }</div>
                <div class="headlines">
                    { headline("retry.success", "Chance that a retry succeeds", "", Ok(retry.success(&parameters)), "") }
                    { headline("retry.survived", "Share of faults ridden out", "", Ok(retry.survived(&parameters)), "") }
                </div>
            </section>
            <Chart title="Retry" subject={Subject::Retry} class="foretells" figure={Rc::new(figure)} hint="A retry that comes too soon meets the same fault." />
        </div>
    }
}

#[component]
fn IdleTests() -> Html {
    let store = use_store();
    let parameters = store.detection();
    let idle = store.idle_testing();
    let summary_at =
        |busy_time| Summary::of(&IdleTesting { busy_time, ..idle }.applied_to(&parameters));
    let late = |summary: &Summary| summary.get(Quantity::Pd).unwrap_or(f64::NAN);
    let now = summary_at(idle.busy_time);
    let periodic = late(&Summary::of(&parameters));
    let spells = Scale::log(1e-1, 1e3);
    let series = vec![
        Series::line(
            "idle time only",
            Ink::BLUE,
            spells.points(POINTS).map(|busy| (busy, late(&summary_at(busy)))),
        ),
        Series::line("periodic tests", Ink::GREY, spells.points(2).map(|busy| (busy, periodic)))
            .dashed(Dash::Long),
    ];
    let y = Axis::linear(Quantity::Pd.name(), Series::ys(&series).chain([0.0]));
    let figure = Figure::new(Axis::new("Length of a busy spell", spells), y, series).marked(
        (idle.busy_time, late(&now)),
        Ink::BLUE,
        "now",
    );
    html! {
        <div class="stack">
            <section class="card stack">
                <h3>{ "Test only when idle" }</h3>
                <p class="hint">{ explained("Work is never interrupted. The diagnostic runs for all of the idle time that follows each spell of work.") }</p>
                <div class="settings">{ panel_sliders(&store, &[&BUSY_TIME, &IDLE_TIME]) }</div>
                <div class="headlines">
                    { headline("idle.p_d", Quantity::Pd.name(), "", now.get(Quantity::Pd).map_err(|why| why.to_string()), "") }
                    { headline("idle.loss_fraction", Quantity::LossFraction.name(), "", now.late_loss().map_err(|why| why.to_string()), "") }
                </div>
            </section>
            <Chart title="Idle-time tests" subject={Subject::IdleTests} class="foretells" figure={Rc::new(figure)} hint="Free tests help only if the pauses come often." />
        </div>
    }
}
