//! Reports a package's score and progress to its course, and resumes from what that has kept.

use gloo_events::EventListener;
use upset_core::course::scorm;
use upset_core::scenario::keys::LESSON_STEP;
use yew::prelude::*;

use super::address::built_in_scenario;
use crate::browser::course::{Course, course};
use crate::browser::window;
use crate::store::{Store, use_store};
use crate::views::assignments::restore;
use crate::widgets::hand_in_button;

#[component]
pub fn CourseLink() -> Html {
    let store = use_store();
    let opening = use_memo((), |()| built_in_scenario().unwrap_or_default());
    let report = use_memo(store.0.saved.progress.clone(), |saved| scorm::report(&opening, saved));
    let is_heard = use_state_eq(|| course().is_some());
    use_effect_with((), {
        let store = store.clone();
        move |()| {
            course().iter().for_each(|course| resume(course, &store));
            let listener = EventListener::once(&window(), "pagehide", |_| {
                course().iter().for_each(Course::finish);
            });
            move || drop(listener)
        }
    });
    let step = (store.lesson_id() == opening.lesson_id()).then(|| store.value(&LESSON_STEP));
    use_effect_with((report.clone(), step), {
        let is_heard = is_heard.setter();
        move |(report, step)| {
            let (Some(course), Some(report)) = (course(), &**report) else { return };
            is_heard.set(course.store(&[
                ("cmi.core.score.min", "0"),
                ("cmi.core.score.max", "100"),
                ("cmi.core.score.raw", &report.score.to_string()),
                (
                    "cmi.core.lesson_status",
                    if report.is_complete { "completed" } else { "incomplete" },
                ),
                ("cmi.core.lesson_location", &step.unwrap_or(1).to_string()),
                ("cmi.core.exit", "suspend"),
                ("cmi.suspend_data", &report.suspend_data),
            ]));
        }
    });
    let trouble = match &*report {
        _ if !*is_heard => "The course is not answering, so it has not been told of your work.",
        Some(report) if !report.is_whole => {
            "Your work does not fit in the 4,096 characters that the course keeps. It has your score, but to go on from another computer you will need the file."
        }
        _ => return html! {},
    };
    html! { <p class="caveat row spaced course" role="alert"><span>{ trouble }</span>{ hand_in_button(&store) }</p> }
}

fn resume(course: &Course, store: &Store) {
    // A draft in this browser is at least as new.
    if store.0.drafts.open(store).is_some() {
        return;
    }
    let progress = store.0.saved.progress.clone();
    let entry = store.brief().and_then(|brief| progress.work_on(&brief)?.newest().cloned());
    if let Some(entry) = entry {
        restore(store, &entry);
    } else if let Ok(step) = course.get("cmi.core.lesson_location").parse()
        && store.lesson_text().is_some()
    {
        store.load(store.at_lesson_step(step));
    }
}
