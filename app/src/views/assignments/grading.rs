//! Grades the files that a lecturer has dropped, one after another, on all the workers.

use std::cell::RefCell;
use std::rc::Rc;

use gloo_timers::callback::Timeout;
use upset_core::InputError;
use upset_core::course::{
    Assignment, BUILT_IN_ASSIGNMENTS, Gradebook, Mark, Row, Submission, submissions,
};
use upset_core::number::{count, exact};
use yew::prelude::*;

use super::marking::Marking;
use crate::browser::download;
use crate::same::Same;
use crate::store::{Received, use_store};
use crate::widgets::{Menu, OpenButton, prose};
use crate::work::use_workers;

const OWN: &str = "own";

struct Batch {
    assignment: Assignment,
    entries: Vec<Submission>,
    results: Vec<Result<Mark, InputError>>,
    current: Option<Marking>,
    book: Option<Rc<Gradebook>>,
}

impl Batch {
    fn new(text: &str, files: &[Same<Received>]) -> Result<Self, InputError> {
        let assignment = Assignment::parse(text)?;
        let entries = files.iter().flat_map(|file| {
            let (name, bytes) = &*file.0;
            submissions(name, bytes.as_deref().map_err(Clone::clone), &assignment.brief)
        });
        Ok(Self {
            entries: entries.collect(),
            assignment,
            results: Vec::new(),
            current: None,
            book: None,
        })
    }

    fn is_scanning(&self) -> bool {
        self.current.as_ref().is_some_and(|marking| marking.result().is_none())
    }

    /// Notes the last entry's result, and starts on the next.
    fn advance(&mut self) {
        self.results.extend(self.current.take().and_then(|marking| marking.result()));
        let assignment = &self.assignment;
        match self.entries.get(self.results.len()).map(|submission| &submission.entry) {
            Some(Ok(entry)) => {
                self.current = Some(Marking::new(assignment, entry, assignment.admit(entry)));
            }
            Some(Err(error)) => self.results.push(Err(error.clone())),
            None => {
                let marked = self.entries.iter().cloned().zip(self.results.iter().cloned());
                self.book = Some(Gradebook::new(assignment, marked).into());
            }
        }
    }
}

#[component]
pub fn Grading() -> Html {
    let store = use_store();
    let desk = &store.0.desk;
    // A choice holds until the lecturer's own assignment changes.
    let choice = use_state(|| None::<(&'static str, Option<Rc<upset_core::course::Brief>>)>);
    let default = if desk.brief.is_some() { OWN } else { BUILT_IN_ASSIGNMENTS[0].0 };
    let chosen =
        choice.as_ref().filter(|(_, own)| *own == desk.brief).map_or(default, |(key, _)| *key);
    let built_in = BUILT_IN_ASSIGNMENTS.iter().find(|(key, _)| *key == chosen);
    let text = built_in
        .map(|(_, text)| (*text).to_owned())
        .or(desk.brief.as_ref().map(ToString::to_string));
    let batch = use_memo((text.unwrap_or_default(), desk.files.clone()), |(text, files)| {
        Batch::new(text, files).map(RefCell::new)
    });
    let state = batch.as_ref().as_ref().map(RefCell::borrow);
    use_workers(state.as_ref().ok().and_then(|state| state.current.as_ref()?.work()));
    let redraw = use_force_update();
    let is_due = state.as_ref().is_ok_and(|state| state.book.is_none() && !state.is_scanning());
    use_effect({
        let batch = batch.clone();
        // A timer, so that the page can draw between two entries.
        move || {
            let timer = is_due.then(|| {
                Timeout::new(0, move || {
                    batch.iter().for_each(|batch| batch.borrow_mut().advance());
                    redraw.force_update();
                })
            });
            move || drop(timer)
        }
    });
    let title =
        |text: &'static str| text.lines().next().unwrap_or_default().trim_start_matches("# ");
    let options: Vec<_> = BUILT_IN_ASSIGNMENTS
        .iter()
        .map(|(key, text)| (*key, title(text)))
        .chain(desk.brief.as_ref().map(|_| (OWN, "Your own")))
        .collect();
    let on_choose = {
        let keys: Vec<_> = options.iter().map(|(key, _)| *key).collect();
        let own = desk.brief.clone();
        move |word: String| {
            choice.set(keys.iter().find(|key| **key == word).map(|key| (*key, own.clone())));
        }
    };
    let clear = {
        let store = store.clone();
        move |_| store.at_desk(|desk| desk.files.clear())
    };
    let content = match &state {
        Err(error) => html! { <p class="caveat" role="alert">{ prose(&error.0) }</p> },
        Ok(state) if state.entries.is_empty() => html! {
            <p class="drop-zone">{ "Drop entries here: programs, hand-in files, or the zip archive from Moodle or Canvas. \
                Add your copy of the assignment to mark with its seed. Nothing leaves this computer." }</p>
        },
        Ok(state) => state.book.as_ref().map_or_else(
            || html! {
                <div class="card progress" aria-busy="true">
                    <progress value={state.results.len().to_string()} max={state.entries.len().to_string()} aria-label="Progress" />
                    <span>{ format!("Graded {} of {}", state.results.len(), state.entries.len()) }</span>
                </div>
            },
            table,
        ),
    };
    html! {
        <>
            <div class="card row spaced">
                <Menu name="graded" label="Assignment" {options} {chosen} {on_choose} />
                <OpenButton label="Choose files" multiple=true />
                if !desk.files.is_empty() { <button onclick={clear}>{ "Clear" }</button> }
            </div>
            { content }
        </>
    }
}

fn table(book: &Rc<Gradebook>) -> Html {
    let terms = &book.brief.terms;
    let save = |label: &'static str,
                name: &'static str,
                kind: &'static str,
                text: fn(&Gradebook) -> String| {
        let book = book.clone();
        html! { <button onclick={move |_| download(name, kind, &text(&book))}>{ label }</button> }
    };
    let row = |row: &Row| {
        let Submission { file, student, .. } = &row.submission;
        let score =
            row.result.as_ref().map_or("not eligible".into(), |mark| count(mark.score as u64));
        html! {
            <tr class={classes!((row.result.is_err() || row.copy_of.is_some()).then_some("noted"))}>
                <th scope="row" translate="no">{ student.as_ref().unwrap_or(file) }if student.is_some() { <small>{ file }</small> }</th>
                <td>{ score }</td>
                <td translate="no"><b>{ exact(row.marks()) }</b></td>
                <td class="reason">{ row.reason().as_deref().map(prose) }</td>
            </tr>
        }
    };
    let eligible = book.rows.iter().filter(|row| row.result.is_ok()).count();
    html! {
        <section class="card stack">
            <header>
                <h3>{ format!("{}: {eligible} of {} eligible", book.brief.title, book.rows.len()) }</h3>
                <div class="buttons">
                    { save("Save CSV", "marks.csv", "text/csv", Gradebook::to_csv) }
                    { save("Save JSON", "marks.json", "application/json", |book| format!("{:#}\n", book.to_json())) }
                    { save("Save for Gradescope", "results.json", "application/json", |book| format!("{:#}\n", book.to_gradescope())) }
                </div>
            </header>
            <table class="gradebook">
                <thead><tr>
                    <th scope="col">{ "Entry" }</th><th scope="col">{ terms.score.key() }</th>
                    <th scope="col">{ format!("Marks of {}", exact(terms.most_marks())) }</th><th scope="col" class="reason">{ "Reason" }</th>
                </tr></thead>
                <tbody>{ for book.rows.iter().map(row) }</tbody>
            </table>
        </section>
    }
}
