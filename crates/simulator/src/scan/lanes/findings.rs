//! Collects the settled jumps to one line, for each version of the epoch.

use std::ops::Range;

use super::continuation::LaneContinuation;
use super::values::Lanes;
use crate::scan::part::PackedOutcome;
use crate::scan::tracker::Watched;

/// The jumps from some adjacent versions to one line of some blocks, which all end alike.
#[derive(Clone)]
pub struct Settled {
    pub(super) lanes: Lanes,
    pub versions: Range<u8>,
    pub outcome: PackedOutcome,
    /// The steps from the jump up to and including the first that detects something.
    pub detection: Option<u32>,
}

pub struct LineFindings {
    /// For each version, the lanes that have no continuation yet.
    pub open: Vec<Lanes>,
    /// For each version, the entries whose range of versions starts there.
    by_first_version: Vec<Vec<Settled>>,
}

impl LineFindings {
    pub fn new(lanes: Lanes, versions: usize) -> Self {
        Self { open: vec![lanes; versions], by_first_version: vec![Vec::new(); versions] }
    }

    /// Records a continuation that was found from `version`. It also holds for each later version
    /// that differs in no cell that it reads; `differences` gives the cells in which each differs.
    ///
    /// Without an `outcome`, the lanes are left to scalar runs from all those versions.
    pub fn add(
        &mut self,
        version: usize,
        differences: &[Watched],
        continuation: &LaneContinuation,
        outcome: Option<PackedOutcome>,
    ) {
        let mut newest: Option<usize> = None;
        for (later, difference) in (version..).zip(differences) {
            let lanes = self.open[later] & continuation.lanes;
            if difference & continuation.reads != 0 || lanes == 0 {
                continue;
            }
            self.open[later] &= !lanes;
            let Some(outcome) = outcome else { continue };
            let versions = later as u8..later as u8 + 1;
            match newest.and_then(|first| self.by_first_version[first].last_mut()) {
                Some(last) if last.lanes == lanes && last.versions.end == versions.start => {
                    last.versions.end = versions.end;
                }
                _ => {
                    newest = Some(later);
                    self.by_first_version[later].push(Settled {
                        lanes,
                        versions,
                        outcome,
                        detection: continuation.detection,
                    });
                }
            }
        }
    }

    /// All the settled jumps, in order of their first versions.
    pub fn in_order(self) -> Vec<Settled> {
        self.by_first_version.concat()
    }
}
