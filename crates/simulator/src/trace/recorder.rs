//! Steps through a run, and turns what the machine reports into events and marks. A *mark* is the
//! note on a cell that differs from the clean run. Control is *astray* from a jump until a handler
//! resumes the program.

use std::rc::Rc;

use super::clean_cursor::CleanCursor;
use super::event::{Event, Happening};
use super::observations::{Observation, Observations};
use super::recording::{Cause, CellState, Change, Mark, Recording};
use crate::machine::code::Position;
use crate::machine::interpreter::{Fault, WRONG_OUTPUT};
use crate::machine::program::Program;
use crate::machine::verdict::{Stop, Technique, Verdict};
use crate::upsets::hamming::Codeword;
use crate::upsets::run::{Conditions, Run};
use crate::upsets::upset::Strike;

/// After this many events, or [`MAX_COMPARISONS`] comparisons of cells with the clean run, only
/// values are recorded. That bounds time and memory.
const MAX_EVENTS: usize = 50_000;
const MAX_COMPARISONS: usize = 3_000_000;

/// Why a cell is being looked at again.
#[derive(Clone, Copy, PartialEq)]
enum UpdateReason {
    Struck,
    /// The program wrote the cell. `source` is a corrupt cell that the statement read.
    Written {
        source: Option<usize>,
    },
    Scrubbed,
    /// The cell is unchanged, but its value in the clean run may have changed.
    Compared,
}

/// Makes a [`Recording`].
pub struct Recorder {
    run: Run,
    clean: CleanCursor,
    cells: Vec<CellState>,
    positions: Vec<Position>,
    changes: Vec<Change>,
    corrupt_reads: Vec<(u32, usize)>,
    departures: Vec<u32>,
    events: Vec<Event>,
    outputs: Vec<(u32, i16)>,
    observations: Observations,
    /// The step of each upset so far.
    upset_steps: Vec<u32>,
    /// The upset that last reached a statement, by a jump or through a cell that was read.
    blamed_upset: Option<usize>,
    /// Whether a jump has moved control and no handler has put it back.
    astray: bool,
    fault: Option<Fault>,
    comparisons: usize,
    lost_observations: bool,
    /// The step and place that new events belong to.
    now: (u32, Position),
}

impl Recorder {
    /// Runs one control loop and records it.
    pub fn record(program: Rc<Program>, conditions: &Conditions) -> Recording {
        let start = program.layout.start.iter();
        let run = Run::new(program.clone(), conditions);
        let mut recorder = Self {
            cells: start
                .map(|&value| CellState { value, mark: None, damaged_word: None })
                .collect(),
            clean: CleanCursor::new(program.clone()),
            positions: Vec::new(),
            changes: Vec::new(),
            corrupt_reads: Vec::new(),
            departures: Vec::new(),
            events: Vec::new(),
            outputs: Vec::new(),
            observations: Observations::new(program.layout.start.len()),
            upset_steps: Vec::new(),
            blamed_upset: None,
            astray: false,
            fault: None,
            comparisons: 0,
            lost_observations: false,
            now: (0, run.position()),
            run,
        };
        let verdict = loop {
            recorder.strike();
            if let Some(verdict) = recorder.step() {
                break verdict;
            }
        };
        recorder.conclude(verdict)
    }

    /// Whether control left the last block, as opposed to the run being stopped by a wrong output.
    fn has_reached_end(&self, verdict: Verdict) -> bool {
        verdict.stop == Stop::Finished && self.run.machine.outputs != WRONG_OUTPUT
    }

    fn is_abridged(&self) -> bool {
        self.lost_observations
            || self.events.len() >= MAX_EVENTS
            || self.comparisons >= MAX_COMPARISONS
    }

    /// Applies and records each upset that is due before the next step.
    fn strike(&mut self) {
        let step = self.run.machine.steps;
        while self.run.strike_next(&mut self.observations) {
            let Some(Observation::Struck { strike, at, before }) = self.observations.drain().next()
            else {
                continue;
            };
            let upset = Some(self.upset_steps.len());
            self.upset_steps.push(step);
            self.now = (step, at);
            let after = strike.cell().map_or(0, |cell| self.run.cells()[cell]);
            self.emit(upset, Happening::Injection { strike, before, after });
            match strike {
                Strike::Flip { cell, .. } | Strike::Set { cell, .. } => {
                    self.update(cell, UpdateReason::Struck);
                }
                Strike::InWaitLoop => self.detection(Technique::WaitLoop, upset, at.line, None),
                Strike::Jump(_) if self.is_abridged() => {}
                Strike::Jump(_) => {
                    self.blamed_upset = upset;
                    self.astray = true;
                    self.clean.realign(self.run.machine.address, self.run.cells());
                    self.compare_touched();
                }
            }
        }
    }

    fn step(&mut self) -> Option<Verdict> {
        let step = self.run.machine.steps;
        let at = self.run.position();
        self.now = (step, at);
        self.positions.push(at);
        let mut observations = std::mem::take(&mut self.observations);
        let verdict = self.run.advance(step + 1, &mut observations);
        match verdict {
            _ if self.is_abridged() => {}
            None => {
                let was_aligned = self.clean.is_aligned;
                let agrees = self.clean.follow(self.run.machine.address, self.run.cells());
                self.departures.extend((was_aligned && !agrees).then_some(step));
            }
            Some(verdict) if self.has_reached_end(verdict) => self.clean.finish(self.run.cells()),
            Some(_) => self.clean.is_aligned = false,
        }
        let mut source = None;
        for observation in observations.drain() {
            self.interpret(observation, &mut source);
        }
        self.lost_observations = observations.overflowed;
        self.observations = observations;
        self.compare_touched();
        verdict
    }

    /// Turns one observation into events and marks. `source` holds the corrupt cell, if any, that
    /// the statement has read so far.
    fn interpret(&mut self, observation: Observation, source: &mut Option<usize>) {
        let at = self.now.1;
        match observation {
            Observation::Read(cell) => {
                let Some(CellState { value, mark: Some(mark), .. }) = self.cells.get(cell) else {
                    return;
                };
                if *value != mark.expected && (source.is_none() || mark.cause != Cause::Detour) {
                    *source = Some(cell);
                    self.blamed_upset = Some(mark.upset as usize);
                    if mark.cause != Cause::Detour && !self.is_abridged() {
                        self.corrupt_reads.push((self.now.0, cell));
                    }
                }
            }
            Observation::Wrote(cell) => {
                self.update(cell, UpdateReason::Written { source: source.take() });
            }
            Observation::Detected(technique) => {
                // A `recover` is reached from the test that failed, unless a jump led to it.
                let just_jumped = self.astray && self.upset_steps.last() == Some(&self.now.0);
                let previous = self.positions.iter().nth_back(1);
                let is_call =
                    self.run.program.roles.is_call[usize::from(at.line) - 1] && !just_jumped;
                let check = previous.filter(|_| is_call).unwrap_or(&at).line;
                self.detection(technique, self.blamed_upset, check, None);
            }
            Observation::Decoded(cell, word) => {
                let upset = self.cells[cell].mark.map(|mark| mark.upset as usize);
                self.detection(Technique::Coding, upset, at.line, Some((cell, word)));
            }
            Observation::Resumed(address) => {
                let by = self.run.program.code.position(address).line;
                self.emit(self.blamed_upset, Happening::Recovery { by, to: self.run.position() });
                self.astray = false;
            }
            Observation::Sent(value) => self.outputs.push((self.run.machine.steps, value)),
            Observation::Scrubbed(cell) => self.update(cell, UpdateReason::Scrubbed),
            Observation::Faulted(fault) => self.fault = Some(fault),
            Observation::Struck { .. } => {}
        }
    }

    fn detection(
        &mut self,
        technique: Technique,
        upset: Option<usize>,
        check: u16,
        word: Option<(usize, Codeword)>,
    ) {
        let latency = upset.map(|upset| self.now.0 - self.upset_steps[upset]);
        self.emit(upset, Happening::Detection { technique, check, latency, word });
    }

    fn emit(&mut self, upset: Option<usize>, what: Happening) {
        if !self.is_abridged() || matches!(what, Happening::End { .. }) {
            let (step, at) = self.now;
            let moment = self.run.machine.steps;
            self.events.push(Event { step, moment, at, upset, what });
        }
    }

    /// Compares again the cells whose clean values may have changed. While the run is off the clean
    /// run's path there is nothing to compare with, so they wait until it rejoins the path.
    fn compare_touched(&mut self) {
        if self.clean.is_aligned {
            let touched = std::mem::take(&mut self.clean.touched);
            self.comparisons += touched.len();
            for cell in touched {
                self.update(cell, UpdateReason::Compared);
            }
        }
    }

    /// Works out a cell's value and mark afresh, and records any change.
    fn update(&mut self, cell: usize, reason: UpdateReason) {
        let before = self.cells[cell];
        let value = self.run.cells()[cell];
        let damaged_word = self.run.coded.word(cell);
        let mut mark = None;
        if !self.is_abridged() {
            if !self.clean.is_aligned {
                self.clean.touched.push(cell);
            }
            let differs = value != self.clean.cells[cell] || damaged_word.is_some();
            mark = differs.then(|| self.blame(cell, reason)).flatten();
            self.announce(cell, reason, mark, !differs);
        }
        let after = CellState { value, mark, damaged_word };
        if after != before {
            self.cells[cell] = after;
            self.changes.push(Change { moment: self.run.machine.steps, cell, before, after });
        }
    }

    /// The mark for a cell that differs from the clean run: which upset is to blame, and how.
    fn blame(&self, cell: usize, reason: UpdateReason) -> Option<Mark> {
        let expected = self.clean.cells[cell];
        let new = |upset: usize, cause| Mark { upset: upset as u32, cause, expected };
        let kept = self.cells[cell].mark.map(|mark| Mark { expected, ..mark });
        let latest = self.upset_steps.len().checked_sub(1)?;
        let blamed_upset = self.blamed_upset.unwrap_or(latest);
        match reason {
            UpdateReason::Struck => Some(new(latest, Cause::Struck)),
            UpdateReason::Written { source: Some(source) } if source == cell => kept,
            UpdateReason::Written { source: Some(_) } => Some(new(blamed_upset, Cause::Spread)),
            UpdateReason::Written { .. } if self.astray => Some(new(blamed_upset, Cause::Spread)),
            UpdateReason::Written { .. } if !self.clean.is_aligned => None,
            UpdateReason::Written { .. } => Some(new(blamed_upset, Cause::Detour)),
            UpdateReason::Scrubbed | UpdateReason::Compared => {
                kept.or(Some(new(blamed_upset, Cause::Detour)))
            }
        }
    }

    /// Emits an event if a cell's new mark means that an error has spread to it, or that it is
    /// repaired.
    fn announce(&mut self, cell: usize, reason: UpdateReason, mark: Option<Mark>, is_right: bool) {
        let corrupt = |mark: Option<Mark>| mark.filter(|mark| mark.cause != Cause::Detour);
        let was = corrupt(self.cells[cell].mark);
        let is = corrupt(mark);
        let value = self.run.cells()[cell];
        match (reason, was, is) {
            (UpdateReason::Written { source }, None, Some(mark)) => {
                self.emit(
                    Some(mark.upset as usize),
                    Happening::Spread { from: source, cell, value },
                );
            }
            (UpdateReason::Written { .. } | UpdateReason::Scrubbed, Some(mark), None)
                if is_right || !self.clean.is_aligned =>
            {
                let scrubbed = reason == UpdateReason::Scrubbed;
                self.emit(Some(mark.upset as usize), Happening::Repair { cell, value, scrubbed });
            }
            _ => {}
        }
    }

    fn conclude(mut self, verdict: Verdict) -> Recording {
        let program = self.run.program.clone();
        let mut wrong = Vec::new();
        if self.has_reached_end(verdict) {
            wrong.extend(program.clean.wrong_variables(self.run.cells()));
        }
        let fault = self.fault.filter(|_| verdict.stop == Stop::Trapped);
        let abridged = self.is_abridged();
        let blamed = self.blamed_upset.filter(|_| verdict.outcome.is_failure());
        self.emit(blamed, Happening::End { verdict, fault, wrong });
        self.positions.push(self.now.1);
        let Self { events, positions, changes, corrupt_reads, departures, outputs, run, .. } = self;
        Recording {
            program,
            events,
            verdict,
            profile: run.profile(),
            abridged,
            positions,
            changes,
            corrupt_reads,
            departures,
            outputs,
        }
    }
}
