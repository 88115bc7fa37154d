//! The rows of a scan, which number the targets of its faults.
//!
//! Row 0 is the program counter, rows 1 to 31 are the registers `x1` to `x31`, and row 32 is the
//! fetched word. Those are also the rows of the processor's fault map. Each byte of RAM has a row
//! after them. Shards hold these numbers, so they cannot change.

use crate::machine::program::Program;
use crate::machine::upset::{Site, Target};

/// The row of the program counter. It takes the place of `x0`, which no fault can change.
pub const PC_ROW: u32 = 0;
/// The row of the fetched word.
pub const INSTRUCTION_ROW: u32 = 32;
/// The row of the byte at index 0 of RAM.
pub const FIRST_BYTE_ROW: u32 = 33;

/// The target of a row that comes before [`FIRST_BYTE_ROW`].
pub fn processor_target(row: u32) -> Target {
    match row {
        PC_ROW => Target::Pc,
        INSTRUCTION_ROW => Target::Instruction,
        number => Target::Register(number as u8),
    }
}

/// The target of any row of a program's scan.
pub fn target_of(program: &Program, row: u32) -> Target {
    match row.checked_sub(FIRST_BYTE_ROW) {
        Some(index) => Target::Byte(program.image.address_of(index as usize)),
        None => processor_target(row),
    }
}

/// The site that a row belongs to.
pub fn site_of(row: u32) -> Site {
    if row < FIRST_BYTE_ROW { processor_target(row).site() } else { Site::Memory }
}
