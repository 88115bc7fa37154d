//! Grades the files that a lecturer has dropped.

mod batch;
mod choice;
mod file_list;
mod sheet;
mod table;

use upset_course::{Assignment, AssignmentFile, Claims, built_in_assignment};
use yew::prelude::*;

use self::batch::{Grades, use_grades};
use self::choice::Choice;
use self::file_list::file_list;
use self::sheet::Sheet;
use self::table::MarksTable;
use super::reference::{reference_notice, use_reference_code};
use super::undo_notice;
use crate::same::Same;
use crate::store::lecturer::GradedBy;
use crate::store::use_store;
use crate::widgets::{OpenButton, erase_button, prose};
use crate::work::Stage;

/// Says where an assignment came from, and whether its inputs are secret.
fn seed_notice(choice: &Choice, file: &AssignmentFile) -> Html {
    html! {
        <p class="hint seed">
            if matches!(choice, Choice::Claimed(_)) { { "The hand-in files are for this assignment. " } }
            if file.brief.terms.marking_seed.is_some() {
                { "A marking seed is in use, so entries are scored on inputs that students have not seen." }
            } else {
                { "No marking seed is in use, so entries are scored on the inputs that students see." }
            }
        </p>
    }
}

#[component]
pub fn Grading() -> Html {
    let store = use_store();
    let lecturer = &store.0.lecturer;
    let files = &lecturer.files;
    let work = || files.iter().filter_map(|file| file.0.work());
    let claims = use_memo(files.clone(), |_| Claims::of(work()));
    let choice = use_memo((files.clone(), lecturer.assignment.clone(), lecturer.graded_by), |_| {
        Choice::of(lecturer, &claims)
    });
    let own = lecturer.assignment.as_deref().filter(|_| choice.graded_by() == Some(GradedBy::Own));
    let compiling = use_reference_code(own, {
        let store = store.clone();
        Callback::from(move |(_, elf)| {
            store.edit_lecturer_work(|lecturer| {
                lecturer.edit_assignment(|file| file.brief.elf = Some(elf));
            });
        })
    });
    let text = match choice.graded_by() {
        Some(GradedBy::BuiltIn(key)) => built_in_assignment(key).map(String::from),
        _ => own.filter(|_| compiling.is_none()).map(ToString::to_string),
    };
    let parsed =
        use_memo(text, |text| Some(Assignment::parse(text.as_ref()?).map(|one| Same(one.into()))));
    let assignment = Option::as_ref(&parsed).and_then(|parsed| parsed.as_ref().ok());
    let has_work = work().next().is_some();
    let grades = use_grades(assignment, files, &lecturer.marks).filter(|_| has_work);
    let book = match &grades {
        Some(Grades::Done(book)) => Some(Same(book.clone())),
        _ => None,
    };
    let is_whole = lecturer.has_whole_class();
    let sheets: Vec<_> = files.iter().filter(|file| file.0.roster().is_some()).collect();
    html! {
        <>
            <div class="card stack">
                <div class="row spaced">
                    { choice.menu(&store) }
                    <OpenButton label="Choose files" />
                    if !lecturer.is_empty() { { erase_button(&store) } }
                </div>
                { assignment.map(|assignment| seed_notice(&choice, assignment.0.file())) }
            </div>
            { undo_notice(&store) }
            { compiling.as_ref().map(reference_notice) }
            if let Some(Err(error)) = &*parsed { <p class="caveat" role="alert">{ prose(&error.0) }</p> }
            if let Some(question) = choice.question().filter(|_| has_work) { <p class="caveat" role="alert">{ question }</p> }
            if let Some(warning) = book.as_ref().and_then(|book| book.0.warning()).filter(|_| is_whole) { <p class="caveat" role="alert">{ warning }</p> }
            if !is_whole { <p class="caveat">{ "An archive cannot be read, so students may be missing. No marks are offered until you remove it, below." }</p> }
            if !files.is_empty() { { file_list(&store, book.as_ref().map(|book| &*book.0)) } }
            if let Some(Grades::Underway { done, all, compiler }) = &grades {
                { compiler.as_ref().filter(|stage| matches!(stage, Stage::Loading(_) | Stage::Stopped(_))).map(Stage::view) }
                <div class="card progress" aria-busy="true">
                    <progress value={done.to_string()} max={all.max(&1).to_string()} aria-label="Progress" />
                    <span>{ format!("Graded {done} of {all}") }</span>
                </div>
            }
            if let Some(book) = book.clone().filter(|_| is_whole) {
                for sheet in &sheets { <Sheet key={sheet.0.name.clone()} sheet={(*sheet).clone()} files={files.clone()} book={book.clone()} /> }
                if sheets.is_empty() {
                    <p class="hint">{ "To get these marks into your course, drop its sheet here: Moodle’s grading worksheet, or the gradebook that Canvas, Brightspace or Blackboard exports." }</p>
                }
                <MarksTable {book} files={files.clone()} />
            }
            if !has_work {
                <p class="drop-zone">{ "Drop entries here: programs, hand-in files, or your course’s zip archive, all at once or as they come. \
                    Add your copy of the assignment to mark with its seed, and the course’s sheet to have that filled in. Nothing leaves this computer." }</p>
            }
        </>
    }
}
