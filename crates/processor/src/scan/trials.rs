//! Finds how one fault ends, by a run that starts at the step of the clean run that meets the
//! fault.

use upset_base::fault_space::Outcome;
use upset_riscv::instruction::{Instruction, NOP, Operation};

use super::lanes::{Batch, PendingOutcome};
use super::part::StuckRun;
use super::pruned_run::Start;
use super::rows::{FIRST_BYTE_ROW, INSTRUCTION_ROW, PC_ROW};
use crate::machine::fault::Effect;
use crate::machine::interpreter::Machine;
use crate::machine::program::Program;
use crate::machine::upset::Target;

/// Makes the runs of one scanner or sampler.
pub struct Trials {
    batch: Batch,
    /// The latest step at which a fault trapped at once, and that run's outcome. Such a trap
    /// changes nothing else, so all the faults that trap at once at one step end alike.
    trap: Option<(u32, PendingOutcome)>,
    /// The machine for runs under a stuck bit. Such a run never rejoins the clean run, and is made
    /// in full.
    stuck: Machine,
    /// The steps run so far under stuck bits.
    stuck_effort: u64,
}

impl Trials {
    pub fn new(program: &Program) -> Self {
        Self {
            batch: Batch::new(program),
            trap: None,
            stuck: Machine::new(&program.image),
            stuck_effort: 0,
        }
    }

    /// The steps of all upset runs so far.
    pub fn effort(&self) -> u64 {
        self.batch.effort() + self.stuck_effort
    }

    /// Starts the run of a transient fault, given by its row and its number there. `clean` is the
    /// clean run just before the step that meets the fault.
    pub fn transient(
        &mut self,
        program: &Program,
        clean: &Machine,
        row: u32,
        number: u8,
    ) -> PendingOutcome {
        let width = if row < FIRST_BYTE_ROW { 32 } else { 8 };
        match program.scope.model.effect_and_mask(number, width) {
            (Effect::Flip, mask) => self.flip(program, clean, row, mask),
            (Effect::Skip, _) => {
                self.batch.run.restore(clean);
                self.batch.begin(program, Start::With(Instruction::decode(NOP)))
            }
            (Effect::Stuck(_), _) => unreachable!("a stuck bit is permanent"),
        }
    }

    /// Starts the run in which some bits of a row's target flip, just before the clean machine's next step.
    #[inline]
    fn flip(&mut self, program: &Program, clean: &Machine, row: u32, mask: u32) -> PendingOutcome {
        let fetched = match row {
            PC_ROW => program.word_at(clean.pc ^ mask),
            INSTRUCTION_ROW => program.word_at(clean.pc).map(|word| word ^ mask),
            _ => Some(NOP),
        };
        let first = fetched.filter(|_| row == INSTRUCTION_ROW).map(Instruction::decode);
        let traps =
            fetched.is_none() || first.is_some_and(|first| first.operation == Operation::Illegal);
        if let Some((_, pending)) = self.trap.filter(|(step, _)| traps && *step == clean.steps) {
            return pending;
        }
        self.batch.run.restore(clean);
        let machine = &mut self.batch.run.machine;
        match row {
            _ if traps => {
                let pending = self.batch.begin(program, Start::With(Instruction::UNFETCHABLE));
                return self.trap.insert((clean.steps, pending)).1;
            }
            PC_ROW => machine.pc ^= mask,
            INSTRUCTION_ROW => {}
            FIRST_BYTE_ROW.. => self.batch.run.flip((row - FIRST_BYTE_ROW) as usize, mask as u8),
            _ => machine.registers[row as usize] ^= mask,
        }
        self.batch.begin(program, first.map_or(Start::Running, Start::With))
    }

    /// Finishes all the runs of transient faults, and gives the outcome for each of `pending`.
    pub fn finish(&mut self, program: &Program, pending: &[PendingOutcome]) -> Vec<Outcome> {
        self.trap = None;
        self.batch.finish(program, pending)
    }

    /// Makes the whole run of a permanent fault, given by its row and its number there. `clean` is
    /// the clean run just before the step that meets the fault.
    pub fn permanent(
        &mut self,
        program: &Program,
        clean: &Machine,
        row: u32,
        number: u8,
    ) -> StuckRun {
        let target = match row.checked_sub(FIRST_BYTE_ROW) {
            Some(index) => Target::Byte(program.image.address_of(index as usize)),
            None => Target::Register(row as u8),
        };
        let fault = program.scope.model.fault(0, target, number);
        let machine = &mut self.stuck;
        machine.copy_from(clean);
        let (mut stop, mut detected) = (None, None);
        while stop.is_none() && machine.steps < program.step_limit() {
            fault.strike(machine, &program.image);
            stop = machine.run(&program.image, machine.steps + 1, &mut ());
            detected = detected
                .or((machine.detections > program.clean.detections).then_some(machine.steps));
        }
        self.stuck_effort += u64::from(machine.steps - clean.steps);
        let outcome = stop.map_or(Outcome::Hang, |stop| program.judge(stop, machine));
        let harmed = (stop.is_some() && outcome.is_failure()).then_some(machine.steps);
        let delay = detected.or(harmed).map(|steps| steps - clean.steps - 1);
        StuckRun {
            row,
            number,
            step: clean.steps,
            outcome: outcome.given_detection(machine.detections > 0),
            delay,
        }
    }
}
