//! Runs the instructions of one group of lanes.
//!
//! Nothing here ends a run. A lane leaves just before any trap, any store outside the RAM in use, and any system
//! call but a detection or a right output, so that the interpreter takes that step.

use fearless_simd::prelude::*;
use fearless_simd_macros::simd;
use upset_riscv::calls::{A0, A1, A2, A7, DETECTION_STREAM, RESULT_STREAM, WRITE};
use upset_riscv::instruction::{Class, DISCARD, Instruction, Operation};
use upset_riscv::match_operation;

use super::groups::Group;
use super::lockstep::Lockstep;
use super::row::Operand;
use super::set::Lanes;
use crate::machine::memory::Image;

impl Lockstep {
    /// Runs a group to the end of its basic block. It gives `false` if the whole group must leave.
    #[inline(always)]
    pub(super) fn run_block<S: Simd>(&mut self, simd: S, image: &Image, group: &mut Group) -> bool {
        let first = group.index;
        let length = self.order.positions.get(first).map_or(0, |it| it.block_length as usize);
        let (block, mut done) = (&image.code[first..first + length], 0);
        while done < length && self.run_straight(simd, image, (first + done, &block[done]), group) {
            done += 1;
        }
        (group.index, group.steps) = (first + done, group.steps.wrapping_add(done as u32));
        let Some(&instruction) = block.get(done) else {
            if length > 0 {
                group.rank = self.order.rank(Some(group.index - 1), group.index);
            }
            return length > 0;
        };
        match instruction.operation.class() {
            Class::Branch => self.branch(simd, image, instruction, group),
            Class::Jal | Class::Jalr => self.jump(simd, image, instruction, group),
            Class::Load | Class::Store | Class::Ecall => self.refuse(simd, group),
            _ => false,
        }
    }

    /// Runs the instruction at a code index, if all of a group's lanes then go straight on to the next. Otherwise it gives
    /// `false`. The caller moves the group on.
    #[inline(always)]
    fn run_straight<S: Simd>(
        &mut self,
        simd: S,
        image: &Image,
        (index, instruction): (usize, &Instruction),
        group: &mut Group,
    ) -> bool {
        let (uniforms, constant) = (&mut group.uniforms, instruction.immediate as u32);
        macro_rules! compute {
            ($operation:expr, $second:expr) => {
                match (uniforms.get(instruction.rs1), $second) {
                    (Some(x), Some(y)) => uniforms.set(instruction.rd, $operation.compute(x, y)),
                    (_, second) => {
                        let registers = &mut self.groups.registers;
                        registers.compute(simd, instruction, second, uniforms, &group.lanes);
                    }
                }
            };
        }
        match_operation!(instruction.operation, const OPERATION, type Number, {
            Register => compute!(OPERATION, uniforms.get(instruction.rs2)),
            Immediate | Shift => compute!(OPERATION, Some(constant)),
            Lui => uniforms.set(instruction.rd, constant),
            Auipc => uniforms.set(instruction.rd, image.code_address(index).wrapping_add(constant)),
            Load | Store => return self.access(simd, instruction, group),
            Fence => {},
            Ecall => return self.system_call(simd, image, index, group),
            Branch | Jal | Jalr | Illegal | Unfetchable => return false,
        });
        true
    }

    /// Takes the `unable` lanes out of a group, to leave just before its next instruction. It gives whether any others stay.
    #[cold]
    #[simd]
    fn refuse<S: Simd>(&mut self, simd: S, group: &mut Group) -> bool {
        let rest = group.lanes.without(simd, &self.unable);
        if !rest.is_empty() {
            (group.lanes, group.rank) = (rest, self.order.rank(None, group.index));
            self.refused = Some(self.groups.part_of(group, self.unable));
        }
        !rest.is_empty()
    }

    /// Makes a group's system call, at a code index, if all its lanes report a detection or output what the clean run
    /// does. Hardened code makes both calls often. Otherwise no lane makes the call: this sets `unable`, adds
    /// to `wrong` those whose output would differ, and gives `false`.
    #[inline(never)]
    #[simd]
    fn system_call<S: Simd>(
        &mut self,
        simd: S,
        image: &Image,
        index: usize,
        group: &mut Group,
    ) -> bool {
        let (Group { lanes, uniforms, .. }, registers) = (group, &self.groups.registers);
        let mut able = *lanes;
        let mut common = |operand: Operand| match operand {
            Operand::Uniform(value) => value,
            Operand::Varying(row) => {
                let value = row.lane(able.lowest());
                able = row.taken(simd, Operation::Beq, Operand::Uniform(value), &able);
                value
            }
        };
        let [number, stream, length] =
            [A7, A0, A2].map(|number| common(registers.get(number, uniforms)));
        let is_write = !image.calls.venus && number == WRITE;
        // A run that goes on into the handler of traps is quicker alone, since its restart may be known.
        let is_detection = is_write
            && stream == DETECTION_STREAM
            && image.on_trap != Some(image.code_address(index + 1));
        if is_write && stream == RESULT_STREAM {
            let (address, sent) =
                (common(registers.get(A1, uniforms)), common(Operand::Varying(&self.sent)));
            let expected =
                image.output.as_ref().and_then(|all| all[sent as usize..].get(..length as usize));
            let right = expected.and_then(|bytes| self.memory.holding(simd, address, bytes, able));
            if let Some(right) = &right {
                self.wrong.extend(simd, &able.without(simd, right));
            }
            able = right.unwrap_or_default();
        } else if !is_detection {
            able = Lanes::default();
        }
        self.unable = lanes.without(simd, &able);
        if self.unable.is_empty() {
            match is_detection {
                true => self.detected.extend(simd, lanes),
                false => self.sent.increase(simd, length, lanes),
            }
            uniforms.set(A0, length);
        }
        self.unable.is_empty()
    }

    /// Runs a load or a store, unless some lanes cannot make it. Then it only sets `unable`, and gives `false`.
    #[inline(never)]
    #[simd]
    fn access<S: Simd>(&mut self, simd: S, instruction: &Instruction, group: &mut Group) -> bool {
        let Instruction { operation, rd, rs1, rs2, immediate } = *instruction;
        let access = operation.access().expect("the operation is a load or a store");
        let are_all = self.groups.none_waits();
        let (Group { lanes, uniforms, .. }, registers) = (group, &mut self.groups.registers);
        let position = match registers.unify(simd, rs1, uniforms, lanes) {
            Some(base) => {
                match self.memory.position_of(base.wrapping_add(immediate as u32), access) {
                    None => {
                        self.unable = *lanes;
                        return false;
                    }
                    position => position,
                }
            }
            None => {
                match self.memory.locate(simd, registers.row(rs1), immediate as u32, access, lanes)
                {
                    refused if refused.is_empty() => None,
                    refused => {
                        self.unable = refused;
                        return false;
                    }
                }
            }
        };
        match (access.is_store, position) {
            (true, Some(at)) => {
                self.memory.store(simd, at, access, registers.get(rs2, uniforms), lanes, are_all);
            }
            (true, None) => self.memory.scatter(simd, access, registers.get(rs2, uniforms), lanes),
            (false, _) if rd == DISCARD => {}
            (false, Some(at)) => {
                match self.memory.load(simd, at, access, lanes, registers.row_mut(rd)) {
                    Some(value) => uniforms.set(rd, value),
                    None => uniforms.varying |= 1 << rd,
                }
            }
            (false, None) => {
                self.memory.gather(simd, access, lanes, registers.row_mut(rd));
                uniforms.varying |= 1 << rd;
            }
        }
        true
    }

    /// Ends a group's step at another instruction of the same function.
    #[inline(always)]
    fn go_to(&self, group: &mut Group, target: usize) {
        group.rank = self.order.rank(Some(group.index), target);
        (group.index, group.steps) = (target, group.steps.wrapping_add(1));
    }

    /// Runs a branch. If only some lanes take it, those that get the higher rank become a waiting group.
    #[inline(always)]
    fn branch<S: Simd>(
        &mut self,
        simd: S,
        image: &Image,
        instruction: Instruction,
        group: &mut Group,
    ) -> bool {
        let Instruction { operation, rs1, rs2, immediate, .. } = instruction;
        let targets = [
            group.index + 1,
            image.code_index(image.code_address(group.index).wrapping_add(immediate as u32)),
        ];
        let side = match (group.uniforms.get(rs1), group.uniforms.get(rs2)) {
            (Some(x), Some(y)) => usize::from(operation.is_taken(x, y)),
            _ => {
                let taken =
                    self.groups.registers.taken(simd, instruction, &group.uniforms, &group.lanes);
                let sides = [group.lanes.without(simd, &taken), taken];
                if sides[0].is_empty() || taken.is_empty() {
                    usize::from(sides[0].is_empty())
                } else if targets[1] >= image.code.len() {
                    self.unable = taken;
                    return self.refuse(simd, group);
                } else {
                    let rank = |side: usize| self.order.rank(Some(group.index), targets[side]);
                    let later = usize::from(rank(1) > rank(0));
                    let mut other = self.groups.part_of(group, sides[later]);
                    self.go_to(&mut other, targets[later]);
                    self.groups.wait(simd, other);
                    group.lanes = sides[1 - later];
                    1 - later
                }
            }
        };
        if side == 1 && targets[1] >= image.code.len() {
            return false;
        }
        self.go_to(group, targets[side]);
        true
    }

    /// Runs `jal` or `jalr`. Lanes whose target is not that of the group's lowest lane wait, still
    /// before the jump.
    #[inline(always)]
    fn jump<S: Simd>(
        &mut self,
        simd: S,
        image: &Image,
        instruction: Instruction,
        group: &mut Group,
    ) -> bool {
        let Instruction { operation, rd, rs1, immediate, .. } = instruction;
        let (pc, registers) = (image.code_address(group.index), &self.groups.registers);
        let is_indirect = operation == Operation::Jalr;
        let base = match registers.get(rs1, &group.uniforms) {
            _ if !is_indirect => pc,
            Operand::Uniform(base) => base,
            Operand::Varying(row) => {
                let base = row.lane(group.lanes.lowest());
                let agreeing =
                    row.taken(simd, Operation::Beq, Operand::Uniform(base), &group.lanes);
                let others = group.lanes.without(simd, &agreeing);
                if !others.is_empty() {
                    let mut waiting = self.groups.part_of(group, others);
                    waiting.rank = self.order.rank(None, group.index);
                    self.groups.wait(simd, waiting);
                    group.lanes = agreeing;
                }
                base
            }
        };
        let target =
            image.code_index(base.wrapping_add(immediate as u32) & !u32::from(is_indirect));
        if target >= image.code.len() {
            return false;
        }
        group.uniforms.set(rd, pc.wrapping_add(4));
        let change = self.order.depth_change(instruction);
        self.go_to(group, target);
        if change != 0 {
            // A return goes on from the call, which is just before its target.
            let call = target.checked_sub(1).filter(|_| change < 0);
            (group.depth, group.rank) = (group.depth + change, self.order.rank(call, target));
        }
        true
    }
}
