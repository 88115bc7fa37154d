//! One plain run under listed upsets.

use std::sync::Arc;

use super::instruction::Instruction;
use super::interpreter::{Machine, Observer, Stop};
use super::program::Program;
use super::upset::{Target, Upset};
use crate::compact::sort_by_key;
use crate::fault_space::Outcome;

/// How a run ended.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Verdict {
    /// The outcome.
    pub outcome: Outcome,
    /// The steps that it ran.
    pub steps: u32,
    /// Its detections, with the traps that `on_trap` took.
    pub detections: u32,
}

/// A run in progress.
#[derive(Clone)]
pub struct Run {
    pub(crate) program: Arc<Program>,
    pub(crate) machine: Machine,
    /// The upsets still to come, the next one last.
    waiting: Vec<Upset>,
    /// The bits of the next fetch that flip.
    pub(crate) misread: u32,
    pub(crate) stop: Option<Stop>,
}

impl Run {
    /// A run at its start. An upset of an address outside RAM does nothing.
    pub fn new(program: Arc<Program>, upsets: &[Upset]) -> Self {
        let mut waiting = upsets.to_vec();
        sort_by_key(&mut waiting, |upset| std::cmp::Reverse(upset.step));
        Self { machine: Machine::new(&program.image), program, waiting, misread: 0, stop: None }
    }

    /// Runs to the end.
    pub fn finish(&mut self) -> Verdict {
        self.advance(u32::MAX, &mut ());
        self.verdict()
    }

    /// Takes on the state of another run of the same program, and meets one more upset at once.
    pub fn branch_from(&mut self, other: &Self, target: Target, xor: u32) {
        let Machine { registers, pc, ram, steps, sent, detections } = &other.machine;
        self.machine.registers[..32].copy_from_slice(&registers[..32]);
        self.machine.ram.copy_from_slice(ram);
        self.machine.pc = *pc;
        self.machine.steps = *steps;
        self.machine.sent = *sent;
        self.machine.detections = *detections;
        self.waiting.clone_from(&other.waiting);
        self.misread = other.misread;
        self.stop = other.stop;
        self.strike(target, xor);
    }

    /// Runs one step.
    pub fn step(&mut self) {
        self.advance(self.machine.steps + 1, &mut ());
    }

    /// Whether it has stopped, or has reached the limit of steps.
    pub fn has_ended(&self) -> bool {
        self.stop.is_some() || self.machine.steps >= self.program.step_limit()
    }

    pub(crate) fn verdict(&self) -> Verdict {
        let Machine { steps, detections, .. } = self.machine;
        let outcome =
            self.stop.map_or(Outcome::Hang, |stop| self.program.judge(stop, &self.machine));
        Verdict { outcome: outcome.given_detection(detections > 0), steps, detections }
    }

    /// Runs until `until` steps are done. Upsets due just then are left for the next call.
    pub(crate) fn advance(&mut self, until: u32, observer: &mut impl Observer) {
        while !self.has_ended() && self.machine.steps < until {
            while self.strike_next().is_some() {}
            let image = &self.program.image;
            let next = self.waiting.last().map_or(u32::MAX, |upset| upset.step);
            let misread = Some(std::mem::take(&mut self.misread)).filter(|xor| *xor != 0);
            let first = misread
                .and_then(|xor| Some(Instruction::decode(image.word_at(self.machine.pc)? ^ xor)));
            let until = until.min(next).min(self.program.step_limit());
            self.stop = self.machine.run_from(first, image, until, observer);
        }
    }

    /// Applies an upset that is due now, if there is one.
    pub(crate) fn strike_next(&mut self) -> Option<Upset> {
        let is_due = |upset: &mut Upset| upset.step == self.machine.steps && self.stop.is_none();
        let upset = self.waiting.pop_if(is_due)?;
        self.strike(upset.target, upset.xor);
        Some(upset)
    }

    fn strike(&mut self, target: Target, xor: u32) {
        match target {
            Target::Register(number) => self.machine.registers[usize::from(number)] ^= xor,
            Target::Pc => self.machine.pc ^= xor,
            Target::Instruction => self.misread ^= xor,
            Target::Byte(address) => {
                if let Some(index) = self.program.image.in_ram(address, 1) {
                    self.machine.ram[index] ^= xor as u8;
                }
            }
        }
    }
}
