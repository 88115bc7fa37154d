//! Proves that a loop will outlast the step limit, without running it out.
//!
//! A flipped loop counter is the commonest hang, and its state never repeats. So one turn of the loop is
//! recorded, and each value in it is written as that turn's value plus a stride for each later turn. If
//! no branch or address can then change in the turns that are left, the run is a hang.

use crate::processor::machine::instruction::{Format, Instruction, Operation};

/// One instruction of the turn, and the values that its two source registers had.
pub struct Executed {
    pub instruction: Instruction,
    pub operands: [u32; 2],
}

/// What each turn adds to a value, if that is constant.
type Stride = Option<i32>;

/// Whether the turn, which took the registers from `before` to `after`, repeats so many times more.
pub fn repeats(turn: &[Executed], before: &[u32], after: &[u32], turns: u32) -> bool {
    let stores = turn.iter().any(|step| step.instruction.operation.form().1 == Format::Store);
    // The strides are guessed from this turn, and each that the turn does not bear out is dropped.
    let mut guess: [Stride; 33] =
        std::array::from_fn(|r| Some(after[r].wrapping_sub(before[r]) as i32));
    loop {
        let mut strides = guess;
        if !turn.iter().all(|step| follow(step, &mut strides, stores, turns)) {
            return false;
        }
        if (1..32).all(|r| guess[r].is_none() || guess[r] == strides[r]) {
            return true;
        }
        (1..32).for_each(|r| guess[r] = guess[r].filter(|_| guess[r] == strides[r]));
    }
}

/// Works out the stride of an instruction's result, and says whether control surely goes on as it did.
fn follow(step: &Executed, strides: &mut [Stride; 33], stores: bool, turns: u32) -> bool {
    use Operation::*;
    let Instruction { operation, rd, rs1, rs2, .. } = step.instruction;
    let [first, second] = [rs1, rs2].map(|number| strides[usize::from(number)]);
    let fixed = |stride: Stride| stride.filter(|stride| *stride == 0);
    strides[usize::from(rd)] = match (operation, operation.form().1) {
        (Fence, _) => return true,
        (_, Format::Bare) => return false,
        (_, Format::Store) => return first == Some(0),
        (_, Format::Branch) => {
            return first
                .zip(second)
                .is_some_and(|(a, b)| holds(operation, step.operands, [a, b], turns));
        }
        (_, Format::Load) if first != Some(0) => return false,
        (Jalr, _) | (_, Format::Upper | Format::Jump) => Some(0),
        (_, Format::Load) => (!stores).then_some(0),
        (Addi, _) => first,
        (Add, _) => first.zip(second).map(|(a, b)| a.wrapping_add(b)),
        (Sub, _) => first.zip(second).map(|(a, b)| a.wrapping_sub(b)),
        (_, Format::Register) => fixed(first).and(fixed(second)),
        (_, Format::Immediate | Format::Shift) => fixed(first),
    };
    true
}

/// Two values that move in straight lines and do not wrap keep their order if they have it at both ends.
fn holds(branch: Operation, operands: [u32; 2], strides: [i32; 2], turns: u32) -> bool {
    let keeps_order = |is_signed: bool| {
        let read = |value: u32| if is_signed { i64::from(value as i32) } else { i64::from(value) };
        let start = operands.map(read);
        let end = [0, 1].map(|side| start[side] + i64::from(strides[side]) * i64::from(turns));
        end.iter().all(|value| read(*value as u32) == *value)
            && start[0].cmp(&start[1]) == end[0].cmp(&end[1])
    };
    match branch {
        Operation::Blt | Operation::Bge => keeps_order(true),
        Operation::Bltu | Operation::Bgeu => keeps_order(false),
        _ => keeps_order(true) || keeps_order(false),
    }
}
