//! The student's progress, kept in this browser and shared by all its tabs and embeds.

use std::rc::Rc;

use upset_core::course::{Progress, scorm};

use crate::browser::course::{course, student_id};
use crate::browser::storage;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct SavedProgress {
    pub progress: Rc<Progress>,
    /// Whether storage holds all of it.
    pub is_kept: bool,
}

fn key() -> String {
    format!("upset-lab.progress.1.{}", student_id())
}

fn stored() -> Option<Progress> {
    Progress::from_hand_in(&storage::read(&key())?).ok()
}

impl SavedProgress {
    /// What this browser has kept, and what the course has.
    pub fn load() -> Self {
        let resumed = course().map(|course| scorm::resume(&course.get("cmi.suspend_data")));
        let known = Self { progress: Rc::default(), is_kept: true };
        known
            .changed(|progress| resumed.into_iter().flatten().for_each(|kept| progress.merge(kept)))
    }

    /// The change is made to what storage holds now, since another tab may have added to it.
    pub fn changed(&self, change: impl FnOnce(&mut Progress)) -> Self {
        let before = stored().filter(|_| self.is_kept);
        let mut progress = before.clone().unwrap_or_else(|| Progress::clone(&self.progress));
        change(&mut progress);
        let is_kept = progress == before.unwrap_or_default()
            || storage::write(&key(), &progress.to_hand_in());
        Self { progress: progress.into(), is_kept }
    }
}
