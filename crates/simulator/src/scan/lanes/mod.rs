//! Runs the jumps to one line of every block side by side.
//!
//! All blocks have the same code, so the runs that start at the same line of different blocks
//! mostly take the same path, and can share each instruction. That makes the work grow with the
//! number of blocks, where the number of jumps grows with its square.
//!
//! # Terms
//!
//! - A *lane* is one run's slot in a vector of runs made side by side. Here each lane's run jumps
//!   to a different block.
//! - A *group* is a set of lanes that have taken the same path. It splits where they branch apart.
//! - A *batch* is the blocks that are tried together, at most [`MAX_LANES`] of them.
//! - A *row* holds one cell's or slot's value for every lane, and a *frame* is the rows of one
//!   block's own cells. See [`rows`].
//! - A *scalar run* is a run of one upset at a time, by a [`MemoizedRun`].
//! - A jump is *settled* once the lanes have found its outcome. Lanes may give up on any jump, and
//!   the scanner then makes a scalar run of it.
//!
//! The other terms are defined in [the scan's module](super).

mod clean;
mod continuation;
mod execute;
mod findings;
mod rows;
mod run;
mod skip;
mod values;

use clean::CleanLanes;
use continuation::LaneContinuation;
use findings::{LineFindings, Settled};
use rows::{EPOCH_BASE, MAX_ROWS, Rows, State};
use run::LaneRun;
use values::{Lanes, MAX_LANES, Value};

use super::continuation::Ending;
use super::def_use::DefUseAnalysis;
use super::memoized_run::MemoizedRun;
use super::part::PackedOutcome;
use crate::machine::code::{Address, Position};
use crate::machine::program::Program;

/// Lanes are used for programs with at least this many blocks. They gain little at ten blocks, and
/// cost no less with fewer.
pub const FEWEST_BLOCKS: u16 = 8;
/// How many frames a state may gain after its start. Few runs pass through more blocks than this,
/// and each frame slows every lane.
const EXTRA_FRAMES: usize = 2;
/// How many instructions the lanes may run for each jump of an epoch. This bounds what they can
/// waste on a program that does not suit them.
const INSTRUCTIONS_PER_JUMP: u32 = 8;
/// The most instructions that lanes run for one epoch. That work cannot be interrupted, so it must
/// not hold up a worker for long.
const MAX_INSTRUCTIONS: u32 = 4_000_000;
/// Lanes stop once an epoch has more [`Settled`] entries than this, which bounds their memory.
const MAX_SETTLED: usize = 200_000;

/// Settles the jumps of one epoch at a time, and holds the results.
pub struct JumpLanes {
    rows: Rows,
    /// How many lines of a block a jump can land on.
    lines: u16,
    /// The settled jumps of the present epoch: a list for each batch and each line, in order of
    /// first version.
    settled: Vec<Vec<Settled>>,
}

impl JumpLanes {
    /// Prepares lanes for a program, or returns `None` if they do not suit it.
    ///
    /// The program must have several blocks, and few enough cells for [`MAX_ROWS`]. It must not
    /// read the time, and its clean run must send and detect nothing, since a skip would have to
    /// count those things for each lane.
    pub fn new(program: &Program, analysis: &DefUseAnalysis) -> Option<Self> {
        let any = program.code.any_block.as_ref()?;
        if analysis.reads_time || !analysis.detections.is_empty() || !program.outputs().is_empty() {
            return None;
        }
        let rows = Rows::new(program, any);
        let fits = rows.first_frame() + rows.own.all.len() < MAX_ROWS;
        let lines = program.exposed_lines();
        fits.then_some(Self { rows, lines, settled: Vec::new() })
    }

    /// The settled jumps to one target, in order of their versions.
    pub fn settled(&self, to: Position) -> impl Iterator<Item = &Settled> {
        let (batch, lane) =
            (usize::from(to.block - 1) / MAX_LANES, usize::from(to.block - 1) % MAX_LANES);
        let all = self.settled.get(batch * usize::from(self.lines) + usize::from(to.line - 1));
        let own: Lanes = 1 << lane;
        all.map_or(&[][..], Vec::as_slice).iter().filter(move |settled| settled.lanes & own != 0)
    }

    /// Discards the results, when the scanner moves to another epoch.
    pub fn clear(&mut self) {
        self.settled.clear();
    }

    /// Settles as many jumps as it can of the epoch that `scalar` is in. `classified` gives the
    /// outcome and kind of failure for a jump's target and ending.
    pub fn settle(
        &mut self,
        program: &Program,
        analysis: &DefUseAnalysis,
        scalar: &MemoizedRun,
        classified: &dyn Fn(Position, Ending) -> PackedOutcome,
    ) {
        let Some(any) = &program.code.any_block else { return };
        let epoch = &scalar.epoch;
        let each_block = program.clean.steps() / u32::from(program.code.blocks);
        let each_run = 4000 + 32 * each_block.min(2000);
        let jumps =
            epoch.steps.len() as u32 * u32::from(self.lines) * u32::from(program.code.blocks);
        let mut left = (each_run + INSTRUCTIONS_PER_JUMP * jumps).min(MAX_INSTRUCTIONS);
        // A run that takes fewer steps and free statements than these reaches no limit from any
        // step of the epoch, so it ends the same way from all of them.
        let last_step = epoch.steps.end - 1;
        let steps = scalar.limits.deadline - last_step;
        let free_statements = scalar.limits.free_statements - analysis.counts[last_step as usize].1;
        let ending = |continuation: &LaneContinuation| {
            let fits = continuation.steps < steps && continuation.free_statements < free_statements;
            let (stop, outcome) =
                continuation.end.filter(|_| fits && !continuation.is_detection_uneven)?;
            let outcome = outcome.given_detection(continuation.detection.is_some());
            Some(Ending { stop, outcome, detection: continuation.detection })
        };
        let mut count = 0;
        for block in (1..=program.code.blocks).step_by(MAX_LANES) {
            let lanes = MAX_LANES.min(usize::from(program.code.blocks - block) + 1);
            let mut run =
                LaneRun::new(any, CleanLanes::new(program, scalar, &self.rows, lanes), block);
            let Some((start, watched_rows)) = starting_state(&mut run) else { return };
            for line in 1..=self.lines {
                let mut findings = LineFindings::new(run.clean.values.all(), epoch.versions.len());
                for (version, differences) in epoch.differences.iter().enumerate() {
                    let lanes = findings.open[version];
                    if lanes == 0 || run.is_full() || count > MAX_SETTLED {
                        continue;
                    }
                    let mut state =
                        State { address: Address::from(line - 1), rows: start.rows.clone() };
                    for (row, value) in watched_rows.iter().zip(&epoch.versions[version].values) {
                        state.rows[*row] = Value::same(*value);
                    }
                    run.budget = each_run.min(left);
                    left -= run.budget;
                    run.run_from(state, lanes);
                    left += run.budget;
                    for continuation in run.continuations.drain(..) {
                        let outcome = ending(&continuation)
                            .map(|ending| classified(Position { block, line }, ending));
                        findings.add(version, differences, &continuation, outcome);
                    }
                    debug_assert!(findings.open[version] == 0, "each lane must get a continuation");
                }
                let settled = findings.in_order();
                count += settled.len();
                self.settled.push(settled);
            }
        }
    }
}

/// Builds the state at the start of the epoch, and finds the row of each watched cell in it.
/// Returns `None` if that takes too many rows.
fn starting_state(run: &mut LaneRun) -> Option<(State, Vec<usize>)> {
    let rows = run.clean.rows;
    let mut state = State { address: 0, rows: rows.start.clone() };
    state.rows[rows.block] = run.targets;
    state.rows.extend(run.clean.view(EPOCH_BASE, None).iter().map(|row| row.value));
    let mut watched_rows = Vec::new();
    for (bit, cell) in run.clean.scalar.epoch.watched.iter().enumerate() {
        let block = rows.block_of[usize::from(*cell)];
        let frame = (block > 0).then_some(Value::same(block));
        let known = rows.cell_ranges(&state).into_iter().find(|range| range.1 == frame);
        let first = known.map_or(state.rows.len() + 1, |range| range.0);
        if known.is_none() {
            state.rows.extend(frame);
            state.rows.extend(run.clean.view(EPOCH_BASE, frame).iter().map(|row| row.value));
        }
        let is_watched_cell = |own: &rows::Cell| own.of_block(block.max(1)) == usize::from(*cell);
        let row = first + rows.cells(frame).all.iter().position(is_watched_cell)?;
        *run.watched.get_mut(row)? = 1 << bit;
        watched_rows.push(row);
    }
    run.most_rows = state.rows.len() + EXTRA_FRAMES * (1 + rows.own.all.len());
    (run.most_rows <= MAX_ROWS).then_some((state, watched_rows))
}
