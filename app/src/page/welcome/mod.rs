//! The first screen, for a visitor who came by no link: one scene, in which an upset loses the Earth or is stopped.

mod code;
mod flight;
mod lifetimes;
mod scene;

use gloo_events::EventListener;
use upset_lab::Scenario;
use upset_lab::scenario::keys::{VIEW, View};
use wasm_bindgen::JsCast;
use web_sys::HashChangeEvent;
use yew::prelude::*;

use crate::browser::window;
use crate::store::Store;
use crate::widgets::explained;

fn has_no_fragment(address: &str) -> bool {
    address.split_once('#').is_none_or(|(_, fragment)| fragment.is_empty())
}

/// Whether the first screen shows, and the means to show or leave it. It stays while the sliders below it move,
/// and goes once a link, a lesson or another view is opened.
#[hook]
pub fn use_first_screen(store: &Store) -> (bool, Callback<bool>) {
    let is_wanted = use_state_eq(|| {
        **store == Scenario::default()
            && window().location().href().is_ok_and(|address| has_no_fragment(&address))
    });
    let want = {
        let is_wanted = is_wanted.setter();
        Callback::from(move |wanted| is_wanted.set(wanted))
    };
    use_effect_with((), {
        let want = want.clone();
        |()| {
            let listener = EventListener::new(&window(), "hashchange", move |event| {
                want.emit(has_no_fragment(&event.unchecked_ref::<HashChangeEvent>().new_url()));
            });
            move || drop(listener)
        }
    });
    let has_left = store.value(&VIEW) != View::Detection || store.lesson_text().is_some();
    use_effect_with(has_left, {
        let want = want.clone();
        move |has_left| _ = has_left.then(|| want.emit(false))
    });
    (*is_wanted && !has_left, want)
}

#[component]
pub fn Welcome() -> Html {
    html! {
        <>
            <section class="card welcome" aria-labelledby="welcome-title">
                <h2 id="welcome-title">{ "One flipped bit can lose the Earth." }</h2>
                <p class="lead">{ explained("This C program keeps a spacecraft’s antenna on target. A cosmic ray can flip any bit that it uses: a single-event upset (SEU).") }</p>
                <scene::Scene />
            </section>
            <p class="below-welcome">{ "A check helps only if it comes in time: below, Shin and Lee’s model shows how long a fault hides, with times in hours (h) and rates per hour (/h)." }</p>
        </>
    }
}
