//! Drafts in the browser's storage, a key each, so that two tabs never overwrite each other.

use std::rc::Rc;

use gloo_events::EventListener;
use serde::{Deserialize, Serialize};
use upset_base::sorting::StableSort;
use upset_lab::Scenario;
use yew::prelude::*;

use super::attempt::attempt;
use super::drafts::{Draft, Drafts};
use crate::browser::{course, place, storage, use_leave_warning, window};

const PREFIX: &str = "upset-lab.draft.1.";

/// Which copy of the lab a draft belongs to.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
struct Owner {
    /// The frame's name, or failing that its address; empty for a page of its own. In a course, the student's id follows.
    name: String,
    /// The frame's index in its host, which tells apart two frames made from the same embed code.
    index: Option<u32>,
    /// The host's number of frames. If that has changed, the same index may mean another frame.
    frames: u32,
    /// The fragment with which the frame opened.
    opening: String,
    /// In a course, the name of the attempt.
    #[serde(default)]
    attempt: Option<String>,
}

impl Owner {
    fn here() -> Self {
        thread_local!(static HERE: Owner = if is_hosted() { Owner::of_frame() } else { Owner::default() });
        HERE.with(Self::clone)
    }

    fn of_frame() -> Self {
        let opening = place::opening_fragment();
        let name = window().name().ok().filter(|name| !name.is_empty());
        let address = || window().location().pathname().unwrap_or_default() + &opening;
        let (index, frames) = place::among_frames();
        let attempt = attempt().map(|attempt| attempt.name.clone());
        Self {
            name: name.unwrap_or_else(address) + &course::student_id(),
            index,
            frames,
            opening,
            attempt,
        }
    }

    /// Whether a draft stored by `other` may belong to this copy of the lab.
    fn may_be(&self, other: &Self) -> bool {
        let is_same_frame = self.index == other.index || self.frames != other.frames;
        self.name == other.name && is_same_frame
            || self.attempt.is_some() && self.attempt == other.attempt
            // The first release of packages gave no owner to drafts in a window of their own.
            || !place::is_framed() && *other == Self::default()
    }
}

/// Whether this page's link is its host's or its course's, and so never holds the student's work.
fn is_hosted() -> bool {
    place::is_framed() || attempt().is_some()
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
struct Record {
    owner: Owner,
    draft: Draft,
    was_open: bool,
}

/// The saved drafts, and the scenario to open in place of the link's if one of them resumes.
///
/// In an embed the open draft resumes, since the link is the host's and never holds the student's
/// work. It resumes in a course too, unless the course has newer work or has been reset. A page of
/// its own shows what its link says, unless it was reloaded with that very draft open.
pub fn load(linked: &Rc<Scenario>) -> (Drafts, Option<Scenario>) {
    let here = Owner::here();
    let mut records: Vec<Record> =
        records().map(|(_, record)| record).filter(|record| here.may_be(&record.owner)).collect();
    records.stable_sort_by_key(|record| {
        std::cmp::Reverse(record.draft.typed_at.unwrap_or(0.0) as u64)
    });
    if attempt().is_some_and(|attempt| !attempt.is_up_to_date) {
        for record in records.iter_mut().filter(|record| record.owner.attempt == here.attempt) {
            record.was_open = false;
            save(record);
        }
    }
    let resumes = |Record { owner, draft, was_open }: &&Record| {
        *was_open
            && match () {
                () if here.attempt.is_some() => owner.attempt == here.attempt,
                () if place::is_framed() => {
                    owner.index == here.index && owner.opening == here.opening
                }
                () => place::was_reloaded() && draft.runs_in(linked),
            }
    };
    let mut drafts = Drafts::new(records.iter().map(|record| record.draft.clone()).collect());
    let resumed = records.iter().find(resumes).and_then(|Record { draft, .. }| {
        let scenario = if draft.has_code_in(linked) && draft.lesson_step.is_none() || !is_hosted() {
            Scenario::clone(linked)
        } else {
            draft.resumed_in(linked).ok().filter(|_| !linked.locks(draft.language()))?
        };
        drafts.activate(draft);
        drafts.displaced = (*draft.text != *linked.text_in(draft.language()) && is_hosted())
            .then(|| linked.clone());
        // The draft has a new id, and its old key is removed only once the new one is written.
        if save(&Record { owner: here.clone(), draft: drafts.all[0].clone(), was_open: true }) {
            storage::remove(&key_of(draft));
        }
        Some(scenario)
    });
    (drafts, resumed)
}

/// Every saved draft, with its key.
fn records() -> impl Iterator<Item = (String, Record)> {
    let stored = storage::read_all(PREFIX).into_iter();
    stored.filter_map(|(key, text)| Some((key, serde_json::from_str(&text).ok()?)))
}

/// The saved drafts of every tab and embed, with their keys. Drafts made in a course are left out,
/// since they belong to the student whom it names.
fn outside_courses() -> impl Iterator<Item = (String, Record)> {
    records().filter(|(_, record)| record.owner.attempt.is_none())
}

pub fn all_texts() -> impl Iterator<Item = String> {
    outside_courses().map(|(_, record)| record.draft.text.to_string())
}

pub fn erase() {
    outside_courses().for_each(|(key, _)| storage::remove(&key));
}

fn key_of(draft: &Draft) -> String {
    format!("{PREFIX}{}", draft.id)
}

fn save(record: &Record) -> bool {
    serde_json::to_string(record).is_ok_and(|text| storage::write(&key_of(&record.draft), &text))
}

/// Each typed draft, and whether it is the open one.
type Entries = Vec<(Draft, bool)>;

fn entries(drafts: &Drafts, scenario: &Scenario) -> Entries {
    let open = drafts
        .newest()
        .and_then(|newest| drafts.open(scenario, newest.language()))
        .map(|draft| &draft.id);
    let typed = drafts.all.iter().filter(|draft| draft.typed_at.is_some());
    typed.map(|draft| (draft.clone(), Some(&draft.id) == open)).collect()
}

/// Brings storage from `written` to `wanted`. Gives whether the writes worked, or `None` if none
/// was needed.
fn synchronise(written: &mut Entries, wanted: &Entries) -> Option<bool> {
    let changed = wanted.iter().filter(|entry| !written.contains(entry));
    let record = |(draft, was_open): &(Draft, bool)| Record {
        owner: Owner::here(),
        draft: draft.clone(),
        was_open: *was_open,
    };
    let is_saved = changed.map(|entry| save(&record(entry))).min();
    if is_saved != Some(false) {
        let gone =
            written.iter().filter(|(old, _)| wanted.iter().all(|(draft, _)| draft.id != old.id));
        gone.for_each(|(old, _)| storage::remove(&key_of(old)));
        written.clone_from(wanted);
    }
    is_saved
}

/// Saves every change, warns before unsaved work is left, and says whether saving works.
/// `latest` gives the newest state, which a page that is closing may not have drawn yet.
#[hook]
pub fn use_saved_drafts<F>(latest: F) -> bool
where
    F: Fn() -> (Drafts, Rc<Scenario>) + 'static,
{
    let (drafts, scenario) = latest();
    let wanted = entries(&drafts, &scenario);
    let written = use_mut_ref(|| wanted.clone());
    let works = use_state_eq(storage::is_available);
    use_effect_with(wanted, {
        let written = written.clone();
        let works = works.setter();
        move |wanted| {
            synchronise(&mut written.borrow_mut(), wanted)
                .into_iter()
                .for_each(|is_saved| works.set(is_saved));
        }
    });
    let has_storage = *works;
    let save_latest = Rc::new(move || {
        let (drafts, scenario) = latest();
        let is_saved = synchronise(&mut written.borrow_mut(), &entries(&drafts, &scenario));
        is_at_risk(&drafts, &scenario, is_saved.unwrap_or(has_storage))
    });
    use_effect_with((), {
        let save_latest = save_latest.clone();
        move |()| {
            let listener = EventListener::new(&window(), "pagehide", move |_| _ = save_latest());
            move || drop(listener)
        }
    });
    use_leave_warning(move || save_latest());
    *works
}

/// Whether leaving the page could lose typed text. Text that does not compile is in no link at all.
/// A draft that could not be stored is safe only in the link of a page of its own, since a frame's
/// link goes when its host reloads.
fn is_at_risk(drafts: &Drafts, scenario: &Scenario, is_saved: bool) -> bool {
    let is_lost = |draft: &Draft| is_hosted() || *draft.text != *scenario.text_in(draft.language());
    let is_unfinished = drafts.typed().is_some_and(|draft| draft.text != draft.running);
    is_unfinished
        || !is_saved && drafts.all.iter().filter(|draft| draft.typed_at.is_some()).any(is_lost)
}
