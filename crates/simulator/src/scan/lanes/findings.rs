//! What lanes have found of the jumps to one line, from each version of the epoch.

use std::ops::Range;

use super::fate::Fate;
use super::values::Lanes;
use crate::scan::part::PackedOutcome;
use crate::scan::tracker::Watched;

/// Jumps from some versions to some blocks, which all end alike.
#[derive(Clone)]
pub struct Settled {
    pub(super) lanes: Lanes,
    pub versions: Range<u8>,
    pub outcome: PackedOutcome,
    pub detection: Option<u32>,
}

pub struct LineFindings {
    /// For each version, the lanes that have met no fate.
    pub open: Vec<Lanes>,
    by_first_version: Vec<Vec<Settled>>,
}

impl LineFindings {
    pub fn new(lanes: Lanes, versions: usize) -> Self {
        Self { open: vec![lanes; versions], by_first_version: vec![Vec::new(); versions] }
    }

    /// A fate holds for its own version, and for each later one that differs in nothing that it reads.
    /// With no outcome, its lanes are left to be run alone from all of those.
    pub fn add(
        &mut self,
        version: usize,
        differences: &[Watched],
        fate: &Fate,
        outcome: Option<PackedOutcome>,
    ) {
        let mut newest: Option<usize> = None;
        for (later, difference) in (version..).zip(differences) {
            let lanes = self.open[later] & fate.lanes;
            if difference & fate.reads != 0 || lanes == 0 {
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
                        detection: fate.detection,
                    });
                }
            }
        }
    }

    pub fn in_order(self) -> Vec<Settled> {
        self.by_first_version.concat()
    }
}
