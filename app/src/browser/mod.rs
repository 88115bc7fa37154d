//! Glue to the browser. Whatever a sandboxed frame may forbid fails quietly here.

pub mod compiler;
pub mod course;
mod files;
mod frames;

mod jobs;
pub mod loader;
pub mod motion;
pub mod picked;
pub mod place;
mod scrolling;
mod settled;
mod size;
mod slider_guard;

pub mod storage;
mod turns;

use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsValue;
use web_sys::{Document, Window};
use yew::prelude::*;

pub use files::{SavedFile, download, download_bytes, download_from};
pub use frames::use_frames;
pub use jobs::{use_finished, use_job};

pub use scrolling::{centre_across, use_following};
pub use settled::{use_elapsed, use_settled};
pub use size::use_size;
pub use slider_guard::use_slider_guard;
pub use turns::{Part, is_drawing, use_queue, use_turn};

pub fn window() -> Window {
    web_sys::window().expect("the page runs in a window")
}

pub fn document() -> Document {
    window().document().expect("a window has a document")
}

/// Milliseconds on a clock that never goes back.
pub fn now() -> f64 {
    window().performance().map_or(0.0, |clock| clock.now())
}

/// A short name that no other page or tab will choose.
pub fn random_name() -> String {
    format!("{:010x}", (js_sys::Math::random() * (1_u64 << 40) as f64) as u64)
}

/// The factor by which projector mode enlarges type. It is smaller in a narrow window, since a
/// slide is narrow and is scaled up as a whole.
pub fn projector_scale() -> f64 {
    let width = window().inner_width().ok().and_then(|width| width.as_f64()).unwrap_or(0.0);
    (width / 960.0).clamp(1.125, 1.375)
}

/// Sets an attribute of the document's root element.
pub fn mark_root(attribute: &str, value: &str) {
    if let Some(root) = document().document_element() {
        let _ = root.set_attribute(attribute, value);
    }
}

/// Shows a panic's message on the page and in the console. Otherwise the page would look alive and
/// do nothing.
pub fn report_crash(message: &str) {
    web_sys::console::error_1(&message.into());
    if let Some(status) = document().get_element_by_id("status") {
        let text =
            format!("Upset Lab hit a bug and stopped. Reload to go on from here. ({message})");
        status.set_text_content(Some(&text));
        let _ = status.set_attribute("role", "alert").and(status.remove_attribute("hidden"));
    }
}

/// The message of an error that JavaScript has thrown.
pub fn message_of(error: &JsValue) -> String {
    let message = js_sys::Reflect::get(error, &"message".into()).unwrap_or_else(|_| error.clone());
    message.as_string().unwrap_or_else(|| format!("{error:?}"))
}

pub fn matches_media(query: &str) -> bool {
    window().match_media(query).ok().flatten().is_some_and(|list| list.matches())
}

/// Whether the browser believes that it has a network. If it says no, it is right.
pub fn is_online() -> bool {
    window().navigator().on_line()
}

pub fn prefers_stillness() -> bool {
    matches_media("(prefers-reduced-motion: reduce)")
}

/// Has the browser ask before the page is closed or reloaded, if `is_needed` is true at that
/// moment.
#[hook]
pub fn use_leave_warning<F>(is_needed: F)
where
    F: Fn() -> bool + 'static,
{
    use_effect_with((), |()| {
        let options = EventListenerOptions::enable_prevent_default();
        let listener =
            EventListener::new_with_options(&window(), "beforeunload", options, move |event| {
                if is_needed() {
                    event.prevent_default();
                }
            });
        move || drop(listener)
    });
}

/// Whether a media query matches, kept up to date.
#[hook]
pub fn use_media(query: &str) -> bool {
    let update = use_force_update();
    use_effect_with(query.to_owned(), |query| {
        let list = window().match_media(query).ok().flatten();
        let listener =
            list.map(|list| EventListener::new(&list, "change", move |_| update.force_update()));
        move || drop(listener)
    });
    matches_media(query)
}

/// Whether the page is being printed. This watches both the `beforeprint` event and the `print`
/// media query, since browsers differ in which comes in time.
#[hook]
pub fn use_on_paper() -> bool {
    let is_announced = use_state_eq(|| false);
    use_effect_with(is_announced.setter(), |is_announced| {
        let listeners = [("beforeprint", true), ("afterprint", false)].map(|(name, now)| {
            let is_announced = is_announced.clone();
            EventListener::new(&window(), name, move |_| is_announced.set(now))
        });
        move || drop(listeners)
    });
    use_media("print") | *is_announced
}
