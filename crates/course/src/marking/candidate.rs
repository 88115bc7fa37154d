//! An entry that has been admitted, and the marks that its scans earn.

use std::ops::Range;

use serde::{Deserialize, Serialize};
use upset_base::InputError;
use upset_base::fault_space::{Experiment, MachineKind};
use upset_base::number::count;
use upset_lab::assignment_script::{Score, Terms};
use upset_lab::scenario::StartingValues;

use super::examiner::{Examiner, Scoresheet};
use super::scored_run::ScoredRun;

/// The steps of upset runs that one entry may cost, which is some tens of seconds.
const MAX_EFFORT: u64 = 4_000_000_000;
/// Other inputs mask a few more or fewer flips. An entry that does worse than this on them leans on
/// the values that it could see.
const TOLERANCE: f64 = 1.25;

/// What an entry earned.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Mark {
    /// The upsets that defeat it, with its handlers exposed. With `machine: processor`, their mean over the sets.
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

/// An entry on each set of inputs that it is scored on.
#[derive(Clone)]
pub struct Candidate {
    runs: Vec<ScoredRun>,
    terms: Terms,
    machine: MachineKind,
    most_effort: u64,
}

impl Candidate {
    pub(super) fn new(runs: Vec<ScoredRun>, terms: &Terms, machine: MachineKind) -> Self {
        Self { runs, terms: terms.clone(), machine, most_effort: MAX_EFFORT }
    }

    /// The length of the range that its examiner works through.
    pub fn work(&self) -> u64 {
        self.runs.iter().map(|run| run.work).sum()
    }

    /// The part of that range which each scan takes up. An examiner that starts within one repeats what comes before.
    pub fn scans(&self) -> Vec<Range<u64>> {
        let span = |end: &mut u64, run: &ScoredRun| {
            *end += run.work;
            Some(*end - run.work..*end)
        };
        self.runs.iter().scan(0, span).collect()
    }

    /// The means of scanning it.
    pub fn examiner(self) -> Examiner {
        Examiner::new(self.runs, self.most_effort)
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
        if sheet.effort > self.most_effort {
            return Err(InputError(format!(
                "Trying every upset would take more than the limit of {} steps in all. Shorten the program, or bound the loops that an upset can make endless.",
                count(self.most_effort)
            )));
        }
        let counted = self.counted(sheet);
        let is_seeded = self.machine == MachineKind::Simulator && counted.start == 1;
        Ok(Mark { is_seeded, ..self.mean(sheet, counted) })
    }

    /// Of the sets of inputs that count, the one on which it does worst.
    pub fn hardest_start(&self, sheet: &Scoresheet) -> Vec<StartingValues> {
        let score = |scan: &usize| self.mean(sheet, *scan..scan + 1).score;
        let hardest = self.counted(sheet).max_by(|a, b| score(a).total_cmp(&score(b)));
        self.runs[hardest.unwrap_or(0)].start.clone()
    }

    /// The scans that give the score.
    fn counted(&self, sheet: &Scoresheet) -> Range<usize> {
        match self.machine {
            MachineKind::Processor => 0..self.runs.len(),
            _ if self.mean(sheet, 1..2).score > TOLERANCE * self.mean(sheet, 0..1).score => 1..2,
            _ => 0..1,
        }
    }

    fn mean(&self, sheet: &Scoresheet, scans: Range<usize>) -> Mark {
        let length = scans.len();
        let found = || self.runs.iter().zip(sheet.failures).take(scans.end).skip(scans.start);
        // Rounded up, so that a score of 0 means that no upset at all defeats it.
        let failures = found()
            .map(|(_, failures)| failures.flips + failures.jumps)
            .sum::<u64>()
            .div_ceil(length as u64);
        let risk =
            found().map(|(run, failures)| (run.risk)(failures, self.terms.weights)).sum::<f64>()
                / length as f64;
        let score = if self.terms.score == Score::Risk { risk.round() } else { failures as f64 };
        Mark { failures, risk, score, marks: self.terms.marks_for(score), is_seeded: false }
    }
}

#[cfg(test)]
mod tests;
