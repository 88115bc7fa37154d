//! The built-in assignments, and the student's saved work.

use std::collections::BTreeSet;

use upset_base::InputError;
use upset_base::number::exact;
use upset_course::{
    ALL_ASSIGNMENTS, AssignmentFile, BUILT_IN_ASSIGNMENTS, LISTED_ASSIGNMENTS, Progress, SavedWork,
    ScoredEntry,
};
use upset_lab::Scenario;
use upset_lab::assignment_script::id_in;
use upset_lab::scenario::keys::ASSIGNMENT;
use yew::prelude::*;

use crate::store::hand_in::stored_handout;
use crate::store::{Action, Store, use_store};
use crate::widgets::outline::first_block;
use crate::widgets::{OpenButton, WorkOwner, hand_in_button, markdown};

/// The button that opens an assignment at the student's newest entry, and their marks so far. `open`
/// gives a scenario that assignment.
fn opener(
    store: &Store,
    file: &AssignmentFile,
    open: impl Fn(&Scenario) -> Result<Scenario, InputError> + 'static,
) -> Html {
    let progress = &store.0.saved.progress;
    let terms = &file.brief.terms;
    let newest = progress.newest_for(file).cloned();
    let verb = if newest.is_some() { "Continue" } else { "Start" };
    // An assignment in C is kept as text, and the key of its work depends on its code.
    let as_text = file.lacks_code().then(|| best_under(progress, &file.lasting_id())).flatten();
    let best = progress.best_for(file).or(as_text).map(|best| {
        let [marks, most] = [terms.marks_for(best.mark.score), terms.most_marks()].map(exact);
        format!("{marks} of {most} marks")
    });
    let store = store.clone();
    let onclick = move |_| {
        store.load(open(&store));
        newest.iter().for_each(|entry| store.0.dispatch(Action::RestoreEntry(entry.clone())));
    };
    html! { <><button class="primary" aria-label={format!("{verb}: {}", file.brief.title)} {onclick}>{ verb }</button>{ best }</> }
}

fn built_in_opener(store: &Store, key: &'static str, file: &AssignmentFile) -> Html {
    opener(store, file, move |scenario| scenario.with(&ASSIGNMENT, key)?.at_assignment())
}

/// The best entry to the newest version that has one, of the assignment with an id.
fn best_under<'a>(progress: &'a Progress, id: &str) -> Option<&'a ScoredEntry> {
    let mut versions =
        progress.assignments.iter().rev().filter(|work| id_in(&work.assignment) == id);
    versions.find_map(|work| work.best.as_ref())
}

/// The student's work on a lecturer's own assignment, and the way back into it.
fn set_by_lecturer(store: &Store, work: &SavedWork) -> Html {
    let id = id_in(&work.assignment);
    let handout =
        stored_handout(id).and_then(|text| Some((AssignmentFile::parse(&text).ok()?, text)));
    let way_in = match handout {
        Some((file, text)) => {
            opener(store, &file, move |scenario| scenario.with_assignment(text.clone()))
        }
        // A hand-in file from an earlier release does not hold its assignment.
        None => html! {
            <>
                { best_under(&store.0.saved.progress, id).map(|best| format!("{} marks.", exact(best.mark.marks))) }
                <span class="hint">{ "To go on with it, open your lecturer’s link or file in this browser." }</span>
            </>
        },
    };
    html! { <p class="row"><b translate="no">{ &work.title }</b>{ way_in }</p> }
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
                <p class="row">{ built_in_opener(&store, key, &file) }</p>
            </li>
        })
    };
    // An assignment that is not in the catalogue is offered only to a student who has begun it.
    let begun = |&(key, text): &(&'static str, &str)| {
        let file =
            AssignmentFile::parse(text).ok().filter(|file| progress.newest_for(file).is_some())?;
        Some(
            html! { <p class="row"><span>{ format!("{}, as the simulator scores it:", file.brief.title) }</span>{ built_in_opener(&store, key, &file) }</p> },
        )
    };
    let built_in = ALL_ASSIGNMENTS.iter().filter_map(|(_, text)| AssignmentFile::parse(text).ok());
    let mut listed: BTreeSet<String> =
        built_in.flat_map(|file| [file.lasting_id(), file.brief.id()]).collect();
    let others = progress
        .assignments
        .iter()
        .rev()
        .filter(|work| listed.insert(id_in(&work.assignment).into()));
    let others: Html = others.map(|work| set_by_lecturer(&store, work)).collect();
    let steps = progress.steps.iter().filter(|step| step.finished).count();
    html! {
        <>
            <p>{ "Each gives you a program that works until an upset strikes. Harden it, and watch your marks rise." }</p>
            <ol class="catalogue">{ for LISTED_ASSIGNMENTS.iter().zip(1..).filter_map(card) }</ol>
            <section class="card stack">
                <h3>{ "Your work" }</h3>
                <p>{ format!("Lesson steps finished: {steps}. Assignments begun: {}. ", progress.assignments_begun()) }
                    { "One file holds it all. Hand that in, or open it on another computer to go on there. On a shared computer, end with Save and erase." }</p>
                { others }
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
