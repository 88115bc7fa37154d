//! Collects what the interpreter, the upsets and the memory code report during one step.

use std::collections::BTreeSet;

use crate::machine::code::{Address, Position};
use crate::machine::interpreter::{Fault, Observer};
use crate::machine::verdict::Technique;
use crate::upsets::hamming::Codeword;
use crate::upsets::run::RunObserver;
use crate::upsets::upset::Strike;

/// The most observations that are listed for one step. Protected handlers take no steps, so one
/// step can hold any amount of work.
const MAX_OBSERVATIONS: usize = 100_000;

#[derive(Clone, Copy)]
pub enum Observation {
    Read(usize),
    Wrote(usize),
    Detected(Technique),
    Resumed(Address),
    Sent(i16),
    Faulted(Fault),
    Struck { strike: Strike, at: Position, before: i16 },
    Decoded(usize, Codeword),
    Scrubbed(usize),
}

/// The observations of one step, in order. Past [`MAX_OBSERVATIONS`] only what the final state needs is kept.
#[derive(Default)]
pub struct Observations {
    cells: usize,
    list: Vec<Observation>,
    /// The cells that were written or scrubbed after the list was full.
    changed_later: BTreeSet<usize>,
    /// The latest fault after the list was full.
    last_fault: Option<Fault>,
    /// Whether any step so far lost observations.
    pub overflowed: bool,
}

impl Observations {
    pub fn new(cells: usize) -> Self {
        Self { cells, ..Self::default() }
    }

    pub fn drain(&mut self) -> impl Iterator<Item = Observation> {
        // What did not fit is appended to the list. Chaining it to the iterator, at every step,
        // would nearly halve the recorder's speed.
        if self.overflowed {
            self.list.extend(
                std::mem::take(&mut self.changed_later).into_iter().map(Observation::Wrote),
            );
            self.list.extend(self.last_fault.take().map(Observation::Faulted));
        }
        self.list.drain(..)
    }

    #[inline]
    fn push(&mut self, observation: Observation) {
        if self.list.len() < MAX_OBSERVATIONS {
            return self.list.push(observation);
        }
        self.overflowed = true;
        match observation {
            Observation::Wrote(cell) | Observation::Scrubbed(cell) => {
                _ = self.changed_later.insert(cell);
            }
            Observation::Faulted(fault) => self.last_fault = Some(fault),
            _ => {}
        }
    }
}

impl Observer for Observations {
    fn read(&mut self, slot: usize) {
        if slot < self.cells {
            self.push(Observation::Read(slot));
        }
    }

    fn wrote(&mut self, slot: usize) {
        if slot < self.cells {
            self.push(Observation::Wrote(slot));
        }
    }

    fn detected(&mut self, technique: Technique, _: u32) {
        self.push(Observation::Detected(technique));
    }

    fn sent(&mut self, value: i16) {
        self.push(Observation::Sent(value));
    }

    fn resumed(&mut self, at: Address) {
        self.push(Observation::Resumed(at));
    }

    fn faulted(&mut self, fault: Fault) {
        self.push(Observation::Faulted(fault));
    }
}

impl RunObserver for Observations {
    fn struck(&mut self, strike: Strike, at: Position, before: i16) {
        self.push(Observation::Struck { strike, at, before });
    }

    fn decoded(&mut self, cell: usize, word: Codeword) {
        self.push(Observation::Decoded(cell, word));
    }

    fn scrubbed(&mut self, cell: usize) {
        self.push(Observation::Scrubbed(cell));
    }
}
