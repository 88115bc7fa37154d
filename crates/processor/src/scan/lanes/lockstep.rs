//! Runs lanes in lockstep: one instruction at a time, for all the lanes that are at it.
//!
//! When lanes branch apart they form groups, which take turns, a basic block at a time. A group leaves
//! when the round is over, or when it is no longer worth running.

use fearless_simd::prelude::*;
use fearless_simd_macros::simd;

use super::groups::{Group, Groups};
use super::memory::Memory;
use super::order::Order;
use super::row::Row;
use super::set::Lanes;
use crate::machine::memory::Image;
use crate::machine::program::Program;
use crate::scan::bits::each_bit;
use crate::scan::checkpoints::Checkpoints;

/// The lane of the pilot.
pub const PILOT: usize = 0;
/// The fewest lanes that are worth running. A step in lanes costs at least as much as this many steps
/// of a single run.
pub const FEWEST_LANES: u32 = 12;
/// How many steps a group of too few lanes may run, in the hope of joining others.
const MAX_STEPS_AS_FEW: u32 = 768;
/// How often a group's lanes are counted.
const STEPS_BETWEEN_COUNTS: u32 = 64;
/// How many steps a group may go on beyond its patience, so as to leave at a landmark.
const LANDMARK_SEARCH_STEPS: u32 = 512;
/// How often the varying registers are checked for having become uniform.
const STEPS_BETWEEN_REVIEWS: u32 = 256;

/// When a round pauses, and when it ends.
#[derive(Clone, Copy, Default)]
pub struct Goal {
    /// The clean run's step at which the next runs are to be admitted.
    pub admission: u32,
    /// The clean run's step at the round's station. All lanes leave once the pilot has got there.
    pub station: u32,
    /// How many steps other groups may run while the pilot does not. They may be caught in a loop,
    /// which is quicker to prove than to run.
    pub patience: u32,
}

/// Why a round has paused.
pub enum Pause {
    /// The pilot has reached this step, which is the goal's `admission` or a later one.
    Admission(u32),
    /// A group has left.
    Left(Box<Group>),
}

/// The state of a round's runs, one in each lane.
pub struct Lockstep {
    pub(super) order: Order,
    pub(super) groups: Groups,
    pub(super) memory: Memory,
    /// The index in RAM at which the RAM in use starts.
    pub(super) first_index: usize,
    /// The pilot's group, while runs are being admitted.
    pub(super) admitting: Option<Box<Group>>,
    /// The lanes that have just been admitted at other code indices than the pilot's, by those indices.
    pub(super) starts: Vec<(usize, Lanes)>,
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
    pub(super) waited_from: u32,
    /// The clock at which to look again for uniform registers.
    pub(super) next_review: u32,
    /// The pilot's count of steps, once it has reached the station.
    pub(super) arrival: Option<u32>,
}

impl Lockstep {
    #[inline(never)]
    pub fn new(program: &Program, checkpoints: &Checkpoints) -> Self {
        let used = checkpoints.partition.used.clone();
        Self {
            order: Order::of(program, checkpoints),
            groups: Groups::new(),
            first_index: used.start,
            memory: Memory::new(&program.image, used),
            admitting: None,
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

    /// Takes back a group that has left, once its lanes have been exported.
    pub fn discard(&mut self, group: Box<Group>) {
        self.groups.discard(group);
    }

    /// Runs the round until it pauses. It gives `None` once all lanes have left.
    #[inline(never)]
    #[simd]
    pub fn run<S: Simd>(
        &mut self,
        simd: S,
        image: &Image,
        landmarks: &[u16],
        goal: Goal,
    ) -> Option<Pause> {
        self.end_admission(simd);
        let mut group = self.groups.next()?;
        loop {
            if group.lanes.contains(PILOT) {
                let steps = self.steps_of(&group, PILOT);
                if steps >= goal.admission {
                    self.admitting = Some(group);
                    return Some(Pause::Admission(steps));
                }
                (self.waited_from, self.arrival) =
                    (self.clock, (steps >= goal.station).then_some(steps));
            }
            if self.must_leave(simd, &mut group, landmarks, goal) {
                break;
            }
            let before = group.steps;
            let goes_on = self.run_block(simd, image, &mut group);
            let steps = group.steps.wrapping_sub(before);
            self.clock += steps;
            group.steps_uncounted += steps;
            if !goes_on {
                break;
            }
            if let Some(refused) = self.refused.take() {
                self.groups.wait(simd, group);
                return Some(Pause::Left(refused));
            }
            if self.groups.is_ahead(&group) {
                self.groups.wait(simd, group);
                group = self.groups.next()?;
            }
        }
        Some(Pause::Left(group))
    }

    /// Whether the group whose turn it is should leave, and not run on.
    #[inline(always)]
    fn must_leave<S: Simd>(
        &mut self,
        simd: S,
        group: &mut Group,
        landmarks: &[u16],
        goal: Goal,
    ) -> bool {
        if let Some(overdue) = (self.clock - self.waited_from).checked_sub(goal.patience)
            && (overdue >= LANDMARK_SEARCH_STEPS
                || landmarks.get(group.index).is_some_and(|mark| *mark != 0))
        {
            self.waited_from = self.clock;
            return true;
        }
        if self.clock >= self.next_review {
            self.next_review = self.clock + STEPS_BETWEEN_REVIEWS;
            for number in each_bit(group.uniforms.varying) {
                self.groups.registers.unify(simd, number as u8, &mut group.uniforms, &group.lanes);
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
