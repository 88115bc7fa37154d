//! The student's progress, kept in this browser and shared by all its tabs and embeds.

use std::rc::Rc;

use upset_course::Progress;

use super::attempt::{attempt, progress_key, stored_progress};
use crate::browser::storage;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct SavedProgress {
    pub progress: Rc<Progress>,
    /// Whether storage holds all of it.
    pub is_kept: bool,
}

impl SavedProgress {
    /// What this browser has kept, and what the course has.
    pub fn load() -> Self {
        let known = Self { progress: Rc::default(), is_kept: true };
        known.changed(|progress| {
            attempt().iter().for_each(|begun| progress.clone_from(&begun.progress));
        })
    }

    /// The change is made to what storage holds now, since another tab may have added to it.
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
