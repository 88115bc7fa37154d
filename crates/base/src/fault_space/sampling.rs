//! Samples a fault space by plain runs, with no pruning. Runs with one upset each give an early
//! estimate of a scan, and runs with two give the rate of failure under pairs of upsets.

use std::collections::BTreeMap;
use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::experiment::{Experiment, Totals};
use super::outcome::{Counts, Outcome};
use crate::random::Random;
use crate::sorting::StableSort;
use crate::statistics::Estimate;

/// Every pair of upsets is tried if that takes about this many steps or fewer.
const EXACT_STEPS: f64 = 3e8;
/// About how many steps an early estimate may take.
const ESTIMATE_STEPS: u32 = 10_000_000;
/// Starting a run costs about as much as this many steps.
const OVERHEAD: u32 = 40;

/// One upset: the step before which it strikes, and its place among those of a step.
pub type Point = (u32, u32);

/// Whether the name of a group of places is an identifier or a phrase.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum GroupKind {
    /// A name in the program or the machine, such as a variable's.
    Identifier,
    /// Words of ours, such as "a jump".
    Phrase,
}

/// A program's single upsets, on any machine.
pub trait UpsetSpace {
    /// The number of steps before which an upset can strike, and the number of upsets that can
    /// strike before each.
    fn extent(&self) -> (u32, u32);
    /// The steps of the whole clean run.
    fn steps_of_a_run(&self) -> u32 {
        self.extent().0
    }
    /// The outcome of one run under these upsets, which are in order.
    fn outcome(&mut self, upsets: &[Point]) -> Outcome;
    /// The name of what a place is part of, such as a variable.
    fn group(&self, place: u32) -> &str;
    /// The kind of name that [`Self::group`] gives for a place.
    fn group_kind(&self, _place: u32) -> GroupKind {
        GroupKind::Identifier
    }
    /// An upset as links write it.
    fn text(&self, upset: Point) -> String;
}

/// Which runs to make.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct SamplePlan {
    /// Whether each run meets two upsets, rather than one.
    pub is_pairs: bool,
    /// The size of the single-upset space.
    pub upsets: u64,
    /// The number of runs.
    pub runs: u64,
    /// Whether the runs try every pair, rather than a sample.
    pub is_exact: bool,
    seed: u64,
}

impl SamplePlan {
    /// Plans runs under pairs of different upsets. It tries every pair if that is affordable or
    /// takes no more than `runs`, and otherwise draws `runs` pairs.
    pub fn of_pairs(space: &dyn UpsetSpace, runs: u64, seed: u64) -> Self {
        let (steps, places) = space.extent();
        let upsets = u64::from(steps) * u64::from(places);
        let mut plan = Self { is_pairs: true, upsets, runs, is_exact: false, seed };
        if plan.population()
            <= (EXACT_STEPS / f64::from(space.steps_of_a_run() + OVERHEAD)).max(runs as f64)
        {
            plan.runs = upsets * (upsets - 1) / 2;
            plan.is_exact = true;
        }
        plan
    }

    /// Plans an early estimate of a scan, from as many single upsets as can be run in a moment.
    pub fn of_estimate(space: &dyn UpsetSpace) -> Self {
        let (steps, places) = space.extent();
        let runs = (ESTIMATE_STEPS / (space.steps_of_a_run() + OVERHEAD)).clamp(200, 20_000).into();
        Self {
            is_pairs: false,
            upsets: u64::from(steps) * u64::from(places),
            runs,
            is_exact: false,
            seed: 0,
        }
    }

    /// The number of upsets or pairs that the runs are drawn from.
    pub fn population(&self) -> f64 {
        let upsets = self.upsets as f64;
        if self.is_pairs { upsets * (upsets - 1.0) / 2.0 } else { upsets }
    }

    /// Estimates a share of the whole population, given that `hits` of the sample's runs count
    /// toward it. An exact plan gives `None` until it is done, and then an interval of no width.
    pub fn share(&self, hits: u64, sample: &Sample) -> Option<Estimate> {
        let estimate = Estimate::proportion(hits, sample.counts.total())?;
        let value = estimate.value;
        match self.is_exact {
            true => (sample.counts.total() == self.runs).then_some(Estimate {
                value,
                low: value,
                high: value,
            }),
            false => Some(estimate),
        }
    }
}

/// Two groups of places whose upsets defeat the program together, though it survives each alone.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Combination {
    /// How many such pairs were found.
    pub count: u64,
    /// The earliest such pair.
    pub example: [Point; 2],
}

/// What the runs so far have found.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Sample {
    /// The outcomes of the runs.
    pub counts: Counts,
    /// The pairs that fail only together, keyed by the names of their two groups in the order in
    /// which those are struck.
    combinations: BTreeMap<(String, String), Combination>,
}

impl Sample {
    /// The pairs that fail though each of their upsets is survived alone.
    pub fn joint_failures(&self) -> u64 {
        self.combinations.values().map(|combination| combination.count).sum()
    }

    /// The pairs that fail only together, grouped by what they strike, with the commonest first.
    pub fn worst(&self) -> Vec<(&(String, String), &Combination)> {
        let mut all: Vec<_> = self.combinations.iter().collect();
        all.stable_sort_by_key(|(_, combination)| std::cmp::Reverse(combination.count));
        all
    }

    fn add(&mut self, names: (String, String), more: &Combination) {
        let known = self.combinations.entry(names).or_insert(Combination { count: 0, ..*more });
        known.count += more.count;
        known.example = known.example.min(more.example);
    }
}

impl Totals for Sample {
    type Part = Self;

    fn absorb(&mut self, part: &Self) {
        self.counts = self.counts.plus(part.counts);
        part.combinations.iter().for_each(|(names, more)| self.add(names.clone(), more));
    }
}

/// Makes any of a plan's runs.
pub struct SampleRunner {
    space: Box<dyn UpsetSpace>,
    plan: SamplePlan,
    /// In an exact plan, whether each upset fails alone, once that is known.
    fails_alone: Vec<Option<bool>>,
}

impl SampleRunner {
    /// Prepares to make a plan's runs. The plan must have been made for this space.
    pub fn new(space: Box<dyn UpsetSpace>, plan: SamplePlan) -> Self {
        Self {
            space,
            plan,
            fails_alone: vec![None; if plan.is_exact { plan.upsets as usize } else { 0 }],
        }
    }

    /// The two upsets of the run with this number. A plan of single upsets uses only the first.
    fn points(&self, run: u64) -> [Point; 2] {
        let (steps, places) = self.space.extent();
        if self.plan.is_exact {
            let later = (8 * run + 1).isqrt().div_ceil(2);
            let point = |index: u64| {
                ((index / u64::from(places)) as u32, (index % u64::from(places)) as u32)
            };
            return [run - later * (later - 1) / 2, later].map(point);
        }
        let mut random = Random::new(self.plan.seed, run);
        loop {
            let pair = [(); 2].map(|()| {
                (random.below(steps as usize) as u32, random.below(places as usize) as u32)
            });
            if !self.plan.is_pairs {
                return pair;
            } else if pair[0] != pair[1] {
                return [pair[0].min(pair[1]), pair[0].max(pair[1])];
            }
        }
    }

    fn fails_alone(&mut self, upset: Point) -> bool {
        let index = u64::from(upset.0) * u64::from(self.space.extent().1) + u64::from(upset.1);
        let mut run = || self.space.outcome(&[upset]).is_failure();
        match self.plan.is_exact {
            true => *self.fails_alone[index as usize].get_or_insert_with(run),
            false => run(),
        }
    }
}

impl Experiment for SampleRunner {
    type Part = Sample;

    fn run(&mut self, chunk: Range<u64>) -> Sample {
        let mut sample = Sample::default();
        for run in chunk {
            let points = self.points(run);
            let outcome = self.space.outcome(&points[..1 + usize::from(self.plan.is_pairs)]);
            sample.counts.add(outcome, 1);
            if self.plan.is_pairs
                && outcome.is_failure()
                && !points.iter().any(|point| self.fails_alone(*point))
            {
                let [first, second] = points.map(|(_, place)| self.space.group(place).to_owned());
                sample.add((first, second), &Combination { count: 1, example: points });
            }
        }
        sample
    }
}
