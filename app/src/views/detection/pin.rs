//! Pinned curves: an earlier setting, drawn pale behind the present one.

use std::rc::Rc;

use upset_lab::Scenario;
use upset_models::detection::Setting;
use yew::prelude::*;

use crate::chart::Figure;
use crate::store::use_store;
use crate::widgets::prose;

#[component]
pub fn PinButton() -> Html {
    let store = use_store();
    let pinned = store.pinned();
    let differences = store.pin_in_words();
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
        draw(self.now).map(|figure| Rc::new(earlier.next().into_iter().fold(figure, Figure::over)))
    }
}
