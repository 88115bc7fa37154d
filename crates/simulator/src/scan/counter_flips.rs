//! Jumps as they really arise: a flipped bit of the program counter.
//!
//! Statements have the addresses 0, 1, 2 and so on, block after block. All higher addresses are
//! empty.

use std::rc::Rc;

use upset_base::fault_space::Counts;

use super::scanner::Scanner;
use super::space::{NoCleanRun, Space};
use crate::machine::code::Position;
use crate::machine::program::Program;

/// The width of the program counter, as on Intelsat VI.
pub const COUNTER_BITS: u32 = 16;

impl Space {
    /// The address of a statement.
    pub fn address(&self, at: Position) -> usize {
        usize::from(at.block - 1) * usize::from(self.lines) + usize::from(at.line - 1)
    }
}

/// Tries each bit of the counter before each step, a step at a time.
pub struct CounterFlips {
    program: Rc<Program>,
    space: Space,
    scanner: Scanner,
    step: u32,
    /// The outcomes of the flips that land on a statement.
    pub inside: Counts,
    /// The flips that land on an empty address.
    pub outside: u64,
}

impl CounterFlips {
    /// Prepares to try the flips before the first step.
    ///
    /// # Errors
    ///
    /// If the program fails even with no upset.
    pub fn new(program: Rc<Program>) -> Result<Self, NoCleanRun> {
        let scanner = Scanner::new(program.clone())?;
        Ok(Self {
            space: Space::of(&program)?,
            program,
            scanner,
            step: 0,
            inside: Counts::default(),
            outside: 0,
        })
    }

    /// Tries the flips before one more step. Returns false if no step was left.
    pub fn advance(&mut self) -> bool {
        let Some(at) = self.program.clean_position(self.step) else { return false };
        for target in (0..COUNTER_BITS).map(|bit| self.space.address(at) ^ 1 << bit) {
            if target < self.space.targets() {
                self.inside.add(self.scanner.jump_outcome(self.step, target), 1);
            } else {
                self.outside += 1;
            }
        }
        self.step += 1;
        true
    }
}
