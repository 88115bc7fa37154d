//! Takes each run of a batch forward alone, and parks it whenever it goes on for long.

use fearless_simd::prelude::*;
use fearless_simd_macros::simd;
use upset_base::fault_space::Outcome;

use super::lockstep::{FEWEST_LANES, Lockstep};
use super::queue::{History, Parked, Queue, Queues};
use crate::machine::program::Program;
use crate::scan::memo::leaders::PendingOutcome;
use crate::scan::pruned_run::{FIRST_BUDGET, Progress, PrunedRun, Start};

/// The least length of a run's first round. After a round, each run is compared with the clean run again.
const FIRST_ROUND: u32 = 4096;
/// How many times as long each round of a run is as the one before.
const GROWTH: u32 = 16;
/// A run whose budget has grown to this many steps counts as a stray.
const STRAY_BUDGET: u32 = 4096;
/// No round or budget grows beyond this, which is more than any step limit.
const MAX_STEPS_AT_ONCE: u32 = 1 << 24;
/// The steps that a run must take in a lane to repay the cost of parking it.
const USEFUL_STEPS: u32 = 200;
/// The steps that each of its differences adds to that cost.
const STEPS_FOR_A_DIFFERENCE: u32 = 16;

/// Upset runs that are started one by one, and finished together.
pub struct Batch {
    pub run: PrunedRun,
    /// The lanes, which are set up for the first round, since many short scans need none.
    pub(super) lockstep: Option<Box<Lockstep>>,
    pub(super) queues: Queues,
    /// The steps taken in lanes so far. A step counts once, however many lanes take it.
    pub(super) lockstep_steps: u64,
}

impl Batch {
    pub fn new(program: &Program) -> Self {
        let run = PrunedRun::new(program);
        Self { run, lockstep: None, queues: Queues::default(), lockstep_steps: 0 }
    }

    /// The work done so far, in steps of a single run. A step in lanes counts for as many as take
    /// the same time.
    pub fn effort(&self) -> u64 {
        self.run.effort + self.lockstep_steps * u64::from(FEWEST_LANES)
    }

    /// Starts the run whose state `self.run` has been given, and parks it if it does not end soon.
    #[inline]
    #[simd]
    pub fn begin<S: Simd>(&mut self, simd: S, program: &Program, start: Start) -> PendingOutcome {
        let history = History { budget: FIRST_BUDGET, round: FIRST_ROUND };
        let outcome = self.advance(simd, program, start, FIRST_BUDGET, history);
        if self.queues.is_crowded() {
            #[cfg(test)]
            cov_mark::hit!(queues_are_crowded);
            self.empty_queues(simd, program);
        }
        outcome
    }

    /// Takes `self.run` forward, and parks it if it has not ended after about `steps` steps.
    #[simd]
    pub(super) fn advance<S: Simd>(
        &mut self,
        simd: S,
        program: &Program,
        start: Start,
        steps: u32,
        history: History,
    ) -> PendingOutcome {
        let Self { run, queues, .. } = self;
        let already_marked = run.visited.len();
        match run.advance(simd, program, start, if queues.is_full() { u32::MAX } else { steps }) {
            Progress::Ended(end) => {
                run.number.into_iter().for_each(|number| run.leaders.settle(number, end));
                end
            }
            Progress::Paused => {
                let number = run.number.unwrap_or_else(|| run.leaders.add());
                run.memo.mark_parked(&run.visited[already_marked..], run.leaders.id_of(number));
                queues.park(run, number, history);
                PendingOutcome::following(number, 0)
            }
        }
    }

    /// Finishes every parked run, and gives the outcome for each of `pending`.
    #[simd]
    pub fn finish<S: Simd>(
        &mut self,
        simd: S,
        program: &Program,
        pending: &[PendingOutcome],
    ) -> Vec<Outcome> {
        self.empty_queues(simd, program);
        self.run.leaders.finish(pending)
    }

    /// Takes a parked run forward by itself.
    #[simd]
    pub(super) fn resume_alone<S: Simd>(
        &mut self,
        simd: S,
        program: &Program,
        parked: &Parked,
        queue: &Queue,
    ) {
        self.restore_parked(parked, queue);
        self.run.differences.clear();
        self.run.differences.extend_from_slice(&queue.differences[parked.differences.clone()]);
        self.run.load_checkpoint(simd);
        self.run.machine.pc = parked.pc;
        self.continue_alone(simd, program, parked.history, Start::Running);
    }

    /// Takes `self.run` on after a round in which it has gone `useful` steps in good company.
    #[inline(always)]
    pub(super) fn continue_from_lane<S: Simd>(
        &mut self,
        simd: S,
        program: &Program,
        parked: &Parked,
        start: Start,
        useful: u32,
    ) {
        let mut history = parked.history;
        if useful >= USEFUL_STEPS + STEPS_FOR_A_DIFFERENCE * parked.differences.len() as u32 {
            history.round = history.round.saturating_mul(GROWTH).min(MAX_STEPS_AT_ONCE);
            self.advance(simd, program, start, 0, history);
        } else {
            self.continue_alone(simd, program, history, start);
        }
    }

    /// Gives `self.run` the state of a parked run, except for its registers, program counter and
    /// RAM.
    pub(super) fn restore_parked(&mut self, parked: &Parked, queue: &Queue) {
        let run = &mut self.run;
        run.clear();
        run.visited.extend_from_slice(&queue.visited[parked.visited.clone()]);
        (run.number, run.last_match) = (Some(parked.number), parked.last_match);
        (run.machine.steps, run.machine.io, run.machine.detections) =
            (parked.steps, parked.io, parked.detections);
    }

    /// Takes a resumed run forward that lanes have done no good, for longer than before. It aims for a
    /// station, where it may find company.
    #[simd]
    fn continue_alone<S: Simd>(
        &mut self,
        simd: S,
        program: &Program,
        mut history: History,
        start: Start,
    ) {
        history.budget = history.budget.saturating_mul(GROWTH).min(MAX_STEPS_AT_ONCE);
        self.run.is_stray = history.budget >= STRAY_BUDGET;
        let from = self.run.clean_step();
        let station = self.run.checkpoints.station_after(from, history.budget).min(program.steps());
        let steps = if self.run.is_stray {
            history.budget / GROWTH
        } else if from < station {
            station - from
        } else {
            history.budget
        };
        self.advance(simd, program, start, steps, history);
    }
}
