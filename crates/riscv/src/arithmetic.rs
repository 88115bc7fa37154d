//! What the instructions compute, for the interpreter and for a scan's lanes alike.

use super::instruction::Operation::{self, *};

/// The result of an operation on two registers, or on one and its immediate.
#[inline(always)]
pub fn compute(operation: Operation, x: u32, y: u32) -> u32 {
    let (left, right) = (x as i32, y as i32);
    match operation {
        Add | Addi => x.wrapping_add(y),
        Sub => x.wrapping_sub(y),
        Sll | Slli => x.wrapping_shl(y),
        Slt | Slti => (left < right).into(),
        Sltu | Sltiu => (x < y).into(),
        Xor | Xori => x ^ y,
        Srl | Srli => x.wrapping_shr(y),
        Sra | Srai => left.wrapping_shr(y) as u32,
        Or | Ori => x | y,
        And | Andi => x & y,
        Mul => x.wrapping_mul(y),
        Mulh => ((i64::from(left) * i64::from(right)) >> 32) as u32,
        Mulhsu => ((i64::from(left) * i64::from(y)) >> 32) as u32,
        Mulhu => ((u64::from(x) * u64::from(y)) >> 32) as u32,
        Div if y == 0 => u32::MAX,
        Div => left.wrapping_div(right) as u32,
        Divu => x.checked_div(y).unwrap_or(u32::MAX),
        Rem if y == 0 => x,
        Rem => left.wrapping_rem(right) as u32,
        Remu => x.checked_rem(y).unwrap_or(x),
        _ => unreachable!("it computes nothing"),
    }
}

#[inline(always)]
pub fn is_taken(branch: Operation, x: u32, y: u32) -> bool {
    match branch {
        Beq => x == y,
        Bne => x != y,
        Blt => (x as i32) < y as i32,
        Bge => x as i32 >= y as i32,
        Bltu => x < y,
        Bgeu => x >= y,
        _ => unreachable!("it is no branch"),
    }
}
