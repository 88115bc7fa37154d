//! Lights up a slider, its arrows and its matrix entries when any one of them is pointed at.
//!
//! Each carries `data-link`: the keys of its parameters, and for a transition its name, like `F-E`.

use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub class: Classes,
    pub children: Html,
}

#[component]
pub fn Highlighter(Props { class, children }: &Props) -> Html {
    let pointed_at = use_state_eq(String::new);
    let follow = {
        let pointed_at = pointed_at.setter();
        Callback::from(move |target: Option<web_sys::EventTarget>| {
            let linked = target.and_then(|target| {
                target.dyn_into::<Element>().ok()?.closest("[data-link]").ok()?
            });
            pointed_at.set(
                linked.and_then(|element| element.get_attribute("data-link")).unwrap_or_default(),
            );
        })
    };
    html! {
        <div
            class={class.clone()}
            onpointerover={follow.reform(|event: PointerEvent| event.target())}
            onpointerleave={follow.reform(|_| None)}
            onfocusin={follow.reform(|event: FocusEvent| event.target())}
            onfocusout={follow.reform(|_| None)}
        >
            <style>{ rules(&pointed_at) }</style>
            { children.clone() }
        </div>
    }
}

fn rules(links: &str) -> String {
    let is_transition = links.contains('-');
    let rule = |link: &str| {
        // A transition lights its own sliders, but not every other arrow that shares one.
        let scope = if is_transition && !link.contains('-') { ".slider" } else { "" };
        let linked = format!("{scope}[data-link~='{link}']");
        format!("{linked},details:not([open]):has({linked})>summary{{--lit:1}}")
    };
    links.split_whitespace().map(rule).collect()
}
