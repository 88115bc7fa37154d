//! One entry on its way to a mark.

use std::rc::Rc;

use upset_core::InputError;
use upset_core::course::{Assignment, Candidate, Entry, Mark, Scoresheet, Terms};
use upset_core::number::{count, exact};
use upset_core::scenario::StartingValues;
use yew::prelude::*;

use crate::experiments::examination_of;
use crate::same::Same;
use crate::work::{Work, use_workers};

pub struct Marking(Result<(Candidate, Rc<Work<Scoresheet>>), InputError>);

impl Marking {
    /// Starts on an entry. One that may be a copy is not refused for that.
    pub fn new(assignment: &Assignment, entry: &Entry, may_be_copy: bool) -> Self {
        let admitted =
            if may_be_copy { assignment.admit_copy(entry) } else { assignment.admit(entry) };
        Self(admitted.map(|candidate| {
            let work = examination_of(assignment, entry, &candidate);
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

    /// The inputs on which it did worst, once its scans are done.
    pub fn hardest_start(&self) -> Option<Vec<StartingValues>> {
        let (candidate, work) = self.0.as_ref().ok().filter(|(_, work)| work.is_complete())?;
        Some(candidate.hardest_start(&work.results.borrow()))
    }
}

/// Marks an entry on the workers, and redraws the component as that goes on.
#[hook]
pub fn use_marking(
    assignment: Option<&Same<Assignment>>,
    entry: Option<Entry>,
    may_be_copy: bool,
) -> Rc<Option<Marking>> {
    let marking = use_memo((assignment.cloned(), entry, may_be_copy), |(assignment, entry, _)| {
        Some(Marking::new(&assignment.as_ref()?.0, entry.as_ref()?, may_be_copy))
    });
    use_workers((*marking).as_ref().and_then(Marking::work));
    marking
}

pub fn result_of(marking: &Option<Marking>) -> Option<Result<Mark, InputError>> {
    marking.as_ref()?.result()
}

/// A score, and what the terms give for it now.
pub fn earned(mark: &Mark, terms: &Terms) -> String {
    let [marks, most] = [terms.marks_for(mark.score), terms.most_marks()].map(exact);
    format!("{marks} of {most} marks; {} {}", terms.score.key(), count(mark.score as u64))
}
