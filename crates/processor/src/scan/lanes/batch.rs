//! Parks the runs that go on for long, and takes those that are at the same checkpoint forward side by
//! side, round after round.

use upset_base::fault_space::Outcome;
use upset_riscv::calls::{A7, EXIT};
use upset_riscv::instruction::Operation;

use super::groups::Group;
use super::lockstep::{FEWEST_LANES, Goal, Lockstep, PILOT};
use super::queue::{History, Parked, Queue, Queues};
use super::set::WIDTH;
use crate::machine::program::Program;
use crate::machine::state::Machine;
use crate::scan::checkpoints::pieces::Pieces;
use crate::scan::memo::leaders::PendingOutcome;
use crate::scan::pruned_run::{FIRST_BUDGET, Progress, PrunedRun, Start};

/// The least length of a run's first round. After a round, each run is compared with the clean run again.
const FIRST_ROUND: u32 = 2048;
/// How many times as long each round of a run is as the one before.
const GROWTH: u32 = 8;
/// The steps added to a round for each varying word of memory, since each makes the comparisons
/// after it slower.
const STEPS_FOR_A_WORD: u32 = 32;
/// The most patience of a round, unless its runs are strays; see [`Goal::patience`].
const MAX_PATIENCE: u32 = 8192;
/// A run whose budget has grown to this many steps counts as a stray.
const STRAY_BUDGET: u32 = 4096;
/// No round or budget grows beyond this, which is more than any step limit.
const MAX_STEPS_AT_ONCE: u32 = 1 << 24;
/// The steps that a run must take in a lane to repay the cost of parking it.
const USEFUL_STEPS: u32 = 200;

/// Upset runs that are started one by one, and finished together.
pub struct Batch {
    pub run: PrunedRun,
    /// The lanes, which are set up for the first round, since many short scans need none.
    lockstep: Option<Box<Lockstep>>,
    queues: Queues,
    /// The steps taken in lanes so far. A step counts once, however many lanes take it.
    lockstep_steps: u64,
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
    pub fn begin(&mut self, program: &Program, start: Start) -> PendingOutcome {
        let history = History { budget: FIRST_BUDGET, round: FIRST_ROUND };
        self.advance(program, start, FIRST_BUDGET, history)
    }

    /// Takes `self.run` forward, and parks it if it has not ended after about `steps` steps.
    fn advance(
        &mut self,
        program: &Program,
        start: Start,
        steps: u32,
        history: History,
    ) -> PendingOutcome {
        let Self { run, queues, .. } = self;
        let already_marked = run.visited.len();
        match run.advance(program, start, if queues.is_full() { u32::MAX } else { steps }) {
            Progress::Ended(end) => {
                run.number.into_iter().for_each(|number| run.leaders.settle(number, end));
                end
            }
            Progress::Paused => {
                let number = run.number.unwrap_or_else(|| run.leaders.add());
                run.memo.mark_parked(&run.visited[already_marked..], run.leaders.id_of(number));
                queues.park(run, number, history);
                PendingOutcome::Follows { leader: number, delay: 0 }
            }
        }
    }

    /// Finishes every parked run, and gives the outcome for each of `pending`.
    pub fn finish(&mut self, program: &Program, pending: &[PendingOutcome]) -> Vec<Outcome> {
        while let Some(queue) = self.queues.take_first() {
            let mut runs = &queue.sorted()[..];
            while !runs.is_empty() {
                // A queue's runs are shared evenly between rounds, so that no round has too few lanes.
                let share = runs.len().div_ceil(runs.len().div_ceil(WIDTH - 1));
                let resumed = match share < FEWEST_LANES as usize {
                    true => 0,
                    false => self.run_round(program, &runs[..share], &queue),
                };
                if resumed == 0 {
                    self.resume_alone(program, runs[0], &queue);
                }
                runs = &runs[resumed.max(1)..];
            }
            self.queues.give_back(queue);
        }
        self.run.leaders.finish(pending)
    }

    /// Takes a parked run forward by itself.
    fn resume_alone(&mut self, program: &Program, parked: &Parked, queue: &Queue) {
        self.restore_parked(parked, queue);
        self.run.differences.clear();
        self.run.differences.extend_from_slice(&queue.differences[parked.differences.clone()]);
        self.run.load_checkpoint();
        self.run.machine.pc = parked.pc;
        self.continue_alone(program, parked.history, Start::Running);
    }

    /// Takes parked runs of one checkpoint forward in lanes. It gives how many there was room for,
    /// from the front of `runs`.
    fn run_round(&mut self, program: &Program, runs: &[&Parked], queue: &Queue) -> usize {
        let (image, checkpoints) = (&program.image, &self.run.checkpoints);
        let new = || Box::new(Lockstep::new(self.run.level, program, checkpoints));
        let mut lockstep = self.lockstep.take().unwrap_or_else(new);
        let from = &checkpoints.all[runs[0].last_match.checkpoint];
        lockstep.reset(from, runs.len() + 1);
        lockstep.admit(
            PILOT,
            image.code_index(from.pc).min(image.code.len()),
            [from.steps, from.io.sent],
            &[],
        );
        let admits = |(lane, run): &(usize, &&Parked)| {
            let differences = &queue.differences[run.differences.clone()];
            lockstep.admit(*lane, image.code_index(run.pc), [run.steps, run.io.sent], differences)
        };
        let admitted = (PILOT + 1..).zip(runs).take_while(admits).count();
        let middle = runs[admitted / 2];
        let length = middle.history.round.max(STEPS_FOR_A_WORD * lockstep.varying_words());
        let are_strays = middle.last_match.checkpoint + 1 == checkpoints.all.len();
        let goal = Goal {
            station: checkpoints.station_after(from.steps, length),
            patience: if are_strays { length } else { length.min(MAX_PATIENCE) }
                .min(self.run.leaders.horizon.saturating_sub(middle.steps)),
        };
        while let Some(group) = lockstep.run(image, &self.run.checkpoints.landmarks, goal) {
            for lane in group.lanes.iter().filter(|lane| *lane != PILOT) {
                self.restore_parked(runs[lane - 1], queue);
                self.leave_lane(program, &mut lockstep, &group, lane, runs[lane - 1]);
            }
            lockstep.discard(group);
        }
        self.lockstep_steps += u64::from(lockstep.clock);
        self.lockstep = Some(lockstep);
        admitted
    }

    /// Takes a run on from the lane that it has left. `self.run` has been given the run's state as it was parked.
    #[inline]
    fn leave_lane(
        &mut self,
        program: &Program,
        lockstep: &mut Lockstep,
        group: &Group,
        lane: usize,
        parked: &Parked,
    ) {
        let (run, mut history) = (&mut self.run, parked.history);
        // Most long runs end in one of these two ways, and their RAM need not be exported.
        if lockstep.wrong.contains(lane) {
            let steps = lockstep.steps_of(group, lane) + 1;
            return run
                .leaders
                .settle(parked.number, PendingOutcome::Known { outcome: Outcome::Wrong, steps });
        }
        lockstep.export_processor(&program.image, group, lane, &mut run.machine);
        if is_about_to_exit(program, &run.machine) {
            self.advance(program, Start::Running, 0, history);
            return;
        }
        lockstep.export_ram(lane, &mut run.machine);
        run.watch.touched = Pieces::MAX;
        if let Some(clean_step) = lockstep.clean_step_of(group) {
            (run.last_match.clean_step, run.last_match.own_step) = (clean_step, run.machine.steps);
        }
        let gained = run.machine.steps - parked.steps;
        if gained.saturating_sub(group.steps_as_few) >= USEFUL_STEPS {
            history.round = history.round.saturating_mul(GROWTH).min(MAX_STEPS_AT_ONCE);
            self.advance(program, Start::Comparing, 0, history);
        } else {
            self.continue_alone(
                program,
                history,
                if gained > 0 { Start::Comparing } else { Start::Running },
            );
        }
    }

    /// Gives `self.run` the state of a parked run, except for its registers, program counter and
    /// RAM.
    fn restore_parked(&mut self, parked: &Parked, queue: &Queue) {
        let run = &mut self.run;
        run.clear();
        run.visited.extend_from_slice(&queue.visited[parked.visited.clone()]);
        (run.number, run.last_match) = (Some(parked.number), parked.last_match);
        (run.machine.steps, run.machine.io, run.machine.detections) =
            (parked.steps, parked.io, parked.detections);
    }

    /// Takes a resumed run forward that lanes have done no good, for longer than before. It aims for a
    /// station, where it may find company.
    fn continue_alone(&mut self, program: &Program, mut history: History, start: Start) {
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
        self.advance(program, start, steps, history);
    }
}

/// Whether a machine's next step ends its run, whatever its RAM holds.
#[inline]
fn is_about_to_exit(program: &Program, machine: &Machine) -> bool {
    let image = &program.image;
    machine.registers[usize::from(A7)] == EXIT
        && image
            .code
            .get(image.code_index(machine.pc))
            .is_some_and(|it| it.operation == Operation::Ecall)
        && !image.calls.venus
        && program.judged_bytes().next().is_none()
}
