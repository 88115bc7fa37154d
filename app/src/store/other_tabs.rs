//! Follows what the lab's other tabs and embeds do to storage.

use gloo_events::EventListener;
use yew::prelude::*;

use super::lecturer::LecturerWork;
use super::{Action, Store, attempt, erasure};
use crate::browser::window;

/// Forgets the work here when another tab erases it, and keeps the lecturer's desk the same in all
/// tabs. A course stores each student's work apart, so an erasure leaves a package alone.
#[hook]
pub fn use_other_tabs(store: &Store) {
    let store = store.clone();
    use_effect_with((), |()| {
        let listener = EventListener::new(&window(), "storage", move |event| {
            let key =
                js_sys::Reflect::get(event, &"key".into()).ok().and_then(|key| key.as_string());
            match key.as_deref() {
                Some(erasure::KEY) if attempt().is_none() => store.0.dispatch(Action::Erase(None)),
                Some(key) if LecturerWork::is_stored_under(key) => {
                    store.edit_lecturer_work(LecturerWork::follow_storage);
                }
                _ => {}
            }
        });
        move || drop(listener)
    });
}
