//! Does an entry's scans, and counts what they cost.
//!
//! The *effort* of a scan is the number of steps that it runs, and an entry's effort has a limit. A
//! scanner saves steps by remembering earlier runs, so each scan is always done from its start, in
//! *pieces* of a fixed length. Each piece then costs the same, and an entry gets the same verdict,
//! however the work is shared among workers.

use std::ops::Range;

use serde::{Deserialize, Serialize};
use upset_base::fault_space::{Experiment, Totals};

use super::inputs::SCORED_SETS;
use super::scored_run::{ChunkScanner, Failures, ScoredRun};

/// The failures that an entry's scans have found so far, and what they have cost.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Scoresheet {
    /// The failures of each scan, in the order of the candidate's runs.
    pub(super) failures: [Failures; SCORED_SETS],
    /// The steps that all the scans have run.
    pub(super) effort: u64,
}

impl Scoresheet {
    fn add(&mut self, scan: usize, failures: Failures, effort: u64) {
        self.failures[scan].flips += failures.flips;
        self.failures[scan].jumps += failures.jumps;
        self.effort += effort;
    }
}

impl Totals for Scoresheet {
    type Part = Self;

    fn absorb(&mut self, part: &Self) {
        (0..).zip(part.failures).for_each(|(scan, failures)| self.add(scan, failures, 0));
        self.effort += part.effort;
    }
}

/// One scan, as far as this examiner has taken it.
struct PartialScan {
    run: ScoredRun,
    /// Made for the first piece and dropped after the last, since it holds much memory.
    scanner: Option<ChunkScanner>,
    /// The failures and the effort of each piece that is done.
    pieces: Vec<(Failures, u64)>,
    effort: u64,
}

impl PartialScan {
    /// Scans the next piece, and gives its effort.
    fn advance(&mut self) -> u64 {
        let start = self.pieces.len() as u64 * self.run.piece;
        let end = self.run.work.min(start + self.run.piece);
        let (failures, effort) =
            self.scanner.get_or_insert_with(|| (self.run.scanner)())(start..end);
        let cost = effort - std::mem::replace(&mut self.effort, effort);
        self.pieces.push((failures, cost));
        self.scanner.take_if(|_| end == self.run.work);
        cost
    }
}

/// Scans any chunk of a candidate's work. It is quickest when it is given whole scans, each in order.
pub struct Examiner {
    scans: Vec<PartialScan>,
    effort: u64,
    most_effort: u64,
}

impl Examiner {
    pub(super) fn new(runs: Vec<ScoredRun>, most_effort: u64) -> Self {
        let start = |run| PartialScan { run, scanner: None, pieces: Vec::new(), effort: 0 };
        Self { scans: runs.into_iter().map(start).collect(), effort: 0, most_effort }
    }
}

impl Experiment for Examiner {
    type Part = Scoresheet;

    fn run(&mut self, chunk: Range<u64>) -> Scoresheet {
        let mut sheet = Scoresheet::default();
        let mut offset = 0;
        for (index, scan) in self.scans.iter_mut().enumerate() {
            // A piece belongs to the chunk in which it starts.
            let [first, end] = [chunk.start, chunk.end].map(|at| {
                at.saturating_sub(offset).min(scan.run.work).div_ceil(scan.run.piece) as usize
            });
            offset += scan.run.work;
            while first < end && scan.pieces.len() < end && self.effort <= self.most_effort {
                self.effort += scan.advance();
            }
            if self.effort > self.most_effort {
                return Scoresheet { effort: self.effort, ..Scoresheet::default() };
            }
            for (failures, effort) in scan.pieces.get(first..end).unwrap_or_default() {
                sheet.add(index, *failures, *effort);
            }
        }
        sheet
    }
}
