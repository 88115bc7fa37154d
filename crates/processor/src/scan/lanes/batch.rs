//! Parks the runs that go on for long, and finishes those that are at the same checkpoint side by side.

use std::ops::Range;

use upset_base::fault_space::Outcome;

use super::lockstep::{FEWEST_LANES, Lockstep};
use super::row::{WIDTH, each_lane};
use crate::machine::program::Program;
use crate::scan::checkpoints::differences::{Difference, FIRST_WORD};
use crate::scan::checkpoints::pieces::Pieces;
use crate::scan::memo::{RunId, VisitedState};
use crate::scan::pruned_run::{LastMatch, Progress, PrunedRun, Start};

/// Parking a run and taking it up again costs about as much as this many steps.
const FIRST_BUDGET: u32 = 64;
/// Lanes run for about so many steps at least, before each is compared with the clean run again.
const SHORTEST_ROUND: u32 = 2048;
/// Each word that differs makes that comparison dearer.
const STEPS_FOR_A_WORD: u32 = 128;
/// After a stint, they look for a landmark for so long.
const LANDMARK_SEARCH_STEPS: u32 = 512;
/// A lane that leaves sooner has not paid for its parking.
const USEFUL_STEPS: u32 = 200;
/// Past this many, which take 8 MB, no more runs are parked.
const MAX_DIFFERENCES: usize = 1 << 20;

/// What is known of a run's outcome.
#[derive(Clone, Copy)]
pub enum PendingOutcome {
    Known(Outcome),
    /// It is that of the run with this number among those that the batch has parked.
    SameAs(u32),
}

struct Parked {
    number: u32,
    last_match: LastMatch,
    pc: u32,
    /// Whether that is not where its checkpoint is.
    is_off_checkpoint: bool,
    steps: u32,
    sent: u32,
    detections: u32,
    /// The steps that it runs alone, if lanes do it no good.
    budget: u32,
    differences: Range<usize>,
    visited: Range<usize>,
    /// The live registers that it differs in, with bit 0 for RAM. Runs of a kind leave more of a warp uniform.
    differing: u32,
}

#[derive(Default)]
struct Queue {
    runs: Vec<Parked>,
    differences: Vec<Difference>,
    visited: Vec<VisitedState>,
}

pub struct Batch {
    pub run: PrunedRun,
    lockstep: Lockstep,
    queue: Queue,
    /// An empty one, which has its memory already.
    spare: Queue,
    outcomes: Vec<PendingOutcome>,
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

    /// The steps run so far. One of a warp counts for as many as take the same time.
    pub fn effort(&self) -> u64 {
        self.run.effort + self.lockstep_steps * u64::from(FEWEST_LANES)
    }

    /// Sets out with the run that the machine has been given.
    #[inline(always)]
    pub fn begin(&mut self, program: &Program, start: Start) -> PendingOutcome {
        self.advance(program, start, FIRST_BUDGET, FIRST_BUDGET, None)
    }

    /// The run is parked after `steps` steps, under the number that it has had before if any.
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
                    sent: run.machine.sent,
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

    /// Finishes every parked run, and gives the outcomes that these fates stand for.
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
                    // The warps of a checkpoint share its runs evenly, so that none is left with too few.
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

    /// Takes some runs of one checkpoint a stint further, and says how many.
    fn resume(&mut self, program: &Program, runs: &[Parked], queue: &Queue) -> usize {
        let (checkpoint, steps) = (runs[0].last_match.checkpoint, runs[0].steps);
        let furthest = runs.iter().map(|run| run.steps).fold(0, u32::max);
        let room = program.step_limit() - furthest;
        // Young runs may soon rejoin the clean one, which lanes would not notice.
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
        // One that outlasts the clean run may well be a runaway, which is sooner proved than run.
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

    /// Gives the run all that a parked one has, besides registers and RAM.
    fn restore_parked(&mut self, parked: &Parked, queue: &Queue) {
        let run = &mut self.run;
        run.clear();
        run.visited.extend_from_slice(&queue.visited[parked.visited.clone()]);
        run.last_match = parked.last_match;
        (run.machine.steps, run.machine.sent, run.machine.detections) =
            (parked.steps, parked.sent, parked.detections);
    }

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

/// At least so many steps, up to a round number, where runs that set out apart meet.
fn steps_to_boundary(steps: u32, least: u32) -> u32 {
    (steps + least).next_multiple_of(least.next_power_of_two()) - steps
}

fn append<T: Copy>(all: &mut Vec<T>, more: &[T]) -> Range<usize> {
    all.extend_from_slice(more);
    all.len() - more.len()..all.len()
}
