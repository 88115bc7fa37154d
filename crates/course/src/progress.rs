//! A student's predictions, finished steps and entries. Saved as JSON, this is the hand-in file.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};
use upset_base::InputError;
use upset_lab::assignment_script::{AssignmentFile, id_in};

use super::marking::assignment::Entry;
use super::marking::candidate::Mark;

const VERSION: u32 = 1;

/// What a student did at one step of a lesson.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Answered {
    /// From [`upset_lab::Scenario::lesson_id`].
    pub lesson: String,
    /// The step, from 1.
    pub step: usize,
    /// The prediction, as typed.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub prediction: Option<String>,
    /// Whether the prediction was checked, the goal met, or the text read.
    pub finished: bool,
}

/// An entry, and what the student's own browser gave it. `grade` never reads that mark.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ScoredEntry {
    /// The program, unless a course had no room to keep it.
    pub entry: Option<Entry>,
    /// Its mark.
    pub mark: Mark,
}

/// What a student did for one assignment.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SavedWork {
    /// The assignment's id, and what its scores are measured by.
    pub assignment: String,
    /// The assignment's title.
    pub title: String,
    /// The eligible entry with the lowest score.
    pub best: Option<ScoredEntry>,
    /// The entry last worked on, if that is another.
    pub latest: Option<Entry>,
}

impl SavedWork {
    /// The entry to go on from.
    pub fn newest(&self) -> Option<&Entry> {
        self.latest.as_ref().or(self.best.as_ref().and_then(|best| best.entry.as_ref()))
    }
}

/// All of a student's work.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Progress {
    /// The name that they gave, if any.
    #[serde(default)]
    pub student: String,
    /// Their steps of lessons.
    #[serde(default)]
    pub steps: Vec<Answered>,
    /// Their assignments.
    #[serde(default)]
    pub assignments: Vec<SavedWork>,
}

/// What a hand-in file or a course holds. The first release reads past all but `progress`.
#[derive(Default, Serialize, Deserialize)]
pub(super) struct HandIn {
    upset_lab_hand_in: u32,
    pub progress: Progress,
    /// Texts from the editor, in a file that was saved as they were erased.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub drafts: Vec<String>,
    /// In a course, the name of the attempt.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub attempt: Option<String>,
}

impl HandIn {
    pub fn of(progress: &Progress) -> Self {
        Self { upset_lab_hand_in: VERSION, progress: progress.clone(), ..Self::default() }
    }

    pub fn to_text(&self) -> String {
        serde_json::to_string(self).unwrap_or_default()
    }

    pub fn parse(text: &str) -> Result<Self, InputError> {
        let file: Self = serde_json::from_str(text).map_err(|error| {
            InputError(format!("The hand-in file is damaged or cut short: {error}. Save it again."))
        })?;
        match file.upset_lab_hand_in {
            VERSION => Ok(file),
            other => Err(InputError(format!(
                "The hand-in file is of version {other}, but this release reads only version {VERSION}."
            ))),
        }
    }
}

impl Progress {
    /// The hand-in file.
    pub fn to_hand_in(&self) -> String {
        self.to_hand_in_with(Vec::new())
    }

    /// The same, with as many of the editor's drafts as leave it small enough to be opened.
    pub fn to_hand_in_with(&self, drafts: Vec<String>) -> String {
        let mut file = HandIn { drafts, ..HandIn::of(self) };
        let is_too_large = |file: &HandIn| file.to_text().len() > upset_base::text::MAX_BYTES;
        while is_too_large(&file) && file.drafts.pop().is_some() {}
        // Two large ELF files do not fit. The student has both elsewhere, and the best is the one that is marked.
        if is_too_large(&file) {
            for work in file.progress.assignments.iter_mut().filter(|work| work.best.is_some()) {
                work.latest.take_if(|latest| matches!(latest, Entry::Elf(_)));
            }
        }
        file.to_text()
    }

    /// Reads a hand-in file.
    ///
    /// # Errors
    ///
    /// If it is damaged, or from a newer release.
    pub fn from_hand_in(text: &str) -> Result<Self, InputError> {
        HandIn::parse(text).map(|file| file.progress)
    }

    /// The drafts that a hand-in file holds.
    pub fn drafts_in(text: &str) -> Vec<String> {
        HandIn::parse(text).map(|file| file.drafts).unwrap_or_default()
    }

    /// What was done at a step.
    pub fn step(&self, lesson: &str, step: usize) -> Option<&Answered> {
        self.steps.iter().find(|known| known.lesson == lesson && known.step == step)
    }

    /// Whether a step is finished.
    pub fn has_finished(&self, lesson: &str, step: usize) -> bool {
        self.step(lesson, step).is_some_and(|answered| answered.finished)
    }

    /// Adds to what is known of a step. A finished step stays so, and a prediction stands.
    pub fn answer(&mut self, new: Answered) {
        match self.steps.iter_mut().find(|old| old.lesson == new.lesson && old.step == new.step) {
            Some(old) => {
                old.finished |= new.finished;
                old.prediction = old.prediction.take().or(new.prediction);
            }
            None => self.steps.push(new),
        }
    }

    /// Takes over the steps that were kept under a lesson's other names, from [`upset_lab::Scenario::lesson_ids`].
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

    /// The best entry as the assignment is scored now.
    pub fn best_for(&self, file: &AssignmentFile) -> Option<&ScoredEntry> {
        let key = file.work_key();
        self.assignments.iter().find(|work| work.assignment == key)?.best.as_ref()
    }

    /// The entry to go on from.
    pub fn newest_for(&self, file: &AssignmentFile) -> Option<&Entry> {
        self.versions(file).find_map(SavedWork::newest)
    }

    /// The best entries to other versions of an assignment. Their scores cannot be compared with its own, so
    /// they count once they have been marked again.
    pub fn earlier_bests(&self, file: &AssignmentFile) -> Vec<&Entry> {
        let key = file.work_key();
        let earlier = self.versions(file).filter(|work| work.assignment != key);
        earlier.filter_map(|work| work.best.as_ref()?.entry.as_ref()).collect()
    }

    /// Notes the entry being worked on.
    pub fn note_entry(&mut self, file: &AssignmentFile, entry: Entry) {
        self.note(file, None, Some(entry));
    }

    /// Notes an entry's mark, which is kept if it is the best.
    pub fn note_mark(&mut self, file: &AssignmentFile, entry: Entry, mark: Mark) {
        let newest = self.newest_for(file).cloned();
        self.note(file, Some(ScoredEntry { entry: Some(entry), mark }), newest);
    }

    fn note(&mut self, file: &AssignmentFile, best: Option<ScoredEntry>, latest: Option<Entry>) {
        let title = file.brief.title.clone();
        self.add_work(SavedWork { assignment: file.work_key(), title, best, latest });
    }

    pub(super) fn add_work(&mut self, mut new: SavedWork) {
        new.latest = new.newest().cloned();
        if let Some(index) = self.assignments.iter().position(|w| w.assignment == new.assignment) {
            let old = self.assignments.remove(index);
            // A best whose program was lost is kept only until another does as well.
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

    /// Takes in work from elsewhere, and loses no step or best entry of either. The other's counts as the newer.
    pub fn merge(&mut self, other: Self) {
        if !other.student.is_empty() {
            self.student = other.student;
        }
        other.steps.into_iter().for_each(|answered| self.answer(answered));
        other.assignments.into_iter().for_each(|work| self.add_work(work));
    }
}
