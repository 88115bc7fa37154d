//! A bar that shows how far work has come, and can stop it.

use std::rc::{Rc, Weak};

use yew::prelude::*;

use super::message::Results;
use super::queue::Work;

/// Whether the user has stopped this work, and a bar with the button that does so.
#[hook]
pub fn use_progress<R>(work: Option<&Rc<Work<R>>>) -> (bool, Html)
where
    R: Results + 'static,
{
    let stopped = use_state(|| None::<Weak<Work<R>>>);
    let Some(work) = work else { return (false, html! {}) };
    if let Some(error) = work.failure() {
        return (true, html! { <p class="caveat" role="alert">{ error.0 }</p> });
    }
    let this = Rc::downgrade(work);
    let is_stopped = stopped.as_ref().is_some_and(|stopped| stopped.ptr_eq(&this));
    let share = work.progress();
    let is_complete = work.is_complete();
    let onclick = move |_| stopped.set((!is_stopped).then(|| this.clone()));
    let bar = html! {
        <div class="progress">
            <progress value={share.to_string()} aria-label="Progress" />
            <span>{ if is_complete { "done".into() } else { format!("{:.0}% so far", (100.0 * share).floor()) } }</span>
            if !is_complete { <button {onclick}>{ if is_stopped { "Go on" } else { "Cancel" } }</button> }
        </div>
    };
    (is_stopped, bar)
}
