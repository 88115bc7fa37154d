//! The first screen, for a visitor who came by no link.

mod demonstration;

use gloo_events::EventListener;
use upset_lab::Scenario;
use upset_lab::scenario::keys::{VIEW, View};
use wasm_bindgen::JsCast;
use web_sys::HashChangeEvent;
use yew::prelude::*;

use self::demonstration::Demonstration;
use crate::browser::window;
use crate::store::use_store;

fn has_no_fragment(address: &str) -> bool {
    address.split_once('#').is_none_or(|(_, fragment)| fragment.is_empty())
}

/// The welcome card. It stays while the sliders below it move, and goes once a link, a lesson or
/// another view is opened.
#[component]
pub fn Welcome() -> Html {
    let store = use_store();
    let is_wanted = use_state_eq(|| {
        *store == Scenario::default()
            && window().location().href().is_ok_and(|address| has_no_fragment(&address))
    });
    use_effect_with((), {
        let is_wanted = is_wanted.setter();
        |()| {
            let listener = EventListener::new(&window(), "hashchange", move |event| {
                is_wanted.set(has_no_fragment(&event.unchecked_ref::<HashChangeEvent>().new_url()));
            });
            move || drop(listener)
        }
    });
    let has_left = store.value(&VIEW) != View::Detection || store.lesson_text().is_some();
    use_effect_with(has_left, {
        let is_wanted = is_wanted.setter();
        move |has_left| _ = has_left.then(|| is_wanted.set(false))
    });
    if has_left || !*is_wanted {
        return html! {};
    }
    let on_start = Callback::from(move |_| {
        store.open_step(Some("latency"), 1);
        window().scroll_to_with_x_and_y(0.0, 0.0);
    });
    html! {
        <section class="card welcome" aria-labelledby="welcome-title">
            <h2 id="welcome-title">{ "One flipped bit. Can the program survive it?" }</h2>
            <p class="lead">{ "A particle from space can flip a bit in a computer’s memory. This small program guards against that by doing its work twice." }</p>
            <Demonstration {on_start} />
        </section>
    }
}
