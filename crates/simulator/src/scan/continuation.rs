//! How a run goes on from some state to its end, whatever led to that state.

use upset_base::fault_space::Outcome;

use super::tracker::Watched;
use crate::machine::program::Program;
use crate::machine::verdict::Stop;

/// Longer than any step limit.
pub const FOR_EVER: u32 = u32::MAX / 2;

#[derive(Clone, Copy, Debug, Default)]
pub struct Continuation {
    /// The steps to the end, or without one, the steps that it is known to go on for.
    pub steps: u32,
    pub free_statements: u32,
    /// How the machine stops, and the outcome if no check fires.
    pub end: Option<(Stop, Outcome)>,
    /// The steps up to and including the first that detects something.
    pub detection: Option<u32>,
    /// The watched cells on which it depends.
    pub reads: Watched,
}

/// How a run ends, counted from the state that was asked about.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Ending {
    pub stop: Stop,
    pub outcome: Outcome,
    pub detection: Option<u32>,
}

/// The limits of an upset run.
#[derive(Clone, Copy)]
pub struct Limits {
    pub deadline: u32,
    /// What reaching the deadline counts as.
    overdue: Stop,
    pub free_statements: u32,
}

impl Limits {
    pub fn of(program: &Program) -> Self {
        let (deadline, overdue) = program.deadline();
        Self { deadline, overdue, free_statements: program.free_limit() }
    }
}

impl Continuation {
    /// The ending for a machine that has used this much of its limits, if enough is known to say.
    #[inline]
    pub fn ending(&self, limits: Limits, steps: u32, free_statements: u32) -> Option<Ending> {
        let Limits { deadline, overdue, .. } = limits;
        let fits = free_statements + self.free_statements <= limits.free_statements;
        let (stop, outcome) = match self.end {
            Some(end) if fits && steps + self.steps <= deadline => end,
            _ if fits && steps + self.steps >= deadline => (
                overdue,
                if overdue == Stop::OutOfSteps { Outcome::Hang } else { Outcome::Restart },
            ),
            _ => return None,
        };
        let detection = self.detection.filter(|after| steps + after <= deadline);
        Some(Ending { stop, outcome: outcome.given_detection(detection.is_some()), detection })
    }
}
