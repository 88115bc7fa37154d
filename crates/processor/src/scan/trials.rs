//! Finds how one fault ends, by a run that starts at the step of the clean run that meets the
//! fault.

use fearless_simd::{Level, dispatch};
use upset_base::fault_space::Outcome;

use super::change::Change;
use super::flight::FlightRun;
use super::lanes::Batch;
use super::memo::leaders::PendingOutcome;
use super::part::StuckRun;
use super::pruned_run::Start;
use super::stuck;
use crate::machine::program::Program;
use crate::machine::state::Machine;

/// What takes the run of a transient fault to its end.
enum Runner {
    /// A batch of runs, and the vector instructions that the host has.
    Batch(Box<Batch>, Level),
    Flight(Box<FlightRun>),
}

/// Makes the runs of one scanner or sampler.
pub struct Trials {
    runner: Runner,
    /// The latest step at which a fault trapped at once, and that run's outcome. Such a trap
    /// changes nothing else, so all the faults that trap at once at one step end alike.
    trap: Option<(u32, PendingOutcome)>,
    /// The machine for runs under a stuck bit.
    stuck: Machine,
    /// The steps run so far under stuck bits.
    stuck_effort: u64,
}

impl Runner {
    /// Starts the run in which the clean machine suffers a change.
    #[inline(never)]
    fn begin(&mut self, program: &Program, clean: &Machine, change: Change) -> PendingOutcome {
        match self {
            Self::Batch(batch, level) => dispatch!(*level, simd => {
                batch.run.restore(simd, clean);
                let first = change.apply(&mut batch.run.machine);
                if let Change::Byte { index, .. } = change {
                    batch.run.touch(index);
                }
                batch.begin(simd, program, first.map_or(Start::Running, Start::With))
            }),
            Self::Flight(run) => {
                run.machine.copy_from(clean);
                let first = change.apply(&mut run.machine);
                PendingOutcome::settled(run.finish(program, first))
            }
        }
    }
}

impl Trials {
    pub fn new(program: &Program) -> Self {
        let runner = match program.flight() {
            Some(flight) => Runner::Flight(FlightRun::new(program, flight).into()),
            None => Runner::Batch(Batch::new(program).into(), Level::new()),
        };
        Self { runner, trap: None, stuck: Machine::new(&program.image), stuck_effort: 0 }
    }

    /// The steps of all upset runs so far.
    pub fn effort(&self) -> u64 {
        let transient = match &self.runner {
            Runner::Batch(batch, _) => batch.effort(),
            Runner::Flight(run) => run.effort,
        };
        transient + self.stuck_effort
    }

    /// Starts the run of a fault of any model, given by its row and its number there. `clean` is the
    /// clean run just before the step that meets the fault.
    pub fn begin(
        &mut self,
        program: &Program,
        clean: &Machine,
        row: u32,
        number: u8,
    ) -> PendingOutcome {
        match program.scope.model.is_permanent() {
            true => PendingOutcome::settled(self.permanent(program, clean, row, number).outcome),
            false => self.transient(program, clean, Change::of(program, clean, row, number)),
        }
    }

    /// Starts the run in which the clean machine suffers a change.
    #[inline]
    pub fn transient(
        &mut self,
        program: &Program,
        clean: &Machine,
        change: Change,
    ) -> PendingOutcome {
        let traps = matches!(change, Change::Trap);
        if let Some((_, pending)) = self.trap.filter(|(step, _)| traps && *step == clean.steps) {
            return pending;
        }
        let pending = self.runner.begin(program, clean, change);
        if traps {
            self.trap = Some((clean.steps, pending));
        }
        pending
    }

    /// Finishes all the runs of transient faults, and gives the outcome for each of `pending`.
    pub fn finish(&mut self, program: &Program, pending: &[PendingOutcome]) -> Vec<Outcome> {
        self.trap = None;
        let known = |pending: &PendingOutcome| pending.as_known().expect("no flight is parked").0;
        match &mut self.runner {
            Runner::Batch(batch, level) => {
                dispatch!(*level, simd => batch.finish(simd, program, pending))
            }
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
        let run = stuck::run(program, clean, &mut self.stuck, row, number);
        self.stuck_effort += u64::from(self.stuck.steps - clean.steps);
        run
    }
}
