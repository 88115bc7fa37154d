//! A value that waits for a pause in its changes.

use gloo_timers::callback::Timeout;
use yew::prelude::*;

/// Longer than the gap between two keystrokes of a word.
const PAUSE_MILLISECONDS: u32 = 120;

/// The value once it has stood still for a moment, and `None` while it is changing.
#[hook]
pub fn use_settled<T>(value: T) -> Option<T>
where
    T: Clone + PartialEq + 'static,
{
    let settled = use_state_eq(|| value.clone());
    use_effect_with(value.clone(), {
        let settled = settled.setter();
        move |value| {
            let value = value.clone();
            let timer = Timeout::new(PAUSE_MILLISECONDS, move || settled.set(value));
            move || drop(timer)
        }
    });
    (*settled == value).then_some(value)
}
