//! Writes instructions as assembly text.

use super::instruction::{DISCARD, Format, Instruction, Operation};
use crate::file::executable::Executable;

/// The ABI's name for each of `x0` to `x31`.
pub const REGISTER_NAMES: [&str; 32] = [
    "zero", "ra", "sp", "gp", "tp", "t0", "t1", "t2", "s0", "s1", "a0", "a1", "a2", "a3", "a4",
    "a5", "a6", "a7", "s2", "s3", "s4", "s5", "s6", "s7", "s8", "s9", "s10", "s11", "t3", "t4",
    "t5", "t6",
];

/// The assembly for the word at an address. It uses the commonest pseudo-instructions, and names
/// the target of a jump or branch by the executable's symbols.
pub fn disassemble(word: u32, address: u32, executable: &Executable) -> String {
    let Instruction { operation, rd, rs1, rs2, immediate } = Instruction::decode(word);
    let name = operation.mnemonic();
    let [d, s, t] = [rd % DISCARD, rs1, rs2].map(|number| REGISTER_NAMES[usize::from(number)]);
    let target = || executable.name_of(address.wrapping_add_signed(immediate));
    match (operation, operation.format()) {
        (Operation::Addi, _) if (rd, rs1, immediate) == (DISCARD, 0, 0) => "nop".into(),
        (Operation::Addi, _) if rs1 == 0 => format!("li {d}, {immediate}"),
        (Operation::Addi, _) if immediate == 0 => format!("mv {d}, {s}"),
        (Operation::Jal, _) if rd == DISCARD => format!("j {}", target()),
        (Operation::Jalr, _) if (rd, rs1, immediate) == (DISCARD, 1, 0) => "ret".into(),
        (Operation::Beq | Operation::Bne, _) if rs2 == 0 => format!("{name}z {s}, {}", target()),
        (_, Format::Register) => format!("{name} {d}, {s}, {t}"),
        (_, Format::Immediate | Format::Shift) => format!("{name} {d}, {s}, {immediate}"),
        (_, Format::Load) => format!("{name} {d}, {immediate}({s})"),
        (_, Format::Store) => format!("{name} {t}, {immediate}({s})"),
        (_, Format::Branch) => format!("{name} {s}, {t}, {}", target()),
        (_, Format::Upper) => format!("{name} {d}, {:#x}", immediate as u32 >> 12),
        (_, Format::Jump) => format!("{name} {d}, {}", target()),
        (_, Format::Bare) => name.into(),
    }
}
