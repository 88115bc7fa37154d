//! Finds how an upset run ends, skipping what the clean run or an earlier upset run has done already.

use std::ops::Range;

use super::checkpoints::{Checkpoints, NEVER};
use super::def_use::FIRST_BYTE;
use super::runaway::{Executed, repeats};
use crate::fault_space::{Outcome, StateHash};
use crate::processor::machine::instruction::Instruction;
use crate::processor::machine::interpreter::{Machine, Observer, Stop};
use crate::processor::machine::program::Program;

/// Longer than any step limit.
const FOR_EVER: u32 = u32::MAX / 2;
/// How far back a state is looked for, to notice a cycle.
const CYCLE_WINDOW: usize = 16;

/// A run that passes no landmark for so many steps may be in a runaway loop.
const FIRST_PATIENCE: u32 = 128;
const LONGEST_TURN: usize = 48;

/// How a run goes on from some state.
#[derive(Clone, Copy, Default)]
struct Continuation {
    /// The steps to its end, or without one, the steps that it is known to go on for.
    steps: u32,
    /// The outcome if no detection counts.
    end: Option<Outcome>,
    detects: bool,
}

impl Continuation {
    /// The outcome with so many steps left, if enough is known to say.
    fn within(&self, left: u32) -> Option<Outcome> {
        match self.end {
            Some(outcome) if self.steps <= left => Some(outcome),
            _ => (self.steps >= left).then_some(Outcome::Hang),
        }
    }
}

/// A state that the present run has passed through.
struct Waypoint {
    key: StateHash,
    steps: u32,
    detections: u32,
}

/// Pauses at landmarks, and keeps track of stores to RAM that the clean run never touches.
struct Watch {
    landmarks: Vec<u16>,
    pause_from: u32,
    used: Range<usize>,
    /// Each such byte that was changed, with its value before.
    strays: Vec<(usize, u8)>,
    stray_hash: StateHash,
}

impl Watch {
    #[cold]
    fn stray(&mut self, start: usize, old: &[u8], new: &[u8]) {
        for (index, (old, new)) in (start..).zip(old.iter().zip(new)) {
            if !self.used.contains(&index) && old != new {
                self.strays.push((index, *old));
                // No register or byte in use has a place this high.
                let place = 1 << 30 | index as u32;
                self.stray_hash.toggle(place, (*old).into());
                self.stray_hash.toggle(place, (*new).into());
            }
        }
    }
}

impl Observer for Watch {
    #[inline(always)]
    fn storing(&mut self, start: usize, old: &[u8], new: &[u8]) {
        if start < self.used.start || start + old.len() > self.used.end {
            self.stray(start, old, new);
        }
    }

    #[inline(always)]
    fn jumped(&mut self, code_index: usize, steps: u32) -> bool {
        steps >= self.pause_from && self.landmarks.get(code_index).is_some_and(|mark| *mark != 0)
    }
}

pub struct MemoizedRun {
    pub machine: Machine,
    checkpoints: Checkpoints,
    watch: Watch,
    /// A new state takes over its slot, which costs time and never a count.
    cache: Vec<(StateHash, Continuation)>,
    waypoints: Vec<Waypoint>,
    /// Each register or byte in use that differs from a checkpoint's, and the bits that do.
    differences: Vec<(u32, u32)>,
    turn: Vec<Executed>,
    /// The steps run so far.
    pub effort: u64,
}

impl MemoizedRun {
    pub fn new(program: &Program) -> Self {
        let mut checkpoints = Checkpoints::of(program);
        let watch = Watch {
            landmarks: std::mem::take(&mut checkpoints.landmarks),
            pause_from: 0,
            used: checkpoints.used.clone(),
            strays: Vec::new(),
            stray_hash: StateHash::default(),
        };
        let slots = (16 * program.steps() as usize).next_power_of_two().clamp(1 << 10, 1 << 17);
        Self {
            machine: Machine::new(&program.image),
            cache: vec![Default::default(); slots],
            checkpoints,
            watch,
            waypoints: Vec::new(),
            differences: Vec::new(),
            turn: Vec::new(),
            effort: 0,
        }
    }

    /// Takes on the clean machine's state.
    pub fn restore(&mut self, clean: &Machine) {
        let machine = &mut self.machine;
        for (index, old) in self.watch.strays.drain(..).rev() {
            machine.ram[index] = old;
        }
        self.watch.stray_hash = StateHash::default();
        machine.registers[..32].copy_from_slice(&clean.registers[..32]);
        machine.ram[self.watch.used.clone()].copy_from_slice(&clean.ram[self.watch.used.clone()]);
        machine.pc = clean.pc;
        machine.steps = clean.steps;
        machine.sent = clean.sent;
        machine.detections = clean.detections;
    }

    /// Runs the machine from where it stands, with another instruction first if one is given.
    pub fn finish(&mut self, program: &Program, mut first: Option<Instruction>) -> Outcome {
        let limit = program.step_limit();
        self.waypoints.clear();
        self.watch.pause_from = 0;
        // The clean run's step and this run's, when they were last compared.
        let mut matched = (self.machine.steps, self.machine.steps);
        let mut last_skip = self.machine.steps;
        let mut patience = FIRST_PATIENCE;
        let last = loop {
            let before = self.machine.steps;
            let until = limit.min(before.saturating_add(patience));
            let mut stop =
                self.machine.run_from(first.take(), &program.image, until, &mut self.watch);
            let is_overdue = stop.is_none() && self.machine.steps == until;
            let is_runaway = is_overdue && self.try_turn(program, &mut stop);
            self.effort += u64::from(self.machine.steps - before);
            if stop.is_some() || self.machine.steps == limit || is_runaway {
                let end = stop.map(|stop| program.judge(stop, &self.machine));
                let steps = if is_runaway { limit - self.machine.steps } else { 0 };
                break Continuation { steps, end, detects: false };
            }
            if is_overdue {
                patience = patience.saturating_mul(4);
                continue;
            }
            let landmark = self.watch.landmarks[program.image.code_index(self.machine.pc)];
            let here =
                self.checkpoints.nearest(landmark, matched.0 + (self.machine.steps - matched.1));
            let goal = self.reach(here, limit);
            let is_last = goal + 1 == self.checkpoints.all.len();
            if goal > here {
                self.skip(here, goal);
                last_skip = self.machine.steps;
            }
            let checkpoint = &self.checkpoints.all[goal];
            matched = (checkpoint.steps, self.machine.steps);
            let is_read = |(place, _): &(u32, u32)| {
                checkpoint.next_accesses[*place as usize].is_multiple_of(2)
            };
            if is_last && goal > here && !self.differences.iter().any(is_read) {
                let detects = program.clean.detections > checkpoint.detections;
                break Continuation { steps: 1, end: Some(Outcome::Masked), detects };
            }
            let key = self.key(goal);
            let (stored, known) = self.cache[key.slot(self.cache.len())];
            if stored == key && known.within(limit - self.machine.steps).is_some() {
                break known;
            }
            if self.waypoints.iter().rev().take(CYCLE_WINDOW).any(|passed| passed.key == key) {
                break Continuation { steps: FOR_EVER, ..Continuation::default() };
            }
            let Machine { steps, detections, .. } = self.machine;
            self.waypoints.push(Waypoint { key, steps, detections });
            if goal > here {
                self.adopt(goal);
            }
            // A run that keeps to a path of its own stops to compare ever less often.
            self.watch.pause_from = steps + (steps - last_skip) / 4;
        };
        self.remember(last);
        let outcome = last.within(limit - self.machine.steps);
        debug_assert!(outcome.is_some(), "a continuation must decide the run that produced it");
        outcome
            .unwrap_or(Outcome::Hang)
            .given_detection(self.machine.detections > 0 || last.detects)
    }

    /// Runs on until control comes round to where it is, and says whether that turn repeats to the limit.
    fn try_turn(&mut self, program: &Program, stop: &mut Option<Stop>) -> bool {
        let machine = &mut self.machine;
        let limit = program.step_limit();
        let before: [u32; 33] = std::array::from_fn(|number| machine.registers[number]);
        let Machine { pc: start, detections, .. } = *machine;
        self.turn.clear();
        while let Some(&instruction) = program.image.code.get(program.image.code_index(machine.pc))
            && self.turn.len() < LONGEST_TURN
            && machine.steps < limit
        {
            let operands = [instruction.rs1, instruction.rs2]
                .map(|number| machine.registers[usize::from(number)]);
            self.turn.push(Executed { instruction, operands });
            *stop = machine.run(&program.image, machine.steps + 1, &mut self.watch);
            if stop.is_some() || machine.detections != detections {
                break;
            }
            if machine.pc == start {
                let turns = (limit - machine.steps).div_ceil(self.turn.len() as u32);
                return repeats(&self.turn, &before, &machine.registers, turns);
            }
        }
        false
    }

    /// Notes how the machine differs from a checkpoint, and finds the last checkpoint that those
    /// differences reach unread.
    fn reach(&mut self, here: usize, limit: u32) -> usize {
        let all = &self.checkpoints.all;
        let from = &all[here];
        let differences = &mut self.differences;
        differences.clear();
        let registers = self.machine.registers.iter().zip(&from.registers);
        let mut differing =
            registers.rev().fold(0_u32, |set, (own, clean)| set << 1 | u32::from(own != clean));
        while differing != 0 {
            let number = differing.trailing_zeros();
            differences.push((
                number,
                self.machine.registers[number as usize] ^ from.registers[number as usize],
            ));
            differing &= differing - 1;
        }
        let (words, rest) = self.machine.ram[self.watch.used.clone()].as_chunks::<8>();
        let (clean_words, clean_rest) = from.ram.as_chunks::<8>();
        let mut note = |word: usize, own: &[u8], clean: &[u8]| {
            let bytes = ((FIRST_BYTE + 8 * word) as u32..).zip(own.iter().zip(clean));
            differences.extend(
                bytes.filter(|(_, (a, b))| a != b).map(|(place, (a, b))| (place, u32::from(a ^ b))),
            );
        };
        for (word, (own, clean)) in words.iter().zip(clean_words).enumerate() {
            if u64::from_ne_bytes(*own) != u64::from_ne_bytes(*clean) {
                note(word, own, clean);
            }
        }
        note(words.len(), rest, clean_rest);
        let next = differences.iter().map(|(place, _)| from.next_accesses[*place as usize]);
        let first_read = next.filter(|access| access % 2 == 0).min().unwrap_or(NEVER);
        let goal = usize::from(first_read / 2).min(all.len() - 1);
        let fits = self.machine.steps + (all[goal].steps - from.steps) < limit;
        if fits && self.machine.sent == from.sent { goal } else { here }
    }

    /// Moves the counts on to a later checkpoint, and drops the differences that are overwritten on the way.
    fn skip(&mut self, here: usize, goal: usize) {
        let from = &self.checkpoints.all[here];
        let to = &self.checkpoints.all[goal];
        self.machine.steps += to.steps - from.steps;
        self.machine.detections += to.detections - from.detections;
        self.machine.sent = to.sent;
        self.differences
            .retain(|(place, _)| usize::from(from.next_accesses[*place as usize] / 2) >= goal);
    }

    /// Gives the machine a checkpoint's state, with the differences.
    fn adopt(&mut self, checkpoint: usize) {
        let checkpoint = &self.checkpoints.all[checkpoint];
        let machine = &mut self.machine;
        machine.pc = checkpoint.pc;
        machine.registers[..32].copy_from_slice(&checkpoint.registers);
        let ram = &mut machine.ram[self.watch.used.clone()];
        ram.copy_from_slice(&checkpoint.ram);
        for &(place, xor) in &self.differences {
            match (place as usize).checked_sub(FIRST_BYTE) {
                Some(index) => ram[index] ^= xor as u8,
                None => machine.registers[place as usize] ^= xor,
            }
        }
    }

    /// A checkpoint, the differences from it, the strays and the output so far are the whole state.
    fn key(&self, checkpoint: usize) -> StateHash {
        let mut key = self.watch.stray_hash;
        key.toggle(1 << 31 | checkpoint as u32, self.machine.sent);
        self.differences.iter().for_each(|(place, xor)| key.toggle(*place, *xor));
        key
    }

    fn remember(&mut self, last: Continuation) {
        for waypoint in &self.waypoints {
            let continuation = Continuation {
                steps: (last.steps + (self.machine.steps - waypoint.steps)).min(FOR_EVER),
                end: last.end,
                detects: last.detects || self.machine.detections > waypoint.detections,
            };
            let slot = waypoint.key.slot(self.cache.len());
            self.cache[slot] = (waypoint.key, continuation);
        }
    }
}
