//! Composes an embed of a scenario, and previews it.

use std::rc::Rc;

use upset_base::InputError;
use upset_lab::Scenario;
use upset_lab::scenario::keys::{self, EMBED, PAUSED, PROJECTOR, VIEW, View};
use upset_lab::scenario::{Choice, NameList, Parameter};
use yew::prelude::*;

use super::copy::Copyable;
use super::link::{own_address, warning_about};
use super::saving::save_page;
use crate::browser::random_name;
use crate::store::{Sharing, Tick, use_store};
use crate::views;
use crate::widgets::{Field, checkbox, prose};

/// The choices that one list has for a view: each one's label, and the names that it adds.
fn candidates(list: NameList, view: View) -> Vec<(&'static str, Vec<&'static str>)> {
    let in_view =
        |parameter: &&&Parameter| View::of(parameter).is_some_and(|own| own.home() == view.home());
    let parameters = keys::ALL
        .iter()
        .filter(in_view)
        .filter(|p| list == NameList::Locked || p.numeric().is_some());
    match list {
        NameList::Panels => (views::definition(view).tabs)(view),
        NameList::Hide => {
            let views = View::OPTIONS.iter().filter(|other| other.home() == view.home());
            views
                .flat_map(|view| view.parts())
                .map(|part| (part.word(), vec![part.word()]))
                .collect()
        }
        NameList::Sliders | NameList::Locked => {
            parameters.map(|parameter| (parameter.name, vec![parameter.id])).collect()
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

/// A scenario as an embed, with the ticked options. `set_up` is the scenario as it opens, which for
/// one that names only an assignment is longer, and so is used only if an option needs it.
fn embedded(
    scenario: &Scenario,
    set_up: &Scenario,
    sharing: &Sharing,
) -> Result<Scenario, InputError> {
    let ticked = sharing.embedded(set_up)?;
    if ticked == set_up.with_value(&EMBED, true)? {
        scenario.with_value(&EMBED, true)
    } else {
        Ok(ticked)
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub scenario: Rc<Scenario>,
    /// The address of the lab that the embed loads, if there is one that others can open.
    pub site: Option<String>,
}

#[component]
pub fn Embed(Props { scenario, site }: &Props) -> Html {
    let store = use_store();
    let is_previewing = use_state(|| false);
    let uploaded_at = use_state(String::new);
    let set_up = use_memo(scenario.clone(), |scenario| {
        Scenario::clone(scenario).set_up().unwrap_or_default()
    });
    let view = set_up.value(&VIEW);
    let applied = embedded(scenario, &set_up, &store.0.sharing);
    let embedded = applied.clone().unwrap_or_default();
    let fragment = embedded.to_link();
    let name = use_memo(fragment.clone(), |_| random_name());
    let option = |name: &'static str, label: &'static str, tick: Tick| {
        let is_on = store.0.sharing.ticks.contains(&tick);
        let store = store.clone();
        let change = move |is_on| {
            let tick = tick.clone();
            store.share(move |sharing| sharing.set(tick, is_on));
        };
        checkbox(name, label, is_on, change.into())
    };
    let flag = |flag: &'static Parameter| option("flag", flag.name, Tick::Flag(flag));
    let list = |(list, title): (NameList, &'static str)| {
        let tick = |(label, names)| (label, Tick::Names(view.home(), list, names));
        let names: Vec<_> = candidates(list, view).into_iter().map(tick).collect();
        let ticked = names.iter().filter(|(_, tick)| store.0.sharing.ticks.contains(tick)).count();
        html! {
            if !names.is_empty() {
                <details>
                    <summary>{ title }if ticked > 0 { { format!(" ({ticked})") } }</summary>
                    <div class="row spaced">for (label, tick) in names { { option(list.key(), label, tick) } }</div>
                </details>
            }
        }
    };
    let titles =
        ["Offer only these tabs", "Hide these parts", "Show only these sliders", "Lock these"];
    let snippet = |address: &str| embed_code(address, &name, embedded.value(&PROJECTOR));
    // A course resolves a relative address against a page of its own, so only a whole one is offered.
    let address = site.as_ref().map(|site| format!("{site}#{fragment}"));
    let address =
        address.or(Some(String::clone(&uploaded_at)).filter(|address| !address.is_empty()));
    let note_upload = {
        let uploaded_at = uploaded_at.setter();
        move |text: String| match text.trim() {
            whole
                if whole.is_empty()
                    || whole.starts_with("https://")
                    || whole.starts_with("http://") =>
            {
                uploaded_at.set(whole.into());
                Ok(())
            }
            _ => Err("Give the whole address, which starts with `https://`.".into()),
        }
    };
    let preview = is_previewing.setter();
    html! {
        <>
            if site.is_none() {
                <p class="hint">{ "This page is a file on your computer. Save the embed, upload it to your course, and give its address here." }</p>
                <div class="buttons"><button onclick={save_page(&store, "", fragment.clone())}>{ "Save the embed as one web page" }</button></div>
                <label class="term-field"><span>{ "Where you put it" }</span><Field name="uploaded_at" label="Where you put it" value={String::clone(&uploaded_at)} commit={note_upload} /></label>
            }
            if let Err(error) = applied { <p class="caveat" role="alert">{ "These options cannot be applied, so the code opens the default view. " }{ prose(&error.0) }</p> }
            if let Some(address) = &address { <Copyable label="Embed code" button="Copy embed code" text={snippet(address)} /> }
            <div class="row spaced">
                { flag(&PAUSED) }{ flag(&PROJECTOR) }
                { checkbox("preview", "Preview", *is_previewing, Callback::from(move |on| preview.set(on))) }
            </div>
            <div>{ for NameList::ALL.into_iter().zip(titles).map(list) }</div>
            { address.as_deref().map(warning_about) }
            if *is_previewing {
                // Where the code names a file that is yet to be saved, this page stands in for it.
                <div key={fragment.clone()} class="preview">
                    { Html::from_html_unchecked(snippet(&format!("{}#{fragment}", own_address())).into()) }
                </div>
            }
        </>
    }
}
