//! An assignment's Markdown, read into plain parts with nothing run.
//!
//! This lies below the scenario, which carries the text; `course` checks entries against it.

mod brief;
mod entry_kind;
mod file;
mod parts;
mod reference_code;
mod terms;

pub use brief::Brief;
pub use entry_kind::EntryKind;
pub use file::{AssignmentFile, id_in};
pub use parts::is_assignment;
pub use terms::{InputRange, Limits, Score, Terms, Threshold};

macro_rules! assignments {
    ($($key:literal),*) => {
        &[$(($key, include_str!(concat!("../../../../content/assignments/", $key, ".md")))),*]
    };
}

/// The key and text of every built-in assignment.
pub const ALL_ASSIGNMENTS: &[(&str, &str)] =
    assignments!("average", "peak", "dose", "sort", "peak2", "dose2", "sort2", "spread", "trimmed");
/// Those that the simulator scores: the lessons' job, and the first editions of the rest.
pub const BUILT_IN_ASSIGNMENTS: &[(&str, &str)] = ALL_ASSIGNMENTS.split_at(4).0;
/// Those that students are offered, in rising difficulty. The processor scores them.
pub const LISTED_ASSIGNMENTS: &[(&str, &str)] = ALL_ASSIGNMENTS.split_at(4).1;

/// The text of the built-in assignment with this key.
pub fn built_in_assignment(key: &str) -> Option<&'static str> {
    ALL_ASSIGNMENTS.iter().find(|known| known.0 == key).map(|known| known.1)
}
