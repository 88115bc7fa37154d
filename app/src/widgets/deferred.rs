//! A part of a view that waits its turn when it is first drawn.

use std::panic::Location;

use yew::prelude::*;

use crate::browser::{Part, use_turn};

/// Wraps content so that it gets a frame to itself the first time that it is drawn.
#[track_caller]
pub fn deferred(content: Html) -> Html {
    in_turn(Location::caller(), false, content)
}

/// Wraps content that takes a whole frame to lay out, so that it waits its turn every time that it
/// appears.
#[track_caller]
pub fn always_deferred(content: Html) -> Html {
    in_turn(Location::caller(), true, content)
}

fn in_turn(part: Part, is_heavy: bool, content: Html) -> Html {
    // The key tells this part from another that stood in the same place.
    html! { <Deferred key={std::ptr::from_ref(part).addr()} {part} {is_heavy} {content} /> }
}

#[derive(PartialEq, Properties)]
struct Props {
    part: Part,
    is_heavy: bool,
    content: Html,
}

#[component]
fn Deferred(Props { part, is_heavy, content }: &Props) -> Html {
    if use_turn(part, *is_heavy, true) {
        content.clone()
    } else {
        html! { <div class="deferred" aria-busy="true" /> }
    }
}
