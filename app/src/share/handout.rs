//! The card that hands out an assignment or a lesson, in five forms that all open the same.

use std::rc::Rc;

use upset_base::InputError;
use upset_base::number::pretty;
use upset_course::{Handout, file_name};
use upset_lab::Scenario;
use upset_lab::scenario::keys::{LESSON_STEP, MARKING, MarkingTab, VIEW, View};
use yew::prelude::*;

use super::embed::Embed;
use super::link::{link_box, site_address};
use super::saving::{has_compiler, save_package, save_page, start_saving};
use crate::browser::download;
use crate::same::Same;
use crate::store::{Store, use_store};
use crate::widgets::{markdown, prose};

/// The sizes of a package in megabytes, without the compiler and with it. A test checks both.
const PACKAGE_MEGABYTES: [f64; 2] = [1.6, 17.0];

const MOODLE_SETTINGS: &str = "\
- **Maximum grade: 100.** Leave it so. Moodle does not scale the score, so with a maximum of 10, 2 marks of 10 become full marks.
- **Grading method: Highest grade.**
- **Attempts grading: Highest attempt.**
- **Force new attempt: No,** so that students go on from their work.";

type Made = Same<Result<Handout, InputError>>;

/// The handout for the assignment that is being set, or else for the open assignment or lesson.
#[hook]
pub fn use_handout(store: &Store) -> Option<Made> {
    let is_setting =
        store.value(&VIEW) == View::Assignments && store.value(&MARKING) == MarkingTab::Set;
    let being_set = store.0.lecturer.assignment.clone().filter(|_| is_setting);
    let open = [store.assignment_text(), store.lesson_text()].map(|text| text.map(str::to_owned));
    let made = use_memo((being_set, open), |(being_set, _)| {
        let made = being_set.as_deref().map(Handout::of_assignment).or_else(|| Handout::of(store));
        made.map(|made| Same(made.into()))
    });
    Option::clone(&made)
}

/// What the embed of an open lesson shows: the present step, and never a program of the sharer's own.
fn step_to_embed(scenario: &Scenario, handout: &Handout) -> Result<Scenario, InputError> {
    if scenario.has_own_program() {
        handout.start.at_lesson_step(scenario.value(&LESSON_STEP))
    } else {
        Ok(scenario.clone())
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub handout: Made,
}

#[component]
pub fn HandoutCard(Props { handout: made }: &Props) -> Html {
    let store = use_store();
    let is_packing = use_state(|| false);
    let packed = use_state(|| None::<(Made, usize)>);
    let handout = match &*made.0 {
        Ok(handout) => handout,
        Err(error) => {
            return html! { <p class="caveat wide">{ "This cannot be handed out yet. " }{ prose(&error.0) }</p> };
        }
    };
    let is_assignment = handout.start.assignment_text().is_some();
    let site = site_address(handout.needs_compiler);
    let embedded = if is_assignment { None } else { step_to_embed(&store, handout).ok() };
    let embedded = Rc::new(embedded.unwrap_or_else(|| handout.linked.clone()));
    let save_markdown = {
        let (name, text) = (file_name(&[&handout.title], "md"), handout.markdown.clone());
        move |_| download(&name, "text/markdown", &text)
    };
    let pack = {
        let (store, made, handout) = (store.clone(), made.clone(), Rc::new(handout.clone()));
        let (is_packing, packed) = (is_packing.setter(), packed.setter());
        move |_| {
            let (made, handout, is_packing, packed) =
                (made.clone(), handout.clone(), is_packing.clone(), packed.clone());
            is_packing.set(true);
            start_saving(&store, async move {
                let size = save_package(&handout).await;
                is_packing.set(false);
                size.map(|size| packed.set(Some((made, size))))
            });
        }
    };
    let size = match &*packed {
        _ if *is_packing => "Packing…".into(),
        Some((of, bytes)) if of == made => format!("Saved: {} MB", pretty(*bytes as f64 / 1e6, 3)),
        _ => format!("About {} MB", PACKAGE_MEGABYTES[usize::from(has_compiler(handout))]),
    };
    let id_place = if is_assignment { "its terms" } else { "its front matter" };
    html! {
        <div class="card stack wide handout">
            <h2>{ format!("Hand out “{}”", handout.title) }</h2>
            <p class="hint">{ if is_assignment {
                "All five open as a new student sees it. None holds your entry or the marking seed."
            } else {
                "The embed opens at this step, and the others at the start. None holds a program of yours."
            } }</p>
            <div class="forms">
                <section class="stack">
                    <h3>{ "As a link" }</h3>
                    { link_box("Handout address", "Copy the handout’s address", site.as_deref(), &handout.linked.to_link()) }
                    <h3>{ "As a file" }</h3>
                    <div class="buttons">
                        <button onclick={save_markdown}>{ "Save the handout as Markdown" }</button>
                        <button onclick={save_page(&store, &handout.title, handout.start.to_link())}>{ "Save the handout as one web page" }</button>
                    </div>
                    <p class="hint">{ "Students drop the Markdown file on the lab. The web page needs no network." }</p>
                    if handout.needs_compiler { <p class="caveat">{ "The web page has no compiler. It shows the C, and sends students to the lab’s site to change it." }</p> }
                </section>
                <section class="stack">
                    <h3>{ "In a course’s page" }</h3>
                    <Embed scenario={embedded} {site} />
                </section>
                <section class="stack">
                    <h3>{ "As a package, which reports a score" }</h3>
                    <div class="row">
                        <button disabled={*is_packing} onclick={pack}>{ "Save a SCORM package" }</button>
                        <span class="package-size" role="status">{ size }</span>
                    </div>
                    if has_compiler(handout) { <p class="caveat">{ "It holds the compiler. A stock Moodle takes uploads of 2\u{a0}MB, so that limit may need raising." }</p> }
                    <div class="moodle-settings"><p>{ "In Moodle’s settings for the activity:" }</p>{ markdown(MOODLE_SETTINGS) }</div>
                    <p class="hint">{ "A score from a browser can be forged. For marks that count, collect hand-in files and grade them." }</p>
                </section>
            </div>
            if let Some(id) = &handout.stand_in_id {
                <p class="hint">{ prose(&format!("It has no id. Before you edit its file, add `id: {id}` to {id_place}, so that students keep their work.")) }</p>
            }
        </div>
    }
}
