//! Spreads heavy drawing over several frames.
//!
//! A browser compiles wasm as it is first called, so each part of the page is slow once. Parts that
//! have not been drawn before wait in a queue, as do those that are always slow, and each gets a frame to itself.

use std::cell::RefCell;
use std::panic::Location;
use std::rc::Rc;

use gloo_render::{AnimationFrame, request_animation_frame};
use gloo_timers::callback::Timeout;
use yew::prelude::*;

use super::document;

/// How long a part waits for an animation frame before it is drawn anyway. A page that is out of
/// view gets no frames.
const PATIENCE_MILLISECONDS: u32 = 40;

/// Identifies a part of the page by the place in the code that draws it.
pub type Part = &'static Location<'static>;

type Waiter = Rc<Callback<()>>;

#[derive(Default)]
struct Queue {
    /// The parts that have been drawn at least once.
    drawn: Vec<Part>,
    waiting: Vec<Waiter>,
    /// Whether any part is waiting, or the frame of the last one has yet to be shown.
    is_busy: bool,
    frame: Option<AnimationFrame>,
    timer: Option<Timeout>,
}

thread_local!(static QUEUE: RefCell<Queue> = RefCell::default());

impl Queue {
    /// Schedules the turn of the first waiting part for just after the next frame, which leaves it
    /// the most time before the frame after that.
    fn call_first(&mut self) {
        self.is_busy = true;
        self.call_first_in(PATIENCE_MILLISECONDS);
        let soon = |_| QUEUE.with_borrow_mut(|queue| queue.call_first_in(0));
        self.frame = Some(request_animation_frame(soon));
    }

    fn call_first_in(&mut self, milliseconds: u32) {
        let first = self.waiting.first().cloned();
        self.timer = Some(Timeout::new(milliseconds, move || match first {
            Some(first) => first.emit(()),
            None => QUEUE.with_borrow_mut(|queue| queue.is_busy = false),
        }));
    }
}

/// Whether parts may be put off. They may not before `data-ready` is set, which promises a whole
/// first draw, nor in a hidden tab, where timers fire only once a second.
fn may_wait() -> bool {
    let document = document();
    !document.hidden()
        && document.document_element().is_some_and(|root| root.has_attribute("data-ready"))
}

/// Whether any part has yet to reach the screen.
pub fn is_drawing() -> bool {
    QUEUE.with_borrow(|queue| queue.is_busy)
}

/// While `request` is `Some`, holds a place in the queue, and calls `on_turn` when that comes
/// first. A new value of `request` goes to the back of the queue, and `None` leaves it.
#[hook]
pub fn use_queue(request: Option<u64>, on_turn: Callback<()>) {
    use_effect_with(request, move |request| {
        let waiter = Rc::new(on_turn);
        let change = |change: &dyn Fn(&mut Vec<Waiter>)| {
            QUEUE.with_borrow_mut(|queue| {
                let first = |queue: &Queue| queue.waiting.first().map(Rc::as_ptr);
                let before = first(queue);
                change(&mut queue.waiting);
                if first(queue) != before {
                    queue.call_first();
                }
            });
        };
        if request.is_some() {
            change(&|waiting| waiting.push(waiter.clone()));
        }
        move || change(&|waiting| waiting.retain(|other| !Rc::ptr_eq(other, &waiter)))
    });
}

/// Whether a part may be drawn yet. Once true, it stays so. A heavy part waits each time that it
/// appears, and any other only the first time. No part joins the queue until `is_ready`.
#[hook]
pub fn use_turn(part: Part, is_heavy: bool, is_ready: bool) -> bool {
    let is_known = move || QUEUE.with_borrow(|queue| queue.drawn.contains(&part));
    let state = use_state_eq(|| !may_wait() || !is_heavy && is_known());
    let is_due = *state;
    if is_due && !is_known() {
        QUEUE.with_borrow_mut(|queue| queue.drawn.push(part));
    }
    use_queue((is_ready && !is_due).then_some(0), Callback::from(move |()| state.set(true)));
    is_due
}
