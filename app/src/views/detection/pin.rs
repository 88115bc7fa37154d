//! Pinned curves: an earlier setting, drawn pale behind the present one.

use std::rc::Rc;

use upset_base::number::pretty;
use upset_lab::Scenario;
use upset_lab::scenario::Choice;
use upset_lab::scenario::keys::parameter_of;
use upset_models::detection::{Input, Setting};
use yew::prelude::*;

use crate::chart::Figure;
use crate::store::use_store;
use crate::widgets::prose;

#[component]
pub fn PinButton() -> Html {
    let store = use_store();
    let pinned = store.pinned();
    let differences = pinned.map(|pinned| differences(pinned, store.setting())).unwrap_or_default();
    html! {
        <>
            <button onclick={store.on(Scenario::with_pin_toggled)}>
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
    let swap = pinned.parameters.swap;
    let swap = (swap != now.parameters.swap).then(|| format!("during the swap, {}", swap.word()));
    each.chain(swap).collect::<Vec<_>>().join(", ")
}

pub struct Comparison {
    now: Setting,
    pinned: Option<Setting>,
}

#[hook]
pub fn use_comparison() -> Comparison {
    let store = use_store();
    Comparison { now: store.setting(), pinned: store.pinned() }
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
