//! A trap in words, and what would mend it in a program that traps with no upset.

use super::instruction::{Format, Instruction};
use super::interpreter::{GP, Trap};
use super::memory::Image;

impl Trap {
    /// What happened, as the subject of a sentence would go on.
    pub fn describe(self) -> String {
        match self {
            Self::Illegal => "meets an illegal instruction".into(),
            Self::Fetch => "fetches from where there is no instruction".into(),
            Self::MisalignedJump(to) => format!("jumps to the misaligned address {to:#x}"),
            Self::MisalignedAccess(at) => format!("accesses the misaligned address {at:#x}"),
            Self::Unmapped(at) => format!("accesses {at:#x}, where there is no memory"),
            Self::StoreToRom(at) => format!("stores to ROM at {at:#x}"),
            Self::UnknownCall(number) => {
                format!("makes a call that does not exist (a7 = {number})")
            }
        }
    }

    /// The flag or change that is most likely to mend it. `used_gp` says whether `gp` was read while 0.
    pub fn advice(self, pc: u32, image: &Image, used_gp: bool) -> &'static str {
        let word = image.word_at(pc).unwrap_or(0);
        let instruction = Instruction::decode(word);
        let is_access = matches!(instruction.operation.form().1, Format::Load | Format::Store);
        let below_stack = |at: u32| image.ram_regions[0].address.wrapping_sub(at) <= 1 << 20;
        match self {
            Self::Illegal
                if [0x07, 0x27, 0x43, 0x47, 0x4b, 0x4f, 0x53].contains(&(word & 0x7f)) =>
            {
                "That is a floating-point instruction. Build with `-march=rv32im -mabi=ilp32`, and use integers."
            }
            Self::Illegal if word & 3 != 3 && word != 0 => {
                "That is a compressed instruction, or data. Build with `-march=rv32im`, with no `c`."
            }
            Self::Illegal => {
                "Only RV32IM is legal: build with `-march=rv32im`. A compiler also puts `ebreak` where C's behaviour is undefined."
            }
            Self::Fetch if pc == 0 => {
                "The entry point returned. Include `lab.h`, whose `_start` calls `main` and then leaves."
            }
            Self::UnknownCall(_) => {
                "The only calls are those of `lab.h`. Build with `-nostdlib`, and use its `output`, `detected` and `leave`."
            }
            Self::Unmapped(_) if used_gp || is_access && instruction.rs1 == GP => {
                "It relies on `gp`, which starts at 0. Build with `-mno-relax`."
            }
            Self::Unmapped(at) if below_stack(at) => {
                "The stack has overflowed. Raise `stack_bytes`, or use less."
            }
            Self::StoreToRom(_) => {
                "Take `const` off what it writes, or copy the string to an array."
            }
            Self::MisalignedAccess(_) => {
                "Align the data, and do not cast a pointer to a wider type."
            }
            _ => "Check the pointers and subscripts there.",
        }
    }
}
