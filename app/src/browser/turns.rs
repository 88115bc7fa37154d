//! Spreads the first drawing of a view over several frames.
//!
//! A browser compiles wasm as it is first called, so each part of the page is slow once. Parts that
//! have not been drawn before wait in a queue, and a frame can pass between one and the next.

use std::cell::RefCell;
use std::panic::Location;
use std::rc::Rc;

use gloo_timers::callback::Timeout;
use yew::prelude::*;

use super::document;

/// Lets the browser lay out and paint one part before the next is built.
const GAP_MILLISECONDS: u32 = 8;

/// The place in the code that draws a part.
pub type Part = &'static Location<'static>;

type Waiter = Rc<UseStateSetter<bool>>;

#[derive(Default)]
struct Queue {
    drawn: Vec<Part>,
    waiting: Vec<Waiter>,
    timer: Option<Timeout>,
}

thread_local!(static QUEUE: RefCell<Queue> = RefCell::default());

impl Queue {
    fn call_first(&mut self) {
        let call = |first: Waiter| Timeout::new(GAP_MILLISECONDS, move || first.set(true));
        self.timer = self.waiting.first().cloned().map(call);
    }
}

/// `data-ready` promises a whole first draw, and a hidden tab slows timers to one a second.
fn may_wait() -> bool {
    let document = document();
    !document.hidden()
        && document.document_element().is_some_and(|root| root.has_attribute("data-ready"))
}

/// Whether any part is still waiting.
pub fn is_drawing() -> bool {
    QUEUE.with_borrow(|queue| !queue.waiting.is_empty())
}

/// Whether a part may be drawn yet. Once true, it stays so. A heavy one waits whenever it appears.
#[hook]
pub fn use_turn(part: Part, is_heavy: bool) -> bool {
    let is_due = use_state_eq(|| {
        !may_wait() || !is_heavy && QUEUE.with_borrow(|queue| queue.drawn.contains(&part))
    });
    let waiter = is_due.setter();
    use_effect_with(*is_due, move |is_due| {
        let waiter = Rc::new(waiter);
        QUEUE.with_borrow_mut(|queue| {
            if !is_due {
                queue.waiting.push(waiter.clone());
                queue.call_first();
            } else if !queue.drawn.contains(&part) {
                queue.drawn.push(part);
            }
        });
        move || {
            QUEUE.with_borrow_mut(|queue| {
                queue.waiting.retain(|other| !Rc::ptr_eq(other, &waiter));
                queue.call_first();
            });
        }
    });
    *is_due
}
