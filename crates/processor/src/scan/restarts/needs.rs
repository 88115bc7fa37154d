//! Finds which bytes of a machine's state the rest of its run depends on.
//!
//! A byte that is only moved about does not count, such as that of a register which is saved on the stack
//! and restored. So each byte has an *origin*: the byte of the first state that it is a copy of, if any.

use std::ops::Range;

use upset_riscv::instruction::{DISCARD, Instruction, Operation};

use crate::machine::io::Io;
use crate::machine::observer::Observer;
use crate::machine::program::Program;
use crate::machine::state::Machine;
use crate::scan::memo::Continuation;

/// The most bytes that a restart may depend on. One that needs more is unlikely to fit another run.
const MAX_NEEDS: usize = 96;
/// Bytes are numbered through the registers, with the one that takes writes to `x0`, and then through RAM from this number.
const RAM: usize = 4 * (DISCARD as usize + 1);
/// The origin of a byte that the run has worked out itself, or that is known to be needed.
const NONE: u32 = u32::MAX;

/// How a run goes on from the handler of traps, and what that depends on.
pub struct KnownRestart {
    io: Io,
    /// The number of each byte that the run depends on, with the value that it must have.
    needs: Vec<(u32, u8)>,
    pub continuation: Continuation,
}

/// The value of a byte of a machine's state.
#[inline]
fn byte_of(machine: &Machine, number: u32) -> u8 {
    match (number as usize).checked_sub(RAM) {
        Some(index) => machine.ram[index],
        None => machine.registers[number as usize / 4].to_le_bytes()[number as usize % 4],
    }
}

impl KnownRestart {
    /// Whether a machine that is at the handler has all that the restart depends on.
    #[inline]
    pub fn fits(&self, machine: &Machine) -> bool {
        self.io == machine.io
            && self.needs.iter().all(|(number, value)| byte_of(machine, *number) == *value)
    }

    /// Runs a copy of a machine to its end or to `horizon` steps, unless that depends on too much. It also gives the steps that it has run.
    pub fn follow(program: &Program, horizon: u32, first: &Machine) -> (Option<Self>, u32) {
        let origins = Vec::from_iter(0..(RAM + first.ram.len()) as u32);
        let mut tracker = Tracker { origins, needed: Vec::new(), mover: None, moved: [NONE; 4] };
        tracker.origins[..4].fill(NONE);
        let mut machine = first.clone();
        let stop = machine.run(&program.image, horizon, &mut tracker);
        if stop.is_some() {
            program
                .judged_bytes()
                .for_each(|bytes| tracker.uses(RAM + bytes.start..RAM + bytes.end));
        }
        let continuation = Continuation {
            steps: machine.steps - first.steps,
            end: stop.map(|stop| program.judge(stop, &machine)),
            detects: machine.detections > first.detections,
        };
        let needs =
            Vec::from_iter(tracker.needed.iter().map(|number| (*number, byte_of(first, *number))));
        (
            (needs.len() <= MAX_NEEDS).then_some(Self { io: first.io, needs, continuation }),
            continuation.steps,
        )
    }
}

/// Follows the origins of bytes through a run.
struct Tracker {
    origins: Vec<u32>,
    /// The origins of the bytes that the run has used.
    needed: Vec<u32>,
    /// The present instruction, if it moves a whole word.
    mover: Option<Instruction>,
    /// The origins of the word that the present instruction moves.
    moved: [u32; 4],
}

impl Tracker {
    /// Notes that the run depends on the byte that has an origin.
    #[inline]
    fn needs(&mut self, origin: u32) {
        if origin != NONE && self.needed.len() <= MAX_NEEDS && !self.needed.contains(&origin) {
            self.needed.push(origin);
        }
    }

    /// Notes that the run depends on some bytes.
    #[inline]
    fn uses(&mut self, bytes: Range<usize>) {
        for number in bytes {
            let origin = std::mem::replace(&mut self.origins[number], NONE);
            self.needs(origin);
        }
    }

    /// Notes a read of the four bytes from a number on, which the instruction may only move.
    #[inline(always)]
    fn reads_word(&mut self, number: usize, is_moved: bool) {
        let origins = *self.origins[number..].first_chunk().expect("a whole word");
        if is_moved {
            self.moved = origins;
        } else if origins != [NONE; 4] {
            self.uses(number..number + 4);
        }
    }
}

impl Observer for Tracker {
    #[inline]
    fn executing(&mut self, instruction: Instruction) {
        let is_move = match instruction.operation {
            Operation::Lw => true,
            Operation::Sw => instruction.rs1 != instruction.rs2,
            Operation::Addi => instruction.immediate == 0,
            _ => false,
        };
        (self.mover, self.moved) = (is_move.then_some(instruction), [NONE; 4]);
    }

    #[inline]
    fn read_register(&mut self, number: u8) {
        let is_moved = |mover: Instruction| match mover.operation {
            Operation::Sw => number == mover.rs2,
            operation => operation == Operation::Addi,
        };
        self.reads_word(4 * usize::from(number), self.mover.is_some_and(is_moved));
    }

    #[inline]
    fn wrote_register(&mut self, number: u8) {
        self.origins[4 * usize::from(number)..][..4].copy_from_slice(&self.moved);
    }

    #[inline]
    fn loaded(&mut self, bytes: Range<usize>) {
        match bytes.len() {
            4 => self.reads_word(RAM + bytes.start, self.mover.is_some()),
            _ => self.uses(RAM + bytes.start..RAM + bytes.end),
        }
    }

    #[inline]
    fn storing(&mut self, start: usize, _: &[u8], new: &[u8]) {
        if new.len() == 4 {
            return self.origins[RAM + start..][..4].copy_from_slice(&self.moved);
        }
        // Under lenient rules, a word may be stored byte by byte.
        self.moved.into_iter().for_each(|origin| self.needs(origin));
        self.origins[RAM + start..][..new.len()].fill(NONE);
    }

    fn jumped(&mut self, _: usize, _: u32) -> bool {
        self.needed.len() > MAX_NEEDS
    }
}
