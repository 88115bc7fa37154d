//! Works out how an upset run differs from the clean run after one step, without a machine of its own.

use upset_riscv::instruction::{DISCARD, Instruction};
use upset_riscv::match_operation;

use crate::machine::memory::Image;
use crate::machine::program::Program;
use crate::machine::state::Machine;
use crate::scan::change::Change;
use crate::scan::def_use::cursor::Cursor;

/// All that an instruction does, if it neither traps nor stores.
#[derive(Clone, Copy)]
struct StepResult {
    /// The register that is written, or [`DISCARD`].
    register: u8,
    value: u32,
    next_pc: u32,
}

/// A step of the clean run that only writes a register or branches.
pub struct CleanStep<'a> {
    image: &'a Image,
    /// The clean run just before the step.
    before: &'a Machine,
    instruction: Instruction,
    result: StepResult,
}

impl<'a> CleanStep<'a> {
    /// The cursor's step, if it meets a fault and only writes a register or branches.
    pub fn of(program: &'a Program, cursor: &'a Cursor) -> Option<Self> {
        let (image, before) = (&program.image, &cursor.clean);
        // The step that ends a frame of a flight also passes a tick.
        if cursor.groups.is_empty() || cursor.ahead.frame_start != before.frame_start {
            return None;
        }
        let instruction = *image.code.get(image.code_index(before.pc))?;
        Some(Self {
            image,
            before,
            instruction,
            result: result_of(instruction, image, before, (0, 0))?,
        })
    }

    /// The one register in which a run differs after the step, and the bits that differ there, which may be none.
    /// It is `None` if the run may differ in more than that.
    #[inline]
    pub fn after(&self, change: Change) -> Option<(u8, u32)> {
        let (instruction, flip) = match change {
            Change::Register { register, mask } => (self.instruction, (register, mask)),
            Change::Instruction(other) => (other, (0, 0)),
            Change::Byte { .. } | Change::Pc(_) | Change::Trap => return None,
        };
        let (own, clean) = (result_of(instruction, self.image, self.before, flip)?, self.result);
        let difference = |register: u8| {
            let old = self.before.registers[usize::from(register)];
            let flipped = if register == flip.0 { old ^ flip.1 } else { old };
            let own = if register == own.register { own.value } else { flipped };
            let clean = if register == clean.register { clean.value } else { old };
            (register, if register == DISCARD { 0 } else { own ^ clean })
        };
        // A fault changes either an operand or the instruction, so only two registers can differ.
        let other = if flip.1 == 0 { own.register } else { flip.0 };
        match [clean.register, other].map(difference) {
            _ if own.next_pc != clean.next_pc => None,
            [(_, 0), only] | [only, (_, 0)] => Some(only),
            [first, second] => (first == second).then_some(first),
        }
    }
}

/// The result of an instruction on a machine in which the bits `mask` of a register have flipped, unless it jumps, stores, calls the system or may trap.
#[inline(always)]
fn result_of(
    instruction: Instruction,
    image: &Image,
    machine: &Machine,
    (flipped, mask): (u8, u32),
) -> Option<StepResult> {
    let Instruction { operation, rd, rs1, rs2, immediate } = instruction;
    let (pc, constant) = (machine.pc, immediate as u32);
    let [x, y] = [rs1, rs2].map(|number| {
        machine.registers[usize::from(number)] ^ if number == flipped { mask } else { 0 }
    });
    let value = match_operation!(operation, const OPERATION, type Number, {
        Register => OPERATION.compute(x, y),
        Immediate | Shift => OPERATION.compute(x, constant),
        Load => {
            let (address, length) = (x.wrapping_add(constant), size_of::<Number>() as u32);
            let bytes = match image.in_ram(address, length) {
                Some(start) => &machine.ram[start..],
                None => image.in_rom(address, length)?,
            };
            Number::from_le_bytes(*bytes.first_chunk().filter(|_| address % length == 0)?) as u32
        },
        Branch => {
            let next_pc = pc.wrapping_add(if OPERATION.is_taken(x, y) { constant } else { 4 });
            return (next_pc % 4 == 0).then_some(StepResult { register: DISCARD, value: 0, next_pc });
        },
        Lui => constant,
        Auipc => pc.wrapping_add(constant),
        Store | Jal | Jalr | Fence | Ecall | Illegal | Unfetchable => return None,
    });
    Some(StepResult { register: rd, value, next_pc: pc.wrapping_add(4) })
}

#[cfg(test)]
mod tests {
    use std::sync::Arc;

    use proptest::prelude::*;
    use proptest::strategy::ValueTree;
    use proptest::test_runner::TestRunner;
    use upset_testing::seeded_slow;

    use super::*;
    use crate::FaultModel;
    use crate::scan::tests::generated::executable;
    use crate::scan::window::Window;

    /// Compares whole states, since most runs with a wrong register would end alike whichever of its bits were wrong.
    #[test]
    fn a_run_differs_after_a_step_as_the_interpreters_does() {
        let (mut runner, mut checked) = (TestRunner::new(seeded_slow(1)), [0; 2]);
        for model in [FaultModel::Flip, FaultModel::Burst, FaultModel::Skip].repeat(60) {
            let executable = executable().new_tree(&mut runner).unwrap().current();
            let mut program = Program::load(executable, 16).unwrap();
            program.scope.model = model;
            let program = Arc::new(program);
            let window = Window::of(&program).unwrap();
            let mut cursor = Cursor::new(&program, &window);
            for _ in 0..program.steps() {
                let step = CleanStep::of(&program, &cursor);
                for (row, number) in
                    cursor.groups.iter().flat_map(|it| it.numbers().map(|number| (it.row, number)))
                {
                    let change = Change::of(&program, &cursor.clean, row, number);
                    let Some((register, mask)) = step.as_ref().and_then(|step| step.after(change))
                    else {
                        continue;
                    };
                    let (mut truth, mut found) = (cursor.clean.clone(), cursor.ahead.clone());
                    let first = change.apply(&mut truth);
                    assert_eq!(truth.run_from(first, &program.image, found.steps, &mut ()), None);
                    found.registers[usize::from(register)] ^= mask;
                    assert_eq!(
                        (found.pc, &found.registers[..32], &found.ram, found.detections),
                        (truth.pc, &truth.registers[..32], &truth.ram, truth.detections)
                    );
                    checked[usize::from(first.is_some())] += 1;
                }
                cursor.advance(&program, &window);
            }
        }
        assert!(checked.iter().all(|count| *count > 10_000), "{checked:?}");
    }
}
