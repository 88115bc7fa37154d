//! Works out whether a recorded iteration of a loop must repeat.
//!
//! A value's *stride* is what each iteration adds to it. Each value in the iteration is described
//! by its stride, or else by bounds. The iteration repeats for as long as those show that no branch
//! can lead out of the loop, and no access can trap.

use upset_riscv::instruction::{Access, Class, Instruction, Operation};

use crate::machine::memory::Image;

/// One instruction of the iteration, and the values that its two source registers had.
pub struct Executed {
    pub pc: u32,
    pub instruction: Instruction,
    pub operands: [u32; 2],
}

/// What is known of a value over all iterations.
#[derive(Clone, Copy, PartialEq)]
enum Value {
    /// Each iteration adds this stride to the value.
    Strides(i32),
    /// The value is `base` plus some of the bits of `mask`, as the address of an entry in a table
    /// is.
    Within { base: u32, mask: u32 },
}
use Value::{Strides, Within};

/// A value that is the same in every iteration.
const FIXED: Value = Strides(0);
/// A value that may be anything.
const UNKNOWN: Value = Within { base: 0, mask: u32::MAX };

/// Whether an iteration, which took the registers from `before` to `after`, is sure to repeat for
/// `steps` more steps.
pub fn repeats(
    image: &Image,
    iteration: &[Executed],
    before: &[u32],
    after: &[u32],
    steps: u32,
) -> bool {
    let stores = iteration.iter().any(|step| step.instruction.operation.class() == Class::Store);
    // Each register's stride is guessed from the recorded iteration. A guess that the walk does not
    // confirm becomes unknown, and the walk is made again.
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

/// One pass over the iteration, with what is known of each register in place of its value.
struct Walk<'a> {
    image: &'a Image,
    values: [Value; 33],
    /// Whether the iteration stores anything. If it does not, a load from a fixed address gives a
    /// fixed value.
    stores: bool,
    /// How many more iterations the proof must cover.
    iterations: u32,
    /// The address of the iteration's first instruction.
    start: u32,
    /// The addresses of the instructions that the last branch may or may not skip.
    optional: std::ops::Range<u32>,
}

impl Walk<'_> {
    /// Works out what is known of an instruction's result. It gives `None` if a later iteration
    /// might trap here, or leave the loop.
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

    /// Gives `Some` if a load or store cannot trap in any iteration. A fixed address is safe, since
    /// the recorded iteration has used it.
    fn check_access(&self, step: &Executed, address: Value) -> Option<()> {
        let Within { base, mask } = address else { return (address == FIXED).then_some(()) };
        let Access { bytes, is_store, .. } = step.instruction.operation.access()?;
        let (lowest, length) =
            (base.wrapping_add(step.instruction.immediate as u32), mask.checked_add(bytes)?);
        let is_mapped = self.image.in_ram(lowest, length).is_some()
            || !is_store && self.image.in_rom(lowest, length).is_some();
        (is_mapped && (lowest | mask) % bytes == 0).then_some(())
    }

    /// Gives `Some` if a branch only skips a little arithmetic, so that it may go either way. The
    /// registers which that arithmetic writes become unknown.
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

/// Whether a branch goes the same way in each of so many iterations, given its operands and their
/// strides. Two values that move in straight lines and do not wrap keep their order throughout, if
/// they have it at both ends.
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
