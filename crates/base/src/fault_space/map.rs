//! A fault map: the picture of a scan, with a column for each step and a row for each *place* that
//! an upset can strike, such as a cell or a jump target.
//!
//! In a large map, several adjacent steps and places share one *bin*. A bin keeps the worst of its
//! upsets, and how many of them fail.

use std::ops::Range;

use super::ledger::{Ledger, Stretch};
use super::outcome::{Counts, Outcome};
use super::plane::Plane;

/// The most columns of bins. With [`MAX_ROWS`], this bounds a map's bins at 16 MB.
const MAX_COLUMNS: usize = 2048;
const MAX_ROWS: usize = 1024;

/// One upset and its outcome.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Spot {
    /// The upset's outcome.
    pub outcome: Outcome,
    /// The step before which the upset strikes.
    pub step: u32,
    /// The place, by a number of the machine's own, such as a cell or a jump target.
    pub row: usize,
    /// The bit, for a flip.
    pub bit: u8,
}

/// The outcomes from best to worst. A silent wrong answer is the worst, so it shows whatever else
/// shares its bin.
const BY_SEVERITY: [Outcome; 6] = [
    Outcome::Masked,
    Outcome::Recovered,
    Outcome::Restart,
    Outcome::Trap,
    Outcome::Hang,
    Outcome::Wrong,
];
/// How many low bits of a bin say where in the bin its worst spot lies. The spot's severity is in
/// the bits above. The position is counted down from [`LAST_PLACE`], so that of two packed spots
/// the larger is the worse, or among equals the earlier.
const PLACE_BITS: u32 = 29;
const LAST_PLACE: u32 = (1 << PLACE_BITS) - 1;
/// The most bits that one place can have.
const BITS: usize = 64;

/// An outcome's rank in [`BY_SEVERITY`]. It counts from 1, since an empty bin holds 0.
fn severity(outcome: Outcome) -> u32 {
    BY_SEVERITY.iter().position(|own| *own == outcome).unwrap_or(0) as u32 + 1
}

#[inline]
fn outcome_of(bin: u32) -> Option<Outcome> {
    BY_SEVERITY.get(((bin >> PLACE_BITS) as usize).wrapping_sub(1)).copied()
}

impl Spot {
    /// The spot that is shown if these two share a bin: the worse, and among equals the earlier.
    #[doc(hidden)]
    #[inline]
    pub fn worse(self, other: Self) -> Self {
        let is_worse = match other.outcome == self.outcome {
            true => (other.step, other.row, other.bit) < (self.step, self.row, self.bit),
            false => severity(other.outcome) > severity(self.outcome),
        };
        if is_worse { other } else { self }
    }
}

/// How many steps or places a range of bins covers, when a full bin covers `each` and there are
/// `all` in the map.
#[inline]
fn covered(bins: &Range<usize>, each: usize, all: usize) -> u64 {
    ((bins.end * each).min(all) - bins.start * each) as u64
}

/// The worst upset in each bin.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FaultMap {
    /// How many steps the map covers.
    pub steps: usize,
    /// How many places the map covers.
    pub rows: usize,
    steps_per_bin: usize,
    rows_per_bin: usize,
    /// The worst spot of each bin, packed as [`PLACE_BITS`] describes.
    worst: Plane,
    /// The upsets that fail in each bin.
    failures: Plane,
    /// How many upsets one place has at one step, such as 16 for the bits of a cell. It is 1 until
    /// something is recorded.
    depth: u64,
    ledger: Ledger,
}

impl FaultMap {
    /// Makes an empty map of this many steps and places.
    #[doc(hidden)]
    pub fn new(steps: usize, rows: usize) -> Self {
        let steps_per_bin = steps.div_ceil(MAX_COLUMNS);
        let rows_per_bin = rows.div_ceil(MAX_ROWS);
        debug_assert!(
            steps_per_bin * rows_per_bin * BITS <= LAST_PLACE as usize,
            "a spot must fit its bin"
        );
        let plane = Plane::new(rows.div_ceil(rows_per_bin), steps.div_ceil(steps_per_bin));
        Self {
            steps,
            rows,
            steps_per_bin,
            rows_per_bin,
            worst: plane.clone(),
            failures: plane,
            depth: 1,
            ledger: Ledger::default(),
        }
    }

    /// How many bytes of memory the map takes once it is full.
    pub fn bytes(&self) -> usize {
        self.worst.bytes() + self.failures.bytes() + Ledger::MAX_BYTES
    }

    /// The exact counts, sorted by place and then by step. A place's outcomes are the same at each
    /// step of a stretch. But if that would take too many stretches, each place gets a single one
    /// with its totals.
    pub fn stretches(&self) -> Vec<Stretch> {
        self.ledger.stretches()
    }

    /// Records the upsets of one place, which end alike at each step from `spot.step` to
    /// `last_step`. `spot` is the worst of them at the first step, and `each_step` counts the
    /// outcomes at one step.
    #[doc(hidden)]
    pub fn record_until(&mut self, spot: Spot, last_step: u32, each_step: Counts) {
        self.record_slots(spot, last_step, each_step, last_step - spot.step + 1);
    }

    /// Records upsets as [`Self::record_until`] does, where the steps stand for so many slots in all.
    #[doc(hidden)]
    pub fn record_slots(&mut self, spot: Spot, last_step: u32, each_step: Counts, slots: u32) {
        self.ledger.record(spot.row, [spot.step, last_step], each_step, slots);
        self.depth = each_step.total();
        let (row, each) = (spot.row / self.rows_per_bin, self.steps_per_bin);
        let steps = spot.step as usize..last_step as usize + 1;
        let columns = self.columns_of(&steps);
        if spot.outcome.is_failure() {
            let failures = each_step.failures() as u32;
            self.failures.change(row, columns.clone(), |column, bin| {
                let within = steps.end.min((column + 1) * each) - steps.start.max(column * each);
                *bin += within as u32 * failures;
            });
        }
        let place = spot.row % self.rows_per_bin * BITS + usize::from(spot.bit);
        let packed = (severity(spot.outcome) << PLACE_BITS | LAST_PLACE) - place as u32;
        let step_weight = self.rows_per_bin * BITS;
        self.worst.change(row, columns, |column, bin| {
            let later = steps.start.saturating_sub(column * each) * step_weight;
            *bin = (packed - later as u32).max(*bin);
        });
    }

    fn bins_of(&self, steps: &[Range<usize>], rows: &[Range<usize>]) -> [Vec<Range<usize>>; 2] {
        let columns = steps.iter().map(|steps| self.columns_of(steps)).collect();
        [columns, rows.iter().map(|rows| self.rows_of(rows)).collect()]
    }

    /// The outcome of [`Self::worst`] for each pair of a range of rows and a range of steps, row by row.
    pub fn grid(&self, steps: &[Range<usize>], rows: &[Range<usize>]) -> Vec<Option<Outcome>> {
        let [columns, rows] = self.bins_of(steps, rows);
        let worst =
            self.worst.folded(&rows, &columns, |one, other| if one > other { one } else { other });
        worst.iter().map(|bin| outcome_of(*bin as u32)).collect()
    }

    /// The [`Self::failing_share`] for each pair of a range of rows and a range of steps, row by
    /// row.
    #[inline(never)]
    pub fn share_grid(&self, steps: &[Range<usize>], rows: &[Range<usize>]) -> Vec<f32> {
        let [columns, rows] = self.bins_of(steps, rows);
        let failures = self.failures.folded(&rows, &columns, |one, other| one + other);
        let mut shares = Vec::with_capacity(failures.len());
        for rows in &rows {
            let each_step = covered(rows, self.rows_per_bin, self.rows) * self.depth;
            for columns in &columns {
                let upsets = covered(columns, self.steps_per_bin, self.steps) * each_step;
                shares.push(failures[shares.len()] as f32 / upsets.max(1) as f32);
            }
        }
        shares
    }

    /// The share of upsets that fail, in the bins that a region touches.
    pub fn failing_share(&self, steps: Range<usize>, rows: Range<usize>) -> f64 {
        let (columns, rows) = (self.columns_of(&steps), self.rows_of(&rows));
        let upsets = covered(&columns, self.steps_per_bin, self.steps)
            * covered(&rows, self.rows_per_bin, self.rows)
            * self.depth;
        let in_row =
            |row| columns.clone().map(move |column| u64::from(self.failures.at(row, column)));
        rows.flat_map(in_row).sum::<u64>() as f64 / upsets.max(1) as f64
    }

    /// Whether any upset of these places fails.
    pub fn has_failures(&self, rows: Range<usize>) -> bool {
        !self.failures.is_blank(self.rows_of(&rows))
    }

    fn columns_of(&self, steps: &Range<usize>) -> Range<usize> {
        steps.start / self.steps_per_bin..steps.end.min(self.steps).div_ceil(self.steps_per_bin)
    }

    fn rows_of(&self, rows: &Range<usize>) -> Range<usize> {
        rows.start / self.rows_per_bin..rows.end.min(self.rows).div_ceil(self.rows_per_bin)
    }

    /// The worst upset in the bins that a region touches, if any has been tried.
    pub fn worst(&self, steps: Range<usize>, rows: Range<usize>) -> Option<Spot> {
        let mut worst: Option<Spot> = None;
        for row in self.rows_of(&rows) {
            for column in self.columns_of(&steps) {
                let bin = self.worst.at(row, column);
                let Some(outcome) = outcome_of(bin) else { continue };
                let place = (!bin & LAST_PLACE) as usize;
                let spot = Spot {
                    outcome,
                    step: (column * self.steps_per_bin + place / BITS / self.rows_per_bin) as u32,
                    row: row * self.rows_per_bin + place / BITS % self.rows_per_bin,
                    bit: (place % BITS) as u8,
                };
                worst = Some(worst.map_or(spot, |worst| worst.worse(spot)));
            }
        }
        worst
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::{Config, RngSeed};

    use super::*;

    proptest! {
        #![proptest_config(Config { rng_seed: RngSeed::Fixed(1985), failure_persistence: None, ..Config::with_cases(100) })]

        #[test]
        fn a_binned_map_gives_back_the_worst_and_earliest_spot(
            steps in 1_usize..1_000_000,
            rows in 1_usize..1_100_000,
            drawn in prop::collection::vec((0_usize..6, 0_usize..900, 0_usize..3000, 0_u8..64, 0_usize..900), 1..12),
        ) {
            let mut map = FaultMap::new(steps, rows);
            let (mut spots, mut failures) = (Vec::new(), 0);
            for (rank, step, row, bit, length) in drawn {
                let (step, row) = (steps - 1 - step % steps, rows - 1 - row % rows);
                let last = (step + length).min(steps - 1);
                let spot = Spot { outcome: BY_SEVERITY[rank], step: step as u32, row, bit };
                map.record_until(spot, last as u32, Counts::of_each([spot.outcome]));
                failures += if spot.outcome.is_failure() { last + 1 - step } else { 0 };
                spots.push(((5 - rank, step, row, bit), spot));
            }
            let expected = spots.iter().min_by_key(|(order, _)| *order).unwrap().1;
            prop_assert_eq!(map.worst(0..steps, 0..rows), Some(expected));
            let whole = |length| std::iter::once(0..length).collect::<Vec<_>>();
            prop_assert_eq!(map.grid(&whole(steps), &whole(rows)), [Some(expected.outcome)]);
            let share = failures as f64 / (steps as f64 * rows as f64);
            prop_assert_eq!(map.failing_share(0..steps, 0..rows), share);
        }
    }
}
