//! Assignments, marks and a student's saved work. `docs/teaching.md` gives the formats.

pub use upset_course::{
    ALL_ASSIGNMENTS, Answered, Assignment, AssignmentFile, BUILT_IN_ASSIGNMENTS, Brief, Candidate,
    Compilation, Entry, Examiner, FilledSheet, Gradebook, InputRange, LISTED_ASSIGNMENTS, Limits,
    MAX_ARCHIVE_BYTES, Mark, Progress, Remark, Roster, Row, SCORED_SETS, SavedWork, Score,
    ScoredEntry, Scoresheet, Student, Submission, Terms, Threshold, built_in_assignment,
    draft_from, gradescope_refusal, is_archive,
};
#[allow(deprecated)]
pub use upset_course::{draft_for, draft_for_elf, submissions, thresholds_below};

/// SCORM 1.2: the package that a course imports, and what the lab reports to it.
pub mod scorm {
    pub use upset_course::scorm::{
        Record, Report, package, package_with, report, report_on_attempt, resume, session_time,
        title_of, work_in,
    };
}
