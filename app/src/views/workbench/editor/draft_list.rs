//! What the editor says about drafts: those on offer, and whether this one is safe.

use js_sys::Date;
use upset_base::number::plural;
use upset_lab::scenario::Language;
use upset_riscv::file::source::abridged;
use upset_riscv::sources::{is_joined, split};
use wasm_bindgen::JsValue;
use yew::prelude::*;

use crate::store::{Action, Draft, Saving, Store, use_store};
use crate::widgets::save_program;

/// How much of a draft's first line, or of its files' names, is shown, to tell it from others.
const OPENING_LETTERS: usize = 40;

pub fn save_button(language: Language, text: AttrValue) -> Html {
    let label = if is_joined(&text) { "Save as a zip" } else { "Save as a file" };
    html! { <button onclick={move |_| save_program(language, &text)}>{ label }</button> }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub language: Language,
    /// The text in the editor.
    pub text: AttrValue,
}

#[component]
pub fn DraftList(&Props { language, ref text }: &Props) -> Html {
    let store = use_store();
    let is_saving = use_context::<Saving>().is_some_and(|saving| saving.0);
    if !store.may_open(language) {
        return html! {};
    }
    let drafts = &store.0.drafts;
    let mut others = drafts.others(&store, language).map(|draft| offer(&store, draft));
    // Beside a draft of one's own, the older ones fold away.
    let first = if drafts.open(&store, language).is_none() { others.next() } else { None };
    let rest: Vec<Html> = others.collect();
    let lab = store.0.dispatcher();
    html! {
        <div class="drafts">
            if !is_saving {
                <p class="caveat row" data-storage="none">
                    <span>{ "This browser gives the lab no storage here, so a reload may lose what you type." }</span>
                    { save_button(language, text.clone()) }
                </p>
            }
            if drafts.displaced.is_some() && drafts.open(&store, language).is_some() {
                <p class="row hint">
                    <span>{ "This is your draft from last time." }</span>
                    <button onclick={move |_| lab.dispatch(Action::StartAgain)}>{ "Show the original" }</button>
                </p>
            }
            if let Some(first) = first { <div class="caveat">{ first }</div> }
            if !rest.is_empty() {
                <details><summary>{ format!("Earlier drafts ({})", rest.len()) }</summary>{ for rest }</details>
            }
        </div>
    }
}

fn offer(store: &Store, draft: &Draft) -> Html {
    let on = |action: fn(String) -> Action| {
        let lab = store.0.dispatcher();
        let id = draft.id.clone();
        move |_| lab.dispatch(action(id.clone()))
    };
    let date = |time: f64| Date::new(&time.into()).to_locale_string("default", &JsValue::UNDEFINED);
    let when = draft.typed_at.map_or("a link".into(), |time| String::from(date(time)));
    let files = split(&draft.text, "");
    let lines = plural(files.iter().map(|file| file.text.lines().count() as u32).sum(), "line");
    let is_telling = |line: &&str| !line.is_empty() && !line.starts_with("#include");
    let first_line = draft.text.lines().map(str::trim).find(is_telling).unwrap_or_default();
    let opening: String = match is_joined(&draft.text) {
        true => abridged(
            &Vec::from_iter(files.iter().map(|file| file.name)).join(", "),
            OPENING_LETTERS,
        ),
        false => first_line.chars().take(OPENING_LETTERS).collect(),
    };
    html! {
        <p class="row">
            <span>{ format!("You have a draft of {lines}, from {when}: ") }<code translate="no">{ opening }</code></span>
            <button onclick={on(Action::RestoreDraft)}>{ "Restore draft" }</button>
            <button onclick={on(Action::DiscardDraft)}>{ "Discard" }</button>
        </p>
    }
}
