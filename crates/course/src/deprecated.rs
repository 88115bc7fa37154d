//! Released names that have been replaced. Nothing else uses them.

#![allow(deprecated)]

use upset_base::InputError;
use upset_base::number::round;
use upset_lab::assignment_script::{AssignmentFile, Brief, Threshold};
use upset_processor as processor;
use upset_simulator::Program;

use super::grading::entries::Submission;
use super::grading::files::Unpacked;
use super::grading::submission::gather;
use super::lesson::Lesson;
use super::marking::candidate::Mark;
use super::marking::draft;
use super::marking::entry::Entry;
use super::marking::thresholds::thresholds_at;
use super::progress::{Progress, SavedWork, ScoredEntry};

impl Lesson {
    /// The title and summary of a lesson, without the cost of checking it.
    #[deprecated(note = "use the `title` and `summary` of `Lesson::parse`")]
    pub fn heading(text: &str) -> (&str, &str) {
        let (title, rest) = text.split_once('\n').unwrap_or((text, ""));
        (title.trim_start_matches("# "), rest.split("\n## ").next().unwrap_or_default().trim())
    }
}

impl Progress {
    /// The work on an assignment that has no `id`.
    #[deprecated(note = "use `Progress::best_for` and `Progress::newest_for`")]
    pub fn work_on(&self, brief: &Brief) -> Option<&SavedWork> {
        let id = brief.id();
        self.assignments.iter().find(|work| work.assignment == id)
    }

    /// Records the entry that the student is working on, and its mark if it has one.
    #[deprecated(note = "use `Progress::note_entry` and `Progress::note_mark`")]
    pub fn enter(&mut self, brief: &Brief, entry: Entry, mark: Option<Mark>) {
        self.add_work(SavedWork {
            assignment: brief.id(),
            title: brief.title.clone(),
            best: mark.map(|mark| ScoredEntry { entry: Some(entry.clone()), mark }),
            latest: Some(entry),
        });
    }
}

/// Drafts an assignment for the simulator whose reference is a block program.
#[deprecated(note = "use `draft_from`")]
pub fn draft_for(program: &Program, source: &str) -> Brief {
    draft::of_blocks(program, source)
}

/// Drafts an assignment whose reference is an ELF file. Its inputs are taken as single bytes,
/// unless the file gives them all the same size.
#[deprecated(note = "use `draft_from`")]
pub fn draft_for_elf(program: &processor::Program, elf: &[u8]) -> Brief {
    let AssignmentFile { mut brief, input_bytes, .. } = draft::of_executable(program, Some(elf));
    let shared = input_bytes.into_values().reduce(|a, b| a.filter(|_| a == b));
    brief.terms.input_bytes = shared.flatten().unwrap_or(1);
    brief
}

/// Reads the submissions in a file. An archive gives one for each file inside it.
#[deprecated(note = "use `Assignment::submissions`")]
pub fn submissions(path: &str, bytes: Result<&[u8], InputError>, brief: &Brief) -> Vec<Submission> {
    let all = gather(&Unpacked::new(path, bytes), &brief.clone().into());
    all.into_iter().map(|entries| entries.submission).collect()
}

/// Suggests thresholds from the reference's score: 2, 5, 8 and 10 marks for 80%, 50%, 20% and 5% of
/// it. Where two round to the same score, the one with more marks is kept.
#[deprecated(note = "no entry need be able to reach these: set thresholds from a solution's score")]
pub fn thresholds_below(score: f64) -> Vec<Threshold> {
    thresholds_at([0.8, 0.5, 0.2, 0.05].map(|share| round(score * share, 2).floor()))
}
