//! Runs lanes in lockstep: one instruction at a time, for all the lanes that are at it.
//!
//! When lanes branch apart they form groups, which take turns, a basic block at a time. A group leaves
//! when the round is over, or when it is no longer worth running.

use fearless_simd::Level;

use super::groups::{Group, Groups};
use super::memory::Memory;
use super::order::Order;
use super::registers::Uniforms;
use super::row::Row;
use super::set::{Lanes, each_bit};
use crate::machine::memory::Image;
use crate::machine::program::Program;
use crate::machine::state::Machine;
use crate::scan::checkpoints::differences::{Difference, FIRST_WORD};
use crate::scan::checkpoints::{Checkpoint, Checkpoints};

/// The lane of the pilot.
pub const PILOT: usize = 0;
/// The fewest lanes that are worth running. A step in lanes costs at least as much as this many steps
/// of a single run.
pub const FEWEST_LANES: u32 = 12;
/// How many steps a group of too few lanes may run, in the hope of joining others.
const MAX_STEPS_AS_FEW: u32 = 256;
/// How often a group's lanes are counted.
const STEPS_BETWEEN_COUNTS: u32 = 64;
/// How many steps a group may go on beyond its patience, so as to leave at a landmark.
const LANDMARK_SEARCH_STEPS: u32 = 512;
/// How often the varying registers are checked for having become uniform.
const STEPS_BETWEEN_REVIEWS: u32 = 256;

/// When a round ends.
#[derive(Clone, Copy, Default)]
pub struct Goal {
    /// The clean run's step at the round's station. All lanes leave once the pilot has got there.
    pub station: u32,
    /// How many steps other groups may run while the pilot does not. They may be caught in a loop,
    /// which is quicker to prove than to run.
    pub patience: u32,
}

/// The state of a round's runs, one in each lane.
pub struct Lockstep {
    pub(super) level: Level,
    pub(super) order: Order,
    pub(super) groups: Groups,
    pub(super) memory: Memory,
    /// The index in RAM at which the RAM in use starts.
    first_index: usize,
    /// All the lanes of the round, in the state of its checkpoint, while runs are being admitted.
    start: Group,
    /// The lanes that have been admitted, by the code indices at which they start.
    starts: Vec<(usize, Lanes)>,
    /// The lanes that have made a detection in this round.
    pub(super) detected: Lanes,
    /// The lanes that have left just before an output which is not the clean run's.
    pub wrong: Lanes,
    /// How many bytes each lane's run has output.
    pub(super) sent: Row,
    /// The lanes that were last found unable to run their group's next instruction.
    pub(super) unable: Lanes,
    /// The `unable` lanes as a group of their own, until [`Self::run`] hands it back.
    pub(super) refused: Option<Box<Group>>,
    /// The steps of this round so far, whichever group took them.
    pub clock: u32,
    /// The clock when the pilot last ran, or a group last ran out of patience.
    waited_from: u32,
    /// The clock at which to look again for uniform registers.
    next_review: u32,
    /// The pilot's count of steps, once it has reached the station.
    arrival: Option<u32>,
}

impl Lockstep {
    pub fn new(level: Level, program: &Program, checkpoints: &Checkpoints) -> Self {
        let used = checkpoints.partition.used.clone();
        let uniforms = Uniforms { values: [0; 33], varying: 0 };
        Self {
            level,
            order: Order::of(program, checkpoints),
            groups: Groups::new(level),
            first_index: used.start,
            memory: Memory::new(level, &program.image, used),
            start: Group {
                lanes: Lanes::default(),
                uniforms,
                index: 0,
                depth: 0,
                rank: 0,
                steps: 0,
                steps_as_few: 0,
                steps_uncounted: 0,
            },
            starts: Vec::new(),
            detected: Lanes::default(),
            wrong: Lanes::default(),
            sent: Row::ZERO,
            unable: Lanes::default(),
            refused: None,
            clock: 0,
            waited_from: 0,
            next_review: 0,
            arrival: None,
        }
    }

    /// Starts a round from a checkpoint, with room for so many lanes.
    pub fn reset(&mut self, checkpoint: &Checkpoint, lanes: usize) {
        self.start.lanes = Lanes::first(lanes);
        self.start.uniforms.values[..32].copy_from_slice(&checkpoint.registers);
        self.start.uniforms.varying = 0;
        self.memory.reset(self.start.lanes, &checkpoint.ram, self.first_index);
        (self.detected, self.wrong, self.arrival) = Default::default();
        (self.clock, self.waited_from, self.next_review) = (0, 0, 0);
    }

    /// Gives a lane to a run that is at a code index, and has these differences from the round's
    /// checkpoint. It gives `false` if memory is too short for that.
    pub fn admit(
        &mut self,
        lane: usize,
        index: usize,
        [steps, sent]: [u32; 2],
        differences: &[Difference],
    ) -> bool {
        if !self.memory.has_room_for(2 * differences.len()) {
            return false;
        }
        if self.starts.last().is_none_or(|(last, _)| *last != index) {
            self.starts.push((index, Lanes::default()));
        }
        self.starts.last_mut().into_iter().for_each(|(_, lanes)| lanes.insert(lane));
        let Groups { registers, counts, .. } = &mut self.groups;
        (*counts.lane_mut(lane), *self.sent.lane_mut(lane)) = (steps, sent);
        for &Difference { place, xor } in differences {
            match place.checked_sub(FIRST_WORD) {
                Some(word) => self.memory.flip(lane, self.first_index as u32 + 4 * word, xor),
                None => {
                    registers.vary(1 << place, &mut self.start.uniforms, &self.start.lanes);
                    *registers.row_mut(place as u8).lane_mut(lane) ^= xor;
                }
            }
        }
        true
    }

    /// How many words of memory are varying.
    pub fn varying_words(&self) -> u32 {
        self.memory.varying_words() as u32
    }

    /// The count of steps of a lane in a group.
    #[inline]
    pub fn steps_of(&self, group: &Group, lane: usize) -> u32 {
        self.groups.counts.lane(lane).wrapping_add(group.steps)
    }

    /// The step of the clean run that best matches a group which has just left, if the pilot shows it.
    #[inline]
    pub fn clean_step_of(&self, group: &Group) -> Option<u32> {
        if group.lanes.contains(PILOT) { Some(self.steps_of(group, PILOT)) } else { self.arrival }
    }

    /// Gives a machine the registers, program counter and counts of a lane that has just left. The
    /// lane's detections are added to the machine's, as one.
    pub fn export_processor(
        &self,
        image: &Image,
        group: &Group,
        lane: usize,
        machine: &mut Machine,
    ) {
        machine.registers[..32].copy_from_slice(&group.uniforms.values[..32]);
        for number in each_bit(group.uniforms.varying) {
            machine.registers[number] = self.groups.registers.row(number as u8).lane(lane);
        }
        machine.pc = image.code_address(group.index);
        machine.steps = self.steps_of(group, lane);
        machine.io.sent = self.sent.lane(lane);
        machine.detections += u32::from(self.detected.contains(lane));
    }

    /// Gives a machine the RAM in use of a lane that has just left.
    pub fn export_ram(&mut self, lane: usize, machine: &mut Machine) {
        self.memory.export(lane, &mut machine.ram);
    }

    /// Takes back a group that has left, once its lanes have been exported.
    pub fn discard(&mut self, group: Box<Group>) {
        self.groups.discard(group);
    }

    /// Runs until a group of lanes leaves, and gives that group, or `None` once all have left.
    #[inline(never)]
    pub fn run(&mut self, image: &Image, landmarks: &[u16], goal: Goal) -> Option<Box<Group>> {
        for (index, lanes) in self.starts.drain(..) {
            let mut group = self.groups.part_of(&self.start, lanes);
            (group.index, group.rank) = (index, self.order.rank(None, index));
            group.depth = self.order.positions[index].depth;
            self.groups.wait(group);
        }
        let mut group = self.groups.next()?;
        while !self.must_leave(&mut group, landmarks, goal) {
            let before = group.steps;
            let goes_on = self.run_block(image, &mut group);
            let steps = group.steps.wrapping_sub(before);
            self.clock += steps;
            group.steps_uncounted += steps;
            if !goes_on {
                break;
            }
            if let Some(refused) = self.refused.take() {
                self.groups.wait(group);
                return Some(refused);
            }
            if self.groups.is_ahead(&group) {
                self.groups.wait(group);
                group = self.groups.next()?;
            }
        }
        Some(group)
    }

    /// Whether the group whose turn it is should leave, and not run on.
    #[inline(always)]
    fn must_leave(&mut self, group: &mut Group, landmarks: &[u16], goal: Goal) -> bool {
        if group.lanes.contains(PILOT) {
            self.waited_from = self.clock;
            self.arrival = Some(self.steps_of(group, PILOT)).filter(|steps| *steps >= goal.station);
        } else if let Some(overdue) = (self.clock - self.waited_from).checked_sub(goal.patience)
            && (overdue >= LANDMARK_SEARCH_STEPS
                || landmarks.get(group.index).is_some_and(|mark| *mark != 0))
        {
            self.waited_from = self.clock;
            return true;
        }
        if self.clock >= self.next_review {
            self.next_review = self.clock + STEPS_BETWEEN_REVIEWS;
            for number in each_bit(group.uniforms.varying) {
                self.groups.registers.unify(number as u8, &mut group.uniforms, &group.lanes);
            }
        }
        if group.steps_uncounted >= STEPS_BETWEEN_COUNTS {
            let steps = std::mem::take(&mut group.steps_uncounted);
            group.steps_as_few =
                if group.lanes.count() < FEWEST_LANES { group.steps_as_few + steps } else { 0 };
        }
        self.arrival.is_some() || group.steps_as_few > MAX_STEPS_AS_FEW
    }
}
