//! The programs that a student has had scored in the challenge lesson, kept in this browser.

use std::cell::RefCell;

use serde::{Deserialize, Serialize};

use crate::browser::storage;

const KEY: &str = "upset-lab.attempts.1";
/// The most attempts that are kept. Beyond this the oldest is dropped.
const MAX_ATTEMPTS: usize = 100;

// Where storage is denied or full, attempts last as long as the page.
thread_local!(static UNSAVED: RefCell<Option<Vec<ChallengeAttempt>>> = RefCell::default());

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct ChallengeAttempt {
    pub source: String,
    pub risk: u64,
    pub step: usize,
}

/// Every attempt, oldest first. Storage is read afresh each time, since another tab may have added
/// some.
pub fn load() -> Vec<ChallengeAttempt> {
    let saved = || serde_json::from_str(&storage::read(KEY)?).ok();
    UNSAVED.with_borrow(Clone::clone).or_else(saved).unwrap_or_default()
}

/// Stores an attempt unless it is known, and gives all of them.
pub fn record(attempt: &ChallengeAttempt) -> Vec<ChallengeAttempt> {
    let mut all = load();
    if !all.contains(attempt) {
        all.push(attempt.clone());
        all.drain(..all.len().saturating_sub(MAX_ATTEMPTS));
        let is_saved = serde_json::to_string(&all).is_ok_and(|text| storage::write(KEY, &text));
        UNSAVED.set((!is_saved).then(|| all.clone()));
    }
    all
}

pub(super) fn erase() {
    UNSAVED.take();
    storage::remove(KEY);
}
