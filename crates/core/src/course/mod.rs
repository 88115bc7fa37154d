//! Assignments, marks and a student's saved work. `docs/teaching.md` gives the formats.

mod archive;
mod assignment;
mod block_job;
mod draft;
mod elf_job;
mod examination;
mod gradebook;
mod inputs;
mod progress;
pub mod scorm;
mod submission;

pub use archive::{MAX_ARCHIVE_BYTES, is_archive};
pub use assignment::{Assignment, Entry};
pub(crate) use block_job::BlockJob;
pub use draft::{draft_for, draft_for_elf, thresholds_below};
pub use examination::{Candidate, Examiner, Mark, Scoresheet};
pub use gradebook::{Gradebook, Row};
pub use progress::{Answered, Progress, SavedWork, ScoredEntry};
pub use submission::{Submission, submissions};

pub use crate::assignment_script::{
    BUILT_IN_ASSIGNMENTS, Brief, InputRange, Limits, Score, Terms, Threshold,
};
