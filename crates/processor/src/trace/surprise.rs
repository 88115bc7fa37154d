//! Picks a random upset that is worth watching in the debugger.

use std::sync::Arc;

use upset_base::random::Random;

use super::replay::Replay;
use crate::machine::program::Program;
use crate::machine::upset::{Target, Upset};

/// A random flip, just before a step, of something that the step uses. Most flips elsewhere are
/// never read, and so show nothing.
pub fn surprise(program: &Arc<Program>, step: u32, seed: u64) -> Upset {
    let step = step % program.steps();
    let mut replay = Replay::new(program.clone(), &[]);
    replay.seek(step + 1);
    let registers = replay
        .last
        .registers_read
        .iter()
        .filter(|number| **number != 0)
        .map(|number| Target::Register(*number));
    let byte = replay
        .last
        .bytes_read
        .clone()
        .take(1)
        .map(|index| Target::Byte(program.image.address_of(index)));
    let targets: Vec<Target> = registers.chain(byte).chain([Target::Instruction]).collect();
    let mut random = Random::new(seed, 0);
    let target = random.pick(&targets);
    // Only the low bits of a value are flipped. A high bit nearly always makes the run crash at
    // once, before the error can spread.
    let bits = if target == Target::Instruction { 32 } else { 8 };
    Upset { step, target, xor: 1 << random.below(bits) }
}
