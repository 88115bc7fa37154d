//! The columns of a fault map of transient faults.
//!
//! A batch run has a column for each step. A flight's map shows only its struck frames. To scale, their
//! sleeps would leave no room for their steps, so each sleep is a band of a few columns.

use std::ops::Range;

use crate::machine::program::Program;
use crate::scan::window::{Moment, Sleep};

/// Where each step and each sleep is in a map.
pub struct Columns {
    steps: Range<u32>,
    sleeps: Vec<Sleep>,
    /// How many columns each sleep has.
    band: u32,
}

impl Columns {
    pub(super) fn of(program: &Program) -> Self {
        let (steps, sleeps) = (program.struck_steps(), Vec::from_iter(Sleep::all_of(program)));
        let band = (steps.len() / (3 * sleeps.len().max(1))).max(1) as u32;
        Self { steps, sleeps, band }
    }

    /// How many columns there are.
    pub fn count(&self) -> u32 {
        self.steps.len() as u32 + self.band * self.sleeps.len() as u32
    }

    /// The column of a step.
    pub fn of_step(&self, step: u32) -> u32 {
        let sleeps = self.sleeps.partition_point(|sleep| sleep.next_step <= step) as u32;
        step - self.steps.start + self.band * sleeps
    }

    /// The columns of a sleep.
    pub fn of_sleep(&self, sleep: &Sleep) -> Range<u32> {
        let earlier = self.sleeps.partition_point(|other| other.frame < sleep.frame) as u32;
        let first = sleep.next_step - self.steps.start + self.band * earlier;
        first..first + self.band
    }

    /// Every sleep that has columns.
    pub fn sleeps(&self) -> &[Sleep] {
        &self.sleeps
    }

    /// What a column stands for.
    pub fn moment(&self, column: u32) -> Moment {
        let over = self.sleeps.partition_point(|sleep| self.of_sleep(sleep).end <= column);
        match self.sleeps.get(over) {
            Some(sleep) if self.of_sleep(sleep).contains(&column) => Moment::Sleep(*sleep),
            _ => Moment::Step(self.steps.start + column - self.band * over as u32),
        }
    }
}
