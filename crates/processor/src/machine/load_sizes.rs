//! How many bytes at a time a program loads from a variable.

use std::collections::BTreeSet;
use std::ops::Range;

use upset_riscv::file::executable::Symbol;
use upset_riscv::instruction::{Instruction, Operation};

use super::observer::Observer;
use super::program::Program;
use super::state::Machine;

/// Observes the sizes of the loads from one variable, which is given by its indices in RAM.
struct Loads {
    variable: Range<usize>,
    sizes: BTreeSet<usize>,
}

impl Observer for Loads {
    fn loaded(&mut self, bytes: Range<usize>) {
        if self.variable.contains(&bytes.start) {
            self.sizes.insert(bytes.len());
        }
    }
}

impl Program {
    /// The size of every load that the clean run makes from a variable, if they all have one size.
    #[doc(hidden)]
    pub fn load_size(&self, variable: &Symbol) -> Option<usize> {
        let start = self.image.in_ram(variable.address, variable.size)?;
        let mut loads =
            Loads { variable: start..start + variable.size as usize, sizes: BTreeSet::new() };
        let mut machine = Machine::new(&self.image);
        for pc in &self.clean.path {
            let next = machine.steps + 1;
            // A system call reads any number of bytes, whatever their type, so it is not observed.
            match self.word_at(*pc).map(|word| Instruction::decode(word).operation) {
                Some(Operation::Ecall) => machine.run(&self.image, next, &mut ()),
                _ => machine.run(&self.image, next, &mut loads),
            };
        }
        loads.sizes.pop_first().filter(|_| loads.sizes.is_empty())
    }
}
