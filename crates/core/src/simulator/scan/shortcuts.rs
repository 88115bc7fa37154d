//! Skips the blocks in which an upset run only repeats the clean one.
//!
//! A run that enters a block does just what the clean run did from there, until it reads a cell in
//! which the two differ. So it can be moved on to the last block that starts before that read.

use super::survey::{Access, Survey};
use crate::simulator::code::Address;
use crate::simulator::language::MAX_BLOCKS;
use crate::simulator::machine::Machine;
use crate::simulator::program::Program;

/// The clean run as it first enters a block, or as it ends.
struct Waypoint {
    address: Address,
    steps: u32,
    free_statements: u32,
    cells: Vec<i16>,
    /// The step count at its next detection.
    next_detection: Option<u32>,
    /// For each cell, what becomes of a value that differs here.
    fates: Vec<Fate>,
}

/// Each holds the number of the last waypoint before it happens.
#[derive(Clone, Copy)]
enum Fate {
    Read(u8),
    Replaced(u8),
    Kept,
}

const _: () = assert!(MAX_BLOCKS <= u8::MAX as i16, "a waypoint's number must fit a byte");

pub struct Shortcuts {
    /// In the order of the clean run.
    waypoints: Vec<Waypoint>,
    /// For each statement's address, the waypoint there.
    starting_at: Vec<Option<u8>>,
    differences: Vec<(usize, i16)>,
}

/// Memory is compared in pieces of this many cells, since most pieces are equal.
const PIECE: usize = 32;

impl Shortcuts {
    pub fn new(program: &Program, survey: &Survey) -> Self {
        let (code, mut machine) = (&program.code, Machine::new(&program.code));
        let mut visit = |steps: u32| {
            machine.run(code, steps, u32::MAX, &mut ());
            Waypoint {
                address: machine.address,
                steps,
                free_statements: machine.free_statements,
                cells: machine.cells().to_vec(),
                next_detection: survey.detections.iter().find(|at| **at >= steps).map(|at| at + 1),
                fates: vec![Fate::Kept; code.cells],
            }
        };
        let mut starting_at = vec![None; usize::from(code.blocks) * code.statements_per_block];
        let mut waypoints = Vec::new();
        for (step, address) in program.clean.path.iter().enumerate() {
            if code.position(*address).line == 1
                && let Some(start @ None) = starting_at.get_mut(*address as usize)
            {
                *start = Some(waypoints.len() as u8);
                waypoints.push(visit(step as u32));
            }
        }
        waypoints.push(visit(program.clean.steps()));
        for lull in &survey.lulls {
            let before = |step: u32| waypoints.partition_point(|waypoint| waypoint.steps < step);
            let passed = before(lull.steps.start)..before(lull.steps.end);
            let last = passed.end.saturating_sub(1) as u8;
            let fate = match lull.ends_in {
                Access::Read => Fate::Read(last),
                Access::Write => Fate::Replaced(last),
                Access::Verdict => Fate::Kept,
            };
            waypoints[passed].iter_mut().for_each(|waypoint| waypoint.fates[lull.cell] = fate);
        }
        Self { waypoints, starting_at, differences: Vec::new() }
    }

    /// Moves the machine on if it can, and returns the step count at the first detection skipped.
    pub fn take(&mut self, program: &Program, machine: &mut Machine) -> Option<u32> {
        let here = (*self.starting_at.get(machine.address as usize)?)?;
        let goal = self.reach(here, machine.cells())?;
        let (from, to) = (&self.waypoints[usize::from(here)], &self.waypoints[usize::from(goal)]);
        let steps = machine.steps + (to.steps - from.steps);
        let free_statements = machine.free_statements + (to.free_statements - from.free_statements);
        if steps > program.deadline().0 || free_statements > program.free_limit() {
            return None;
        }
        let detection = from.next_detection.filter(|at| *at <= to.steps);
        let detected_at = detection.map(|at| machine.steps + (at - from.steps));
        (machine.address, machine.steps) = (to.address, steps);
        machine.free_statements = free_statements;
        let cells = machine.cells_mut();
        cells.copy_from_slice(&to.cells);
        for &(cell, value) in &self.differences {
            if !matches!(from.fates[cell], Fate::Replaced(after) if after < goal) {
                cells[cell] = value;
            }
        }
        detected_at
    }

    /// Notes where the cells differ from a waypoint's, and finds the last waypoint that they reach
    /// unread, if that is a later one.
    fn reach(&mut self, here: u8, cells: &[i16]) -> Option<u8> {
        let from = &self.waypoints[usize::from(here)];
        let mut goal = (self.waypoints.len() - 1) as u8;
        self.differences.clear();
        let pieces = cells.chunks(PIECE).zip(from.cells.chunks(PIECE)).enumerate();
        for (index, (piece, clean)) in pieces.filter(|(_, (piece, clean))| piece != clean) {
            for offset in (0..piece.len()).filter(|offset| piece[*offset] != clean[*offset]) {
                let cell = index * PIECE + offset;
                match from.fates[cell] {
                    Fate::Read(after) if after == here => return None,
                    Fate::Read(after) => goal = goal.min(after),
                    Fate::Replaced(_) | Fate::Kept => {}
                }
                self.differences.push((cell, piece[offset]));
            }
        }
        Some(goal)
    }
}
