//! The library of lessons and reading, and the panel that plays a lesson beside any view.

mod attempts;
mod coach;
mod figure;
mod panel;
mod quiz;

use pulldown_cmark::HeadingLevel;
use upset_base::sorting::StableSort;
use upset_course::lesson::BUILT_IN_LESSONS;
use upset_lab::scenario::keys::{READING, ReadingTab};
use yew::prelude::*;

pub use self::panel::LessonPanel;
use super::definition::ViewDefinition;
use crate::browser::window;
use crate::store::use_store;
use crate::widgets::glossary::ENTRIES;
use crate::widgets::outline::{first_block, sections};
use crate::widgets::{OpenButton, WorkOwner, markdown, panels_of_tab};

const RULES: &str = include_str!("../../../../static/reading/rules.md");
const GUIDE: &str = include_str!("../../../../docs/teaching.md");

pub const DEFINITION: ViewDefinition = ViewDefinition {
    render: || html! { <Library /> },
    style: include_str!("style.css"),
    tabs: |_| Vec::new(),
};

/// The section of the page that shows a kind of reading.
fn section(tab: ReadingTab) -> &'static str {
    match tab {
        ReadingTab::Lessons => "Lessons",
        ReadingTab::Glossary | ReadingTab::Rules => "Reference",
        ReadingTab::Guide => "Guide",
    }
}

#[component]
fn Library() -> Html {
    let store = use_store();
    let content = |tab| match tab {
        ReadingTab::Glossary => glossary(),
        ReadingTab::Rules => html! { <article class="card reading">{ markdown(RULES) }</article> },
        ReadingTab::Guide => html! { <article class="card reading">{ markdown(GUIDE) }</article> },
        ReadingTab::Lessons => html! { <Catalogue /> },
    };
    html! { <div class="stack library"><h2 class="unseen">{ "Lessons" }</h2>{ for panels_of_tab(&store, &READING, section).into_iter().map(content) }</div> }
}

#[component]
fn Catalogue() -> Html {
    let store = use_store();
    let mut lessons: Vec<_> = BUILT_IN_LESSONS.iter().collect();
    lessons.stable_sort_by_key(|(key, _)| *key == "challenge");
    let card = |(&(key, text), number): (&(&'static str, &str), usize)| {
        let whole = sections(text, HeadingLevel::H1).pop();
        let (title, body) = whole.map(|whole| (whole.heading, whole.body)).unwrap_or_default();
        let summary = first_block(body).trim();
        let finished = store
            .0
            .saved
            .progress
            .steps
            .iter()
            .filter(|step| step.lesson == key && step.finished)
            .count();
        let steps = sections(text, HeadingLevel::H2).len();
        let first_open = (1..=steps).find(|step| !store.0.saved.progress.has_finished(key, *step));
        let step = first_open.unwrap_or(1);
        let verb = if step > 1 { "Continue" } else { "Start" };
        let start = {
            let store = store.clone();
            move |_| {
                store.open_step(Some(key), step);
                window().scroll_to_with_x_and_y(0.0, 0.0);
            }
        };
        html! {
            <li class="card">
                <h3><span class="count">{ number }</span>{ &title }</h3>
                <p>{ summary }</p>
                <p class="row">
                    <button class="primary" aria-label={format!("{verb}: {title}")} onclick={start}>{ verb }</button>
                    if finished > 0 { <small>{ format!("{finished} of {steps} steps finished") }</small> }
                </p>
            </li>
        }
    };
    html! {
        <>
            <p>{ "Short lessons lead from detection to real machine code, and a challenge comes last. In each step you predict, try it on the real model, and check." }</p>
            <ol class="catalogue">{ for lessons.into_iter().zip(1..).map(card) }</ol>
            <div class="card row spaced"><WorkOwner /><p class="row"><span>{ "Have a lesson of your own, in Markdown?" }</span><OpenButton /></p></div>
        </>
    }
}

fn glossary() -> Html {
    let mut entries: Vec<_> = ENTRIES.iter().collect();
    entries.stable_sort_by_key(|entry| entry.forms[0].to_lowercase());
    html! { <dl class="card glossary">for entry in entries { <div><dt>{ &entry.forms[0] }</dt><dd>{ entry.meaning }</dd></div> }</dl> }
}
