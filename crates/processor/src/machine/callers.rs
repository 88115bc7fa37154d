//! Follows which of the program's own instructions a run has got to, even while library code runs.
//!
//! *Own* code is that of the program's source files. All other code, such as `printf`, is *library* code.

use upset_riscv::instruction::Instruction;

use super::frames::MAX_DEPTH;
use super::program::Program;

/// For each call in progress, the outermost first, the address of the latest own instruction that
/// it has run. A call that ends in a jump to the library, as a tail call does, keeps that address.
pub struct Callers(Vec<Option<u32>>);

impl Callers {
    /// The calls at the start of a run: only that of the entry point.
    pub fn new() -> Self {
        Self(vec![None])
    }

    /// Updates the calls after a step that ran `word` at `pc`.
    pub fn follow(&mut self, program: &Program, pc: u32, word: u32) {
        // A program that starts again has abandoned its calls.
        if pc == program.executable.entry {
            *self = Self::new();
        }
        let (instruction, depth) = (Instruction::decode(word), self.0.len());
        if program.is_own_code(pc) {
            self.0[depth - 1] = Some(pc);
        }
        if instruction.is_call() && depth < MAX_DEPTH {
            self.0.push(None);
        } else if instruction.is_return() && depth > 1 {
            self.0.pop();
        }
    }

    /// The address of the latest own instruction that the innermost call has run.
    pub fn previous(&self) -> Option<u32> {
        *self.0.last()?
    }

    /// The address of the own instruction that led to `pc`, if that is not in own code itself.
    pub fn caller_of(&self, program: &Program, pc: u32) -> Option<u32> {
        if program.is_own_code(pc) { None } else { self.0.iter().rev().find_map(|own| *own) }
    }
}
