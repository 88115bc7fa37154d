//! The run under a stuck bit, which never rejoins the clean run and so is made in full.

use upset_base::fault_space::Outcome;

use super::part::StuckRun;
use super::rows::{FIRST_BYTE_ROW, target_of};
use crate::machine::fault::{Effect, Fault};
use crate::machine::observer::Observer;
use crate::machine::program::Program;
use crate::machine::state::Machine;

/// Strikes again before each step, and notes the first detection that the clean run lacks. It works out its
/// target once, where [`Fault::strike`] would look a byte's address up at every step.
struct Striker<'a> {
    program: &'a Program,
    /// The row of the register or byte.
    row: u32,
    /// The stuck bits.
    mask: u32,
    /// The value that those bits are stuck at.
    stuck: u32,
    /// The count of steps at that detection.
    detected: Option<u32>,
}

impl Striker<'_> {
    #[inline]
    fn note_detection(&mut self, steps: u32, detections: u32) {
        if detections > self.program.clean.detections {
            self.detected.get_or_insert(steps);
        }
    }
}

impl Observer for Striker<'_> {
    #[inline]
    fn stepping(&mut self, registers: &mut [u32], ram: &mut [u8], steps: u32, detections: u32) {
        self.note_detection(steps, detections);
        let struck = |value: u32| value & !self.mask | self.stuck;
        match self.row.checked_sub(FIRST_BYTE_ROW) {
            Some(index) => {
                let byte = &mut ram[index as usize];
                *byte = struck((*byte).into()) as u8;
            }
            None => {
                let register = &mut registers[self.row as usize];
                *register = struck(*register);
            }
        }
    }
}

/// Makes the run of a stuck bit, given by its row and its number there, on `machine`. `clean` is the clean run
/// just before the step that meets the fault.
pub fn run(
    program: &Program,
    clean: &Machine,
    machine: &mut Machine,
    row: u32,
    number: u8,
) -> StuckRun {
    let Fault { mask, effect, .. } = program.scope.model.fault(0, target_of(program, row), number);
    let stuck = if effect == Effect::Stuck(true) { mask } else { 0 };
    let mut striker = Striker { program, row, mask, stuck, detected: None };
    machine.copy_from(clean);
    let stop = machine.run(&program.image, program.step_limit(), &mut striker);
    striker.note_detection(machine.steps, machine.detections);
    let outcome = stop.map_or(Outcome::Hang, |stop| program.judge(stop, machine));
    let harmed = (stop.is_some() && outcome.is_failure()).then_some(machine.steps);
    StuckRun {
        row,
        number,
        step: clean.steps,
        outcome: outcome.given_detection(machine.detections > 0),
        delay: striker.detected.or(harmed).map(|steps| steps - clean.steps - 1),
    }
}
