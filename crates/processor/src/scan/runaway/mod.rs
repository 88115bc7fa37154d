//! Spares work by proving that a loop will outlast the step limit, without running it out.
//!
//! A flipped loop counter is the commonest hang, and its state never repeats, so the memo cannot
//! find it. Instead one *iteration* is recorded: the steps until control comes back to where it
//! was. `strides.rs` then works out whether that iteration must repeat.

mod strides;

use crate::machine::memory::Image;
use crate::machine::observer::Observer;
use crate::machine::program::Program;
use crate::machine::state::Machine;
use crate::machine::stop::Stop;
use strides::{Executed, repeats};

/// The most steps that are recorded for an inner loop.
const LONGEST_ITERATION: usize = 64;
/// The most steps that are recorded for an outer loop, whose iteration may pass its first
/// instruction many times.
const LONGEST_OUTER_ITERATION: usize = 512;
/// The credit that a failed try at an outer loop costs. Such tries are slow, so they are made only
/// with this much credit. Any other failed try earns 1, and a proof of an outer loop earns this
/// much.
const OUTER_TRY_COST: u32 = 64;
/// How many tries are left out after one has failed, unless their runs have outlasted the clean run.
/// Most other runs are only in a long loop, and those that do hang come in clusters.
const SKIPPED_AFTER_FAILURE: u32 = 15;

/// Tries to prove that runs hang.
#[derive(Default)]
pub struct Prover {
    iteration: Vec<Executed>,
    /// What is left to spend on tries at outer loops; see [`OUTER_TRY_COST`].
    credit: u32,
    /// How many more tries are to be left out; see [`SKIPPED_AFTER_FAILURE`].
    to_skip: u32,
}

impl Prover {
    /// Runs the machine for one iteration, and says whether that is sure to repeat up to
    /// `limit` steps. The machine stays where it has got to, and `stop` is set if it stops on the way.
    #[inline(never)]
    pub fn proves_hang(
        &mut self,
        program: &Program,
        limit: u32,
        machine: &mut Machine,
        observer: &mut impl Observer,
        stop: &mut Option<Stop>,
    ) -> bool {
        let is_late = machine.steps > program.steps();
        if !is_late && self.to_skip > 0 {
            self.to_skip -= 1;
            return false;
        }
        let is_proved = self.proves_loop(&program.image, machine, (limit, is_late), observer, stop);
        self.to_skip = if is_proved { 0 } else { SKIPPED_AFTER_FAILURE };
        is_proved
    }

    /// Does as [`Self::proves_hang`] does. Only a run that `is_late` is worth a try
    /// at an outer loop.
    pub fn proves_loop(
        &mut self,
        image: &Image,
        machine: &mut Machine,
        (limit, is_late): (u32, bool),
        observer: &mut impl Observer,
        stop: &mut Option<Stop>,
    ) -> bool {
        let before: [u32; 33] = std::array::from_fn(|number| machine.registers[number]);
        let Machine { pc: start, detections, .. } = *machine;
        let tries_outer = is_late && self.credit >= OUTER_TRY_COST;
        let (mut returns, longest) =
            (0, if tries_outer { LONGEST_OUTER_ITERATION } else { LONGEST_ITERATION });
        self.iteration.clear();
        while let Some(&instruction) = image.code.get(image.code_index(machine.pc))
            && self.iteration.len() < longest
            && machine.steps < limit
            && (tries_outer || returns == 0)
        {
            let operands = [
                machine.registers[usize::from(instruction.rs1)],
                machine.registers[usize::from(instruction.rs2)],
            ];
            self.iteration.push(Executed { pc: machine.pc, instruction, operands });
            *stop = machine.run(image, machine.steps + 1, observer);
            if stop.is_some() || machine.detections != detections {
                break;
            }
            returns += u32::from(machine.pc == start);
            if machine.pc == start
                && repeats(
                    image,
                    &self.iteration,
                    &before,
                    &machine.registers,
                    limit - machine.steps,
                )
            {
                if returns > 1 || self.iteration.len() > LONGEST_ITERATION {
                    self.credit = (self.credit + OUTER_TRY_COST).min(16 * OUTER_TRY_COST);
                }
                return true;
            }
        }
        self.credit = if tries_outer {
            self.credit - OUTER_TRY_COST
        } else {
            (self.credit + 1).min(OUTER_TRY_COST.max(self.credit))
        };
        false
    }
}
