//! One plain run under listed upsets.

use std::sync::Arc;

use upset_base::fault_space::Outcome;
use upset_riscv::instruction::{Instruction, NOP};

use super::fault::{Effect, Fault};
use super::fault_model::Lifetime;
use super::interpreter::{Machine, Observer, Stop};
use super::program::Program;
use super::upset::{Target, Upset};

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
    /// The faults still to come, the next one last.
    waiting: Vec<Fault>,
    pub(crate) stuck: Vec<Fault>,
    /// Whether the next step is skipped.
    pub(crate) skips: bool,
    /// The bits of the next fetch that flip.
    pub(crate) misread: u32,
    pub(crate) stop: Option<Stop>,
}

impl Run {
    /// A run at its start. An upset of an address outside RAM does nothing.
    pub fn new(program: Arc<Program>, upsets: &[Upset]) -> Self {
        Self::under(program, &Fault::all_of(upsets))
    }

    /// The same, under faults of any model.
    pub fn under(program: Arc<Program>, faults: &[Fault]) -> Self {
        let (stuck, mut waiting): (Vec<_>, Vec<_>) =
            faults.iter().partition(|fault| match fault.lifetime() {
                Lifetime::Permanent => true,
                Lifetime::Transient => false,
            });
        waiting.sort_by_key(|fault: &Fault| std::cmp::Reverse(fault.step));
        Self {
            machine: Machine::new(&program.image),
            program,
            waiting,
            stuck,
            skips: false,
            misread: 0,
            stop: None,
        }
    }

    /// Runs to the end.
    pub fn finish(&mut self) -> Verdict {
        self.advance(u32::MAX, &mut ());
        self.verdict()
    }

    /// Takes on the state of another run of the same program, and meets one more upset at once.
    pub fn branch_from(&mut self, other: &Self, target: Target, xor: u32) {
        self.machine.copy_from(&other.machine);
        self.waiting.clone_from(&other.waiting);
        self.stuck.clone_from(&other.stuck);
        self.skips = other.skips;
        self.misread = other.misread;
        self.stop = other.stop;
        self.strike(Upset { step: self.machine.steps, target, xor }.into());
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
            let mut next = self.waiting.last().map_or(u32::MAX, |fault| fault.step);
            for fault in &self.stuck {
                fault.strike(&mut self.machine, image);
                next = self.machine.steps + 1;
            }
            let is_changed = self.skips || self.misread != 0;
            let first = is_changed.then(|| self.fetched()).flatten().map(Instruction::decode);
            (self.skips, self.misread) = (false, 0);
            let until = until.min(next).min(self.program.step_limit());
            self.stop = self.machine.run_from(first, image, until, observer);
        }
    }

    /// The word that the next step runs, if one can be fetched.
    pub(crate) fn fetched(&self) -> Option<u32> {
        let word = || Some(self.program.word_at(self.machine.pc)? ^ self.misread);
        if self.skips { Some(NOP) } else { word() }
    }

    /// Applies a passing fault that is due now, if there is one.
    pub(crate) fn strike_next(&mut self) -> Option<Fault> {
        let is_due = |fault: &mut Fault| fault.step == self.machine.steps && self.stop.is_none();
        let fault = self.waiting.pop_if(is_due)?;
        self.strike(fault);
        Some(fault)
    }

    fn strike(&mut self, fault: Fault) {
        match (fault.effect, fault.target) {
            (Effect::Skip, _) => self.skips = true,
            (Effect::Flip, Target::Pc) => self.machine.pc ^= fault.mask,
            (Effect::Flip, Target::Instruction) => self.misread ^= fault.mask,
            (Effect::Flip | Effect::Stuck(_), _) => {
                _ = fault.strike(&mut self.machine, &self.program.image)
            }
        }
    }
}
