//! The programs that a student has had scored in the challenge lesson, kept in this browser.

use serde::{Deserialize, Serialize};

use crate::browser::storage;

const KEY: &str = "upset-lab.attempts.1";
/// The most attempts that are kept. Beyond this the oldest is dropped.
const MAX_ATTEMPTS: usize = 100;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct ChallengeAttempt {
    pub source: String,
    pub risk: u64,
    pub step: usize,
}

/// Every attempt, oldest first. Storage is read afresh each time, since another tab may have added
/// some.
pub fn load() -> Vec<ChallengeAttempt> {
    storage::read(KEY).and_then(|text| serde_json::from_str(&text).ok()).unwrap_or_default()
}

/// Stores an attempt unless it is known, and gives all of them.
pub fn record(attempt: &ChallengeAttempt) -> Vec<ChallengeAttempt> {
    let mut all = load();
    if !all.contains(attempt) {
        all.push(attempt.clone());
        all.drain(..all.len().saturating_sub(MAX_ATTEMPTS));
        storage::write(KEY, &serde_json::to_string(&all).unwrap_or_default());
    }
    all
}

pub(super) fn erase() {
    storage::remove(KEY);
}
