//! The scalar run: finds how one run ends from a given state, without repeating work.
//!
//! The future of a state does not depend on how the state was reached. So at each merge point the
//! state is looked up in a cache by its hash. A hit ends the run, and a miss is stored once the end
//! is known. A state that comes round again means a cycle, which Brent's method finds. Where the
//! run only repeats the clean run, it skips ahead to a later checkpoint. None of this takes time in
//! proportion to the size of memory.
//!
//! The terms are defined in [the scan's module](super).

use std::rc::Rc;

use upset_base::fault_space::{Outcome, StateHash};

use super::checkpoints::Checkpoints;
use super::continuation::{Continuation, FOR_EVER, Limits};
use super::def_use::DefUseAnalysis;
use super::epoch::Epoch;
use super::tracker::{
    PIECE, Pieces, Tracker, Watched, copy_pieces, differing_pieces, each_difference, each_piece,
};
use crate::machine::interpreter::Machine;
use crate::machine::program::Program;
use crate::machine::verdict::Stop;

/// The number of entries in the cache of states. A new state replaces the one in its entry, which
/// costs time but never changes a count. A small cache measures faster than a large one, since it
/// stays in the CPU's own cache.
const CACHE_ENTRIES: usize = 1 << 12;

#[derive(Clone, Copy, Default)]
struct CacheEntry {
    key: StateHash,
    continuation: Continuation,
    /// The first step of the epoch in which this entry was made. The continuation's `reads` mean
    /// nothing in another epoch, which watches other cells.
    epoch: u32,
}

/// The part of the present run from its start or a merge point up to the next merge point.
struct Segment {
    /// The hash of the state at the segment's start, if that is a merge point.
    key: Option<StateHash>,
    /// The machine's count of steps at the segment's start.
    steps: u32,
    /// The machine's count of free statements at the segment's start.
    free_statements: u32,
    /// The machine's count of steps at the segment's first detection.
    detected_at: Option<u32>,
    /// The watched cells that the segment reads before it writes them.
    reads: Watched,
    /// The watched cells that the segment writes.
    writes: Watched,
}

/// Facts about one checkpoint that depend on the present epoch. Each is worked out when it is first
/// needed.
#[derive(Clone, Copy, Default)]
struct CheckpointMemo {
    /// The pieces in which the checkpoint's memory differs from the epoch's base.
    changed: Option<Pieces>,
    /// The checkpoint that the latest skip from this one led to, and the watched cells that the
    /// clean run reads and writes on the way there.
    skip: Option<(usize, Watched, Watched)>,
}

/// A machine that runs one upset after another, and remembers how the states that it met ended.
pub struct MemoizedRun {
    program: Rc<Program>,
    pub limits: Limits,
    pub machine: Machine,
    tracker: Tracker,
    pub epoch: Epoch,
    pub checkpoints: Checkpoints,
    memos: Vec<CheckpointMemo>,
    /// For each cell of a critical variable, its index among the clean run's results.
    pub result_of: Vec<Option<u16>>,
    /// The watched cells that belong to critical variables.
    watched_results: Watched,
    cache: Vec<CacheEntry>,
    segments: Vec<Segment>,
    /// During a skip, the cells and values by which the machine will differ from the checkpoint
    /// that it skips to.
    differences: Vec<(usize, i16)>,
    reads_time: bool,
    /// The steps and free statements that have been interpreted so far, over all runs.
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
            memos: vec![CheckpointMemo::default(); checkpoints.all.len()],
            cache: vec![CacheEntry::default(); CACHE_ENTRIES],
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

    /// Makes the tracker watch the present epoch's cells, and drops what depended on the last
    /// epoch.
    fn watch_epoch(&mut self) {
        self.tracker.watch(&self.epoch.watched);
        self.tracker.touched = Pieces::MAX >> (64 - self.epoch.base.len() / PIECE);
        self.memos.fill(CheckpointMemo::default());
        let results = self
            .epoch
            .watched
            .iter()
            .map(|cell| usize::from(*cell))
            .filter(|cell| self.result_of[*cell].is_some());
        self.watched_results = results.fold(0, |set, cell| set | self.tracker.bit_of(cell));
    }

    /// Gives the machine the clean run's state just before `step`, which lies in `version` of the
    /// present epoch.
    pub fn restore(&mut self, analysis: &DefUseAnalysis, version: usize, step: u32) {
        let version = &self.epoch.versions[version];
        let cells = self.machine.slots_mut();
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

    /// Hashes the machine's whole state: its memory, its address, its count of outputs, and its
    /// count of steps if the program reads the time.
    #[inline]
    fn key(&self) -> StateHash {
        let mut key = StateHash::from(self.tracker.hash.0);
        key.toggle(self.machine.address, self.machine.outputs);
        if self.reads_time {
            key.toggle(u32::MAX, self.machine.steps);
        }
        key
    }

    /// Runs the machine from its present state until its ending is known.
    ///
    /// Returns a continuation that decides this run's ending, and whether it can be reused when the
    /// same state arises at another step.
    pub fn finish(&mut self) -> (Continuation, bool) {
        // For Brent's method: the earlier segment whose state each new state is compared with.
        let mut cycle_start = 0;
        // The checkpoint that the machine has just skipped to, and the pieces still to be copied
        // from it. Copying is put off, since a hit in the cache makes it needless.
        let mut reached = None;
        self.segments.clear();
        let (last, reusable) = loop {
            let Machine { steps, free_statements, address, .. } = self.machine;
            let key =
                self.program.code.instructions[address as usize].merge_point.then(|| self.key());
            if let Some(known) = key.and_then(|key| self.look_up(key)) {
                break (known, true);
            }
            // Under a watchdog the outcome depends on which limit a cycle reaches first, so the
            // cycle is run until it reaches one.
            if key.is_some()
                && self.segments.get(cycle_start).is_some_and(|segment| segment.key == key)
                && self.program.watchdog.is_none()
            {
                break (self.cycle_from(cycle_start), true);
            }
            if self.segments.len().is_power_of_two() {
                cycle_start = self.segments.len();
            }
            let mut segment =
                Segment { key, steps, free_statements, detected_at: None, reads: 0, writes: 0 };
            if let Some((checkpoint, pieces)) = reached.take() {
                self.complete_skip(checkpoint, pieces);
            } else if let Some((here, goal)) = self.find_skip() {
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

    /// The cached continuation of a state, if there is one and it decides the present run.
    #[inline]
    fn look_up(&self, key: StateHash) -> Option<Continuation> {
        let slot = &self.cache[key.slot(CACHE_ENTRIES)];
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
    fn pieces_that_may_differ(&mut self, checkpoint: usize) -> Pieces {
        let changed =
            || differing_pieces(&self.epoch.base, &self.checkpoints.all[checkpoint].cells);
        *self.memos[checkpoint].changed.get_or_insert_with(changed) | self.tracker.touched
    }

    /// Finds a skip that the machine can make: the checkpoint at its statement, and the last
    /// checkpoint before the clean run reads a cell in which the two differ. Returns `None` if that
    /// is no later checkpoint, or if the skip would pass a limit.
    fn find_skip(&mut self) -> Option<(usize, usize)> {
        let here = self.checkpoints.at(self.machine.address)?;
        let may_differ = self.pieces_that_may_differ(here);
        let from = &self.checkpoints.all[here];
        let mut goal = self.checkpoints.last();
        let soonest_first = each_piece(may_differ & from.read_soon)
            .chain(each_piece(may_differ & from.read_later & !from.read_soon));
        for piece in soonest_first {
            if usize::from(from.piece_accesses[piece] / 2) >= goal {
                continue;
            }
            let goes_on = each_difference(self.machine.slots(), &from.cells, 1 << piece, |cell| {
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

    /// Moves the machine's address and counts from the checkpoint `here` to `goal`, and records in
    /// `segment` what the clean run does on the way. The cells are left as they are.
    fn skip(&mut self, here: usize, goal: usize, segment: &mut Segment) {
        let from = &self.checkpoints.all[here];
        let to = &self.checkpoints.all[goal];
        let detection = from.next_detection.filter(|at| *at <= to.steps);
        segment.detected_at = detection.map(|at| self.machine.steps + (at - from.steps));
        let known = self.memos[here].skip.filter(|(known, ..)| *known == goal);
        let accesses = known.unwrap_or_else(|| {
            let mut sets = [0; 2];
            for (bit, cell) in self.epoch.watched.iter().enumerate() {
                let next = usize::from(from.next_accesses[usize::from(*cell)]);
                sets[next % 2] |= Watched::from(next / 2 < goal) << bit;
            }
            (goal, sets[0], sets[1])
        });
        self.memos[here].skip = Some(accesses);
        (_, segment.reads, segment.writes) = accesses;
        self.machine.address = to.address;
        self.machine.steps += to.steps - from.steps;
        self.machine.free_statements += to.free_statements - from.free_statements;
        self.machine.outputs = to.outputs;
    }

    /// Sets the tracker's hash to that of memory after a skip from `here` to `goal`, without
    /// changing a cell. Returns the pieces that the clean run uses on the way, and lists in
    /// `self.differences` the cells of those pieces that will still differ.
    fn carry_differences(&mut self, here: usize, goal: usize) -> Pieces {
        let may_differ = self.pieces_that_may_differ(here);
        let from = &self.checkpoints.all[here];
        let accessed = from.accessed_before(goal);
        let cells = self.machine.slots();
        let mut hash = self.tracker.hash.moved(from.hash, self.checkpoints.all[goal].hash);
        self.differences.clear();
        each_difference(cells, &from.cells, may_differ & accessed, |cell| {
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

    /// Completes a skip: copies `pieces` from the checkpoint to the machine, and puts back the
    /// cells in `self.differences`.
    fn complete_skip(&mut self, checkpoint: usize, pieces: Pieces) {
        self.tracker.touched |= pieces;
        let cells = self.machine.slots_mut();
        copy_pieces(cells, &self.checkpoints.all[checkpoint].cells, pieces);
        for &(cell, value) in &self.differences {
            cells[cell] = value;
        }
        debug_assert!(
            self.tracker.hash == self.tracker.hash_of(self.machine.cells()),
            "the hash must follow the cells"
        );
    }

    /// Judges a run that repeats the clean run from the checkpoint `here` to its end. The machine's
    /// cells must be those that the run had at `here`.
    fn verdict(&mut self, here: usize) -> Continuation {
        let may_differ = self.pieces_that_may_differ(here);
        let from = &self.checkpoints.all[here];
        let clean = &self.program.clean;
        let cells = self.machine.slots();

        // A wrong outcome depends only on the copies of the first result found to be wrong.
        let mut reads = 0;
        let is_right = self.machine.outputs as usize == clean.outputs.len()
            && each_difference(cells, &from.cells, may_differ, |cell| {
                let Some(wrong) = from.wrong_result(clean, &self.result_of, cells, cell) else {
                    return true;
                };
                reads = wrong.copies.clone().fold(0, |set, copy| set | self.tracker.bit_of(copy));
                false
            });
        let (outcome, reads) = if is_right {
            (Outcome::Masked, self.watched_results)
        } else {
            (Outcome::Wrong, reads)
        };
        Continuation { end: Some((Stop::Finished, outcome)), reads, ..Continuation::default() }
    }

    /// The continuation of a state that has just come round again. The cycle is the segments from
    /// `first` on.
    fn cycle_from(&self, first: usize) -> Continuation {
        let cycle = &self.segments[first..];
        let detection = cycle
            .iter()
            .find_map(|segment| segment.detected_at)
            .map(|steps| steps - cycle[0].steps);
        let reads = cycle.iter().rfold(0, |later, segment| segment.reads | later & !segment.writes);
        Continuation { steps: FOR_EVER, detection, reads, ..Continuation::default() }
    }

    /// Extends a continuation back over each segment to the start of the run. If it is `reusable`,
    /// it is cached for each merge point on the way.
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
                let slot = key.slot(CACHE_ENTRIES);
                self.cache[slot] = CacheEntry { key, continuation, epoch: self.epoch.steps.start };
            }
        }
        debug_assert!(
            continuation.ending(self.limits, steps, free_statements).is_some(),
            "a continuation must decide the run that produced it"
        );
        continuation
    }
}
