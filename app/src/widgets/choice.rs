//! Controls for choices and flags.

use upset_core::scenario::{Kind, Parameter};
use web_sys::{HtmlInputElement, HtmlSelectElement};
use yew::prelude::*;

use crate::store::use_store;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub parameter: &'static Parameter,
    /// Leaves the name to screen readers.
    #[prop_or_default]
    pub bare: bool,
}

fn options(parameter: &Parameter) -> &'static [(&'static str, &'static str)] {
    if let Kind::Choice(options) = parameter.kind { options } else { &[] }
}

/// Every option side by side.
#[component]
pub fn Tabs(&Props { parameter, .. }: &Props) -> Html {
    let store = use_store();
    html! {
        <nav class="tabs" aria-label={parameter.name}>
            for &(key, label) in options(parameter) {
                <button
                    name={parameter.id} value={key}
                    aria-current={(store.choice(parameter) == key).to_string()}
                    onclick={store.on(move |scenario| scenario.with(parameter, key))}
                >{ label }</button>
            }
        </nav>
    }
}

#[component]
pub fn Select(&Props { parameter, bare }: &Props) -> Html {
    let (store, node) = (use_store(), use_node_ref());
    let chosen = store.choice(parameter);
    // Once someone has used a list, `selected` no longer moves it.
    use_effect({
        let node = node.clone();
        move || node.cast::<HtmlSelectElement>().iter().for_each(|select| select.set_value(chosen))
    });
    let onchange = move |event: Event| {
        store.set(parameter, event.target_unchecked_into::<HtmlSelectElement>().value());
    };
    html! {
        <label class="select" title={parameter.meaning}>
            <span class={classes!(bare.then_some("unseen"))}>{ parameter.name }</span>
            <select ref={node} name={parameter.id} {onchange}>
                for &(key, label) in options(parameter) { <option value={key}>{ label }</option> }
            </select>
        </label>
    }
}

#[component]
pub fn Toggle(&Props { parameter, .. }: &Props) -> Html {
    let store = use_store();
    let on = store.flag(parameter);
    checkbox(parameter.id, parameter.name, on, Callback::from(move |on| store.set(parameter, on)))
}

pub fn checkbox(
    name: &'static str,
    label: &'static str,
    checked: bool,
    change: Callback<bool>,
) -> Html {
    let onchange =
        change.reform(|event: Event| event.target_unchecked_into::<HtmlInputElement>().checked());
    html! { <label class="check"><input type="checkbox" {name} {checked} {onchange} />{ label }</label> }
}
