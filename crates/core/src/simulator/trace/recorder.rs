//! Steps through a run, and turns what the machine reports into events and marks.

use std::rc::Rc;

use super::event::{Event, Happening};
use super::recording::{Cause, CellState, Change, Mark, Recording};
use super::reports::{Report, Reports};
use super::shadow::Shadow;

use crate::simulator::hamming::Codeword;
use crate::simulator::machine::Fault;
use crate::simulator::outcome::{Stop, Technique, Verdict};
use crate::simulator::program::{Position, Program};
use crate::simulator::run::{Conditions, Run};
use crate::simulator::upset::Strike;

/// Past either of these only values are recorded, which bounds time and memory.
const MAX_EVENTS: usize = 50_000;
const MAX_COMPARISONS: usize = 3_000_000;

/// Why a cell is being looked at again.
#[derive(Clone, Copy, PartialEq)]
enum Touch {
    Struck,
    Written {
        source: Option<usize>,
    },
    Scrubbed,
    /// Only the clean run's value moved.
    Compared,
}

/// Makes a [`Recording`].
pub struct Recorder {
    run: Run,
    shadow: Shadow,
    cells: Vec<CellState>,
    positions: Vec<Position>,
    changes: Vec<Change>,
    events: Vec<Event>,
    reports: Reports,
    /// The step of each upset so far.
    upset_steps: Vec<u32>,
    /// The upset that last reached a statement, by a jump or through a cell that was read.
    suspect: Option<usize>,
    /// Whether a jump has moved control and no handler has put it back.
    astray: bool,
    fault: Option<Fault>,
    comparisons: usize,
    lost_reports: bool,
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
            shadow: Shadow::new(program.clone()),
            positions: Vec::new(),
            changes: Vec::new(),
            events: Vec::new(),
            reports: Reports::new(program.layout.start.len()),
            upset_steps: Vec::new(),
            suspect: None,
            astray: false,
            fault: None,
            comparisons: 0,
            lost_reports: false,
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

    fn is_abridged(&self) -> bool {
        self.lost_reports || self.events.len() >= MAX_EVENTS || self.comparisons >= MAX_COMPARISONS
    }

    fn strike(&mut self) {
        let step = self.run.machine.steps;
        while self.run.strike_next(&mut self.reports) {
            let Some(Report::Struck { strike, at, before }) = self.reports.drain().next() else {
                continue;
            };
            let upset = Some(self.upset_steps.len());
            self.upset_steps.push(step);
            self.now = (step, at);
            let after = strike.cell().map_or(0, |cell| self.run.cells()[cell]);
            self.emit(upset, Happening::Injection { strike, before, after });
            match strike {
                Strike::Flip { cell, .. } | Strike::Set { cell, .. } => {
                    self.update(cell, Touch::Struck);
                }
                Strike::InWaitLoop => self.detection(Technique::WaitLoop, upset, at.line, None),
                Strike::Jump(_) if self.is_abridged() => {}
                Strike::Jump(_) => {
                    (self.suspect, self.astray) = (upset, true);
                    self.shadow.realign(self.run.machine.address, self.run.cells());
                    self.compare_touched();
                }
            }
        }
    }

    fn step(&mut self) -> Option<Verdict> {
        let (step, at) = (self.run.machine.steps, self.run.position());
        self.now = (step, at);
        self.positions.push(at);
        let mut reports = std::mem::take(&mut self.reports);
        let verdict = self.run.advance(step + 1, &mut reports);
        match verdict {
            _ if self.is_abridged() => {}
            None => _ = self.shadow.follow(self.run.machine.address, self.run.cells()),
            Some(verdict) if verdict.stop == Stop::Finished => self.shadow.finish(self.run.cells()),
            Some(_) => self.shadow.in_step = false,
        }
        let mut source = None;
        for report in reports.drain() {
            self.interpret(report, &mut source);
        }
        self.lost_reports = reports.overflowed;
        self.reports = reports;
        self.compare_touched();
        verdict
    }

    /// `source` is the corrupt cell that the statement has read so far.
    fn interpret(&mut self, report: Report, source: &mut Option<usize>) {
        let at = self.now.1;
        match report {
            Report::Read(cell) => {
                let Some(CellState { value, mark: Some(mark), .. }) = self.cells.get(cell) else {
                    return;
                };
                if *value != mark.expected && (source.is_none() || mark.cause != Cause::Detour) {
                    (*source, self.suspect) = (Some(cell), Some(mark.upset as usize));
                }
            }
            Report::Wrote(cell) => {
                self.update(cell, Touch::Written { source: source.take() });
            }
            Report::Detected(technique) => {
                // A `recover` is reached from the test that failed, unless a jump led to it.
                let just_jumped = self.astray && self.upset_steps.last() == Some(&self.now.0);
                let previous = self.positions.iter().nth_back(1);
                let is_call =
                    self.run.program.roles.is_call[usize::from(at.line) - 1] && !just_jumped;
                let check = previous.filter(|_| is_call).unwrap_or(&at).line;
                self.detection(technique, self.suspect, check, None);
            }
            Report::Decoded(cell, word) => {
                let upset = self.cells[cell].mark.map(|mark| mark.upset as usize);
                self.detection(Technique::Coding, upset, at.line, Some((cell, word)));
            }
            Report::Resumed(address) => {
                let by = self.run.program.code.position(address).line;
                self.emit(self.suspect, Happening::Recovery { by, to: self.run.position() });
                self.astray = false;
            }
            Report::Scrubbed(cell) => self.update(cell, Touch::Scrubbed),
            Report::Faulted(fault) => self.fault = Some(fault),
            Report::Struck { .. } => {}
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
            let ((step, at), moment) = (self.now, self.run.machine.steps);
            self.events.push(Event { step, moment, at, upset, what });
        }
    }

    /// Off the clean path there is nothing to compare with, so the cells wait until it is rejoined.
    fn compare_touched(&mut self) {
        if self.shadow.in_step {
            let touched = std::mem::take(&mut self.shadow.touched);
            self.comparisons += touched.len();
            for cell in touched {
                self.update(cell, Touch::Compared);
            }
        }
    }

    fn update(&mut self, cell: usize, touch: Touch) {
        let before = self.cells[cell];
        let (value, damaged_word) = (self.run.cells()[cell], self.run.coded.word(cell));
        let mut mark = None;
        if !self.is_abridged() {
            if !self.shadow.in_step {
                self.shadow.touched.push(cell);
            }
            let differs = value != self.shadow.cells[cell] || damaged_word.is_some();
            mark = differs.then(|| self.blame(cell, touch)).flatten();
            self.announce(cell, touch, mark, !differs);
        }
        let after = CellState { value, mark, damaged_word };
        if after != before {
            self.cells[cell] = after;
            self.changes.push(Change { moment: self.run.machine.steps, cell, before, after });
        }
    }

    fn blame(&self, cell: usize, touch: Touch) -> Option<Mark> {
        let expected = self.shadow.cells[cell];
        let new = |upset: usize, cause| Mark { upset: upset as u32, cause, expected };
        let kept = self.cells[cell].mark.map(|mark| Mark { expected, ..mark });
        let latest = self.upset_steps.len().checked_sub(1)?;
        let suspect = self.suspect.unwrap_or(latest);
        match touch {
            Touch::Struck => Some(new(latest, Cause::Struck)),
            Touch::Written { source: Some(source) } if source == cell => kept,
            Touch::Written { source: Some(_) } => Some(new(suspect, Cause::Spread)),
            Touch::Written { .. } if self.astray => Some(new(suspect, Cause::Spread)),
            Touch::Written { .. } if !self.shadow.in_step => None,
            Touch::Written { .. } => Some(new(suspect, Cause::Detour)),
            Touch::Scrubbed | Touch::Compared => kept.or(Some(new(suspect, Cause::Detour))),
        }
    }

    fn announce(&mut self, cell: usize, touch: Touch, mark: Option<Mark>, is_right: bool) {
        let corrupt = |mark: Option<Mark>| mark.filter(|mark| mark.cause != Cause::Detour);
        let (was, is) = (corrupt(self.cells[cell].mark), corrupt(mark));
        let value = self.run.cells()[cell];
        match (touch, was, is) {
            (Touch::Written { source }, None, Some(mark)) => {
                self.emit(
                    Some(mark.upset as usize),
                    Happening::Spread { from: source, cell, value },
                );
            }
            (Touch::Written { .. } | Touch::Scrubbed, Some(mark), None)
                if is_right || !self.shadow.in_step =>
            {
                let scrubbed = touch == Touch::Scrubbed;
                self.emit(Some(mark.upset as usize), Happening::Repair { cell, value, scrubbed });
            }
            _ => {}
        }
    }

    fn conclude(mut self, verdict: Verdict) -> Recording {
        let program = self.run.program.clone();
        let wrong = match verdict.stop {
            Stop::Finished => program.clean.wrong_variables(self.run.cells()).collect(),
            _ => Vec::new(),
        };
        let (fault, abridged) =
            (self.fault.filter(|_| verdict.stop == Stop::Trapped), self.is_abridged());
        let blamed = self.suspect.filter(|_| verdict.outcome.is_failure());
        self.emit(blamed, Happening::End { verdict, fault, wrong });
        self.positions.push(self.now.1);
        let Self { events, positions, changes, run, .. } = self;
        Recording { program, events, verdict, profile: run.profile(), abridged, positions, changes }
    }
}
