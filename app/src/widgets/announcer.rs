//! Speaks narration to screen readers, slowly enough to be heard.

use gloo_timers::callback::Timeout;
use yew::prelude::*;

use crate::browser::now;

const MILLISECONDS_BETWEEN_ANNOUNCEMENTS: f64 = 1500.0;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub text: AttrValue,
}

/// A live region that speaks `text`. If texts come faster than they can be spoken, it skips to the
/// newest.
#[component]
pub fn Announcer(Props { text }: &Props) -> Html {
    let spoken = use_state(|| (text.clone(), f64::NEG_INFINITY));
    use_effect_with(text.clone(), {
        let spoken = spoken.clone();
        move |text| {
            let text = text.clone();
            let wait = spoken.1 + MILLISECONDS_BETWEEN_ANNOUNCEMENTS - now();
            let timer = (text != spoken.0)
                .then(|| Timeout::new(wait as u32, move || spoken.set((text, now()))));
            move || drop(timer)
        }
    });
    html! { <p class="unseen announcer" role="status">{ &spoken.0 }</p> }
}
