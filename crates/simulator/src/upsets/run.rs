//! One control loop under upsets.

use std::rc::Rc;

use upset_base::random::Random;
use upset_base::sorting::StableSort;

use super::coded_memory::CodedMemory;
use super::hamming::Codeword;
use super::injector::{Injector, RandomUpsets};
use super::upset::{Strike, Upset};
use crate::machine::code::{Address, Position};
use crate::machine::interpreter::{Fault, Machine, Observer};
use crate::machine::program::Program;
use crate::machine::verdict::{Profile, Stop, Technique, Verdict};

/// Everything that decides a run besides the program.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Conditions {
    /// The listed upsets, which must fit the program.
    pub upsets: Vec<Upset>,
    /// The settings of random upsets, which strike as well as the listed ones.
    pub random: Option<RandomUpsets>,
    /// The seed of the random upsets.
    pub seed: u64,
    /// Which control loop this is, from 0. Each starts afresh and draws its own upsets.
    pub control_loop: u64,
    /// The steps between two scrubs of memory. `None` means that memory has no code.
    pub scrub_period: Option<u32>,
}

/// An [`Observer`] that also hears of upsets and of the memory code.
#[allow(unused_variables)]
pub trait RunObserver: Observer {
    /// An upset struck while control was at `at`; a cell that it hit held `before`.
    fn struck(&mut self, strike: Strike, at: Position, before: i16) {}
    /// The decoder found a word damaged.
    fn decoded(&mut self, cell: usize, word: Codeword) {}
    /// The scrubber wrote a word back.
    fn scrubbed(&mut self, cell: usize) {}
}

impl RunObserver for () {}

/// A control loop in progress, with no tracing unless an observer asks for it.
pub struct Run {
    pub(crate) program: Rc<Program>,
    pub(crate) machine: Machine,
    pub(crate) coded: CodedMemory,
    /// The listed upsets still to come, the next one last.
    listed: Vec<Upset>,
    injector: Option<Injector>,
    seed: u64,
    scrub_period: Option<u32>,
    profile: Profile,
    upsets: u64,
    verdict: Option<Verdict>,
}

impl Run {
    /// Prepares a control loop.
    pub fn new(program: Rc<Program>, conditions: &Conditions) -> Self {
        let coded = conditions.scrub_period.is_some();
        let mut run = Self {
            machine: Machine::new(&program.code),
            coded: CodedMemory::default(),
            listed: Vec::new(),
            injector: conditions.random.map(|random| Injector::new(random, &program, coded)),
            seed: conditions.seed,
            scrub_period: conditions.scrub_period,
            profile: Profile::default(),
            upsets: 0,
            verdict: None,
            program,
        };
        run.start(conditions.control_loop, &conditions.upsets);
        run
    }

    /// Starts another control loop on the same machine, with its own listed upsets.
    pub fn start(&mut self, control_loop: u64, upsets: &[Upset]) {
        self.machine.reset(&self.program.code);
        self.coded = CodedMemory::default();
        upsets.clone_into(&mut self.listed);
        self.listed.stable_sort_by_key(|upset| upset.step);
        self.listed.reverse();
        if let Some(injector) = &mut self.injector {
            injector.start(Random::new(self.seed, control_loop));
        }
        self.profile = Profile::default();
        self.upsets = 0;
        self.verdict = None;
    }

    /// Makes random upsets strike at just these steps of the loop that has been started.
    pub(crate) fn schedule(&mut self, steps: &[u32]) {
        self.injector.iter_mut().for_each(|injector| injector.schedule(steps));
    }

    /// Runs the control loop to its end.
    ///
    /// ```
    /// use upset_base::fault_space::Outcome;
    /// use upset_simulator::Run;
    ///
    /// let (program, conditions) = upset_lab::Scenario::default().simulation().unwrap();
    /// let verdict = Run::new(program, &conditions).finish();
    /// assert_eq!((verdict.outcome, verdict.steps), (Outcome::Masked, 1400));
    /// ```
    pub fn finish(&mut self) -> Verdict {
        self.finish_observed(&mut ())
    }

    pub(crate) fn finish_observed(&mut self, observer: &mut impl RunObserver) -> Verdict {
        loop {
            if let Some(verdict) = self.advance(u32::MAX, observer) {
                return verdict;
            }
        }
    }

    /// The detections so far.
    pub fn profile(&self) -> Profile {
        self.profile
    }

    /// How many upsets have struck so far.
    pub fn upsets(&self) -> u64 {
        self.upsets
    }

    /// The cells as they stand.
    pub fn cells(&self) -> &[i16] {
        self.machine.cells()
    }

    /// The statement that runs next, or the one at which the machine stopped.
    pub fn position(&self) -> Position {
        self.program.code.position(self.machine.address)
    }

    /// Runs until `until` steps are done, and returns the verdict if the loop has ended. Upsets
    /// that are due just before the next step are left for the next call.
    pub(crate) fn advance(
        &mut self,
        until: u32,
        observer: &mut impl RunObserver,
    ) -> Option<Verdict> {
        let (deadline, at_deadline) = self.program.deadline();
        while self.verdict.is_none() && self.machine.steps < until {
            self.strike_due(observer);
            let stop = self.execute(until.min(deadline).min(self.next_interruption()), observer);
            match stop.or((self.machine.steps == deadline).then_some(at_deadline)) {
                Some(stop) => self.conclude(stop),
                None => self.scrub_if_due(observer),
            }
        }
        self.verdict
    }

    fn conclude(&mut self, stop: Stop) {
        let outcome = self.program.judge(stop, &self.machine, self.profile.total() > 0);
        self.verdict = Some(Verdict { outcome, stop, steps: self.machine.steps });
    }

    /// The next step before which the interpreter must pause, for an upset or a scrub.
    fn next_interruption(&self) -> u32 {
        let listed = self.listed.last().map(|upset| upset.step);
        let random = self.injector.as_ref().map(Injector::next_step);
        let scrub = self.scrub_period.filter(|_| !self.coded.is_intact());
        let scrub = scrub.map(|period| (self.machine.steps + 1).next_multiple_of(period));
        [listed, random, scrub].into_iter().flatten().min().unwrap_or(u32::MAX)
    }

    fn execute(&mut self, until: u32, observer: &mut impl RunObserver) -> Option<Stop> {
        let Self { program, machine, coded, profile, .. } = self;
        let code = &program.code;
        let limit = program.free_limit();
        if coded.is_intact() {
            machine.run(
                code,
                until,
                limit,
                &mut CountingObserver::<_, false> { coded, profile, observer },
            )
        } else {
            machine.run(
                code,
                until,
                limit,
                &mut CountingObserver::<_, true> { coded, profile, observer },
            )
        }
    }

    fn scrub_if_due(&mut self, observer: &mut impl RunObserver) {
        if self.scrub_period.is_some_and(|period| self.machine.steps.is_multiple_of(period)) {
            let Self { coded, profile, .. } = self;
            let mut counting = CountingObserver::<_, true> { coded, profile, observer };
            for cell in counting.coded.damaged_cells() {
                counting.decode(cell);
                if counting.coded.scrub(cell) {
                    counting.observer.scrubbed(cell);
                }
            }
        }
    }

    /// Applies the next upset that is due now, and says whether there was one.
    pub(crate) fn strike_next(&mut self, observer: &mut impl RunObserver) -> bool {
        let step = self.machine.steps;
        let at = self.position();
        let listed = self.listed.pop_if(|upset| upset.step == step).map(|upset| upset.strike);
        let Some(strike) = listed
            .or_else(|| self.injector.as_mut()?.due(step, at, self.machine.cells(), &self.program))
        else {
            return false;
        };
        self.upsets += 1;
        let cells = self.machine.cells_mut();
        observer.struck(strike, at, strike.cell().map_or(0, |cell| cells[cell]));
        match strike {
            Strike::Flip { cell, xor, check_xor } if self.scrub_period.is_some() => {
                cells[cell] = self.coded.flip(cell, cells[cell], xor, check_xor);
            }
            Strike::Flip { cell, xor, .. } => cells[cell] ^= xor as i16,
            Strike::Set { cell, value } => {
                cells[cell] = value;
                self.coded.rewrite(cell);
            }
            Strike::Jump(target) => self.machine.address = self.program.code.address(target),
            Strike::InWaitLoop => {
                self.profile.0[Technique::WaitLoop as usize] += 1;
                observer.detected(Technique::WaitLoop, step);
            }
        }
        true
    }

    fn strike_due(&mut self, observer: &mut impl RunObserver) {
        while self.strike_next(observer) {}
    }
}

/// Counts detections and, if `DAMAGED`, passes every access through the memory code.
struct CountingObserver<'a, W, const DAMAGED: bool> {
    coded: &'a mut CodedMemory,
    profile: &'a mut Profile,
    observer: &'a mut W,
}

impl<W: RunObserver, const DAMAGED: bool> CountingObserver<'_, W, DAMAGED> {
    fn decode(&mut self, cell: usize) {
        if let Some(word) = self.coded.report(cell) {
            self.profile.0[Technique::Coding as usize] += 1;
            self.observer.decoded(cell, word);
        }
    }
}

impl<W: RunObserver, const DAMAGED: bool> Observer for CountingObserver<'_, W, DAMAGED> {
    #[inline]
    fn read(&mut self, slot: usize) {
        if DAMAGED {
            self.decode(slot);
        }
        self.observer.read(slot);
    }

    #[inline]
    fn wrote(&mut self, slot: usize) {
        if DAMAGED {
            self.coded.rewrite(slot);
        }
        self.observer.wrote(slot);
    }

    fn detected(&mut self, technique: Technique, steps: u32) {
        self.profile.0[technique as usize] += 1;
        self.observer.detected(technique, steps);
    }

    fn sent(&mut self, value: i16) {
        self.observer.sent(value);
    }

    fn resumed(&mut self, at: Address) {
        self.observer.resumed(at);
    }

    fn faulted(&mut self, fault: Fault) {
        self.observer.faulted(fault);
    }
}
