//! What a lecturer is working on: an assignment with its marking seed, the files to grade, and the course's sheet.
//!
//! None of it is in the scenario, so none of it can end up in a link.

use std::rc::Rc;

use upset_base::InputError;
use upset_course::AssignmentFile;

use crate::browser::storage;
use crate::same::Same;

const KEY: &str = "upset-lab.assignment.1";

/// A file's name, and its bytes or why they could not be read.
pub type Received = (String, Result<Vec<u8>, InputError>);

#[derive(Clone, Debug, Default, PartialEq)]
pub struct LecturerWork {
    /// The lecturer's own assignment.
    pub assignment: Option<Rc<AssignmentFile>>,
    /// The students' files to grade.
    pub files: Vec<Same<Received>>,
    /// The sheet that the course exported, to be filled in with marks.
    pub sheet: Option<Same<Received>>,
}

impl LecturerWork {
    pub fn load() -> Self {
        let file = storage::read(KEY).and_then(|text| AssignmentFile::parse(&text).ok());
        Self { assignment: file.map(with_id).map(Rc::new), ..Self::default() }
    }

    pub fn set_assignment(&mut self, file: AssignmentFile) {
        let file = with_id(file);
        // A half-made assignment is not stored, since it could not be read back.
        let text = file.to_string();
        if AssignmentFile::parse(&text).is_ok() {
            storage::write(KEY, &text);
        }
        self.assignment = Some(file.into());
    }

    /// Adds files to grade. Each replaces any earlier file of the same name.
    pub fn receive(&mut self, files: Vec<Received>) {
        self.files.retain(|old| files.iter().all(|(name, _)| *name != old.0.0));
        self.files.extend(files.into_iter().map(|file| Same(file.into())));
    }
}

/// Gives an assignment an explicit id. Students' work on one with no id is saved under a hash of
/// its text, so that hash becomes the id before any edit can change it.
fn with_id(mut file: AssignmentFile) -> AssignmentFile {
    file.id = Some(file.lasting_id());
    file
}
