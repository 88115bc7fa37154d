//! A slider with its symbol, name and typed field.

use upset_core::number::{exact, pretty, round};
use upset_core::scenario::{Group, NameList, Parameter, ParameterValue, Range, look_up};
use upset_core::{Scale, Scenario};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::{Field, prose};
use crate::store::use_store;

/// The positions of a slider, and the value of each.
#[derive(Clone, Copy)]
struct Track {
    range: Range,
    scale: Scale,
}

impl Track {
    fn last(&self) -> f64 {
        if self.range.whole && !self.scale.logarithmic {
            self.scale.high - self.scale.low
        } else {
            200.0
        }
    }

    /// A logarithmic scale never reaches 0, so its left end stands for it.
    fn value_at(&self, position: f64) -> f64 {
        let value = self.scale.value_at(position / self.last());
        match position {
            0.0 if self.scale.logarithmic && self.range.contains(0.0) => 0.0,
            _ if self.range.whole => round(value, 3).round(),
            _ => round(value, 3),
        }
    }

    fn position_of(&self, value: f64) -> f64 {
        (self.scale.share_of(value).clamp(0.0, 1.0) * self.last()).round()
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub parameter: &'static Parameter,
}

#[component]
pub fn Slider(&Props { parameter }: &Props) -> Html {
    let store = use_store();
    // Neighbouring positions can round to one value, and the thumb must still get past them.
    let held = use_state_eq(|| 0.0);
    let Some((range, scale)) = parameter.numeric() else { return html! {} };
    let chosen = store.names(NameList::Sliders);
    if !chosen.is_empty() && !chosen.contains(&parameter.id) {
        return html! {};
    }
    let disabled = store.is_locked(parameter.id);
    let track = Track { range, scale };
    let value = f64::from_value(store.get(parameter));
    let position = if track.value_at(*held) == value { *held } else { track.position_of(value) };
    let oninput = {
        let store = store.clone();
        move |event: InputEvent| {
            let position = event.target_unchecked_into::<HtmlInputElement>().value_as_number();
            held.set(position);
            store.set(parameter, track.value_at(position));
        }
    };
    // A value that only follows from another has more digits than anyone wants to read.
    let is_derived = !store.is_set(parameter);
    let shown = exact(if is_derived && !range.whole { round(value, 4) } else { value });
    let commit = move |text: String| {
        store.with(parameter, &text).map(|_| store.set(parameter, text)).map_err(|error| error.0)
    };
    html! {
        <div class="slider" data-link={parameter.id} title={parameter.meaning}>
            <span class="label">
                if !parameter.symbol.is_empty() { <var translate="no">{ prose(parameter.symbol) }</var> }
                { parameter.name }
            </span>
            <Field name={parameter.id} label={format!("{}, typed", parameter.name)} value={shown} {commit} {disabled} />
            <input
                type="range" name={parameter.id} min="0" max={track.last().to_string()} step="1"
                value={position.to_string()} aria-label={parameter.name} aria-valuetext={pretty(value, 4)}
                {disabled} {oninput}
            />
        </div>
    }
}

pub fn sliders(parameters: &[&'static Parameter]) -> Html {
    parameters
        .iter()
        .map(|parameter| html! { <Slider key={parameter.id} parameter={*parameter} /> })
        .collect()
}

/// If the scenario lists its sliders, those of one group, with none folded away.
pub fn chosen_sliders(scenario: &Scenario, group: Group) -> Option<Html> {
    let names = scenario.names(NameList::Sliders);
    let chosen: Vec<_> =
        names.iter().filter_map(|name| look_up(name).ok()).filter(|p| p.group == group).collect();
    (!names.is_empty()).then(|| sliders(&chosen))
}

#[cfg(test)]
mod tests {
    use wasm_bindgen_test::wasm_bindgen_test;

    use super::*;

    #[wasm_bindgen_test]
    fn every_position_of_every_slider_is_allowed_and_in_order() {
        for (range, scale) in
            upset_core::scenario::keys::ALL.iter().filter_map(|parameter| parameter.numeric())
        {
            let track = Track { range, scale };
            let values: Vec<f64> =
                (0..=track.last() as u32).map(|n| track.value_at(n.into())).collect();
            assert!(values.is_sorted() && values.iter().all(|value| range.contains(*value)));
            assert_eq!(track.position_of(scale.high), track.last());
        }
    }
}
