//! A picture of a scan: steps across, and the places that an upset can strike up.

use std::ops::Range;

use super::ledger::{Ledger, Stretch};
use super::outcome::{Counts, Outcome};

/// Larger spaces are binned, which bounds a map at 24 MB.
const MAX_COLUMNS: usize = 2048;
const MAX_ROWS: usize = 1024;

/// One upset and its outcome.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Spot {
    /// The outcome.
    pub outcome: Outcome,
    /// The step.
    pub step: u32,
    /// The place, by a number of the machine's own, such as a cell or a jump target.
    pub row: usize,
    /// The bit, for a flip.
    pub bit: u8,
}

/// A silent wrong answer is the worst, so it shows through whatever shares its bin.
const BY_SEVERITY: [Outcome; 6] = [
    Outcome::Masked,
    Outcome::Recovered,
    Outcome::Restart,
    Outcome::Trap,
    Outcome::Hang,
    Outcome::Wrong,
];
/// A packed spot holds, from the top: its severity, step, row and bit.
const PLACE_BITS: u32 = 60;

impl Spot {
    /// Whichever of the two shows where they share a bin.
    pub(crate) fn worse(self, other: Self) -> Self {
        if other.pack() > self.pack() { other } else { self }
    }

    /// A number that is greater for a worse outcome, and among equals for an earlier upset.
    fn pack(self) -> u64 {
        let severity =
            BY_SEVERITY.iter().position(|outcome| *outcome == self.outcome).unwrap_or(0) as u64;
        debug_assert!(
            self.step < 1 << 30 && self.row < 1 << 24 && self.bit < 64,
            "the spot must fit its fields"
        );
        let place = u64::from(self.step) << 30 | (self.row as u64) << 6 | u64::from(self.bit);
        (severity + 1) << PLACE_BITS | place ^ ((1 << PLACE_BITS) - 1)
    }

    fn unpack(packed: u64) -> Option<Self> {
        let outcome = BY_SEVERITY[((packed >> PLACE_BITS) as usize).checked_sub(1)?];
        let place = !packed & ((1 << PLACE_BITS) - 1);
        Some(Self {
            outcome,
            step: (place >> 30) as u32,
            row: (place >> 6 & 0xff_ffff) as usize,
            bit: place as u8 & 63,
        })
    }
}

/// The steps or places in some bins, of so many each.
#[inline(always)]
fn covered(bins: &Range<usize>, each: usize, all: usize) -> u64 {
    ((bins.end * each).min(all) - bins.start * each) as u64
}

/// The worst upset in each bin.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FaultMap {
    /// The steps that it covers.
    pub steps: usize,
    /// The places that it covers.
    pub rows: usize,
    steps_per_bin: usize,
    rows_per_bin: usize,
    columns: usize,
    /// Each row is empty until something is recorded in it, so that making a map costs no frame.
    bins: Vec<Vec<u64>>,
    /// The upsets that fail in each bin, likewise.
    failures: Vec<Vec<u32>>,
    /// The upsets of one place at one step, once any has been recorded.
    depth: u64,
    ledger: Ledger,
}

impl FaultMap {
    pub(crate) fn new(steps: usize, rows: usize) -> Self {
        let steps_per_bin = steps.div_ceil(MAX_COLUMNS);
        let rows_per_bin = rows.div_ceil(MAX_ROWS);
        let columns = steps.div_ceil(steps_per_bin);
        Self {
            steps,
            rows,
            steps_per_bin,
            rows_per_bin,
            columns,
            bins: vec![Vec::new(); rows.div_ceil(rows_per_bin)],
            failures: vec![Vec::new(); rows.div_ceil(rows_per_bin)],
            depth: 1,
            ledger: Ledger::default(),
        }
    }

    /// The memory that it takes once it is full.
    pub fn bytes(&self) -> usize {
        self.bins.len() * self.columns * (size_of::<u64>() + size_of::<u32>()) + Ledger::MAX_BYTES
    }

    /// The exact counts, by place and then by step. A place's outcomes are the same at each step of a stretch,
    /// unless there are so many that each place has only one.
    pub fn stretches(&self) -> Vec<Stretch> {
        self.ledger.stretches()
    }

    /// Records a place's worst spot and all its outcomes, and their like at each later step up to `last_step`.
    pub(crate) fn record_until(&mut self, spot: Spot, last_step: u32, each_step: Counts) {
        self.ledger.record(spot.row, [spot.step, last_step], each_step);
        self.depth = each_step.total();
        if spot.outcome.is_failure() {
            let row = &mut self.failures[spot.row / self.rows_per_bin];
            row.resize(self.columns, 0);
            let mut step = spot.step as usize;
            while step <= last_step as usize {
                let column = step / self.steps_per_bin;
                let end = ((column + 1) * self.steps_per_bin).min(last_step as usize + 1);
                row[column] += (end - step) as u32 * each_step.failures() as u32;
                step = end;
            }
        }
        let row = &mut self.bins[spot.row / self.rows_per_bin];
        row.resize(self.columns, 0);
        let first = spot.step as usize / self.steps_per_bin;
        let packed = spot.pack();
        for (column, bin) in
            (first..).zip(&mut row[first..=last_step as usize / self.steps_per_bin])
        {
            let later = (column * self.steps_per_bin).saturating_sub(spot.step as usize) as u64;
            *bin = (packed - (later << 30)).max(*bin);
        }
    }

    /// The outcome of [`Self::worst`] for each pair of a range of rows and a range of steps, row by row.
    pub fn grid(&self, steps: &[Range<usize>], rows: &[Range<usize>]) -> Vec<Option<Outcome>> {
        let columns: Vec<_> = steps.iter().map(|steps| self.columns_of(steps)).collect();
        let (mut merged, mut last) = (vec![0; self.columns], None);
        let mut grid = Vec::with_capacity(steps.len() * rows.len());
        for rows in rows {
            let rows = self.rows_of(rows);
            if last.replace(rows.clone()) == Some(rows.clone()) {
                grid.extend_from_within(grid.len() - steps.len()..);
                continue;
            }
            merged.fill(0);
            for row in &self.bins[rows] {
                for column in 0..row.len() {
                    merged[column] = merged[column].max(row[column]);
                }
            }
            for columns in &columns {
                let mut worst = 0;
                for bin in merged.get(columns.clone()).unwrap_or_default() {
                    worst = worst.max(*bin);
                }
                grid.push(
                    ((worst >> PLACE_BITS) as usize).checked_sub(1).map(|rank| BY_SEVERITY[rank]),
                );
            }
        }
        grid
    }

    /// [`Self::failing_share`] likewise.
    pub fn share_grid(&self, steps: &[Range<usize>], rows: &[Range<usize>]) -> Vec<f32> {
        let columns: Vec<_> = steps.iter().map(|steps| self.columns_of(steps)).collect();
        // For each column, the failures in those before it.
        let (mut before, mut last) = (vec![0_u64; self.columns + 1], None);
        let mut grid = Vec::with_capacity(steps.len() * rows.len());
        for rows in rows {
            let rows = self.rows_of(rows);
            if last.replace(rows.clone()) == Some(rows.clone()) {
                grid.extend_from_within(grid.len() - steps.len()..);
                continue;
            }
            before.fill(0);
            for row in &self.failures[rows.clone()] {
                let mut sum = 0;
                for column in 0..row.len() {
                    sum += u64::from(row[column]);
                    before[column + 1] += sum;
                }
            }
            let each_step = covered(&rows, self.rows_per_bin, self.rows) * self.depth;
            for columns in &columns {
                let upsets = covered(columns, self.steps_per_bin, self.steps) * each_step;
                grid.push(
                    (before[columns.end] - before[columns.start]) as f32 / upsets.max(1) as f32,
                );
            }
        }
        grid
    }

    /// The share of upsets that fail, in the bins that a region touches.
    pub fn failing_share(&self, steps: Range<usize>, rows: Range<usize>) -> f64 {
        let (columns, rows) = (self.columns_of(&steps), self.rows_of(&rows));
        let upsets = covered(&columns, self.steps_per_bin, self.steps)
            * covered(&rows, self.rows_per_bin, self.rows)
            * self.depth;
        let bins = self.failures[rows].iter().filter_map(|row| row.get(columns.clone())).flatten();
        bins.map(|failures| u64::from(*failures)).sum::<u64>() as f64 / upsets.max(1) as f64
    }

    /// Whether any upset of these places fails.
    pub fn has_failures(&self, rows: Range<usize>) -> bool {
        self.failures[self.rows_of(&rows)].iter().any(|row| !row.is_empty())
    }

    fn columns_of(&self, steps: &Range<usize>) -> Range<usize> {
        steps.start / self.steps_per_bin..steps.end.min(self.steps).div_ceil(self.steps_per_bin)
    }

    fn rows_of(&self, rows: &Range<usize>) -> Range<usize> {
        rows.start / self.rows_per_bin..rows.end.min(self.rows).div_ceil(self.rows_per_bin)
    }

    /// The worst upset in the bins that a region touches, if any has been tried.
    pub fn worst(&self, steps: Range<usize>, rows: Range<usize>) -> Option<Spot> {
        let columns = self.columns_of(&steps);
        let in_row = |row: usize| self.bins[row].get(columns.clone())?.iter().copied().max();
        Spot::unpack(self.rows_of(&rows).filter_map(in_row).max()?)
    }
}
