//! Where this copy of the lab is, and how it came to be loaded.

use js_sys::Reflect;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::Window;

use super::window;

/// The window that frames this one.
pub fn parent() -> Option<Window> {
    window().parent().ok().flatten().filter(|parent| *parent != window())
}

pub fn is_framed() -> bool {
    parent().is_some()
}

/// This frame's index among its parent's frames, and their number. Any origin may ask for these.
/// A frame in a shadow tree has no index.
pub fn among_frames() -> (Option<u32>, u32) {
    let Some(parent) = parent() else { return (None, 0) };
    let count = parent.length();
    let is_this = |index: &u32| {
        Reflect::get_u32(&parent, *index).is_ok_and(|frame| js_sys::Object::is(&frame, &window()))
    };
    ((0..count).find(is_this), count)
}

/// The fragment with which this document first opened. A browser may reload a frame at the address
/// that it last had, so that is kept in the history's state.
pub fn opening_fragment() -> String {
    thread_local!(static OPENING: String = {
        let kept = window().history().ok().and_then(|history| history.state().ok()?.as_string());
        kept.unwrap_or_else(|| window().location().hash().unwrap_or_default())
    });
    OPENING.with(String::clone)
}

pub fn was_reloaded() -> bool {
    let entries = window().performance().map(|clock| clock.get_entries_by_type("navigation"));
    let kind = entries.and_then(|entries| Reflect::get(&entries.get(0), &"type".into()).ok());
    kind == Some(JsValue::from("reload"))
}

/// The element that an event happened to.
pub fn target_of(event: &web_sys::Event) -> Option<web_sys::Element> {
    event.target()?.dyn_into().ok()
}
