//! One figure by which programs of different lengths can be compared fairly.
//!
//! The single-upset space holds a jump to each line. Counting its failures would therefore make a
//! longer program seem to suffer more jumps in every step, which a real one does not. So flips and
//! jumps are added together only with a stated weight.

use super::results::Scan;
use super::space::Space;
use crate::machine::program::Program;

/// The weights of [`Risk`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Weights {
    /// The rate of jumps, in units of one memory bit's rate of flips.
    pub jump_bits: f64,
    /// The period of the control loop, in steps. For whatever part of it the program is not
    /// running, its results wait in memory, where flips can hit them.
    pub frame_steps: u32,
}

impl Weights {
    /// Our estimate of `jump_bits` for Intelsat VI. It is PSS / (MS / MMS) in the thesis's figures,
    /// as if every jump landed in the program.
    pub const INTELSAT_JUMP_BITS: f64 = 0.005 * 13312.0 / 0.96;

    /// What one failing jump weighs against one failing flip.
    #[doc(hidden)]
    pub fn of_one_jump(self, space: Space) -> f64 {
        self.jump_bits / space.targets() as f64
    }
}

/// Failures per control loop, in units of the chance that one bit flips in one step.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Risk {
    /// The risk from flips while the program runs.
    pub flips: f64,
    /// The risk from jumps.
    pub jumps: f64,
    /// The risk from flips of the program's results while it waits for the next period.
    pub idle: f64,
}

impl Risk {
    /// Weighs a program's counts of failing flips and failing jumps.
    #[doc(hidden)]
    pub fn of(program: &Program, space: Space, [flips, jumps]: [u64; 2], weights: Weights) -> Self {
        let idle_steps = weights.frame_steps.saturating_sub(space.steps);
        let idle_bits = if idle_steps > 0 { program.clean.idle_bits() } else { 0 };
        Self {
            flips: flips as f64,
            jumps: jumps as f64 * weights.of_one_jump(space),
            idle: f64::from(idle_steps) * idle_bits as f64,
        }
    }
    /// The sum of the risks from flips, jumps and idle time.
    pub fn total(&self) -> f64 {
        self.flips + self.jumps + self.idle
    }
}

impl Scan {
    /// How many bits make the result wrong if they flip after the last step.
    pub fn idle_bits(&self) -> u64 {
        self.program.clean.idle_bits()
    }

    /// The weighted count of the scan's failures.
    pub fn risk(&self, weights: Weights) -> Risk {
        Risk::of(&self.program, self.space, [self.flips.failures(), self.jumps.failures()], weights)
    }
}
