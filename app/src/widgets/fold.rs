//! A fold whose content is worked out only while it is open.

use web_sys::Element;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub summary: &'static str,
    #[prop_or_default]
    pub starts_open: bool,
    pub content: Callback<(), Html>,
}

#[component]
pub fn Fold(&Props { summary, starts_open, ref content }: &Props) -> Html {
    let is_open = use_state_eq(|| starts_open);
    let set_open = is_open.setter();
    let ontoggle = move |event: Event| {
        set_open.set(event.target_unchecked_into::<Element>().has_attribute("open"));
    };
    html! {
        <details class="card" open={starts_open} {ontoggle}>
            <summary>{ summary }</summary>
            if *is_open { { content.emit(()) } }
        </details>
    }
}
