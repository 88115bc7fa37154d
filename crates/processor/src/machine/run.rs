//! One run under a list of faults, made by the interpreter alone with none of the scan's pruning.

use std::sync::Arc;

use upset_base::fault_space::Outcome;
use upset_base::sorting::StableSort;
use upset_riscv::instruction::{Instruction, NOP};

use super::fault::{Effect, Fault, Lifetime};
use super::observer::Observer;
use super::program::Program;
use super::state::Machine;
use super::stop::Stop;
use super::upset::{Target, Upset};

/// How a run ended.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Verdict {
    /// The run's outcome.
    pub outcome: Outcome,
    /// The steps that the run took.
    pub steps: u32,
    /// The detections that the program reported, with the traps that `on_trap` took.
    pub detections: u32,
}

impl Program {
    /// Whether a code on RAM corrects a fault, so that it does nothing.
    pub(crate) fn corrects(&self, fault: &Fault) -> bool {
        matches!(fault.target, Target::Byte(_)) && self.image.corrects(fault.mask)
    }
}

/// A run in progress.
#[derive(Clone)]
pub struct Run {
    pub(crate) program: Arc<Program>,
    pub(crate) machine: Machine,
    /// The transient faults that are still to come, the next one last.
    waiting: Vec<Fault>,
    /// The permanent faults, which are applied before every step.
    pub(crate) stuck: Vec<Fault>,
    /// Whether the next step is skipped.
    pub(crate) skips: bool,
    /// The bits that are flipped in the word that the next step fetches.
    pub(crate) misread: u32,
    /// Why the machine has stopped, if it has.
    pub(crate) stop: Option<Stop>,
}

impl Run {
    /// A run at its start. An upset of an address outside RAM does nothing.
    pub fn new(program: Arc<Program>, upsets: &[Upset]) -> Self {
        Self::under(program, &Fault::all_of(upsets))
    }

    /// A run at its start, under faults of any model.
    pub fn under(program: Arc<Program>, faults: &[Fault]) -> Self {
        let (stuck, mut waiting): (Vec<_>, Vec<_>) =
            faults.iter().partition(|fault| match fault.lifetime() {
                Lifetime::Permanent => true,
                Lifetime::Transient => false,
            });
        waiting.stable_sort_by_key(|fault: &Fault| std::cmp::Reverse(fault.step));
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

    /// Takes on the state of another run of the same program, and then flips the bits `xor` of a
    /// target at once.
    pub fn branch_from(&mut self, other: &Self, target: Target, xor: u32) {
        self.machine.copy_from(&other.machine);
        self.waiting.clone_from(&other.waiting);
        self.stuck.clone_from(&other.stuck);
        self.skips = other.skips;
        self.misread = other.misread;
        self.stop = other.stop;
        self.strike(Upset { step: self.machine.steps, target, xor }.into());
    }

    /// Whether the run is still going after so many steps in all. It is run that far to find out.
    #[doc(hidden)]
    pub fn outlasts(mut self, steps: u32) -> bool {
        self.advance(steps, &mut ());
        !self.has_ended()
    }

    /// Runs one step.
    pub fn step(&mut self) {
        self.advance(self.machine.steps + 1, &mut ());
    }

    /// Whether the run has stopped, or has reached the limit of steps.
    pub fn has_ended(&self) -> bool {
        self.stop.is_some() || self.machine.steps >= self.program.step_limit()
    }

    /// The verdict on the run as it stands. A run that has not stopped counts as a hang.
    pub(crate) fn verdict(&self) -> Verdict {
        let Machine { steps, detections, .. } = self.machine;
        let outcome =
            self.stop.map_or(Outcome::Hang, |stop| self.program.judge(stop, &self.machine));
        Verdict { outcome: outcome.given_detection(detections > 0), steps, detections }
    }

    /// Runs until `until` steps are done in all, or the run ends. Faults that are due just then are
    /// left for the next call.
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

    /// Applies the next transient fault and gives it, if it is due before the next step.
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
                _ = fault.strike(&mut self.machine, &self.program.image);
            }
        }
    }
}
