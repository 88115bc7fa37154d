//! Takes one upset run forward, skipping what the clean run or an earlier upset run has done
//! already.
//!
//! The run goes in the fast loop until the watch pauses it at a landmark. There it is compared with
//! a checkpoint, moved on as far as its differences go unread, and looked up in the memo. If it
//! passes no landmark for long, the prover tries to show that it hangs. `checkpoints` defines these
//! terms.

mod fast_loop;
mod watch;

use fearless_simd::Level;
use upset_base::fault_space::{Outcome, StateHash};
use upset_riscv::instruction::Instruction;

use super::checkpoints::differences::{
    Difference, FIRST_WORD, add_differing_words, differing_places,
};
use super::checkpoints::pieces::{Pieces, Versions};
use super::checkpoints::{Checkpoints, NEVER};
use super::memo::{Continuation, FOR_EVER, Known, Memo, RunId, VisitedState};
use super::runaway::Prover;
use crate::machine::io::Io;
use crate::machine::observer::Observer;
use crate::machine::program::Program;
use crate::machine::state::Machine;
use crate::machine::stop::Stop;
pub use fast_loop::FastLoop;
pub use watch::Watch;

/// How many of a run's latest states are searched for its present one, to notice a cycle.
const CYCLE_WINDOW: usize = 16;
/// The steps without a pause after which a run is first suspected of a runaway loop. Each later
/// interval is four times as long.
const FIRST_PROOF_INTERVAL: u32 = 128;
/// How many steps beyond its budget a run may look for a landmark, before it is parked where it is.
const STEPS_WITHOUT_LANDMARK: u32 = 512;
/// The most differences that a state may have and still be looked up in the memo, unless its run
/// has outlasted the clean run. States with more are slow to hash, and seldom met twice except in a
/// cycle.
const MOST_REMEMBERED: usize = 32;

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
pub enum Start {
    /// The run executes its next instruction.
    Running,
    /// The run executes this instruction in place of its next one.
    With(Instruction),
    /// The run is compared with a checkpoint, if it is at a landmark. This is for a run that has just
    /// left its lane.
    Comparing,
}

/// How far [`PrunedRun::advance`] has taken a run.
pub enum Progress {
    /// The run's outcome is known.
    Ended(Outcome),
    /// The run has reached a state of this parked run, and so ends as that one will.
    Follows(RunId),
    /// The run has spent its budget, and can be parked. Its registers and RAM are those of the
    /// checkpoint of its last match, with its differences.
    Paused,
}

/// A machine for upset runs, one at a time, with all that it uses to spare work.
pub struct PrunedRun {
    /// The vector instructions that the host has.
    pub level: Level,
    pub machine: Machine,
    pub checkpoints: Checkpoints,
    fast_loop: FastLoop,
    pub watch: Watch,
    /// The version of each piece of the machine's RAM. It says nothing of the pieces that the watch
    /// has marked as touched.
    versions: Versions,
    pub memo: Memo,
    /// The first id of the present batch. Runs with lower ids are finished, so the memo's notes of
    /// them are ignored.
    pub first_parked_id: RunId,
    pub last_match: LastMatch,
    /// The states that the run has passed through, to be put in the memo when its ending is known.
    pub visited: Vec<VisitedState>,
    /// How the run differed from a checkpoint when it was last compared: the registers first, and
    /// then RAM.
    pub differences: Vec<Difference>,
    prover: Prover,
    /// The steps run so far, by all runs. A step of a reused call counts as an eighth.
    pub effort: u64,
}

impl PrunedRun {
    pub fn new(program: &Program) -> Self {
        let checkpoints = Checkpoints::of(program);
        let mut machine = Machine::new(&program.image);
        machine.ram.resize(checkpoints.partition.used.end.max(program.ram_bytes()), 0);
        Self {
            level: Level::new(),
            machine,
            fast_loop: FastLoop::new(program, &checkpoints.partition.used),
            watch: Watch::new(&checkpoints),
            versions: Versions::default(),
            memo: Memo::new(program.steps()),
            first_parked_id: 0,
            checkpoints,
            last_match: LastMatch::default(),
            visited: Vec::new(),
            differences: Vec::new(),
            prover: Prover::default(),
            effort: 0,
        }
    }

    /// Forgets the last run. The machine's registers, counts and RAM in use are left for the caller to set.
    #[inline]
    pub fn clear(&mut self) {
        self.watch.undo_outside_writes(&mut self.machine.ram);
        self.visited.clear();
    }

    /// Starts a new run in the clean machine's state.
    pub fn restore(&mut self, clean: &Machine) {
        self.clear();
        let steps = clean.steps;
        self.last_match = LastMatch {
            checkpoint: self.checkpoints.before(steps),
            clean_step: steps,
            own_step: steps,
            last_skip: steps,
        };
        // The clean machine's RAM is the checkpoint's, except in the pieces that are written before
        // the next checkpoint.
        let Checkpoints { all, .. } = &self.checkpoints;
        let [last, next] = [0, 1]
            .map(|later| &all[(self.last_match.checkpoint + later).min(all.len() - 1)].versions);
        let changing = differing_places(self.level, last, next);
        let pieces = self.rebase(self.last_match.checkpoint) | changing;
        self.watch.touched = changing;
        let (machine, start) = (&mut self.machine, self.watch.partition.used.start);
        for bytes in self.watch.partition.stretches(pieces) {
            let bytes = start + bytes.start..clean.ram.len().min(start + bytes.end);
            machine.ram[bytes.clone()].copy_from_slice(&clean.ram[bytes]);
        }
        machine.registers[..32].copy_from_slice(&clean.registers[..32]);
        machine.pc = clean.pc;
        machine.steps = clean.steps;
        machine.io = clean.io;
        machine.detections = clean.detections;
    }

    /// Flips bits of the byte at an index of RAM, which must be in use.
    pub fn flip(&mut self, index: usize, mask: u8) {
        self.machine.ram[index] ^= mask;
        self.watch.touch(index - self.watch.partition.used.start, 1);
    }

    /// Takes on a checkpoint's versions, and gives the pieces in which the machine may differ from
    /// that checkpoint. The caller must mark as touched any that it leaves different.
    #[inline]
    fn rebase(&mut self, checkpoint: usize) -> Pieces {
        let versions = &self.checkpoints.all[checkpoint].versions;
        let changed = differing_places(self.level, &self.versions, versions);
        if changed != 0 {
            self.versions = *versions;
        }
        changed | std::mem::take(&mut self.watch.touched)
    }

    /// Takes the run forward until its outcome is known. Once it has run `budget` steps, it pauses
    /// at the next checkpoint that it cannot skip from.
    pub fn advance(&mut self, program: &Program, mut start: Start, budget: u32) -> Progress {
        let limit = program.step_limit();
        let (mut spent, mut reused) = (0, 0);
        let mut proof_interval = FIRST_PROOF_INTERVAL;
        (self.watch.pause_from, self.watch.last_pause) = (0, usize::MAX);
        let last = loop {
            let before = self.machine.steps;
            let until = limit.min(before.saturating_add(proof_interval));
            let first = match std::mem::replace(&mut start, Start::Running) {
                Start::Running => Some(None),
                Start::With(instruction) => Some(Some(instruction)),
                Start::Comparing => None,
            };
            let mut stop = first.and_then(|first| self.run(program, first, until));
            let is_overdue = stop.is_none()
                && (self.machine.steps >= until || first.is_none() && before > program.steps());
            let spared = std::mem::take(&mut self.watch.reused);
            let is_runaway = is_overdue
                && spared == 0
                && self.prover.proves_hang(program, &mut self.machine, &mut self.watch, &mut stop);
            let cost = self.machine.steps - before - (spared - spared / 8);
            (spent, reused) = (spent + cost, reused + spared);
            self.effort += u64::from(cost);
            // Lanes cannot reuse calls, so a run that is spared many steps that way is faster
            // alone.
            let can_pause = !self.watch.has_outside_writes() && reused <= spent;
            if stop.is_some() || self.machine.steps >= limit || is_runaway {
                let end = stop.map(|stop| program.judge(stop, &self.machine));
                let steps = if is_runaway { limit - self.machine.steps } else { 0 };
                break Continuation { steps, end, detects: false };
            }
            if is_overdue {
                proof_interval = proof_interval.saturating_mul(4);
            }
            let index = program.image.code_index(self.machine.pc);
            let Some(&landmark) = self.checkpoints.landmarks.get(index).filter(|mark| **mark != 0)
            else {
                if is_overdue && spent >= budget.saturating_add(STEPS_WITHOUT_LANDMARK) && can_pause
                {
                    self.compare(self.last_match.checkpoint);
                    return Progress::Paused;
                }
                continue;
            };
            let here = self.locate(landmark);
            self.compare(here);
            let (goal, is_read) = self.furthest_skip(here, limit);
            if goal > here {
                self.skip(here, goal);
            }
            let Machine { steps, detections, .. } = self.machine;
            let checkpoint = &self.checkpoints.all[goal];
            self.last_match = LastMatch {
                checkpoint: goal,
                clean_step: checkpoint.steps,
                own_step: steps,
                ..self.last_match
            };
            if goal > here && goal + 1 == self.checkpoints.all.len() && !is_read {
                let detects = program.clean.detections > checkpoint.detections;
                break Continuation { steps: 1, end: Some(Outcome::Masked), detects };
            }
            if self.differences.len() <= MOST_REMEMBERED || steps > program.steps() {
                let key = self.key(goal);
                match self.memo.get(key) {
                    Some(Known::Ends(known)) if known.within(limit - steps).is_some() => {
                        break known;
                    }
                    Some(Known::Parked { id, steps: then, has_detected })
                        if id >= self.first_parked_id
                            && (then, has_detected) == (steps, detections > 0) =>
                    {
                        return Progress::Follows(id);
                    }
                    _ => {}
                }
                if self.visited.iter().rev().take(CYCLE_WINDOW).any(|passed| passed.key == key) {
                    break Continuation { steps: FOR_EVER, ..Continuation::default() };
                }
                self.visited.push(VisitedState { key, steps, detections });
            }
            if goal > here {
                self.load_checkpoint();
            } else if spent >= budget && can_pause {
                return Progress::Paused;
            }
            // The longer a run has gone without a skip, and the more differences it has, the longer
            // it goes until its next comparison.
            let gap = steps - self.last_match.last_skip + 4 * self.differences.len() as u32;
            let left = if can_pause { budget.saturating_sub(spent) } else { gap };
            (self.watch.pause_from, self.watch.last_pause) =
                (steps + if goal > here { 0 } else { gap.min(left) }, index);
        };
        self.memo.remember(&self.visited, &self.machine, last);
        let outcome = last.within(limit.saturating_sub(self.machine.steps));
        debug_assert!(outcome.is_some(), "a continuation must decide the run that produced it");
        let has_detected = self.machine.detections > 0 || last.detects;
        Progress::Ended(outcome.unwrap_or(Outcome::Hang).given_detection(has_detected))
    }

    /// Runs until the watch pauses the machine, the program stops, or at least `until` steps are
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
            let next = machine.pc.wrapping_add(4);
            let stop = machine.run_from(first.take(), &program.image, machine.steps + 1, watch);
            if stop.is_some()
                || machine.pc != next
                    && watch.jumped(program.image.code_index(machine.pc), machine.steps)
            {
                return stop;
            }
        }
    }

    /// The number of the checkpoint at a landmark to compare the machine with. Most runs keep in
    /// step with the clean run, so the checkpoint that this would give is tried first.
    #[inline]
    fn locate(&self, landmark: u16) -> usize {
        let LastMatch { clean_step, own_step, .. } = self.last_match;
        let guess = clean_step + (self.machine.steps - own_step);
        match self.checkpoints.before(guess) {
            number
                if (self.checkpoints.all[number].steps, self.checkpoints.all[number].pc)
                    == (guess, self.machine.pc) =>
            {
                number
            }
            _ => self.checkpoints.closest(self.level, landmark, guess, &self.machine.registers),
        }
    }

    /// Sets `differences` to how the machine differs from a checkpoint.
    fn compare(&mut self, checkpoint: usize) {
        let pieces = self.rebase(checkpoint);
        let (from, machine) = (&self.checkpoints.all[checkpoint], &self.machine);
        self.differences.clear();
        let mut differing = differing_places(self.level, &machine.registers, &from.registers);
        while differing != 0 {
            let place = differing.trailing_zeros() % 32;
            self.differences.push(Difference {
                place,
                xor: machine.registers[place as usize] ^ from.registers[place as usize],
            });
            differing &= differing - 1;
        }
        let (registers, ram) =
            (self.differences.len(), &machine.ram[self.watch.partition.used.clone()]);
        for bytes in self.checkpoints.partition.stretches(pieces) {
            add_differing_words(
                self.level,
                &ram[bytes.clone()],
                &from.ram[bytes.clone()],
                bytes.start,
                &mut self.differences,
            );
        }
        for difference in &self.differences[registers..] {
            self.watch.touch(4 * (difference.place - FIRST_WORD) as usize, 1);
        }
    }

    /// The last checkpoint that the run can skip to from checkpoint `here`, and whether the clean
    /// run ever reads one of the differences.
    #[inline]
    fn furthest_skip(&self, here: usize, limit: u32) -> (usize, bool) {
        let (all, machine) = (&self.checkpoints.all, &self.machine);
        let from = &all[here];
        let first_read = from.first_read(&self.differences);
        let goal = usize::from(first_read / 2).min(all.len() - 1);
        let fits = machine.steps + (all[goal].steps - from.steps) < limit;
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
        self.last_match.last_skip = self.machine.steps;
        let mut kept = 0;
        for index in 0..self.differences.len() {
            let Difference { place, xor } = self.differences[index];
            let xor = xor & from.lasting_bits(place, goal);
            self.differences[kept] = Difference { place, xor };
            kept += usize::from(xor != 0);
        }
        self.differences.truncate(kept);
    }

    /// Gives the machine the registers and RAM of the checkpoint of its last match, with the
    /// differences.
    pub fn load_checkpoint(&mut self) {
        let pieces = self.rebase(self.last_match.checkpoint);
        let checkpoint = &self.checkpoints.all[self.last_match.checkpoint];
        let machine = &mut self.machine;
        machine.pc = checkpoint.pc;
        machine.registers[..32].copy_from_slice(&checkpoint.registers);
        let ram = &mut machine.ram[self.checkpoints.partition.used.clone()];
        for bytes in self.checkpoints.partition.stretches(pieces) {
            ram[bytes.clone()].copy_from_slice(&checkpoint.ram[bytes]);
        }
        for &Difference { place, xor } in &self.differences {
            match place.checked_sub(FIRST_WORD) {
                Some(word) => {
                    self.watch.touch(4 * word as usize, 1);
                    let word = &mut ram.as_chunks_mut().0[word as usize];
                    *word = (u32::from_le_bytes(*word) ^ xor).to_le_bytes();
                }
                None => machine.registers[place as usize] ^= xor,
            }
        }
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
