//! The seven-state model under sliders.

mod catches;
mod diagram;
mod explore;
mod fault_story;
mod figures;
mod formulas;
mod highlight;
mod latency;
mod overview;
mod pin;
mod remedies;
mod sample;
mod schedule;
mod watch;

use upset_lab::scenario::keys::*;
use upset_lab::scenario::{Choice, Group};
use upset_models::detection::{Quantity, Summary};
use yew::prelude::*;

use super::definition::{ViewDefinition, labelled};
use crate::store::use_store;
use crate::widgets::{
    Select, chosen_sliders, deferred, explained, headline, panels_of_tab, sliders, tabs,
};

const HEADLINES: [Quantity; 5] = [
    Quantity::MaxPe,
    Quantity::LossFraction,
    Quantity::Pd,
    Quantity::MeanLatency,
    Quantity::MeanTimeToDetection,
];

pub const DEFINITION: ViewDefinition = ViewDefinition {
    render: || deferred(html! { <Detection /> }),
    style: include_str!("style.css"),
    tabs: |_| labelled(tab_label),
};

fn tab_label(tab: DetectionTab) -> &'static str {
    match tab {
        DetectionTab::Overview => "Overview",
        DetectionTab::Watch | DetectionTab::Sample => "Watch faults",
        DetectionTab::Latency => "Latency",
        DetectionTab::Schedule => "Best schedule",
        DetectionTab::Explore => "Explore",
        DetectionTab::Figures | DetectionTab::Model => "The paper",
        DetectionTab::Remedies => "Remedies",
    }
}

#[component]
fn Detection() -> Html {
    let store = use_store();
    let panel = |panel| match panel {
        DetectionTab::Watch => html! { <watch::Watch /> },
        DetectionTab::Sample => html! { <sample::Sample /> },
        DetectionTab::Latency => html! { <latency::Distributions /> },
        DetectionTab::Schedule => html! { <schedule::BestSchedule /> },
        DetectionTab::Explore => html! { <explore::Explore /> },
        DetectionTab::Figures => html! { <figures::Figures /> },
        DetectionTab::Model => html! { <formulas::Formulas /> },
        DetectionTab::Remedies => html! { <remedies::Remedies /> },
        DetectionTab::Overview => html! { <overview::Overview /> },
    };
    html! {
            <highlight::Highlighter class="with-controls detection">
                <Controls />
                <div class="stage">
                    { headlines(&Summary::of(&store.detection()), &HEADLINES) }
                    { tabs(&store, &PANEL, tab_label, schedule::with_costly_swap) }
                    for word in panels_of_tab(&store, &PANEL, tab_label) { <div key={word.word()}>{ deferred(panel(word)) }</div> }
                </div>
            </highlight::Highlighter>
    }
}

fn headlines(summary: &Summary, quantities: &[Quantity]) -> Html {
    let tile = |quantity: &Quantity| {
        let value = summary.get(*quantity).map_err(|why| why.to_string());
        let is_time = [Quantity::MeanLatency, Quantity::MeanTimeToDetection].contains(quantity);
        headline(
            quantity.key(),
            quantity.name(),
            quantity.symbol(),
            value,
            if is_time { "h" } else { "" },
        )
    };
    html! { <div class="headlines part-headlines">{ for quantities.iter().map(tile) }</div> }
}

#[component]
fn Controls() -> Html {
    let store = use_store();
    let reset = store.on_reset(Group::Detection);
    html! {
        <section class="controls card part-controls" aria-labelledby="detection-title">
            <h2 id="detection-title">{ "How long can a fault hide?" }</h2>
            <p class="lead">{ explained("Three kinds of check hunt one fault. Drag a slider.") }</p>
            if let Some(chosen) = chosen_sliders(&store, Group::Detection) {
                { chosen }
            } else {
                { sliders(&[&T_N, &C, &LAMBDA, &ALPHA, &BETA, &GAMMA, &OMEGA]) }
                <details>
                    <summary>{ "More" }</summary>
                    { deferred(html! {
                        <>
                            { sliders(&[&MU, &NU, &T_P, &XI, &T_V]) }
                            <Select parameter={&*SWAP} />
                            { sliders(&[&TASK_TIME, &RECOVERY_FIXED, &RECOVERY_PER_LATENCY, &CYCLES]) }
                        </>
                    }) }
                </details>
            }
            <div class="buttons"><button onclick={reset}>{ "Reset" }</button><pin::PinButton /></div>
        </section>
    }
}
