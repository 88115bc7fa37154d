//! The findings for one chunk of a scan, compact enough to pass between workers.

use serde::{Deserialize, Serialize};
use upset_base::fault_space::Outcome;

use crate::upsets::failure::Failure;

/// An outcome and, for a failure, its kind, in one byte.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct PackedOutcome(u8);

impl PackedOutcome {
    pub fn new(outcome: Outcome, failure: impl FnOnce() -> Failure) -> Self {
        Self(outcome as u8 | if outcome.is_failure() { (failure() as u8) << 3 } else { 0 })
    }

    pub fn outcome(self) -> Outcome {
        Outcome::ALL[usize::from(self.0 & 7)]
    }

    pub fn failure(self) -> Option<Failure> {
        self.outcome().is_failure().then(|| Failure::ALL[usize::from(self.0 >> 3)])
    }
}

/// The flips of one cell over steps during which nothing touches it, which all end alike.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct IntervalFlips {
    pub cell: u16,
    pub first_step: u32,
    pub last_step: u32,
    pub by_bit: [PackedOutcome; 16],
}

/// The jumps to one target from adjacent steps, which all end alike.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct IntervalJumps {
    pub target: u32,
    pub first_step: u32,
    /// One past the last step.
    pub end_step: u32,
    pub outcome: PackedOutcome,
}

/// How long errors lie hidden, summed over upsets.
///
/// A flip becomes an error when its cell is first read; a jump is one at once.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Latencies {
    /// The upsets that became errors.
    pub errors: u64,
    /// The steps from upset to error, summed over all errors. The step that reads the cell counts.
    pub steps_to_error: u64,
    /// The errors detected by the statement that met them, or by the next.
    pub immediate: u64,
    /// The errors detected later.
    pub late: u64,
    /// The steps from error to detection, summed over the errors that were detected late.
    pub steps_to_detection: u64,
}

impl Latencies {
    /// Counts the flips of one bit before `span` adjacent steps, the last of which reads it.
    /// `detection` is the steps from that read up to and including the first detection.
    pub(super) fn add_flips(&mut self, span: u64, detection: Option<u32>) {
        self.add_jumps(span, detection);
        self.steps_to_error += span * (span - 1) / 2;
    }

    /// Counts `span` jumps, each of which is an error at once and is detected after `detection`
    /// steps.
    pub(super) fn add_jumps(&mut self, span: u64, detection: Option<u32>) {
        self.errors += span;
        self.steps_to_error += span;
        match detection {
            None => {}
            // A failed test and its `recover` are two steps.
            Some(..=2) => self.immediate += span,
            Some(steps) => {
                self.late += span;
                self.steps_to_detection += span * u64::from(steps - 1);
            }
        }
    }

    /// The sum of two sets of latencies.
    pub fn plus(self, other: Self) -> Self {
        Self {
            errors: self.errors + other.errors,
            steps_to_error: self.steps_to_error + other.steps_to_error,
            immediate: self.immediate + other.immediate,
            late: self.late + other.late,
            steps_to_detection: self.steps_to_detection + other.steps_to_detection,
        }
    }
}

/// What a [`Scanner`](super::Scanner) found in one chunk.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Part {
    /// The length of the chunk.
    pub(super) length: u64,
    pub(super) jumps: Vec<IntervalJumps>,
    /// The flips of the def-use intervals whose last step falls to this chunk. Each interval falls
    /// to exactly one chunk.
    pub(super) flips: Vec<IntervalFlips>,
    pub(super) latencies: Latencies,
}

impl Part {
    /// How many flips fail, and how many jumps.
    pub(crate) fn failures(&self) -> [u64; 2] {
        let failing = |all: &[PackedOutcome]| {
            all.iter().filter(|one| one.outcome().is_failure()).count() as u64
        };
        let flips = self.flips.iter().map(|flips| {
            failing(&flips.by_bit) * u64::from(flips.last_step - flips.first_step + 1)
        });
        let jumps = self
            .jumps
            .iter()
            .map(|jumps| failing(&[jumps.outcome]) * u64::from(jumps.end_step - jumps.first_step));
        [flips.sum(), jumps.sum()]
    }
}
