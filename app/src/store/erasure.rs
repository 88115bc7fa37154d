//! Takes a student's or a lecturer's work out of a browser that others use too.

use upset_base::sorting::StableSort;
use upset_course::Progress;
use upset_lab::Scenario;
use upset_lab::scenario::keys::{ASSIGNMENT, VIEW, View};

use super::attempt::progress_key;
use super::lecturer::LecturerWork;
use super::{Lab, challenge_attempts, hand_in, saved_drafts};
use crate::browser::{SavedFile, place, random_name, storage};

pub(super) const KEY: &str = "upset-lab.erased.1";

/// A text that changes with each erasure. Other tabs and old entries of the history learn of an
/// erasure by it.
pub fn stamp() -> String {
    storage::read(KEY).unwrap_or_default()
}

/// Everything that an erasure takes, as files. The hand-in file also holds every typed draft, and the
/// attempts at the challenge with the best first. A lecturer's work has files of its own, so that no
/// marking seed is ever in a hand-in file.
pub fn all_work(lab: &Lab) -> Vec<SavedFile> {
    let mut attempts = challenge_attempts::load();
    attempts.stable_sort_by_key(|attempt| attempt.risk);
    let own = lab
        .drafts
        .all
        .iter()
        .filter(|draft| draft.typed_at.is_some())
        .map(|draft| draft.text.to_string());
    let mut texts: Vec<String> = Vec::new();
    for text in
        own.chain(saved_drafts::all_texts()).chain(attempts.into_iter().map(|one| one.source))
    {
        texts.extend(Some(text).filter(|text| !texts.contains(text)));
    }
    let of_lecturer = lab.lecturer.saved_files();
    let has_progress = *lab.saved.changed(|_| ()).progress != Progress::default();
    let is_needed = has_progress || !texts.is_empty() || of_lecturer.is_empty();
    is_needed.then(|| lab.hand_in(texts)).into_iter().chain(of_lecturer).collect()
}

pub fn erase_storage() {
    storage::remove(&progress_key(None));
    saved_drafts::erase();
    challenge_attempts::erase();
    hand_in::erase_handouts();
    LecturerWork::erase();
    storage::write(KEY, &random_name());
}

/// The scenario as a newcomer to its lesson, assignment or embed would find it.
pub fn without_work(scenario: &Scenario) -> Scenario {
    let clean = || {
        if place::is_framed() {
            return place::scenario_at(&place::opening_fragment());
        }
        let view = scenario.value(&VIEW);
        if scenario.assignment_text().is_some() && view != View::Assignments {
            scenario.at_assignment()
        } else if scenario.lesson_text().is_some() {
            scenario.carrying_lesson_into(&Scenario::default())?.at_lesson_step(1)
        } else {
            let closed = scenario.without(|parameter| parameter.id == ASSIGNMENT.id)?;
            let bare = closed.only_assignment()?.with_value(&VIEW, view)?;
            let kept = if view == View::Assignments { &bare } else { scenario };
            kept.with_elf(None)?.with_built_in(scenario.built_in().key)
        }
    };
    clean().unwrap_or_default()
}
