//! Tries an epoch's jumps to one line of every block at once, with a lane for each block.
//!
//! All blocks have the same code, so these runs mostly take the same path. That makes the work grow with
//! the blocks, where the jumps grow with their square. A lane that does anything else is left to be run alone.

mod clean;
mod execute;
mod fate;
mod findings;
mod rows;
mod run;
mod skip;
mod values;

use clean::Clean;
use fate::Fate;
use findings::{LineFindings, Settled};
use rows::{EPOCH, MAX_ROWS, Rows, State};
use run::LaneRun;
use values::{Lanes, MAX_LANES, Value};

use super::continuation::Ending;
use super::def_use::DefUseAnalysis;
use super::memoized_run::MemoizedRun;
use super::part::PackedOutcome;
use crate::machine::code::{Address, Position};
use crate::machine::program::Program;

/// Lanes gain little at ten blocks, and their cost does not fall with fewer.
pub const FEWEST_BLOCKS: u16 = 8;
/// Few lanes go through more blocks than this, and each frame costs them all.
const MORE_FRAMES: usize = 2;
/// It bounds what lanes can waste on a program that does not suit them.
const INSTRUCTIONS_PER_JUMP: u32 = 8;
/// An epoch's lanes cannot be cut short, so they must not hold a worker for long.
const MAX_INSTRUCTIONS: u32 = 4_000_000;
const MAX_SETTLED: usize = 200_000;

pub struct JumpLanes {
    rows: Rows,
    lines: u16,
    /// For each batch of blocks and each line, in order of their first versions.
    settled: Vec<Vec<Settled>>,
}

impl JumpLanes {
    /// There are none where a skip would have to count outputs, time or detections for each lane.
    pub fn new(program: &Program, analysis: &DefUseAnalysis) -> Option<Self> {
        let rows = Rows::new(program, program.code.any_block.as_ref()?);
        let is_plain =
            !analysis.reads_time && analysis.detections.is_empty() && program.outputs().is_empty();
        let fits = rows.first_frame() + rows.own.all.len() < MAX_ROWS;
        let lines = program.exposed_lines();
        (is_plain && fits).then_some(Self { rows, lines, settled: Vec::new() })
    }

    /// What is known of the jumps to a target, in order.
    pub fn settled(&self, to: Position) -> impl Iterator<Item = &Settled> {
        let (batch, lane) =
            (usize::from(to.block - 1) / MAX_LANES, usize::from(to.block - 1) % MAX_LANES);
        let all = self.settled.get(batch * usize::from(self.lines) + usize::from(to.line - 1));
        let own: Lanes = 1 << lane;
        all.map_or(&[][..], Vec::as_slice).iter().filter(move |settled| settled.lanes & own != 0)
    }

    pub fn forget(&mut self) {
        self.settled.clear();
    }

    /// Tries the jumps of the epoch that `alone` is in.
    pub fn settle(
        &mut self,
        program: &Program,
        analysis: &DefUseAnalysis,
        alone: &MemoizedRun,
        classified: &dyn Fn(Position, Ending) -> PackedOutcome,
    ) {
        let Some(any) = &program.code.any_block else { return };
        let epoch = &alone.epoch;
        let each_block = program.clean.steps() / u32::from(program.code.blocks);
        let each_run = 4000 + 32 * each_block.min(2000);
        let jumps =
            epoch.steps.len() as u32 * u32::from(self.lines) * u32::from(program.code.blocks);
        let mut left = (each_run + INSTRUCTIONS_PER_JUMP * jumps).min(MAX_INSTRUCTIONS);
        // Within these, an ending is the same from every step of the epoch.
        let last_step = epoch.steps.end - 1;
        let steps = alone.limits.deadline - last_step;
        let free_statements = alone.limits.free_statements - analysis.counts[last_step as usize].1;
        let ending = |fate: &Fate| {
            let fits = fate.steps < steps && fate.free_statements < free_statements;
            let (stop, outcome) = fate.end.filter(|_| fits && !fate.is_detection_uneven)?;
            let outcome = outcome.given_detection(fate.detection.is_some());
            Some(Ending { stop, outcome, detection: fate.detection })
        };
        let mut count = 0;
        for block in (1..=program.code.blocks).step_by(MAX_LANES) {
            let lanes = MAX_LANES.min(usize::from(program.code.blocks - block) + 1);
            let mut run = LaneRun::new(any, Clean::new(program, alone, &self.rows, lanes), block);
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
                    run.go_on(state, lanes);
                    left += run.budget;
                    for fate in run.fates.drain(..) {
                        let outcome = ending(&fate)
                            .map(|ending| classified(Position { block, line }, ending));
                        findings.add(version, differences, &fate, outcome);
                    }
                    debug_assert!(findings.open[version] == 0, "each lane must meet a fate");
                }
                let settled = findings.in_order();
                count += settled.len();
                self.settled.push(settled);
            }
        }
    }
}

/// The state at the start of the epoch, and the row of each watched cell, if there is room for those.
fn starting_state(run: &mut LaneRun) -> Option<(State, Vec<usize>)> {
    let rows = run.clean.rows;
    let mut state = State { address: 0, rows: rows.start.clone() };
    state.rows[rows.block] = run.targets;
    state.rows.extend(run.clean.view(EPOCH, None).iter().map(|row| row.value));
    let mut watched_rows = Vec::new();
    for (bit, cell) in run.clean.alone.epoch.watched.iter().enumerate() {
        let block = rows.block_of[usize::from(*cell)];
        let frame = (block > 0).then_some(Value::same(block));
        let known = rows.groups(&state).into_iter().find(|group| group.1 == frame);
        let first = known.map_or(state.rows.len() + 1, |group| group.0);
        if known.is_none() {
            state.rows.extend(frame);
            state.rows.extend(run.clean.view(EPOCH, frame).iter().map(|row| row.value));
        }
        let is_it = |own: &rows::Cell| own.of_block(block.max(1)) == usize::from(*cell);
        let row = first + rows.cells(frame).all.iter().position(is_it)?;
        *run.watched.get_mut(row)? = 1 << bit;
        watched_rows.push(row);
    }
    run.most_rows = state.rows.len() + MORE_FRAMES * (1 + rows.own.all.len());
    (run.most_rows <= MAX_ROWS).then_some((state, watched_rows))
}
