//! The scans of an entry that has been admitted, and the marks that they earn.

use std::ops::Range;
use std::rc::Rc;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::InputError;
use crate::assignment_script::{Score, Terms};
use crate::fault_space::{Experiment, Totals};
use crate::number::count;
use crate::processor;
use crate::simulator::Program;
use crate::simulator::scan::{Risk, Scanner, Space};

/// The steps of upset runs that one entry may cost, which is some tens of seconds.
const MOST_EFFORT: u64 = 4_000_000_000;
/// Other inputs mask a few more or fewer flips. An entry that does worse than this on them leans on
/// the values that it could see.
const TOLERANCE: f64 = 1.25;

/// What an entry earned.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Mark {
    /// The upsets that defeat it, with its handlers exposed.
    pub failures: u64,
    /// Their weighted count.
    pub risk: f64,
    /// Whichever of those the assignment marks, as a whole number.
    pub score: f64,
    /// The marks for that.
    pub marks: f64,
    /// Whether these are from seeded inputs, on which it did much worse than on the starting values.
    pub is_seeded: bool,
}

impl Mark {
    /// What its author should know of it.
    pub fn caveat(&self) -> Option<&'static str> {
        self.is_seeded.then_some(
            "It does much worse on seeded inputs than on the starting values, so its score is from those.",
        )
    }
}

/// One program to scan.
#[derive(Clone)]
enum Subject {
    Block(Rc<Program>, Space),
    Elf(Arc<processor::Program>),
}

/// Scans a chunk, and gives the failures of its flips and of its jumps, and the effort spent so far.
type Prober = Box<dyn FnMut(Range<u64>) -> ([u64; 2], u64)>;

impl Subject {
    fn work(&self) -> u64 {
        match self {
            Self::Block(_, space) => space.work(),
            Self::Elf(program) => program.steps().into(),
        }
    }

    /// A length of chunk so short that the limit on effort is soon noticed.
    fn piece(&self) -> u64 {
        match self {
            Self::Block(..) => 512,
            Self::Elf(_) => 4,
        }
    }

    fn prober(&self) -> Option<Prober> {
        Some(match self {
            Self::Block(program, _) => {
                let mut scanner = Scanner::new(program.clone()).ok()?;
                Box::new(move |chunk| (scanner.scan(chunk).failures(), scanner.effort()))
            }
            Self::Elf(program) => {
                let mut scanner = processor::scan::Scanner::new(program.clone()).ok()?;
                Box::new(move |chunk| ([scanner.run(chunk).failures(), 0], scanner.effort()))
            }
        })
    }
}

/// An entry from the assignment's own starting values, and from seeded inputs.
#[derive(Clone)]
pub struct Candidate {
    subjects: [Subject; 2],
    terms: Terms,
}

impl Candidate {
    pub(super) fn of_blocks(programs: [Program; 2], terms: &Terms) -> Result<Self, InputError> {
        let [own, seeded] = programs
            .map(|program| Space::of(&program).map(|space| Subject::Block(program.into(), space)));
        Ok(Self { subjects: [own?, seeded?], terms: terms.clone() })
    }

    pub(super) fn of_executables(programs: [processor::Program; 2], terms: &Terms) -> Self {
        Self {
            subjects: programs.map(|program| Subject::Elf(program.into())),
            terms: terms.clone(),
        }
    }

    /// The length of the range that its examiner works through.
    pub fn work(&self) -> u64 {
        self.subjects.iter().map(Subject::work).sum()
    }

    /// The means of scanning it.
    pub fn examiner(self) -> Examiner {
        Examiner { candidate: self, prober: None, effort: 0 }
    }

    /// Scans and marks it on this thread.
    pub fn examine(self) -> Result<Mark, InputError> {
        self.mark(&self.clone().examiner().run(0..self.work()))
    }

    /// The marks, once the sheet covers all the work.
    ///
    /// # Errors
    ///
    /// If the scans were cut short by the limit on effort.
    pub fn mark(&self, sheet: &Scoresheet) -> Result<Mark, InputError> {
        if sheet.effort > MOST_EFFORT {
            return Err(InputError(format!(
                "Trying every upset would take more than the limit of {} steps in all. Shorten the program, or bound the loops that an upset can make endless.",
                count(MOST_EFFORT)
            )));
        }
        let [own, seeded] = [0, 1].map(|index| {
            let [flips, jumps] = sheet.failures[index];
            let failures = flips + jumps;
            let risk = match &self.subjects[index] {
                Subject::Block(program, space) => {
                    Risk::of(program, *space, [flips, jumps], self.terms.weights).total()
                }
                // All the processor's bits weigh the same.
                Subject::Elf(_) => failures as f64,
            };
            let score =
                if self.terms.score == Score::Risk { risk.round() } else { failures as f64 };
            let marks = self.terms.marks_for(score);
            Mark { failures, risk, score, marks, is_seeded: index == 1 }
        });
        Ok(if seeded.score > TOLERANCE * own.score { seeded } else { own })
    }
}

/// The failures found so far.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub struct Scoresheet {
    /// For each of the two scans, those of flips and of jumps.
    failures: [[u64; 2]; 2],
    effort: u64,
}

impl Totals for Scoresheet {
    type Part = Self;

    fn absorb(&mut self, part: &Self) {
        let pairs = self.failures.as_flattened_mut().iter_mut().zip(part.failures.as_flattened());
        pairs.for_each(|(total, more)| *total += more);
        self.effort += part.effort;
    }
}

/// Scans any chunk of a candidate's work.
pub struct Examiner {
    candidate: Candidate,
    /// The subject that it last scanned, its prober, and the effort that that has spent.
    prober: Option<(usize, Prober, u64)>,
    effort: u64,
}

impl Experiment for Examiner {
    type Part = Scoresheet;

    fn run(&mut self, mut chunk: Range<u64>) -> Scoresheet {
        let mut sheet = Scoresheet::default();
        let first_length = self.candidate.subjects[0].work();
        while !chunk.is_empty() && self.effort <= MOST_EFFORT {
            let index = usize::from(chunk.start >= first_length);
            let subject = &self.candidate.subjects[index];
            let start = chunk.start - index as u64 * first_length;
            let length = subject.piece().min(chunk.end - chunk.start).min(subject.work() - start);
            if self.prober.as_ref().is_none_or(|(known, ..)| *known != index) {
                self.prober = subject.prober().map(|prober| (index, prober, 0));
            }
            let Some((_, prober, spent)) = &mut self.prober else { break };
            let (failures, effort) = prober(start..start + length);
            let mut piece = Scoresheet {
                effort: effort - std::mem::replace(spent, effort),
                ..Scoresheet::default()
            };
            piece.failures[index] = failures;
            self.effort += piece.effort;
            sheet.absorb(&piece);
            chunk.start += length;
        }
        sheet
    }
}
