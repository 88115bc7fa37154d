//! x

use crate::machine::upset::Target;

/// The rows of the map of the processor: the program counter in place of `x0`, the other registers, and
/// the fetched word. Each byte of RAM has a row after those.
pub const PC_ROW: u32 = 0;
pub const INSTRUCTION_ROW: u32 = 32;
pub const FIRST_BYTE_ROW: u32 = 33;

/// What a row before the bytes stands for.
pub fn processor_target(row: u32) -> Target {
    match row {
        PC_ROW => Target::Pc,
        INSTRUCTION_ROW => Target::Instruction,
        number => Target::Register(number as u8),
    }
}
