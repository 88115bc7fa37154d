//! Pinned curves: an earlier setting, drawn pale behind the present one.

use std::rc::Rc;

use upset_base::number::pretty;
use upset_lab::scenario::keys::parameter_of;
use upset_models::detection::{Input, Setting};
use yew::prelude::*;

use crate::chart::Figure;
use crate::store::use_store;
use crate::widgets::prose;

type Pin = UseStateHandle<Option<Setting>>;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub children: Html,
}

#[component]
pub fn PinProvider(props: &Props) -> Html {
    let pin = use_state(|| None);
    html! { <ContextProvider<Pin> context={pin}>{ props.children.clone() }</ContextProvider<Pin>> }
}

#[component]
pub fn PinButton() -> Html {
    let now = use_store().setting();
    let pin = use_context::<Pin>();
    let Some(pin) = pin else { return html! {} };
    let pinned = *pin;
    let differences = pinned.map(|pinned| differences(pinned, now)).unwrap_or_default();
    html! {
        <>
            <button onclick={move |_| pin.set(pinned.is_none().then_some(now))}>
                { if pinned.is_some() { "Unpin" } else { "Pin curves" } }
            </button>
            if pinned.is_some() {
                <small class="pinned">
                    if differences.is_empty() { { "Now move a slider." } } else { { "Pinned: " }{ prose(&differences) } }
                </small>
            }
        </>
    }
}

/// The pinned values that are not the present ones.
fn differences(pinned: Setting, now: Setting) -> String {
    let changed = Input::ALL.into_iter().filter(|input| pinned.get(*input) != now.get(*input));
    let each = changed
        .map(|input| format!("{} = {}", parameter_of(input).symbol, pretty(pinned.get(input), 3)));
    each.collect::<Vec<_>>().join(", ")
}

pub struct Comparison {
    now: Setting,
    pinned: Option<Setting>,
}

#[hook]
pub fn use_comparison() -> Comparison {
    Comparison { now: use_store().setting(), pinned: use_context::<Pin>().and_then(|pin| *pin) }
}

impl Comparison {
    /// The figures for the present setting, each drawn over the same figure for the pinned setting.
    pub fn of<const N: usize>(&self, draw: impl Fn(Setting) -> [Figure; N]) -> [Rc<Figure>; N] {
        let mut earlier = self.pinned.map(&draw).into_iter().flatten();
        let differences =
            self.pinned.map(|pinned| differences(pinned, self.now)).unwrap_or_default();
        draw(self.now).map(|mut figure| {
            if !differences.is_empty() {
                figure.note = format!("Pinned: {differences}.");
            }
            Rc::new(earlier.next().into_iter().fold(figure, Figure::over))
        })
    }
}
