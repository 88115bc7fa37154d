//! Epochs: ranges of steps of the clean run in which few cells change. An epoch is usually one
//! block.
//!
//! After a jump it does not matter where control came from. So the result of a jump to one target
//! holds at every step where the cells that its run reads have the same values. Within an epoch
//! only a few cells change, the *watched* ones, so a set of 64 bits can say which of them a run
//! read, or in which of them two steps differ. Steps with the same memory make up one *version*.

use std::ops::Range;

use super::def_use::DefUseAnalysis;
use super::tracker::{MemoryHash, PIECE, Pieces, Tracker, Watched};
use crate::machine::clean_run::Write;
use crate::machine::program::Program;

/// The top bit of a [`Watched`] set, on which every run is taken to depend. It stands for the count
/// of outputs, and for the time in a program that reads the time.
pub const ALWAYS_READ: Watched = 1 << MAX_WATCHED;
const MAX_WATCHED: usize = 63;
pub const MAX_VERSIONS: usize = 128;
/// Once an epoch has this many steps, it ends when the clean run leaves the block.
const ENOUGH_STEPS: u32 = 48;
const MAX_STEPS: u32 = 512;

/// A range of steps over which the clean run's state stays the same, apart from where control is.
pub struct Version {
    pub steps: Range<u32>,
    /// The values of the epoch's watched cells, in the order of [`Epoch::watched`].
    pub values: Vec<i16>,
    pub hash: MemoryHash,
}

pub struct Epoch {
    pub steps: Range<u32>,
    /// Memory at the epoch's first step, padded with zeros to a whole number of pieces.
    pub base: Vec<i16>,
    /// The cells that change during the epoch, in ascending order.
    pub watched: Vec<u16>,
    pub watched_pieces: Pieces,
    pub versions: Vec<Version>,
    /// `differences[v][n]` is the set of watched cells in which version `v` differs from version `v
    /// + n`.
    pub differences: Vec<Vec<Watched>>,
}

fn writes_in(program: &Program, steps: Range<u32>) -> &[Write] {
    let writes = &program.clean.writes;
    let [start, end] =
        [steps.start, steps.end].map(|step| writes.partition_point(|write| write.step < step));
    &writes[start..end]
}

/// Whether a new version starts at `step`: that is, whether the step before it changed anything
/// other than where control is.
fn starts_version(program: &Program, analysis: &DefUseAnalysis, step: u32) -> bool {
    analysis.differs_besides_memory(step - 1, step)
        || !writes_in(program, step - 1..step).is_empty()
}

/// Cuts the clean run into epochs. Returns the first step of each, followed by the number of steps
/// in the clean run.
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

    /// The index of the version that holds a step of this epoch.
    pub fn version_at(&self, step: u32) -> usize {
        self.versions.partition_point(|version| version.steps.end <= step)
    }
}
