//! Proves that a loop will outlast the step limit, without running it out.
//!
//! A flipped loop counter is the commonest hang, and its state never repeats. So one turn of the loop is recorded, and reasoned about.

use super::strides::{Executed, repeats};
use super::watch::Watch;
use crate::machine::interpreter::{Machine, Stop};
use crate::machine::program::Program;

const LONGEST_TURN: usize = 64;
/// That of an outer loop, which comes round to the same place many times.
const LONGEST_OUTER_TURN: usize = 512;
/// An outer turn is dear to try. One that fails costs this much credit, which any other try earns back by one.
const PRICE: u32 = 64;

#[derive(Default)]
pub struct Prover {
    turn: Vec<Executed>,
    credit: u32,
}

impl Prover {
    /// Runs on until control comes round to where it is, and says whether that turn repeats to the limit.
    #[inline(never)]
    pub fn proves_hang(
        &mut self,
        program: &Program,
        machine: &mut Machine,
        watch: &mut Watch,
        stop: &mut Option<Stop>,
    ) -> bool {
        let (image, limit) = (&program.image, program.step_limit());
        let before: [u32; 33] = std::array::from_fn(|number| machine.registers[number]);
        let Machine { pc: start, detections, .. } = *machine;
        let tries_outer = machine.steps > program.steps() && self.credit >= PRICE;
        let (mut returns, longest) =
            (0, if tries_outer { LONGEST_OUTER_TURN } else { LONGEST_TURN });
        self.turn.clear();
        while let Some(&instruction) = image.code.get(image.code_index(machine.pc))
            && self.turn.len() < longest
            && machine.steps < limit
            && (tries_outer || returns == 0)
        {
            let operands = [
                machine.registers[usize::from(instruction.rs1)],
                machine.registers[usize::from(instruction.rs2)],
            ];
            self.turn.push(Executed { pc: machine.pc, instruction, operands });
            *stop = machine.run(image, machine.steps + 1, watch);
            if stop.is_some() || machine.detections != detections {
                break;
            }
            returns += u32::from(machine.pc == start);
            if machine.pc == start
                && repeats(image, &self.turn, &before, &machine.registers, limit - machine.steps)
            {
                if returns > 1 || self.turn.len() > LONGEST_TURN {
                    self.credit = (self.credit + PRICE).min(16 * PRICE);
                }
                return true;
            }
        }
        self.credit = if tries_outer {
            self.credit - PRICE
        } else {
            (self.credit + 1).min(PRICE.max(self.credit))
        };
        false
    }
}
