//! An estimate for a scan whose failures are rare.
//!
//! One run decides a fault at every slot of its def-use interval, and the number of those slots is the
//! run's *weight*. Most of the population lies in few heavy runs, which an even sample draws again and again.
//! Here no run is made twice, and the runs fall into two strata, parted by a *threshold* on the weight:
//!
//! - Every heavy run is made, so those failures are counted exactly.
//! - A light run is drawn with the chance weight ÷ threshold, and a failure then stands for as many as the
//!   threshold. This is Horvitz and Thompson's estimator, which is unbiased. The light runs are drawn independently,
//!   so the number that fail varies no more than a Poisson count does, wherever the failures lie.
//!
//! The work is in *levels*, each a pass over the scan's units. Each level halves the threshold, and makes only the
//! runs that this adds. At a threshold of 1, the estimate is the exact count.

use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::Arc;

use serde::{Deserialize, Serialize};
use upset_base::InputError;
use upset_base::fault_space::{Experiment, Outcome, Totals};
use upset_base::random::Random;
use upset_base::sorting::StableSort;
use upset_base::statistics::Estimate;

use super::{ScanEstimate, failing_outcomes};
use crate::machine::program::Program;
use crate::scan::def_use::cursor::Cursor;
use crate::scan::part::{Part, Span};
use crate::scan::results::Scan;
use crate::scan::trials::Trials;
use crate::scan::units;

/// The number of levels, which is enough for any threshold to come down to 1.
const LEVELS: u64 = 40;
/// The first level makes at most about twice this many runs.
const FIRST_RUNS: u64 = 2048;
/// The most runs that are started before any is finished, which bounds the memory used.
const BATCH_RUNS: usize = 32_768;

/// A run that has failed.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct Failure {
    weight: u32,
    outcome: Outcome,
    /// How the weight is shared among functions, among variables, and among registers.
    shares: [Vec<(String, u32)>; 3],
}

/// What a level has found, or a part of one.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
struct LevelResults {
    units_done: u64,
    runs: u64,
    failures: Vec<Failure>,
}

/// What the runs so far have found.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct StratifiedSample {
    population: u64,
    /// The number of units in each level.
    units: u64,
    levels: Vec<LevelResults>,
}

impl Totals for StratifiedSample {
    type Part = Self;

    fn absorb(&mut self, part: &Self) {
        (self.population, self.units) = (part.population, part.units);
        self.levels.resize(self.levels.len().max(part.levels.len()), LevelResults::default());
        for (own, more) in self.levels.iter_mut().zip(&part.levels) {
            own.units_done += more.units_done;
            own.runs += more.runs;
            own.failures.extend_from_slice(&more.failures);
        }
    }
}

/// The threshold of a level. It is 0 beyond the last level that has work to do.
fn threshold(population: u64, level: usize) -> u64 {
    (population / FIRST_RUNS).next_power_of_two() >> level
}

/// Adds up failing runs to an estimate of the failures that they stand for.
#[derive(Default)]
struct Tally {
    /// The failures of heavy runs.
    heavy: u64,
    /// The failures of the light runs that have been drawn.
    light: u64,
    /// The number of those light runs. A run of which only a share is counted adds only that share.
    drawn: f64,
}

impl Tally {
    /// Adds `share` of the failures of a run that has a weight.
    fn add(&mut self, share: u32, weight: u32, threshold: u64) {
        if u64::from(weight) >= threshold {
            self.heavy += u64::from(share);
        } else {
            self.light += u64::from(share);
            self.drawn += f64::from(share) / f64::from(weight);
        }
    }

    fn estimate(&self, threshold: u64) -> Estimate {
        let (count, each) =
            (Estimate::count(self.drawn), if threshold > 1 { threshold as f64 } else { 0.0 });
        let [value, low, high] =
            [count.value, count.low, count.high].map(|count| self.heavy as f64 + count * each);
        // The failures that have been seen are certain.
        Estimate { value, low: low.max((self.heavy + self.light) as f64), high }
    }
}

impl StratifiedSample {
    /// The estimate of the first level whose interval lies within a share of its value, such as 0.05.
    /// So it does not depend on how far later levels have come. Stopping there favours a level whose count
    /// is high, by about a quarter of the square of the share: 1% for 0.2.
    pub fn within(&self, share: f64) -> Option<ScanEstimate> {
        let is_narrow = |level: &usize| self.failures_at(*level, |_| true).is_within(share);
        (0..self.complete_levels()).find(is_narrow).map(|level| self.at(level))
    }

    /// The estimate of the last level that is complete, with all before it.
    pub fn latest(&self) -> Option<ScanEstimate> {
        self.complete_levels().checked_sub(1).map(|level| self.at(level))
    }

    fn complete_levels(&self) -> usize {
        self.levels.iter().take_while(|level| level.units_done == self.units).count()
    }

    fn failures_up_to(&self, level: usize) -> impl Iterator<Item = &Failure> {
        self.levels[..=level].iter().flat_map(|level| &level.failures)
    }

    fn failures_at(&self, level: usize, is_counted: impl Fn(&Failure) -> bool) -> Estimate {
        let (mut tally, threshold) = (Tally::default(), threshold(self.population, level));
        for failure in self.failures_up_to(level).filter(|failure| is_counted(failure)) {
            tally.add(failure.weight, failure.weight, threshold);
        }
        tally.estimate(threshold)
    }

    /// One of the three rankings, by its index in [`ScanEstimate::rankings`].
    fn ranking_at(&self, level: usize, kind: usize) -> Vec<(String, Estimate)> {
        let (mut tallies, threshold) =
            (BTreeMap::<&str, Tally>::new(), threshold(self.population, level));
        for failure in self.failures_up_to(level) {
            for (name, share) in &failure.shares[kind] {
                tallies.entry(name).or_default().add(*share, failure.weight, threshold);
            }
        }
        let mut ranking = Vec::from_iter(
            tallies.into_iter().map(|(name, tally)| (name.to_owned(), tally.estimate(threshold))),
        );
        ranking.stable_sort_by(|first, second| second.1.value.total_cmp(&first.1.value));
        ranking
    }

    fn at(&self, level: usize) -> ScanEstimate {
        ScanEstimate {
            runs: self.levels[..=level].iter().map(|level| level.runs).sum(),
            population: self.population,
            failures: self.failures_at(level, |_| true),
            outcomes: failing_outcomes()
                .map(|outcome| (outcome, self.failures_at(level, |it| it.outcome == outcome)))
                .collect(),
            rankings: [0, 1, 2].map(|kind| self.ranking_at(level, kind)),
        }
    }
}

/// Makes the runs of a [`StratifiedSample`]. Which level draws a fault depends only on the fault and the seed.
pub struct StratifiedSampler {
    /// A scan that is used only to put failures down to functions, variables and registers.
    names: Scan,
    cursor: Cursor,
    trials: Trials,
    population: u64,
    seed: u64,
}

impl StratifiedSampler {
    /// The number of units in each level.
    pub fn level_units(program: &Program) -> u64 {
        units::count(program).into()
    }

    /// The number of units in all the levels. They should be done in order, and only until the estimate is good enough.
    pub fn work(program: &Program) -> u64 {
        LEVELS * Self::level_units(program)
    }

    /// Analyses the clean run.
    ///
    /// # Errors
    ///
    /// If the program fails even with no upset, or never runs the function of its scope.
    pub fn new(program: Arc<Program>, seed: u64) -> Result<Self, InputError> {
        let names = Scan::new(program.clone())?;
        let (mut cursor, mut population) = (Cursor::new(&program, &names.window), 0);
        for _ in 0..program.steps() {
            population += cursor.weight();
            cursor.advance(&program, &names.window);
        }
        Ok(Self { names, cursor, trials: Trials::new(&program), population, seed })
    }

    /// Makes the runs that a level adds, of the faults that some steps meet.
    fn run_level(&mut self, level: usize, steps: Range<u32>, found: &mut LevelResults) {
        let Self { names, cursor, trials, population, seed } = self;
        let program = &names.program.clone();
        let threshold = threshold(*population, level) as f64;
        let earlier = if level == 0 { f64::INFINITY } else { 2.0 * threshold };
        cursor.move_to(steps.start, program, &names.window);
        while cursor.clean.steps < steps.end {
            let (mut drawn, mut pending) = (Vec::new(), Vec::new());
            while cursor.clean.steps < steps.end && pending.len() < BATCH_RUNS {
                let mut random = Random::new(*seed, cursor.clean.steps.into());
                for group in &cursor.groups {
                    for number in group.numbers() {
                        // A run is made at every threshold up to its priority.
                        let priority = f64::from(group.slots) / (1.0 - random.unit());
                        if (threshold..earlier).contains(&priority) {
                            drawn.push((cursor.clean.steps, *group));
                            pending.push(trials.begin(program, &cursor.clean, group.row, number));
                        }
                    }
                }
                cursor.advance(program, &names.window);
            }
            found.runs += drawn.len() as u64;
            let outcomes = trials.finish(program, &pending);
            for ((step, group), outcome) in
                drawn.into_iter().zip(outcomes).filter(|(_, outcome)| outcome.is_failure())
            {
                let span = Span::new(group.row, group.first_step, step, 1, |_| outcome);
                names.absorb(&Part { spans: vec![span], ..Part::default() });
                let shares = std::mem::take(&mut names.findings).rankings().map(|ranking| {
                    ranking.into_iter().map(|one| (one.name, one.failures as u32)).collect()
                });
                found.failures.push(Failure { weight: group.slots, outcome, shares });
            }
        }
    }
}

impl Experiment for StratifiedSampler {
    type Part = StratifiedSample;

    fn run(&mut self, chunk: Range<u64>) -> StratifiedSample {
        let (population, all) = (self.population, Self::level_units(&self.names.program));
        let mut levels = vec![LevelResults::default(); chunk.end.div_ceil(all) as usize];
        for (number, level) in levels.iter_mut().enumerate().skip((chunk.start / all) as usize) {
            let first = number as u64 * all;
            let own = chunk.start.saturating_sub(first)..all.min(chunk.end - first);
            level.units_done = own.end - own.start;
            if threshold(population, number) > 0 {
                self.run_level(number, units::steps_of(&self.names.program, own), level);
            }
        }
        StratifiedSample { population, units: all, levels }
    }
}
