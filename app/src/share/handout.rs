//! Hands out the open assignment or lesson from its start, with none of the sharer's own work.

use upset_base::InputError;
use upset_course::scorm;
use upset_lab::Scenario;
use upset_lab::scenario::keys::{ASSIGNMENT, EMBED, LESSON};
use upset_lab::scenario::{OpenAssignment, OpenLesson};
use yew::prelude::*;

use super::copy::Copyable;
use super::{link_to, save_page, with_single_file};
use crate::browser::download_bytes;
use crate::store::use_store;
use crate::widgets::prose;

fn start_of(scenario: &Scenario) -> Result<Scenario, InputError> {
    match scenario.assignment_text() {
        Some(_) => scenario.only_assignment(),
        None => scenario.carrying_lesson_into(&Scenario::default())?.at_lesson_step(1),
    }
}

#[component]
pub fn Handout() -> Html {
    let store = use_store();
    let Some(title) = scorm::title_of(&store) else { return html! {} };
    let start = match start_of(&store) {
        Ok(start) => start,
        Err(error) => {
            return html! { <p class="caveat wide">{ format!("“{title}” cannot be handed out. ") }{ prose(&error.0) }</p> };
        }
    };
    let fragment = start.to_link();
    let hash = match store.assignment() {
        Some(file) => file.id.is_none().then(|| (file.lasting_id(), "its terms")),
        None => store
            .lesson_id()
            .filter(|_| store.own_lesson().is_some() && store.lesson_ids().len() == 1)
            .map(|id| (id, "its front matter")),
    };
    // Built-in lessons and assignments are never edited, so they need no advice about an id.
    let hash = hash.filter(|_| {
        store.value(&ASSIGNMENT) == OpenAssignment::Own || store.value(&LESSON) == OpenLesson::Own
    });
    let heading = format!("Hand out “{title}”");
    let embedded = start.with_value(&EMBED, true).unwrap_or(start).to_link();
    let package = with_single_file(&store, embedded, true, move |page, files| {
        download_bytes(
            "upset-lab-scorm.zip",
            "application/zip",
            &scorm::package_with(&title, page, files)?,
        );
        Ok(())
    });
    html! {
        <div class="card stack wide">
            <h2>{ heading }</h2>
            { match link_to(&fragment) {
                Ok(link) => html! { <Copyable label="Handout address" button="Copy the handout’s address" text={link} /> },
                Err(why) => html! { <p class="hint">{ why }{ " Hand out a file." }</p> },
            } }
            <div class="buttons">
                <button onclick={save_page(&store, fragment)}>{ "Save the handout as one web page" }</button>
                <button onclick={package}>{ "Save a SCORM package" }</button>
            </div>
            <p class="hint">{ "These open at the start, without your program or the marking seed. A package reports its score to \
                the course, but a score from a browser can be forged: for marks that count, collect hand-in files and grade them." }</p>
            if store.needs_compiler() {
                <p class="hint">{ "Students change C here. The package holds the compiler, which adds 15 MB; the one web page does not, and only shows the C." }</p>
            }
            if let Some((id, place)) = hash {
                <p class="hint">{ prose(&format!("It has no id. Before you edit its file, add `id: {id}` to {place}, so that students keep their work.")) }</p>
            }
        </div>
    }
}
