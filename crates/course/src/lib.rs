//! Lessons, assignments, marks and a student's saved work. `docs/teaching.md` gives the formats.
//!
//! `handout` makes what students are given, `marking` takes one entry to its mark, and `grading`
//! takes a class's files to a course's sheet.

/// Lets `?` turn kinds of error into the [`InputError`](upset_base::InputError) that the released
/// functions give, which holds only the message.
macro_rules! into_input_error {
    ($($kind:ty),*) => {$(
        impl From<$kind> for upset_base::InputError {
            fn from(error: $kind) -> Self {
                Self(error.to_string())
            }
        }
    )*};
}

mod archive;
mod deprecated;
mod grading;
mod handout;
pub mod lesson;
mod marking;
mod progress;
pub mod scorm;

pub use archive::{MAX_ARCHIVE_BYTES, is_archive, pack, unpack};
#[allow(deprecated)]
pub use deprecated::{draft_for, draft_for_elf, submissions, thresholds_below};
pub use grading::claims::Claims;
pub use grading::entries::{Entries, Marked, Submission};
pub use grading::files::Unpacked;
pub use grading::gradebook::{Gradebook, Row};
pub use grading::gradescope::gradescope_refusal;
pub use grading::roster::{FilledSheet, Roster};
pub use grading::students::{Class, Student};
pub use handout::{Handout, file_name};
pub use marking::assignment::Assignment;
pub(crate) use marking::block_job::BlockJob;
pub use marking::candidate::{Candidate, Mark};
pub use marking::compilation::{Compilation, Remark};
pub use marking::draft::draft_from;
pub use marking::entry::Entry;
pub use marking::examiner::{Examiner, Scoresheet};
pub use marking::inputs::SCORED_SETS;
pub use marking::thresholds::{provisional_thresholds, reached_by_built_in, thresholds_between};
pub use progress::{Answered, HandIn, Progress, SavedWork, ScoredEntry};

pub use upset_lab::assignment_script::{
    ALL_ASSIGNMENTS, AssignmentFile, BUILT_IN_ASSIGNMENTS, Brief, InputRange, LISTED_ASSIGNMENTS,
    Limits, Score, Terms, Threshold, built_in_assignment,
};
