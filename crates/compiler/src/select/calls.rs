//! The calling convention of the RISC-V ELF psABI, for integers.

use regalloc2::{Operand, PRegSet};

use super::builder::{Builder, Word};
use crate::error::Lacking;
use crate::ir::{self, Type};
use crate::machine::{A0, ARGUMENT_REGISTERS, Role, is_preserved, physical, placeholder};

/// For each word of some arguments, its place: the first eight are registers, and the rest follow on the stack.
pub fn places(arguments: &[ir::Operand], named: usize) -> Lacking<Vec<usize>> {
    let mut all: Vec<usize> = Vec::new();
    for (index, argument) in arguments.iter().enumerate() {
        let next = all.last().map_or(0, |last| last + 1);
        let is_aligned =
            argument.kind == Type::Integer(64) && (index >= named || next >= ARGUMENT_REGISTERS);
        let first = next.next_multiple_of(if is_aligned { 2 } else { 1 });
        all.extend(first..first + argument.kind.words()?);
    }
    Ok(all)
}

impl Builder {
    /// A function of the library, whose arguments fit in registers.
    pub fn call_routine(&mut self, name: &str, words: &[Word], results: usize) -> Vec<Word> {
        self.call(&Word::Address(name.into(), 0), words, &Vec::from_iter(0..words.len()), results)
    }

    pub fn call(
        &mut self,
        target: &Word,
        words: &[Word],
        places: &[usize],
        results: usize,
    ) -> Vec<Word> {
        let results: Vec<_> = (0..results).map(|_| self.register()).collect();
        let mut operands: Vec<_> = results
            .iter()
            .zip(A0..)
            .map(|(result, number)| Operand::reg_fixed_def(*result, physical(number)))
            .collect();
        for (word, place) in words.iter().zip(places).rev() {
            match place.checked_sub(ARGUMENT_REGISTERS) {
                Some(slot) => {
                    _ = self.emit(Role::Effect, &format!("sw {{}}, {}(sp)", 4 * slot), &[word]);
                }
                None => operands
                    .push(Operand::reg_fixed_use(self.in_register(word), physical(A0 + place))),
            }
        }
        let text = match target {
            // All code is within its reach, and a listing can name its target.
            Word::Address(name, 0) => format!("jal ra, {name}"),
            _ => {
                operands.push(Operand::reg_use(self.in_register(target)));
                format!("jalr {}", placeholder(operands.len() - 1))
            }
        };
        let clobbered = (5..32)
            .filter(|number| !is_preserved(*number) && !(A0..A0 + results.len()).contains(number));
        self.push(
            Role::Call,
            text,
            operands,
            clobbered.map(physical).fold(PRegSet::empty(), PRegSet::with),
        );
        results.into_iter().map(Word::Register).collect()
    }

    /// The words of a function's own arguments.
    pub fn receive(&mut self, places: &[usize]) -> Vec<Word> {
        let in_registers: Vec<_> = places
            .iter()
            .filter(|place| **place < ARGUMENT_REGISTERS)
            .map(|place| Operand::reg_fixed_def(self.register(), physical(A0 + place)))
            .collect();
        let mut words: Vec<Word> =
            in_registers.iter().map(|operand| Word::Register(operand.vreg())).collect();
        self.push(Role::Effect, String::new(), in_registers, PRegSet::empty());
        for slot in places.iter().filter_map(|place| place.checked_sub(ARGUMENT_REGISTERS)) {
            let address = self.emit(Role::AboveFrame(4 * slot as i32), "{d}", &[]);
            words.push(self.emit(Role::Reading, "lw {d}, 0({})", &[&address]));
        }
        words
    }

    pub fn give_back(&mut self, words: &[Word]) {
        let operands = words
            .iter()
            .zip(A0..)
            .map(|(word, number)| Operand::reg_fixed_use(self.in_register(word), physical(number)))
            .collect();
        self.push(Role::Return, String::new(), operands, PRegSet::empty());
    }
}
