//! The student's progress, kept in this browser and shared by all its tabs and embeds.

use std::rc::Rc;

use upset_course::Progress;

use super::attempt::{attempt, progress_key, stored_progress};
use crate::browser::storage;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct SavedProgress {
    pub progress: Rc<Progress>,
    /// Whether the browser's storage holds all of the progress.
    pub is_kept: bool,
}

impl SavedProgress {
    /// Loads the progress that this browser has kept, or in a course that of the attempt.
    pub fn load() -> Self {
        let known = Self { progress: Rc::default(), is_kept: true };
        known.changed(|progress| {
            attempt().iter().for_each(|begun| progress.clone_from(&begun.progress));
        })
    }

    /// Makes a change to the progress, and stores the result. It starts from what storage holds
    /// now, since another tab may have added to that.
    pub fn changed(&self, change: impl FnOnce(&mut Progress)) -> Self {
        let attempt = attempt();
        let name = attempt.as_ref().map(|attempt| &*attempt.name);
        let before = stored_progress(name).filter(|_| self.is_kept);
        let mut progress = before.clone().unwrap_or_else(|| Progress::clone(&self.progress));
        change(&mut progress);
        let is_kept = progress == before.unwrap_or_default()
            || storage::write(&progress_key(name), &progress.to_hand_in());
        Self { progress: progress.into(), is_kept }
    }
}
