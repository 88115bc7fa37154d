//! Finds how a run ends from a given state, without repeating work.
//!
//! The future of a state does not depend on how it was reached. So at each merge point the state is
//! looked up by its hash; a hit ends the run, and a miss is stored once the end is known. A state that
//! comes round again means a cycle, found by Brent's method. Where the run only repeats the clean one, it
//! skips ahead. None of this costs time in proportion to the size of memory.

use std::rc::Rc;

use upset_base::fault_space::{Outcome, StateHash};

use super::checkpoints::{Checkpoints, NEVER};
use super::continuation::{Continuation, FOR_EVER, Limits};
use super::def_use::DefUseAnalysis;
use super::epoch::Epoch;
use super::tracker::{
    PIECE, Pieces, Tracker, Watched, copy_pieces, differing_pieces, each_difference, each_piece,
};
use crate::machine::interpreter::Machine;
use crate::machine::program::Program;
use crate::machine::verdict::Stop;

/// A new state takes over its slot, which costs time and never a count. Few slots measure faster than
/// many, since they stay in the processor's own cache.
const SLOTS: usize = 1 << 12;

#[derive(Clone, Copy, Default)]
struct Slot {
    key: StateHash,
    continuation: Continuation,
    /// The first step of the epoch whose watched cells the continuation's `reads` are about.
    epoch: u32,
}

/// A chunk of the present run, from its start or a merge point up to the next merge point.
struct Segment {
    key: Option<StateHash>,
    steps: u32,
    free_statements: u32,
    /// The step count at its first detection.
    detected_at: Option<u32>,
    reads: Watched,
    writes: Watched,
}

/// What the present epoch makes of a checkpoint, worked out when it is first needed.
#[derive(Clone, Copy, Default)]
struct Relation {
    /// Where its memory differs from the epoch's base.
    changed: Option<Pieces>,
    /// The goal of the last skip from it, and the watched cells that are read and written on the way.
    skip: Option<(usize, Watched, Watched)>,
}

pub struct MemoizedRun {
    program: Rc<Program>,
    pub limits: Limits,
    pub machine: Machine,
    tracker: Tracker,
    pub epoch: Epoch,
    pub checkpoints: Checkpoints,
    relations: Vec<Relation>,
    /// For each cell of a critical variable, its index among the clean run's results.
    pub result_of: Vec<Option<u16>>,
    watched_results: Watched,
    cache: Vec<Slot>,
    segments: Vec<Segment>,
    /// After a skip, how the machine will differ from the checkpoint that it has reached.
    differences: Vec<(usize, i16)>,
    reads_time: bool,
    /// The steps run so far.
    pub effort: u64,
}

impl MemoizedRun {
    pub fn new(
        program: Rc<Program>,
        analysis: &DefUseAnalysis,
        first_epoch: std::ops::Range<u32>,
    ) -> Self {
        let tracker = Tracker::new(program.code.cells);
        let checkpoints = Checkpoints::new(&program, analysis, &tracker);
        let mut result_of = vec![None; program.code.cells];
        for (expected, index) in program.clean.results.iter().zip(0..) {
            result_of[expected.copies.clone()].fill(Some(index));
        }
        let mut run = Self {
            limits: Limits::of(&program),
            machine: Machine::new(&program.code),
            epoch: Epoch::new(&program, analysis, &tracker, first_epoch),
            relations: vec![Relation::default(); checkpoints.all.len()],
            cache: vec![Slot::default(); SLOTS],
            program,
            tracker,
            checkpoints,
            result_of,
            watched_results: 0,
            segments: Vec::new(),
            differences: Vec::new(),
            reads_time: analysis.reads_time,
            effort: 0,
        };
        run.watch_epoch();
        run
    }

    /// Moves to the epoch that has these steps.
    pub fn enter(&mut self, analysis: &DefUseAnalysis, steps: std::ops::Range<u32>) {
        self.epoch = Epoch::new(&self.program, analysis, &self.tracker, steps);
        self.watch_epoch();
    }

    fn watch_epoch(&mut self) {
        self.tracker.watch(&self.epoch.watched);
        self.tracker.touched = Pieces::MAX >> (64 - self.epoch.base.len() / PIECE);
        self.relations.fill(Relation::default());
        let results = self
            .epoch
            .watched
            .iter()
            .map(|cell| usize::from(*cell))
            .filter(|cell| self.result_of[*cell].is_some());
        self.watched_results = results.fold(0, |set, cell| set | self.tracker.bit_of(cell));
    }

    /// Gives the machine the clean run's state just before a step of the epoch, which lies in that version.
    pub fn restore(&mut self, analysis: &DefUseAnalysis, version: usize, step: u32) {
        let version = &self.epoch.versions[version];
        let cells = self.machine.pieces_mut();
        let touched = std::mem::replace(&mut self.tracker.touched, self.epoch.watched_pieces);
        copy_pieces(cells, &self.epoch.base, touched);
        for (cell, value) in self.epoch.watched.iter().zip(&version.values) {
            cells[usize::from(*cell)] = *value;
        }
        self.tracker.hash = version.hash;
        self.machine.address = self.program.clean.path[step as usize];
        self.machine.steps = step;
        (self.machine.outputs, self.machine.free_statements) = analysis.counts[step as usize];
    }

    pub fn flip(&mut self, cell: usize, bit: usize) {
        let place = &mut self.machine.cells_mut()[cell];
        self.tracker.note(cell, *place, *place ^ 1 << bit);
        *place ^= 1 << bit;
    }

    #[inline]
    fn key(&self) -> StateHash {
        let mut key = StateHash::from(self.tracker.hash.0);
        key.toggle(self.machine.address, self.machine.outputs);
        if self.reads_time {
            key.toggle(u32::MAX, self.machine.steps);
        }
        key
    }

    /// Runs the machine from where it stands. The continuation always decides this run's ending; the
    /// flag says whether it holds for the same state at other times too.
    pub fn finish(&mut self) -> (Continuation, bool) {
        let mut watched = 0;
        // The checkpoint that the machine has skipped to, while its cells have yet to follow.
        let mut reached = None;
        self.segments.clear();
        let (last, reusable) = loop {
            let Machine { steps, free_statements, address, .. } = self.machine;
            let key =
                self.program.code.instructions[address as usize].merge_point.then(|| self.key());
            if let Some(known) = key.and_then(|key| self.look_up(key)) {
                break (known, true);
            }
            // Under a watchdog it matters which limit a cycle reaches first, so it is run out.
            if key.is_some()
                && self.segments.get(watched).is_some_and(|segment| segment.key == key)
                && self.program.watchdog.is_none()
            {
                break (self.cycle_from(watched), true);
            }
            if self.segments.len().is_power_of_two() {
                watched = self.segments.len();
            }
            let mut segment =
                Segment { key, steps, free_statements, detected_at: None, reads: 0, writes: 0 };
            if let Some((checkpoint, pieces)) = reached.take() {
                self.adopt(checkpoint, pieces);
            } else if let Some((here, goal)) = self.reach() {
                self.skip(here, goal, &mut segment);
                self.segments.push(segment);
                if goal == self.checkpoints.last() {
                    break (self.verdict(here), true);
                }
                reached = Some((goal, self.carry_differences(here, goal)));
                continue;
            }
            let Limits { deadline, free_statements: free_limit, .. } = self.limits;
            let stop =
                self.machine.run(&self.program.code, deadline, free_limit, &mut self.tracker);
            self.effort += u64::from(
                self.machine.steps - steps + self.machine.free_statements - free_statements,
            );
            segment.detected_at = self.tracker.detected_at.take();
            segment.reads = std::mem::take(&mut self.tracker.reads);
            segment.writes = std::mem::take(&mut self.tracker.writes);
            self.segments.push(segment);
            match stop {
                Some(Stop::Finished) => break (self.verdict(self.checkpoints.last()), true),
                // Running out of free statements depends on how many were used before.
                Some(stop) => {
                    let end = Some((stop, self.program.judge(stop, &self.machine, false)));
                    break (
                        Continuation { end, ..Continuation::default() },
                        stop != Stop::OutOfSteps,
                    );
                }
                None if self.machine.steps == deadline => break (Continuation::default(), true),
                None => {}
            }
        };
        (self.unwind(last, reusable), reusable)
    }

    #[inline]
    fn look_up(&self, key: StateHash) -> Option<Continuation> {
        let slot = &self.cache[key.slot(SLOTS)];
        let decides = || {
            slot.continuation
                .ending(self.limits, self.machine.steps, self.machine.free_statements)
                .is_some()
        };
        let reads = if slot.epoch == self.epoch.steps.start {
            slot.continuation.reads
        } else {
            Watched::MAX
        };
        (slot.key == key && decides()).then_some(Continuation { reads, ..slot.continuation })
    }

    /// The pieces in which the machine may differ from a checkpoint.
    fn suspect(&mut self, checkpoint: usize) -> Pieces {
        let changed =
            || differing_pieces(&self.epoch.base, &self.checkpoints.all[checkpoint].cells);
        *self.relations[checkpoint].changed.get_or_insert_with(changed) | self.tracker.touched
    }

    /// The checkpoint at the machine's statement, and the last one that its differences reach unread,
    /// if that is a later one within the limits.
    fn reach(&mut self) -> Option<(usize, usize)> {
        let here = self.checkpoints.at(self.machine.address)?;
        let suspect = self.suspect(here);
        let from = &self.checkpoints.all[here];
        let mut goal = self.checkpoints.last();
        let soonest_first = each_piece(suspect & from.read_soon)
            .chain(each_piece(suspect & from.read_later & !from.read_soon));
        for piece in soonest_first {
            if usize::from(from.piece_accesses[piece] / 2) >= goal {
                continue;
            }
            let goes_on = each_difference(self.machine.pieces(), &from.cells, 1 << piece, |cell| {
                let next = usize::from(from.next_accesses[cell]);
                goal = if next.is_multiple_of(2) { goal.min(next / 2) } else { goal };
                goal > here
            });
            if !goes_on {
                return None;
            }
        }
        debug_assert!(goal > here, "fast-forwarding must move forward");
        let to = &self.checkpoints.all[goal];
        let fits = self.machine.steps + (to.steps - from.steps) <= self.limits.deadline
            && self.machine.free_statements + (to.free_statements - from.free_statements)
                <= self.limits.free_statements;
        (fits && self.machine.outputs == from.outputs).then_some((here, goal))
    }

    /// Moves the machine's counts on to a later checkpoint, and says in `segment` what the clean run does on the way.
    fn skip(&mut self, here: usize, goal: usize, segment: &mut Segment) {
        let from = &self.checkpoints.all[here];
        let to = &self.checkpoints.all[goal];
        let detection = from.next_detection.filter(|at| *at <= to.steps);
        segment.detected_at = detection.map(|at| self.machine.steps + (at - from.steps));
        let known = self.relations[here].skip.filter(|(known, ..)| *known == goal);
        let accesses = known.unwrap_or_else(|| {
            let mut sets = [0; 2];
            for (bit, cell) in self.epoch.watched.iter().enumerate() {
                let next = usize::from(from.next_accesses[usize::from(*cell)]);
                sets[next % 2] |= Watched::from(next / 2 < goal) << bit;
            }
            (goal, sets[0], sets[1])
        });
        self.relations[here].skip = Some(accesses);
        (_, segment.reads, segment.writes) = accesses;
        self.machine.address = to.address;
        self.machine.steps += to.steps - from.steps;
        self.machine.free_statements += to.free_statements - from.free_statements;
        self.machine.outputs = to.outputs;
    }

    /// Gives memory the hash that it will have after a skip. It returns the pieces that the clean run
    /// uses on the way, and notes the differences in those that outlast it.
    fn carry_differences(&mut self, here: usize, goal: usize) -> Pieces {
        let suspect = self.suspect(here);
        let from = &self.checkpoints.all[here];
        let accessed = from.accessed_before(goal);
        let cells = self.machine.pieces();
        let mut hash = self.tracker.hash.moved(from.hash, self.checkpoints.all[goal].hash);
        self.differences.clear();
        each_difference(cells, &from.cells, suspect & accessed, |cell| {
            if usize::from(from.next_accesses[cell] / 2) < goal {
                hash = self.tracker.changed(hash, cell, cells[cell], from.cells[cell]);
            } else {
                self.differences.push((cell, cells[cell]));
            }
            true
        });
        self.tracker.hash = hash;
        accessed
    }

    /// Gives the machine some pieces of a checkpoint, with the differences.
    fn adopt(&mut self, checkpoint: usize, pieces: Pieces) {
        self.tracker.touched |= pieces;
        let cells = self.machine.pieces_mut();
        copy_pieces(cells, &self.checkpoints.all[checkpoint].cells, pieces);
        for &(cell, value) in &self.differences {
            cells[cell] = value;
        }
        debug_assert!(
            self.tracker.hash == self.tracker.hash_of(self.machine.cells()),
            "the hash must follow the cells"
        );
    }

    /// The end of a run whose cells are as at a checkpoint, from which it repeats the clean run.
    fn verdict(&mut self, here: usize) -> Continuation {
        let suspect = self.suspect(here);
        let from = &self.checkpoints.all[here];
        let clean = &self.program.clean;
        let cells = self.machine.pieces();
        let lasts = |cell: usize| from.next_accesses[cell] == NEVER;
        // A wrong result depends only on the cells that show it to be wrong.
        let mut reads = 0;
        let is_right = self.machine.outputs as usize == clean.outputs.len()
            && each_difference(cells, &from.cells, suspect, |cell| {
                let Some(Some(index)) = self.result_of.get(cell).filter(|_| lasts(cell)) else {
                    return true;
                };
                let expected = &clean.results[usize::from(*index)];
                let is_met = expected
                    .is_met_by(|copy| if lasts(copy) { cells[copy] } else { clean.cells[copy] });
                if !is_met {
                    reads = expected
                        .copies
                        .clone()
                        .fold(0, |set, copy| set | self.tracker.bit_of(copy));
                }
                is_met
            });
        let (outcome, reads) = if is_right {
            (Outcome::Masked, self.watched_results)
        } else {
            (Outcome::Wrong, reads)
        };
        Continuation { end: Some((Stop::Finished, outcome)), reads, ..Continuation::default() }
    }

    /// The future of a state that has just come round again.
    fn cycle_from(&self, first: usize) -> Continuation {
        let cycle = &self.segments[first..];
        let detection = cycle
            .iter()
            .find_map(|segment| segment.detected_at)
            .map(|steps| steps - cycle[0].steps);
        let reads = cycle.iter().rfold(0, |later, segment| segment.reads | later & !segment.writes);
        Continuation { steps: FOR_EVER, detection, reads, ..Continuation::default() }
    }

    /// Extends a continuation back over each segment, and stores it for each merge point on the way.
    fn unwind(&mut self, mut continuation: Continuation, reusable: bool) -> Continuation {
        let mut steps = self.machine.steps;
        let mut free_statements = self.machine.free_statements;
        for segment in self.segments.iter().rev() {
            let length = steps - segment.steps;
            let later = continuation.detection;
            continuation.steps = (continuation.steps + length).min(FOR_EVER);
            continuation.free_statements += free_statements - segment.free_statements;
            continuation.detection = segment
                .detected_at
                .map(|at| at - segment.steps)
                .or(later.map(|after| after + length));
            continuation.reads = segment.reads | continuation.reads & !segment.writes;
            steps = segment.steps;
            free_statements = segment.free_statements;
            if let Some(key) = segment.key.filter(|_| reusable) {
                let slot = key.slot(SLOTS);
                self.cache[slot] = Slot { key, continuation, epoch: self.epoch.steps.start };
            }
        }
        debug_assert!(
            continuation.ending(self.limits, steps, free_statements).is_some(),
            "a continuation must decide the run that produced it"
        );
        continuation
    }
}
