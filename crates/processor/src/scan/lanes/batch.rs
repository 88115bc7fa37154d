//! Parks the runs that go on for long, and finishes those that are at the same checkpoint side by
//! side.

use std::ops::Range;

use upset_base::fault_space::Outcome;

use super::lockstep::{FEWEST_LANES, Lockstep};
use super::row::{WIDTH, each_lane};
use crate::machine::io::Io;
use crate::machine::program::Program;
use crate::scan::checkpoints::differences::{Difference, FIRST_WORD};
use crate::scan::checkpoints::pieces::Pieces;
use crate::scan::memo::{RunId, VisitedState};
use crate::scan::pruned_run::{LastMatch, Progress, PrunedRun, Start};

/// The steps that a new run takes alone before it is parked. Parking and resuming it cost about as
/// much as this many.
const FIRST_BUDGET: u32 = 64;
/// The steps that a round normally lasts at least. After a round, each run is compared with the
/// clean run again.
const SHORTEST_ROUND: u32 = 2048;
/// The steps added to a round for each varying word of memory, since each makes the comparisons
/// after it slower.
const STEPS_FOR_A_WORD: u32 = 128;
/// How many steps a round may go on beyond its length, so as to end at a landmark.
const LANDMARK_SEARCH_STEPS: u32 = 512;
/// The steps that a run must take in a lane to repay the cost of parking it.
const USEFUL_STEPS: u32 = 200;
/// The most differences that parked runs may hold, which take 8 MB. Beyond that, runs are finished
/// alone.
const MAX_DIFFERENCES: usize = 1 << 20;

/// What is known of a run's outcome before its batch is finished.
#[derive(Clone, Copy)]
pub enum PendingOutcome {
    Known(Outcome),
    /// The outcome will be that of the parked run with this number.
    SameAs(u32),
}

/// A run that has been put aside. Its registers and RAM are those of the checkpoint of its last
/// match, with its differences.
struct Parked {
    /// The run's number among those that the batch has parked.
    number: u32,
    last_match: LastMatch,
    pc: u32,
    /// Whether `pc` is not the checkpoint's, because the run was parked without reaching a
    /// landmark.
    is_off_checkpoint: bool,
    steps: u32,
    io: Io,
    detections: u32,
    /// The steps that the run takes alone before it is parked again. It grows each time that lanes
    /// do the run no good.
    budget: u32,
    /// Where the run's differences are in its queue's list.
    differences: Range<usize>,
    /// Where the run's visited states are in its queue's list.
    visited: Range<usize>,
    /// The set of live registers in which the run differs from its checkpoint, with bit 0 for RAM.
    /// Runs are sorted by this, since similar runs side by side leave more registers uniform.
    differing: u32,
}

/// Parked runs. They share two lists, so that parking a run seldom allocates.
#[derive(Default)]
struct Queue {
    runs: Vec<Parked>,
    differences: Vec<Difference>,
    visited: Vec<VisitedState>,
}

/// Upset runs that are started one by one, and finished together.
pub struct Batch {
    pub run: PrunedRun,
    lockstep: Lockstep,
    queue: Queue,
    /// An empty queue, kept so that its memory is used again.
    spare: Queue,
    /// What is known of each parked run's outcome, by the run's number.
    outcomes: Vec<PendingOutcome>,
    /// The steps taken in lanes so far. A step counts once, however many lanes take it.
    lockstep_steps: u64,
}

impl Batch {
    pub fn new(program: &Program) -> Self {
        let run = PrunedRun::new(program);
        let lockstep =
            Lockstep::new(run.level, &program.image, run.checkpoints.partition.used.clone());
        Self {
            run,
            lockstep,
            queue: Queue::default(),
            spare: Queue::default(),
            outcomes: Vec::new(),
            lockstep_steps: 0,
        }
    }

    /// The work done so far, in steps of a single run. A step in lanes counts for as many as take
    /// the same time.
    pub fn effort(&self) -> u64 {
        self.run.effort + self.lockstep_steps * u64::from(FEWEST_LANES)
    }

    /// Starts the run whose state `self.run` has been given, and parks it if it does not end soon.
    #[inline]
    pub fn begin(&mut self, program: &Program, start: Start) -> PendingOutcome {
        self.advance(program, start, FIRST_BUDGET, FIRST_BUDGET, None)
    }

    /// Takes `self.run` forward, and parks it if it has not ended after about `steps` steps.
    /// `number` is the run's number, if it has been parked before.
    fn advance(
        &mut self,
        program: &Program,
        start: Start,
        steps: u32,
        budget: u32,
        number: Option<u32>,
    ) -> PendingOutcome {
        let Self { run, queue, outcomes, .. } = self;
        let already_marked = run.visited.len();
        let steps = if queue.differences.len() < MAX_DIFFERENCES { steps } else { u32::MAX };
        match run.advance(program, start, steps) {
            Progress::Ended(outcome) => PendingOutcome::Known(outcome),
            Progress::Follows(id) => PendingOutcome::SameAs((id - run.first_parked_id) as u32),
            Progress::Paused => {
                let number = number.unwrap_or_else(|| {
                    outcomes.push(PendingOutcome::SameAs(outcomes.len() as u32));
                    outcomes.len() as u32 - 1
                });
                run.memo.mark_parked(
                    &run.visited[already_marked..],
                    run.first_parked_id + RunId::from(number),
                );
                let registers = run
                    .differences
                    .iter()
                    .take_while(|it| it.place < FIRST_WORD)
                    .fold(0, |set, it| set | 1 << it.place);
                let in_memory = run.differences.last().is_some_and(|it| it.place >= FIRST_WORD);
                queue.runs.push(Parked {
                    number,
                    last_match: run.last_match,
                    pc: run.machine.pc,
                    is_off_checkpoint: run.machine.pc
                        != run.checkpoints.all[run.last_match.checkpoint].pc,
                    steps: run.machine.steps,
                    io: run.machine.io,
                    detections: run.machine.detections,
                    budget,
                    differences: append(&mut queue.differences, &run.differences),
                    visited: append(&mut queue.visited, &run.visited),
                    differing: registers & run.checkpoints.all[run.last_match.checkpoint].live
                        | u32::from(in_memory),
                });
                PendingOutcome::SameAs(number)
            }
        }
    }

    /// Finishes every parked run, and gives the outcome for each of `pending`.
    pub fn finish(&mut self, program: &Program, pending: &[PendingOutcome]) -> Vec<Outcome> {
        while !self.queue.runs.is_empty() {
            let mut queue = std::mem::replace(&mut self.queue, std::mem::take(&mut self.spare));
            queue.runs.sort_by_key(|run| {
                (run.last_match.checkpoint, run.is_off_checkpoint, run.differing)
            });
            for mut runs in queue.runs.chunk_by(|a, b| {
                (a.last_match.checkpoint, a.is_off_checkpoint)
                    == (b.last_match.checkpoint, b.is_off_checkpoint)
            }) {
                while !runs.is_empty() {
                    // A checkpoint's runs are shared evenly between rounds, so that no round has
                    // too few lanes.
                    let share = runs.len().div_ceil(runs.len().div_ceil(WIDTH));
                    runs = &runs[self.resume(program, &runs[..share], &queue)..];
                }
            }
            queue.runs.clear();
            queue.differences.clear();
            queue.visited.clear();
            self.spare = queue;
        }
        let outcome = |mut pending: PendingOutcome| loop {
            match pending {
                PendingOutcome::Known(outcome) => break outcome,
                PendingOutcome::SameAs(number) => pending = self.outcomes[number as usize],
            }
        };
        let outcomes = pending.iter().copied().map(outcome).collect();
        self.run.first_parked_id += self.outcomes.len() as RunId;
        self.outcomes.clear();
        outcomes
    }

    /// Takes parked runs of one checkpoint further: in lanes for a round if that pays, or else one
    /// by one. It gives how many it took, from the front of `runs`.
    fn resume(&mut self, program: &Program, runs: &[Parked], queue: &Queue) -> usize {
        let (checkpoint, steps) = (runs[0].last_match.checkpoint, runs[0].steps);
        let furthest = runs.iter().map(|run| run.steps).fold(0, u32::max);
        let room = program.step_limit() - furthest;
        // Runs that have skipped lately may soon rejoin the clean run, which lanes would not
        // notice. So it takes more of them to make a round pay.
        let unskipped = steps - runs[runs.len() / 2].last_match.last_skip.min(steps);
        let fewest = if unskipped < SHORTEST_ROUND { 2 * FEWEST_LANES } else { FEWEST_LANES };
        if runs.len() < fewest as usize || room < USEFUL_STEPS {
            for parked in runs {
                self.restore_parked(parked, queue);
                self.run.differences.clear();
                self.run
                    .differences
                    .extend_from_slice(&queue.differences[parked.differences.clone()]);
                self.run.load_checkpoint();
                self.run.machine.pc = parked.pc;
                self.continue_alone(program, parked, Start::Running, false);
            }
            return runs.len();
        }
        self.lockstep.reset(&self.run.checkpoints.all[checkpoint], runs.len());
        let admits = |run: &&Parked| {
            self.lockstep.admit(run.pc, run.steps, &queue.differences[run.differences.clone()])
        };
        let admitted = runs.iter().take_while(admits).count();
        let round = steps_to_boundary(
            steps,
            (SHORTEST_ROUND + STEPS_FOR_A_WORD * self.lockstep.varying_words()).max(2 * unskipped),
        );
        // A round ends soon after the clean run would. A run that goes on longer may well be in a
        // runaway loop, which is quicker to prove than to run.
        let round =
            program.steps().checked_sub(steps).map_or(round, |left| round.min(left + USEFUL_STEPS));
        let end = round.min(room)..room.min(round + LANDMARK_SEARCH_STEPS);
        while let Some(group) =
            self.lockstep.run(&program.image, &self.run.checkpoints.landmarks, &end)
        {
            for lane in each_lane(group.lanes) {
                let parked = &runs[lane];
                self.restore_parked(parked, queue);
                self.lockstep.export(&group, lane, &mut self.run.machine);
                self.run.watch.touched = Pieces::MAX;
                let gained = self.run.machine.steps - parked.steps;
                let start = if gained > 0 { Start::Comparing } else { Start::Running };
                self.continue_alone(program, parked, start, gained >= USEFUL_STEPS);
            }
        }
        self.lockstep_steps += u64::from(self.lockstep.clock);
        admitted
    }

    /// Gives `self.run` the state of a parked run, except for its registers, program counter and
    /// RAM.
    fn restore_parked(&mut self, parked: &Parked, queue: &Queue) {
        let run = &mut self.run;
        run.clear();
        run.visited.extend_from_slice(&queue.visited[parked.visited.clone()]);
        run.last_match = parked.last_match;
        (run.machine.steps, run.machine.io, run.machine.detections) =
            (parked.steps, parked.io, parked.detections);
    }

    /// Takes a resumed run forward, and records what is then known of its outcome. If lanes have
    /// gained it enough steps, it is parked again as soon as it cannot skip. If not, it first runs
    /// alone for longer than before.
    fn continue_alone(
        &mut self,
        program: &Program,
        parked: &Parked,
        start: Start,
        has_gained: bool,
    ) {
        let budget =
            if has_gained { parked.budget } else { parked.budget.saturating_mul(4).min(1 << 28) };
        let steps = if has_gained { 0 } else { steps_to_boundary(self.run.machine.steps, budget) };
        self.outcomes[parked.number as usize] =
            self.advance(program, start, steps, budget, Some(parked.number));
    }
}

/// How far a run that has taken `steps` steps should go: at least `least` steps, and up to a
/// multiple of a power of two. Runs that started at different steps then pause together, and can
/// share a round.
fn steps_to_boundary(steps: u32, least: u32) -> u32 {
    (steps + least).next_multiple_of(least.next_power_of_two()) - steps
}

/// Adds `more` to the end of `all`, and gives where it lies there.
fn append<T: Copy>(all: &mut Vec<T>, more: &[T]) -> Range<usize> {
    all.extend_from_slice(more);
    all.len() - more.len()..all.len()
}
