//! The calling convention of the RISC-V ELF psABI, `ilp32`, which passes floating point as integers.

use super::builder::{Builder, Word};
use crate::error::Attempt;
use crate::ir;
use crate::machine::{
    A0, ARGUMENT_REGISTERS, Binding, Callee, HARDENED_ARGUMENT_REGISTERS, Instruction, Keep, Usage,
};

impl Builder {
    /// How many words of arguments, or of results, go in registers.
    pub fn argument_registers(&self) -> usize {
        if self.code.is_hardened { HARDENED_ARGUMENT_REGISTERS } else { ARGUMENT_REGISTERS }
    }

    /// The place of each word of some arguments, of which the first `named` come before `...`.
    ///
    /// Places count words from 0: the first few are registers, and the rest follow on the stack.
    /// A 64-bit argument starts at an even place if it is variadic or lies on the stack.
    pub fn places(&self, arguments: &[ir::Operand], named: usize) -> Attempt<Vec<usize>> {
        let mut all: Vec<usize> = Vec::new();
        for (index, argument) in arguments.iter().enumerate() {
            let next = all.last().map_or(0, |last| last + 1);
            let is_aligned =
                argument.kind.bits() == 64 && (index >= named || next >= self.argument_registers());
            let first = next.next_multiple_of(if is_aligned { 2 } else { 1 });
            all.extend(first..first + argument.kind.words()?);
        }
        Ok(all)
    }

    /// Calls a function of the library whose arguments fit in registers, and gives so many words of results.
    pub fn call_routine(
        &mut self,
        name: &str,
        words: &[Word],
        results: usize,
    ) -> Attempt<Vec<Word>> {
        self.call(&Word::Address(name.into(), 0), words, &Vec::from_iter(0..words.len()), results)
    }

    /// Calls the function at `target` with each word at its place, and gives so many words of results.
    pub fn call(
        &mut self,
        target: &Word,
        words: &[Word],
        places: &[usize],
        results: usize,
    ) -> Attempt<Vec<Word>> {
        let results: Vec<_> = (0..results).map(|_| self.new_register()).collect();
        let mut bindings: Vec<_> = results
            .iter()
            .zip(A0..)
            .map(|(result, number)| Binding::new(*result, Usage::WRITE.fixed_in(number)))
            .collect();
        for (word, place) in words.iter().zip(places).rev() {
            match place.checked_sub(self.argument_registers()) {
                Some(slot) => self.pass_on_stack(word, 4 * slot as i32)?,
                None => bindings.push(self.pass_in_register(word, A0 + place)),
            }
        }
        let callee = match target {
            Word::Address(name, 0) => Callee::Named(name.clone()),
            _ => Callee::Pointer(self.in_register(target).into()),
        };
        self.push(Instruction::Call { callee, bindings, copies: Vec::new() });
        Ok(results.into_iter().map(Word::Register).collect())
    }

    fn pass_in_register(&mut self, word: &Word, number: usize) -> Binding {
        Binding::new(self.in_register(word), Usage::READ.fixed_in(number))
    }

    /// Starts a function whose arguments are at these places, and gives their words.
    pub fn receive(&mut self, places: &[usize], is_variadic: bool) -> Attempt<Vec<Word>> {
        let (count, next) = (self.argument_registers(), places.last().map_or(0, |last| last + 1));
        self.variadic_offset = 4 * (next as i32 - count as i32);
        self.code.first_variadic =
            (is_variadic && !self.code.is_hardened).then_some(next.min(count));
        let variadic = if is_variadic && self.code.is_hardened { next..count } else { 0..0 };
        let given = places.iter().copied().filter(|place| *place < count).chain(variadic.clone());
        let (mut words, mut bindings) = (Vec::new(), Vec::new());
        for place in given {
            let register = self.new_register();
            words.push(Word::Register(register));
            bindings.push(Binding::new(register, Usage::WRITE.fixed_in(A0 + place)));
        }
        self.push(Instruction::Entry(bindings));
        if self.code.is_hardened {
            let variadic = words.split_off(words.len() - variadic.count());
            self.open_data_frame(is_variadic || next > count, &variadic)?;
        }
        for slot in places.iter().filter_map(|place| place.checked_sub(count)) {
            let address = self.above_frame(4 * slot as i32);
            words.extend(self.load(&ir::WORD, &address, 4, Keep::IfUsed, ir::Extension::Zero)?);
        }
        Ok(words)
    }

    /// Ends the block by returning some words.
    pub fn return_words(&mut self, words: &[Word]) {
        let results = words
            .iter()
            .zip(A0..)
            .map(|(word, number)| self.pass_in_register(word, number))
            .collect();
        self.push(Instruction::Return(results));
    }
}
