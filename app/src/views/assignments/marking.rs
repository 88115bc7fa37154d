//! One entry on its way to a mark.

use std::rc::Rc;

use upset_base::InputError;
use upset_base::number::{count, exact};
use upset_course::{Assignment, AssignmentFile, Candidate, Entry, Mark, Scoresheet};
use upset_lab::scenario::StartingValues;
use upset_processor::Conditions;
use yew::prelude::*;

use crate::experiments::examination_of;
use crate::same::Same;
use crate::work::{AnyWork, Request, Stage, Work, use_compilation, use_workers};

pub struct Marking {
    /// What is marked, which for C is its code.
    pub entry: Result<Entry, InputError>,
    admitted: Result<(Candidate, Rc<Work<Scoresheet>>), InputError>,
}

impl Marking {
    /// Checks that an entry is eligible, and sets up its scans. With `may_be_copy`, it is not
    /// refused for being a copy.
    pub fn new(
        assignment: &Assignment,
        entry: Result<Entry, InputError>,
        may_be_copy: bool,
    ) -> Self {
        let admitted = entry.clone().and_then(|entry| {
            let candidate =
                if may_be_copy { assignment.admit_copy(&entry) } else { assignment.admit(&entry) }?;
            let work = examination_of(assignment, &entry, &candidate);
            Ok((candidate, work))
        });
        Self { entry, admitted }
    }

    pub fn work(&self) -> Option<AnyWork> {
        self.admitted.as_ref().ok().map(|(_, work)| work.erased())
    }

    /// The entry's mark or why it has none, or `None` while its scans run.
    pub fn result(&self) -> Option<Result<Mark, InputError>> {
        match &self.admitted {
            Err(error) => Some(Err(error.clone())),
            Ok((_, work)) if !work.is_complete() => work.failure().map(Err),
            Ok((candidate, work)) => Some(candidate.mark(&work.results.borrow())),
        }
    }

    /// The starting values and the conditions under which the entry did worst, once its scans are done.
    pub fn hardest_inputs(&self) -> Option<(Vec<StartingValues>, Conditions)> {
        let (candidate, work) =
            self.admitted.as_ref().ok().filter(|(_, work)| work.is_complete())?;
        let sheet = work.results.borrow();
        Some((candidate.hardest_start(&sheet), candidate.hardest_conditions(&sheet)))
    }
}

/// What to mark for an entry, or how far the compiler has come with it. C is compiled afresh, with the assignment's flags.
#[hook]
pub fn use_code(
    assignment: Option<&Same<Assignment>>,
    entry: Option<Entry>,
) -> Result<Result<Entry, InputError>, Stage> {
    let plan = use_memo((assignment.cloned(), entry), |(assignment, entry)| {
        let (assignment, entry) = (&assignment.as_ref()?.0, entry.as_ref()?);
        let Some(flags) = assignment.file().flags else { return Some(Ok(Ok(entry.clone()))) };
        Some(match assignment.text_to_compile(entry) {
            Ok(text) if assignment.is_reference(&Entry::Source(text.clone())) => {
                Ok(Ok(assignment.reference()))
            }
            Ok(text) => Err(Request { text: text.into(), flags }),
            Err(error) => Ok(Err(error)),
        })
    });
    let request = Option::clone(&plan).and_then(Result::err);
    let stage = use_compilation(request.clone());
    Option::clone(&plan)
        .and_then(Result::ok)
        .or(stage.result().zip(request).map(|(result, request)| result.entry_of(&request.text)))
        .ok_or(stage)
}

/// Marks an entry on the workers, and redraws the component as that goes on. The second value is a
/// notice to show if the compiler has stopped with no result.
#[hook]
pub fn use_marking(
    assignment: Option<&Same<Assignment>>,
    entry: Option<Entry>,
    may_be_copy: bool,
) -> (Rc<Option<Marking>>, Option<Html>) {
    let code = use_code(assignment, entry);
    let marking =
        use_memo((assignment.cloned(), code.clone().ok(), may_be_copy), |(assignment, code, _)| {
            Some(Marking::new(&assignment.as_ref()?.0, code.clone()?, may_be_copy))
        });
    use_workers((*marking).as_ref().and_then(Marking::work));
    (marking, code.err().filter(|stage| !stage.is_busy()).map(|stage| stage.view()))
}

pub fn result_of(marking: &Option<Marking>) -> Option<Result<Mark, InputError>> {
    marking.as_ref()?.result()
}

/// A mark in words: the marks that the present terms give for its score, and the score.
pub fn earned(mark: &Mark, file: &AssignmentFile) -> String {
    let terms = &file.brief.terms;
    let [marks, most] = [terms.marks_for(mark.score), terms.most_marks()].map(exact);
    format!("{marks} of {most} marks; {} {}", file.score_word(), count(mark.score as u64))
}
