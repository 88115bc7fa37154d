//! Keeps a package's course up to date, and tells the student how that stands.

mod reporter;

use std::cell::Cell;
use std::rc::Rc;

use gloo_events::EventListener;
use gloo_timers::callback::Interval;
use upset_base::number::exact;
use upset_course::{Progress, scorm};
use upset_lab::scenario::keys::LESSON_STEP;
use yew::prelude::*;

use self::reporter::{CourseStatus, Reporter, Trouble};
use crate::browser::window;
use crate::store::{Action, Attempt, Lab, Store, attempt, hand_in, use_store};
use crate::widgets::hand_in_button;

const MILLISECONDS_BETWEEN_REPEATS: u32 = 30_000;

fn warning(trouble: Trouble) -> &'static str {
    match trouble {
        Trouble::Silent => "The course is not answering, so it has not been told of your work.",
        Trouble::Offline => {
            "You are offline, so the course does not have your latest work. It is sent when the network is back, or when you next open this activity in this browser."
        }
        Trouble::Refused => {
            "The course did not take your latest result, through no fault of yours. It may have closed this activity. Save the file, so that you can hand that in."
        }
        Trouble::Unread => {
            "The course holds saved work that this version of the lab cannot read, so that is left as it is. It is still told of any better score, but to go on from another computer you will need the file."
        }
        Trouble::TooLong => {
            "Your work does not fit in the 4,096 characters that the course keeps. It has been sent your score, but to go on from another computer you will need the file."
        }
    }
}

/// Sends the course each change to the student's progress, and gives how that stands.
#[hook]
fn use_reports(store: &Store) -> CourseStatus {
    let reporter = use_memo((), |()| attempt().map(Reporter::new));
    let silent = CourseStatus { trouble: Some(Trouble::Silent), higher: None };
    let status = use_memo((), |()| Cell::new(silent));
    // The course is told during the render, not in an effect, so that it has a mark by the time
    // that the student sees it.
    use_memo((store.0.saved.progress.clone(), store.value(&LESSON_STEP)), |_| {
        reporter.iter().for_each(|reporter| status.set(reporter.send_news(&store.0)));
    });
    let redraw = use_force_update();
    let (lab, latest) = (store.0.clone(), status.clone());
    use_effect_with((), move |()| {
        let handler = |send: fn(&Reporter, &Lab) -> Option<CourseStatus>| {
            let (reporter, lab, latest, redraw) =
                (reporter.clone(), lab.clone(), latest.clone(), redraw.clone());
            move || {
                if let Some(status) =
                    Option::as_ref(&reporter).and_then(|reporter| send(reporter, &lab))
                {
                    latest.set(status);
                    redraw.force_update();
                }
            }
        };
        let on_online = handler(|reporter, lab| Some(reporter.send_news(lab)));
        let on_leaving = handler(|reporter, lab| {
            reporter.finish(lab);
            None
        });
        let watching = (
            Interval::new(MILLISECONDS_BETWEEN_REPEATS, handler(Reporter::repeat)),
            EventListener::new(&window(), "online", move |_| on_online()),
            EventListener::once(&window(), "pagehide", move |_| on_leaving()),
        );
        move || drop(watching)
    });
    status.get()
}

#[component]
pub fn CourseLink() -> Html {
    let store = use_store();
    let status = use_reports(&store);
    html! {
        <>
            if let Some(trouble) = status.trouble {
                <p class="caveat row spaced course" role="alert"><span>{ warning(trouble) }</span>{ hand_in_button(&store) }</p>
            }
            <SetAside />
            if let Some(held) = status.higher {
                <p class="hint course">{ format!("The course holds a score of {} of 100 for you. Only a better one will replace it.", exact(held)) }</p>
            }
        </>
    }
}

/// The work from other attempts with its score, while it would add to this attempt.
fn worth_offering(attempt: &Attempt, progress: &Progress) -> Option<(Rc<Progress>, f64)> {
    let work = attempt.set_aside.as_ref()?;
    let score_of = |work| scorm::report(&attempt.opening, work).map_or(0.0, |report| report.score);
    let is_better = score_of(work) > score_of(progress).max(attempt.at_launch.score());
    (is_better || *progress == Progress::default()).then(|| (work.clone().into(), score_of(work)))
}

/// Offers the work that this browser has from other attempts. The lab cannot tell why this attempt
/// lacks it, so it says only that, and the student decides.
#[component]
fn SetAside() -> Html {
    let store = use_store();
    let is_dismissed = use_state(|| false);
    let offered =
        use_memo(store.0.saved.progress.clone(), |progress| worth_offering(&*attempt()?, progress));
    let Some((work, score)) = Option::clone(&offered).filter(|_| !*is_dismissed) else {
        return html! {};
    };
    let hand_in_again = {
        let (store, work) = (store.clone(), work.clone());
        move |_| {
            let newest = store.assignment().and_then(|file| work.newest_for(&file).cloned());
            let work = Progress::clone(&work);
            store.record(move |progress| progress.merge(work));
            newest.into_iter().for_each(|entry| store.0.dispatch(Action::RestoreEntry(entry)));
        }
    };
    html! {
        <p class="caveat row spaced course">
            <span>{ format!(
                "This browser has earlier work of yours, with a score of {} of 100, that this attempt does not hold. It may be from another attempt or activity, or may not have reached the course.",
                exact(score)
            ) }</span>
            <button class="primary" onclick={hand_in_again}>{ "Hand it in again" }</button>
            <button onclick={move |_| hand_in::file_of(&work, None, Vec::new()).download()}>{ "Save that work as a file" }</button>
            <button onclick={move |_| is_dismissed.set(true)}>{ "Dismiss" }</button>
        </p>
    }
}
