//! The bar that shows the page's running work, wherever that was started, and cancels it.

use yew::prelude::*;

use super::pool::dispatch;
use super::subscription::{STATUS_BAR, subscriptions};
use crate::browser::use_elapsed;

/// How long work runs before the bar shows. One that came and went at once would only flicker.
const MILLISECONDS_UNSEEN: u32 = 300;

#[component]
pub fn StatusBar() -> Html {
    STATUS_BAR.set(Some(use_force_update()));
    let mut shown = subscriptions();
    shown.retain(|one| one.work.name.get().is_some() && one.work.is_unfinished());
    let is_due = use_elapsed(shown.is_empty(), MILLISECONDS_UNSEEN);
    // Of several, the bar names the running work that has furthest to go.
    let rank = |work: &super::AnyWork| (!work.is_pending(), (1e6 * work.progress()) as u64);
    let slowest = shown.iter().map(|one| one.work.clone()).min_by_key(rank);
    let Some(work) = slowest.filter(|_| is_due) else { return html! {} };
    let is_running = work.is_pending();
    let onclick = move |_| {
        shown.iter().for_each(|one| one.work.is_cancelled.set(is_running));
        dispatch();
        shown.iter().for_each(|one| one.redraw());
    };
    html! {
        <section class="card progress status-bar" aria-label="Running work">
            <span><b>{ work.name.get() }</b>{ ": " }{ work.progress_in_words() }</span>
            <progress value={work.progress().to_string()} aria-label="Progress" />
            <button {onclick}>{ if is_running { "Cancel" } else { "Go on" } }</button>
        </section>
    }
}
