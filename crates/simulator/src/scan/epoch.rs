//! A stretch of the clean run in which few cells change, which is usually one block.
//!
//! A jump forgets where control was, so its result holds for every step at which the cells that its run
//! reads have the same values. Within an epoch only the watched cells can differ, so one bit for each
//! says which steps those are.

use std::ops::Range;

use super::def_use::DefUseAnalysis;
use super::tracker::{MemoryHash, PIECE, Pieces, Tracker, Watched};
use crate::machine::clean_run::Write;
use crate::machine::program::Program;

/// The last bit stands for the count of outputs, and for the time where a program reads that.
pub const ALWAYS_READ: Watched = 1 << MAX_WATCHED;
const MAX_WATCHED: usize = 63;
pub const MAX_VERSIONS: usize = 128;
/// An epoch this long ends with its block.
const ENOUGH_STEPS: u32 = 48;
const MAX_STEPS: u32 = 512;

/// Steps over which the clean run's memory stays the same.
pub struct Version {
    pub steps: Range<u32>,
    /// Those of the watched cells.
    pub values: Vec<i16>,
    pub hash: MemoryHash,
}

pub struct Epoch {
    pub steps: Range<u32>,
    /// Memory at its first step, filled out to whole pieces.
    pub base: Vec<i16>,
    pub watched: Vec<u16>,
    pub watched_pieces: Pieces,
    pub versions: Vec<Version>,
    /// For each version, how it differs from itself and from each later one.
    pub differences: Vec<Vec<Watched>>,
}

fn writes_in(program: &Program, steps: Range<u32>) -> &[Write] {
    let writes = &program.clean.writes;
    let [start, end] =
        [steps.start, steps.end].map(|step| writes.partition_point(|write| write.step < step));
    &writes[start..end]
}

/// Whether the state just before a step differs from that before the one before, in more than where control is.
fn starts_version(program: &Program, analysis: &DefUseAnalysis, step: u32) -> bool {
    analysis.differs_besides_memory(step - 1, step)
        || !writes_in(program, step - 1..step).is_empty()
}

/// The first step of each epoch, and the number of steps.
pub fn boundaries(program: &Program, analysis: &DefUseAnalysis) -> Vec<u32> {
    let block_at = |step: u32| program.clean_position(step).map(|at| at.block);
    let mut starts = vec![0];
    let mut watched = Vec::new();
    let mut versions = 1;
    for step in 1..program.clean.steps() {
        for write in writes_in(program, step - 1..step).iter().take(MAX_WATCHED + 1) {
            watched.extend(Some(write.cell).filter(|cell| !watched.contains(cell)));
        }
        versions += usize::from(starts_version(program, analysis, step));
        let length = step - starts[starts.len() - 1];
        let is_full = watched.len() > MAX_WATCHED || versions > MAX_VERSIONS || length == MAX_STEPS;
        if is_full || length >= ENOUGH_STEPS && block_at(step) != block_at(step - 1) {
            starts.push(step);
            watched.clear();
            versions = 1;
        }
    }
    starts.push(program.clean.steps());
    starts
}

impl Epoch {
    pub fn new(
        program: &Program,
        analysis: &DefUseAnalysis,
        tracker: &Tracker,
        steps: Range<u32>,
    ) -> Self {
        let mut cells = program.layout.start.clone();
        writes_in(program, 0..steps.start)
            .iter()
            .for_each(|write| cells[usize::from(write.cell)] = write.after);
        let mut hash = tracker.hash_of(&cells);
        let mut base = cells.clone();
        base.resize(cells.len().next_multiple_of(PIECE), 0);
        let mut watched: Vec<u16> =
            writes_in(program, steps.start..steps.end - 1).iter().map(|write| write.cell).collect();
        watched.sort_unstable();
        watched.dedup();
        debug_assert!(watched.len() <= MAX_WATCHED, "each watched cell must have a bit");
        let mut versions: Vec<Version> = Vec::new();
        for step in steps.clone() {
            match versions.last_mut() {
                Some(last) if !starts_version(program, analysis, step) => last.steps.end += 1,
                _ => {
                    let values = watched.iter().map(|cell| cells[usize::from(*cell)]).collect();
                    versions.push(Version { steps: step..step + 1, values, hash });
                }
            }
            for &Write { cell, before, after, .. } in writes_in(program, step..step + 1) {
                cells[usize::from(cell)] = after;
                hash = tracker.changed(hash, cell.into(), before, after);
            }
        }
        let difference = |own: &Version, other: &Version| {
            let pairs = own.values.iter().zip(&other.values).enumerate();
            let rest = if analysis.differs_besides_memory(own.steps.start, other.steps.start) {
                ALWAYS_READ
            } else {
                0
            };
            pairs.fold(rest, |set, (bit, (a, b))| set | Watched::from(a != b) << bit)
        };
        let later = |(index, own): (usize, &Version)| {
            versions[index..].iter().map(|other| difference(own, other)).collect()
        };
        Self {
            differences: versions.iter().enumerate().map(later).collect(),
            watched_pieces: watched
                .iter()
                .fold(0, |set, cell| set | 1 << (usize::from(*cell) / PIECE)),
            steps,
            base,
            watched,
            versions,
        }
    }

    pub fn version_at(&self, step: u32) -> usize {
        self.versions.partition_point(|version| version.steps.end <= step)
    }
}
