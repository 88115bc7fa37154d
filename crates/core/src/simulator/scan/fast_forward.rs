//! Skips the blocks in which an upset run only repeats the clean one.
//!
//! A run that enters a block does just what the clean run did from there, until it reads a cell in
//! which the two differ. So it can be moved on to the last block that starts before that read.

use super::def_use::{Access, DefUseAnalysis};
use crate::simulator::language::MAX_BLOCKS;
use crate::simulator::machine::code::Address;
use crate::simulator::machine::interpreter::Machine;
use crate::simulator::machine::program::Program;

/// The clean run as it first enters a block, or as it ends.
struct Checkpoint {
    address: Address,
    steps: u32,
    free_statements: u32,
    outputs: u32,
    cells: Vec<i16>,
    /// The step count at its next detection.
    next_detection: Option<u32>,
    /// For each cell, what the clean run next does with it.
    next_accesses: Vec<NextAccess>,
}

/// The clean run's next access to a cell, which decides what becomes of a corrupt value there.
#[derive(Clone, Copy)]
enum NextAccess {
    /// It is read after the checkpoint with this number, and before the next.
    Read(u8),
    /// It is overwritten there instead.
    Written(u8),
    /// It keeps its value to the end.
    Never,
}

const _: () = assert!(MAX_BLOCKS <= u8::MAX as i16, "a checkpoint's number must fit a byte");

pub struct FastForward {
    /// In the order of the clean run.
    checkpoints: Vec<Checkpoint>,
    /// For each statement's address, the checkpoint there.
    starting_at: Vec<Option<u8>>,
    differences: Vec<(usize, i16)>,
}

/// Memory is compared in pieces of this many cells, since most pieces are equal.
const PIECE: usize = 32;

impl FastForward {
    pub fn new(program: &Program, analysis: &DefUseAnalysis) -> Self {
        let code = &program.code;
        let mut machine = Machine::new(&program.code);
        let mut visit = |steps: u32| {
            machine.run(code, steps, u32::MAX, &mut ());
            Checkpoint {
                address: machine.address,
                steps,
                free_statements: machine.free_statements,
                outputs: machine.outputs,
                cells: machine.cells().to_vec(),
                next_detection: analysis
                    .detections
                    .iter()
                    .find(|at| **at >= steps)
                    .map(|at| at + 1),
                next_accesses: vec![NextAccess::Never; code.cells],
            }
        };
        let mut starting_at = vec![None; usize::from(code.blocks) * code.statements_per_block];
        let mut checkpoints = Vec::new();
        for (step, address) in program.clean.path.iter().enumerate() {
            if code.position(*address).line == 1
                && let Some(start @ None) = starting_at.get_mut(*address as usize)
            {
                *start = Some(checkpoints.len() as u8);
                checkpoints.push(visit(step as u32));
            }
        }
        checkpoints.push(visit(program.clean.steps()));
        for interval in &analysis.intervals {
            let before =
                |step: u32| checkpoints.partition_point(|checkpoint| checkpoint.steps < step);
            let passed = before(interval.steps.start)..before(interval.steps.end);
            let last = passed.end.saturating_sub(1) as u8;
            let next_access = match interval.ends_in {
                Access::Read => NextAccess::Read(last),
                Access::Write => NextAccess::Written(last),
                Access::Verdict => NextAccess::Never,
            };
            checkpoints[passed]
                .iter_mut()
                .for_each(|checkpoint| checkpoint.next_accesses[interval.cell] = next_access);
        }
        Self { checkpoints, starting_at, differences: Vec::new() }
    }

    /// Moves the machine on if it can, and returns the step count at the first detection skipped.
    pub fn take(&mut self, program: &Program, machine: &mut Machine) -> Option<u32> {
        let here = (*self.starting_at.get(machine.address as usize)?)?;
        let goal = self.reach(here, machine.cells())?;
        let to = &self.checkpoints[usize::from(goal)];
        let from = &self.checkpoints[usize::from(here)];
        debug_assert!(goal > here, "fast-forwarding must move forward");
        let steps = machine.steps + (to.steps - from.steps);
        let free_statements = machine.free_statements + (to.free_statements - from.free_statements);
        if machine.outputs != from.outputs
            || steps > program.deadline().0
            || free_statements > program.free_limit()
        {
            return None;
        }
        let detection = from.next_detection.filter(|at| *at <= to.steps);
        let detected_at = detection.map(|at| machine.steps + (at - from.steps));
        machine.address = to.address;
        machine.steps = steps;
        machine.free_statements = free_statements;
        machine.outputs = to.outputs;
        let cells = machine.cells_mut();
        cells.copy_from_slice(&to.cells);
        for &(cell, value) in &self.differences {
            if !matches!(from.next_accesses[cell], NextAccess::Written(after) if after < goal) {
                cells[cell] = value;
            }
        }
        detected_at
    }

    /// Notes where the cells differ from a checkpoint's, and finds the last checkpoint that they reach
    /// unread, if that is a later one.
    fn reach(&mut self, here: u8, cells: &[i16]) -> Option<u8> {
        let from = &self.checkpoints[usize::from(here)];
        let mut goal = (self.checkpoints.len() - 1) as u8;
        self.differences.clear();
        let pieces = cells.chunks(PIECE).zip(from.cells.chunks(PIECE)).enumerate();
        for (index, (piece, clean)) in pieces.filter(|(_, (piece, clean))| piece != clean) {
            for offset in (0..piece.len()).filter(|offset| piece[*offset] != clean[*offset]) {
                let cell = index * PIECE + offset;
                match from.next_accesses[cell] {
                    NextAccess::Read(after) if after == here => return None,
                    NextAccess::Read(after) => goal = goal.min(after),
                    NextAccess::Written(_) | NextAccess::Never => {}
                }
                self.differences.push((cell, piece[offset]));
            }
        }
        Some(goal)
    }
}
