//! The findings for one chunk of a scan, compact enough to pass between workers.

use serde::{Deserialize, Serialize};
use upset_base::fault_space::{Counts, Outcome};

/// The passing faults of one row over steps during which nothing touches it, which all end alike.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Span {
    pub row: u32,
    pub first_step: u32,
    pub last_step: u32,
    /// How many there are at each step.
    faults: u8,
    /// Word n holds, for each of them, bit n of its outcome's number.
    planes: [u32; 3],
}

impl Span {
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

    pub fn during(&self, steps: std::ops::Range<u32>) -> Self {
        Self { first_step: steps.start, last_step: steps.end - 1, ..*self }
    }

    pub fn length(&self) -> u64 {
        u64::from(self.last_step - self.first_step + 1)
    }

    /// The faults that have an outcome, a bit each.
    pub fn bits_with(&self, outcome: Outcome) -> u32 {
        let plane =
            |n: usize| if outcome as u32 >> n & 1 == 1 { self.planes[n] } else { !self.planes[n] };
        plane(0) & plane(1) & plane(2) & u32::MAX >> (32 - self.faults)
    }

    /// The outcomes at any one of its steps.
    pub fn counts(&self) -> Counts {
        let mut counts = Counts::default();
        Outcome::ALL
            .into_iter()
            .for_each(|outcome| counts.add(outcome, self.bits_with(outcome).count_ones().into()));
        counts
    }
}

/// The run under one stuck bit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct StuckRun {
    pub row: u32,
    /// Its number among the faults of its row.
    pub number: u8,
    /// The step that first reads a wrong value.
    pub step: u32,
    pub outcome: Outcome,
    /// The steps after that one until it is detected or does harm.
    pub delay: Option<u32>,
}

/// What a [`Scanner`](super::Scanner) found.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Part {
    pub(super) steps: u32,
    /// How many of those are in the scan's window.
    pub(super) struck: u32,
    /// Those that end in the chunk with a read. Any flip in no span is overwritten or never read.
    pub(super) spans: Vec<Span>,
    pub(super) stuck: Vec<StuckRun>,
}

impl Part {
    /// For a scan of the default scope, as marking makes.
    pub(crate) fn failures(&self) -> u64 {
        self.spans.iter().map(|span| span.counts().failures() * span.length()).sum()
    }
}
