//! What a program does, with its names and addresses left out.

use std::collections::BTreeSet;

use upset_base::similarity::{Shape, mix};
use upset_riscv::instruction::{Format, Instruction};

use super::machine::program::Program;

impl Program {
    /// The pairs of neighbours among the instructions that its clean run runs.
    #[doc(hidden)]
    pub fn shape(&self) -> Shape {
        let plain = |address: u32| {
            let mut instruction = Instruction::decode(self.word_at(address)?);
            // A larger number is likely to be part of an address.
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
        // A handler of traps is a defence, though the clean run shows nothing of it.
        let handler = self.image.on_trap.and_then(plain).map(|first| mix(u64::MAX, first));
        Shape::new(
            words.windows(2).map(|pair| mix(pair[0], pair[1])).chain(handler).collect(),
            Vec::new(),
        )
    }
}
