//! Keeps a wheel or a finger that scrolls the page from moving the slider under it.

use std::cell::RefCell;
use std::rc::Rc;

use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::{EventInit, HtmlElement, HtmlInputElement};
use yew::prelude::*;

use super::place::target_of;
use super::{document, window};

/// How far a finger must move before its direction tells a drag from a scroll.
const SLOP_PIXELS: i32 = 8;
const EVENTS: [&str; 8] = [
    "wheel",
    "pointerdown",
    "pointermove",
    "pointerup",
    "pointercancel",
    "input",
    "touchend",
    "keydown",
];

/// A finger on a slider, which has not yet shown that it means to move it.
struct Touch {
    slider: HtmlInputElement,
    start: (i32, i32),
    /// The slider's value when the finger came down.
    before: String,
    /// Where the browser would have put the thumb.
    wanted: Option<String>,
    is_scrolling: bool,
}

impl Touch {
    fn begun_by(event: &PointerEvent) -> Option<Self> {
        let slider: HtmlInputElement = target_of(event)?.dyn_into().ok()?;
        (event.pointer_type() != "mouse" && slider.type_() == "range").then(|| Self {
            start: (event.client_x(), event.client_y()),
            before: slider.value(),
            slider,
            wanted: None,
            is_scrolling: false,
        })
    }

    /// Follows one event of the touch, and says whether the finger is now known to tap or drag the
    /// slider. Until then, the slider's `input` events are held back.
    fn is_meant(&mut self, event: &Event) -> bool {
        match event.type_().as_str() {
            "input" if target_of(event).as_ref() == Some(&self.slider) => {
                event.stop_immediate_propagation();
                self.wanted = Some(self.slider.value());
                self.slider.set_value(&self.before);
            }
            "pointermove" => {
                let pointer: &PointerEvent = event.unchecked_ref();
                let across = (pointer.client_x() - self.start.0).abs();
                let down = (pointer.client_y() - self.start.1).abs();
                self.is_scrolling |= down > SLOP_PIXELS && down >= across;
                return !self.is_scrolling && across > SLOP_PIXELS;
            }
            "pointercancel" => self.is_scrolling = true,
            "pointerup" => return !self.is_scrolling,
            _ => {}
        }
        false
    }

    /// Gives the slider the value that was held back, and sends its `input` event.
    fn let_through(self) -> Option<bool> {
        self.slider.set_value(&self.wanted?);
        let init = EventInit::new();
        init.set_bubbles(true);
        self.slider.dispatch_event(&Event::new_with_event_init_dict("input", &init).ok()?).ok()
    }
}

fn on_event(touch: &RefCell<Option<Touch>>, event: &Event) {
    match event.type_().as_str() {
        // Some browsers let the wheel move a slider that has the focus.
        "wheel" => {
            if let Ok(Some(slider)) = document().query_selector("input[type=range]:focus:hover") {
                let _ = slider.unchecked_into::<HtmlElement>().blur();
            }
        }
        "pointerdown" => _ = touch.replace(event.dyn_ref().and_then(Touch::begun_by)),
        "touchend" | "keydown" => _ = touch.take(),
        _ => {
            // The borrow must end before `let_through`, whose event comes back to this function.
            let meant = touch.borrow_mut().take_if(|touch| touch.is_meant(event));
            meant.and_then(Touch::let_through);
        }
    }
}

#[hook]
pub fn use_slider_guard() {
    use_effect_with((), |()| {
        let touch = Rc::new(RefCell::new(None));
        let listeners = EVENTS.map(|name| {
            let touch = touch.clone();
            // Each kind of event has its own listener, so that none is entered while it is running.
            let options = EventListenerOptions::run_in_capture_phase();
            EventListener::new_with_options(&window(), name, options, move |event| {
                on_event(&touch, event);
            })
        });
        move || drop(listeners)
    });
}
