//! Draws and runs the upsets of a campaign.
//!
//! Run n draws from stream n of the seed, so any split into workers or shards gives the same totals.

use std::ops::Range;
use std::rc::Rc;

use upset_base::fault_space::{Experiment, Outcome};
use upset_base::random::Random;

use super::plan::{Design, Findings, PERIODS, Plan};
use crate::machine::code::Position;
use crate::machine::interpreter::Observer;
use crate::machine::program::Program;
use crate::machine::verdict::Stop;
use crate::scan::{NoCleanRun, Space};
use crate::upsets::failure::{Classifier, Failure, UpsetEffect, joint};
use crate::upsets::injector::RandomUpsets;
use crate::upsets::run::{Conditions, Run, RunObserver};
use crate::upsets::upset::{Strike, Upset};

/// Notes each upset of a run, and what a struck cell held.
#[derive(Default)]
struct Strikes(Vec<(Strike, i16)>);

impl Observer for Strikes {}

impl RunObserver for Strikes {
    fn struck(&mut self, strike: Strike, _: Position, before: i16) {
        self.0.push((strike, before));
    }
}

/// Does any of a campaign's runs. Each thread or worker has its own.
pub struct Sampler {
    plan: Plan,
    clean_steps: u32,
    /// A machine for each rate of upsets: one for each of [`PERIODS`] in a [`Design::Rate`]
    /// campaign, and otherwise just one.
    runs: Vec<Run>,
    /// Replays single upsets, with no random ones.
    replay: Run,
    classifier: Classifier,
}

impl Sampler {
    /// Prepares a campaign.
    pub fn new(program: Rc<Program>, plan: Plan) -> Result<Self, NoCleanRun> {
        let no_upsets = Conditions {
            seed: plan.seed,
            scrub_period: plan.scrub_period,
            ..Conditions::default()
        };
        let under = |random| {
            Run::new(program.clone(), &Conditions { random: Some(random), ..no_upsets.clone() })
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
            replay: Run::new(program, &no_upsets),
        })
    }

    /// Makes the runs with these numbers, which lie in `0..plan.runs`.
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

    /// Makes one run. Returns its outcome, how it stopped, and each upset with the value that its
    /// cell held before.
    fn play(&mut self, number: u64) -> (Outcome, Stop, Vec<(Upset, i16)>) {
        let Plan { design, size, span, seed, .. } = self.plan;
        // The injector draws from the stream `number`, so the upsets' steps are drawn from another.
        let mut random = Random::new(seed, !number);
        let first = random.below(self.clean_steps as usize) as u32;
        let upsets = match design {
            Design::Pair => 2,
            Design::Burst => size,
            Design::MultiBit | Design::Rate => 1,
        };
        let later = (1..upsets).map(|_| first + random.below(span as usize + 1) as u32);
        let mut steps: Vec<u32> = later.chain([first]).collect();
        steps.sort_unstable();
        let levels = self.runs.len() as u64;
        let run = &mut self.runs[(number % levels) as usize];
        let mut strikes = Strikes::default();
        run.start(number, &[]);
        if design != Design::Rate {
            run.schedule(&steps);
        }
        let verdict = run.finish_observed(&mut strikes);
        let struck = steps
            .into_iter()
            .zip(strikes.0)
            .map(|(step, (strike, before))| (Upset { step, strike }, before));
        (verdict.outcome, verdict.stop, struck.collect())
    }

    /// Finds the kind of a failure. If one of the upsets also fails alone, that upset decides the
    /// kind. Otherwise it is a kind that takes several upsets together.
    fn classify(&mut self, struck: &[(Upset, i16)], stop: Stop) -> Failure {
        let program = self.replay.program.clone();
        let mut effects = Vec::new();
        for &(upset, before) in struck {
            let effect = match upset.strike {
                Strike::Flip { cell, xor, .. } => {
                    UpsetEffect::Cell { cell, before, after: before ^ xor as i16 }
                }
                Strike::Set { cell, value } => UpsetEffect::Cell { cell, before, after: value },
                Strike::Jump(to) => UpsetEffect::Jump(to),
                Strike::InWaitLoop => continue,
            };
            self.replay.start(0, &[upset]);
            let alone = self.replay.finish();
            if alone.outcome.is_failure() {
                return self.classifier.single(
                    &program,
                    effect,
                    alone.stop,
                    self.replay.profile().total() > 0,
                );
            }
            effects.push(effect);
        }
        joint(&program, &effects, stop)
    }
}

impl Experiment for Sampler {
    type Part = Findings;

    fn run(&mut self, chunk: Range<u64>) -> Findings {
        self.sample(chunk)
    }
}
