//! Takes one upset run forward, skipping what the clean run or an earlier upset run has done
//! already.
//!
//! The run goes in the fast loop until the watch pauses it at a landmark. There it is compared with
//! a checkpoint, moved on as far as its differences go unread, and looked up in the memo. If it
//! passes no landmark for long, the prover tries to show that it hangs. At the handler of traps it is looked up among
//! the known restarts. `checkpoints` defines these terms.

mod budget;
mod fast_loop;
mod loading;
mod watch;

use fearless_simd::prelude::*;
use fearless_simd_macros::simd;
use upset_base::fault_space::{Outcome, StateHash};
use upset_riscv::instruction::Instruction;

use super::checkpoints::differences::Difference;
use super::checkpoints::pieces::{Pieces, Versions};
use super::checkpoints::{Checkpoints, NEVER};
use super::memo::leaders::{Leaders, PendingOutcome};
use super::memo::{Continuation, FOR_EVER, Known, Memo, VisitedState};
use super::restarts::Restarts;
use super::runaway::Prover;
use crate::machine::io::Io;
use crate::machine::observer::Observer;
use crate::machine::program::Program;
use crate::machine::state::Machine;
use crate::machine::stop::Stop;
use budget::Budget;
pub use budget::FIRST_BUDGET;
pub use fast_loop::FastLoop;
pub use watch::Watch;

/// How many of a run's latest states are searched for its present one, to notice a cycle.
const CYCLE_WINDOW: usize = 16;
/// The steps without a pause after which a run is first suspected of a runaway loop. Each later
/// interval is four times as long.
const FIRST_PROOF_INTERVAL: u32 = 128;
/// How many steps beyond its budget a run may look for a landmark, before it is parked where it is.
const STEPS_WITHOUT_LANDMARK: i64 = 512;
/// The most differences that a state may have and still be looked up in the memo, unless its run
/// has outlasted the clean run. States with more are slow to hash, and seldom met twice except in a
/// cycle.
const MOST_REMEMBERED: usize = 96;

/// Where an upset run was last matched with the clean run.
#[derive(Clone, Copy, Default)]
pub struct LastMatch {
    /// The number of the checkpoint that the run was matched with.
    pub checkpoint: usize,
    /// The clean run's count of steps at the match.
    pub clean_step: u32,
    /// The upset run's count of steps at the match.
    pub own_step: u32,
    /// The upset run's count of steps when it last skipped ahead, or else when it started.
    pub last_skip: u32,
}

/// What a run does first when it is taken forward.
#[derive(Clone, Copy)]
pub enum Start {
    /// The run executes its next instruction.
    Running,
    /// The run executes this instruction in place of its next one.
    With(Instruction),
    /// The run is compared with a checkpoint, if it is at a landmark. This is for a run that has just
    /// left its lane.
    Comparing,
    /// The run has just left its lane at the checkpoint with this number. It has its differences from
    /// there, but the machine lacks its registers and RAM.
    Compared(usize),
}

/// How far [`PrunedRun::advance`] has taken a run.
pub enum Progress {
    /// The run's outcome is known, or is that of a parked run.
    Ended(PendingOutcome),
    /// The run has spent its budget, and can be parked. Its registers and RAM are those of the
    /// checkpoint of its last match, with its differences.
    Paused,
}

/// A machine for upset runs, one at a time, with all that it uses to spare work.
pub struct PrunedRun {
    pub machine: Machine,
    pub checkpoints: Checkpoints,
    fast_loop: FastLoop,
    pub watch: Watch,
    /// The version of each piece of the machine's RAM. It says nothing of the pieces that the watch
    /// has marked as touched.
    versions: Versions,
    /// The step of the clean run whose RAM the machine has, but for the touched pieces. It is `None`
    /// once the machine has been rebased.
    restored_at: Option<u32>,
    /// The pieces in which the clean run's RAM at that step is not what the versions say.
    unversioned: Pieces,
    pub memo: Memo,
    pub leaders: Leaders,
    /// The run's number among the leaders, if it has ever been parked.
    pub number: Option<u32>,
    /// Whether the run is a stray, as `lanes` defines it, even before the clean run's end.
    pub is_stray: bool,
    pub last_match: LastMatch,
    /// The states that the run has passed through, to be put in the memo when its ending is known.
    pub visited: Vec<VisitedState>,
    /// How the run differed from a checkpoint when it was last compared: the registers first, and
    /// then RAM in any order. Two entries may hold different bytes of one place, which only makes the memo miss.
    pub differences: Vec<Difference>,
    /// Whether the machine has the registers and RAM that the differences stand for. It is `false` after a skip, and
    /// for a run that has been compared in its lane.
    is_loaded: bool,
    prover: Prover,
    restarts: Restarts,
    /// The steps run so far, by all runs. A step of a reused call counts as an eighth.
    pub effort: u64,
}

impl PrunedRun {
    pub fn new(program: &Program) -> Self {
        let checkpoints = Checkpoints::of(program);
        let mut machine = Machine::new(&program.image);
        machine.ram.resize(checkpoints.partition.used.end.max(program.ram_bytes()), 0);
        Self {
            machine,
            fast_loop: FastLoop::new(program, &checkpoints),
            watch: Watch::new(&checkpoints),
            versions: Versions::default(),
            restored_at: None,
            unversioned: 0,
            memo: Memo::new(program.steps()),
            leaders: Leaders::new(program),
            number: None,
            is_stray: false,
            checkpoints,
            last_match: LastMatch::default(),
            visited: Vec::new(),
            differences: Vec::new(),
            is_loaded: true,
            prover: Prover::default(),
            restarts: Restarts::new(program),
            effort: 0,
        }
    }

    /// Forgets the last run. The machine's registers, counts and RAM in use are left for the caller to set.
    #[inline]
    pub fn clear(&mut self) {
        self.watch.undo_outside_writes(&mut self.machine.ram);
        self.visited.clear();
        (self.number, self.is_stray) = (None, false);
    }

    /// Takes the run forward until its outcome is known. Once it has run about `budget` steps, it
    /// pauses at the next landmark from which it cannot skip far.
    #[simd]
    pub fn advance<S: Simd>(
        &mut self,
        simd: S,
        program: &Program,
        mut start: Start,
        budget: u32,
    ) -> Progress {
        let (horizon, mut budget) = (self.leaders.horizon, Budget::of(budget));
        let is_from_lane = matches!(start, Start::Comparing | Start::Compared(_));
        let mut proof_interval = FIRST_PROOF_INTERVAL;
        (self.watch.pause_from, self.watch.last_pause) = (0, usize::MAX);
        if let Start::Compared(here) = start {
            self.is_loaded = false;
            if let Some(progress) = self.visit(simd, program, here, &mut budget, is_from_lane) {
                return progress;
            }
        }
        loop {
            let before = self.machine.steps;
            let until = horizon.min(before.saturating_add(proof_interval));
            let now = std::mem::replace(&mut start, Start::Running);
            let mut stop = match now {
                Start::Running | Start::Compared(_) => self.run(program, None, until),
                Start::With(instruction) => self.run(program, Some(instruction), until),
                Start::Comparing => None,
            };
            // Lanes prove nothing, so a run that has outlasted the clean run in one is overdue too.
            let has_outlasted = matches!(now, Start::Comparing) && before > program.steps();
            let is_overdue = stop.is_none() && (self.machine.steps >= until || has_outlasted);
            let reused = std::mem::take(&mut self.watch.reused);
            let is_runaway = is_overdue
                && reused == 0
                && self.prover.proves_hang(
                    program,
                    horizon,
                    &mut self.machine,
                    &mut self.watch,
                    &mut stop,
                );
            self.effort += u64::from(budget.spend(self.machine.steps - before, reused));
            if stop.is_some() || self.machine.steps >= horizon || is_runaway {
                let end = stop.map(|stop| program.judge(stop, &self.machine));
                let steps = if is_runaway { horizon - self.machine.steps } else { 0 };
                return self.end(Continuation { steps, end, detects: false });
            }
            if Some(self.machine.pc) == program.image.on_trap
                && let Some(known) =
                    self.restarts.continuation(program, horizon, &self.machine, &mut self.effort)
            {
                return self.end(known);
            }
            if is_overdue {
                proof_interval = proof_interval.saturating_mul(4);
            }
            match self.checkpoints.landmarks.get(program.image.code_index(self.machine.pc)) {
                Some(0)
                    if is_overdue
                        && self
                            .steps_left(&budget)
                            .is_some_and(|left| left <= -STEPS_WITHOUT_LANDMARK) =>
                {
                    match self.is_stray || self.is_past_the_end(program) {
                        true => self.join_strays(simd),
                        false => self.compare(simd, self.last_match.checkpoint),
                    }
                    return Progress::Paused;
                }
                Some(0) | None => {}
                Some(&landmark) => {
                    let here = self.locate(simd, landmark);
                    self.compare(simd, here);
                    if let Some(progress) =
                        self.visit(simd, program, here, &mut budget, is_from_lane)
                    {
                        return progress;
                    }
                }
            }
        }
    }

    /// The steps until the run is parked, or `None` if it must go on alone. A run that has written
    /// outside the RAM in use must, since no checkpoint holds what lies there.
    #[inline]
    fn steps_left(&self, budget: &Budget) -> Option<i64> {
        budget.left().filter(|_| !self.watch.has_outside_writes())
    }

    /// Skips ahead from the checkpoint `here`, with which the run has been compared, and looks the run up.
    /// It gives `None` if the run must go on.
    #[inline]
    #[simd]
    fn visit<S: Simd>(
        &mut self,
        simd: S,
        program: &Program,
        here: usize,
        budget: &mut Budget,
        is_from_lane: bool,
    ) -> Option<Progress> {
        let (index, is_past_the_end) =
            (program.image.code_index(self.machine.pc), self.is_past_the_end(program));
        let (mut goal, is_read) = self.furthest_skip(here, self.leaders.horizon);
        let all = &self.checkpoints.all;
        let reaches_end = goal > here && goal + 1 == all.len();
        let is_long =
            budget.compared(if reaches_end { u32::MAX } else { all[goal].steps - all[here].steps });
        let left = self.steps_left(budget);
        let pauses = left.is_some_and(|left| left <= 0);
        if pauses && is_from_lane && !is_long {
            // A short skip would part the run from those that it shares its rounds with.
            goal = here;
        }
        if goal > here {
            self.skip(here, goal);
        }
        let (steps, checkpoint) = (self.machine.steps, &self.checkpoints.all[goal]);
        self.last_match = LastMatch {
            checkpoint: goal,
            clean_step: checkpoint.steps,
            own_step: steps,
            ..self.last_match
        };
        self.machine.pc = checkpoint.pc;
        if reaches_end && !is_read {
            let detects = program.clean.detections > checkpoint.detections;
            return Some(self.end(Continuation { steps: 1, end: Some(Outcome::Masked), detects }));
        }
        if let Some(progress) = self.look_up(program) {
            return Some(progress);
        }
        let joins_strays = pauses && (is_past_the_end || self.is_stray);
        if !self.is_loaded && (!pauses || joins_strays) {
            self.load_checkpoint(simd);
        }
        if joins_strays {
            self.join_strays(simd);
            if is_past_the_end {
                self.last_match.clean_step = program.steps();
            }
        }
        // The longer a run has gone without a skip, and the more differences it has, the longer
        // it goes until its next comparison.
        let gap = i64::from(steps - self.last_match.last_skip) + 4 * self.differences.len() as i64;
        let gap = if goal > here { 0 } else { gap.min(left.unwrap_or(gap)).max(0) };
        (self.watch.pause_from, self.watch.last_pause) = (steps + gap as u32, index);
        pauses.then_some(Progress::Paused)
    }

    /// Whether the clean run would have ended by now, if the run has kept in step with it since their last match.
    #[inline]
    fn is_past_the_end(&self, program: &Program) -> bool {
        self.clean_step() >= program.steps()
    }

    /// Compares the run with the last checkpoint, so that it is parked with the other strays.
    #[simd]
    fn join_strays<S: Simd>(&mut self, simd: S) {
        self.last_match.checkpoint = self.checkpoints.all.len() - 1;
        self.compare(simd, self.last_match.checkpoint);
    }

    /// Looks the state of the last match up in the memo, and among the run's own latest states. If
    /// it is in neither, it is added to the latter.
    #[inline]
    fn look_up(&mut self, program: &Program) -> Option<Progress> {
        let Machine { steps, detections, .. } = self.machine;
        if self.differences.len() > MOST_REMEMBERED && steps <= program.steps() {
            return None;
        }
        let key = self.key(self.last_match.checkpoint);
        match self.memo.get(key) {
            Some(Known::Ends(known)) if known.within(self.leaders.horizon - steps).is_some() => {
                Some(self.end(known))
            }
            Some(Known::Parked { id, steps: then, has_detected })
                if has_detected == (detections > 0)
                    && let Some(end) =
                        self.leaders.follow(self.number, id, steps as i32 - then as i32) =>
            {
                Some(Progress::Ended(end))
            }
            _ if self.visited.iter().rev().take(CYCLE_WINDOW).any(|passed| passed.key == key) => {
                Some(self.end(Continuation { steps: FOR_EVER, ..Continuation::default() }))
            }
            _ => {
                self.visited.push(VisitedState { key, steps, detections });
                None
            }
        }
    }

    /// Ends the run, which goes on from the machine's state as `last` says.
    fn end(&mut self, last: Continuation) -> Progress {
        self.memo.remember(&self.visited, &self.machine, last);
        let outcome = last.within(self.leaders.horizon.saturating_sub(self.machine.steps));
        debug_assert!(outcome.is_some(), "a continuation must decide the run that produced it");
        let has_detected = self.machine.detections > 0 || last.detects;
        let outcome = outcome.unwrap_or(Outcome::Hang).given_detection(has_detected);
        Progress::Ended(PendingOutcome::known(outcome, self.machine.steps + last.steps))
    }

    /// Runs until the watch pauses the machine, it reaches the handler of traps, the program stops, or at least `until` steps are
    /// done. The interpreter takes each step that the fast loop leaves to it.
    #[inline]
    fn run(
        &mut self,
        program: &Program,
        mut first: Option<Instruction>,
        until: u32,
    ) -> Option<Stop> {
        let Self { machine, fast_loop, watch, .. } = self;
        loop {
            if first.is_none() && fast_loop.run(machine, &program.image, until, watch)
                || machine.steps >= until
            {
                return None;
            }
            let stop = machine.run_from(first.take(), &program.image, machine.steps + 1, watch);
            if stop.is_some()
                || Some(machine.pc) == program.image.on_trap
                || watch.jumped(program.image.code_index(machine.pc), machine.steps)
            {
                return stop;
            }
        }
    }

    /// The step that the clean run is at, if the run has kept in step with it since their last match.
    #[inline]
    pub fn clean_step(&self) -> u32 {
        self.last_match.clean_step + (self.machine.steps - self.last_match.own_step)
    }

    /// The number of the checkpoint at a landmark to compare the machine with. Most runs keep in
    /// step with the clean run, so the checkpoint that this would give is tried first.
    #[inline]
    #[simd]
    fn locate<S: Simd>(&self, simd: S, landmark: u16) -> usize {
        let guess = self.clean_step();
        match self.checkpoints.before(guess) {
            number
                if (self.checkpoints.all[number].steps, self.checkpoints.all[number].pc)
                    == (guess, self.machine.pc) =>
            {
                number
            }
            _ => self.checkpoints.closest(simd, landmark, guess, &self.machine.registers),
        }
    }

    /// The last checkpoint that the run can skip to from checkpoint `here`, and whether the clean
    /// run ever reads one of the differences.
    #[inline]
    fn furthest_skip(&self, here: usize, horizon: u32) -> (usize, bool) {
        let (all, machine) = (&self.checkpoints.all, &self.machine);
        let from = &all[here];
        let first_read = from.first_read(here, &self.differences);
        let goal = usize::from(first_read / 2).min(all.len() - 1);
        let fits = machine.steps + (all[goal].steps - from.steps) < horizon;
        (if fits && machine.io == from.io { goal } else { here }, first_read != NEVER)
    }

    /// Moves the counts on from checkpoint `here` to `goal`, and drops the differences that are
    /// overwritten on the way.
    #[inline]
    fn skip(&mut self, here: usize, goal: usize) {
        let from = &self.checkpoints.all[here];
        let to = &self.checkpoints.all[goal];
        self.machine.steps += to.steps - from.steps;
        self.machine.detections += to.detections - from.detections;
        self.machine.io = to.io;
        (self.last_match.last_skip, self.is_loaded) = (self.machine.steps, false);
        let mut kept = 0;
        for index in 0..self.differences.len() {
            let Difference { place, xor } = self.differences[index];
            let xor = xor & from.lasting_bits(place, goal);
            self.differences[kept] = Difference { place, xor };
            kept += usize::from(xor != 0);
        }
        self.differences.truncate(kept);
    }

    /// The hash by which the memo knows the run's state. The checkpoint, the differences from it,
    /// the writes outside the RAM in use and what its system calls have done make up the whole state.
    #[inline]
    fn key(&self, checkpoint: usize) -> StateHash {
        let mut key = self.watch.outside_hash;
        let Io { sent, received, heap_bytes, random } = self.machine.io;
        key.toggle(1 << 31 | checkpoint as u32, sent);
        // Most programs leave these at 0. The top two bits keep their places apart from all others.
        let rest = [received, heap_bytes, random.seed as u32, (random.seed >> 32) as u32];
        for (value, place) in rest.into_iter().zip(3 << 30..).filter(|(value, _)| *value != 0) {
            key.toggle(place, value);
        }
        for difference in &self.differences {
            key.toggle(difference.place, difference.xor);
        }
        key
    }
}
