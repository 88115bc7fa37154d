//! Controls for choices and flags.

use upset_base::InputError;
use upset_lab::Scenario;
use upset_lab::scenario::{Choice, Key, Parameter, Value, keys};
use web_sys::{HtmlInputElement, HtmlSelectElement};
use yew::prelude::*;

use crate::browser::centre_across;
use crate::store::{Store, use_store};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub parameter: &'static Parameter,
    /// Whether only screen readers get the name.
    #[prop_or_default]
    pub bare: bool,
}

/// The label to show for an option. One that is the id of a parameter is shown as that parameter's
/// name.
fn spelled_out(label: &'static str) -> &'static str {
    keys::ALL
        .iter()
        .find(|parameter| parameter.id == label)
        .map_or(label, |parameter| parameter.name)
}

/// Every option of a choice side by side, under the page's own names for them.
pub fn tabs<T: Choice>(store: &Store, key: &'static Key<T>, label: fn(T) -> &'static str) -> Html {
    tabs_then(store, key, label, Ok)
}

/// Tabs as [`tabs`] gives them, where a click also makes the edit `then`. Opening a link does not
/// make it.
pub fn tabs_then<T: Choice>(
    store: &Store,
    key: &'static Key<T>,
    label: fn(T) -> &'static str,
    then: fn(Scenario) -> Result<Scenario, InputError>,
) -> Html {
    let shown = store.shown_tab(key).word();
    let options = T::OPTIONS.iter().map(|option| (option.word(), label(*option)));
    let options: Vec<_> = options.filter(|(word, _)| store.offers(key, word)).collect();
    if options.len() == 1 {
        return html! {};
    }
    html! {
        <TabRow label={key.name} shown={shown.to_owned()}>
            for (word, label) in options {
                <button
                    name={key.id} value={word}
                    aria-current={(shown == word).to_string()} disabled={store.is_locked(key.id)}
                    onclick={store.on(move |scenario| scenario.with(key, word).and_then(then))}
                >{ label }</button>
            }
        </TabRow>
    }
}

#[derive(PartialEq, Properties)]
struct TabRowProps {
    label: &'static str,
    shown: String,
    children: Html,
}

/// A row of tabs. On a phone it scrolls, and brings the current tab to its middle.
#[component]
fn TabRow(TabRowProps { label, shown, children }: &TabRowProps) -> Html {
    let row = use_node_ref();
    use_effect_with(shown.clone(), {
        let row = row.clone();
        move |_| _ = centre_across(&row, "[aria-current=true]")
    });
    html! { <nav ref={row} class="tabs" aria-label={*label}>{ children.clone() }</nav> }
}

#[component]
pub fn Select(&Props { parameter, bare }: &Props) -> Html {
    let store = use_store();
    let options: Vec<_> =
        parameter.options().iter().map(|&(key, label)| (key, spelled_out(label))).collect();
    let Value::Choice(chosen) = store.get(parameter) else { return html! {} };
    let on_choose = move |key: String| store.set(parameter, key);
    html! { <Menu name={parameter.id} label={parameter.name} {bare} {options} {chosen} {on_choose} /> }
}

#[derive(PartialEq, Properties)]
pub struct MenuProps<Text: PartialEq = &'static str> {
    pub name: &'static str,
    pub label: &'static str,
    #[prop_or_default]
    pub bare: bool,
    /// Each option's word and its label.
    pub options: Vec<(Text, Text)>,
    pub chosen: Text,
    pub on_choose: Callback<String>,
}

#[component]
pub fn Menu<Text = &'static str>(
    &MenuProps { name, label, bare, ref options, ref chosen, ref on_choose }: &MenuProps<Text>,
) -> Html
where
    Text: AsRef<str> + PartialEq + 'static,
{
    let chosen = chosen.as_ref().to_owned();
    let node = use_node_ref();
    let disabled = use_store().is_locked(name);
    // The value is set here, since the `selected` attribute has no effect once someone has used the
    // list.
    use_effect({
        let node = node.clone();
        move || {
            let stale = node.cast::<HtmlSelectElement>().filter(|select| select.value() != chosen);
            stale.iter().for_each(|select| select.set_value(&chosen));
        }
    });
    let onchange =
        on_choose.reform(|event: Event| event.target_unchecked_into::<HtmlSelectElement>().value());
    html! {
        <label class="select">
            <span class={classes!(bare.then_some("unseen"))}>{ label }</span>
            <select ref={node} {name} {disabled} {onchange}>
                for (key, label) in options { <option value={key.as_ref().to_owned()}>{ label.as_ref() }</option> }
            </select>
        </label>
    }
}

#[derive(PartialEq, Properties)]
pub struct ToggleProps {
    pub parameter: &'static Key<bool>,
}

#[component]
pub fn Toggle(&ToggleProps { parameter }: &ToggleProps) -> Html {
    let store = use_store();
    let on = store.value(parameter);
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
