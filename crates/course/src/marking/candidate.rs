//! An entry that has been admitted, and the marks that its scans earn.

use std::ops::Range;

use serde::{Deserialize, Serialize};
use upset_base::InputError;
use upset_base::fault_space::{Experiment, MachineKind};
use upset_lab::assignment_script::{Score, Terms};
use upset_lab::scenario::StartingValues;

use super::examiner::{Examiner, Scoresheet};
use super::refusal::{Refusal, require};
use super::scored_run::ScoredRun;

/// The most steps that the scans of one entry may run. That many take some tens of seconds.
const MAX_EFFORT: u64 = 4_000_000_000;
/// How many times worse an entry may score on seeded inputs than on the starting values, on the
/// simulator. Other inputs mask a few more or fewer flips by chance. An entry that does worse than
/// this relies on the values that its author could see, and so gets the seeded score.
const TOLERANCE: f64 = 1.25;

/// What an entry earned.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Mark {
    /// How many upsets defeat the entry, counting those that strike its handlers. With `machine:
    /// processor`, this is the mean over the scored sets of inputs.
    pub failures: u64,
    /// The entry's failures, weighted by the assignment's `jump_bits` and `frame_steps`.
    pub risk: f64,
    /// `failures` or `risk`, whichever the assignment gives marks for, as a whole number.
    pub score: f64,
    /// The marks that the score earns.
    pub marks: f64,
    /// Whether the score is from seeded inputs, because the entry did much worse on them than on
    /// the starting values.
    pub is_seeded: bool,
}

impl Mark {
    /// A sentence for the student, if the score is not from the inputs that they would expect.
    pub fn caveat(&self) -> Option<&'static str> {
        self.is_seeded.then_some(
            "It does much worse on seeded inputs than on the starting values, so its score is from those.",
        )
    }
}

/// An admitted entry, with its run on each set of inputs that it is scored on.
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

    /// The length of the range of numbers that an [`Examiner`] works through to do all the entry's
    /// scans.
    pub fn work(&self) -> u64 {
        self.runs.iter().map(|run| run.work).sum()
    }

    /// The part of `0..self.work()` that each scan takes up. Give each part to one examiner: one
    /// that starts in the middle of a scan repeats all that comes before.
    pub fn scans(&self) -> Vec<Range<u64>> {
        let span = |end: &mut u64, run: &ScoredRun| {
            *end += run.work;
            Some(*end - run.work..*end)
        };
        self.runs.iter().scan(0, span).collect()
    }

    /// Makes an examiner, which does the entry's scans chunk by chunk.
    pub fn examiner(self) -> Examiner {
        Examiner::new(self.runs, self.most_effort)
    }

    /// Scans and marks the entry on this thread.
    pub fn examine(self) -> Result<Mark, InputError> {
        self.mark(&self.clone().examiner().run(0..self.work()))
    }

    /// Gives the entry's mark from a scoresheet, which must cover all of [`Self::work`].
    ///
    /// # Errors
    ///
    /// If the scans were cut short by the limit on effort.
    pub fn mark(&self, sheet: &Scoresheet) -> Result<Mark, InputError> {
        require!(
            sheet.effort <= self.most_effort,
            Refusal::TooMuchEffort { limit: self.most_effort }
        );
        let counted = self.counted(sheet);
        let is_seeded = self.machine == MachineKind::Simulator && counted.start == 1;
        Ok(Mark { is_seeded, ..self.mean(sheet, counted) })
    }

    /// The set of inputs on which the entry does worst, among those that count toward its score.
    pub fn hardest_start(&self, sheet: &Scoresheet) -> Vec<StartingValues> {
        self.hardest_run(sheet).start.clone()
    }

    /// The input and the flight that the entry has with [`Self::hardest_start`].
    #[doc(hidden)]
    pub fn hardest_conditions(&self, sheet: &Scoresheet) -> upset_processor::Conditions {
        self.hardest_run(sheet).given.clone()
    }

    fn hardest_run(&self, sheet: &Scoresheet) -> &ScoredRun {
        let score = |scan: &usize| self.mean(sheet, *scan..scan + 1).score;
        let hardest = self.counted(sheet).max_by(|a, b| score(a).total_cmp(&score(b)));
        &self.runs[hardest.unwrap_or(0)]
    }

    /// The indices of the scans that count toward the score. On the processor all do. On the
    /// simulator scan 0, from the starting values, counts unless the seeded scan 1 is much worse.
    fn counted(&self, sheet: &Scoresheet) -> Range<usize> {
        match self.machine {
            MachineKind::Processor => 0..self.runs.len(),
            _ if self.mean(sheet, 1..2).score > TOLERANCE * self.mean(sheet, 0..1).score => 1..2,
            _ => 0..1,
        }
    }

    /// The mark for the mean of some of the scans.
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
