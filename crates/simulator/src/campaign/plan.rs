//! What a campaign tries, and what it finds.

use serde::{Deserialize, Serialize};
use strum::VariantNames;
use upset_base::fault_space::{Counts, Outcome, Totals};
use upset_base::statistics::Estimate;
use upset_base::variants;

use crate::upsets::failure::Failure;
use crate::upsets::injector::RandomUpsets;

/// The mean steps between upsets that a [`Design::Rate`] campaign tries in turn.
pub const PERIODS: [f64; 10] = [3.0, 5.0, 10.0, 20.0, 50.0, 100.0, 200.0, 500.0, 1000.0, 3000.0];

/// The pattern of upsets that strikes each run of a campaign.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::VariantArray, VariantNames)]
#[strum(serialize_all = "snake_case")]
pub enum Design {
    /// Two upsets close together.
    Pair,
    /// One upset that flips several bits of a word.
    MultiBit,
    /// Several upsets close together.
    Burst,
    /// A steady stream, at each of [`PERIODS`].
    Rate,
}

impl Design {
    /// Every design.
    pub const ALL: [Self; 4] = variants::all();

    /// The value of the scenario key `campaign`.
    pub const fn key(self) -> &'static str {
        Self::VARIANTS[self as usize]
    }

    /// The design in a few words.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Pair => "Pairs",
            Self::MultiBit => "Multi-bit upsets",
            Self::Burst => "Bursts",
            Self::Rate => "Upset rate",
        }
    }
}

/// Everything that decides a campaign besides the program.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Plan {
    /// The pattern of upsets that strikes each run.
    pub design: Design,
    /// The number of runs.
    pub runs: u64,
    /// The bits of a multi-bit upset, or the upsets of a burst.
    pub size: u32,
    /// The most steps from the first upset of a run to the last.
    pub span: u32,
    /// The seed from which every run's upsets are drawn.
    pub seed: u64,
    /// Where upsets land and what they do.
    pub random: RandomUpsets,
    /// The steps between two scrubs of memory. `None` means that memory has no code.
    pub scrub_period: Option<u32>,
}

/// What some runs of a campaign found.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Findings {
    /// The counts of outcomes. A [`Design::Rate`] campaign has an entry for each of [`PERIODS`],
    /// and the others use only the first entry.
    pub levels: [Counts; PERIODS.len()],
    /// For each of [`Failure::ALL`], how many runs failed that way, and the number of the first
    /// such run.
    pub kinds: [(u64, Option<u64>); Failure::ALL.len()],
}

impl Findings {
    /// Adds the findings of other runs.
    pub fn absorb(&mut self, other: &Self) {
        for (own, theirs) in self.levels.iter_mut().zip(other.levels) {
            *own = own.plus(theirs);
        }
        for (own, theirs) in self.kinds.iter_mut().zip(other.kinds) {
            *own = (own.0.saturating_add(theirs.0), own.1.into_iter().chain(theirs.1).min());
        }
    }

    /// The outcomes of all runs.
    pub fn counts(&self) -> Counts {
        self.levels.into_iter().fold(Counts::default(), Counts::plus)
    }

    /// Lists each period tried, with the share of loops that reach their end, and the share that
    /// end with the right result.
    pub fn progress(&self) -> impl Iterator<Item = (f64, Estimate, Estimate)> {
        PERIODS.into_iter().zip(&self.levels).filter_map(|(period, counts)| {
            let share = |runs| Estimate::proportion(runs, counts.total());
            Some((
                period,
                share(counts.right() + counts.of(Outcome::Wrong))?,
                share(counts.right())?,
            ))
        })
    }
}

impl Totals for Findings {
    type Part = Self;

    fn absorb(&mut self, part: &Self) {
        Self::absorb(self, part);
    }
}
