//! A slider with its symbol, name and typed field.

use upset_base::Scale;
use upset_base::number::{exact, pretty, round};
use upset_lab::Scenario;
use upset_lab::scenario::{Group, NameList, Parameter, ParameterValue, Range, look_up};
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
    /// The slider's last position. Its first is 0.
    fn last(&self) -> f64 {
        if self.range.whole && !self.scale.logarithmic {
            self.scale.high - self.scale.low
        } else {
            200.0
        }
    }

    /// The value at a position. A logarithmic scale never reaches 0, so its left end stands for 0
    /// where that is allowed.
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

    /// Whether a value lies beyond the ends of the track, as a typed one may.
    fn misses(&self, value: f64) -> bool {
        value != self.value_at(0.0) && !(self.scale.low..=self.scale.high).contains(&value)
    }

    /// The value some positions on from another, as if the track had no ends.
    fn stepped(&self, value: f64, positions: f64) -> f64 {
        let Scale { low, high, logarithmic } = self.scale;
        let share = positions / self.last();
        let next = if logarithmic {
            round(value * (high / low).powf(share), 3)
        } else {
            round(value + (high - low) * share, 15)
        };
        let next = match next.round() {
            _ if !self.range.whole => next,
            whole if whole == value => value + positions.signum(),
            whole => whole,
        };
        if self.range.contains(next) { next } else { value }
    }
}

/// The unit of an input of the seven-state model. The model takes any unit of time, and the page calls it an hour.
fn unit_of(parameter: &Parameter) -> Option<&'static str> {
    match parameter.id {
        "lambda" | "mu" | "nu" | "alpha" | "beta" | "gamma" | "omega" => Some(" (/h)"),
        "t_n" | "t_p" | "t_v" | "task_time" | "recovery_fixed" => Some(" (h)"),
        _ => None,
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub parameter: &'static Parameter,
}

#[component]
pub fn Slider(&Props { parameter }: &Props) -> Html {
    let store = use_store();
    // The position that the thumb was last moved to. Neighbouring positions can round to one value,
    // and the thumb must still get past them.
    let held = use_state_eq(|| 0.0);
    let is_pointed_at = use_mut_ref(|| false);
    let Some((range, scale)) = parameter.numeric() else { return html! {} };
    let chosen = store.names(NameList::Sliders);
    if !chosen.is_empty() && !chosen.contains(&parameter.id) {
        return html! {};
    }
    let disabled = store.is_disabled(parameter.id);
    let track = Track { range, scale };
    let value = f64::from_value(store.get(parameter));
    let position = if track.value_at(*held) == value { *held } else { track.position_of(value) };
    let oninput = {
        let store = store.clone();
        let is_pointed_at = is_pointed_at.clone();
        move |event: InputEvent| {
            let to = event.target_unchecked_into::<HtmlInputElement>().value_as_number();
            // A pointer, Home and End name a place. Page keys and screen readers ask for a step.
            let is_step = !*is_pointed_at.borrow() && to != 0.0 && to != track.last();
            held.set(to);
            let is_from_beyond = is_step && track.misses(value);
            store.set(
                parameter,
                if is_from_beyond {
                    track.stepped(value, to - position)
                } else {
                    track.value_at(to)
                },
            );
        }
    };
    // With a value beyond the track the thumb is at an end, so the browser would ignore one of the
    // two directions.
    let onkeydown = {
        let store = store.clone();
        let is_pointed_at = is_pointed_at.clone();
        move |event: KeyboardEvent| {
            is_pointed_at.replace(false);
            let positions = match event.key().as_str() {
                "ArrowRight" | "ArrowUp" => 1.0,
                "ArrowLeft" | "ArrowDown" => -1.0,
                _ => return,
            };
            if track.misses(value) && !(event.alt_key() || event.meta_key()) {
                event.prevent_default();
                store.set(parameter, track.stepped(value, positions));
            }
        }
    };
    let onpointerdown = move |_| _ = is_pointed_at.replace(true);
    // A value that only follows from another has more digits than anyone wants to read.
    let is_derived = !store.is_set(parameter);
    let shown = exact(if is_derived && !range.whole { round(value, 4) } else { value });
    let revision = store.revision();
    let commit = move |text: String| {
        store.with(parameter, &text).map(|_| store.set(parameter, text)).map_err(|error| error.0)
    };
    html! {
        <div class="slider" data-link={parameter.id} title={parameter.meaning}>
            <span class="label">
                if !parameter.symbol.is_empty() { <var translate="no">{ prose(parameter.symbol) }</var> }
                { parameter.name }
                if let Some(unit) = unit_of(parameter) { <small>{ unit }</small> }
            </span>
            <Field name={parameter.id} label={format!("{}, typed", parameter.name)} value={shown} {commit} {disabled} {revision} />
            <input
                type="range" name={parameter.id} min="0" max={track.last().to_string()} step="1"
                value={position.to_string()} aria-label={parameter.name} aria-valuetext={pretty(value, 4)}
                {disabled} {oninput} {onkeydown} {onpointerdown}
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

/// The sliders of one group that the scenario's `sliders` key lists, with none folded away, or
/// `None` if it lists none at all.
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
            upset_lab::scenario::keys::ALL.iter().filter_map(|parameter| parameter.numeric())
        {
            let track = Track { range, scale };
            let values: Vec<f64> =
                (0..=track.last() as u32).map(|n| track.value_at(n.into())).collect();
            assert!(values.is_sorted() && values.iter().all(|value| range.contains(*value)));
            assert_eq!(track.position_of(scale.high), track.last());
        }
    }

    #[wasm_bindgen_test]
    fn from_beyond_either_end_a_step_is_small_and_goes_its_way() {
        for (range, scale) in
            upset_lab::scenario::keys::ALL.iter().filter_map(|parameter| parameter.numeric())
        {
            let track = Track { range, scale };
            let beyond = [scale.low / 1000.0, (scale.low / 2.0).round(), scale.high * 1000.0];
            for value in beyond.into_iter().filter(|v| range.contains(*v) && track.misses(*v)) {
                for way in [-1.0, 1.0] {
                    let next = track.stepped(value, way);
                    let change = (next - value) * way;
                    let is_at_limit = next == value && !range.contains(value + way * value / 5.0);
                    assert!(
                        range.contains(next) && (change > 0.0 || is_at_limit),
                        "{value} {next}"
                    );
                    assert!(change <= (value / 5.0).max(1.0), "{value} {next}");
                }
            }
        }
    }
}
