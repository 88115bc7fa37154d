//! The run with no upset, against which all others are judged.

use std::ops::Range;

use super::code::{Address, Code};
use super::interpreter::{Machine, Observer};
use super::layout::Layout;
use super::verdict::Stop;

/// A clean run with more steps than this, or more statements in handlers, counts as endless.
pub const MAX_CLEAN_STEPS: u32 = 70_000;

#[derive(Debug)]
pub struct CleanRun {
    /// The statement that each step runs.
    pub path: Vec<Address>,
    /// Each change of a cell's value, in order of steps.
    pub writes: Vec<Write>,
    /// Whether control left the last block.
    pub finished: bool,
    /// The values that the run sent out.
    pub outputs: Vec<i16>,
    /// Memory at the end of the run.
    pub cells: Vec<i16>,
    /// How the machine stopped; `None` if it reached [`MAX_CLEAN_STEPS`].
    pub stop: Option<Stop>,
    /// How many statements the handlers ran without taking a step.
    pub free_statements: u32,
    /// The first copy of a critical variable whose copies end with no majority.
    pub disputed: Option<usize>,
    /// The right value of each result, by which other runs are judged.
    pub results: Vec<Expected>,
}

/// A change of one cell by one step.
#[derive(Clone, Copy, Debug)]
pub struct Write {
    pub step: u32,
    pub cell: u16,
    pub before: i16,
    pub after: i16,
}

/// The right value of one result. A result is a critical variable, or one element of a critical
/// array.
#[derive(Debug)]
pub struct Expected {
    /// The cells that hold the result's copies.
    pub copies: Range<usize>,
    pub value: i16,
    /// How far a right copy may lie from `value`.
    pub margin: u16,
}

impl Expected {
    fn is_met(&self, cells: &[i16]) -> bool {
        self.is_met_by(|cell| cells[cell])
    }

    /// Whether more than half of the copies are right, when `value_of` gives each cell's value.
    #[inline]
    pub fn is_met_by(&self, value_of: impl Fn(usize) -> i16) -> bool {
        let is_close = |cell: &usize| value_of(*cell).abs_diff(self.value) <= self.margin;
        2 * self.copies.clone().filter(is_close).count() > self.copies.len()
    }
}

/// The cells written during one step, each listed once however long its handlers run.
struct Written {
    cells: Vec<usize>,
    is_listed: Vec<bool>,
    /// Every value sent out so far.
    outputs: Vec<i16>,
}

impl Observer for Written {
    fn sent(&mut self, value: i16) {
        self.outputs.push(value);
    }
    fn wrote(&mut self, slot: usize) {
        if let Some(is_listed @ false) = self.is_listed.get_mut(slot) {
            *is_listed = true;
            self.cells.push(slot);
        }
    }
}

impl CleanRun {
    pub fn record(code: &Code, layout: &Layout) -> Self {
        let mut machine = Machine::new(code);
        let mut path = Vec::new();
        let mut writes = Vec::new();
        let mut written =
            Written { cells: Vec::new(), is_listed: vec![false; code.cells], outputs: Vec::new() };
        let mut cells = layout.start.clone();
        let mut stop = None;
        while stop.is_none() && machine.steps < MAX_CLEAN_STEPS {
            let step = machine.steps;
            path.push(machine.address);
            stop = machine.run(code, step + 1, MAX_CLEAN_STEPS, &mut written);
            for cell in written.cells.drain(..) {
                written.is_listed[cell] = false;
                let after = machine.cells()[cell];
                let before = std::mem::replace(&mut cells[cell], after);
                if before != after {
                    writes.push(Write { step, cell: cell as u16, before, after });
                }
            }
        }
        let finished = stop == Some(Stop::Finished);
        let results = majorities(layout, &cells);
        let disputed = results
            .iter()
            .find(|expected| !expected.is_met(&cells))
            .map(|expected| expected.copies.start);
        Self {
            path,
            writes,
            finished,
            outputs: written.outputs,
            cells,
            stop,
            free_statements: machine.free_statements,
            disputed,
            results,
        }
    }

    pub fn steps(&self) -> u32 {
        self.path.len() as u32
    }

    /// Whether most copies of each critical variable hold the clean run's result.
    pub fn agrees_with(&self, cells: &[i16]) -> bool {
        self.finished && self.results.iter().all(|expected| expected.is_met(cells))
    }

    /// How many bits make a result wrong if they flip after the last step.
    pub fn idle_bits(&self) -> u64 {
        let mut cells = self.cells.clone();
        let mut count = 0;
        for expected in &self.results {
            for cell in expected.copies.clone() {
                for bit in 0..16 {
                    cells[cell] ^= 1 << bit;
                    count += u64::from(!expected.is_met(&cells));
                    cells[cell] ^= 1 << bit;
                }
            }
        }
        count
    }

    /// The first copy of each critical variable that is wrong.
    pub fn wrong_variables<'a>(&'a self, cells: &'a [i16]) -> impl Iterator<Item = usize> + 'a {
        let wrong = self.results.iter().filter(|expected| !expected.is_met(cells));
        wrong.map(|expected| expected.copies.start)
    }
}

/// Finds the value of each result in `cells`, by a vote among its copies.
fn majorities(layout: &Layout, cells: &[i16]) -> Vec<Expected> {
    let mut results = Vec::new();
    for variable in &layout.variables {
        let Some(critical) = variable.critical else { continue };
        for first in variable.cells.clone().step_by(critical.copies) {
            let copies = first..first + critical.copies;
            let values = &cells[copies.clone()];
            let margin = critical.margin.unsigned_abs();
            // A value that most copies are within the margin of wins. Among such values, or if
            // there is none, the value with the most equal copies wins.
            let support = |value: &i16| {
                let close = values.iter().filter(|other| other.abs_diff(*value) <= margin).count();
                (2 * close > values.len(), values.iter().filter(|other| *other == value).count())
            };
            let value = values.iter().copied().max_by_key(support).unwrap_or_default();
            results.push(Expected { copies, value, margin });
        }
    }
    results
}
