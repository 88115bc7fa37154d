//! What a transient fault does to the machine, in the form in which a run is started.

use upset_riscv::instruction::{Instruction, NOP, Operation};

use super::rows::{FIRST_BYTE_ROW, INSTRUCTION_ROW, PC_ROW};
use crate::machine::fault::Effect;
use crate::machine::program::Program;
use crate::machine::state::Machine;

/// How an upset run differs from the clean run just before a step.
#[derive(Clone, Copy)]
pub enum Change {
    /// Some bits of a register have flipped.
    Register { register: u8, mask: u32 },
    /// Some bits of the byte at an index of RAM have flipped.
    Byte { index: usize, mask: u8 },
    /// The program counter has this other value, from which a word can be fetched.
    Pc(u32),
    /// The step runs this other instruction, which is a legal one.
    Instruction(Instruction),
    /// The step traps, and does nothing else.
    Trap,
}

impl Change {
    /// The change that a fault makes, given by its row and its number there. `clean` is the clean
    /// run just before the step that meets the fault.
    #[inline]
    pub fn of(program: &Program, clean: &Machine, row: u32, number: u8) -> Self {
        let width = if row < FIRST_BYTE_ROW { 32 } else { 8 };
        let mask = match program.scope.model.effect_and_mask(number, width) {
            (Effect::Flip, mask) => mask,
            (Effect::Skip, _) => return Self::Instruction(Instruction::decode(NOP)),
            (Effect::Stuck(_), _) => unreachable!("a stuck bit is permanent"),
        };
        match row {
            PC_ROW => {
                program.word_at(clean.pc ^ mask).map_or(Self::Trap, |_| Self::Pc(clean.pc ^ mask))
            }
            INSTRUCTION_ROW => program
                .word_at(clean.pc)
                .map(|word| Instruction::decode(word ^ mask))
                .filter(|other| other.operation != Operation::Illegal)
                .map_or(Self::Trap, Self::Instruction),
            FIRST_BYTE_ROW.. => {
                Self::Byte { index: (row - FIRST_BYTE_ROW) as usize, mask: mask as u8 }
            }
            _ => Self::Register { register: row as u8, mask },
        }
    }

    /// Makes the change in a copy of the clean machine. It gives the instruction that the next step
    /// must run in place of its own, if there is one.
    #[inline]
    pub fn apply(self, machine: &mut Machine) -> Option<Instruction> {
        match self {
            Self::Register { register, mask } => machine.registers[usize::from(register)] ^= mask,
            Self::Byte { index, mask } => machine.ram[index] ^= mask,
            Self::Pc(pc) => machine.pc = pc,
            Self::Instruction(other) => return Some(other),
            Self::Trap => return Some(Instruction::UNFETCHABLE),
        }
        None
    }
}
