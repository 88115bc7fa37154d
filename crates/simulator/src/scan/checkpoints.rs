//! States of the clean run, to which an upset run can skip while it only repeats that run.
//!
//! A run at a checkpoint's statement does just what the clean run did from there, until it reads a cell
//! in which the two differ. So it can be moved on to the last checkpoint before that read.

use super::def_use::{Access, DefUseAnalysis};
use super::tracker::{MemoryHash, PIECE, Pieces, Tracker};
use crate::machine::clean_run::{CleanRun, Expected};
use crate::machine::code::Address;
use crate::machine::interpreter::Machine;
use crate::machine::program::Program;

/// If checkpoints at all merge points would hold more cells than this, or be more than
/// [`MAX_CHECKPOINTS`], only the start of each block gets one.
const MAX_CELLS: usize = 4 << 20;
const MAX_CHECKPOINTS: usize = 4000;

/// The clean run's next access to a cell, which decides what becomes of a corrupt value there. It
/// is encoded as twice the number of the last checkpoint before the access, plus 1 if the access is
/// a write.
pub type NextAccess = u16;
/// The [`NextAccess`] of a cell that is never accessed again, and so keeps its value to the end.
const NEVER: NextAccess = NextAccess::MAX;

/// The state of the clean run when it first reaches a merge point, or when it ends.
pub struct Checkpoint {
    pub address: Address,
    pub steps: u32,
    pub free_statements: u32,
    pub outputs: u32,
    /// The memory, padded with zeros to a whole number of pieces.
    pub cells: Vec<i16>,
    pub hash: MemoryHash,
    /// The count of steps at the clean run's next detection.
    pub next_detection: Option<u32>,
    /// For each cell, the clean run's next access to it.
    pub next_accesses: Vec<NextAccess>,
    /// The pieces with a cell whose next access is a read before the next checkpoint.
    pub read_soon: Pieces,
    /// The pieces with a cell whose next access is a read after the next checkpoint.
    pub read_later: Pieces,
    /// For each piece, the earliest of its cells' next accesses.
    pub piece_accesses: Vec<NextAccess>,
}

impl Checkpoint {
    /// The pieces that the clean run reads or writes on its way to a later checkpoint.
    pub fn accessed_before(&self, goal: usize) -> Pieces {
        let is_accessed = |next: &NextAccess| Pieces::from(usize::from(next / 2) < goal);
        self.piece_accesses.iter().rfold(0, |later, next| later << 1 | is_accessed(next))
    }

    /// Judges the result that `cell` is a copy of, for a run that has the memory `cells` at this
    /// checkpoint and repeats the clean run from here. Returns the result if it ends wrong and
    /// `cell` keeps its value to the end. `result_of` gives each cell's index in `clean.results`.
    #[inline]
    pub fn wrong_result<'a>(
        &self,
        clean: &'a CleanRun,
        result_of: &[Option<u16>],
        cells: &[i16],
        cell: usize,
    ) -> Option<&'a Expected> {
        let keeps_value = |cell: usize| self.next_accesses[cell] == NEVER;
        let index = result_of.get(cell)?.filter(|_| keeps_value(cell))?;
        let expected = &clean.results[usize::from(index)];
        let at_end = |copy| if keeps_value(copy) { cells[copy] } else { clean.cells[copy] };
        (!expected.is_met_by(at_end)).then_some(expected)
    }
}

pub struct Checkpoints {
    /// The checkpoints in the order of the clean run. A checkpoint's number is its index here.
    pub all: Vec<Checkpoint>,
    /// For each statement's address, the number of the checkpoint there.
    starting_at: Vec<Option<u16>>,
}

impl Checkpoints {
    pub fn new(program: &Program, analysis: &DefUseAnalysis, tracker: &Tracker) -> Self {
        let code = &program.code;
        let statements = usize::from(code.blocks) * code.statements_per_block;
        let merge_points =
            code.instructions[..statements].iter().filter(|start| start.merge_point).count();
        let has_room = merge_points <= MAX_CHECKPOINTS.min(MAX_CELLS / code.cells);
        let mut machine = Machine::new(code);
        let mut visit = |steps: u32| {
            machine.run(code, steps, u32::MAX, &mut ());
            let mut cells = machine.cells().to_vec();
            cells.resize(code.cells.next_multiple_of(PIECE), 0);
            let later = analysis.detections.partition_point(|at| *at < steps);
            Checkpoint {
                address: machine.address,
                steps,
                free_statements: machine.free_statements,
                outputs: machine.outputs,
                hash: tracker.hash_of(machine.cells()),
                next_detection: analysis.detections.get(later).map(|at| at + 1),
                next_accesses: vec![NEVER; cells.len()],
                piece_accesses: vec![NEVER; cells.len() / PIECE],
                cells,
                read_soon: 0,
                read_later: 0,
            }
        };
        let mut starting_at = vec![None; statements];
        let mut all = Vec::new();
        // A program that reads the time does not repeat the clean run at another step, so it gets
        // only the final checkpoint.
        let path = if analysis.reads_time { &[][..] } else { &program.clean.path };
        for (step, address) in path.iter().enumerate() {
            if code.instructions[*address as usize].merge_point
                && (has_room || code.position(*address).line == 1)
                && let Some(start @ None) = starting_at.get_mut(*address as usize)
            {
                *start = Some(all.len() as u16);
                all.push(visit(step as u32));
            }
        }
        all.push(visit(program.clean.steps()));
        for interval in
            analysis.intervals.iter().filter(|interval| interval.ends_in != Access::Verdict)
        {
            let before = |step: u32| all.partition_point(|checkpoint| checkpoint.steps < step);
            let passed = before(interval.steps.start)..before(interval.steps.end);
            let last = passed.end.saturating_sub(1);
            let is_read = interval.ends_in == Access::Read;
            for number in passed {
                let checkpoint = &mut all[number];
                let next = 2 * last as NextAccess + NextAccess::from(!is_read);
                checkpoint.next_accesses[interval.cell] = next;
                let earliest = &mut checkpoint.piece_accesses[interval.cell / PIECE];
                *earliest = next.min(*earliest);
                let pieces = if number == last {
                    &mut checkpoint.read_soon
                } else {
                    &mut checkpoint.read_later
                };
                *pieces |= Pieces::from(is_read) << (interval.cell / PIECE);
            }
        }
        Self { all, starting_at }
    }

    /// The number of the checkpoint at a statement's address, if there is one.
    pub fn at(&self, address: Address) -> Option<usize> {
        self.starting_at.get(address as usize).copied()?.map(usize::from)
    }

    /// The number of the final checkpoint, at the end of the clean run.
    pub fn last(&self) -> usize {
        self.all.len() - 1
    }
}
