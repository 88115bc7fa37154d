//! A program's shape: its code with names and addresses left out, by which similar entries are
//! found.

use std::collections::BTreeSet;

use upset_base::similarity::{Shape, mix};
use upset_riscv::instruction::{Format, Instruction};

use super::machine::program::Program;

impl Program {
    /// The program's shape. It is made of each pair of neighbours among the instructions that the
    /// clean run runs, in the order of their addresses.
    #[doc(hidden)]
    pub fn shape(&self) -> Shape {
        let plain = |address: u32| {
            let mut instruction = Instruction::decode(self.word_at(address)?);
            // Targets of jumps are left out, and so are immediates of 64 or more, which are likely
            // to be parts of addresses.
            let is_target = matches!(instruction.operation.format(), Format::Branch | Format::Jump);
            if is_target || instruction.immediate.unsigned_abs() >= 64 {
                instruction.immediate = 0;
            }
            Some(u64::from(instruction.encode()))
        };
        let words: Vec<u64> = BTreeSet::from_iter(self.clean.path.iter().copied())
            .into_iter()
            .filter_map(plain)
            .collect();
        // A handler of traps counts too, since it is a defence, though the clean run may never
        // enter it.
        let handler = self.image.on_trap.and_then(plain).map(|first| mix(u64::MAX, first));
        Shape::new(
            words.windows(2).map(|pair| mix(pair[0], pair[1])).chain(handler).collect(),
            Vec::new(),
        )
    }
}
