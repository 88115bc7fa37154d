//! Runs lanes in step, as a graphics processor does: those that branch apart wait for one another.
//!
//! A lane leaves just before anything that would trap, call the system or store out of the way, and the interpreter goes on with it.

use std::ops::Range;

use fearless_simd::Level;
use upset_riscv::instruction::{Class, DISCARD, Instruction, Operation, RA};

use super::memory::Memory;
use super::registers::{Registers, Source};
use super::row::{Lanes, Operand, Row, Vectors};
use crate::machine::interpreter::Machine;
use crate::machine::memory::Image;
use crate::scan::checkpoints::Checkpoint;
use crate::scan::checkpoints::differences::{Difference, FIRST_WORD};

/// A step costs about as much as this many of the interpreter's, however few lanes take it.
pub const FEWEST_LANES: u32 = 10;
/// Lanes that have been apart for so many steps are not waited for.
const MAX_STEPS_APART: u32 = 128;
const STEPS_BETWEEN_REVIEWS: u32 = 256;

/// Lanes at one instruction.
#[derive(Clone, Copy, Default)]
pub struct LaneGroup {
    pub lanes: Lanes,
    pc: u32,
    /// Calls less returns.
    depth: i32,
    /// Those that its lanes have taken beyond their own counts.
    steps: u32,
}

impl LaneGroup {
    /// The least runs first: it is in the deepest call, and furthest behind there.
    #[inline(always)]
    fn rank(&self) -> i64 {
        i64::from(self.pc) - (i64::from(self.depth) << 32)
    }
}

pub struct Lockstep {
    vectors: Vectors,
    registers: Registers,
    memory: Memory,
    first_index: usize,
    admitted: usize,
    counts: Row,
    active: LaneGroup,
    /// By falling rank.
    waiting: Vec<LaneGroup>,
    leaving: Vec<LaneGroup>,
    /// The steps that any group has taken.
    pub clock: u32,
    last_together: u32,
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

    /// Starts afresh, with room for so many lanes.
    pub fn reset(&mut self, checkpoint: &Checkpoint, lanes: usize) {
        self.vectors.blocks = lanes.div_ceil(16);
        self.registers.reset(self.vectors, &checkpoint.registers);
        self.memory.reset(self.vectors, &checkpoint.ram, self.first_index);
        (self.admitted, self.clock, self.last_together, self.next_review) = (0, 0, 0, 0);
    }

    /// Gives the next lane to a run that differs so from that checkpoint, unless memory is short.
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

    pub fn varying_words(&self) -> u32 {
        self.memory.varying_words() as u32
    }

    /// Gives a machine the state of a lane that has just left.
    pub fn export(&mut self, group: &LaneGroup, lane: usize, machine: &mut Machine) {
        self.registers.export(lane, &mut machine.registers);
        self.memory.export(lane, &mut machine.ram);
        machine.pc = group.pc;
        machine.steps = self.counts.0[lane].wrapping_add(group.steps);
    }

    /// Runs until some lanes leave. All do so at the first landmark within the `end` of the clock, or else as that ends.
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

    /// Lets these of the active lanes go, and all if too few would be left.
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

    fn switch_group(&mut self) {
        self.wait(self.active);
        self.active = self.waiting.pop().unwrap_or_default();
    }

    /// The active lanes, if others must be left as they are.
    #[inline(always)]
    fn only(&self) -> Option<Lanes> {
        (!self.waiting.is_empty()).then_some(self.active.lanes)
    }

    #[inline(always)]
    fn go_to(&mut self, pc: u32) {
        self.active.pc = pc;
        self.active.steps += 1;
        self.clock += 1;
    }

    /// Takes a step with the active lanes, or else lets some go and leaves the rest as they were.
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

    #[inline(always)]
    fn compute(&mut self, Instruction { operation, rd, rs1, .. }: Instruction, second: Source) {
        if let (Some(x), Source::Uniform(y)) = (self.registers.uniform(rs1), second) {
            self.registers.set(rd, operation.compute(x, y), self.only());
        } else {
            self.registers.compute(operation, rs1, second, self.active.lanes);
            self.registers.set_to_result(rd, self.only());
        }
    }

    #[inline(always)]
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

    #[inline(always)]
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
