//! Where this copy of the lab is, and how it came to be loaded.

use js_sys::{Array, Reflect};
use upset_base::InputError;
use upset_lab::Scenario;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::Window;

use super::{document, window};

/// The window that frames this one.
pub fn parent() -> Option<Window> {
    window().parent().ok().flatten().filter(|parent| *parent != window())
}

pub fn is_framed() -> bool {
    parent().is_some()
}

/// This frame's index among its parent's frames, and how many frames the parent has. Both can be
/// read across origins. A frame in a shadow tree has no index.
pub fn among_frames() -> (Option<u32>, u32) {
    let Some(parent) = parent() else { return (None, 0) };
    let count = parent.length();
    let is_this = |index: &u32| {
        Reflect::get_u32(&parent, *index).is_ok_and(|frame| js_sys::Object::is(&frame, &window()))
    };
    ((0..count).find(is_this), count)
}

/// The fragment with which this document first opened. It is kept in the history's state, because a
/// browser may reload a frame at the address that it last had.
pub fn opening_fragment() -> String {
    thread_local!(static OPENING: String = {
        let kept = history_state().map(|[opening, ..]| opening);
        kept.unwrap_or_else(|| window().location().hash().unwrap_or_default())
    });
    OPENING.with(String::clone)
}

/// The state that [`write_history`] stored in the present entry of the history: the opening
/// fragment, the stamp of the last erasure, and the fragment that Reset goes back to. Entries from
/// earlier releases hold only the first, and the other two are then empty.
pub fn history_state() -> Option<[String; 3]> {
    let state = window().history().ok()?.state().ok()?;
    let list = state.dyn_ref::<Array>().cloned().unwrap_or_else(|| Array::of1(&state));
    let later = |index| list.get(index).as_string().unwrap_or_default();
    Some([list.get(0).as_string()?, later(1), later(2)])
}

/// Puts a fragment in the address bar, as a new entry of the history or in place of this one.
pub fn write_history(fragment: &str, [stamp, given]: [&str; 2], is_new_entry: bool) {
    let Ok(history) = window().history() else { return };
    let address = format!("#{fragment}");
    let state = Array::of3(&opening_fragment().into(), &stamp.into(), &given.into());
    let _ = if is_new_entry {
        history.push_state_with_url(&state, "", Some(&address))
    } else {
        history.replace_state_with_url(&state, "", Some(&address))
    };
}

/// The scenario that was built into a saved page or a package.
pub fn built_in_scenario() -> Result<Scenario, InputError> {
    let element = document().get_element_by_id("built-in-scenario");
    Scenario::from_link(&element.and_then(|meta| meta.get_attribute("content")).unwrap_or_default())
}

/// The scenario that an address names. With no fragment, that is the one built into the page.
pub fn scenario_at(address: &str) -> Result<Scenario, InputError> {
    address
        .split_once('#')
        .map_or_else(built_in_scenario, |(_, fragment)| Scenario::from_link(fragment))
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
