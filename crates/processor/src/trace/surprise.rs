//! An upset that is worth watching.

use std::sync::Arc;

use upset_base::random::Random;

use super::replay::Replay;
use crate::machine::program::Program;
use crate::machine::upset::{Target, Upset};

/// A flip, just before a step, of something that the step uses. Most flips elsewhere are never read.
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
    // A high bit of a value nearly always crashes at once, which shows nothing spreading.
    let bits = if target == Target::Instruction { 32 } else { 8 };
    Upset { step, target, xor: 1 << random.below(bits) }
}
