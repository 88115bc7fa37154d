//! Released names that have been replaced. Nothing else uses them.

#![allow(deprecated)]

use std::sync::Arc;

use super::grading::submission::{Submission, gather};
use super::marking::assignment::Entry;
use super::marking::candidate::Mark;
use super::marking::draft;
use super::progress::{Progress, SavedWork, ScoredEntry};
use crate::assignment_script::{AssignmentFile, Brief};
use crate::fault_space::MachineKind;
use crate::simulator::Program;
use crate::{InputError, Scenario, processor};

impl Brief {
    /// Reads an assignment's file, and passes over its `id`.
    ///
    /// # Errors
    ///
    /// As [`AssignmentFile::parse`], or if it has a term that a brief cannot hold and that changes its marks.
    #[deprecated(note = "use `AssignmentFile::parse`")]
    pub fn parse(text: &str) -> Result<Self, InputError> {
        let file = AssignmentFile::parse(text)?;
        if file.machine == MachineKind::Processor || !file.input_bytes.is_empty() {
            return Err(InputError("A `Brief` cannot hold `machine: processor`, or `input_bytes` for one input. Read this file with `AssignmentFile::parse`.".into()));
        }
        Ok(file.brief)
    }
}

impl Scenario {
    /// The brief of the assignment that is open.
    #[deprecated(note = "use `Scenario::assignment`")]
    pub fn brief(&self) -> Option<Arc<Brief>> {
        self.assignment().map(|file| file.brief.clone().into())
    }
}

impl Progress {
    /// The work on an assignment that has no `id`.
    #[deprecated(note = "use `Progress::best_for` and `Progress::newest_for`")]
    pub fn work_on(&self, brief: &Brief) -> Option<&SavedWork> {
        let id = brief.id();
        self.assignments.iter().find(|work| work.assignment == id)
    }

    /// Notes the entry being worked on, and its mark if it has one.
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

/// An assignment for the simulator whose reference is this program.
#[deprecated(note = "use `draft_from`")]
pub fn draft_for(program: &Program, source: &str) -> Brief {
    draft::of_blocks(program, source)
}

/// The same for an executable. Its inputs are taken as bytes unless the file gives them all one size.
#[deprecated(note = "use `draft_from`")]
pub fn draft_for_elf(program: &processor::Program, elf: &[u8]) -> Brief {
    let AssignmentFile { mut brief, input_bytes, .. } = draft::of_executable(program, Some(elf));
    let shared = input_bytes.into_values().reduce(|a, b| a.filter(|_| a == b));
    brief.terms.input_bytes = shared.flatten().unwrap_or(1);
    brief
}

/// The submissions in a file: one, or as many as it holds if it is an archive.
#[deprecated(note = "use `Assignment::submissions`")]
pub fn submissions(path: &str, bytes: Result<&[u8], InputError>, brief: &Brief) -> Vec<Submission> {
    gather(path, bytes, &brief.clone().into(), &|_| false)
}
