//! Spares work by skipping the stretches in which an upset run does just what the clean run did.
//!
//! A *checkpoint* is a saved state of the clean run, with the next access that the clean run makes
//! to each register and byte. An upset run that is at a checkpoint's instruction follows the clean
//! run from there, until it reads something in which the two differ. So it can be moved to the last
//! checkpoint before that read. This holds for any checkpoint at that instruction, so the choice of
//! one affects only speed.
//!
//! # Terms
//!
//! - A *landmark* is an instruction at which upset runs pause to be compared. The clean run's landings
//!   on it have checkpoints.
//! - A *station* is a checkpoint at which a round of `lanes` ends.
//! - A *landing* is a step of the clean run that is reached by a jump, or is one of a few in long straight code.
//! - The *RAM in use* is the part of RAM that checkpoints hold: what the clean run accesses, and
//!   margins below its stack and after its data.
//! - A *place* is a register, or a word of the RAM in use; see `differences.rs`.

pub mod differences;
pub mod pieces;
mod placement;

use fearless_simd::prelude::*;
use fearless_simd_macros::simd;

use super::def_use::accesses::{AccessKind, Accesses, FIRST_BYTE, Survey};
use crate::machine::io::Io;
use crate::machine::program::Program;
use crate::machine::state::Machine;
use differences::{Difference, FIRST_WORD, differing_places};
use pieces::{Partition, Versions};
use placement::{Placement, choose_placements, ram_in_use};

/// How many of a landmark's checkpoints are tried on each side of a guess, for a better match.
const NEIGHBOURS: usize = 3;

/// The clean run's next access to a register or byte: twice the number of the last checkpoint
/// before it, plus 1 for a write.
pub type NextAccess = u16;
/// The next access to something that the clean run never accesses again.
pub const NEVER: NextAccess = NextAccess::MAX;

/// Stands for the step of a station where there is none.
const NO_STATION: u32 = 1 << 30;

/// The state of the clean run just before one of its steps.
pub struct Checkpoint {
    pub registers: [u32; 32],
    pub pc: u32,
    pub steps: u32,
    /// The number of the landmark that the checkpoint is at, or 0 if it is at none.
    landmark: u16,
    pub io: Io,
    pub detections: u32,
    /// The bytes of the RAM in use.
    pub ram: Vec<u8>,
    pub versions: Versions,
    /// For each place, the next access to each of its four bytes.
    next_accesses: Vec<[NextAccess; 4]>,
    /// The set of registers whose next access is a read, with a bit for each.
    pub live: u32,
}

impl Checkpoint {
    /// Notes the accesses of a step between this checkpoint, which has the `number`, and the next. Its writes are counted in `versions`.
    #[inline(never)]
    fn note(
        &mut self,
        number: u16,
        step: &Accesses,
        partition: &Partition,
        versions: &mut Versions,
    ) {
        for &(place, access) in &step.list {
            let is_write = access == AccessKind::Write;
            let bytes = match place.checked_sub(FIRST_BYTE) {
                Some(index) => {
                    let offset = index - partition.used.start;
                    versions[offset >> partition.shift] += u32::from(is_write);
                    &mut self.next_accesses[FIRST_WORD as usize..].as_flattened_mut()[offset..][..1]
                }
                None => &mut self.next_accesses[place],
            };
            if bytes[0] == NEVER {
                bytes.fill(2 * number + NextAccess::from(is_write));
            }
        }
    }

    /// The clean run's first read of any byte that these differences change, or [`NEVER`]. This checkpoint has the `number`.
    #[inline]
    pub fn first_read(&self, number: usize, differences: &[Difference]) -> NextAccess {
        let mut first = NEVER;
        for difference in differences {
            let accesses = &self.next_accesses[difference.place as usize];
            if is_whole(accesses) {
                first = first.min(accesses[0] | (accesses[0] % 2).wrapping_neg());
            } else {
                for (access, xor) in accesses.iter().zip(difference.xor.to_le_bytes()) {
                    let is_read = (xor != 0) & access.is_multiple_of(2);
                    first = first.min(if is_read { *access } else { NEVER });
                }
            }
            // A read before the next checkpoint is the earliest possible, so the other differences need no look.
            if usize::from(first / 2) == number {
                break;
            }
        }
        first
    }

    /// The bits of a place that the clean run does not access before the later checkpoint `goal`.
    #[inline]
    pub fn lasting_bits(&self, place: u32, goal: usize) -> u32 {
        let accesses = self.next_accesses[place as usize];
        if is_whole(&accesses) {
            return if usize::from(accesses[0] / 2) >= goal { u32::MAX } else { 0 };
        }
        u32::from_le_bytes(accesses.map(|access| 0xff * u8::from(usize::from(access / 2) >= goal)))
    }
}

/// Whether all four bytes of a place have the same next access, as most do.
#[inline]
fn is_whole(accesses: &[NextAccess; 4]) -> bool {
    let all: u64 = bytemuck::cast(*accesses);
    all == all.rotate_left(16)
}

/// All the checkpoints of a program, and the tables by which a run finds one.
pub struct Checkpoints {
    /// The checkpoints in order, from before the first step to before the last.
    pub all: Vec<Checkpoint>,
    pub partition: Partition,
    /// For each code index, the number of its landmark, or 0 if it is none.
    pub landmarks: Vec<u16>,
    /// The code indices of the landmarks that the clean run reaches without a jump, in long straight code.
    pub straight_landmarks: Vec<usize>,
    /// For each landmark's number, the step and the number of each checkpoint there.
    visits: Vec<Vec<(u32, u16)>>,
    /// For each step, the number of the last checkpoint before it.
    by_step: Vec<u16>,
}

impl Checkpoints {
    /// Chooses the landmarks, and runs the clean run to save its checkpoints.
    pub fn of(program: &Program) -> Self {
        let Survey { used: accessed, landings, .. } = Survey::of(program);
        let partition = Partition::new(ram_in_use(program, &accessed));
        let placements =
            choose_placements(program, &landings, accessed.len(), places_in(&partition));
        let mut landmarks = vec![0; program.image.code.len()];
        let (mut visits, mut straight_landmarks) = (vec![Vec::new()], Vec::new());
        for (&(step, index), number) in placements.iter().zip(0..) {
            let Some(index) = index else { continue };
            if landmarks[index] == 0 {
                landmarks[index] = visits.len() as u16;
                visits.push(Vec::new());
                let path = &program.clean.path[..=step as usize];
                if matches!(path, [.., before, pc] if before.wrapping_add(4) == *pc) {
                    straight_landmarks.push(index);
                }
            }
            visits[usize::from(landmarks[index])].push((step, number));
        }

        let (mut all, by_step) = record(program, &partition, &placements);
        complete_next_accesses(&mut all);
        for (checkpoint, (_, index)) in all.iter_mut().zip(placements) {
            checkpoint.landmark = index.map_or(0, |index| landmarks[index]);
        }
        Self { all, partition, landmarks, straight_landmarks, visits, by_step }
    }

    /// The number of the last checkpoint before a step. A step beyond the clean run's end gets the
    /// last of all.
    #[inline]
    pub fn before(&self, step: u32) -> usize {
        self.by_step[(step as usize).min(self.by_step.len() - 1)].into()
    }

    /// The mean number of steps between the clean run's visits to a landmark.
    pub fn gap(&self, landmark: u16) -> u32 {
        self.all[self.all.len() - 1].steps / (self.visits[usize::from(landmark)].len() as u32 + 1)
    }

    /// The step of the next station that lies at least `least` steps after a step.
    /// Near the clean run's end there is none, and the step is one that no run reaches.
    ///
    /// Stations are sought just after the multiples of a power of two, so that rounds from different
    /// checkpoints end at the same one. The landmark that is least often reached is chosen there, since
    /// that is most likely the head of an outer loop, where all lanes meet.
    pub fn station_after(&self, step: u32, least: u32) -> u32 {
        let spacing = least.next_power_of_two();
        let first = (step + least).next_multiple_of(spacing);
        let later = self.all[self.before(first) + 1..].iter().filter(|it| it.landmark != 0);
        let near =
            later.enumerate().take_while(|(number, it)| *number == 0 || it.steps < first + spacing);
        let rarest = near.min_by_key(|(_, it)| self.visits[usize::from(it.landmark)].len());
        rarest.map_or(NO_STATION, |(_, it)| it.steps)
    }

    /// The number of the checkpoint at a landmark that best matches a run. Of those near the step
    /// `guess`, it is the one with the fewest live registers that differ.
    #[simd]
    pub fn closest<S: Simd>(&self, simd: S, landmark: u16, guess: u32, registers: &[u32]) -> usize {
        let visits = &self.visits[usize::from(landmark)];
        let after = visits.partition_point(|(step, _)| *step < guess).min(visits.len() - 1);
        let mut best = (u64::MAX, 0);
        for &(step, number) in
            &visits[after.saturating_sub(NEIGHBOURS)..visits.len().min(after + NEIGHBOURS)]
        {
            let checkpoint = &self.all[usize::from(number)];
            let differing =
                differing_places(simd, registers, &checkpoint.registers) & checkpoint.live;
            best = best.min((
                u64::from(differing.count_ones()) << 32 | u64::from(step.abs_diff(guess)),
                number,
            ));
        }
        best.1.into()
    }
}

/// Runs the clean run, and saves a checkpoint at each placement. It also gives the number of the last checkpoint before each step.
/// A checkpoint has only those next accesses that come before the next checkpoint.
#[inline(never)]
fn record(
    program: &Program,
    partition: &Partition,
    placements: &[Placement],
) -> (Vec<Checkpoint>, Vec<u16>) {
    let mut machine = Machine::new(&program.image);
    machine.ram.resize(partition.used.end.max(machine.ram.len()), 0);
    let (mut accesses, mut versions) = (Accesses::default(), Versions::default());
    let (mut all, mut by_step) = (Vec::new(), Vec::with_capacity(program.steps() as usize));
    for number in 0..placements.len() {
        let mut checkpoint = Checkpoint {
            registers: std::array::from_fn(|number| machine.registers[number]),
            pc: machine.pc,
            steps: machine.steps,
            landmark: 0,
            io: machine.io,
            detections: machine.detections,
            ram: machine.ram[partition.used.clone()].to_vec(),
            next_accesses: vec![[NEVER; 4]; places_in(partition)],
            live: 0,
            versions,
        };
        let end = placements.get(number + 1).map_or(program.steps(), |(step, _)| *step);
        while machine.steps < end {
            accesses.step(program, &mut machine);
            checkpoint.note(number as u16, &accesses, partition, &mut versions);
        }
        by_step.resize(end as usize, number as u16);
        all.push(checkpoint);
    }
    (all, by_step)
}

/// Gives each checkpoint the next accesses that come after the next checkpoint, and so its live registers.
#[inline(never)]
fn complete_next_accesses(all: &mut [Checkpoint]) {
    for later in (1..all.len()).rev() {
        let (before, after) = all.split_at_mut(later);
        let own = before[later - 1].next_accesses.as_flattened_mut();
        let pairs = own.iter_mut().zip(after[0].next_accesses.as_flattened());
        pairs.for_each(|(own, later)| *own = (*own).min(*later));
    }
    for checkpoint in all {
        let registers = checkpoint.next_accesses[..32].iter();
        checkpoint.live =
            registers.rfold(0, |set, next| set << 1 | u32::from(next[0].is_multiple_of(2)));
    }
}

/// The number of places in the registers and the RAM in use.
fn places_in(partition: &Partition) -> usize {
    FIRST_WORD as usize + partition.used.len() / 4
}
