//! The outcomes for one chunk of a scan, in a form that is compact enough to pass between workers.

use serde::{Deserialize, Serialize};
use upset_base::fault_space::{Counts, Outcome};

/// The outcomes of one row's transient faults, over a range of steps in which nothing accesses its
/// target. A fault ends alike whichever of those steps it strikes before.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Span {
    pub row: u32,
    pub first_step: u32,
    pub last_step: u32,
    /// How many faults the row has at each step.
    faults: u8,
    /// The faults' outcomes, at three bits each. Bit `f` of word `n` is bit `n` of the outcome of
    /// fault `f`.
    planes: [u32; 3],
}

impl Span {
    /// A span whose faults have the outcomes that `outcome_of` gives for their numbers.
    pub fn new(
        row: u32,
        first_step: u32,
        last_step: u32,
        faults: u8,
        mut outcome_of: impl FnMut(u8) -> Outcome,
    ) -> Self {
        let mut span = Self { row, first_step, last_step, faults, planes: [0; 3] };
        for bit in 0..faults {
            let number = outcome_of(bit) as u32;
            (0..3).for_each(|plane| span.planes[plane] |= (number >> plane & 1) << bit);
        }
        span
    }

    /// A copy of the span that covers other steps.
    pub fn during(&self, steps: std::ops::Range<u32>) -> Self {
        Self { first_step: steps.start, last_step: steps.end - 1, ..*self }
    }

    /// The number of steps in the span.
    pub fn length(&self) -> u64 {
        u64::from(self.last_step - self.first_step + 1)
    }

    /// The set of the faults that have an outcome, with a bit for each fault's number.
    pub fn bits_with(&self, outcome: Outcome) -> u32 {
        let plane =
            |n: usize| if outcome as u32 >> n & 1 == 1 { self.planes[n] } else { !self.planes[n] };
        plane(0) & plane(1) & plane(2) & u32::MAX >> (32 - self.faults)
    }

    /// How many faults have each outcome, at any one of the span's steps.
    pub fn counts(&self) -> Counts {
        let mut counts = Counts::default();
        Outcome::ALL
            .into_iter()
            .for_each(|outcome| counts.add(outcome, self.bits_with(outcome).count_ones().into()));
        counts
    }
}

/// The result of the run under one stuck bit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct StuckRun {
    pub row: u32,
    /// The fault's number among those of its row.
    pub number: u8,
    /// The step that first reads a wrong value.
    pub step: u32,
    pub outcome: Outcome,
    /// How many steps after `step` the fault is detected or does harm, if either happens.
    pub delay: Option<u32>,
}

/// What a [`Scanner`](super::Scanner) found in one chunk of the clean run's steps.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Part {
    /// The number of steps in the chunk.
    pub(super) steps: u32,
    /// How many of the chunk's steps are in the scan's window.
    pub(super) struck: u32,
    /// How many slots of the window are in the sleeps that follow the chunk's steps.
    pub(super) slept: u32,
    /// The spans whose faults a step of the chunk meets. A fault that is in no span of any part is
    /// overwritten or never read.
    pub(super) spans: Vec<Span>,
    /// The stuck bits that a step of the chunk meets.
    pub(super) stuck: Vec<StuckRun>,
}
