//! What a lecturer is working on: an assignment with its marking seed, and the files to grade.
//!
//! None of it is in the scenario, so none of it can end up in a link.

use std::rc::Rc;

use upset_core::InputError;
use upset_core::course::Brief;

use crate::browser::storage;
use crate::same::Same;

const KEY: &str = "upset-lab.assignment.1";

/// A file's name, and its bytes or why they could not be read.
pub type Received = (String, Result<Vec<u8>, InputError>);

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Desk {
    /// The lecturer's own assignment.
    pub brief: Option<Rc<Brief>>,
    pub files: Vec<Same<Received>>,
}

impl Desk {
    pub fn load() -> Self {
        let brief = storage::read(KEY).and_then(|text| Brief::parse(&text).ok());
        Self { brief: brief.map(Rc::new), files: Vec::new() }
    }

    pub fn set_brief(&mut self, brief: Brief) {
        // One that is half made could not be read back.
        let text = brief.to_string();
        if Brief::parse(&text).is_ok() {
            storage::write(KEY, &text);
        }
        self.brief = Some(brief.into());
    }

    /// A file replaces an earlier one of its name.
    pub fn receive(&mut self, files: Vec<Received>) {
        self.files.retain(|old| files.iter().all(|(name, _)| *name != old.0.0));
        self.files.extend(files.into_iter().map(|file| Same(file.into())));
    }
}
