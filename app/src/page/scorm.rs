//! Reports a package's score and progress to its course.

use gloo_events::EventListener;
use upset_base::number::exact;
use upset_course::Progress;
use upset_course::scorm::{self, Report};
use upset_lab::scenario::keys::LESSON_STEP;
use yew::prelude::*;

use crate::browser::{now, window};
use crate::store::{Attempt, Lab, attempt, use_store};
use crate::widgets::{hand_in_button, save_hand_in};

const SILENT: &str = "The course is not answering, so it has not been told of your work.";
const REFUSED: &str = "The course did not take your latest result, through no fault of yours. It may have closed this activity. Save the file, so that you can hand that in.";
const UNREAD: &str = "The course holds saved work that this version of the lab cannot read, so that is left as it is. It is still told of any better score, but to go on from another computer you will need the file.";
const TOO_LONG: &str = "Your work does not fit in the 4,096 characters that the course keeps. It has your score, but to go on from another computer you will need the file.";

/// How things stand once the course has been told.
#[derive(Clone, Copy, Default, PartialEq)]
struct CourseStatus {
    /// A warning for the student, if the course does not hold all of their work.
    trouble: Option<&'static str>,
    /// The course's score, where that is above the one which the work here earns.
    higher: Option<f64>,
}

/// Sends the score and the progress to the course, and commits them.
fn send_report(attempt: &Attempt, lab: &Lab) -> CourseStatus {
    let Attempt { course, opening, name, .. } = attempt;
    let progress = &lab.saved.progress;
    let Some(report) = scorm::report_on_attempt(opening, progress, Some(name)) else {
        return CourseStatus::default();
    };
    let record = course.record();
    let is_taken = course.set(&record.changes(&report, **progress != Progress::default()));
    let mut session = vec![
        ("cmi.core.exit", "suspend".into()),
        ("cmi.core.session_time", scorm::session_time((now() / 1000.0).ceil() as u64)),
    ];
    if opening.lesson_text().is_some() && lab.scenario.lesson_id() == opening.lesson_id() {
        session.push(("cmi.core.lesson_location", lab.scenario.value(&LESSON_STEP).to_string()));
    }
    course.set(&session);
    let is_committed = course.commit();
    if is_committed {
        attempt.note_seen();
    }
    let Report { score, is_whole, .. } = report;
    let troubles = [
        (!is_taken || !is_committed, REFUSED),
        (record.work().is_none(), UNREAD),
        (!is_whole, TOO_LONG),
    ];
    CourseStatus {
        trouble: troubles.iter().find(|(holds, _)| *holds).map(|(_, trouble)| *trouble),
        higher: Some(record.score()).filter(|held| *held > score),
    }
}

#[component]
pub fn CourseLink() -> Html {
    let store = use_store();
    // The course is told during the render, not in an effect, so that it has a mark by the time
    // that the student sees it.
    let news = (store.0.saved.progress.clone(), store.value(&LESSON_STEP));
    let status = use_memo(news, |_| {
        let silent = CourseStatus { trouble: Some(SILENT), higher: None };
        attempt().map_or(silent, |attempt| send_report(&attempt, &store.0))
    });
    use_effect_with((), {
        let lab = store.0.clone();
        move |()| {
            let listener = EventListener::once(&window(), "pagehide", move |_| {
                if let Some(attempt) = attempt() {
                    send_report(&attempt, &lab);
                    attempt.course.finish();
                }
            });
            move || drop(listener)
        }
    });
    let is_dismissed = use_state(|| false);
    let set_aside =
        attempt().and_then(|attempt| attempt.set_aside.clone()).filter(|_| !*is_dismissed);
    html! {
        <>
            if let Some(trouble) = status.trouble {
                <p class="caveat row spaced course" role="alert"><span>{ trouble }</span>{ hand_in_button(&store) }</p>
            }
            if let Some(work) = set_aside {
                <p class="caveat row spaced course">
                    <span>{ "This browser has work from an earlier attempt, which the course no longer holds. It does not count now." }</span>
                    <button onclick={move |_| save_hand_in(&work.to_hand_in())}>{ "Save that work as a file" }</button>
                    <button onclick={move |_| is_dismissed.set(true)}>{ "Dismiss" }</button>
                </p>
            }
            if let Some(held) = status.higher {
                <p class="hint course">{ format!("The course holds a score of {} of 100 for you. Only a better one will replace it.", exact(held)) }</p>
            }
        </>
    }
}
