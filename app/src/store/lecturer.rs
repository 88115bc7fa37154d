//! The lecturer's desk: an assignment with its marking seed, and the files to grade.
//!
//! None of it is in the scenario, so none of it can end up in a link. The assignments are stored.
//! Students' files and marks last only as long as the page.

use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

use upset_course::{AssignmentFile, Class, Gradebook, Marked, file_name};

use super::given_file::{GivenFile, Purpose, Received, rosters_in};
use crate::browser::{SavedFile, storage};
use crate::same::Same;

const KEY: &str = "upset-lab.assignment.1";
/// The key of a list in JSON of the assignments that were replaced, with the newest first.
const EARLIER_KEY: &str = "upset-lab.earlier-assignments.1";

/// The assignment that a class is graded by.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum GradedBy {
    Own,
    BuiltIn(&'static str),
}

/// What has been marked so far under one assignment, so that a new file costs only its own entries.
#[derive(Default)]
pub struct Marks {
    /// The Markdown of the assignment.
    pub assignment: String,
    /// Each entry's result, by the entry's bytes.
    pub results: HashMap<Vec<u8>, Marked>,
    /// The keys of the results that only say that the workers failed. Those entries are tried again.
    pub failed: Vec<Vec<u8>>,
    /// The gradebook that was last made from those results.
    pub book: Option<Rc<Gradebook>>,
}

/// The last thing that was replaced or removed, and a sentence that says so.
#[derive(Clone, Debug, PartialEq)]
pub struct Undo {
    pub message: String,
    lost: Lost,
}

#[derive(Clone, Debug, PartialEq)]
enum Lost {
    Assignment(Rc<AssignmentFile>),
    Earlier(Rc<AssignmentFile>),
    Files(Vec<Same<GivenFile>>),
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct LecturerWork {
    /// The lecturer's own assignment.
    pub assignment: Option<Rc<AssignmentFile>>,
    /// The assignments that others have replaced, with the newest first.
    pub earlier: Vec<Rc<AssignmentFile>>,
    /// Every file that was given to Grade, in order.
    pub files: Vec<Same<GivenFile>>,
    /// The assignment that the lecturer has chosen to grade by.
    pub graded_by: Option<GradedBy>,
    /// The heading of the column that the lecturer has chosen, for a sheet and an assignment's title.
    pub columns: Vec<((Same<GivenFile>, String), String)>,
    pub marks: Same<RefCell<Marks>>,
    pub undo: Option<Undo>,
    /// What storage held under [`KEY`] when this tab last used it.
    stored: Option<String>,
}

/// Gives an assignment an explicit id. Students' work on one with no id is saved under a hash of
/// its text, so that hash becomes the id before any edit can change it.
fn with_id(mut file: AssignmentFile) -> Rc<AssignmentFile> {
    file.id = Some(file.lasting_id());
    file.into()
}

fn parsed(text: &str) -> Option<Rc<AssignmentFile>> {
    AssignmentFile::parse(text).ok().map(with_id)
}

fn stored_earlier() -> Vec<String> {
    storage::read(EARLIER_KEY).and_then(|list| serde_json::from_str(&list).ok()).unwrap_or_default()
}

/// The lecturer's own copy of an assignment. Its name says whether it holds the marking seed.
pub fn own_copy(file: &AssignmentFile) -> SavedFile {
    let kind =
        if file.brief.terms.marking_seed.is_some() { "with secret seed" } else { "own copy" };
    SavedFile {
        name: file_name(&[&file.brief.title, kind], "md"),
        media_type: "text/markdown",
        text: file.to_string(),
    }
}

impl LecturerWork {
    pub fn load() -> Self {
        let stored = storage::read(KEY);
        let earlier = stored_earlier().iter().filter_map(|text| parsed(text)).collect();
        Self { assignment: stored.as_deref().and_then(parsed), earlier, stored, ..Self::default() }
    }

    /// Whether a key of storage holds a part of the desk.
    pub fn is_stored_under(key: &str) -> bool {
        [KEY, EARLIER_KEY].contains(&key)
    }

    /// Takes over what another tab has stored. A half-made assignment here is not stored, and so stays.
    pub fn follow_storage(&mut self) {
        let stored = Self::load();
        if self.assignment == self.stored.as_deref().and_then(parsed)
            || self.assignment.as_ref().map(ToString::to_string) == self.stored
        {
            (self.assignment, self.stored) = (stored.assignment, stored.stored);
        }
        self.earlier = stored.earlier;
    }

    pub fn is_empty(&self) -> bool {
        self.assignment.is_none() && self.earlier.is_empty() && self.files.is_empty()
    }

    /// Whether every archive could be read, without which no marks are offered.
    pub fn has_whole_class(&self) -> bool {
        self.files.iter().filter_map(|file| file.0.work()).all(|unpacked| unpacked.loss.is_none())
    }

    /// Changes a part of the assignment, as its form does.
    pub fn edit_assignment(&mut self, edit: impl FnOnce(&mut AssignmentFile)) {
        if let Some(mut file) = self.assignment.as_deref().cloned() {
            edit(&mut file);
            self.set_assignment(with_id(file));
        }
    }

    /// Changes a part of the assignment for the lecturer, who can undo that. `message` says what changed.
    pub fn revise_assignment(&mut self, message: &str, edit: impl FnOnce(&mut AssignmentFile)) {
        let before = self.assignment.clone();
        self.edit_assignment(edit);
        if let Some(before) = before.filter(|before| self.assignment.as_ref() != Some(before)) {
            self.undo = Some(Undo { message: message.into(), lost: Lost::Assignment(before) });
        }
    }

    /// Puts another assignment on the desk. The one that was there joins the earlier ones.
    pub fn replace_assignment(&mut self, file: AssignmentFile) {
        let new = with_id(file);
        if let Some(old) = self.assignment.clone().filter(|old| old.to_string() != new.to_string())
        {
            let [had_seed, has_seed] =
                [&old, &new].map(|file| file.brief.terms.marking_seed.is_some());
            let seed = if had_seed && !has_seed { " The new one has no marking seed." } else { "" };
            let message = format!(
                "Your assignment “{}” was replaced. It is kept under Set an assignment.{seed}",
                old.brief.title
            );
            self.shelve(old.clone());
            self.undo = Some(Undo { message, lost: Lost::Assignment(old) });
        }
        self.forget_earlier(&new);
        self.set_assignment(new);
    }

    fn set_assignment(&mut self, file: Rc<AssignmentFile>) {
        // A half-made assignment is not stored, since it could not be read back.
        let text = file.to_string();
        if AssignmentFile::parse(&text).is_ok() {
            let from_another_tab =
                storage::read(KEY).filter(|now| self.stored.as_ref() != Some(now) && *now != text);
            from_another_tab
                .as_deref()
                .and_then(parsed)
                .into_iter()
                .for_each(|other| self.shelve(other));
            storage::write(KEY, &text);
            self.stored = Some(text);
        }
        self.assignment = Some(file);
    }

    fn shelve(&mut self, file: Rc<AssignmentFile>) {
        self.forget_earlier(&file);
        // A half-made assignment could not be read back, so its last whole version is stored for it.
        let is_version = |text: &String| parsed(text).is_some_and(|whole| whole.id == file.id);
        let whole = [file.to_string()].into_iter().chain(self.stored.clone()).find(is_version);
        let list = [Vec::from_iter(whole), stored_earlier()].concat();
        storage::write(EARLIER_KEY, &serde_json::to_string(&list).unwrap_or_default());
        self.earlier.insert(0, file);
    }

    /// Takes an assignment off the list of earlier ones.
    fn forget_earlier(&mut self, file: &AssignmentFile) {
        let text = file.to_string();
        let mut list = stored_earlier();
        if list.extract_if(.., |other| *other == text).count() > 0 {
            storage::write(EARLIER_KEY, &serde_json::to_string(&list).unwrap_or_default());
        }
        self.earlier.retain(|other| other.to_string() != text);
    }

    /// Discards one of the earlier assignments, which can be undone.
    pub fn discard_earlier(&mut self, file: Rc<AssignmentFile>) {
        self.forget_earlier(&file);
        let message = format!("The earlier assignment “{}” was discarded.", file.brief.title);
        self.undo = Some(Undo { message, lost: Lost::Earlier(file) });
    }

    /// Whether an assignment is only the handout of the one on the desk, which has a marking seed.
    pub fn has_own_copy_of(&self, handout: &AssignmentFile) -> bool {
        let as_text =
            |file: AssignmentFile| with_id(file).as_ref().clone().without_code().to_string();
        self.assignment.as_deref().is_some_and(|own| {
            own.brief.terms.marking_seed.is_some()
                && as_text(own.clone().handout()) == as_text(handout.clone())
        })
    }

    /// Adds files to grade. An assignment among them becomes the one to grade by, but a handout never
    /// takes the place of the lecturer's own copy.
    pub fn receive(&mut self, files: Vec<Received>) {
        for received in files {
            let file = self.add_file(received);
            if let Purpose::Assignment(Ok(assignment)) = &file.purpose {
                if !self.has_own_copy_of(assignment) {
                    self.replace_assignment(AssignmentFile::clone(assignment));
                }
                self.graded_by = Some(GradedBy::Own);
            }
        }
    }

    fn add_file(&mut self, received: Received) -> Rc<GivenFile> {
        let earlier: Vec<&GivenFile> = self.files.iter().map(|file| &*file.0).collect();
        let file = Rc::new(GivenFile::new(received, &earlier));
        self.files.push(Same(file.clone()));
        file
    }

    /// Removes the files that `is_unwanted` picks, with any repeats of them. This can be undone.
    pub fn remove_files(&mut self, is_unwanted: impl Fn(&Same<GivenFile>) -> bool) {
        let mut removed: Vec<_> = self.files.extract_if(.., |file| is_unwanted(file)).collect();
        let message = match &removed[..] {
            [only] => format!("{} was removed.", only.0.name),
            all => format!("{} files were removed.", all.len()),
        };
        let is_repeat = |file: &GivenFile| matches!(file.purpose, Purpose::Repeat(_));
        let originals: Vec<_> =
            removed.iter().filter(|file| !is_repeat(&file.0)).cloned().collect();
        removed.extend(self.files.extract_if(.., |file| {
            is_repeat(&file.0)
                && originals.iter().any(|original| original.0.received == file.0.received)
        }));
        self.undo = Some(Undo { message, lost: Lost::Files(removed) });
    }

    /// Brings back what was last replaced or removed.
    pub fn take_back(&mut self) {
        match self.undo.take().map(|undo| undo.lost) {
            Some(Lost::Assignment(file)) => self.replace_assignment(AssignmentFile::clone(&file)),
            Some(Lost::Earlier(file)) => self.shelve(file),
            Some(Lost::Files(files)) => {
                files.iter().for_each(|file| _ = self.add_file(file.0.received.clone()));
            }
            None => {}
        }
        self.undo = None;
    }

    /// All that the lecturer has made here, as files: each assignment, and the class's marks.
    pub(super) fn saved_files(&self) -> Vec<SavedFile> {
        let stored = Self::load();
        let assignments = [self, &stored]
            .into_iter()
            .flat_map(|desk| desk.assignment.iter().chain(&desk.earlier));
        let mut files: Vec<SavedFile> = Vec::new();
        for copy in assignments.map(|file| own_copy(file)) {
            files.extend(Some(copy).filter(|copy| !files.contains(copy)));
        }
        let book = self
            .marks
            .0
            .borrow()
            .book
            .clone()
            .filter(|_| !self.files.is_empty() && self.has_whole_class());
        files.extend(book.map(|book| SavedFile {
            name: file_name(&[&book.brief.title, "students"], "csv"),
            media_type: "text/csv",
            text: Class::of(&book, &rosters_in(&self.files)).to_csv(),
        }));
        files
    }

    pub(super) fn erase() {
        storage::remove(KEY);
        storage::remove(EARLIER_KEY);
    }
}
