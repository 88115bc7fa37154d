//! Three small exhibits of what lies below the block language.

mod byte_view;
mod nop;
mod playback;
mod pointing;
mod wait_loop;

use upset_core::scenario::table::EXHIBIT;
use yew::prelude::*;

use crate::store::use_store;
use crate::widgets::Tabs;

#[component]
pub fn Exhibits() -> Html {
    let store = use_store();
    let exhibit = match store.shown(&EXHIBIT) {
        "nop" => html! { <nop::NopBuffering /> },
        "pointing" => html! { <pointing::Pointing /> },
        _ => html! { <wait_loop::WaitLoop /> },
    };
    html! { <div class="stack exhibits"><Tabs parameter={&EXHIBIT} />{ exhibit }</div> }
}
