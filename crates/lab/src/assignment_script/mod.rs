//! Reads and writes an assignment's Markdown, without running anything.
//!
//! An assignment has a title, a task in prose, *terms* (lines of `name: value` that say how work is
//! tried and marked) and a *reference* (a program that defines the job). A student's program is an
//! *entry*.
//!
//! The scenario uses this module to check the assignment that it carries. Checking and marking
//! entries is the job of the `course` crate.

mod brief;
mod entry_kind;
mod error;
mod file;
mod flight;
mod parts;
mod reference_code;
mod stdin;
mod terms;

pub use brief::Brief;
pub use entry_kind::EntryKind;
pub use file::{AssignmentFile, id_in};
pub use flight::FlightTerms;
pub use parts::is_assignment;
pub use stdin::{StdinLine, decimals_of};
pub use terms::{InputRange, Limits, Score, Terms, Threshold};

macro_rules! assignments {
    ($($key:literal),*) => {
        &[$(($key, include_str!(concat!("../../../../content/assignments/", $key, ".md")))),*]
    };
}

/// The key and text of every built-in assignment.
pub const ALL_ASSIGNMENTS: &[(&str, &str)] = assignments!(
    "average", "peak", "dose", "sort", "peak2", "dose2", "sort2", "spread", "trimmed", "steady"
);
/// The built-in assignments that the simulator scores: the job that the lessons use, and the first
/// editions of the others.
pub const BUILT_IN_ASSIGNMENTS: &[(&str, &str)] = ALL_ASSIGNMENTS.split_at(4).0;
/// The built-in assignments that students are offered, in rising difficulty. The processor scores
/// them.
pub const LISTED_ASSIGNMENTS: &[(&str, &str)] = ALL_ASSIGNMENTS.split_at(4).1;

/// The text of the built-in assignment with this key.
pub fn built_in_assignment(key: &str) -> Option<&'static str> {
    ALL_ASSIGNMENTS.iter().find(|known| known.0 == key).map(|known| known.1)
}

const MAX_TERMS: usize = 100;
const LONGEST_ID: usize = 64;
/// In the key of saved work, this comes between the assignment's id and the hash of its scoring.
const SCORING_MARK: char = '#';
