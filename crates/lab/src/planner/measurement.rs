//! What the scan of one program says of its cost and its failures.

use upset_base::fault_space::{Counts, Outcome};
use upset_base::statistics::Estimate;
use upset_processor::Program;
use upset_processor::scan::{Sample, Sampler, Scan};

use super::design::Design;
use crate::bridge::harm_rate::busy_shares;
use crate::scenario::keys::Aim;

/// The runs of an estimate.
pub const ESTIMATE_RUNS: u64 = 6000;
/// The seed of every estimate, so that the page and the command line make the same plan.
pub const ESTIMATE_SEED: u64 = 1;
/// The steps of a batch run from which an exact scan takes several seconds.
const MAX_EXACT_STEPS: u32 = 16_000;

/// The steps of a batch run from which an estimate is much quicker than an exact scan.
const MAX_QUICK_STEPS: u32 = 2500;

/// Whether a program is too long ever to be scanned exactly for a plan.
fn is_long(program: &Program) -> bool {
    Sampler::is_long(program) || program.flight().is_none() && program.steps() > MAX_EXACT_STEPS
}

/// One design to measure.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Trial {
    /// The design.
    pub design: Design,
    /// Whether the design is worth an exact count. Any other only guides the search, for which an estimate will do.
    pub wants_count: bool,
}

impl Trial {
    /// Whether the design's program is to be sampled, and not scanned.
    pub fn is_by_sample(&self, program: &Program) -> bool {
        is_long(program)
            || !self.wants_count && program.flight().is_none() && program.steps() > MAX_QUICK_STEPS
    }
}

/// The cost and the failures of one program.
#[derive(Clone, Debug, PartialEq)]
pub struct Measurement {
    /// The steps of the clean run.
    pub steps: u32,
    /// The share of a frame that the busiest frame takes, if the program flies.
    pub frame_share: Option<f64>,
    /// The failures of every kind. For an exact count, both ends of the interval are that count.
    pub failures: Estimate,
    /// The silent failures, whose outcome is `wrong`.
    pub silent: Estimate,
    /// Whether every fault has been tried.
    pub is_exact: bool,
    /// Whether this is an estimate of a program that is short enough to count.
    pub(super) may_be_counted: bool,
}

impl Measurement {
    fn new(
        program: &Program,
        counts: Counts,
        is_exact: bool,
        scaled: impl Fn(u64) -> Estimate,
    ) -> Self {
        Self {
            steps: program.steps(),
            frame_share: busy_shares(program).map(|[_, busiest]| busiest),
            failures: scaled(counts.failures()),
            silent: scaled(counts.of(Outcome::Wrong)),
            is_exact,
            may_be_counted: !is_exact && !is_long(program),
        }
    }

    /// The result of a finished scan.
    pub fn of_scan(scan: &Scan) -> Self {
        let exactly =
            |count: u64| Estimate { value: count as f64, low: count as f64, high: count as f64 };
        Self::new(&scan.program, scan.all_counts(), true, exactly)
    }

    /// The result of a sample of a program's faults.
    pub fn of_sample(program: &Program, sample: &Sample) -> Self {
        Self::new(program, sample.counts(), false, |runs| sample.scaled(runs))
    }

    /// The failures that an aim counts.
    pub fn aimed(&self, aim: Aim) -> Estimate {
        match aim {
            Aim::All => self.failures,
            Aim::Silent => self.silent,
        }
    }

    /// The number by which designs are ranked. It is the middle of the interval, since a sample that has
    /// happened to see no failure should not win on that.
    pub fn score(&self, aim: Aim) -> f64 {
        let Estimate { low, high, .. } = self.aimed(aim);
        low.midpoint(high)
    }
}
