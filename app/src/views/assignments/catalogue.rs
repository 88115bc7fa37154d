//! The built-in assignments, and the student's saved work.

use upset_core::course::{BUILT_IN_ASSIGNMENTS, Brief};
use upset_core::number::exact;
use upset_core::scenario::keys::ASSIGNMENT;
use yew::prelude::*;

use super::dock::restore;
use crate::store::use_store;
use crate::widgets::{Field, OpenButton, hand_in_button, markdown};

#[component]
pub fn Catalogue() -> Html {
    let store = use_store();
    let progress = store.0.saved.progress.clone();
    let card = |(&(key, text), number): (&(&'static str, &str), usize)| {
        let brief = Brief::parse(text).ok()?;
        let work = progress.work_on(&brief);
        let newest = work.and_then(|work| work.newest().cloned());
        let verb = if newest.is_some() { "Continue" } else { "Start" };
        let store = store.clone();
        let onclick = move |_| {
            store.load(store.with(&ASSIGNMENT, key).and_then(|opened| opened.at_assignment()));
            newest.iter().for_each(|entry| restore(&store, entry));
        };
        let best = work.and_then(|work| work.best.as_ref()).map(|best| {
            let marks =
                [brief.terms.marks_for(best.mark.score), brief.terms.most_marks()].map(exact);
            format!("{} of {} marks", marks[0], marks[1])
        });
        Some(html! {
            <li class="card">
                <h3><span class="count">{ number }</span>{ &brief.title }</h3>
                { markdown(brief.task.split("\n\n").next()?) }
                <p class="row"><button class="primary" aria-label={format!("{verb}: {}", brief.title)} {onclick}>{ verb }</button>{ best }</p>
            </li>
        })
    };
    let rename = {
        let store = store.clone();
        move |name: String| {
            store.record(move |progress| progress.student = name);
            Ok(())
        }
    };
    let steps = progress.steps.iter().filter(|step| step.finished).count();
    html! {
        <>
            <p>{ "Each gives you a program that works until an upset strikes. Harden it, and watch your marks rise." }</p>
            <ol class="catalogue">{ for BUILT_IN_ASSIGNMENTS[1..].iter().zip(1..).filter_map(card) }</ol>
            <section class="card stack">
                <h3>{ "Your work" }</h3>
                <p>{ format!("Lesson steps finished: {steps}. Assignments begun: {}. ", progress.assignments.len()) }
                    { "One file holds it all. Hand that in, or open it on another computer to go on there." }</p>
                <div class="row spaced">
                    <label class="select"><span>{ "Your name" }</span><Field name="student" label="Your name" value={progress.student.clone()} commit={rename} /></label>
                    { hand_in_button(&store) }
                    <OpenButton label="Open an assignment or hand-in file" />
                </div>
            </section>
        </>
    }
}
