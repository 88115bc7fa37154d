//! Spares work by letting an upset run skip a call that the clean run has made with the same
//! arguments.
//!
//! Before the scan, `summary.rs` makes a *summary* of each such call: what it depends on, and what
//! it changes. When an upset run makes a call, the fast loop looks for a summary by the function's
//! *entry*, the code index of its first instruction, and by the arguments.

mod summary;

use std::ops::Range;

use upset_riscv::instruction::SP;

use crate::machine::program::Program;
use crate::machine::state::Machine;
use summary::{Summary, Term, Traced};

/// The shortest call that is summarised. A shorter one is quicker to run than to look up.
const FEWEST_STEPS: u32 = 16;
/// Only calls within this many steps of the clean run's start are summarised, which bounds the
/// memory used.
const MAX_TRACED: u32 = 100_000;
/// The most steps that are looked at to make all the summaries, which bounds the time taken.
const MAX_BUDGET: usize = 600_000;
/// The numbers of the argument registers, `a0` to `a7`.
const ARGUMENTS: Range<usize> = 10..18;

/// The stack and the data that the fast loop may use.
pub struct Ram<'a> {
    pub stack: &'a mut [u8],
    pub data: &'a [u8],
    /// The indices in RAM at which `stack` and `data` start.
    pub starts: [usize; 2],
}

/// The summaries of a program's calls.
pub struct CallReuse {
    /// For each code index, 0 if no call to it has a summary. Otherwise bit 0 is set, and so is the
    /// bit of each argument register that those calls depend on.
    pub arguments: Vec<u32>,
    /// Each summary, with its function's entry.
    summaries: Vec<(usize, Summary)>,
    /// A hash table by entry and arguments. A slot holds 0, or one more than a summary's index.
    table: Vec<u32>,
}

impl CallReuse {
    /// Summarises the calls that the clean run makes before its first trap.
    #[inline(never)]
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

    /// The slot in the hash table for a call to `entry` with these registers.
    #[inline]
    fn slot(&self, entry: usize, registers: &[u32]) -> usize {
        let (mut hash, mut left) = (entry as u32, self.arguments[entry] & !1);
        while left != 0 {
            hash = (hash.rotate_left(13) ^ registers[left.trailing_zeros() as usize])
                .wrapping_mul(0x9e37_79b9);
            left &= left - 1;
        }
        (hash >> 12) as usize & (self.table.len() - 1)
    }

    /// Makes the changes of a call to `entry`, and gives its summary, if there is one that fits the
    /// registers and RAM. `top` is the index in `stack` that `sp` points to.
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
        // All the results are worked out before any is written, since each is in terms of the
        // registers at the call.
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
