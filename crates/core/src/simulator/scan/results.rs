//! Everything that a scan has found so far.

use std::rc::Rc;

use super::part::{IntervalFlips, Latencies, PackedOutcome, Part};
use super::scanner::Scanner;
use super::space::{NoCleanRun, Space};
use crate::fault_space::{Counts, FaultMap, Spot, Totals};
use crate::simulator::machine::program::Program;
use crate::simulator::upsets::failure::Failure;
use crate::simulator::upsets::upset::{Strike, Upset};

/// The failures of one kind.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Kind {
    /// How many upsets end this way.
    pub count: u64,
    /// The earliest of them.
    pub example: Option<Upset>,
}

/// The results of a scan.
#[derive(Debug)]
pub struct Scan {
    /// The program scanned.
    pub program: Rc<Program>,
    /// Its space.
    pub space: Space,
    /// How much of [`Space::work`] has been absorbed.
    pub done: u64,
    /// The outcomes of bit flips.
    pub flips: Counts,
    /// The outcomes of jumps.
    pub jumps: Counts,
    /// Steps against cells.
    pub flip_map: FaultMap,
    /// Steps against jump targets.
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
    /// use upset_core::simulator::{Recovery, compile, scan::Scan};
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

    /// Takes in a part that has not been absorbed before.
    pub fn absorb(&mut self, part: &Part) {
        debug_assert!(
            part.start + part.jumps.len() as u64 <= self.space.work(),
            "a part must lie within the space"
        );
        let targets = self.space.targets();
        let mut step = (part.start / targets as u64) as u32;
        let mut row = (part.start % targets as u64) as usize;
        for classified in &part.jumps {
            let spot = Spot { outcome: classified.outcome(), step, row, bit: 0 };
            self.jumps.add(spot.outcome, 1);
            self.jump_map.record(spot);
            if spot.outcome.is_failure() {
                self.failures_landing[row % usize::from(self.space.lines)] += 1;
                self.blame_statement(step, 1);
                self.classify(*classified, self.jump_at(spot), 1);
            }
            (step, row) = if row + 1 == targets { (step + 1, 0) } else { (step, row + 1) };
        }
        part.flips.iter().for_each(|span| self.absorb_flips(span));
        self.latencies = self.latencies.plus(part.latencies);
        self.done += part.jumps.len() as u64;
        debug_assert!(self.done <= self.space.work(), "no part may be absorbed twice");
        debug_assert!(
            !self.is_complete()
                || self.flips.total() == u64::from(self.space.steps) * self.space.cells as u64 * 16,
            "a complete scan must count every flip once"
        );
    }

    fn absorb_flips(
        &mut self,
        &IntervalFlips { cell, first_step, last_step, by_bit }: &IntervalFlips,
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
        for step in first_step..=last_step {
            self.flip_map.record(Spot { step, ..worst });
            if failing > 0 {
                self.blame_statement(step, failing);
            }
        }
    }

    fn blame_statement(&mut self, step: u32, failures: u64) {
        if let Some(at) = self.program.clean_position(step) {
            self.failures_before[usize::from(at.line) - 1] += failures;
        }
    }

    fn classify(&mut self, classified: PackedOutcome, upset: Upset, count: u64) {
        let Some(failure) = classified.failure() else { return };
        // A total order, so that the example does not depend on the order of the parts.
        let rank = |upset: &Upset| match upset.strike {
            Strike::Flip { cell, xor, .. } => (upset.step, 0, cell, xor),
            Strike::Jump(to) => (upset.step, 1, to.block.into(), to.line),
            _ => (upset.step, 2, 0, 0),
        };
        let kind = &mut self.kinds[failure as usize];
        kind.count += count;
        if kind.example.is_none_or(|example| rank(&upset) < rank(&example)) {
            kind.example = Some(upset);
        }
    }
}

impl Totals for Scan {
    type Part = Part;

    fn absorb(&mut self, part: &Part) {
        Self::absorb(self, part);
    }
}
