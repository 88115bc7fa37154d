//! Work that follows the screen's frames.

use std::cell::RefCell;
use std::rc::Rc;

use gloo_render::{AnimationFrame, request_animation_frame};
use yew::prelude::*;

/// The most time that one frame may count for. After a stall an animation then carries on where it
/// was, rather than leaping ahead.
const LONGEST_FRAME_SECONDS: f64 = 0.1;

type Pending = Rc<RefCell<Option<AnimationFrame>>>;

/// While `active` and in view, calls the latest `on_frame` once a frame with the seconds that have passed.
#[hook]
pub fn use_frames(active: bool, on_frame: Callback<f64>) {
    let latest = use_mut_ref(Callback::noop);
    *latest.borrow_mut() = on_frame;
    let is_seen = use_context::<super::motion::Motion>().unwrap_or_default().is_seen();
    use_effect_with(active && is_seen, |active| {
        let pending = Pending::default();
        if *active {
            schedule(pending.clone(), latest, None);
        }
        move || drop(pending.take())
    });
}

fn schedule(pending: Pending, on_frame: Rc<RefCell<Callback<f64>>>, previous: Option<f64>) {
    let slot = pending.clone();
    slot.replace(Some(request_animation_frame(move |time| {
        let callback = on_frame.borrow().clone();
        schedule(pending, on_frame, Some(time));
        callback.emit(((time - previous.unwrap_or(time)) / 1000.0).min(LONGEST_FRAME_SECONDS));
    })));
}
