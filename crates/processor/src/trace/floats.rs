//! The floating-point numbers of a run, whose bits mean little until they are put together.

use std::ops::Range;

use upset_riscv::file::types::Encoding;

use super::replay::Replay;
use crate::machine::upset::Target;

/// A `float` or a `double` that a variable holds.
#[derive(Clone, Debug, PartialEq)]
pub struct ShownFloat {
    /// The variable's name, with any subscripts and fields.
    pub name: String,
    /// The register that holds the number, or its bytes from the lowest.
    pub targets: Vec<Target>,
    bits: u64,
    size: usize,
}

impl ShownFloat {
    /// The number's value as text, once the bits `xor` have flipped.
    pub fn text(&self, xor: u64) -> String {
        Encoding::Float.write(&(self.bits ^ xor).to_le_bytes()[..self.size])
    }

    /// The name and the bits of the number's sign, exponent and fraction.
    pub fn fields(&self) -> Vec<(&'static str, Range<u32>)> {
        Encoding::Float.fields(self.size)
    }
}

impl Replay {
    /// The floating-point number that a register holds, or that a byte is part of.
    #[doc(hidden)]
    pub fn float_at(&self, target: Target) -> Option<ShownFloat> {
        let (name, encoding, size, targets) = match target {
            Target::Register(number) => {
                let variable = self.variable_in(number)?;
                let (encoding, size) = variable.kind.in_register()?;
                (variable.name.clone(), encoding, size, vec![target])
            }
            Target::Byte(address) => {
                let place = self.frames.place_of(&self.run.program, address)?;
                let (element, first) = place.element.as_ref()?;
                let bytes = (0..element.size).map(|at| Target::Byte(first.wrapping_add(at)));
                (place.full_name(), element.encoding, element.size as usize, bytes.collect())
            }
            Target::Pc | Target::Instruction => return None,
        };
        let bits =
            targets.iter().rev().fold(0, |bits, part| bits << 8 | u64::from(self.value(*part)));
        (!encoding.fields(size).is_empty()).then_some(ShownFloat { name, targets, bits, size })
    }
}
