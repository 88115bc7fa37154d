//! The clean run, kept in step with an upset one so that their memories can be compared.
//!
//! Equal step numbers mean nothing once a recovery has repeated some work. So when the paths
//! part, the cursor moves to the visit of the same statement whose memory is most alike.

use std::rc::Rc;

use crate::machine::code::Address;
use crate::machine::program::Program;

/// The most visits to one statement that are compared when the cursor looks for the best.
const VISITS_TRIED: usize = 32;

pub struct CleanCursor {
    program: Rc<Program>,
    /// Each step of the clean run, sorted by the statement that it runs.
    visits: Vec<(Address, u32)>,
    step: u32,
    /// How many of the clean run's writes have been applied to `cells`.
    applied: usize,
    /// The clean run's memory just before `step`.
    pub cells: Vec<i16>,
    /// Cells that may have changed since the caller last emptied this.
    pub touched: Vec<usize>,
    /// Whether the cursor is at the upset run's statement. It cannot be if the clean run never
    /// reaches that statement.
    pub is_aligned: bool,
}

impl CleanCursor {
    pub fn new(program: Rc<Program>) -> Self {
        let mut visits: Vec<_> = program.clean.path.iter().copied().zip(0..).collect();
        visits.sort_unstable();
        let cells = program.layout.start.clone();
        Self { program, visits, step: 0, applied: 0, cells, touched: Vec::new(), is_aligned: true }
    }

    /// Moves the cursor after the upset run has stepped to `address`, with `actual` as its memory.
    /// Says whether the clean run's next step is at that address too.
    pub fn follow(&mut self, address: Address, actual: &[i16]) -> bool {
        let next = self.step + 1;
        let agrees =
            self.is_aligned && self.program.clean.path.get(next as usize) == Some(&address);
        if agrees {
            self.seek(next, actual);
        } else {
            self.realign(address, actual);
        }
        agrees
    }

    /// Moves the cursor to the end of the clean run.
    pub fn finish(&mut self, actual: &[i16]) {
        self.is_aligned = true;
        self.seek(self.program.clean.steps(), actual);
    }

    /// Moves the cursor to the clean run's visit to `address` whose memory is most like `actual`.
    pub fn realign(&mut self, address: Address, actual: &[i16]) {
        let find = |key: (Address, u32)| self.visits.partition_point(|visit| *visit < key);
        let origin = self.step;
        let nearest = find((address, self.step));
        let first = find((address, 0)).max(nearest.saturating_sub(VISITS_TRIED / 2));
        let last = find((address + 1, 0)).min(first + VISITS_TRIED);
        let mut differences = 0;
        let mut best = None;
        for visit in first..last {
            let step = self.visits[visit].1;
            differences += self.seek(step, actual);
            let candidate = (differences, step.abs_diff(origin + 1), step);
            best = Some(best.map_or(candidate, |best| candidate.min(best)));
        }
        self.is_aligned = best.is_some();
        if let Some((.., step)) = best {
            self.seek(step, actual);
        }
    }

    /// Moves the cursor to just before a step, and returns the change in the number of cells that
    /// differ from `actual`.
    fn seek(&mut self, step: u32, actual: &[i16]) -> i32 {
        let writes = &self.program.clean.writes;
        let target = writes.partition_point(|write| write.step < step);
        let forward = writes[self.applied.min(target)..target].iter().map(|w| (w.cell, w.after));
        let back =
            writes[target..self.applied.max(target)].iter().rev().map(|w| (w.cell, w.before));
        let mut change = 0;
        for (cell, value) in forward.chain(back) {
            let cell = usize::from(cell);
            change +=
                i32::from(value != actual[cell]) - i32::from(self.cells[cell] != actual[cell]);
            self.cells[cell] = value;
            self.touched.push(cell);
        }
        self.step = step;
        self.applied = target;
        change
    }
}
