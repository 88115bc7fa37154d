//! Parks the runs that go on for long, and finishes those that are at the same checkpoint side by side.

use std::ops::Range;

use upset_base::fault_space::Outcome;

use super::differences::{Difference, FIRST_WORD};
use super::lanes::{FEWEST_LANES, WIDTH, Warp, each_lane};
use super::memo::{Ticket, Waypoint};
use super::memoized_run::{Bearing, MemoizedRun, Progress, Start};
use super::pieces::Pieces;
use crate::machine::program::Program;

/// Parking a run and taking it up again costs about as much as this many steps.
const FIRST_BUDGET: u32 = 64;
/// Lanes run for about so many steps at least, before each is compared with the clean run again.
const SHORTEST_STINT: u32 = 2048;
/// Each word that differs makes that comparison dearer.
const STEPS_FOR_A_WORD: u32 = 128;
/// After a stint, they look for a landmark for so long.
const GRACE: u32 = 512;
/// A lane that leaves sooner has not paid for its parking.
const USEFUL_STEPS: u32 = 200;
/// Past this many, which take 8 MB, no more runs are parked.
const MAX_DIFFERENCES: usize = 1 << 20;

/// What is known of a run's outcome.
#[derive(Clone, Copy)]
pub enum Fate {
    Known(Outcome),
    /// It is that of the run with this number among those that the batch has parked.
    Like(u32),
}

struct Parked {
    number: u32,
    bearing: Bearing,
    pc: u32,
    /// Whether that is not where its checkpoint is.
    is_lost: bool,
    steps: u32,
    sent: u32,
    detections: u32,
    /// The steps that it runs alone, if lanes do it no good.
    budget: u32,
    differences: Range<usize>,
    waypoints: Range<usize>,
    /// The live registers that it differs in, with bit 0 for RAM. Runs of a kind leave more of a warp uniform.
    kind: u32,
}

#[derive(Default)]
struct Queue {
    runs: Vec<Parked>,
    differences: Vec<Difference>,
    waypoints: Vec<Waypoint>,
}

pub struct Batch {
    pub run: MemoizedRun,
    warp: Warp,
    queue: Queue,
    /// An empty one, which has its memory already.
    spare: Queue,
    fates: Vec<Fate>,
    warp_steps: u64,
}

impl Batch {
    pub fn new(program: &Program) -> Self {
        let run = MemoizedRun::new(program);
        let warp = Warp::new(run.level, &program.image, run.checkpoints.cut.used.clone());
        Self {
            run,
            warp,
            queue: Queue::default(),
            spare: Queue::default(),
            fates: Vec::new(),
            warp_steps: 0,
        }
    }

    /// The steps run so far. One of a warp counts for as many as take the same time.
    pub fn effort(&self) -> u64 {
        self.run.effort + self.warp_steps * u64::from(FEWEST_LANES)
    }

    /// Sets out with the run that the machine has been given.
    #[inline(always)]
    pub fn begin(&mut self, program: &Program, start: Start) -> Fate {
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
    ) -> Fate {
        let Self { run, queue, fates, .. } = self;
        let promised = run.waypoints.len();
        let steps = if queue.differences.len() < MAX_DIFFERENCES { steps } else { u32::MAX };
        match run.advance(program, start, steps) {
            Progress::Ended(outcome) => Fate::Known(outcome),
            Progress::Follows(ticket) => Fate::Like((ticket - run.first_ticket) as u32),
            Progress::Paused => {
                let number = number.unwrap_or_else(|| {
                    fates.push(Fate::Like(fates.len() as u32));
                    fates.len() as u32 - 1
                });
                run.memo
                    .promise(&run.waypoints[promised..], run.first_ticket + Ticket::from(number));
                let registers = run
                    .differences
                    .iter()
                    .take_while(|it| it.place < FIRST_WORD)
                    .fold(0, |set, it| set | 1 << it.place);
                let in_memory = run.differences.last().is_some_and(|it| it.place >= FIRST_WORD);
                queue.runs.push(Parked {
                    number,
                    bearing: run.bearing,
                    pc: run.machine.pc,
                    is_lost: run.machine.pc != run.checkpoints.all[run.bearing.checkpoint].pc,
                    steps: run.machine.steps,
                    sent: run.machine.sent,
                    detections: run.machine.detections,
                    budget,
                    differences: append(&mut queue.differences, &run.differences),
                    waypoints: append(&mut queue.waypoints, &run.waypoints),
                    kind: registers & run.checkpoints.all[run.bearing.checkpoint].live
                        | u32::from(in_memory),
                });
                Fate::Like(number)
            }
        }
    }

    /// Finishes every parked run, and gives the outcomes that these fates stand for.
    pub fn settle(&mut self, program: &Program, fates: &[Fate]) -> Vec<Outcome> {
        while !self.queue.runs.is_empty() {
            let mut queue = std::mem::replace(&mut self.queue, std::mem::take(&mut self.spare));
            queue.runs.sort_by_key(|run| (run.bearing.checkpoint, run.is_lost, run.kind));
            for mut runs in queue.runs.chunk_by(|a, b| {
                (a.bearing.checkpoint, a.is_lost) == (b.bearing.checkpoint, b.is_lost)
            }) {
                while !runs.is_empty() {
                    // The warps of a checkpoint share its runs evenly, so that none is left with too few.
                    let share = runs.len().div_ceil(runs.len().div_ceil(WIDTH));
                    runs = &runs[self.take_up(program, &runs[..share], &queue)..];
                }
            }
            queue.runs.clear();
            queue.differences.clear();
            queue.waypoints.clear();
            self.spare = queue;
        }
        let outcome = |mut fate: Fate| loop {
            match fate {
                Fate::Known(outcome) => break outcome,
                Fate::Like(number) => fate = self.fates[number as usize],
            }
        };
        let outcomes = fates.iter().copied().map(outcome).collect();
        self.run.first_ticket += self.fates.len() as Ticket;
        self.fates.clear();
        outcomes
    }

    /// Takes some runs of one checkpoint a stint further, and says how many.
    fn take_up(&mut self, program: &Program, runs: &[Parked], queue: &Queue) -> usize {
        let (checkpoint, steps) = (runs[0].bearing.checkpoint, runs[0].steps);
        let furthest = runs.iter().map(|run| run.steps).fold(0, u32::max);
        let room = program.step_limit() - furthest;
        // Young runs may soon rejoin the clean one, which lanes would not notice.
        let unskipped = steps - runs[runs.len() / 2].bearing.last_skip.min(steps);
        let fewest = if unskipped < SHORTEST_STINT { 2 * FEWEST_LANES } else { FEWEST_LANES };
        if runs.len() < fewest as usize || room < USEFUL_STEPS {
            for parked in runs {
                self.recall(parked, queue);
                self.run.differences.clear();
                self.run
                    .differences
                    .extend_from_slice(&queue.differences[parked.differences.clone()]);
                self.run.adopt();
                self.run.machine.pc = parked.pc;
                self.go_on(program, parked, Start::Running, false);
            }
            return runs.len();
        }
        self.warp.reset(&self.run.checkpoints.all[checkpoint], runs.len());
        let admits = |run: &&Parked| {
            self.warp.admit(run.pc, run.steps, &queue.differences[run.differences.clone()])
        };
        let admitted = runs.iter().take_while(admits).count();
        let stint = until_round(
            steps,
            (SHORTEST_STINT + STEPS_FOR_A_WORD * self.warp.varying_words()).max(2 * unskipped),
        );
        // One that outlasts the clean run may well be a runaway, which is sooner proved than run.
        let stint =
            program.steps().checked_sub(steps).map_or(stint, |left| stint.min(left + USEFUL_STEPS));
        let end = stint.min(room)..room.min(stint + GRACE);
        while let Some(group) = self.warp.run(&program.image, &self.run.checkpoints.landmarks, &end)
        {
            for lane in each_lane(group.lanes) {
                let parked = &runs[lane];
                self.recall(parked, queue);
                self.warp.export(&group, lane, &mut self.run.machine);
                self.run.watch.touched = Pieces::MAX;
                let gained = self.run.machine.steps - parked.steps;
                let start = if gained > 0 { Start::Comparing } else { Start::Running };
                self.go_on(program, parked, start, gained >= USEFUL_STEPS);
            }
        }
        self.warp_steps += u64::from(self.warp.clock);
        admitted
    }

    /// Gives the run all that a parked one has, besides registers and RAM.
    fn recall(&mut self, parked: &Parked, queue: &Queue) {
        let run = &mut self.run;
        run.clear();
        run.waypoints.extend_from_slice(&queue.waypoints[parked.waypoints.clone()]);
        run.bearing = parked.bearing;
        (run.machine.steps, run.machine.sent, run.machine.detections) =
            (parked.steps, parked.sent, parked.detections);
    }

    fn go_on(&mut self, program: &Program, parked: &Parked, start: Start, has_gained: bool) {
        let budget =
            if has_gained { parked.budget } else { parked.budget.saturating_mul(4).min(1 << 28) };
        let steps = if has_gained { 0 } else { until_round(self.run.machine.steps, budget) };
        self.fates[parked.number as usize] =
            self.advance(program, start, steps, budget, Some(parked.number));
    }
}

/// At least so many steps, up to a round number, where runs that set out apart meet.
fn until_round(steps: u32, least: u32) -> u32 {
    (steps + least).next_multiple_of(least.next_power_of_two()) - steps
}

fn append<T: Copy>(all: &mut Vec<T>, more: &[T]) -> Range<usize> {
    all.extend_from_slice(more);
    all.len() - more.len()..all.len()
}
