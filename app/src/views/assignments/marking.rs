//! One entry on its way to a mark.

use std::rc::Rc;

use upset_core::InputError;
use upset_core::course::{Assignment, Candidate, Entry, Mark, Scoresheet};

use crate::experiments::examination_of;
use crate::work::Work;

pub struct Marking(Result<(Candidate, Rc<Work<Scoresheet>>), InputError>);

impl Marking {
    /// Starts on an entry, as one of the assignment's checks has admitted or refused it.
    pub fn new(
        assignment: &Assignment,
        entry: &Entry,
        admitted: Result<Candidate, InputError>,
    ) -> Self {
        Self(admitted.map(|candidate| {
            let work = examination_of(&assignment.brief, entry, candidate.work());
            (candidate, work)
        }))
    }

    pub fn work(&self) -> Option<Rc<Work<Scoresheet>>> {
        self.0.as_ref().ok().map(|(_, work)| work.clone())
    }

    /// `None` while its scans run.
    pub fn result(&self) -> Option<Result<Mark, InputError>> {
        match &self.0 {
            Err(error) => Some(Err(error.clone())),
            Ok((_, work)) if !work.is_complete() => work.failure().map(Err),
            Ok((candidate, work)) => Some(candidate.mark(&work.results.borrow())),
        }
    }
}
