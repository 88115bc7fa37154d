//! Def-use analysis: when the clean run reads and writes each cell, and when it detects something.

use std::ops::Range;

use super::space::Space;
use crate::machine::code::Code;
use crate::machine::interpreter::{Machine, Observer};
use crate::machine::verdict::Technique;

/// The steps after one access to a cell, up to and including the next. Flipping a bit of the cell
/// before any of those steps has the same outcome, so the scan tries it once.
pub struct DefUseInterval {
    pub cell: usize,
    pub steps: Range<u32>,
    pub ends_in: Access,
}

/// What ends a def-use interval.
#[derive(Clone, Copy, PartialEq)]
pub enum Access {
    Read,
    Write,
    /// The run ends, and its result is judged.
    Verdict,
}

pub struct DefUseAnalysis {
    /// The step being observed, while the analysis is made.
    step: u32,
    /// For each cell, the step at which its present interval starts.
    interval_starts: Vec<u32>,
    /// The def-use intervals of all cells, in order of their last steps.
    pub intervals: Vec<DefUseInterval>,
    /// The steps that detect something, in order.
    pub detections: Vec<u32>,
    /// For each step, the counts of outputs and of free statements just before it.
    pub counts: Vec<(u32, u32)>,
    /// Whether the program reads `time` or has a timer, which makes the count of steps part of its
    /// state.
    pub reads_time: bool,
}

impl DefUseAnalysis {
    pub fn new(code: &Code, space: Space) -> Self {
        let mut machine = Machine::new(code);
        let interval_starts = vec![0; space.cells];
        let mut analysis = Self {
            step: 0,
            interval_starts,
            intervals: Vec::new(),
            detections: Vec::new(),
            counts: Vec::new(),
            reads_time: code.reads_time(),
        };
        for step in 0..space.steps {
            analysis.step = step;
            analysis.counts.push((machine.outputs, machine.free_statements));
            machine.run(code, step + 1, u32::MAX, &mut analysis);
        }
        (0..space.cells).for_each(|cell| analysis.touch(cell, Access::Verdict));
        debug_assert!(
            analysis.interval_starts.iter().all(|since| *since == space.steps),
            "the intervals must cover every step"
        );
        analysis
    }

    /// Whether the clean run's states just before two steps differ in their count of outputs, or in
    /// the time if the program reads it.
    pub fn differs_besides_memory(&self, step: u32, other: u32) -> bool {
        self.reads_time && step != other
            || self.counts[step as usize].0 != self.counts[other as usize].0
    }

    /// Ends a cell's present interval with this step, unless the step has already accessed the
    /// cell.
    fn touch(&mut self, cell: usize, ends_in: Access) {
        if let Some(since) = self.interval_starts.get_mut(cell).filter(|since| **since <= self.step)
        {
            self.intervals.push(DefUseInterval { cell, steps: *since..self.step + 1, ends_in });
            *since = self.step + 1;
        }
    }
}

impl Observer for DefUseAnalysis {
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
