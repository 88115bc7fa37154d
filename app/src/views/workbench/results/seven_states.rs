//! A scan's latencies, carried into the seven-state model.

use upset_base::number::{exact, round};
use upset_lab::scenario::keys::{VIEW, View, parameter_of};
use upset_models::detection::Input;
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::headline;

pub fn bridge(store: &Store, inputs: [(Input, f64); 7], assumed: &[&str]) -> Html {
    let adopt = store.on(move |scenario| {
        let mut values =
            inputs.iter().map(|(input, value)| (parameter_of(*input), exact(round(*value, 4))));
        values.try_fold(
            scenario.with_value(&VIEW, View::Detection)?,
            |scenario, (parameter, value)| scenario.with(parameter, &value),
        )
    });
    let names = ["Caught at once", "Errors per step", "Catches per step"];
    html! {
        <section class="card stack">
            <h3>{ "Into the seven-state model" }</h3>
            <div class="headlines">
                for ((input, value), name) in inputs.into_iter().zip(names) {
                    { headline(&format!("measured.{}", input.key()), name, parameter_of(input).symbol, Ok(value), "") }
                }
            </div>
            <button class="primary" onclick={adopt}>{ "Open the model with these" }</button>
            { assumptions(assumed) }
        </section>
    }
}

pub fn assumptions(items: &[&str]) -> Html {
    html! { <><h4>{ "Assumptions" }</h4><div class="markdown hint"><ul>for item in items { <li>{ *item }</li> }</ul></div></> }
}
