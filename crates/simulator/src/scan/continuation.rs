//! How a run goes on from some state to its end, whatever led to that state.

use upset_base::fault_space::Outcome;

use super::tracker::Watched;
use crate::machine::program::Program;
use crate::machine::verdict::Stop;

/// The length of a run that never ends. It is more than any step limit.
pub const FOR_EVER: u32 = u32::MAX / 2;

/// The future of a machine state. Its counts start at that state.
#[derive(Clone, Copy, Debug, Default)]
pub struct Continuation {
    /// The steps until the machine stops. If `end` is `None`, the run lasts at least this long.
    pub steps: u32,
    /// The free statements that are run during those steps.
    pub free_statements: u32,
    /// How the machine stops, and the outcome if no check fires; `None` if it was not seen to stop.
    pub end: Option<(Stop, Outcome)>,
    /// The steps up to and including the first that detects something.
    pub detection: Option<u32>,
    /// The watched cells whose values this continuation depends on.
    pub reads: Watched,
}

/// How one run ends: a continuation with the run's limits applied to it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Ending {
    pub stop: Stop,
    pub outcome: Outcome,
    /// The steps from the continuation's start up to and including the first detection.
    pub detection: Option<u32>,
}

/// The limits of an upset run.
#[derive(Clone, Copy)]
pub struct Limits {
    /// The step at which the run is cut off.
    pub deadline: u32,
    /// What reaching the deadline counts as.
    overdue: Stop,
    /// The most free statements that the run may use.
    pub free_statements: u32,
}

impl Limits {
    pub fn of(program: &Program) -> Self {
        let (deadline, overdue) = program.deadline();
        Self { deadline, overdue, free_statements: program.free_limit() }
    }
}

impl Continuation {
    /// How a run ends if it follows this continuation after using `steps` and `free_statements`;
    /// `None` if the continuation does not say enough.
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
