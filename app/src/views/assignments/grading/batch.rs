//! Marks a class's entries one after another, each on all the workers.

use std::cell::RefCell;
use std::rc::Rc;

use gloo_timers::callback::Timeout;
use upset_base::InputError;
use upset_course::{Assignment, Entries, Entry, Gradebook};
use yew::prelude::*;

use crate::same::Same;
use crate::store::given_file::GivenFile;
use crate::store::lecturer::Marks;
use crate::views::assignments::marking::{Marking, use_code};
use crate::work::{Stage, use_workers};

/// How far the grading of a class has come.
pub enum Grades {
    /// `compiler` is set while the next entry waits for the compiler.
    Underway {
        done: usize,
        all: usize,
        compiler: Option<Stage>,
    },
    Done(Rc<Gradebook>),
}

/// The key of an entry's result in [`Marks`].
fn bytes_of(entry: &Entry) -> &[u8] {
    match entry {
        Entry::Source(text) => text.as_bytes(),
        Entry::Elf(bytes) => bytes,
    }
}

struct Batch {
    assignment: Same<Assignment>,
    marks: Same<RefCell<Marks>>,
    files: Vec<Entries>,
    /// Every entry of every file, of which the first `done` have their results.
    entries: Vec<Entry>,
    done: usize,
    current: Option<Marking>,
    book: Option<Rc<Gradebook>>,
}

impl Batch {
    fn new(
        assignment: &Same<Assignment>,
        given: &[Same<GivenFile>],
        marks: &Same<RefCell<Marks>>,
    ) -> Self {
        let text = assignment.0.file().to_string();
        if marks.0.borrow().assignment != text {
            marks.0.replace(Marks { assignment: text, ..Marks::default() });
        }
        {
            let Marks { results, failed, book, .. } = &mut *marks.0.borrow_mut();
            failed.drain(..).for_each(|key| _ = results.remove(&key));
            *book = None;
        }
        let work = given.iter().filter_map(|file| file.0.work());
        let files = assignment.0.entries_in(work);
        let entries = files.iter().flat_map(Entries::iter).cloned().collect();
        let (assignment, marks) = (assignment.clone(), marks.clone());
        let mut batch =
            Self { assignment, marks, files, entries, done: 0, current: None, book: None };
        batch.skip_marked();
        batch
    }

    fn skip_marked(&mut self) {
        let marks = self.marks.0.borrow();
        let is_marked = |entry: &&Entry| marks.results.contains_key(bytes_of(entry));
        self.done += self.entries[self.done..].iter().take_while(is_marked).count();
    }

    fn is_scanning(&self) -> bool {
        self.current.as_ref().is_some_and(|marking| marking.result().is_none())
    }

    /// The next entry to mark, or `None` while one is being marked or when none is left.
    fn due(&self) -> Option<&Entry> {
        self.entries.get(self.done).filter(|_| self.current.is_none())
    }

    /// Takes one step: notes the current entry's result, or starts marking `code`, which is the
    /// next entry's, or with neither builds the gradebook.
    fn advance(&mut self, code: Option<Result<Entry, InputError>>) {
        if let Some(marking) = self.current.take() {
            let entry = &self.entries[self.done];
            // C that does not compile is still an entry, and is kept as its text.
            let marked = marking.entry.clone().unwrap_or_else(|_| entry.clone());
            let result =
                marking.result().map(|result| (bytes_of(entry).to_vec(), (marked, result)));
            self.marks.0.borrow_mut().results.extend(result);
            let failure = marking.work().and_then(|work| work.failure());
            self.marks.0.borrow_mut().failed.extend(failure.map(|_| bytes_of(entry).to_vec()));
            self.skip_marked();
        } else if let Some(code) = code {
            self.current = Some(Marking::new(&self.assignment.0, code, false));
        } else {
            let mut marks = self.marks.0.borrow_mut();
            let best = |file: &Entries| file.best(|entry| marks.results[bytes_of(entry)].clone());
            self.book =
                Some(Gradebook::new(&self.assignment.0, self.files.iter().map(best)).into());
            marks.book.clone_from(&self.book);
        }
    }
}

/// Grades some files, and redraws the component as that goes on. It gives `None` with no assignment.
#[hook]
pub fn use_grades(
    assignment: Option<&Same<Assignment>>,
    files: &[Same<GivenFile>],
    marks: &Same<RefCell<Marks>>,
) -> Option<Grades> {
    let batch = use_memo((assignment.cloned(), files.to_vec()), |(assignment, files)| {
        Some(RefCell::new(Batch::new(assignment.as_ref()?, files, marks)))
    });
    let state = Option::as_ref(&batch).map(RefCell::borrow);
    use_workers(state.as_ref().and_then(|state| state.current.as_ref()?.work()));
    let redraw = use_force_update();
    let due = state.as_ref().and_then(|state| state.due().cloned());
    let code = use_code(assignment, due.clone());
    // An entry waits for the compiler, since it must not lose its marks to a failed download.
    let (code, compiler) = match due.map(|_| code).transpose() {
        Ok(code) => (code, None),
        Err(stage) => (None, Some(stage)),
    };
    let is_due = compiler.is_none()
        && state.as_ref().is_some_and(|state| state.book.is_none() && !state.is_scanning());
    use_effect({
        let batch = Rc::downgrade(&batch);
        // A timer, so that the page can draw between two entries.
        move || {
            let timer = is_due.then(|| {
                Timeout::new(0, move || {
                    if let Some(Some(batch)) = batch.upgrade().as_deref() {
                        batch.borrow_mut().advance(code.clone());
                    }
                    redraw.force_update();
                })
            });
            move || drop(timer)
        }
    });
    let state = state?;
    let underway = Grades::Underway { done: state.done, all: state.entries.len(), compiler };
    Some(state.book.clone().map_or(underway, Grades::Done))
}
