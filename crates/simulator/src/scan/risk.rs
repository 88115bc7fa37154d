//! One figure by which programs of different lengths can be compared fairly.
//!
//! The space holds a jump for each line, so a longer program would seem to attract more jumps in every
//! step, and it does not. Flips and jumps are therefore joined only with a stated weight.

use super::results::Scan;
use super::space::Space;
use crate::machine::program::Program;

/// The weights of [`Risk`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Weights {
    /// The rate of jumps, in units of one memory bit's rate of flips.
    pub jump_bits: f64,
    /// The period of the control loop in steps, during the rest of which results wait in memory.
    pub frame_steps: u32,
}

impl Weights {
    /// Ours, from the thesis's figures for Intelsat VI: PSS / (MS / MMS), as if every jump landed in the program.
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
    /// From flips while the program runs.
    pub flips: f64,
    /// From jumps.
    pub jumps: f64,
    /// From flips of its results while it waits for the next period.
    pub idle: f64,
}

impl Risk {
    /// From the failures of a program's flips and of its jumps.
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
    /// The three together.
    pub fn total(&self) -> f64 {
        self.flips + self.jumps + self.idle
    }
}

impl Scan {
    /// The bits whose flip after the last step makes the result wrong.
    pub fn idle_bits(&self) -> u64 {
        self.program.clean.idle_bits()
    }

    /// The weighted count of its failures.
    pub fn risk(&self, weights: Weights) -> Risk {
        Risk::of(&self.program, self.space, [self.flips.failures(), self.jumps.failures()], weights)
    }
}
