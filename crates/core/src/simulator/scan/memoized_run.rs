//! Finds how a run ends from a given state, without repeating work.
//!
//! The future of a state does not depend on how it was reached. So at each merge point the state is
//! looked up by its 128-bit hash; a hit ends the run, and a miss is stored once the end is known.
//! A state that comes round again means a cycle, found by Brent's method.

use std::rc::Rc;

use xxhash_rust::xxh3::xxh3_128;

use super::def_use::DefUseAnalysis;
use super::fast_forward::FastForward;
use crate::fault_space::Outcome;
use crate::simulator::machine::code::Action;
use crate::simulator::machine::interpreter::{Machine, Observer};
use crate::simulator::machine::program::Program;
use crate::simulator::machine::verdict::{Stop, Technique};

/// The cache has this many slots of 48 bytes. A new state takes over its slot, which costs time
/// and never a count.
const SLOTS: usize = 1 << 17;
/// Longer than any step limit.
const FOR_EVER: u32 = u32::MAX / 2;

/// How a run goes on from some state to its end, whatever led to that state.
#[derive(Clone, Copy, Debug, Default)]
pub struct Continuation {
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

impl Continuation {
    /// The ending for a machine that has used this much of its limits, if enough is known to say.
    pub fn ending(&self, program: &Program, steps: u32, free_statements: u32) -> Option<Ending> {
        let (deadline, overdue) = program.deadline();
        let fits = free_statements + self.free_statements <= program.free_limit();
        let (stop, outcome) = match self.end {
            Some(end) if fits && steps + self.steps <= deadline => end,
            _ if fits && steps + self.steps >= deadline => (
                overdue,
                if overdue == Stop::OutOfSteps { Outcome::Hang } else { Outcome::Restart },
            ),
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

/// A chunk of the present run, from its start or a merge point up to the next merge point.
struct Segment {
    key: Option<u128>,
    steps: u32,
    free_statements: u32,
    /// The step count at its first detection.
    detected_at: Option<u32>,
}

impl Observer for Segment {
    const PAUSES: bool = true;

    fn detected(&mut self, _: Technique, steps: u32) {
        self.detected_at.get_or_insert(steps);
    }
}

pub struct MemoizedRun {
    program: Rc<Program>,
    pub machine: Machine,
    cache: Vec<(u128, Continuation)>,
    segments: Vec<Segment>,
    fast_forward: FastForward,
    /// A program that reads `time`, or has a timer, has the step count in its state.
    pub reads_time: bool,
    /// The steps run so far.
    pub effort: u64,
}

impl MemoizedRun {
    pub fn new(program: Rc<Program>, analysis: &DefUseAnalysis) -> Self {
        let reads_time = program
            .code
            .instructions
            .iter()
            .any(|i| matches!(i.action, Action::Time { .. } | Action::IfTimer { .. }));
        let machine = Machine::new(&program.code);
        let cache = vec![Default::default(); SLOTS];
        let fast_forward = FastForward::new(&program, analysis);
        Self { program, machine, cache, segments: Vec::new(), fast_forward, reads_time, effort: 0 }
    }

    fn key(&self) -> u128 {
        let steps = if self.reads_time { self.machine.steps } else { 0 };
        let place = u128::from(self.machine.outputs) << 64
            | u128::from(self.machine.address) << 32
            | u128::from(steps);
        // An odd factor spreads the place over all the bits and keeps different places apart.
        let spread = (place + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15_f39c_c060_5ced_c835);
        xxh3_128(bytemuck::cast_slice(self.machine.cells())) ^ spread
    }

    fn slot(key: u128) -> usize {
        (key >> 96) as usize % SLOTS
    }

    /// Runs the machine from where it stands. The continuation always decides this run's ending; the
    /// flag says whether it holds for the same state at other times too.
    pub fn finish(&mut self) -> (Continuation, bool) {
        let program = self.program.clone();
        let mut key = None;
        let (deadline, _) = program.deadline();
        let mut watched = 0;
        self.segments.clear();
        let (last, reusable) = loop {
            let Machine { steps, free_statements, .. } = self.machine;
            let mut segment = Segment { key, steps, free_statements, detected_at: None };
            if !self.reads_time {
                segment.detected_at = self.fast_forward.take(&program, &mut self.machine);
            }
            let before = self.machine.steps;
            let stop =
                self.machine.run(&program.code, deadline, program.free_limit(), &mut segment);
            self.effort += u64::from(self.machine.steps - before);
            self.segments.push(segment);
            if let Some(stop) = stop {
                let end = Some((stop, program.judge(stop, &self.machine, false)));
                // Running out of free statements depends on how many were used before.
                break (Continuation { end, ..Continuation::default() }, stop != Stop::OutOfSteps);
            }
            if self.machine.steps == deadline {
                break (Continuation::default(), true);
            }
            let here = self.key();
            let (stored, continuation) = self.cache[Self::slot(here)];
            if stored == here
                && continuation
                    .ending(&program, self.machine.steps, self.machine.free_statements)
                    .is_some()
            {
                break (continuation, true);
            }
            key = Some(here);
            // Under a watchdog it matters which limit a cycle reaches first, so it is run out.
            if key == self.segments[watched].key && program.watchdog.is_none() {
                break (self.cycle_from(watched), true);
            }
            if self.segments.len().is_power_of_two() {
                watched = self.segments.len() - 1;
            }
        };
        let whole = self.unwind(last, reusable);
        let start = &self.segments[0];
        debug_assert!(
            whole.ending(&program, start.steps, start.free_statements).is_some(),
            "a continuation must decide the run that produced it"
        );
        (whole, reusable)
    }

    /// The future of a state that has just come round again.
    fn cycle_from(&self, first: usize) -> Continuation {
        let detected_at = self.segments[first..].iter().find_map(|segment| segment.detected_at);
        let detection = detected_at.map(|steps| steps - self.segments[first].steps);
        Continuation { steps: FOR_EVER, detection, ..Continuation::default() }
    }

    /// Extends a continuation back over each segment, and stores it for each merge point on the way.
    fn unwind(&mut self, mut continuation: Continuation, reusable: bool) -> Continuation {
        let mut steps = self.machine.steps;
        let mut free_statements = self.machine.free_statements;
        for segment in self.segments.iter().rev() {
            let length = steps - segment.steps;
            let later = continuation.detection;
            continuation.steps = (continuation.steps + length).min(FOR_EVER);
            continuation.free_statements += free_statements - segment.free_statements;
            continuation.detection = segment
                .detected_at
                .map(|at| at - segment.steps)
                .or(later.map(|after| after + length));
            steps = segment.steps;
            free_statements = segment.free_statements;
            if let Some(key) = segment.key.filter(|_| reusable) {
                self.cache[Self::slot(key)] = (key, continuation);
            }
        }
        continuation
    }
}
