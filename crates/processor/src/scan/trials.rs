//! Finds how one fault ends, from the step of the clean run that meets it.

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

pub struct Trials {
    batch: Batch,
    /// Many faults trap at once, which changes nothing, so all those of a step end alike.
    trap: Option<(u32, PendingOutcome)>,
    /// A run under a stuck bit never rejoins the clean one, and is run in full.
    stuck: Machine,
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

    /// The steps that it has had to run.
    pub fn effort(&self) -> u64 {
        self.batch.effort() + self.stuck_effort
    }

    /// A passing fault, by its row and its number there.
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
    #[inline(always)]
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

    /// Finishes the runs of passing faults, whose fates these are.
    pub fn finish(&mut self, program: &Program, pending: &[PendingOutcome]) -> Vec<Outcome> {
        self.trap = None;
        self.batch.finish(program, pending)
    }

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
