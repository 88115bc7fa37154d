//! A part of a view that waits its turn when it is first drawn.

use std::panic::Location;

use yew::prelude::*;

use crate::browser::{Part, use_turn};

#[track_caller]
pub fn deferred(content: Html) -> Html {
    let part = Location::caller();
    // The key tells it from another part that stood in the same place.
    html! { <Deferred key={std::ptr::from_ref(part).addr()} {part} {content} /> }
}

#[derive(PartialEq, Properties)]
struct Props {
    part: Part,
    content: Html,
}

#[component]
fn Deferred(Props { part, content }: &Props) -> Html {
    if use_turn(part, false) {
        content.clone()
    } else {
        html! { <div class="deferred" aria-busy="true" /> }
    }
}
