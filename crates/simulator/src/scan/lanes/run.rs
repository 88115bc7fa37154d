//! Finds how a group of lanes ends from a given state. The group is split where its lanes branch
//! apart, and the continuations of each state at a merge point are cached.

use std::ops::Range;

use upset_base::fault_space::{Outcome, StateHash};

use super::clean::CleanLanes;
use super::continuation::{LaneContinuation, Segment};
use super::rows::{MAX_ROWS, State};
use super::values::{Lanes, Value, first_lane};
use crate::machine::code::AnyBlock;
use crate::machine::verdict::Stop;
use crate::scan::tracker::{MemoryHash, Watched};

/// The number of entries in the cache of states.
const CACHE_ENTRIES: usize = 1 << 12;
/// The most segments in a group's run, each of which is a level of recursion. A longer run is left
/// to the scalar run, which does not recurse.
const MAX_SEGMENTS: usize = 48;
/// The lanes give up once their vectors and cached continuations take more memory than this.
const MAX_BYTES: usize = 8 << 20;
/// The lanes give up once [`CleanLanes`] has cached more answers than this.
const MAX_CACHED_ANSWERS: usize = 1000;

/// Runs the lanes of one batch of blocks through one epoch's jumps.
pub struct LaneRun<'a> {
    pub(super) any: &'a AnyBlock,
    pub(super) clean: CleanLanes<'a>,
    /// The block that each lane jumps to.
    pub(super) targets: Value,
    /// For each row, its cell's bit among the epoch's watched cells, or 0 if it is not watched.
    pub(super) watched: Vec<Watched>,
    /// The continuations found for the present run. Each starts at the state where it was found,
    /// and is extended back over each segment as the recursion returns.
    pub(super) continuations: Vec<LaneContinuation>,
    /// The instructions that the present run may still take.
    pub(super) budget: u32,
    /// A state with this many rows gets no more frames.
    pub(super) most_rows: usize,
    /// Two random multipliers for each row, with which a state is hashed.
    keys: Vec<[u64; 2]>,
    /// The segments that lead from the jump to the present state.
    path: Vec<Segment>,
    /// States at merge points: the hash, the lanes covered, and their range of
    /// `cached_continuations`.
    cache: Vec<(StateHash, Lanes, Range<usize>)>,
    cached_continuations: Vec<LaneContinuation>,
}

impl<'a> LaneRun<'a> {
    pub fn new(any: &'a AnyBlock, mut clean: CleanLanes<'a>, first_block: u16) -> Self {
        Self {
            any,
            targets: clean.values.gather(&|lane| first_block as i16 + lane as i16),
            clean,
            watched: vec![0; MAX_ROWS],
            continuations: Vec::new(),
            budget: 0,
            most_rows: 0,
            keys: MemoryHash::keys().take(MAX_ROWS).collect(),
            path: Vec::new(),
            cache: vec![Default::default(); CACHE_ENTRIES],
            cached_continuations: Vec::new(),
        }
    }

    /// Whether the caches have reached their limits, so that no more runs should start.
    pub fn is_full(&self) -> bool {
        self.clean.values.bytes() + size_of_val(&self.cached_continuations[..]) > MAX_BYTES
            || self.clean.cached_answers() > MAX_CACHED_ANSWERS
    }

    /// Hashes a state. The method is that of the scalar run's `MemoryHash`, but what it multiplies
    /// are the numbers of values, which have up to 20 bits where a cell has 16.
    fn key(&self, state: &State) -> StateHash {
        let mut sums = [0_u64; 2];
        for (value, keys) in state.rows[self.clean.rows.block..].iter().zip(&self.keys) {
            sums[0] = sums[0].wrapping_add(keys[0].wrapping_mul(value.0.into()));
            sums[1] = sums[1].wrapping_add(keys[1].wrapping_mul(value.0.into()));
        }
        let mut key = StateHash::from(sums);
        key.toggle(state.address, 0);
        key
    }

    /// Runs `lanes` to their ends from `state`, which is at the start of a statement, and adds
    /// their continuations to `self.continuations`.
    pub(super) fn run_from(&mut self, state: State, lanes: Lanes) {
        if !self.any.code.instructions[state.address as usize].merge_point {
            return self.run_in_frames(state, lanes, Segment::default());
        }
        let key = self.key(&state);
        let (known, covered, ref continuations) = self.cache[key.slot(CACHE_ENTRIES)];
        if known == key && lanes & !covered == 0 {
            for continuation in &self.cached_continuations[continuations.clone()] {
                if continuation.lanes & lanes != 0 {
                    self.continuations.push(LaneContinuation {
                        lanes: continuation.lanes & lanes,
                        ..*continuation
                    });
                }
            }
            return;
        }
        if let Some(first) = self.path.iter().position(|segment| segment.key == key) {
            // The state has come round again, so the lanes hang. Under a watchdog the outcome
            // depends on which limit the cycle reaches first, which is left to scalar runs.
            let hang =
                self.clean.program.watchdog.is_none().then_some((Stop::OutOfSteps, Outcome::Hang));
            let mut continuation = LaneContinuation::new(lanes, hang);
            self.path[first..].iter().rev().for_each(|segment| continuation.prepend(segment));
            return self.continuations.push(continuation);
        }
        if self.path.len() == MAX_SEGMENTS || self.is_full() {
            return self.continuations.push(LaneContinuation::new(lanes, None));
        }
        let first = self.continuations.len();
        let rest = self.skip(&state, lanes, key);
        self.run_in_frames(state, rest, Segment { key, ..Segment::default() });
        let start = self.cached_continuations.len();
        self.cached_continuations.extend_from_slice(&self.continuations[first..]);
        self.cache[key.slot(CACHE_ENTRIES)] = (key, lanes, start..self.cached_continuations.len());
    }

    /// Runs `lanes` to their ends from `state`, which `segment` led to, and adds their
    /// continuations from the start of that segment.
    pub(super) fn run_after(&mut self, segment: Segment, state: State, lanes: Lanes) {
        let first = self.continuations.len();
        self.path.push(segment);
        self.run_from(state, lanes);
        self.path.pop();
        for continuation in &mut self.continuations[first..] {
            continuation.prepend(&segment);
        }
    }

    /// Adds the continuation of lanes that stop at the end of `segment`. An `end` of `None` leaves
    /// them to scalar runs.
    pub(super) fn end(&mut self, segment: &Segment, lanes: Lanes, end: Option<(Stop, Outcome)>) {
        let mut continuation = LaneContinuation::new(lanes, end);
        continuation.prepend(segment);
        self.continuations.push(continuation);
    }

    /// Runs each lane in the frame of its block, after adding a frame for the lanes that have none.
    pub(super) fn run_in_frames(&mut self, mut state: State, mut lanes: Lanes, segment: Segment) {
        let rows = self.clean.rows;
        let mut block = state.rows[rows.block];
        for frame in rows.frames(&state) {
            let within = lanes & self.clean.values.equal(block, state.rows[frame]);
            if within != 0 {
                state.rows[rows.block] = state.rows[frame];
                if within == lanes {
                    return self.execute(state, frame, lanes, segment);
                }
                self.execute(state.clone(), frame, within, segment);
                lanes &= !within;
            }
        }
        let frame = state.rows.len();
        let is_past =
            self.clean.values.less(Value::same(self.clean.program.code.blocks as i16), block);
        if lanes == 0 {
        } else if lanes & is_past != 0 || frame >= self.most_rows {
            self.end(&segment, lanes, None);
        } else {
            let first = Value::same(self.clean.values.at(block, first_lane(lanes)));
            if lanes & !self.clean.values.equal(block, first) == 0 {
                block = first;
            }
            let view = self.clean.view(state.rows[rows.base()], Some(block));
            state.rows[rows.block] = block;
            state.rows.push(block);
            state.rows.extend(view.iter().map(|row| row.value));
            self.execute(state, frame, lanes, segment);
        }
    }
}
