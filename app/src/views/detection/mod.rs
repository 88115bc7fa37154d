//! The seven-state model under sliders.

mod diagram;
mod overview;

use upset_core::detection::{Quantity, Summary};
use upset_core::scenario::Group;
use upset_core::scenario::table::*;
use yew::prelude::*;

use crate::store::use_store;
use crate::widgets::{Select, headline, sliders};

const HEADLINES: [Quantity; 5] = [
    Quantity::MaxPe,
    Quantity::LossFraction,
    Quantity::Pd,
    Quantity::MeanLatency,
    Quantity::MeanTimeToDetection,
];

#[component]
pub fn Detection() -> Html {
    let summary = Summary::of(&use_store().detection());
    html! {
        <div class="workbench detection">
            <Controls />
            <div class="stage">
                { headlines(&summary, &HEADLINES) }
                <overview::Overview />
            </div>
        </div>
    }
}

fn headlines(summary: &Summary, quantities: &[Quantity]) -> Html {
    let tile = |quantity: &Quantity| {
        let value = summary.get(*quantity).map_err(|why| why.to_string());
        headline(quantity.key(), quantity.name(), quantity.symbol(), value, "")
    };
    html! { <div class="headlines">{ for quantities.iter().map(tile) }</div> }
}

#[component]
fn Controls() -> Html {
    let store = use_store();
    let reset =
        store.on(|scenario| scenario.without(|parameter| parameter.group == Group::Detection));
    html! {
        <section class="controls card" aria-labelledby="detection-title">
            <h2 id="detection-title">{ "How long can a fault hide?" }</h2>
            <p class="lead">{ "See how computers catch faults before they do harm: drag a slider." }</p>
            { sliders(&[&T_N, &C, &LAMBDA, &ALPHA, &BETA, &GAMMA, &OMEGA]) }
            <details>
                <summary>{ "More" }</summary>
                { sliders(&[&MU, &NU, &T_P, &XI, &T_V]) }
                <Select parameter={&SWAP} />
                { sliders(&[&TASK_TIME, &RECOVERY_FIXED, &RECOVERY_PER_LATENCY, &CYCLES]) }
            </details>
            <button onclick={reset}>{ "Reset" }</button>
        </section>
    }
}
