//! Everything that a scan has found so far.

use std::rc::Rc;

use upset_base::fault_space::{Counts, FaultMap, Spot, Totals};

use super::part::{IntervalFlips, IntervalJumps, Latencies, PackedOutcome, Part};
use super::scanner::Scanner;
use super::space::{NoCleanRun, Space};
use crate::machine::program::Program;
use crate::upsets::failure::Failure;
use crate::upsets::upset::{Strike, Upset};

/// The failures of one kind.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Kind {
    /// How many upsets end this way.
    pub count: u64,
    /// The earliest upset that ends this way.
    pub example: Option<Upset>,
}

/// The sort key of an upset: `(step, 0, cell, mask)` for a flip, and `(step, 1, block, line)` for a
/// jump.
pub(super) type UpsetOrder = (u32, u8, usize, u16);

/// The key by which upsets are ordered. The order is total, so that a kind's example does not
/// depend on the order in which parts arrive.
pub(super) fn order_of(upset: &Upset) -> UpsetOrder {
    match upset.strike {
        Strike::Flip { cell, xor, .. } => (upset.step, 0, cell, xor),
        Strike::Jump(to) => (upset.step, 1, to.block.into(), to.line),
        _ => (upset.step, 2, 0, 0),
    }
}

impl Kind {
    pub(super) fn add(&mut self, count: u64, earliest: Upset) {
        self.count += count;
        if self.example.is_none_or(|example| order_of(&earliest) < order_of(&example)) {
            self.example = Some(earliest);
        }
    }
}

/// Counts failures by the step before which their upsets strike. It stores the change in the count
/// from each step to the next, so that adding a long range of steps costs no more than a short one.
struct FailuresByStep {
    first_step: u32,
    changes: Vec<i64>,
}

impl FailuresByStep {
    fn add(&mut self, steps: std::ops::Range<u32>, failures: u64) {
        self.changes[(steps.start - self.first_step) as usize] += failures as i64;
        self.changes[(steps.end - self.first_step) as usize] -= failures as i64;
    }
}

/// The results of a scan.
#[derive(Debug)]
pub struct Scan {
    /// The program scanned.
    pub program: Rc<Program>,
    /// The size of the program's single-upset space.
    pub space: Space,
    /// How much of [`Space::work`] has been absorbed.
    pub done: u64,
    /// The outcomes of bit flips.
    pub flips: Counts,
    /// The outcomes of jumps.
    pub jumps: Counts,
    /// The fault map of bit flips, with a row for each cell.
    pub flip_map: FaultMap,
    /// The fault map of jumps, with a row for each target.
    pub jump_map: FaultMap,
    /// The failures of upsets that strike just before each statement.
    pub failures_before: Vec<u64>,
    /// The failures of jumps that land on each statement.
    pub failures_landing: Vec<u64>,
    /// The failures of flips in each variable.
    pub failures_in: Vec<u64>,
    /// The failures of each of [`Failure::ALL`].
    pub kinds: Vec<Kind>,
    /// How long errors lay hidden.
    pub latencies: Latencies,
}

impl Scan {
    /// An empty scan.
    pub fn new(program: Rc<Program>) -> Result<Self, NoCleanRun> {
        let space = Space::of(&program)?;
        Ok(Self {
            done: 0,
            flips: Counts::default(),
            jumps: Counts::default(),
            flip_map: FaultMap::new(space.steps as usize, space.cells),
            jump_map: FaultMap::new(space.steps as usize, space.targets()),
            failures_before: vec![0; program.statements.len()],
            failures_landing: vec![0; program.statements.len()],
            failures_in: vec![0; program.layout.variables.len()],
            kinds: vec![Kind::default(); Failure::ALL.len()],
            latencies: Latencies::default(),
            program,
            space,
        })
    }

    /// Scans a whole program on this thread.
    ///
    /// ```
    /// use upset_simulator::{Recovery, compile, scan::Scan};
    ///
    /// // A flip just before the second step is the only kind that survives to the end.
    /// let program = compile("critical x  x := 1  skip", Recovery::Protected).unwrap();
    /// assert_eq!(Scan::whole(program.into()).unwrap().flips.failures(), 16);
    /// ```
    pub fn whole(program: Rc<Program>) -> Result<Self, NoCleanRun> {
        const CHUNK: u64 = 1 << 16;
        let mut scanner = Scanner::new(program.clone())?;
        let mut scan = Self::new(program)?;
        while !scan.is_complete() {
            scan.absorb(&scanner.scan(scan.done..scan.space.work().min(scan.done + CHUNK)));
        }
        Ok(scan)
    }

    /// Whether every upset has been tried.
    pub fn is_complete(&self) -> bool {
        self.done == self.space.work()
    }

    /// The outcomes of flips and jumps together.
    pub fn counts(&self) -> Counts {
        self.flips.plus(self.jumps)
    }

    /// The upset behind a spot of the flip map.
    pub fn flip_at(&self, spot: Spot) -> Upset {
        Upset { step: spot.step, strike: Strike::flip(spot.row, 1 << spot.bit) }
    }

    /// The upset behind a spot of the jump map.
    pub fn jump_at(&self, spot: Spot) -> Upset {
        Upset { step: spot.step, strike: Strike::Jump(self.space.target(spot.row)) }
    }

    /// Adds a part's results. Each part must be absorbed only once.
    pub fn absorb(&mut self, part: &Part) {
        let flips = part.flips.iter().map(|flips| (flips.first_step, flips.last_step + 1));
        let spans = flips.chain(part.jumps.iter().map(|jumps| (jumps.first_step, jumps.end_step)));
        let (first_step, end) =
            spans.reduce(|a, b| (a.0.min(b.0), a.1.max(b.1))).unwrap_or_default();
        debug_assert!(end <= self.space.steps, "a part must lie within the space");
        let mut by_step =
            FailuresByStep { first_step, changes: vec![0; (end - first_step) as usize + 1] };
        part.jumps.iter().for_each(|jumps| self.absorb_jumps(jumps, &mut by_step));
        part.flips.iter().for_each(|flips| self.absorb_flips(flips, &mut by_step));
        let mut failures = 0;
        for (step, change) in (first_step..end).zip(by_step.changes) {
            failures += change;
            if failures > 0
                && let Some(at) = self.program.clean_position(step)
            {
                self.failures_before[usize::from(at.line) - 1] += failures as u64;
            }
        }
        self.latencies = self.latencies.plus(part.latencies);
        self.done += part.length;
        debug_assert!(self.done <= self.space.work(), "no part may be absorbed twice");
        debug_assert!(
            !self.is_complete()
                || self.flips.total() == u64::from(self.space.steps) * self.space.cells as u64 * 16,
            "a complete scan must count every flip once"
        );
    }

    fn absorb_jumps(
        &mut self,
        &IntervalJumps { target, first_step, end_step, outcome }: &IntervalJumps,
        by_step: &mut FailuresByStep,
    ) {
        let spot =
            Spot { outcome: outcome.outcome(), step: first_step, row: target as usize, bit: 0 };
        let length = u64::from(end_step - first_step);
        self.jumps.add(spot.outcome, length);
        self.jump_map.record_until(spot, end_step - 1, Counts::of_each([spot.outcome]));
        if spot.outcome.is_failure() {
            self.failures_landing[spot.row % usize::from(self.space.lines)] += length;
            by_step.add(first_step..end_step, 1);
            self.classify(outcome, self.jump_at(spot), length);
        }
    }

    fn absorb_flips(
        &mut self,
        &IntervalFlips { cell, first_step, last_step, by_bit }: &IntervalFlips,
        by_step: &mut FailuresByStep,
    ) {
        let row = usize::from(cell);
        let length = u64::from(last_step - first_step + 1);
        let spots = std::array::from_fn::<_, 16, _>(|bit| Spot {
            outcome: by_bit[bit].outcome(),
            step: first_step,
            row,
            bit: bit as u8,
        });
        for (spot, classified) in spots.into_iter().zip(by_bit) {
            self.flips.add(spot.outcome, length);
            self.classify(classified, self.flip_at(spot), length);
        }
        let failing = spots.iter().filter(|spot| spot.outcome.is_failure()).count() as u64;
        self.failures_in[self.program.layout.index_of(row)] += failing * length;
        let worst = spots.into_iter().fold(spots[0], Spot::worse);
        self.flip_map.record_until(
            worst,
            last_step,
            Counts::of_each(spots.map(|spot| spot.outcome)),
        );
        by_step.add(first_step..last_step + 1, failing);
    }

    fn classify(&mut self, classified: PackedOutcome, upset: Upset, count: u64) {
        if let Some(failure) = classified.failure() {
            self.kinds[failure as usize].add(count, upset);
        }
    }
}

impl Totals for Scan {
    type Part = Part;

    fn absorb(&mut self, part: &Part) {
        Self::absorb(self, part);
    }
}
