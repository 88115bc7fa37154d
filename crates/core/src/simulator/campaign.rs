//! Sampled campaigns, for the spaces that are too large to scan.
//!
//! Run n draws from stream n of the seed, so any split into workers or shards gives the same totals.

use std::ops::Range;
use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::failure::{Blow, Classifier, Failure, joint};
use super::injector::RandomUpsets;
use super::machine::Observer;
use super::outcome::{Counts, Outcome, Stop};
use super::program::{Position, Program};
use super::run::{Conditions, Run, Witness};
use super::scan::{NoCleanRun, Space};
use super::upset::{Strike, Upset};
use crate::random::Random;
use crate::statistics::Estimate;

/// The mean steps between upsets that a [`Design::Rate`] campaign tries in turn.
pub const PERIODS: [f64; 10] = [3.0, 5.0, 10.0, 20.0, 50.0, 100.0, 200.0, 500.0, 1000.0, 3000.0];

/// What each run of a campaign meets.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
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
    pub const ALL: [Self; 4] = [Self::Pair, Self::MultiBit, Self::Burst, Self::Rate];

    /// The value of the scenario key `campaign`.
    pub const fn key(self) -> &'static str {
        ["pair", "multi_bit", "burst", "rate"][self as usize]
    }

    /// The design in a few words.
    pub const fn name(self) -> &'static str {
        ["Pairs", "Multi-bit upsets", "Bursts", "Upset rate"][self as usize]
    }
}

/// Everything that decides a campaign besides the program.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Plan {
    /// What each run meets.
    pub design: Design,
    /// The number of runs.
    pub runs: u64,
    /// The bits of a multi-bit upset, or the upsets of a burst.
    pub size: u32,
    /// The most steps from the first upset of a run to the last.
    pub span: u32,
    /// The seed.
    pub seed: u64,
    /// Where upsets land and what they do.
    pub random: RandomUpsets,
    /// With memory coding, the steps between two scrubs.
    pub scrub_period: Option<u32>,
}

/// What some runs of a campaign found.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Findings {
    /// The outcomes; for [`Design::Rate`], at each of [`PERIODS`], and otherwise in the first entry.
    pub levels: [Counts; PERIODS.len()],
    /// For each of [`Failure::ALL`], the failures and the number of the first run among them.
    pub kinds: [(u64, Option<u64>); Failure::ALL.len()],
}

impl Findings {
    /// Takes in the findings of other runs.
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

    /// For each period tried: the share of loops that reach their end, and that are right.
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

/// Notes each upset of a run, and what a struck cell held.
#[derive(Default)]
struct Strikes(Vec<(Strike, i16)>);

impl Observer for Strikes {}

impl Witness for Strikes {
    fn struck(&mut self, strike: Strike, _: Position, before: i16) {
        self.0.push((strike, before));
    }
}

/// One worker's tools for a campaign.
pub struct Sampler {
    plan: Plan,
    clean_steps: u32,
    /// One for each level.
    runs: Vec<Run>,
    /// Replays single upsets, with no random ones.
    replay: Run,
    classifier: Classifier,
}

impl Sampler {
    /// Prepares a campaign.
    pub fn new(program: Rc<Program>, plan: Plan) -> Result<Self, NoCleanRun> {
        let calm = Conditions {
            seed: plan.seed,
            scrub_period: plan.scrub_period,
            ..Conditions::default()
        };
        let under = |random| {
            Run::new(program.clone(), &Conditions { random: Some(random), ..calm.clone() })
        };
        let runs = match plan.design {
            Design::Rate => {
                PERIODS.map(|period| under(RandomUpsets { period, ..plan.random })).into()
            }
            Design::MultiBit => {
                let split = match plan.random.split {
                    [0.0, 0.0, _] => [1.0, 0.0, 0.0],
                    [main, processor, _] => [main, processor, 0.0],
                };
                vec![under(RandomUpsets { bits: plan.size, split, ..plan.random })]
            }
            Design::Pair | Design::Burst => vec![under(plan.random)],
        };
        let clean_steps = Space::of(&program)?.steps;
        Ok(Self {
            plan,
            clean_steps,
            runs,
            classifier: Classifier::new(&program),
            replay: Run::new(program, &calm),
        })
    }

    /// Does some of the runs `0..plan.runs`.
    pub fn sample(&mut self, numbers: Range<u64>) -> Findings {
        let mut findings = Findings::default();
        for number in numbers {
            let level = (number % self.runs.len() as u64) as usize;
            let (outcome, stop, struck) = self.play(number);
            findings.levels[level].add(outcome, 1);
            if outcome.is_failure() && self.plan.design != Design::Rate {
                let kind = &mut findings.kinds[self.classify(&struck, stop) as usize];
                *kind = (kind.0 + 1, kind.1.or(Some(number)));
            }
        }
        findings
    }

    /// The upsets of one run of a campaign other than [`Design::Rate`].
    pub fn upsets_of(&mut self, number: u64) -> Vec<Upset> {
        self.play(number).2.into_iter().map(|(upset, _)| upset).collect()
    }

    fn play(&mut self, number: u64) -> (Outcome, Stop, Vec<(Upset, i16)>) {
        let Plan { design, size, span, seed, .. } = self.plan;
        // The injector takes the stream `number`, so the moments need another.
        let mut random = Random::new(seed, !number);
        let first = random.below(self.clean_steps as usize) as u32;
        let later = (1..[2, 1, size, 1][design as usize])
            .map(|_| first + random.below(span as usize + 1) as u32);
        let mut steps: Vec<u32> = later.chain([first]).collect();
        steps.sort_unstable();
        let levels = self.runs.len() as u64;
        let (run, mut strikes) = (&mut self.runs[(number % levels) as usize], Strikes::default());
        run.start(number, &[]);
        if design != Design::Rate {
            run.schedule(&steps);
        }
        let verdict = run.finish_before(&mut strikes);
        let struck = steps
            .into_iter()
            .zip(strikes.0)
            .map(|(step, (strike, before))| (Upset { step, strike }, before));
        (verdict.outcome, verdict.stop, struck.collect())
    }

    /// An upset that fails alone decides the kind; only otherwise is the failure second-order.
    fn classify(&mut self, struck: &[(Upset, i16)], stop: Stop) -> Failure {
        let (program, mut blows) = (self.replay.program.clone(), Vec::new());
        for &(upset, before) in struck {
            let blow = match upset.strike {
                Strike::Flip { cell, xor, .. } => {
                    Blow::Cell { cell, before, after: before ^ xor as i16 }
                }
                Strike::Set { cell, value } => Blow::Cell { cell, before, after: value },
                Strike::Jump(to) => Blow::Jump(to),
                Strike::InWaitLoop => continue,
            };
            self.replay.start(0, &[upset]);
            let alone = self.replay.finish();
            if alone.outcome.is_failure() {
                return self.classifier.single(
                    &program,
                    blow,
                    alone.stop,
                    self.replay.profile().total() > 0,
                );
            }
            blows.push(blow);
        }
        joint(&program, &blows, stop)
    }
}
