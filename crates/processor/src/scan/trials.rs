//! Finds how one fault ends, by a run that starts at the step of the clean run that meets the
//! fault.

use upset_base::fault_space::Outcome;
use upset_riscv::instruction::{Instruction, NOP, Operation};

use super::flight::FlightRun;
use super::lanes::Batch;
use super::memo::leaders::PendingOutcome;
use super::part::StuckRun;
use super::pruned_run::Start;
use super::rows::{FIRST_BYTE_ROW, INSTRUCTION_ROW, PC_ROW, target_of};
use crate::machine::fault::Effect;
use crate::machine::program::Program;
use crate::machine::state::Machine;

/// A row and a mask that flip nothing.
const NO_FLIP: (u32, u32) = (INSTRUCTION_ROW, 0);

/// What takes the run of a transient fault to its end.
enum Runner {
    Batch(Box<Batch>),
    Flight(Box<FlightRun>),
}

/// Makes the runs of one scanner or sampler.
pub struct Trials {
    runner: Runner,
    /// The latest step at which a fault trapped at once, and that run's outcome. Such a trap
    /// changes nothing else, so all the faults that trap at once at one step end alike.
    trap: Option<(u32, PendingOutcome)>,
    /// The machine for runs under a stuck bit. Such a run never rejoins the clean run, and is made
    /// in full.
    stuck: Machine,
    /// The steps run so far under stuck bits.
    stuck_effort: u64,
}

impl Runner {
    /// Starts the run in which some bits of a row's target flip, just before the clean machine's next
    /// step. If `first` is given, that step runs it in place of its own instruction.
    #[inline]
    fn begin(
        &mut self,
        program: &Program,
        clean: &Machine,
        (row, mask): (u32, u32),
        first: Option<Instruction>,
    ) -> PendingOutcome {
        let byte = row.checked_sub(FIRST_BYTE_ROW).map(|index| index as usize);
        let flip_in_processor = |machine: &mut Machine| match row {
            PC_ROW => machine.pc ^= mask,
            INSTRUCTION_ROW.. => {}
            _ => machine.registers[row as usize] ^= mask,
        };
        match self {
            Self::Batch(batch) => {
                batch.run.restore(clean);
                flip_in_processor(&mut batch.run.machine);
                byte.into_iter().for_each(|index| batch.run.flip(index, mask as u8));
                batch.begin(program, first.map_or(Start::Running, Start::With))
            }
            Self::Flight(run) => {
                run.machine.copy_from(clean);
                flip_in_processor(&mut run.machine);
                byte.into_iter().for_each(|index| run.machine.ram[index] ^= mask as u8);
                PendingOutcome::settled(run.finish(program, first))
            }
        }
    }
}

impl Trials {
    pub fn new(program: &Program) -> Self {
        let runner = match program.flight() {
            Some(flight) => Runner::Flight(FlightRun::new(program, flight).into()),
            None => Runner::Batch(Batch::new(program).into()),
        };
        Self { runner, trap: None, stuck: Machine::new(&program.image), stuck_effort: 0 }
    }

    /// The steps of all upset runs so far.
    pub fn effort(&self) -> u64 {
        let transient = match &self.runner {
            Runner::Batch(batch) => batch.effort(),
            Runner::Flight(run) => run.effort,
        };
        transient + self.stuck_effort
    }

    /// Starts the run of a fault of any model, as [`Self::transient`] does.
    pub fn begin(
        &mut self,
        program: &Program,
        clean: &Machine,
        row: u32,
        number: u8,
    ) -> PendingOutcome {
        match program.scope.model.is_permanent() {
            true => PendingOutcome::settled(self.permanent(program, clean, row, number).outcome),
            false => self.transient(program, clean, row, number),
        }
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
                self.runner.begin(program, clean, NO_FLIP, Some(Instruction::decode(NOP)))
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
        if fetched.is_some() && first.is_none_or(|first| first.operation != Operation::Illegal) {
            return self.runner.begin(program, clean, (row, mask), first);
        }
        if let Some((_, pending)) = self.trap.filter(|(step, _)| *step == clean.steps) {
            return pending;
        }
        let pending = self.runner.begin(program, clean, NO_FLIP, Some(Instruction::UNFETCHABLE));
        self.trap.insert((clean.steps, pending)).1
    }

    /// Finishes all the runs of transient faults, and gives the outcome for each of `pending`.
    pub fn finish(&mut self, program: &Program, pending: &[PendingOutcome]) -> Vec<Outcome> {
        self.trap = None;
        let known = |pending: &PendingOutcome| match *pending {
            PendingOutcome::Known { outcome, .. } => outcome,
            PendingOutcome::Follows { .. } => unreachable!("no flight is put aside"),
        };
        match &mut self.runner {
            Runner::Batch(batch) => batch.finish(program, pending),
            Runner::Flight(_) => pending.iter().map(known).collect(),
        }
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
        let fault = program.scope.model.fault(0, target_of(program, row), number);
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
