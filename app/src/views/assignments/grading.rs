//! Grades the files that a lecturer has dropped, one after another, on all the workers.

use std::cell::RefCell;
use std::rc::Rc;

use gloo_timers::callback::Timeout;
use pulldown_cmark::HeadingLevel;
use upset_base::InputError;
use upset_base::number::{count, exact};
use upset_course::{
    Assignment, AssignmentFile, BUILT_IN_ASSIGNMENTS, Entry, Gradebook, LISTED_ASSIGNMENTS, Mark,
    Row, Student, Submission, built_in_assignment,
};
use yew::prelude::*;

use super::marking::{Marking, use_code};
use super::sheet::Sheet;
use crate::browser::download;
use crate::same::Same;
use crate::store::{Received, use_store};
use crate::widgets::outline::sections;
use crate::widgets::{Menu, OpenButton, prose};
use crate::work::{Stage, use_workers};

const OWN: &str = "own";

/// The entries of a class, and how far their marking has come.
struct Batch {
    assignment: Same<Assignment>,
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
            assignment.submissions(name, bytes.as_deref().map_err(Clone::clone))
        });
        Ok(Self {
            entries: entries.collect(),
            assignment: Same(assignment.into()),
            results: Vec::new(),
            current: None,
            book: None,
        })
    }

    fn is_scanning(&self) -> bool {
        self.current.as_ref().is_some_and(|marking| marking.result().is_none())
    }

    /// The next entry to mark, or `None` while one is being marked or when none is left.
    fn due(&self) -> Option<&Result<Entry, InputError>> {
        Some(&self.entries.get(self.results.len()).filter(|_| self.current.is_none())?.entry)
    }

    /// Takes one step: notes the current entry's result, or starts marking `code`, which is the
    /// next entry's, or with neither builds the gradebook.
    fn advance(&mut self, code: Option<Result<Entry, InputError>>) {
        if let Some(marking) = self.current.take() {
            self.entries[self.results.len()].entry = marking.entry.clone();
            self.results.extend(marking.result());
        } else if let Some(code) = code {
            self.current = Some(Marking::new(&self.assignment.0, code, false));
        } else {
            let marked = self.entries.iter().cloned().zip(self.results.iter().cloned());
            self.book = Some(Gradebook::new(&self.assignment.0, marked).into());
        }
    }
}

#[component]
pub fn Grading() -> Html {
    let store = use_store();
    let lecturer = &store.0.lecturer;
    // A choice holds until the lecturer's own assignment changes.
    let choice = use_state(|| None::<(String, Option<Rc<AssignmentFile>>)>);
    let default = if lecturer.assignment.is_some() { OWN } else { BUILT_IN_ASSIGNMENTS[0].0 };
    let chosen = choice
        .as_ref()
        .filter(|(_, own)| *own == lecturer.assignment)
        .map_or(default, |(key, _)| key)
        .to_owned();
    let text = built_in_assignment(&chosen)
        .map(String::from)
        .or(lecturer.assignment.as_ref().map(ToString::to_string));
    let batch = use_memo((text.unwrap_or_default(), lecturer.files.clone()), |(text, files)| {
        Batch::new(text, files).map(RefCell::new)
    });
    let state = batch.as_ref().as_ref().map(RefCell::borrow);
    use_workers(state.as_ref().ok().and_then(|state| state.current.as_ref()?.work()));
    let redraw = use_force_update();
    let due = state.as_ref().ok().and_then(|state| state.due().cloned());
    let code = use_code(
        state.as_ref().ok().map(|state| &state.assignment),
        due.clone().and_then(Result::ok),
    );
    // An entry waits for the compiler, since it must not lose its marks to a failed download.
    let (code, stage) =
        match due.map(|entry| entry.map_or_else(|error| Ok(Err(error)), |_| code)).transpose() {
            Ok(code) => (code, None),
            Err(stage) => (None, Some(stage)),
        };
    let is_due = stage.is_none()
        && state.as_ref().is_ok_and(|state| state.book.is_none() && !state.is_scanning());
    use_effect({
        let batch = batch.clone();
        // A timer, so that the page can draw between two entries.
        move || {
            let timer = is_due.then(|| {
                Timeout::new(0, move || {
                    batch.iter().for_each(|batch| batch.borrow_mut().advance(code.clone()));
                    redraw.force_update();
                })
            });
            move || drop(timer)
        }
    });
    let option = |(key, text): &(&str, &str), machine: &str| {
        let title = sections(text, HeadingLevel::H1).into_iter().next().map(|first| first.heading);
        ((*key).to_owned(), title.unwrap_or_default() + machine)
    };
    let options: Vec<_> = (LISTED_ASSIGNMENTS.iter().map(|listed| option(listed, "")))
        .chain(BUILT_IN_ASSIGNMENTS.iter().map(|released| option(released, ", on the simulator")))
        .chain(lecturer.assignment.as_ref().map(|_| (OWN.into(), "Your own".into())))
        .collect();
    let own = lecturer.assignment.clone();
    let on_choose = move |key: String| choice.set(Some((key, own.clone())));
    let clear = {
        let store = store.clone();
        move |_| {
            store.edit_lecturer_work(|lecturer| {
                (lecturer.files, lecturer.sheet) = (Vec::new(), None);
            });
        }
    };
    let book = state
        .as_ref()
        .ok()
        .and_then(|state| state.book.clone())
        .filter(|book| !book.rows.is_empty());
    let content = match &state {
        Err(error) => html! { <p class="caveat" role="alert">{ prose(&error.0) }</p> },
        Ok(state) if state.entries.is_empty() => html! {
            <p class="drop-zone">{ "Drop entries here: programs, hand-in files, or your course’s zip archive. \
                Add your copy of the assignment to mark with its seed, and the course’s sheet to have that filled in. Nothing leaves this computer." }</p>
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
                <Menu<String> name="graded" label="Assignment" {options} {chosen} {on_choose} />
                <OpenButton label="Choose files" multiple=true />
                if !lecturer.files.is_empty() || lecturer.sheet.is_some() { <button onclick={clear}>{ "Clear" }</button> }
            </div>
            if let Some(sheet) = lecturer.sheet.clone() { <Sheet {sheet} book={book.map(Same)} /> } else if book.is_some() {
                <p class="hint">{ "To get these marks into your course, drop its sheet here: Moodle’s grading worksheet, or the gradebook that Canvas, Brightspace or Blackboard exports." }</p>
            }
            { stage.filter(|stage| matches!(stage, Stage::Loading(_) | Stage::Stopped(_))).map(|stage| stage.view()) }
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
    let score = |row: &Row| {
        row.result.as_ref().map_or("not eligible".into(), |mark| count(mark.score as u64))
    };
    let row = |student: &Student| {
        let best = student.best;
        let others = student.rows.iter().filter(|row| !std::ptr::eq(**row, best));
        html! {
            <tr class={classes!((best.result.is_err() || student.copy_of().is_some()).then_some("noted"))}>
                <th scope="row">
                    <span translate="no">{ student.name() }</span>if student.is_late() { { " (late)" } }
                    if best.submission.student.is_some() { <small translate="no">{ &best.submission.file }</small> }
                </th>
                <td>{ score(best) }</td>
                <td translate="no"><b>{ exact(best.marks()) }</b></td>
                <td class="reason">
                    { student.reason().as_deref().map(prose) }
                    for other in others {
                        <small>{ "Not counted: " }<span translate="no">{ &other.submission.file }</span>{ ". " }{ match &other.result {
                            Ok(mark) => html! { format!("It earns {}.", exact(mark.marks)) },
                            Err(error) => prose(&error.0),
                        } }</small>
                    }
                </td>
            </tr>
        }
    };
    let eligible = book.rows.iter().filter(|row| row.result.is_ok()).count();
    html! {
        <section class="card stack">
            <header>
                <h3>{ format!("{}: {eligible} of {} eligible", book.brief.title, book.rows.len()) }</h3>
                <div class="buttons">
                    { save("Save a row for each student", "students.csv", "text/csv", Gradebook::students_csv) }
                    { save("Save CSV", "marks.csv", "text/csv", Gradebook::to_csv) }
                    { save("Save JSON", "marks.json", "application/json", |book| format!("{:#}\n", book.to_json())) }
                    { save("Save for Gradescope", "results.json", "application/json", |book| format!("{:#}\n", book.to_gradescope())) }
                </div>
            </header>
            <table class="gradebook">
                <thead><tr>
                    <th scope="col">{ "Student" }</th><th scope="col">{ terms.score.key() }</th>
                    <th scope="col">{ format!("Marks of {}", exact(terms.most_marks())) }</th><th scope="col" class="reason">{ "Reason" }</th>
                </tr></thead>
                <tbody>{ for book.students().iter().map(row) }</tbody>
            </table>
        </section>
    }
}
