//! Runs lanes in lockstep: one instruction at a time, for all the lanes that are at it.
//!
//! When lanes branch apart they form *groups*. One group is *active*, and the others wait until it
//! catches up with them or passes them. A lane leaves just before any trap, system call or store
//! outside the RAM in use, and its run goes on alone.

use std::ops::Range;

use fearless_simd::Level;
use upset_riscv::instruction::{Class, DISCARD, Instruction, Operation, RA};

use super::memory::Memory;
use super::registers::{Registers, Source};
use super::row::{Lanes, Operand, Row, Vectors};
use crate::machine::memory::Image;
use crate::machine::state::Machine;
use crate::scan::checkpoints::Checkpoint;
use crate::scan::checkpoints::differences::{Difference, FIRST_WORD};

/// The fewest lanes that are worth running. A step in lanes costs about as much as this many steps
/// of a single run, however few lanes take it.
pub const FEWEST_LANES: u32 = 10;
/// How long groups may stay apart. After this many steps, all but the largest leave.
const MAX_STEPS_APART: u32 = 128;
/// How often the varying registers are checked for having become uniform.
const STEPS_BETWEEN_REVIEWS: u32 = 256;

/// Lanes that are at the same instruction, and at the same depth of calls.
#[derive(Clone, Copy, Default)]
pub struct LaneGroup {
    pub lanes: Lanes,
    pc: u32,
    /// The calls that the lanes have made in this round, less their returns.
    depth: i32,
    /// The steps that each of the lanes has taken beyond its own entry in [`Lockstep::counts`].
    steps: u32,
}

impl LaneGroup {
    /// The order in which groups run, lowest first: the group in the deepest call, and there the
    /// one at the lowest address. That lets it catch up with the others.
    #[inline]
    fn rank(&self) -> i64 {
        i64::from(self.pc) - (i64::from(self.depth) << 32)
    }
}

/// The state of up to 128 runs, one in each lane.
pub struct Lockstep {
    vectors: Vectors,
    registers: Registers,
    memory: Memory,
    /// The index in RAM at which the RAM in use starts.
    first_index: usize,
    /// How many lanes have been given a run.
    admitted: usize,
    /// Each lane's count of steps, less the `steps` of its group.
    counts: Row,
    active: LaneGroup,
    /// The groups that wait, by falling rank, so that the last runs next.
    waiting: Vec<LaneGroup>,
    /// The groups that have left, and that [`Self::run`] has yet to hand back.
    leaving: Vec<LaneGroup>,
    /// The steps of this round so far, whichever group took them.
    pub clock: u32,
    /// The clock when no group was last waiting.
    last_together: u32,
    /// The clock at which to look again for uniform registers, or for the end of the round.
    next_review: u32,
}

impl Lockstep {
    pub fn new(level: Level, image: &Image, used: Range<usize>) -> Self {
        let vectors = Vectors { level, blocks: 0 };
        Self {
            vectors,
            registers: Registers::new(vectors),
            first_index: used.start,
            memory: Memory::new(vectors, image, used),
            admitted: 0,
            counts: Row::ZERO,
            active: LaneGroup::default(),
            waiting: Vec::new(),
            leaving: Vec::new(),
            clock: 0,
            last_together: 0,
            next_review: 0,
        }
    }

    /// Starts a round from a checkpoint, with room for so many lanes.
    pub fn reset(&mut self, checkpoint: &Checkpoint, lanes: usize) {
        self.vectors.blocks = lanes.div_ceil(16);
        self.registers.reset(self.vectors, &checkpoint.registers);
        self.memory.reset(self.vectors, &checkpoint.ram, self.first_index);
        (self.admitted, self.clock, self.last_together, self.next_review) = (0, 0, 0, 0);
    }

    /// Gives the next lane to a run that has these differences from the round's checkpoint. It
    /// gives `false` if memory is too short for that.
    pub fn admit(&mut self, pc: u32, steps: u32, differences: &[Difference]) -> bool {
        let lane = self.admitted;
        if lane > 0 && !self.memory.has_room_for(2 * differences.len()) {
            return false;
        }
        self.admitted += 1;
        let group = LaneGroup { lanes: 1 << lane, pc, ..LaneGroup::default() };
        if lane == 0 {
            self.active = group;
        } else if pc == self.active.pc {
            self.active.lanes |= group.lanes;
        } else {
            self.wait(group);
            self.switch_group();
        }
        self.counts.0[lane] = steps;
        for &Difference { place, xor } in differences {
            match place.checked_sub(FIRST_WORD) {
                Some(word) => self.memory.flip(lane, self.first_index as u32 + 4 * word, xor),
                None => self.registers.vary(place as u8).0[lane] ^= xor,
            }
        }
        true
    }

    /// How many words of memory are varying.
    pub fn varying_words(&self) -> u32 {
        self.memory.varying_words() as u32
    }

    /// Gives a machine the registers, RAM, program counter and steps of a lane that has just left.
    pub fn export(&mut self, group: &LaneGroup, lane: usize, machine: &mut Machine) {
        self.registers.export(lane, &mut machine.registers);
        self.memory.export(lane, &mut machine.ram);
        machine.pc = group.pc;
        machine.steps = self.counts.0[lane].wrapping_add(group.steps);
    }

    /// Runs until a group of lanes leaves, and gives that group, or `None` once all have left.
    /// `end` is the range of the clock in which the round ends: all lanes leave at the first
    /// landmark in it, or else at its end.
    #[inline(never)]
    pub fn run(&mut self, image: &Image, landmarks: &[u16], end: &Range<u32>) -> Option<LaneGroup> {
        while self.leaving.is_empty() && self.active.lanes != 0 {
            if self.waiting.is_empty() {
                self.last_together = self.clock;
            } else if self.clock - self.last_together > MAX_STEPS_APART {
                self.keep_largest();
                continue;
            }
            let index = image.code_index(self.active.pc);
            if self.clock >= self.next_review {
                let is_due = self.clock >= end.start;
                if self.clock >= end.end
                    || is_due && landmarks.get(index).is_some_and(|mark| *mark != 0)
                {
                    self.leaving.append(&mut self.waiting);
                    self.leave(Lanes::MAX);
                    break;
                }
                if !is_due && self.waiting.is_empty() {
                    self.registers.unify(self.active.lanes);
                }
                self.next_review = end.start.min(self.clock + STEPS_BETWEEN_REVIEWS);
            }
            match image.code.get(index) {
                Some(instruction) => self.execute(*instruction),
                None => self.leave(Lanes::MAX),
            }
            if self.waiting.last().is_some_and(|next| next.rank() <= self.active.rank()) {
                self.switch_group();
            }
        }
        self.leaving.pop()
    }

    /// Makes those of `lanes` that are active leave. The other active lanes leave too, if too few
    /// would remain.
    fn leave(&mut self, lanes: Lanes) {
        let staying = self.active.lanes & !lanes;
        let is_worthwhile = staying.count_ones() >= FEWEST_LANES || !self.waiting.is_empty();
        let staying = if is_worthwhile { staying } else { 0 };
        self.leaving.push(LaneGroup { lanes: self.active.lanes & !staying, ..self.active });
        self.active.lanes = staying;
        if staying == 0 {
            self.active = self.waiting.pop().unwrap_or_default();
        }
    }

    /// Makes every group leave but the largest.
    fn keep_largest(&mut self) {
        for mut group in self.waiting.drain(..) {
            if group.lanes.count_ones() > self.active.lanes.count_ones() {
                std::mem::swap(&mut group, &mut self.active);
            }
            self.leaving.push(group);
        }
        self.leave(0);
        self.next_review = self.clock;
    }

    /// Adds a group to those that wait. It merges with a group of the same rank, if there is one.
    fn wait(&mut self, group: LaneGroup) {
        let after = self.waiting.iter().rposition(|other| other.rank() >= group.rank());
        match after.map(|at| &mut self.waiting[at]).filter(|other| other.rank() == group.rank()) {
            Some(other) => {
                if group.steps != other.steps {
                    self.counts.increase(
                        self.vectors,
                        group.lanes,
                        group.steps.wrapping_sub(other.steps),
                    );
                }
                other.lanes |= group.lanes;
            }
            None => self.waiting.insert(after.map_or(0, |at| at + 1), group),
        }
    }

    /// Makes the active group wait, and then makes the group of the lowest rank active.
    fn switch_group(&mut self) {
        self.wait(self.active);
        self.active = self.waiting.pop().unwrap_or_default();
    }

    /// The lanes that a write must be confined to. It is `None` if no group waits, since then all
    /// lanes may be written.
    #[inline]
    fn only(&self) -> Option<Lanes> {
        (!self.waiting.is_empty()).then_some(self.active.lanes)
    }

    /// Ends a step of the active group, whose next instruction is at `pc`.
    #[inline]
    fn go_to(&mut self, pc: u32) {
        self.active.pc = pc;
        self.active.steps += 1;
        self.clock += 1;
    }

    /// Runs an instruction in the active lanes. If some of them cannot run it, those leave, and the
    /// rest stay just before it.
    #[inline(always)]
    fn execute(&mut self, instruction: Instruction) {
        let Instruction { operation, rd, rs2, immediate, .. } = instruction;
        let (pc, constant) = (self.active.pc, immediate as u32);
        match operation.class() {
            class @ (Class::Register | Class::Immediate | Class::Shift) => {
                let second = match class {
                    Class::Register => self.registers.source(rs2),
                    _ => Source::Uniform(constant),
                };
                self.compute(instruction, second);
            }
            Class::Load | Class::Store => return self.access(instruction),
            Class::Branch => return self.branch(instruction),
            Class::Jal | Class::Jalr => return self.jump(instruction),
            Class::Lui => self.registers.set(rd, constant, self.only()),
            Class::Auipc => self.registers.set(rd, pc.wrapping_add(constant), self.only()),
            Class::Fence => {}
            Class::Ecall | Class::Illegal | Class::Unfetchable => return self.leave(Lanes::MAX),
        }
        self.go_to(pc.wrapping_add(4));
    }

    /// Runs an arithmetic instruction: once if both operands are uniform, or else in every lane.
    #[inline]
    fn compute(&mut self, Instruction { operation, rd, rs1, .. }: Instruction, second: Source) {
        if let (Some(x), Source::Uniform(y)) = (self.registers.uniform(rs1), second) {
            self.registers.set(rd, operation.compute(x, y), self.only());
        } else {
            self.registers.compute(operation, rs1, second, self.active.lanes);
            self.registers.set_to_result(rd, self.only());
        }
    }

    /// Runs a load or a store. If the active lanes agree on the address, it is looked up only once.
    #[inline]
    fn access(&mut self, Instruction { operation, rd, rs1, rs2, immediate }: Instruction) {
        let access = operation.access().expect("the operation is a load or a store");
        let (lanes, only) = (self.active.lanes, self.only());
        let (base, agreeing) = self.registers.first_value(rs1, lanes);
        if agreeing == lanes {
            let Some(position) =
                self.memory.position_of(base.wrapping_add(immediate as u32), access)
            else {
                return self.leave(Lanes::MAX);
            };
            if access.is_store {
                self.memory.store(position, access, self.registers.get(rs2), only);
            } else if let Some(value) =
                self.memory.load(position, access, &mut self.registers.result)
            {
                self.registers.set(rd, value, only);
            } else {
                self.registers.set_to_result(rd, only);
            }
        } else {
            let located =
                self.memory.locate(self.registers.broadcast(rs1), immediate as u32, access, lanes);
            if located != lanes {
                return self.leave(!located);
            }
            if access.is_store {
                self.memory.scatter(access, self.registers.get(rs2), lanes);
            } else {
                self.memory.gather(access, &mut self.registers.result);
                self.registers.set_to_result(rd, only);
            }
        }
        self.go_to(self.active.pc.wrapping_add(4));
    }

    /// Runs a branch. If only some of the active lanes take it, those become a waiting group.
    #[inline]
    fn branch(&mut self, Instruction { operation, rs1, rs2, immediate, .. }: Instruction) {
        let LaneGroup { pc, lanes, .. } = self.active;
        let taken = match (self.registers.get(rs1), self.registers.get(rs2)) {
            (Operand::Uniform(x), Operand::Uniform(y)) if operation.is_taken(x, y) => lanes,
            (Operand::Uniform(_), Operand::Uniform(_)) => 0,
            _ => lanes & self.registers.taken(operation, rs1, rs2),
        };
        let target = pc.wrapping_add(immediate as u32);
        if taken != 0 && !target.is_multiple_of(4) {
            return self.leave(taken);
        }
        self.go_to(if taken == lanes { target } else { pc.wrapping_add(4) });
        if taken != lanes && taken != 0 {
            self.wait(LaneGroup { lanes: taken, pc: target, ..self.active });
            self.active.lanes ^= taken;
        }
    }

    /// Runs `jal` or `jalr`. Lanes whose target is not that of the first active lane wait, still
    /// before the jump.
    fn jump(&mut self, Instruction { operation, rd, rs1, immediate, .. }: Instruction) {
        let LaneGroup { pc, lanes, .. } = self.active;
        let is_indirect = operation == Operation::Jalr;
        let (base, agreeing) =
            if is_indirect { self.registers.first_value(rs1, lanes) } else { (pc, lanes) };
        let target = base.wrapping_add(immediate as u32) & !u32::from(is_indirect);
        if !target.is_multiple_of(4) {
            return self.leave(agreeing);
        }
        if agreeing != lanes {
            self.wait(LaneGroup { lanes: lanes ^ agreeing, ..self.active });
            self.active.lanes = agreeing;
        }
        self.registers.set(rd, pc.wrapping_add(4), self.only());
        self.active.depth +=
            i32::from(rd == RA) - i32::from(is_indirect && rd == DISCARD && rs1 == RA);
        self.go_to(target);
    }
}
