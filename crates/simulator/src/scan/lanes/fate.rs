//! How a group of lanes ends, and the pieces of a run from which that is put together.

use upset_base::fault_space::{Outcome, StateHash};

use super::values::Lanes;
use crate::machine::verdict::Stop;
use crate::scan::tracker::Watched;

/// A piece of a run, from its start or a merge point up to the next merge point.
#[derive(Clone, Copy, Default)]
pub struct Segment {
    pub key: StateHash,
    pub steps: u32,
    pub free_statements: u32,
    /// The lanes took different numbers of steps, and those two counts are only bounds.
    pub is_uneven: bool,
    /// The steps up to and including the first that detects something.
    pub detection: Option<u32>,
    pub reads: Watched,
    pub writes: Watched,
}

#[derive(Clone, Copy)]
pub struct Fate {
    pub lanes: Lanes,
    /// How they stop, and the outcome if no check fires. Without it, each is left to be run alone.
    pub end: Option<(Stop, Outcome)>,
    /// No lane takes more steps or free statements than these to end, or to go once round its cycle.
    pub steps: u32,
    pub free_statements: u32,
    pub detection: Option<u32>,
    /// That detection comes after an uneven segment, so it is only a bound too.
    pub is_detection_uneven: bool,
    /// The watched cells on which it depends.
    pub reads: Watched,
}

impl Fate {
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

    /// Extends it back over a segment.
    pub fn after(&mut self, segment: &Segment) {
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
