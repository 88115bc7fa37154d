//! Controls for choices and flags.

use upset_core::scenario::{Parameter, table};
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

/// An option that is itself a parameter goes by that parameter's name.
fn spelled_out(label: &'static str) -> &'static str {
    table::ALL
        .iter()
        .find(|parameter| parameter.id == label)
        .map_or(label, |parameter| parameter.name)
}

/// Every option side by side.
#[component]
pub fn Tabs(&Props { parameter, .. }: &Props) -> Html {
    let store = use_store();
    let offered = store.offered(parameter);
    if offered.len() == 1 {
        return html! {};
    }
    html! {
        <nav class="tabs" aria-label={parameter.name}>
            for &(key, label) in &offered {
                <button
                    name={parameter.id} value={key}
                    aria-current={(store.shown(parameter) == key).to_string()} disabled={store.is_locked(parameter.id)}
                    onclick={store.on(move |scenario| scenario.with(parameter, key))}
                >{ label }</button>
            }
        </nav>
    }
}

#[component]
pub fn Select(&Props { parameter, bare }: &Props) -> Html {
    let store = use_store();
    let options: Vec<_> =
        parameter.options().iter().map(|&(key, label)| (key, spelled_out(label))).collect();
    let chosen = store.choice(parameter);
    let on_choose = move |key: String| store.set(parameter, key);
    html! { <Menu name={parameter.id} label={parameter.name} {bare} {options} {chosen} {on_choose} /> }
}

#[derive(PartialEq, Properties)]
pub struct MenuProps {
    pub name: &'static str,
    pub label: &'static str,
    #[prop_or_default]
    pub bare: bool,
    pub options: Vec<(&'static str, &'static str)>,
    pub chosen: &'static str,
    pub on_choose: Callback<String>,
}

#[component]
pub fn Menu(
    &MenuProps { name, label, bare, ref options, chosen, ref on_choose }: &MenuProps,
) -> Html {
    let (node, disabled) = (use_node_ref(), use_store().is_locked(name));
    // Once someone has used a list, `selected` no longer moves it.
    use_effect({
        let node = node.clone();
        move || {
            let stale = node.cast::<HtmlSelectElement>().filter(|select| select.value() != chosen);
            stale.iter().for_each(|select| select.set_value(chosen));
        }
    });
    let onchange =
        on_choose.reform(|event: Event| event.target_unchecked_into::<HtmlSelectElement>().value());
    html! {
        <label class="select">
            <span class={classes!(bare.then_some("unseen"))}>{ label }</span>
            <select ref={node} {name} {disabled} {onchange}>
                for &(key, label) in options { <option value={key}>{ label }</option> }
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
