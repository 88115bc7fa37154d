//! Charges the failures within library code, such as `printf`, to the instructions that call it.

use std::collections::BTreeMap;

use crate::machine::callers::Callers;
use crate::machine::program::Program;

pub struct LibraryCalls {
    /// Each step at which the clean run enters or leaves library code, with the address of the
    /// calling instruction from then on.
    callers: Vec<(u32, Option<u32>)>,
    /// The failures that library code meets, by the address of the calling instruction.
    pub failures: BTreeMap<u32, u64>,
}

impl LibraryCalls {
    pub fn of(program: &Program) -> Self {
        let (mut callers, mut calls) = (vec![(0, None)], Callers::new());
        for (step, &pc) in (0..).zip(&program.clean.path) {
            let caller = calls.caller_of(program, pc);
            if callers.last().is_some_and(|(_, last)| *last != caller) {
                callers.push((step, caller));
            }
            calls.follow(program, pc, program.word_at(pc).unwrap_or(0));
        }
        Self { callers, failures: BTreeMap::new() }
    }

    /// Counts the failures of faults that a step meets, if that step is in library code.
    pub fn add(&mut self, step: u32, failures: u64) {
        let begun = self.callers.partition_point(|(first, _)| *first <= step);
        if let (_, Some(caller)) = self.callers[begun - 1] {
            *self.failures.entry(caller).or_default() += failures;
        }
    }
}
