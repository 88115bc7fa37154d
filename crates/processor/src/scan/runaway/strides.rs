//! Works out whether a recorded turn of a loop must repeat.
//!
//! Each value in it is written as that turn's value plus a stride for each later turn, or else given bounds.
//! The turn repeats for as long as no branch can then lead out, and no access trap.

use upset_riscv::instruction::{Access, Class, Instruction, Operation};

use crate::machine::memory::Image;

/// One instruction of the turn, and the values that its two source registers had.
pub struct Executed {
    pub pc: u32,
    pub instruction: Instruction,
    pub operands: [u32; 2],
}

/// What is known of a value over all turns.
#[derive(Clone, Copy, PartialEq)]
enum Value {
    /// Each turn adds this to it.
    Strides(i32),
    /// It is the base plus some of the mask's bits, as the address of an entry in a table is.
    Within { base: u32, mask: u32 },
}
use Value::{Strides, Within};

const FIXED: Value = Strides(0);
const UNKNOWN: Value = Within { base: 0, mask: u32::MAX };

/// Whether the turn, which took the registers from `before` to `after`, repeats for so many steps more.
pub fn repeats(
    image: &Image,
    iteration: &[Executed],
    before: &[u32],
    after: &[u32],
    steps: u32,
) -> bool {
    let stores = iteration.iter().any(|step| step.instruction.operation.class() == Class::Store);
    // The strides are guessed from this turn, and each that the turn does not bear out is dropped.
    let mut guess: [Value; 33] =
        std::array::from_fn(|r| Strides(after[r].wrapping_sub(before[r]) as i32));
    let mut shortest = iteration.len() as u32;
    loop {
        let mut walk = Walk {
            image,
            values: guess,
            stores,
            iterations: steps.div_ceil(shortest),
            start: iteration[0].pc,
            optional: 0..0,
        };
        let mut length = 0;
        for step in iteration {
            if !walk.optional.contains(&step.pc) {
                walk.optional = 0..0;
                length += 1;
                if walk.follow(step).is_none() {
                    return false;
                }
            }
        }
        let mut holds = length >= shortest;
        shortest = shortest.min(length);
        for (guessed, found) in guess[1..32].iter_mut().zip(&walk.values[1..]) {
            if *guessed != UNKNOWN && guessed != found {
                (*guessed, holds) = (UNKNOWN, false);
            }
        }
        if holds {
            return true;
        }
    }
}

struct Walk<'a> {
    image: &'a Image,
    values: [Value; 33],
    stores: bool,
    iterations: u32,
    start: u32,
    /// The instructions that the last branch may or may not skip.
    optional: std::ops::Range<u32>,
}

impl Walk<'_> {
    /// Works out an instruction's result, if control surely goes on as it did.
    fn follow(&mut self, step: &Executed) -> Option<()> {
        use Operation::*;
        let Instruction { operation, rd, rs1, rs2, immediate } = step.instruction;
        let [first, second] = [rs1, rs2].map(|number| self.values[usize::from(number)]);
        let (class, constant) = (operation.class(), immediate as u32);
        self.values[usize::from(rd)] = match (operation, class, first, second) {
            (Fence, ..) => return Some(()),
            (_, Class::Ecall | Class::Illegal | Class::Unfetchable, ..) => return None,
            (_, Class::Store, ..) => return self.check_access(step, first),
            (_, Class::Branch, Strides(a), Strides(b))
                if goes_the_same_way(operation, step.operands, [a, b], self.iterations) =>
            {
                return Some(());
            }
            (Beq | Bne, _, Within { base, mask }, FIXED)
                if step.operands[1].wrapping_sub(base) > mask =>
            {
                return Some(());
            }
            (_, Class::Branch, ..) => return self.allow_either_way(step.pc, constant),
            (Jalr, _, FIXED, _) | (_, Class::Lui | Class::Auipc | Class::Jal, ..) => FIXED,
            (Jalr, ..) => return None,
            (_, Class::Load, FIXED, _) if !self.stores => FIXED,
            (_, Class::Load, ..) => {
                self.check_access(step, first)?;
                if operation == Lbu { Within { base: 0, mask: 0xff } } else { UNKNOWN }
            }
            (_, Class::Register, FIXED, FIXED) | (_, Class::Immediate | Class::Shift, FIXED, _) => {
                FIXED
            }
            (Addi, _, Strides(_), _) => first,
            (Add, _, Strides(a), Strides(b)) => Strides(a.wrapping_add(b)),
            (Sub, _, Strides(a), Strides(b)) => Strides(a.wrapping_sub(b)),
            (Rem, _, Strides(stride), FIXED)
                if step.operands[1] != 0
                    && goes_the_same_way(
                        Blt,
                        [step.operands[0], 0],
                        [stride, 0],
                        self.iterations,
                    ) =>
            {
                let mask = u32::MAX >> (step.operands[1] as i32).unsigned_abs().leading_zeros();
                Within {
                    base: if (step.operands[0] as i32) < 0 { mask.wrapping_neg() } else { 0 },
                    mask,
                }
            }
            (Andi, ..) => Within { base: 0, mask: constant },
            (Srli, ..) => Within { base: 0, mask: u32::MAX >> constant },
            (Slli, _, Within { base, mask }, _) => {
                Within { base: base << constant, mask: mask << constant }
            }
            (Addi, _, Within { base, mask }, _) => {
                Within { base: base.wrapping_add(constant), mask }
            }
            (Add, _, Within { base, mask }, FIXED) => {
                Within { base: base.wrapping_add(step.operands[1]), mask }
            }
            (Add, _, FIXED, Within { base, mask }) => {
                Within { base: base.wrapping_add(step.operands[0]), mask }
            }
            _ => UNKNOWN,
        };
        Some(())
    }

    /// One at a fixed address has been seen to work.
    fn check_access(&self, step: &Executed, address: Value) -> Option<()> {
        let Within { base, mask } = address else { return (address == FIXED).then_some(()) };
        let Access { bytes, is_store, .. } = step.instruction.operation.access()?;
        let (lowest, length) =
            (base.wrapping_add(step.instruction.immediate as u32), mask.checked_add(bytes)?);
        let is_mapped = self.image.in_ram(lowest, length).is_some()
            || !is_store && self.image.in_rom(lowest, length).is_some();
        (is_mapped && (lowest | mask) % bytes == 0).then_some(())
    }

    /// A branch that only skips a little arithmetic may go either way, and what that sets is then unknown.
    fn allow_either_way(&mut self, pc: u32, offset: u32) -> Option<()> {
        self.optional = pc.checked_add(4)?..pc.checked_add(offset)?;
        if !(4..=64).contains(&offset)
            || !offset.is_multiple_of(4)
            || self.optional.contains(&self.start)
        {
            return None;
        }
        for pc in self.optional.clone().step_by(4) {
            let Instruction { operation, rd, .. } =
                self.image.code.get(self.image.code_index(pc))?;
            if !matches!(
                operation.class(),
                Class::Register | Class::Immediate | Class::Shift | Class::Lui | Class::Auipc
            ) {
                return None;
            }
            self.values[usize::from(*rd)] = UNKNOWN;
        }
        Some(())
    }
}

/// Two values that move in straight lines and do not wrap keep their order if they have it at both ends.
fn goes_the_same_way(
    branch: Operation,
    operands: [u32; 2],
    strides: [i32; 2],
    iterations: u32,
) -> bool {
    let keeps_order = |is_signed: bool| {
        let read = |value: u32| if is_signed { i64::from(value as i32) } else { i64::from(value) };
        let start = operands.map(read);
        let end = [0, 1].map(|side| start[side] + i64::from(strides[side]) * i64::from(iterations));
        end.iter().all(|value| read(*value as u32) == *value)
            && start[0].cmp(&start[1]) == end[0].cmp(&end[1])
    };
    match branch {
        Operation::Blt | Operation::Bge => keeps_order(true),
        Operation::Bltu | Operation::Bgeu => keeps_order(false),
        _ => keeps_order(true) || keeps_order(false),
    }
}
