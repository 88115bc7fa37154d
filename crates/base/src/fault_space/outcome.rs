//! How a run ends, on any machine.

use serde::{Deserialize, Serialize};
use strum::VariantNames;

use crate::variants;

/// The verdict on one run.
#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Serialize,
    Deserialize,
    strum::VariantArray,
    VariantNames,
)]
#[strum(serialize_all = "snake_case")]
pub enum Outcome {
    /// The result is right and no detection mechanism fired.
    Masked,
    /// The result is right, and a detection mechanism fired.
    Recovered,
    /// The run ended with a wrong result.
    Wrong,
    /// The run did not end within the step limit.
    Hang,
    /// The machine met something that it cannot do, and no handler took over.
    Trap,
    /// The program gave up.
    Restart,
}

impl Outcome {
    /// What the outcome means, for someone who meets the word for the first time.
    pub fn meaning(self) -> &'static str {
        match self {
            Self::Masked => "right, and no check fired",
            Self::Recovered => "right, after a check fired",
            Self::Wrong => "ends with a wrong result",
            Self::Hang => "never ends",
            Self::Trap => "crashes",
            Self::Restart => "gives up, and says so",
        }
    }

    /// The outcome's name for people. Results use [`Self::key`], whose `restart` would read as a recovery.
    /// In a flight that key stands for harm that follows a reset.
    #[doc(hidden)]
    pub fn label(self, is_flight: bool) -> &'static str {
        match self {
            Self::Masked => "masked",
            Self::Recovered => "recovered",
            Self::Wrong => "wrong (SDC)",
            Self::Hang => "hang",
            Self::Trap => "crash",
            Self::Restart if is_flight => "harm after reset",
            Self::Restart => "gave up",
        }
    }

    /// Every outcome, the two good ones first.
    pub const ALL: [Self; 6] = variants::all();

    /// The outcome's key in results.
    pub fn key(self) -> &'static str {
        Self::VARIANTS[self as usize]
    }

    /// Turns `Masked` into `Recovered` if anything has been detected, and leaves other outcomes as
    /// they are.
    #[doc(hidden)]
    #[inline]
    pub fn given_detection(self, detected: bool) -> Self {
        if self == Self::Masked && detected { Self::Recovered } else { self }
    }

    /// Whether the run failed to deliver the right result.
    #[inline]
    pub fn is_failure(self) -> bool {
        self > Self::Recovered
    }
}

/// A number of runs for each outcome.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Counts([u64; Outcome::ALL.len()]);

impl Counts {
    /// Counts one run for each of these outcomes.
    #[doc(hidden)]
    pub fn of_each<const N: usize>(outcomes: [Outcome; N]) -> Self {
        let mut counts = Self::default();
        outcomes.into_iter().for_each(|outcome| counts.add(outcome, 1));
        counts
    }

    /// Counts some more runs.
    #[inline]
    pub fn add(&mut self, outcome: Outcome, runs: u64) {
        self.0[outcome as usize] += runs;
    }

    /// The sum of two sets of counts.
    #[inline]
    pub fn plus(self, other: Self) -> Self {
        Self(std::array::from_fn(|index| self.0[index].saturating_add(other.0[index])))
    }

    /// The runs with one outcome.
    #[inline]
    pub fn of(&self, outcome: Outcome) -> u64 {
        self.0[outcome as usize]
    }

    /// The number of runs, whatever their outcome.
    #[inline]
    pub fn total(&self) -> u64 {
        self.0.iter().copied().fold(0, u64::saturating_add)
    }

    /// The runs that delivered the right result.
    #[inline]
    pub fn right(&self) -> u64 {
        self.of(Outcome::Masked) + self.of(Outcome::Recovered)
    }

    /// The runs that failed to deliver the right result.
    #[inline]
    pub fn failures(&self) -> u64 {
        self.total() - self.right()
    }

    /// The share of runs that failed; 0 if there are none.
    pub fn failure_share(&self) -> f64 {
        self.failures() as f64 / self.total().max(1) as f64
    }
}
