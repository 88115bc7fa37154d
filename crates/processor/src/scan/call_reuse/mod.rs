//! Lets an upset run skip a call that the clean run has made with the same arguments.

mod summary;

use std::ops::Range;

use upset_riscv::instruction::SP;

use crate::machine::interpreter::Machine;
use crate::machine::program::Program;
use summary::{Summary, Term, Traced};

/// A shorter call is sooner run than looked up.
const FEWEST_STEPS: u32 = 16;
/// These bound the time and the memory that it takes to sum the calls up.
const MAX_TRACED: u32 = 100_000;
const MAX_BUDGET: usize = 600_000;
/// `a0` to `a7`.
const ARGUMENTS: Range<usize> = 10..18;

/// The stack and the data that a run may use, each with its place in RAM.
pub struct Ram<'a> {
    pub stack: &'a mut [u8],
    pub data: &'a [u8],
    pub starts: [usize; 2],
}

pub struct CallReuse {
    /// For each place in the code, 0 if no call to it is known. Otherwise bit 0, and those of the arguments that matter there.
    pub arguments: Vec<u32>,
    summaries: Vec<(usize, Summary)>,
    /// By a hash of the place and those arguments, 0 or one more than a summary's number.
    table: Vec<u32>,
}

impl CallReuse {
    pub fn of(program: &Program) -> Self {
        let image = &program.image;
        let (mut machine, mut trace, mut calls) = (Machine::new(image), Vec::new(), Vec::new());
        let untrapped = program.clean.first_trap.map_or(program.steps(), |(_, step)| step as u32);
        while machine.steps < untrapped.min(MAX_TRACED) {
            let index = image.code_index(machine.pc);
            let Some(instruction) = image.code.get(index) else { break };
            let [first, second] = [instruction.rs1, instruction.rs2]
                .map(|number| machine.registers[usize::from(number)]);
            machine.run(image, machine.steps + 1, &mut ());
            trace.push(Traced {
                index: index as u32,
                values: [first, second, machine.registers[usize::from(instruction.rd)]],
            });
            if instruction.is_call() {
                let registers: [u32; ARGUMENTS.end] =
                    std::array::from_fn(|number| machine.registers[number]);
                calls.push((trace.len(), registers));
            }
        }
        let slots = (4 * calls.len()).next_power_of_two();
        let mut reuse = Self {
            arguments: vec![0; image.code.len()],
            summaries: Vec::new(),
            table: vec![0; slots],
        };
        let (mut budget, mut keys) = (MAX_BUDGET.min(20 * trace.len()), Vec::new());
        for (start, registers) in calls {
            let summary =
                Summary::of(image, &trace[start..], registers[usize::from(SP)], &mut budget);
            if let Some(summary) = summary.filter(|summary| summary.steps >= FEWEST_STEPS) {
                let entry = trace[start].index as usize;
                let required = summary
                    .registers
                    .iter()
                    .filter(|(number, _)| ARGUMENTS.contains(&usize::from(*number)));
                reuse.arguments[entry] |= required.fold(1, |set, (number, _)| set | 1 << number);
                reuse.summaries.push((entry, summary));
                keys.push(registers);
            }
        }
        for (number, registers) in keys.iter().enumerate() {
            let slot = reuse.slot(reuse.summaries[number].0, registers);
            reuse.table[slot] = number as u32 + 1;
        }
        reuse
    }

    #[inline(always)]
    fn slot(&self, entry: usize, registers: &[u32]) -> usize {
        let (mut hash, mut left) = (entry as u32, self.arguments[entry] & !1);
        while left != 0 {
            hash = (hash.rotate_left(13) ^ registers[left.trailing_zeros() as usize])
                .wrapping_mul(0x9e37_79b9);
            left &= left - 1;
        }
        (hash >> 12) as usize & (self.table.len() - 1)
    }

    /// Does all that the call does, if it is known. `top` is where `sp` points in the stack.
    #[inline(never)]
    pub fn apply(
        &self,
        entry: usize,
        registers: &mut [u32; 256],
        Ram { stack, data, starts }: Ram,
        top: usize,
    ) -> Option<&Summary> {
        let (known, summary) =
            &self.summaries[self.table[self.slot(entry, registers)].checked_sub(1)? as usize];
        let frame = top.checked_sub(4 * summary.frame.len())?..top;
        if *known != entry || top > stack.len() || !registers[usize::from(SP)].is_multiple_of(4) {
            return None;
        }
        for &(number, value) in &summary.registers {
            if registers[usize::from(number)] != value {
                return None;
            }
        }
        for &(index, value) in &summary.bytes {
            let found = match (index as usize).checked_sub(starts[1]) {
                Some(at) => data.get(at)?,
                None => stack.get(
                    Some((index as usize).wrapping_sub(starts[0]))
                        .filter(|at| !frame.contains(at))?,
                )?,
            };
            if *found != value {
                return None;
            }
        }
        let value =
            |Term { register, plus }: Term| registers[usize::from(register)].wrapping_add(plus);
        let words = stack[frame].as_chunks_mut().0;
        for (depth, term) in summary.frame.iter().enumerate() {
            if let Some(term) = term {
                words[words.len() - 1 - depth] = value(*term).to_le_bytes();
            }
        }
        let mut values = [0; 32];
        for (at, (_, term)) in summary.results.iter().enumerate() {
            values[at % 32] = value(*term);
        }
        for (at, (number, _)) in summary.results.iter().enumerate() {
            registers[usize::from(*number)] = values[at % 32];
        }
        Some(summary)
    }
}
