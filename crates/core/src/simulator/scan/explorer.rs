//! Finds how a run ends from a given state, without repeating work.
//!
//! The future of a state does not depend on how it was reached. So at each landmark the state is
//! looked up by its 128-bit hash; a hit ends the run, and a miss is stored once the end is known.
//! A state that comes round again means a cycle, found by Brent's method.

use std::rc::Rc;

use xxhash_rust::xxh3::xxh3_128;

use super::shortcuts::Shortcuts;
use super::survey::Survey;
use crate::simulator::code::Action;
use crate::simulator::machine::{Machine, Observer};
use crate::simulator::outcome::{Outcome, Stop, Technique};
use crate::simulator::program::Program;

/// The cache has this many slots of 48 bytes. A new state takes over its slot, which costs time
/// and never a count.
const SLOTS: usize = 1 << 17;
/// Longer than any step limit.
const FOR_EVER: u32 = u32::MAX / 2;

/// The future of a state.
#[derive(Clone, Copy, Debug, Default)]
pub struct Tail {
    /// The steps to the end, or without one, the steps that it is known to go on for.
    steps: u32,
    free_statements: u32,
    /// How the machine stops, and the outcome if no check fires.
    end: Option<(Stop, Outcome)>,
    /// The steps up to and including the first that detects something.
    detection: Option<u32>,
}

/// How a run ends, counted from the state that was asked about.
#[derive(Clone, Copy, Debug)]
pub struct Ending {
    pub stop: Stop,
    pub outcome: Outcome,
    pub detection: Option<u32>,
}

impl Tail {
    /// The ending for a machine that has used this much of its limits, if the tail settles it.
    pub fn ending(&self, program: &Program, steps: u32, free_statements: u32) -> Option<Ending> {
        let (deadline, overdue) = program.deadline();
        let fits = free_statements + self.free_statements <= program.free_limit();
        let (stop, outcome) = match self.end {
            Some(end) if fits && steps + self.steps <= deadline => end,
            _ if fits && steps + self.steps >= deadline => {
                (overdue, program.judge(overdue, &[], false))
            }
            _ => return None,
        };
        let detection = self.detection.filter(|after| steps + after <= deadline);
        let outcome = if outcome == Outcome::Masked && detection.is_some() {
            Outcome::Recovered
        } else {
            outcome
        };
        Some(Ending { stop, outcome, detection })
    }
}

/// A stretch of the present run, from its start or a landmark up to the next landmark.
struct Leg {
    key: Option<u128>,
    steps: u32,
    free_statements: u32,
    /// The step count at its first detection.
    detected_at: Option<u32>,
}

impl Observer for Leg {
    const PAUSES: bool = true;

    fn detected(&mut self, _: Technique, steps: u32) {
        self.detected_at.get_or_insert(steps);
    }
}

pub struct Explorer {
    program: Rc<Program>,
    pub machine: Machine,
    known: Vec<(u128, Tail)>,
    legs: Vec<Leg>,
    shortcuts: Shortcuts,
    /// A program that reads `time` has the step count in its state.
    pub reads_time: bool,
}

impl Explorer {
    pub fn new(program: Rc<Program>, survey: &Survey) -> Self {
        let reads_time =
            program.code.instructions.iter().any(|i| matches!(i.action, Action::Time { .. }));
        let (machine, known) = (Machine::new(&program.code), vec![Default::default(); SLOTS]);
        let shortcuts = Shortcuts::new(&program, survey);
        Self { program, machine, known, legs: Vec::new(), shortcuts, reads_time }
    }

    fn key(&self) -> u128 {
        let steps = if self.reads_time { self.machine.steps } else { 0 };
        let place = u128::from(self.machine.address) << 32 | u128::from(steps);
        // An odd factor spreads the place over all the bits and keeps different places apart.
        let spread = (place + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15_f39c_c060_5ced_c835);
        xxh3_128(bytemuck::cast_slice(self.machine.cells())) ^ spread
    }

    fn slot(key: u128) -> usize {
        (key >> 96) as usize % SLOTS
    }

    /// Runs the machine from where it stands. The tail always settles this run's ending; the flag
    /// says whether it holds for the same state at other times too.
    pub fn explore(&mut self) -> (Tail, bool) {
        let (program, mut key) = (self.program.clone(), None);
        let (deadline, _) = program.deadline();
        let mut watched = 0;
        self.legs.clear();
        let (last, reusable) = loop {
            let Machine { steps, free_statements, .. } = self.machine;
            let mut leg = Leg { key, steps, free_statements, detected_at: None };
            if !self.reads_time {
                leg.detected_at = self.shortcuts.take(&program, &mut self.machine);
            }
            let stop = self.machine.run(&program.code, deadline, program.free_limit(), &mut leg);
            self.legs.push(leg);
            if let Some(stop) = stop {
                let end = Some((stop, program.judge(stop, self.machine.cells(), false)));
                // Running out of free statements depends on how many were used before.
                break (Tail { end, ..Tail::default() }, stop != Stop::OutOfSteps);
            }
            if self.machine.steps == deadline {
                break (Tail::default(), true);
            }
            let here = self.key();
            let (stored, tail) = self.known[Self::slot(here)];
            if stored == here
                && tail.ending(&program, self.machine.steps, self.machine.free_statements).is_some()
            {
                break (tail, true);
            }
            key = Some(here);
            // Under a watchdog it matters which limit a cycle reaches first, so it is run out.
            if key == self.legs[watched].key && program.watchdog.is_none() {
                break (self.cycle_from(watched), true);
            }
            if self.legs.len().is_power_of_two() {
                watched = self.legs.len() - 1;
            }
        };
        (self.unwind(last, reusable), reusable)
    }

    /// The future of a state that has just come round again.
    fn cycle_from(&self, first: usize) -> Tail {
        let detected_at = self.legs[first..].iter().find_map(|leg| leg.detected_at);
        let detection = detected_at.map(|steps| steps - self.legs[first].steps);
        Tail { steps: FOR_EVER, detection, ..Tail::default() }
    }

    /// Extends a tail back over each leg, and stores it for each landmark on the way.
    fn unwind(&mut self, mut tail: Tail, reusable: bool) -> Tail {
        let (mut steps, mut free_statements) = (self.machine.steps, self.machine.free_statements);
        for leg in self.legs.iter().rev() {
            let (length, later) = (steps - leg.steps, tail.detection);
            tail.steps = (tail.steps + length).min(FOR_EVER);
            tail.free_statements += free_statements - leg.free_statements;
            tail.detection =
                leg.detected_at.map(|at| at - leg.steps).or(later.map(|after| after + length));
            (steps, free_statements) = (leg.steps, leg.free_statements);
            if let Some(key) = leg.key.filter(|_| reusable) {
                self.known[Self::slot(key)] = (key, tail);
            }
        }
        tail
    }
}
