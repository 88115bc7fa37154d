//! Resumes parked runs in rounds. A round admits runs to lanes as the pilot passes their checkpoints, and takes each on when it leaves.

use fearless_simd::prelude::*;
use fearless_simd_macros::simd;
use upset_base::fault_space::Outcome;
use upset_riscv::calls::{A7, EXIT};
use upset_riscv::instruction::Operation;

use super::batch::Batch;
use super::groups::Group;
use super::lockstep::{FEWEST_LANES, Goal, Lockstep, PILOT, Pause};
use super::queue::{Parked, Queue};
use super::set::{BLOCK_LANES, Lanes, WIDTH};
use crate::machine::program::Program;
use crate::machine::state::Machine;
use crate::scan::bits::each_bit;
use crate::scan::checkpoints::differences::Difference;
use crate::scan::checkpoints::pieces::Pieces;
use crate::scan::memo::leaders::PendingOutcome;
use crate::scan::pruned_run::Start;

/// The steps added to a round for each varying word of memory, since each makes the comparisons
/// after it slower.
const STEPS_FOR_A_WORD: u32 = 32;
/// The most patience of a round, unless its runs are strays; see [`Goal::patience`].
const MAX_PATIENCE: u32 = 32_768;

impl Batch {
    /// Takes every parked run to its end.
    #[inline(never)]
    pub(super) fn empty_queues<S: Simd>(&mut self, simd: S, program: &Program) {
        while let Some(queue) = self.queues.take_first() {
            let mut runs = queue.sorted();
            while !runs.is_empty() {
                // A queue's runs are shared evenly between rounds, so that no round has too few lanes.
                let share = runs.len().div_ceil(runs.len().div_ceil(WIDTH - 1));
                let rounds = runs.chunks(share);
                runs = rounds.flat_map(|runs| self.resume(simd, program, runs, &queue)).collect();
            }
            self.queues.give_back(queue);
        }
    }

    /// Resumes some runs of a queue, in lanes if they are enough. It gives those that a round has not admitted.
    fn resume<'a, S: Simd>(
        &mut self,
        simd: S,
        program: &Program,
        runs: &[&'a Parked],
        queue: &Queue,
    ) -> Vec<&'a Parked> {
        if runs.len() >= FEWEST_LANES as usize {
            let new = || Box::new(Lockstep::new(program, &self.run.checkpoints));
            let mut lockstep = self.lockstep.take().unwrap_or_else(new);
            let admitted = Round::new(program, self, &mut lockstep, queue, runs).run(simd);
            self.lockstep_steps += u64::from(lockstep.clock);
            self.lockstep = Some(lockstep);
            if !admitted.is_empty() {
                let left = (PILOT + 1..).zip(runs).filter(|(lane, _)| !admitted.contains(*lane));
                return left.map(|(_, run)| *run).collect();
            }
        }
        runs.iter().for_each(|parked| self.resume_alone(simd, program, parked, queue));
        Vec::new()
    }
}

/// Some runs of a queue, while they are taken forward in lanes.
struct Round<'a> {
    program: &'a Program,
    batch: &'a mut Batch,
    lockstep: &'a mut Lockstep,
    queue: &'a Queue,
    /// The run of each lane after the pilot's.
    runs: &'a [&'a Parked],
    /// The lanes whose runs have been admitted. The others make the clean run.
    admitted: Lanes,
    /// For each lane of a block that is leaving at the station, how it differs from the pilot.
    differences: [Vec<Difference>; BLOCK_LANES],
}

impl<'a> Round<'a> {
    fn new(
        program: &'a Program,
        batch: &'a mut Batch,
        lockstep: &'a mut Lockstep,
        queue: &'a Queue,
        runs: &'a [&'a Parked],
    ) -> Self {
        let (admitted, differences) = Default::default();
        Self { program, batch, lockstep, queue, runs, admitted, differences }
    }

    /// Runs the round, and gives the lanes whose runs it has admitted. A run is not admitted if
    /// memory is too short for it, or if the pilot leaves before its checkpoint.
    #[simd]
    fn run<S: Simd>(mut self, simd: S) -> Lanes {
        let (image, checkpoints) = (&self.program.image, &self.batch.run.checkpoints);
        // Each lane's number, with the step of its run's checkpoint above it.
        let admission = |(lane, run): (u64, &&Parked)| {
            u64::from(checkpoints.all[run.last_match.checkpoint].steps) << 32 | lane
        };
        let mut admissions = Vec::from_iter((PILOT as u64 + 1..).zip(self.runs).map(admission));
        admissions.sort_unstable();
        let step_of = |admission: &u64| (admission >> 32) as u32;
        let first = &checkpoints.all[checkpoints.before(step_of(&admissions[0]))];
        self.lockstep.reset(simd, image, first, self.runs.len() + 1);
        let (mut coming, mut goal) = (&admissions[..], Goal::default());
        while let Some(pause) =
            self.lockstep.run(simd, image, &self.batch.run.checkpoints.landmarks, goal)
        {
            match pause {
                Pause::Admission(step) => {
                    let due;
                    (due, coming) =
                        coming.split_at(coming.partition_point(|it| step_of(it) <= step));
                    for admission in due.iter().filter(|it| step_of(it) == step) {
                        self.admit(simd, *admission as u32 as usize);
                    }
                    goal = self.goal_after(step, coming.first().map_or(u32::MAX, step_of));
                }
                Pause::Left(group) => {
                    self.take_on(simd, &group, goal);
                    self.lockstep.discard(group);
                }
            }
        }
        self.admitted
    }

    #[inline(always)]
    fn admit<S: Simd>(&mut self, simd: S, lane: usize) {
        let run = self.runs[lane - 1];
        let (index, counts) = (self.program.image.code_index(run.pc), [run.steps, run.io.sent]);
        let differences = &self.queue.differences[run.differences.clone()];
        if self.lockstep.admit(simd, lane, index, counts, differences) {
            self.admitted.insert(lane);
        }
    }

    /// The round's goal once runs have been admitted at a step. The next are to be admitted at `admission`.
    fn goal_after(&self, step: u32, admission: u32) -> Goal {
        let (run, typical) = (&self.batch.run, self.runs[self.runs.len() / 2]);
        let length = typical.history.round.max(STEPS_FOR_A_WORD * self.lockstep.varying_words());
        let are_strays = typical.last_match.checkpoint + 1 == run.checkpoints.all.len();
        let patience = if are_strays { length } else { length.min(MAX_PATIENCE) };
        Goal {
            admission,
            station: run.checkpoints.station_after(step, length),
            patience: patience.min(run.leaders.horizon.saturating_sub(typical.steps)),
        }
    }

    /// Takes on the runs of a group that has left.
    #[simd]
    fn take_on<S: Simd>(&mut self, simd: S, group: &Group, goal: Goal) {
        let is_at_station =
            group.lanes.contains(PILOT) && self.lockstep.steps_of(group, PILOT) == goal.station;
        let station = is_at_station.then(|| self.batch.run.checkpoints.before(goal.station));
        for (block, bits) in group.lanes.blocks() {
            if is_at_station {
                self.lockstep.compare_with_pilot(simd, group, (block, bits), &mut self.differences);
            }
            for lane in each_bit(bits.into()).map(|at| block * BLOCK_LANES + at) {
                if self.admitted.contains(lane) {
                    self.leave(simd, group, lane, station);
                }
            }
        }
    }

    /// Takes a run on from the lane that it has left. `station` is the number of that checkpoint, if the
    /// lane has been compared with the pilot there.
    #[inline(always)]
    fn leave<S: Simd>(&mut self, simd: S, group: &Group, lane: usize, station: Option<usize>) {
        let Self { program, batch, lockstep, .. } = self;
        let (parked, steps) = (self.runs[lane - 1], lockstep.steps_of(group, lane));
        if lockstep.wrong.contains(lane) {
            let end = PendingOutcome::known(Outcome::Wrong, steps + 1);
            return batch.run.leaders.settle(parked.number, end);
        }
        batch.restore_parked(parked, self.queue);
        let run = &mut batch.run;
        lockstep.export_counts(&program.image, group, lane, &mut run.machine);
        // A run that has outlasted the clean run needs its whole state, to be proved a runaway.
        let start = if let Some(station) = station.filter(|_| steps <= program.steps()) {
            // The run is looked up at the station. A second look-up of the state that it was parked in would pass for a cycle.
            debug_assert!(
                station > parked.last_match.checkpoint,
                "a station comes after the last admission"
            );
            std::mem::swap(&mut run.differences, &mut self.differences[lane % BLOCK_LANES]);
            Start::Compared(station)
        } else {
            lockstep.export_registers(group, lane, &mut run.machine);
            if is_about_to_exit(program, &run.machine) {
                batch.advance(simd, program, Start::Running, 0, parked.history);
                return;
            }
            lockstep.export_ram(lane, &mut run.machine);
            run.watch.touched = Pieces::MAX;
            if steps > parked.steps { Start::Comparing } else { Start::Running }
        };
        if let Some(clean_step) = lockstep.clean_step_of(group) {
            (run.last_match.clean_step, run.last_match.own_step) = (clean_step, steps);
        }
        let useful = (steps - parked.steps).saturating_sub(group.steps_as_few);
        batch.continue_from_lane(simd, program, parked, start, useful);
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
