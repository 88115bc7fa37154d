//! Picks a random upset that has a visible effect, for the button that strikes one.

use upset_base::fault_space::Outcome;
use upset_base::random::Random;

use super::recording::Playhead;
use crate::upsets::injector::random_position;
use crate::upsets::run::{Conditions, Run};
use crate::upsets::upset::{Strike, Upset};

/// How many upsets are tried at most. One is not enough, since most flips are overwritten unseen.
const ATTEMPTS: usize = 40;
/// The search stops once its runs have taken more steps than this.
const STEP_BUDGET: u32 = 2_000_000;

/// The kind of upset wanted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Surprise {
    /// One bit of a cell that the running block uses.
    Flip,
    /// A jump to any statement.
    Jump,
}

/// Picks a random upset at the playhead's moment, preferring one that is not masked.
pub fn surprise(playhead: &Playhead, kind: Surprise, seed: u64) -> Upset {
    let program = &playhead.recording().program;
    let step = playhead.moment();
    let block = playhead.position().block;
    let cells: Vec<usize> =
        program.layout.variables.iter().flat_map(|v| v.cells_in(block)).collect();
    let mut random = Random::new(seed, step.into());
    let mut draw = || match kind {
        Surprise::Flip => {
            Upset { step, strike: Strike::flip(random.pick(&cells), 1 << random.below(16)) }
        }
        Surprise::Jump => {
            Upset { step, strike: Strike::Jump(random_position(&mut random, program)) }
        }
    };
    let mut run = Run::new(program.clone(), &Conditions::default());
    let mut spent = 0;
    let mut upset = draw();
    for _ in 0..ATTEMPTS {
        run.start(0, &[upset]);
        let verdict = run.finish();
        spent += verdict.steps;
        if verdict.outcome != Outcome::Masked || spent > STEP_BUDGET {
            break;
        }
        upset = draw();
    }
    upset
}
