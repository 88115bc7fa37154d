//! The built-in assignments, and the student's saved work.

use upset_base::number::exact;
use upset_course::{AssignmentFile, BUILT_IN_ASSIGNMENTS, LISTED_ASSIGNMENTS};
use upset_lab::scenario::keys::ASSIGNMENT;
use yew::prelude::*;

use crate::store::{Action, Store, use_store};
use crate::widgets::outline::first_block;
use crate::widgets::{OpenButton, WorkOwner, hand_in_button, markdown};

/// The button that opens a built-in assignment at the student's newest entry, and their marks so far.
fn opener(store: &Store, key: &'static str, file: &AssignmentFile) -> Html {
    let progress = &store.0.saved.progress;
    let terms = &file.brief.terms;
    let newest = progress.newest_for(file).cloned();
    let verb = if newest.is_some() { "Continue" } else { "Start" };
    let best = progress.best_for(file).map(|best| {
        let [marks, most] = [terms.marks_for(best.mark.score), terms.most_marks()].map(exact);
        format!("{marks} of {most} marks")
    });
    let store = store.clone();
    let onclick = move |_| {
        store.load(store.with(&ASSIGNMENT, key).and_then(|opened| opened.at_assignment()));
        newest.iter().for_each(|entry| store.0.dispatch(Action::RestoreEntry(entry.clone())));
    };
    html! { <><button class="primary" aria-label={format!("{verb}: {}", file.brief.title)} {onclick}>{ verb }</button>{ best }</> }
}

#[component]
pub fn Catalogue() -> Html {
    let store = use_store();
    let progress = store.0.saved.progress.clone();
    let card = |(&(key, text), number): (&(&'static str, &str), usize)| {
        let file = AssignmentFile::parse(text).ok()?;
        Some(html! {
            <li class="card">
                <h3><span class="count">{ number }</span>{ &file.brief.title }</h3>
                { markdown(first_block(&file.brief.task)) }
                <p class="row">{ opener(&store, key, &file) }</p>
            </li>
        })
    };
    // An assignment that is not in the catalogue is offered only to a student who has begun it.
    let begun = |&(key, text): &(&'static str, &str)| {
        let file =
            AssignmentFile::parse(text).ok().filter(|file| progress.newest_for(file).is_some())?;
        Some(
            html! { <p class="row"><span>{ format!("{}, as the simulator scores it:", file.brief.title) }</span>{ opener(&store, key, &file) }</p> },
        )
    };
    let steps = progress.steps.iter().filter(|step| step.finished).count();
    html! {
        <>
            <p>{ "Each gives you a program that works until an upset strikes. Harden it, and watch your marks rise." }</p>
            <ol class="catalogue">{ for LISTED_ASSIGNMENTS.iter().zip(1..).filter_map(card) }</ol>
            <section class="card stack">
                <h3>{ "Your work" }</h3>
                <p>{ format!("Lesson steps finished: {steps}. Assignments begun: {}. ", progress.assignments_begun()) }
                    { "One file holds it all. Hand that in, or open it on another computer to go on there. On a shared computer, end with Save and erase." }</p>
                { for BUILT_IN_ASSIGNMENTS.iter().filter_map(begun) }
                <WorkOwner />
                <div class="row spaced">
                    { hand_in_button(&store) }
                    <OpenButton label="Open an assignment or hand-in file" />
                </div>
            </section>
        </>
    }
}
