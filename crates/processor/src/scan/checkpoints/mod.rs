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

use fearless_simd::prelude::*;
use fearless_simd_macros::simd;
use upset_base::sorting::StableSort;
use upset_riscv::instruction::Operation;

use super::def_use::accesses::{AccessKind, Accesses, FIRST_BYTE, Survey};
use crate::machine::io::Io;
use crate::machine::program::Program;
use crate::machine::state::Machine;
use differences::{BLOCK, Difference, FIRST_WORD, differing_places};
use pieces::{Partition, Versions};

/// The most memory that all checkpoints may take. They are spaced more widely to fit.
const MAX_BYTES: usize = 24 << 20;
/// The most checkpoints at landmarks. With those at system calls, their numbers must fit a
/// [`NextAccess`].
const MAX_CHECKPOINTS: usize = 30_000;
/// The least number of steps to aim for between checkpoints. A comparison costs about as much as
/// running this many, and more if much RAM is in use.
const SPACING: usize = 48;
/// The bytes below the clean run's stack that count as in use. Upset runs go deeper into the stack than
/// the clean run, as when a bit of `sp` flips.
const STACK_MARGIN: usize = 1024;
/// The most idle bytes at the end of RAM that count as in use.
const DATA_MARGIN: usize = 24 << 10;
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
    /// The clean run's first read of any byte that these differences change, or [`NEVER`].
    #[inline]
    pub fn first_read(&self, differences: &[Difference]) -> NextAccess {
        let mut first = NEVER;
        for difference in differences {
            let accesses = self.next_accesses[difference.place as usize];
            if is_whole(accesses) {
                first = first.min(accesses[0] | (accesses[0] % 2).wrapping_neg());
                continue;
            }
            for (access, xor) in accesses.into_iter().zip(difference.xor.to_le_bytes()) {
                let is_read = (xor != 0) & access.is_multiple_of(2);
                first = first.min(if is_read { access } else { NEVER });
            }
        }
        first
    }

    /// The bits of a place that the clean run does not access before the later checkpoint `goal`.
    #[inline]
    pub fn lasting_bits(&self, place: u32, goal: usize) -> u32 {
        let accesses = self.next_accesses[place as usize];
        if is_whole(accesses) {
            return if usize::from(accesses[0] / 2) >= goal { u32::MAX } else { 0 };
        }
        u32::from_le_bytes(accesses.map(|access| 0xff * u8::from(usize::from(access / 2) >= goal)))
    }
}

/// Whether all four bytes of a place have the same next access, as most do.
#[inline]
fn is_whole(accesses: [NextAccess; 4]) -> bool {
    let all: u64 = bytemuck::cast(accesses);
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
        let Survey { used, landings, .. } = Survey::of(program);
        let image = &program.image;
        let start = match used.start < image.ram_regions[0].length as usize {
            true => used.start.saturating_sub(STACK_MARGIN) / BLOCK * BLOCK,
            false => used.start,
        };
        let spacing = SPACING + used.len() / 128;
        // A little idle RAM after the data counts as in use too, since upset runs overrun their arrays.
        let end = if program.ram_bytes() - used.end <= DATA_MARGIN {
            program.ram_bytes()
        } else {
            used.end
        };
        let used = start..start + (end - start).next_multiple_of(BLOCK);
        let places = FIRST_WORD as usize + used.len() / 4;
        let most = (MAX_BYTES / (12 * places + 250)).clamp(4, MAX_CHECKPOINTS);
        let spacing = spacing.max(program.steps() as usize / most);
        let mut chosen = choose_landmarks(&landings, image.code.len(), spacing as u32);
        chosen.retain(|(step, _)| *step < program.steps() - 1);
        let chosen: Vec<_> =
            chosen.iter().copied().step_by(chosen.len().div_ceil(most).max(1)).collect();

        // System calls get checkpoints too, so that a run can be moved right up to the output that
        // shows it to be wrong.
        let mut stops: Vec<(u32, Option<usize>)> =
            chosen.iter().map(|(step, index)| (*step, Some(*index))).collect();
        let is_call = |pc: u32| {
            image.code.get(image.code_index(pc)).is_some_and(|it| it.operation == Operation::Ecall)
        };
        let calls =
            (0..program.steps() - 1).filter(|step| is_call(program.clean.path[*step as usize]));
        stops
            .extend(calls.take(most / 16).chain([0, program.steps() - 1]).map(|step| (step, None)));
        stops.stable_sort_by_key(|(step, _)| *step);
        stops.dedup_by_key(|(step, _)| *step);

        let mut landmarks = vec![0; image.code.len()];
        let (mut visits, mut straight_landmarks) = (vec![Vec::new()], Vec::new());
        for (&(step, index), number) in stops.iter().zip(0..) {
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

        let mut steps = stops.iter().map(|(step, _)| *step).peekable();
        let (partition, mut versions) = (Partition::new(used.clone()), Versions::default());
        let mut all: Vec<Checkpoint> = Vec::new();
        let mut machine = Machine::new(image);
        machine.ram.resize(used.end.max(image.ram.len()), 0);
        let (mut accesses, mut by_step) =
            (Accesses::default(), Vec::with_capacity(program.steps() as usize));
        while machine.steps < program.steps() {
            if steps.next_if_eq(&machine.steps).is_some() {
                all.push(Checkpoint {
                    registers: std::array::from_fn(|number| machine.registers[number]),
                    pc: machine.pc,
                    steps: machine.steps,
                    landmark: stops[all.len()].1.map_or(0, |index| landmarks[index]),
                    io: machine.io,
                    detections: machine.detections,
                    ram: machine.ram[used.clone()].to_vec(),
                    next_accesses: vec![[NEVER; 4]; places],
                    live: 0,
                    versions,
                });
            }
            accesses.step(program, &mut machine);
            let number = all.len().saturating_sub(1) as NextAccess;
            by_step.push(number);
            let Some(last) = all.last_mut() else { continue };
            for &(place, access) in &accesses.list {
                if place >= FIRST_BYTE && access == AccessKind::Write {
                    versions[(place - FIRST_BYTE - used.start) >> partition.shift] += 1;
                }
                let bytes = match place.checked_sub(FIRST_BYTE) {
                    Some(index) => &mut last.next_accesses[FIRST_WORD as usize..]
                        .as_flattened_mut()[index - used.start..][..1],
                    None => &mut last.next_accesses[place],
                };
                if bytes[0] == NEVER {
                    bytes.fill(2 * number + NextAccess::from(access == AccessKind::Write));
                }
            }
        }
        // What is not accessed before the next checkpoint takes its next access from that
        // checkpoint.
        for later in (1..all.len()).rev() {
            let (before, after) = all.split_at_mut(later);
            let pairs = before[later - 1]
                .next_accesses
                .as_flattened_mut()
                .iter_mut()
                .zip(after[0].next_accesses.as_flattened());
            pairs.for_each(|(own, later)| *own = (*own).min(*later));
        }
        for checkpoint in &mut all {
            let registers = checkpoint.next_accesses[..32].iter();
            checkpoint.live =
                registers.rfold(0, |set, next| set << 1 | u32::from(next[0].is_multiple_of(2)));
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

/// Chooses the landmarks, and gives the landings on them.
///
/// Wherever too many steps pass without a landmark, the instruction in that stretch with the fewest
/// landings becomes one. That favours the heads of outer loops and of functions, where runs that
/// have left the clean run's path come back to it. A first pass with a wider spacing favours them
/// further.
fn choose_landmarks(
    landings: &[(u32, usize)],
    code_length: usize,
    spacing: u32,
) -> Vec<(u32, usize)> {
    let mut counts = vec![0_u32; code_length];
    landings.iter().for_each(|(_, index)| counts[*index] += 1);
    let mut is_landmark = vec![false; code_length];
    landings.first().iter().for_each(|(_, entry)| is_landmark[*entry] = true);
    for spacing in [16 * spacing, spacing] {
        let mut last = 0;
        for (at, &(step, index)) in landings.iter().enumerate() {
            if is_landmark[index] {
                last = at;
            } else if step - landings[last].0 > 3 * spacing {
                let later = (last + 1..=at)
                    .filter(|other| landings[*other].0 - landings[last].0 >= spacing);
                last = later.min_by_key(|other| counts[landings[*other].1]).unwrap_or(at);
                is_landmark[landings[last].1] = true;
            }
        }
    }
    landings.iter().copied().filter(|(_, index)| is_landmark[*index]).collect()
}
