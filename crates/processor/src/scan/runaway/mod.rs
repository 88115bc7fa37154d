//! Proves that a loop will outlast the step limit, without running it out.
//!
//! A flipped loop counter is the commonest hang, and its state never repeats. So one turn of the loop is recorded, and reasoned about.

mod strides;

use crate::machine::interpreter::{Machine, Observer, Stop};
use crate::machine::program::Program;
use strides::{Executed, repeats};

const LONGEST_ITERATION: usize = 64;
/// That of an outer loop, which comes round to the same place many times.
const LONGEST_OUTER_ITERATION: usize = 512;
/// An outer turn is dear to try. One that fails costs this much credit, which any other try earns back by one.
const OUTER_TRY_COST: u32 = 64;

#[derive(Default)]
pub struct Prover {
    iteration: Vec<Executed>,
    credit: u32,
}

impl Prover {
    /// Runs on until control comes round to where it is, and says whether that turn repeats to the limit.
    #[inline(never)]
    pub fn proves_hang(
        &mut self,
        program: &Program,
        machine: &mut Machine,
        observer: &mut impl Observer,
        stop: &mut Option<Stop>,
    ) -> bool {
        let (image, limit) = (&program.image, program.step_limit());
        let before: [u32; 33] = std::array::from_fn(|number| machine.registers[number]);
        let Machine { pc: start, detections, .. } = *machine;
        let tries_outer = machine.steps > program.steps() && self.credit >= OUTER_TRY_COST;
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
