//! The instructions of RV32IM: how each is encoded, and what it reads, writes and computes.
//!
//! An [`Operation`] is what a mnemonic names, and an [`Instruction`] is an operation with its operands.
//! `table.rs` has a row for each operation, and `class.rs` says what the operations of a [`Class`] share.

mod class;
mod operation;
mod table;
#[cfg(test)]
mod tests;

pub use class::{Class, Format};
pub use operation::{Access, Operation};

/// The number of `ra`, the register that holds a return address.
pub const RA: u8 = 1;
/// The number of `sp`, the stack pointer.
pub const SP: u8 = 2;
/// The number of `gp`, the global pointer.
pub const GP: u8 = 3;
/// A spare register that nothing reads. A write to `x0` is decoded as a write to this one, so the
/// interpreter can write any `rd` without a test.
pub const DISCARD: u8 = 32;
/// The word of `nop`.
pub const NOP: u32 = 0x13;

/// A decoded word. Fields that its operation's format lacks mean nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(align(8))]
pub struct Instruction {
    /// What the instruction does.
    pub operation: Operation,
    /// The register that is written. Decoding gives [`DISCARD`] for `x0`.
    pub rd: u8,
    /// The first register that is read.
    pub rs1: u8,
    /// The second register that is read.
    pub rs2: u8,
    /// The constant in the word, sign-extended and shifted into place.
    pub immediate: i32,
}

impl Instruction {
    /// What is run at an address from which nothing can be fetched. It traps.
    pub const UNFETCHABLE: Self =
        Self { operation: Operation::Unfetchable, rd: DISCARD, rs1: 0, rs2: 0, immediate: 0 };

    /// The instruction in a word. Its operation is [`Operation::Illegal`] if the word encodes none.
    pub fn decode(word: u32) -> Self {
        let operation = Operation::of_word(word);
        let field = |low: u32, width: u32| (word >> low & ((1 << width) - 1)) as i32;
        let sign = word as i32 >> 31;
        let immediate = match operation.format() {
            Format::Immediate | Format::Load => word as i32 >> 20,
            Format::Shift => field(20, 5),
            Format::Store => sign << 12 | field(25, 7) << 5 | field(7, 5),
            Format::Branch => sign << 12 | field(7, 1) << 11 | field(25, 6) << 5 | field(8, 4) << 1,
            Format::Jump => {
                sign << 20 | field(12, 8) << 12 | field(20, 1) << 11 | field(21, 10) << 1
            }
            Format::Upper => field(12, 20) << 12,
            Format::Register | Format::Bare => 0,
        };
        let rd = if field(7, 5) == 0 { DISCARD } else { field(7, 5) as u8 };
        Self { operation, rd, rs1: field(15, 5) as u8, rs2: field(20, 5) as u8, immediate }
    }

    /// The instruction's word. The immediate must fit the operation's format.
    pub fn encode(self) -> u32 {
        let field = |low: u32, width: u32, to: u32| {
            (self.immediate as u32 >> low & ((1 << width) - 1)) << to
        };
        let rd = u32::from(self.rd % DISCARD) << 7;
        let rs1 = u32::from(self.rs1) << 15;
        let rs2 = u32::from(self.rs2) << 20;
        let operands = match self.operation.format() {
            Format::Register => rd | rs1 | rs2,
            Format::Immediate | Format::Load | Format::Shift => rd | rs1 | field(0, 12, 20),
            Format::Store => rs1 | rs2 | field(5, 7, 25) | field(0, 5, 7),
            Format::Branch => {
                rs1 | rs2 | field(12, 1, 31) | field(5, 6, 25) | field(1, 4, 8) | field(11, 1, 7)
            }
            Format::Jump => {
                rd | field(20, 1, 31) | field(1, 10, 21) | field(11, 1, 20) | field(12, 8, 12)
            }
            Format::Upper => rd | field(12, 20, 12),
            Format::Bare => 0,
        };
        self.operation.bits() | operands
    }

    /// The registers that the instruction reads, in order. Those that a system call reads are left out.
    pub fn sources(self) -> impl Iterator<Item = u8> {
        let first = self.operation.reads_rs1().then_some(self.rs1);
        first.into_iter().chain(self.operation.reads_rs2().then_some(self.rs2))
    }

    /// The register that the instruction changes, which is never `x0`. A system call's result is left out.
    #[inline]
    pub fn destination(self) -> Option<u8> {
        (self.operation.writes_rd() && !matches!(self.rd, 0 | DISCARD)).then_some(self.rd)
    }

    /// Whether the instruction calls a function: it jumps, and leaves the return address in `ra`.
    #[inline]
    pub fn is_call(self) -> bool {
        matches!(self.operation, Operation::Jal | Operation::Jalr) && self.rd == RA
    }

    /// Whether the instruction is `ret`, which jumps to the address in `ra`.
    #[inline]
    pub fn is_return(self) -> bool {
        self.operation == Operation::Jalr
            && (self.rs1, self.immediate, self.destination()) == (RA, 0, None)
    }
}
