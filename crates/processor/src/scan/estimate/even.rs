//! An estimate of a scan from an even sample, in which every fault of the population has the same chance.
//!
//! A *probe* runs a few steps of the exact scan, to forecast how long all of it would take.

use std::ops::Range;
use std::sync::Arc;

use serde::{Deserialize, Serialize};
use upset_base::InputError;
use upset_base::fault_space::{Counts, Experiment, Totals};
use upset_base::random::Random;
use upset_base::statistics::Estimate;

use super::{ScanEstimate, failing_outcomes};
use crate::machine::fault::Lifetime;
use crate::machine::program::Program;
use crate::scan::def_use::bookmarks::Bookmarks;
use crate::scan::def_use::cursor::FaultGroup;
use crate::scan::results::Scan;
use crate::scan::results::findings::{Findings, Ranked};
use crate::scan::scanner::try_transient;
use crate::scan::trials::Trials;
use crate::scan::units;

/// The cost of starting a run, in steps of a run. Moving a cursor on by two steps costs about the
/// same.
const OVERHEAD: f64 = 60.0;
/// The number of the run that makes the second probe. Run 0 makes the first, so that there is a
/// forecast at once. After the second, each run whose number is a power of two makes one.
const SECOND_PROBE: u64 = 32;
/// After so many runs, a sample shows whether failures are rare.
const RUNS_TO_JUDGE: u64 = 400;
/// The units of the scan's work that one probe does.
const PROBE_UNITS: u64 = 32;

/// A flight's struck steps times the steps from those on, from which an estimate comes first.
const LONG_FLIGHT: u64 = 50_000_000;

/// What the sampled runs so far have found.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Sample {
    /// The number of faults that the runs are drawn from.
    pub population: u64,
    findings: Findings,
    /// The work that the runs have taken, in steps.
    effort: f64,
    /// The sum of the forecasts of the exact scan's effort, and how many forecasts there are.
    forecasts: (f64, u64),
}

impl Totals for Sample {
    type Part = Self;

    fn absorb(&mut self, part: &Self) {
        self.population = part.population;
        self.findings.absorb(&part.findings);
        self.effort += part.effort;
        self.forecasts = (self.forecasts.0 + part.forecasts.0, self.forecasts.1 + part.forecasts.1);
    }
}

impl Sample {
    /// The outcomes of the runs.
    pub fn counts(&self) -> Counts {
        self.findings.met.into_iter().fold(Counts::default(), Counts::plus)
    }

    /// The counts of the runs, by place.
    #[doc(hidden)]
    pub fn findings(&self) -> &Findings {
        &self.findings
    }

    /// The count in the whole scan that `runs` of the sampled runs stand for, with its 95%
    /// interval.
    pub fn scaled(&self, runs: u64) -> Estimate {
        let share = Estimate::proportion(runs, self.counts().total()).unwrap_or(Estimate {
            value: 0.0,
            low: 0.0,
            high: 1.0,
        });
        let [value, low, high] =
            [share.value, share.low, share.high].map(|share| share * self.population as f64);
        Estimate { value, low, high }
    }

    /// Three rankings of the runs that fail, most first: by function, by variable or local, and by
    /// register.
    pub fn rankings(&self) -> [Vec<Ranked>; 3] {
        self.findings.rankings()
    }

    /// Whether the runs so far show that fewer than one in 20 fails, so that a stratified sample would do better.
    #[doc(hidden)]
    pub fn has_rare_failures(&self) -> bool {
        let counts = self.counts();
        counts.total() >= RUNS_TO_JUDGE && 20 * counts.failures() < counts.total()
    }

    /// All that the sample says of the scan.
    #[doc(hidden)]
    pub fn estimate(&self) -> ScanEstimate {
        let counts = self.counts();
        let scaled = |all: Vec<Ranked>| {
            all.into_iter().map(|one| (one.name, self.scaled(one.failures))).collect()
        };
        ScanEstimate {
            runs: counts.total(),
            population: self.population,
            failures: self.scaled(counts.failures()),
            outcomes: failing_outcomes()
                .map(|outcome| (outcome, self.scaled(counts.of(outcome))))
                .collect(),
            rankings: self.rankings().map(scaled),
        }
    }

    /// Roughly how many times as long as the sampled runs the exact scan takes. It is `None` until
    /// there is a forecast.
    pub fn exact_cost(&self) -> Option<f64> {
        let (sum, count) = self.forecasts;
        (count > 0).then(|| sum / count as f64 / self.effort)
    }

    fn forecast(&mut self, effort: f64) {
        self.forecasts = (self.forecasts.0 + effort, self.forecasts.1 + 1);
    }
}

/// Makes sampled runs. The fault of each depends only on the run's number and the seed.
pub struct Sampler {
    /// A scan that is used only to put failures down to functions, variables and registers.
    names: Scan,
    trials: Trials,
    bookmarks: Bookmarks,
    seed: u64,
}

impl Sampler {
    /// The length of clean run from which the exact scan may be slow enough for an estimate to come
    /// first.
    pub const LONG_STEPS: u32 = 60_000;

    /// Whether a program's exact scan is worth an estimate from the start.
    pub fn is_long(program: &Program) -> bool {
        // Stuck bits are run in full, so their scan is slow sooner.
        let weight = match program.scope.model.lifetime() {
            Lifetime::Transient => 1,
            Lifetime::Permanent => 6,
        };
        match program.flight().filter(|_| weight == 1) {
            // Each struck step starts runs that may last to the end of the flight.
            Some(_) => {
                let struck = program.struck_steps();
                struck.len() as u64 * u64::from(program.steps() - struck.start) >= LONG_FLIGHT
            }
            None => weight * program.steps() >= Self::LONG_STEPS,
        }
    }

    /// Analyses the clean run.
    ///
    /// # Errors
    ///
    /// If the program fails even with no upset, or never runs the function of its scope.
    pub fn new(program: Arc<Program>, seed: u64) -> Result<Self, InputError> {
        let names = Scan::new(program.clone())?;
        let bookmarks = Bookmarks::of(&program, &names.window);
        Ok(Self { names, trials: Trials::new(&program), bookmarks, seed })
    }

    /// Runs the fault that has the index `place` in the population, and gives the effort of that
    /// run.
    fn try_fault(&mut self, place: u64, sample: &mut Sample) -> f64 {
        let Self { names, trials, bookmarks, .. } = self;
        let program = &names.program.clone();
        let (leg, before) = bookmarks.leg_of(place);
        let (mut left, start) = (place - before, leg.start);
        let cursor = bookmarks.cursor_for(leg, program, &names.window);
        let group = loop {
            let holds = |group: &&FaultGroup| {
                left.checked_sub(group.weight()).map(|rest| left = rest).is_none()
            };
            match cursor.groups.iter().find(holds) {
                Some(group) => break *group,
                None => cursor.advance(program, &names.window),
            }
        };
        let (clean, slots) = (&cursor.clean, u64::from(group.slots));
        let number = group.numbers().nth((left / slots) as usize).unwrap_or_default();
        let earlier = trials.effort();
        let pending = trials.begin(program, clean, group.row, number);
        names.count_slot(
            clean.steps,
            &group,
            (left % slots) as u32,
            trials.finish(program, &[pending])[0],
        );
        let cost = OVERHEAD + (trials.effort() - earlier) as f64;
        sample.effort += cost + OVERHEAD * (1.0 + f64::from(clean.steps - start) / 2.0);
        cost
    }

    /// Makes probe `number`, and adds its forecast to the sample. Probe 1 lies halfway through the
    /// scan's work, probes 2 and 3 at its quarters, and so on.
    fn probe(&mut self, number: u32, sample: &mut Sample) {
        let Self { names: Scan { program, window, .. }, trials, bookmarks, .. } = self;
        let all = u64::from(units::count(program));
        let first = (u64::from(number.reverse_bits()) * all) >> 32;
        let probed = first..all.min(first + PROBE_UNITS);
        let steps = units::steps_of(program, probed.clone());
        let cursor = bookmarks.cursor_for(steps.clone(), program, window);
        let earlier = trials.effort();
        let spans = try_transient(program, window, cursor, trials, steps.end);
        let runs: u64 = spans.iter().map(|span| span.counts().total()).sum();
        let cost = OVERHEAD * (1 + runs) as f64 + (trials.effort() - earlier) as f64;
        sample.effort += cost;
        sample.forecast(cost * all as f64 / (probed.end - probed.start) as f64);
    }
}

impl Experiment for Sampler {
    type Part = Sample;

    fn run(&mut self, chunk: Range<u64>) -> Sample {
        let population = self.bookmarks.population;
        let mut sample = Sample { population, ..Sample::default() };
        for run in chunk.filter(|_| population > 0) {
            let place = (Random::new(self.seed, run).unit() * population as f64) as u64;
            let cost = self.try_fault(place.min(population - 1), &mut sample);
            let is_probe = run == 0 || run >= SECOND_PROBE && run.is_power_of_two();
            match self.names.program.scope.model.lifetime() {
                // The exact scan makes these very runs, but mostly in its first steps, which a probe would miss.
                Lifetime::Permanent => sample.forecast(cost * population as f64),
                Lifetime::Transient if is_probe => self.probe(
                    (run / SECOND_PROBE).checked_ilog2().map_or(1, |log| log + 2),
                    &mut sample,
                ),
                Lifetime::Transient => {}
            }
        }
        Sample { findings: std::mem::take(&mut self.names.findings), ..sample }
    }
}
