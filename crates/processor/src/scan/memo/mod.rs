//! Remembers how states end. The future of a state does not depend on how it was reached.

use upset_base::fault_space::{Outcome, StateHash};

use crate::machine::interpreter::Machine;

/// More measure no faster, since they leave the processor's own cache.
const MAX_SLOTS: usize = 1 << 14;
/// Longer than any step limit.
pub const FOR_EVER: u32 = u32::MAX / 2;

/// How a run goes on from some state.
#[derive(Clone, Copy, Default)]
pub struct Continuation {
    /// The steps to its end, or without one, the steps that it is known to go on for.
    pub steps: u32,
    /// The outcome if no detection counts.
    pub end: Option<Outcome>,
    pub detects: bool,
}

impl Continuation {
    /// The outcome with so many steps left, if enough is known to say.
    #[inline(always)]
    pub fn within(&self, left: u32) -> Option<Outcome> {
        match self.end {
            Some(outcome) if self.steps <= left => Some(outcome),
            _ => (self.steps >= left).then_some(Outcome::Hang),
        }
    }
}

/// A state that a run has passed through.
#[derive(Clone, Copy)]
pub struct VisitedState {
    pub key: StateHash,
    pub steps: u32,
    pub detections: u32,
}

/// Names a run that has been parked. None is used twice.
pub type RunId = u64;

#[derive(Clone, Copy)]
pub enum Known {
    Ends(Continuation),
    /// A run that is now parked was in this state at this step.
    Parked {
        id: RunId,
        steps: u32,
        has_detected: bool,
    },
}

/// A new state takes over its slot, which costs time and never a count.
pub struct Memo(Vec<(StateHash, Known)>);

impl Memo {
    pub fn new(steps: u32) -> Self {
        let slots = (16 * steps as usize).next_power_of_two().clamp(1 << 10, MAX_SLOTS);
        Self(vec![(StateHash::default(), Known::Ends(Continuation::default())); slots])
    }

    #[inline(always)]
    pub fn get(&self, key: StateHash) -> Option<Known> {
        let (stored, known) = &self.0[key.slot(self.0.len())];
        (*stored == key).then_some(*known)
    }

    #[inline(always)]
    fn put(&mut self, key: StateHash, known: Known) {
        let slot = key.slot(self.0.len());
        self.0[slot] = (key, known);
    }

    /// The run has passed these on its way to the machine's state, from which it goes on so.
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

    pub fn mark_parked(&mut self, visited: &[VisitedState], id: RunId) {
        for &VisitedState { key, steps, detections } in visited {
            self.put(key, Known::Parked { id, steps, has_detected: detections > 0 });
        }
    }
}
