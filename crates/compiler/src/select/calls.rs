//! The calling convention of the RISC-V ELF psABI, for integers.

use regalloc2::{Operand, PRegSet};

use super::builder::{Builder, Word};
use crate::error::Lacking;
use crate::ir::{self, Type};
use crate::machine::{
    A0, ARGUMENT_REGISTERS, HARDENED_ARGUMENT_REGISTERS, Role, is_preserved, physical, placeholder,
};

impl Builder {
    pub fn argument_registers(&self) -> usize {
        if self.code.is_hardened { HARDENED_ARGUMENT_REGISTERS } else { ARGUMENT_REGISTERS }
    }

    /// For each word of some arguments, its place: the first few are registers, and the rest follow on the stack.
    pub fn places(&self, arguments: &[ir::Operand], named: usize) -> Lacking<Vec<usize>> {
        let mut all: Vec<usize> = Vec::new();
        for (index, argument) in arguments.iter().enumerate() {
            let next = all.last().map_or(0, |last| last + 1);
            let is_aligned = argument.kind == Type::Integer(64)
                && (index >= named || next >= self.argument_registers());
            let first = next.next_multiple_of(if is_aligned { 2 } else { 1 });
            all.extend(first..first + argument.kind.words()?);
        }
        Ok(all)
    }

    /// A function of the library, whose arguments fit in registers.
    pub fn call_routine(
        &mut self,
        name: &str,
        words: &[Word],
        results: usize,
    ) -> Lacking<Vec<Word>> {
        self.call(&Word::Address(name.into(), 0), words, &Vec::from_iter(0..words.len()), results)
    }

    pub fn call(
        &mut self,
        target: &Word,
        words: &[Word],
        places: &[usize],
        results: usize,
    ) -> Lacking<Vec<Word>> {
        let results: Vec<_> = (0..results).map(|_| self.register()).collect();
        let mut operands: Vec<_> = results
            .iter()
            .zip(A0..)
            .map(|(result, number)| Operand::reg_fixed_def(*result, physical(number)))
            .collect();
        for (word, place) in words.iter().zip(places).rev() {
            match place.checked_sub(self.argument_registers()) {
                Some(slot) => self.pass(word, 4 * slot)?,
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
        Ok(results.into_iter().map(Word::Register).collect())
    }

    /// The words of a function's own arguments.
    pub fn receive(&mut self, places: &[usize], is_variadic: bool) -> Lacking<Vec<Word>> {
        let (count, next) = (self.argument_registers(), places.last().map_or(0, |last| last + 1));
        self.variadic_offset = 4 * (next as i32 - count as i32);
        self.code.first_variadic =
            (is_variadic && !self.code.is_hardened).then_some(next.min(count));
        let variadic = if is_variadic && self.code.is_hardened { next..count } else { 0..0 };
        let given = places.iter().copied().filter(|place| *place < count).chain(variadic.clone());
        let in_registers: Vec<_> = given
            .map(|place| Operand::reg_fixed_def(self.register(), physical(A0 + place)))
            .collect();
        let mut words: Vec<Word> =
            in_registers.iter().map(|operand| Word::Register(operand.vreg())).collect();
        self.push(Role::Entry, String::new(), in_registers, PRegSet::empty());
        if self.code.is_hardened {
            let variadic = words.split_off(words.len() - variadic.count());
            self.open_data_frame(is_variadic || next > count, &variadic)?;
        }
        for slot in places.iter().filter_map(|place| place.checked_sub(count)) {
            let address = self.above_frame(4 * slot as i32);
            words.extend(self.load(&ir::WORD, &address, 4, &Role::Reading, ir::Extension::Zero)?);
        }
        Ok(words)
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
