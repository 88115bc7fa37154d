//! A student's predictions, finished steps and entries. Saved as JSON, this is the hand-in file.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};
use upset_base::InputError;
use upset_lab::assignment_script::{AssignmentFile, id_in};

use super::marking::candidate::Mark;
use super::marking::entry::Entry;

/// The version of the hand-in file's format.
const VERSION: u32 = 1;

/// What a student did at one step of a lesson.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Answered {
    /// The lesson's id, which `Scenario::lesson_id` gives.
    pub lesson: String,
    /// The step's number, counted from 1.
    pub step: usize,
    /// The prediction, as typed.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub prediction: Option<String>,
    /// Whether the prediction was checked, the goal met, or the text read.
    pub finished: bool,
}

/// An entry, with the mark that the student's own browser gave it. Grading ignores that mark, and
/// marks the entry again.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ScoredEntry {
    /// The program. It is `None` if a course's SCORM record had no room to keep it.
    pub entry: Option<Entry>,
    /// The mark that the browser gave the program.
    pub mark: Mark,
}

/// What a student did for one assignment.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SavedWork {
    /// The key of the assignment's version: its id, and a hash of the terms that affect scores. An
    /// assignment for the simulator with no id has only a hash of its title and reference.
    pub assignment: String,
    /// The assignment's title.
    pub title: String,
    /// The eligible entry with the lowest score.
    pub best: Option<ScoredEntry>,
    /// The entry that was last worked on, unless it is the same as `best`.
    pub latest: Option<Entry>,
}

impl SavedWork {
    /// The entry that the student should continue from: the latest, or else the best.
    pub fn newest(&self) -> Option<&Entry> {
        self.latest.as_ref().or(self.best.as_ref().and_then(|best| best.entry.as_ref()))
    }
}

/// All of a student's work.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Progress {
    /// The name that the student typed, or an empty text.
    #[serde(default)]
    pub student: String,
    /// What the student did at each step of each lesson.
    #[serde(default)]
    pub steps: Vec<Answered>,
    /// The student's work on each version of each assignment, with the newest last.
    #[serde(default)]
    pub assignments: Vec<SavedWork>,
}

/// The JSON of a hand-in file, which is also what a course's SCORM record holds. A release ignores
/// the fields that it does not know.
#[derive(Default, Serialize, Deserialize)]
pub struct HandIn {
    /// The format's version. The key also tells a hand-in file from other JSON.
    upset_lab_hand_in: u32,
    /// The student's work.
    pub progress: Progress,
    /// The editor's drafts. Only the file that is saved before the browser's work is erased has
    /// them.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub drafts: Vec<String>,
    /// The name of the attempt, in a course's SCORM record.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub attempt: Option<String>,
    /// In a course's SCORM record, the name of the browser that sent it and the number of that sending.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub sent: Option<(String, u32)>,
    /// The Markdown of the lecturers' own assignments that the work is on, so that the student can go
    /// on with it in another browser. Grading never uses it, since a student could have changed it.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub handouts: Vec<String>,
}

/// Why a hand-in file cannot be read.
#[derive(Debug, thiserror::Error)]
pub enum HandInError {
    #[error("The hand-in file is damaged or cut short: {0}. Save it again.")]
    Damaged(#[from] serde_json::Error),
    #[error("The hand-in file is of version {0}, but this release reads only version {VERSION}.")]
    OtherVersion(u32),
}

into_input_error!(HandInError);

impl HandIn {
    /// A file that holds some work, and nothing else.
    pub fn of(progress: &Progress) -> Self {
        Self { upset_lab_hand_in: VERSION, progress: progress.clone(), ..Self::default() }
    }

    /// Writes the whole file as JSON, however large it is.
    pub fn to_text(&self) -> String {
        serde_json::to_string(self).unwrap_or_default()
    }

    /// Writes the file, less whatever would make it too large to be opened again. What matters least
    /// is left out first.
    pub fn into_file(mut self) -> String {
        let is_too_large = |file: &Self| file.to_text().len() > upset_base::text::MAX_BYTES;
        while is_too_large(&self) && self.handouts.pop().or_else(|| self.drafts.pop()).is_some() {}
        // Two large ELF files do not fit, so drop the latest and keep the best. The student built
        // both, and so has them elsewhere.
        if is_too_large(&self) {
            for work in self.progress.assignments.iter_mut().filter(|work| work.best.is_some()) {
                work.latest.take_if(|latest| matches!(latest, Entry::Elf(_)));
            }
        }
        self.to_text()
    }

    /// Reads the JSON of a file.
    pub fn parse(text: &str) -> Result<Self, HandInError> {
        let file: Self = serde_json::from_str(text)?;
        match file.upset_lab_hand_in {
            VERSION => Ok(file),
            other => Err(HandInError::OtherVersion(other)),
        }
    }
}

impl Progress {
    /// Writes this work as a hand-in file.
    pub fn to_hand_in(&self) -> String {
        self.to_hand_in_with(Vec::new())
    }

    /// Writes this work as a hand-in file, with as many of the editor's drafts as leave the file
    /// small enough to be opened again.
    pub fn to_hand_in_with(&self, drafts: Vec<String>) -> String {
        HandIn { drafts, ..HandIn::of(self) }.into_file()
    }

    /// Reads a hand-in file.
    ///
    /// # Errors
    ///
    /// If the file is damaged, or is from a newer release.
    pub fn from_hand_in(text: &str) -> Result<Self, InputError> {
        Ok(HandIn::parse(text)?.progress)
    }

    /// The drafts that a hand-in file holds.
    pub fn drafts_in(text: &str) -> Vec<String> {
        HandIn::parse(text).map(|file| file.drafts).unwrap_or_default()
    }

    /// What the student did at a step of a lesson, if anything.
    pub fn step(&self, lesson: &str, step: usize) -> Option<&Answered> {
        self.steps.iter().find(|known| known.lesson == lesson && known.step == step)
    }

    /// Whether a step is finished.
    pub fn has_finished(&self, lesson: &str, step: usize) -> bool {
        self.step(lesson, step).is_some_and(|answered| answered.finished)
    }

    /// Records what the student did at a step. A finished step stays finished, and the first
    /// prediction is never replaced.
    pub fn answer(&mut self, new: Answered) {
        match self.steps.iter_mut().find(|old| old.lesson == new.lesson && old.step == new.step) {
            Some(old) => {
                old.finished |= new.finished;
                old.prediction = old.prediction.take().or(new.prediction);
            }
            None => self.steps.push(new),
        }
    }

    /// Copies the steps that were saved under a lesson's former ids to its present id. `ids` comes
    /// from `Scenario::lesson_ids`, and has the present id first.
    pub fn carry_steps(&mut self, ids: &[String]) {
        let Some((id, former)) = ids.split_first() else { return };
        let steps = self.steps.iter().filter(|step| former.contains(&step.lesson));
        let steps: Vec<_> =
            steps.map(|step| Answered { lesson: id.clone(), ..step.clone() }).collect();
        steps.into_iter().for_each(|answered| self.answer(answered));
    }

    /// The work on every version of an assignment, newest first.
    pub(super) fn versions(&self, file: &AssignmentFile) -> impl Iterator<Item = &SavedWork> {
        let matches = file.key_matcher();
        self.assignments.iter().rev().filter(move |work| matches(&work.assignment))
    }

    /// How many assignments have been worked on, counting all the versions of one as one.
    pub fn assignments_begun(&self) -> usize {
        let ids = self.assignments.iter().map(|work| id_in(&work.assignment));
        BTreeSet::from_iter(ids).len()
    }

    /// The best entry that was scored under this version of an assignment.
    pub fn best_for(&self, file: &AssignmentFile) -> Option<&ScoredEntry> {
        let key = file.work_key();
        self.assignments.iter().find(|work| work.assignment == key)?.best.as_ref()
    }

    /// The entry that the student should continue from, taken from any version of an assignment.
    pub fn newest_for(&self, file: &AssignmentFile) -> Option<&Entry> {
        self.versions(file).find_map(SavedWork::newest)
    }

    /// The best entries to the other versions of an assignment. Their scores cannot be compared
    /// with scores under this version, so they count only once they have been marked again.
    pub fn earlier_bests(&self, file: &AssignmentFile) -> Vec<&Entry> {
        let key = file.work_key();
        let earlier = self.versions(file).filter(|work| work.assignment != key);
        earlier.filter_map(|work| work.best.as_ref()?.entry.as_ref()).collect()
    }

    /// Records the entry that the student is working on.
    pub fn note_entry(&mut self, file: &AssignmentFile, entry: Entry) {
        self.note(file, None, Some(entry));
    }

    /// Records an entry with its mark. It is kept only if it is the best so far.
    pub fn note_mark(&mut self, file: &AssignmentFile, entry: Entry, mark: Mark) {
        let newest = self.newest_for(file).cloned();
        self.note(file, Some(ScoredEntry { entry: Some(entry), mark }), newest);
    }

    fn note(&mut self, file: &AssignmentFile, best: Option<ScoredEntry>, latest: Option<Entry>) {
        let title = file.brief.title.clone();
        self.add_work(SavedWork { assignment: file.work_key(), title, best, latest });
    }

    /// Merges work into what is saved under the same key, keeping the better `best` and the newer
    /// `latest`. The result becomes the newest work.
    pub(super) fn add_work(&mut self, mut new: SavedWork) {
        new.latest = new.newest().cloned();
        if let Some(index) = self.assignments.iter().position(|w| w.assignment == new.assignment) {
            let old = self.assignments.remove(index);
            // On equal scores, an entry that still has its program beats one that has lost it.
            let rank = |best: &ScoredEntry| (best.mark.score, best.entry.is_none());
            new.best = match (old.best, new.best) {
                (Some(old), Some(new)) => Some(if rank(&new) < rank(&old) { new } else { old }),
                (old, new) => old.or(new),
            };
            new.latest = new.latest.or(old.latest);
        }
        new.latest.take_if(|latest| {
            new.best.as_ref().is_some_and(|best| best.entry.as_ref() == Some(latest))
        });
        self.assignments.push(new);
    }

    /// Merges in work from another browser or a course, losing no step and no best entry of either.
    /// `other` counts as the newer.
    pub fn merge(&mut self, other: Self) {
        if !other.student.is_empty() {
            self.student = other.student;
        }
        other.steps.into_iter().for_each(|answered| self.answer(answered));
        other.assignments.into_iter().for_each(|work| self.add_work(work));
    }
}
