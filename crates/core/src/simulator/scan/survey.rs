//! When the clean run uses each cell, and when it detects something.

use std::ops::Range;

use super::results::Space;
use crate::simulator::code::Code;
use crate::simulator::machine::{Machine, Observer};
use crate::simulator::outcome::Technique;

/// The steps during which a flip of a cell goes unseen, up to the one that uses or replaces it.
pub struct Lull {
    pub cell: usize,
    pub steps: Range<u32>,
    pub ends_in: Access,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Access {
    Read,
    Write,
    /// The run ends, and its result is judged.
    Verdict,
}

pub struct Survey {
    step: u32,
    quiet_since: Vec<u32>,
    /// In order of their ends.
    pub lulls: Vec<Lull>,
    /// The steps that detect something, in order.
    pub detections: Vec<u32>,
}

impl Survey {
    pub fn new(code: &Code, space: Space) -> Self {
        let mut machine = Machine::new(code);
        let quiet_since = vec![0; space.cells];
        let mut survey = Self { step: 0, quiet_since, lulls: Vec::new(), detections: Vec::new() };
        for step in 0..space.steps {
            survey.step = step;
            machine.run(code, step + 1, u32::MAX, &mut survey);
        }
        (0..space.cells).for_each(|cell| survey.touch(cell, Access::Verdict));
        survey
    }

    fn touch(&mut self, cell: usize, ends_in: Access) {
        if let Some(since) = self.quiet_since.get_mut(cell).filter(|since| **since <= self.step) {
            self.lulls.push(Lull { cell, steps: *since..self.step + 1, ends_in });
            *since = self.step + 1;
        }
    }
}

impl Observer for Survey {
    fn read(&mut self, slot: usize) {
        self.touch(slot, Access::Read);
    }

    fn wrote(&mut self, slot: usize) {
        self.touch(slot, Access::Write);
    }

    fn detected(&mut self, _: Technique, _: u32) {
        self.detections.push(self.step);
    }
}
