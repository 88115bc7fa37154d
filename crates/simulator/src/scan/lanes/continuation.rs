//! How a group of lanes goes on to its end, and the segments from which that is put together.

use upset_base::fault_space::{Outcome, StateHash};

use super::values::Lanes;
use crate::machine::verdict::Stop;
use crate::scan::tracker::Watched;

/// The part of a group's run from its start or a merge point up to the next merge point.
#[derive(Clone, Copy, Default)]
pub struct Segment {
    /// The hash of the state at the merge point where the segment starts.
    pub key: StateHash,
    pub steps: u32,
    pub free_statements: u32,
    /// Whether the lanes may take different numbers of steps. If so, `steps` and `free_statements`
    /// are only upper bounds.
    pub is_uneven: bool,
    /// The steps up to and including the first that detects something.
    pub detection: Option<u32>,
    /// The watched cells that the segment reads before it writes them.
    pub reads: Watched,
    /// The watched cells that the segment writes.
    pub writes: Watched,
}

/// The future of a group of lanes from some state. Its counts start at that state.
#[derive(Clone, Copy)]
pub struct LaneContinuation {
    pub lanes: Lanes,
    /// How the lanes stop, and the outcome if no check fires. `None` leaves each lane to a scalar
    /// run.
    pub end: Option<(Stop, Outcome)>,
    /// An upper bound on the steps that a lane takes to end, or to go once round its cycle.
    pub steps: u32,
    /// An upper bound on the free statements that a lane runs during those steps.
    pub free_statements: u32,
    /// The steps up to and including the first that detects something.
    pub detection: Option<u32>,
    /// Whether the first detection comes after an uneven segment, which makes `detection` only an
    /// upper bound.
    pub is_detection_uneven: bool,
    /// The watched cells whose values this continuation depends on.
    pub reads: Watched,
}

impl LaneContinuation {
    pub fn new(lanes: Lanes, end: Option<(Stop, Outcome)>) -> Self {
        Self {
            lanes,
            end,
            steps: 0,
            free_statements: 0,
            detection: None,
            is_detection_uneven: false,
            reads: 0,
        }
    }

    /// Makes this the continuation from the start of the segment that leads to it.
    pub fn prepend(&mut self, segment: &Segment) {
        let later = self.detection.map(|after| after.saturating_add(segment.steps));
        self.is_detection_uneven = segment.detection.is_none()
            && later.is_some()
            && (self.is_detection_uneven || segment.is_uneven);
        self.detection = segment.detection.or(later);
        self.steps = self.steps.saturating_add(segment.steps);
        self.free_statements = self.free_statements.saturating_add(segment.free_statements);
        self.reads = segment.reads | self.reads & !segment.writes;
    }
}
