//! Finds which of the program's own instructions has called the library code, such as `printf`, that a step is in.

use crate::machine::callers::Callers;
use crate::machine::program::Program;

/// Each step at which the clean run enters or leaves library code, with the address of the calling
/// instruction from then on.
pub struct LibraryCalls(Vec<(u32, Option<u32>)>);

impl LibraryCalls {
    #[inline(never)]
    pub fn of(program: &Program) -> Self {
        let (mut callers, mut calls) = (vec![(0, None)], Callers::new());
        for (step, &pc) in (0..).zip(&program.clean.path) {
            let caller = calls.caller_of(program, pc);
            if callers.last().is_some_and(|(_, last)| *last != caller) {
                callers.push((step, caller));
            }
            calls.follow(program, pc, program.word_at(pc).unwrap_or(0));
        }
        Self(callers)
    }

    /// The address of the calling instruction, if a step is in library code.
    pub fn caller_at(&self, step: u32) -> Option<u32> {
        self.0[self.0.partition_point(|(first, _)| *first <= step) - 1].1
    }
}
