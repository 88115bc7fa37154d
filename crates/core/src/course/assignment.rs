//! An assignment that is ready to mark entries.

use serde::{Deserialize, Serialize};

use super::block_job::{BlockJob, require};
use super::examination::{Candidate, Mark};
use crate::InputError;
use crate::assignment_script::{BUILT_IN_ASSIGNMENTS, Brief};
use crate::similarity::Shape;
use crate::simulator::language::shape_of;
use crate::simulator::{BUILT_INS, Recovery, compile};

/// A program that a student hands in.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Entry {
    /// Text in the block language.
    Source(String),
}

impl Entry {
    fn shape(&self) -> Option<Shape> {
        match self {
            Self::Source(source) => shape_of(source),
        }
    }
}

/// A brief whose reference has been run on every input.
pub struct Assignment {
    /// What its file says.
    pub brief: Brief,
    job: BlockJob,
    given: Shape,
    /// The name and shape of each built-in program.
    built_ins: Vec<(&'static str, Shape)>,
}

impl Assignment {
    /// Reads an assignment's file. Its marking seed is used if it has one.
    ///
    /// # Errors
    ///
    /// If it cannot be read, or its reference fails or breaks its own terms.
    pub fn parse(text: &str) -> Result<Self, InputError> {
        let brief = Brief::parse(text)?;
        let reference = compile(&brief.reference, Recovery::Exposed)
            .map_err(|error| InputError(format!("In the reference, {error}")))?;
        let job = BlockJob::new(&reference, &brief.terms)?;
        job.admit(&reference).map_err(|error| {
            InputError(format!("The reference breaks the assignment's own terms. {error}"))
        })?;
        let given = shape_of(&brief.reference).unwrap_or_else(|| Shape::new(vec![], vec![]));
        let built_ins = BUILT_INS
            .iter()
            .filter_map(|built_in| Some((built_in.key, shape_of(built_in.source)?.beyond(&given))));
        Ok(Self { built_ins: built_ins.collect(), brief, job, given })
    }

    /// The job of the lessons, which `grade` marks unless it is given another.
    pub fn of_lessons() -> Result<Self, InputError> {
        Self::parse(BUILT_IN_ASSIGNMENTS[0].1)
    }

    /// Checks that an entry does the job and is the student's own. This is the one check behind the
    /// page, the command line and the ES module.
    ///
    /// # Errors
    ///
    /// The reason why it cannot be marked, for its author.
    pub fn admit(&self, entry: &Entry) -> Result<Candidate, InputError> {
        let candidate = self.admit_copy(entry);
        let shape = self.shape_of(entry);
        let copies = |original: &Shape| shape.as_ref().is_some_and(|shape| shape.copies(original));
        let original = self.built_ins.iter().find(|(_, original)| copies(original));
        if let Some((key, _)) = original {
            return Err(InputError(format!(
                "This is a copy of the built-in program `{key}`, apart from names, comments or small changes. Write a defence of your own."
            )));
        }
        require!(
            !copies(&self.given.beyond(&self.given)) || candidate.is_err(),
            "This is still a copy of the program that you were given. Change how it works."
        );
        candidate
    }

    /// The same check, for a program that may be a copy, such as the reference.
    pub fn admit_copy(&self, entry: &Entry) -> Result<Candidate, InputError> {
        let Entry::Source(source) = entry;
        let program = compile(source, Recovery::Exposed)
            .map_err(|error| InputError(format!("It does not compile: {error}")))?;
        Candidate::of_blocks(self.job.admit(&program)?, &self.brief.terms)
    }

    /// The program that students are given.
    pub fn reference(&self) -> Entry {
        Entry::Source(self.brief.reference.clone())
    }

    /// Whether an entry is that very text.
    pub fn is_reference(&self, entry: &Entry) -> bool {
        let Entry::Source(source) = entry;
        source.trim() == self.brief.reference.trim()
    }

    /// Checks, scans and marks an entry on this thread.
    ///
    /// # Errors
    ///
    /// As [`Self::admit`], or if it would take too long to scan.
    pub fn mark(&self, entry: &Entry) -> Result<Mark, InputError> {
        self.admit(entry)?.examine()
    }

    /// What an entry adds to the reference.
    pub(super) fn shape_of(&self, entry: &Entry) -> Option<Shape> {
        Some(entry.shape()?.beyond(&self.given))
    }
}
