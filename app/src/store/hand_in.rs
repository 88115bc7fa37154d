//! The hand-in file, and the lecturers' own assignments that it carries from browser to browser.

use upset_course::{AssignmentFile, HandIn, Progress, file_name};
use upset_lab::assignment_script::id_in;
use upset_lab::scenario::OpenAssignment;
use upset_lab::scenario::keys::{ASSIGNMENT, VIEW, View};

use super::attempt::attempt;
use super::{Lab, Origin};
use crate::browser::{SavedFile, storage};

/// An assignment's id follows this in the key of its handout.
const HANDOUT_PREFIX: &str = "upset-lab.handout.1.";

/// The Markdown of the lecturer's assignment with an id, if this browser has work on it.
pub fn stored_handout(id: &str) -> Option<String> {
    storage::read(&format!("{HANDOUT_PREFIX}{id}"))
}

/// Keeps a lecturer's assignment, so that the student can find their way back to it.
pub fn store_handout(file: &AssignmentFile) {
    let text = file.clone().handout().without_code().to_string();
    storage::write(&format!("{HANDOUT_PREFIX}{}", file.lasting_id()), &text);
}

pub(super) fn erase_handouts() {
    storage::read_all(HANDOUT_PREFIX).iter().for_each(|(key, _)| storage::remove(key));
}

/// The hand-in file for some work. It is named for its student and for `title`, or else for the
/// assignment that was worked on last.
pub fn file_of(progress: &Progress, title: Option<&str>, drafts: Vec<String>) -> SavedFile {
    let mut file = HandIn::of(progress);
    file.drafts = drafts;
    if let Some(attempt) = attempt().filter(|_| progress.student.is_empty()) {
        file.progress.student = attempt.course.get("cmi.core.student_name");
    }
    for work in progress.assignments.iter().rev() {
        let handout = stored_handout(id_in(&work.assignment));
        file.handouts.extend(handout.filter(|handout| !file.handouts.contains(handout)));
    }
    let title = title.or(progress.assignments.last().map(|work| &*work.title)).unwrap_or_default();
    let name = file_name(&[&file.progress.student, title, "hand-in"], "json");
    SavedFile { name, media_type: "application/json", text: file.into_file() }
}

impl Lab {
    /// The hand-in file as of this moment. It has the entry in the editor, even if that has yet to
    /// be marked.
    pub fn hand_in(&self, drafts: Vec<String>) -> SavedFile {
        let open = self.scenario.assignment();
        let mut progress = Progress::clone(&self.saved.changed(|_| ()).progress);
        if let Some(file) = &open {
            let (entry, origin) = self.present_entry(file);
            if origin == Origin::Own && !self.has_saved(file, &entry) {
                progress.note_entry(file, entry);
            }
        }
        file_of(&progress, open.as_ref().map(|file| &*file.brief.title), drafts)
    }

    /// Keeps the open assignment if it is a lecturer's own, and the student has work on it.
    pub(super) fn keep_open_handout(&self) {
        let is_own = self.scenario.value(&ASSIGNMENT) == OpenAssignment::Own;
        let begun = self
            .scenario
            .assignment()
            .filter(|file| is_own && self.saved.progress.newest_for(file).is_some());
        begun.iter().for_each(|file| store_handout(file));
    }

    /// This state with the work of a hand-in file added to it.
    pub(super) fn with_hand_in(&self, text: &str) -> Self {
        let Ok(HandIn { progress, drafts, handouts, .. }) = HandIn::parse(text) else {
            return self.clone();
        };
        let handouts = handouts.iter().filter_map(|text| AssignmentFile::parse(text).ok());
        handouts
            .filter(|file| stored_handout(&file.lasting_id()).is_none())
            .for_each(|file| store_handout(&file));
        let saved = self.saved.changed(|own| own.merge(progress));
        let mut lab = Self { saved, offered_hand_in: None, ..self.clone() };
        lab.drafts.take_in(drafts, &self.scenario);
        match self.scenario.lesson_text().or(self.scenario.assignment_text()) {
            Some(_) => lab,
            None => lab
                .edited(Box::new(|scenario| scenario.with_value(&VIEW, View::Assignments)), false),
        }
    }
}
