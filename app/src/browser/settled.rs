//! Waiting until a value has stood still for a while.

use gloo_timers::callback::Timeout;
use yew::prelude::*;

/// How long a value must stay the same to count as settled: about the gap between two keystrokes.
const PAUSE_MILLISECONDS: u32 = 100;

/// Whether a value has stayed the same for `milliseconds`. The component is redrawn when it has.
#[hook]
pub fn use_elapsed<T>(value: T, milliseconds: u32) -> bool
where
    T: PartialEq + 'static,
{
    let redraw = use_force_update();
    let state = use_memo(value, |_| {
        let has_elapsed = std::rc::Rc::new(std::cell::Cell::new(false));
        let mark = has_elapsed.clone();
        let timer = Timeout::new(milliseconds, move || {
            mark.set(true);
            redraw.force_update();
        });
        (has_elapsed, timer)
    });
    state.0.get()
}

/// The value after a pause in its changes, and `None` until then.
#[hook]
pub fn use_settled<T>(value: T) -> Option<T>
where
    T: Clone + PartialEq + 'static,
{
    let is_settled = use_elapsed(value.clone(), PAUSE_MILLISECONDS);
    is_settled.then_some(value)
}
