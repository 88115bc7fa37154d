//! Composes an embed of the present view, and previews it.

use upset_base::InputError;
use upset_lab::Scenario;
use upset_lab::scenario::keys::{self, EMBED, PAUSED, PROJECTOR, VIEW, View};
use upset_lab::scenario::{Choice, NameList, Parameter};
use yew::prelude::*;

use super::copy::Copyable;
use super::{link_to, own_address, save_page};
use crate::browser::random_name;
use crate::store::use_store;
use crate::views;
use crate::widgets::{checkbox, prose};

#[derive(Clone, Default, PartialEq)]
struct Options {
    flags: Vec<&'static Parameter>,
    names: Vec<(NameList, &'static str)>,
}

impl Options {
    fn apply(&self, scenario: &Scenario) -> Result<Scenario, InputError> {
        let flagged =
            self.flags.iter().try_fold(scenario.with_value(&EMBED, true)?, |scenario, flag| {
                scenario.with(flag, "1")
            })?;
        NameList::ALL.into_iter().try_fold(flagged, |scenario, list| {
            let ticked =
                self.names.iter().filter(|(owner, _)| *owner == list).map(|(_, name)| *name);
            let names: Vec<&str> = scenario.names(list).iter().copied().chain(ticked).collect();
            scenario.with_names(list, &names.join(";"))
        })
    }
}

fn toggle<T: PartialEq>(items: &mut Vec<T>, item: T, on: bool) {
    items.retain(|other| *other != item);
    items.extend(on.then_some(item));
}

/// The names that one list can hold for a view, each with its label.
fn candidates(list: NameList, view: View) -> Vec<(&'static str, &'static str)> {
    let in_view = |parameter: &&&Parameter| View::of(parameter) == Some(view);
    let parameters = keys::ALL
        .iter()
        .filter(in_view)
        .filter(|p| list == NameList::Locked || p.numeric().is_some());
    match list {
        NameList::Panels => (views::definition(view).tabs)(),
        NameList::Hide => view.parts().iter().map(|part| (part.word(), part.word())).collect(),
        NameList::Sliders | NameList::Locked => {
            parameters.map(|parameter| (parameter.id, parameter.name)).collect()
        }
    }
}

/// The `sandbox` attribute of an embed. `allow-same-origin` lets the frame load its own files with
/// no CORS header, and keep drafts.
const SANDBOX: &str = "allow-scripts allow-same-origin allow-downloads allow-modals allow-popups allow-popups-to-escape-sandbox";

/// The `<iframe>` element to paste into a host. It has a name, since drafts are kept under that. A
/// projected embed is shorter, to fit a slide of 700 pixels.
fn embed_code(address: &str, name: &str, is_projected: bool) -> String {
    let address = address.replace('&', "&amp;").replace('"', "&quot;").replace('<', "%3C");
    let height = if is_projected { 660 } else { 720 };
    format!(
        r#"<iframe src="{address}" title="Upset Lab" name="upset-lab-{name}" sandbox="{SANDBOX}" width="100%" height="{height}" style="border:0"></iframe>"#
    )
}

type Toggle = Box<dyn Fn(&mut Options, bool)>;

#[component]
pub fn Embed() -> Html {
    let store = use_store();
    let options = use_state(Options::default);
    let previewing = use_state(|| false);
    let applied = options.apply(&store);
    let embedded = applied.clone().unwrap_or_default();
    let fragment = embedded.to_link();
    let name = use_memo(fragment.clone(), |_| random_name());
    let change = |edit: Toggle| {
        let options = options.clone();
        Callback::from(move |on| {
            let mut changed = (*options).clone();
            edit(&mut changed, on);
            options.set(changed);
        })
    };
    let flag = |flag: &'static Parameter| {
        checkbox(
            "flag",
            flag.name,
            options.flags.contains(&flag),
            change(Box::new(move |o, on| toggle(&mut o.flags, flag, on))),
        )
    };
    let list = |(list, title): (NameList, &'static str)| {
        let name = |(key, label)| {
            let is_on = options.names.contains(&(list, key));
            checkbox(
                list.key(),
                label,
                is_on,
                change(Box::new(move |o, on| toggle(&mut o.names, (list, key), on))),
            )
        };
        let names = candidates(list, store.value(&VIEW));
        html! { if !names.is_empty() { <details><summary>{ title }</summary><div class="row spaced">{ for names.into_iter().map(name) }</div></details> } }
    };
    let titles =
        ["Offer only these tabs", "Hide these parts", "Show only these sliders", "Lock these"];
    let snippet = |address: &str| embed_code(address, &name, embedded.value(&PROJECTOR));
    let link = link_to(&fragment);
    let preview = previewing.setter();
    html! {
        <>
            <div class="card stack">
                <h2>{ "Embed it in a course" }</h2>
                <div class="row spaced">
                    { flag(&PAUSED) }{ flag(&PROJECTOR) }
                    { checkbox("preview", "Preview", *previewing, Callback::from(move |on| preview.set(on))) }
                </div>
                <div>{ for NameList::ALL.into_iter().zip(titles).map(list) }</div>
                if let Err(error) = applied { <p class="caveat" role="alert">{ "These options cannot be applied, so the code below opens the default view. " }{ prose(&error.0) }</p> }
                if link.is_err() {
                    <p class="hint">{ "No link can be used here, so save this embed and upload it beside your page." }</p>
                    <button onclick={save_page(&store, fragment.clone())}>{ "Save the embed as one web page" }</button>
                }
                if link.as_ref().is_ok_and(|link| ["//localhost", "//127.0.0.1"].iter().any(|host| link.contains(host))) {
                    <p class="hint">{ "This address works only on your own computer. For a class, put the lab on a web server and copy the code there." }</p>
                }
                <Copyable label="Embed code" button="Copy embed code" text={snippet(link.as_deref().unwrap_or("upset-lab.html"))} />
            </div>
            if *previewing {
                // Where the code names a file that is yet to be saved, this page stands in for it.
                <div key={fragment.clone()} class="card wide preview">
                    { Html::from_html_unchecked(snippet(&format!("{}#{fragment}", own_address())).into()) }
                </div>
            }
        </>
    }
}
