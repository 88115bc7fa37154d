//! Control loop after control loop under random upsets, as the thesis's simulator runs them.

use std::rc::Rc;

use upset_base::fault_space::Counts;
use upset_base::statistics::Estimate;

use crate::machine::program::Program;
use crate::machine::verdict::{Profile, Stop, Surrender, Verdict};
use crate::upsets::run::{Conditions, Run};

/// Totals over many control loops.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Tally {
    /// The loops run.
    pub loops: u64,
    /// The upsets that struck, over all loops.
    pub upsets: u64,
    /// The detections by each technique.
    pub profile: Profile,
    /// The loops with each outcome.
    pub outcomes: Counts,
    surrenders: [u64; Surrender::ALL.len()],
    /// The steps of the loops that delivered the right result.
    useful_steps: u64,
}

impl Tally {
    fn add(&mut self, verdict: Verdict, run: &Run) {
        self.loops += 1;
        self.upsets += run.upsets();
        self.outcomes.add(verdict.outcome, 1);
        for (total, count) in self.profile.0.iter_mut().zip(run.profile().0) {
            *total += count;
        }
        if let Stop::GaveUp(how) = verdict.stop {
            self.surrenders[how as usize] += 1;
        }
        if !verdict.outcome.is_failure() {
            self.useful_steps += u64::from(verdict.steps);
        }
    }

    /// The loops that gave up in one way.
    pub fn gave_up(&self, how: Surrender) -> u64 {
        self.surrenders[how as usize]
    }

    /// The thesis's coverage: the share of control loops that delivered the right result.
    pub fn coverage(&self) -> Option<Estimate> {
        Estimate::proportion(self.outcomes.right(), self.loops)
    }

    /// How much longer than the clean run the loops with a right result took, as a share of its
    /// length.
    pub fn time_overhead(&self, program: &Program) -> Option<f64> {
        let clean = self.outcomes.right() * u64::from(program.clean_steps()?);
        (clean > 0).then(|| self.useful_steps as f64 / clean as f64 - 1.0)
    }
}

/// Runs control loops 0, 1, 2 and so on. Listed upsets play no part.
pub struct Loops {
    run: Run,
    /// The totals so far.
    pub tally: Tally,
}

impl Loops {
    /// Prepares the first loop.
    pub fn new(program: Rc<Program>, conditions: &Conditions) -> Self {
        Self { run: Run::new(program, conditions), tally: Tally::default() }
    }

    /// Runs the next control loop, and adds it to the tally.
    pub fn run_next(&mut self) {
        self.run.start(self.tally.loops, &[]);
        let verdict = self.run.finish();
        self.tally.add(verdict, &self.run);
    }
}
