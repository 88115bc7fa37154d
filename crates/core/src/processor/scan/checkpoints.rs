//! States of the clean run, at the landmarks where upset runs stop to compare themselves with it.

use std::ops::Range;

use super::def_use::{Access, Accesses, FIRST_BYTE, Survey};
use crate::processor::machine::interpreter::Machine;
use crate::processor::machine::program::Program;

/// Checkpoints are thinned to fit this many bytes.
const MAX_BYTES: usize = 32 << 20;
const MAX_CHECKPOINTS: usize = 30_000;
/// A comparison costs about as much as running this many steps, and more if much RAM is in use.
const SPACING: usize = 24;

/// The clean run's next access to a place: twice the number of the last checkpoint before it, plus 1
/// for a write.
pub type NextAccess = u16;
pub const NEVER: NextAccess = NextAccess::MAX;

pub struct Checkpoint {
    pub registers: [u32; 32],
    pub pc: u32,
    pub steps: u32,
    pub sent: u32,
    pub detections: u32,
    /// The part of RAM that is in use.
    pub ram: Vec<u8>,
    /// For each register, and then for each of those bytes.
    pub next_accesses: Vec<NextAccess>,
}

pub struct Checkpoints {
    /// In order. The last is just before the last step.
    pub all: Vec<Checkpoint>,
    pub used: Range<usize>,
    /// For each place in the code, 0 or the index of its list in `visits`.
    pub landmarks: Vec<u16>,
    /// For each landmark, the step and number of each checkpoint there.
    visits: Vec<Vec<(u32, u16)>>,
}

impl Checkpoints {
    pub fn of(program: &Program) -> Self {
        let Survey { used, landings, .. } = Survey::of(program);
        let image = &program.image;
        let places = FIRST_BYTE + used.len();
        let most = (MAX_BYTES / (3 * places + 200)).clamp(2, MAX_CHECKPOINTS);
        let spacing = (SPACING + used.len() / 32).max(program.steps() as usize / most);
        let mut chosen = choose(&landings, image.code.len(), spacing as u32);
        chosen.retain(|(step, _)| *step < program.steps() - 1);
        let chosen: Vec<_> =
            chosen.iter().copied().step_by(chosen.len().div_ceil(most).max(1)).collect();

        let mut landmarks = vec![0; image.code.len()];
        let mut visits = vec![Vec::new()];
        for (&(step, index), number) in chosen.iter().zip(0..) {
            if landmarks[index] == 0 {
                landmarks[index] = visits.len() as u16;
                visits.push(Vec::new());
            }
            visits[usize::from(landmarks[index])].push((step, number));
        }

        let mut steps =
            chosen.iter().map(|(step, _)| *step).chain([program.steps() - 1]).peekable();
        let mut all: Vec<Checkpoint> = Vec::new();
        let mut machine = Machine::new(image);
        let mut accesses = Accesses::default();
        while machine.steps < program.steps() {
            if steps.next_if_eq(&machine.steps).is_some() {
                all.push(Checkpoint {
                    registers: std::array::from_fn(|number| machine.registers[number]),
                    pc: machine.pc,
                    steps: machine.steps,
                    sent: machine.sent,
                    detections: machine.detections,
                    ram: machine.ram[used.clone()].to_vec(),
                    next_accesses: vec![NEVER; places],
                });
            }
            accesses.step(program, &mut machine);
            let number = all.len().saturating_sub(1) as NextAccess;
            let Some(last) = all.last_mut() else { continue };
            for &(place, access) in &accesses.list {
                let next = &mut last.next_accesses
                    [if place < FIRST_BYTE { place } else { place - used.start }];
                if *next == NEVER {
                    *next = 2 * number + NextAccess::from(access == Access::Write);
                }
            }
        }
        for later in (1..all.len()).rev() {
            let (before, after) = all.split_at_mut(later);
            let pairs = before[later - 1].next_accesses.iter_mut().zip(&after[0].next_accesses);
            pairs.for_each(|(own, later)| *own = (*own).min(*later));
        }
        Self { all, used, landmarks, visits }
    }

    /// The checkpoint at a landmark whose step is nearest to a guess.
    pub fn nearest(&self, landmark: u16, guess: u32) -> usize {
        let visits = &self.visits[usize::from(landmark)];
        let after = visits.partition_point(|(step, _)| *step < guess).min(visits.len() - 1);
        let [early, late] = [visits[after.saturating_sub(1)], visits[after]];
        usize::from(if early.0.abs_diff(guess) < late.0.abs_diff(guess) { early.1 } else { late.1 })
    }
}

/// The landings on landmarks. Wherever `spacing` steps pass without one, the place in that stretch that
/// is landed on least often becomes one, which favours the heads of outer loops and functions.
fn choose(landings: &[(u32, usize)], code_length: usize, spacing: u32) -> Vec<(u32, usize)> {
    let mut counts = vec![0_u32; code_length];
    landings.iter().for_each(|(_, index)| counts[*index] += 1);
    let mut is_landmark = vec![false; code_length];
    landings.first().iter().for_each(|(_, entry)| is_landmark[*entry] = true);
    let mut last = 0;
    for (at, &(step, index)) in landings.iter().enumerate() {
        if is_landmark[index] {
            last = at;
        } else if step - landings[last].0 > 3 * spacing {
            let later =
                (last + 1..=at).filter(|other| landings[*other].0 - landings[last].0 >= spacing);
            last = later.min_by_key(|other| counts[landings[*other].1]).unwrap_or(at);
            is_landmark[landings[last].1] = true;
        }
    }
    landings.iter().copied().filter(|(_, index)| is_landmark[*index]).collect()
}
