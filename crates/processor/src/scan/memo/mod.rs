//! Spares work by remembering how states end, since the future of a state does not depend on how it
//! was reached.
//!
//! A state is known by a hash of its checkpoint, its differences from that, and the length of its
//! output. The hash leaves out the counts of steps and detections, so what is remembered is
//! relative to them. A *parked* run is one that `lanes` has put aside to finish later, so its
//! ending is not known yet.

pub mod leaders;

use upset_base::fault_space::{Outcome, StateHash};

use crate::machine::state::Machine;
use leaders::RunId;

/// The most states that are remembered. A larger table measures slower, since it crowds
/// the host's cache.
const MAX_SLOTS: usize = 1 << 13;
/// A number of steps that is greater than any step limit.
pub const FOR_EVER: u32 = u32::MAX / 2;

/// How a run goes on from some state.
#[derive(Clone, Copy, Default)]
pub struct Continuation {
    /// The steps until the run ends. If `end` is `None`, the steps that it is known to go on for.
    pub steps: u32,
    /// The run's outcome if detections are ignored, or `None` if it was not seen to end.
    pub end: Option<Outcome>,
    /// Whether the run makes a detection on the way.
    pub detects: bool,
}

impl Continuation {
    /// The outcome of a run that has `left` steps before it is given up, if enough is known to say.
    #[inline]
    pub fn within(&self, left: u32) -> Option<Outcome> {
        match self.end {
            Some(outcome) if self.steps <= left => Some(outcome),
            _ => (self.steps >= left).then_some(Outcome::Hang),
        }
    }
}

/// A state that a run has passed through, with the run's counts at that moment.
#[derive(Clone, Copy)]
pub struct VisitedState {
    pub key: StateHash,
    pub steps: u32,
    pub detections: u32,
}

/// What is remembered of a state.
#[derive(Clone, Copy)]
pub enum Known {
    /// How a run goes on from the state.
    Ends(Continuation),
    /// A parked run was in the state after `steps` steps. Another run in the state may follow it;
    /// see `leaders.rs`.
    Parked { id: RunId, steps: u32, has_detected: bool },
}

/// A hash table of what is known of states. A new state replaces whatever was in its slot, which
/// can cost time but never changes a count.
pub struct Memo {
    slots: Vec<(StateHash, Known)>,
    /// A byte of each slot's hash. Most states are not in the table, and these show that without a miss in the host's cache.
    tags: Vec<u8>,
}

impl Memo {
    /// An empty table, sized for a clean run of so many steps.
    pub fn new(steps: u32) -> Self {
        let slots = (16 * steps as usize).next_power_of_two().clamp(1 << 10, MAX_SLOTS);
        Self {
            slots: vec![(StateHash::default(), Known::Ends(Continuation::default())); slots],
            tags: vec![0; slots],
        }
    }

    #[inline]
    pub fn get(&self, key: StateHash) -> Option<Known> {
        let slot = key.slot(self.tags.len());
        if self.tags[slot] != key.tag() {
            return None;
        }
        let (stored, known) = &self.slots[slot];
        (*stored == key).then_some(*known)
    }

    #[inline]
    fn put(&mut self, key: StateHash, known: Known) {
        let slot = key.slot(self.tags.len());
        (self.slots[slot], self.tags[slot]) = ((key, known), key.tag());
    }

    /// Records how each of the `visited` states goes on. A run has passed through them to the state
    /// of `machine`, from which it goes on as `last` says.
    pub fn remember(&mut self, visited: &[VisitedState], machine: &Machine, last: Continuation) {
        for state in visited {
            let continuation = Continuation {
                steps: (last.steps + (machine.steps - state.steps)).min(FOR_EVER),
                end: last.end,
                detects: last.detects || machine.detections > state.detections,
            };
            self.put(state.key, Known::Ends(continuation));
        }
    }

    /// Records that the parked run `id` has passed through the `visited` states.
    pub fn mark_parked(&mut self, visited: &[VisitedState], id: RunId) {
        for &VisitedState { key, steps, detections } in visited {
            self.put(key, Known::Parked { id, steps, has_detected: detections > 0 });
        }
    }
}
