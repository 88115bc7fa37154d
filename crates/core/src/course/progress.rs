//! A student's predictions, finished steps and entries. Saved as JSON, this is the hand-in file.

use serde::{Deserialize, Serialize};

use super::assignment::Entry;
use super::examination::Mark;
use crate::InputError;
use crate::assignment_script::Brief;
use crate::spelling::excerpt;

const VERSION: u32 = 1;

/// What a student did at one step of a lesson.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Answered {
    /// From [`crate::Scenario::lesson_id`].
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
    /// From [`Brief::id`].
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

#[derive(Serialize, Deserialize)]
struct HandIn<P> {
    upset_lab_hand_in: u32,
    progress: P,
}

impl Progress {
    /// The hand-in file.
    pub fn to_hand_in(&self) -> String {
        let file = HandIn { upset_lab_hand_in: VERSION, progress: self };
        serde_json::to_string(&file).unwrap_or_default()
    }

    /// Reads a hand-in file.
    ///
    /// # Errors
    ///
    /// If it is damaged, or from a newer release.
    pub fn from_hand_in(text: &str) -> Result<Self, InputError> {
        let file: HandIn<Self> = serde_json::from_str(text).map_err(|error| {
            InputError(format!("The hand-in file is damaged or cut short: {error}. Save it again."))
        })?;
        match file.upset_lab_hand_in {
            VERSION => Ok(file.progress),
            other => Err(InputError(format!(
                "The hand-in file is of version {other}, but this release reads only version {VERSION}."
            ))),
        }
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

    /// The work on an assignment.
    pub fn work_on(&self, brief: &Brief) -> Option<&SavedWork> {
        let id = brief.id();
        self.assignments.iter().find(|work| work.assignment == id)
    }

    /// Notes the entry being worked on, and its mark if it has one.
    pub fn enter(&mut self, brief: &Brief, entry: Entry, mark: Option<Mark>) {
        self.add_work(SavedWork {
            assignment: brief.id(),
            title: brief.title.clone(),
            best: mark.map(|mark| ScoredEntry { entry: Some(entry.clone()), mark }),
            latest: Some(entry),
        });
    }

    fn add_work(&mut self, mut new: SavedWork) {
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

    /// Takes in work from elsewhere, and loses no step or best entry of either.
    pub fn merge(&mut self, other: Self) {
        if !other.student.is_empty() {
            self.student = other.student;
        }
        other.steps.into_iter().for_each(|answered| self.answer(answered));
        other.assignments.into_iter().for_each(|work| self.add_work(work));
    }

    /// The entry to mark: the best, or failing that the latest.
    pub(super) fn entry_for(&self, brief: &Brief) -> Result<Entry, InputError> {
        let by_title = || self.assignments.iter().rfind(|work| work.title == brief.title);
        let work = self.work_on(brief).or_else(by_title);
        let best = work.and_then(|work| work.best.as_ref()?.entry.clone());
        best.or_else(|| work?.latest.clone()).ok_or_else(|| {
            let titles =
                self.assignments.iter().take(10).map(|w| format!("“{}”", excerpt(&w.title)));
            let held = titles.reduce(|list, title| format!("{list}, {title}"));
            InputError(format!(
                "The hand-in file has no entry for “{}”. It holds {}.",
                brief.title,
                held.unwrap_or("no assignment".into())
            ))
        })
    }
}
