//! Chooses the RAM that checkpoints hold, and the steps of the clean run at which they are saved.

use std::ops::Range;

use upset_base::sorting::StableSort;
use upset_riscv::instruction::Operation;

use super::differences::BLOCK;
use crate::machine::program::Program;

/// The most memory that all checkpoints may take. They are spaced more widely to fit.
const MAX_BYTES: usize = 24 << 20;
/// The most checkpoints at landmarks. With those at system calls, their numbers must fit a
/// [`NextAccess`](super::NextAccess).
const MAX_CHECKPOINTS: usize = 30_000;
/// The least number of steps to aim for between checkpoints. A comparison costs about as much as
/// running this many, and more if much RAM is in use.
const SPACING: usize = 64;
/// The bytes below the clean run's stack that count as in use. Upset runs go deeper into the stack than
/// the clean run, as when a bit of `sp` flips.
const STACK_MARGIN: usize = 1024;
/// The most idle bytes at the end of RAM that count as in use.
const DATA_MARGIN: usize = 24 << 10;

/// The step of a checkpoint, with the code index of its landmark if it is at one.
pub type Placement = (u32, Option<usize>);

/// The indices of the RAM in use, given those between which the clean run's accesses lie.
pub fn ram_in_use(program: &Program, accessed: &Range<usize>) -> Range<usize> {
    let start = match accessed.start < program.image.ram_regions[0].length as usize {
        true => accessed.start.saturating_sub(STACK_MARGIN) / BLOCK * BLOCK,
        false => accessed.start,
    };
    // A little idle RAM after the data counts as in use too, since upset runs overrun their arrays.
    let is_near_the_end = program.ram_bytes() - accessed.end <= DATA_MARGIN;
    let end = if is_near_the_end { program.ram_bytes() } else { accessed.end };
    start..start + (end - start).next_multiple_of(BLOCK)
}

/// Chooses the placements, in order from the first step to the last. The clean run's accesses span `accessed`
/// bytes, and a checkpoint has so many `places`.
#[inline(never)]
pub fn choose_placements(
    program: &Program,
    landings: &[(u32, usize)],
    accessed: usize,
    places: usize,
) -> Vec<Placement> {
    let last = program.steps() - 1;
    let most = (MAX_BYTES / (12 * places + 250)).clamp(4, MAX_CHECKPOINTS);
    let spacing = (SPACING + accessed / 128).max(program.steps() as usize / most);
    let mut chosen = choose_landmarks(landings, program.image.code.len(), spacing as u32);
    chosen.retain(|(step, _)| *step < last);
    let thinned = chosen.iter().step_by(chosen.len().div_ceil(most).max(1));
    let mut placements = Vec::from_iter(thinned.map(|(step, index)| (*step, Some(*index))));

    // System calls get checkpoints too, so that a run can be moved right up to the output that
    // shows it to be wrong.
    let calls = system_call_steps(program).into_iter().filter(|step| *step < last);
    placements.extend(calls.take(most / 16).chain([0, last]).map(|step| (step, None)));
    placements.stable_sort_by_key(|(step, _)| *step);
    placements.dedup_by_key(|(step, _)| *step);
    placements
}

/// The steps at which the clean run makes a system call.
#[inline(never)]
fn system_call_steps(program: &Program) -> Vec<u32> {
    let image = &program.image;
    let is_call = |pc: u32| {
        image.code.get(image.code_index(pc)).is_some_and(|it| it.operation == Operation::Ecall)
    };
    (0..program.steps()).filter(|step| is_call(program.clean.path[*step as usize])).collect()
}

/// Chooses the landmarks, and gives the landings on them.
///
/// Wherever too many steps pass without a landmark, the instruction in that stretch with the fewest
/// landings becomes one. That favours the heads of outer loops and of functions, where runs that
/// have left the clean run's path come back to it. A first pass with a wider spacing favours them
/// further.
#[inline(never)]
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
