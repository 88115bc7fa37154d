//! What the machine and its surroundings report during one step.

use std::collections::BTreeSet;

use crate::simulator::code::Address;
use crate::simulator::hamming::Codeword;
use crate::simulator::machine::{Fault, Observer};
use crate::simulator::outcome::Technique;
use crate::simulator::program::Position;
use crate::simulator::run::Witness;
use crate::simulator::upset::Strike;

/// Handlers take no steps, so one step can hold any amount of work.
const MAX_REPORTS: usize = 100_000;

#[derive(Clone, Copy)]
pub enum Report {
    Read(usize),
    Wrote(usize),
    Detected(Technique),
    Resumed(Address),
    Faulted(Fault),
    Struck { strike: Strike, at: Position, before: i16 },
    Decoded(usize, Codeword),
    Scrubbed(usize),
}

/// The reports of one step, in order. Past [`MAX_REPORTS`] only what the final state needs is kept.
#[derive(Default)]
pub struct Reports {
    cells: usize,
    list: Vec<Report>,
    changed_later: BTreeSet<usize>,
    last_fault: Option<Fault>,
    /// Whether any step so far lost reports.
    pub overflowed: bool,
}

impl Reports {
    pub fn new(cells: usize) -> Self {
        Self { cells, ..Self::default() }
    }

    pub fn drain(&mut self) -> impl Iterator<Item = Report> {
        let later = std::mem::take(&mut self.changed_later).into_iter().map(Report::Wrote);
        self.list.drain(..).chain(later).chain(self.last_fault.take().map(Report::Faulted))
    }

    #[inline]
    fn push(&mut self, report: Report) {
        if self.list.len() < MAX_REPORTS {
            return self.list.push(report);
        }
        self.overflowed = true;
        match report {
            Report::Wrote(cell) | Report::Scrubbed(cell) => _ = self.changed_later.insert(cell),
            Report::Faulted(fault) => self.last_fault = Some(fault),
            _ => {}
        }
    }
}

impl Observer for Reports {
    fn read(&mut self, slot: usize) {
        if slot < self.cells {
            self.push(Report::Read(slot));
        }
    }

    fn wrote(&mut self, slot: usize) {
        if slot < self.cells {
            self.push(Report::Wrote(slot));
        }
    }

    fn detected(&mut self, technique: Technique, _: u32) {
        self.push(Report::Detected(technique));
    }

    fn resumed(&mut self, at: Address) {
        self.push(Report::Resumed(at));
    }

    fn faulted(&mut self, fault: Fault) {
        self.push(Report::Faulted(fault));
    }
}

impl Witness for Reports {
    fn struck(&mut self, strike: Strike, at: Position, before: i16) {
        self.push(Report::Struck { strike, at, before });
    }

    fn decoded(&mut self, cell: usize, word: Codeword) {
        self.push(Report::Decoded(cell, word));
    }

    fn scrubbed(&mut self, cell: usize) {
        self.push(Report::Scrubbed(cell));
    }
}
