//! Passes the keys that turn slides on to a slide deck. A frame with the focus would otherwise keep
//! them.

use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use crate::browser::place::{parent, target_of};
use crate::browser::window;

/// Each key with the code by which reveal.js knows it.
const KEYS: [(&str, u8); 6] = [
    ("PageUp", 33),
    ("PageDown", 34),
    ("ArrowLeft", 37),
    ("ArrowUp", 38),
    ("ArrowRight", 39),
    ("ArrowDown", 40),
];

/// Whether an arrow key has a job to do in this element.
fn uses_arrow(element: &Element, key: &str) -> bool {
    let scrolls = match key {
        "ArrowLeft" | "ArrowRight" => element.scroll_width() > element.client_width(),
        _ => element.scroll_height() > element.client_height(),
    };
    let is = |selector: &str| element.matches(selector).unwrap_or(false);
    is("input:not([type=checkbox]), select, textarea") || scrolls && is("[tabindex]")
}

fn forward(event: &KeyboardEvent, is_deck: bool) -> Option<()> {
    let (key, code) = KEYS.into_iter().find(|(key, _)| *key == event.key())?;
    let host = parent()?;
    let target = target_of(event)?;
    let is_modified = event.alt_key() || event.ctrl_key() || event.meta_key() || event.shift_key();
    if is_modified
        || event.default_prevented()
        || key.starts_with("Arrow") && uses_arrow(&target, key)
    {
        return None;
    }
    // A presenter's clicker must not move the slider that was last dragged.
    if is_deck || target.matches("[type=range], select").ok()? {
        event.prevent_default();
    }
    host.post_message(&format!(r#"{{"method":"triggerKey","args":[{code}]}}"#).into(), "*").ok()
}

/// Forwards page and arrow keys to the host, as reveal.js expects them. Other hosts ignore the
/// message, so it is sent even when the host is not known to be a deck.
#[hook]
pub fn use_slide_keys(is_deck: bool) {
    use_effect_with(is_deck, |&is_deck| {
        let options = EventListenerOptions::enable_prevent_default();
        let listener =
            EventListener::new_with_options(&window(), "keydown", options, move |event| {
                event.dyn_ref().and_then(|event| forward(event, is_deck));
            });
        move || drop(listener)
    });
}
