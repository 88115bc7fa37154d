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

/// The options of a choice side by side, under the page's own names for them. Options that have the
/// same name share one tab. A click also makes the edit `then`, which opening a link does not.
pub fn tabs<T: Choice>(
    store: &Store,
    key: &'static Key<T>,
    label: fn(T) -> &'static str,
    then: impl Fn(Scenario) -> Result<Scenario, InputError> + Copy + 'static,
) -> Html {
    let shown = label(store.shown_tab(key));
    let mut buttons: Vec<TabButton> = Vec::new();
    for &option in T::OPTIONS.iter().filter(|option| store.offers(key, option.word())) {
        let onclick = store.on(move |scenario| then(scenario.with(key, option.word())?));
        if buttons.iter().all(|button| button.0 != label(option)) {
            buttons.push((label(option), (!store.is_disabled(key.id)).then_some(onclick)));
        }
    }
    tab_row(key.name, shown, buttons)
}

/// The options that share the tab on show. The one that the link names comes first, and is the only
/// one while the tabs are disabled.
pub fn panels_of_tab<T: Choice>(
    store: &Store,
    key: &Key<T>,
    label: fn(T) -> &'static str,
) -> Vec<T> {
    let shown = store.shown_tab(key);
    let is_beside = |other: &T| {
        !store.is_disabled(key.id)
            && other.word() != shown.word()
            && label(*other) == label(shown)
            && store.offers(key, other.word())
    };
    [shown].into_iter().chain(T::OPTIONS.iter().copied().filter(is_beside)).collect()
}

/// A tab's name, and its handler unless the tab is locked.
type TabButton = (&'static str, Option<Callback<MouseEvent>>);

/// A row of tabs, or nothing if there is no choice.
pub fn tab_row(label: &'static str, shown: &'static str, buttons: Vec<TabButton>) -> Html {
    html! {
        if buttons.len() > 1 {
            <TabRow {label} {shown}>
                for (name, onclick) in buttons {
                    <button key={name} aria-current={(name == shown).to_string()} disabled={onclick.is_none() && name != shown} onclick={onclick.filter(|_| name != shown)}>{ name }</button>
                }
            </TabRow>
        }
    }
}

#[derive(PartialEq, Properties)]
struct TabRowProps {
    label: &'static str,
    shown: &'static str,
    children: Html,
}

/// A row of tabs. On a phone it scrolls, and brings the current tab to its middle.
#[component]
fn TabRow(TabRowProps { label, shown, children }: &TabRowProps) -> Html {
    let row = use_node_ref();
    use_effect_with(*shown, {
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
    /// The groups of options: the index of each one's first option, and its heading.
    #[prop_or_default]
    pub headings: Vec<(usize, &'static str)>,
    pub chosen: Text,
    /// Whether the menu is disabled. By default it is if the key that it is named for is locked.
    #[prop_or_default]
    pub is_locked: Option<bool>,
    pub on_choose: Callback<String>,
}

#[component]
pub fn Menu<Text = &'static str>(props: &MenuProps<Text>) -> Html
where
    Text: AsRef<str> + PartialEq + 'static,
{
    let &MenuProps { name, label, bare, ref options, ref headings, ref on_choose, .. } = props;
    let chosen = props.chosen.as_ref().to_owned();
    let node = use_node_ref();
    let disabled = props.is_locked.unwrap_or(use_store().is_disabled(name));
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
    // A group runs up to the next one's first option.
    let end_of = |group: usize| headings.get(group).map_or(options.len(), |next| next.0);
    let listed = |options: &[(Text, Text)]| {
        html! { for (key, label) in options { <option key={key.as_ref()} value={key.as_ref().to_owned()}>{ label.as_ref() }</option> } }
    };
    html! {
        <label class="select">
            <span class={classes!(bare.then_some("unseen"))}>{ label }</span>
            <select ref={node} {name} {disabled} {onchange}>
                { listed(&options[..end_of(0)]) }
                for (index, (first, heading)) in headings.iter().enumerate() {
                    <optgroup label={*heading}>{ listed(&options[*first..end_of(index + 1)]) }</optgroup>
                }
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
