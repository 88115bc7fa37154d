//! Tries the upsets of one chunk of a scan.

use std::ops::Range;
use std::rc::Rc;

use super::def_use::{Access, DefUseAnalysis, DefUseInterval};
use super::memoized_run::{Continuation, Ending, MemoizedRun};
use super::part::{IntervalFlips, Latencies, PackedOutcome, Part};
use super::space::{NoCleanRun, Space};
use crate::fault_space::{Experiment, Outcome};
use crate::simulator::machine::interpreter::Machine;
use crate::simulator::machine::program::Program;
use crate::simulator::machine::verdict::Stop;
use crate::simulator::upsets::failure::{Classifier, UpsetEffect};

/// Tries any of a scan's upsets. It remembers how states end, so later chunks cost less.
pub struct Scanner {
    program: Rc<Program>,
    space: Space,
    /// The clean run, stopped just before the step being scanned.
    clean: Machine,
    clean_outcome: Outcome,
    analysis: DefUseAnalysis,
    upset_run: MemoizedRun,
    classifier: Classifier,
    /// For each jump target: the version of memory at the last jump there, and how that run went on.
    recent: Vec<Option<(usize, Continuation)>>,
}

impl Scanner {
    /// Analyses the clean run.
    ///
    /// # Errors
    ///
    /// If the program fails even with no upset.
    pub fn new(program: Rc<Program>) -> Result<Self, NoCleanRun> {
        let space = Space::of(&program)?;
        let mut clean = Machine::new(&program.code);
        clean.run(&program.code, space.steps, u32::MAX, &mut ());
        debug_assert!(
            space.steps <= program.deadline().0 && clean.free_statements <= program.free_limit(),
            "the clean run must fit the limits of an upset run"
        );
        let analysis = DefUseAnalysis::new(&program.code, space);
        Ok(Self {
            clean_outcome: program.judge(Stop::Finished, &clean, !analysis.detections.is_empty()),
            upset_run: MemoizedRun::new(program.clone(), &analysis),
            classifier: Classifier::new(&program),
            recent: vec![None; space.targets()],
            program,
            space,
            clean,
            analysis,
        })
    }

    /// Scans a chunk of `0..Space::work()`.
    ///
    /// # Panics
    ///
    /// It may if the chunk reaches past that range.
    pub fn scan(&mut self, chunk: Range<u64>) -> Part {
        let mut part = Part { start: chunk.start, ..Part::default() };
        let targets = self.space.targets() as u64;
        let mut memory_version = 0;
        for index in chunk.clone() {
            let step = (index / targets) as u32;
            let target = (index % targets) as usize;
            if target == 0 || index == chunk.start {
                memory_version = self.seek(step);
            }
            if target == 0 {
                self.scan_flips(step, &mut part);
            }
            let jump = self.jump(target, memory_version, &mut part.latencies);
            part.jumps.push(jump);
        }
        part
    }

    /// The steps of upset runs that it has had to run.
    pub(crate) fn effort(&self) -> u64 {
        self.upset_run.effort
    }

    /// Moves the clean run to a step, and returns a number that changes whenever its memory or
    /// its count of outputs does.
    fn seek(&mut self, step: u32) -> usize {
        if self.clean.steps > step {
            self.clean.reset(&self.program.code);
        }
        self.clean.run(&self.program.code, step, u32::MAX, &mut ());
        debug_assert_eq!(
            self.clean.address, self.program.clean.path[step as usize],
            "the clean machine must follow the clean run"
        );
        match self.upset_run.reads_time {
            true => step as usize,
            false => {
                let writes = self.program.clean.writes.partition_point(|write| write.step < step);
                writes + self.clean.outputs as usize
            }
        }
    }

    /// The outcome of one jump.
    pub(super) fn jump_outcome(&mut self, step: u32, target: usize) -> Outcome {
        let memory_version = self.seek(step);
        self.jump(target, memory_version, &mut Latencies::default()).outcome()
    }

    fn scan_flips(&mut self, step: u32, part: &mut Part) {
        let ending_by = |end: u32| {
            self.analysis.intervals.partition_point(|interval| interval.steps.end <= end)
        };
        for index in ending_by(step)..ending_by(step + 1) {
            let DefUseInterval { cell, ref steps, ends_in } = self.analysis.intervals[index];
            let first_step = steps.start;
            let before = self.clean.cells()[cell];
            let by_bit = std::array::from_fn(|bit| {
                let effect = UpsetEffect::Cell { cell, before, after: before ^ 1 << bit };
                if ends_in == Access::Write {
                    let unharmed = Ending {
                        stop: Stop::Finished,
                        outcome: self.clean_outcome,
                        detection: None,
                    };
                    return self.classified(effect, unharmed);
                }
                self.upset_run.machine.restore(&self.clean);
                self.upset_run.machine.cells_mut()[cell] ^= 1 << bit;
                let (ending, _) = self.finish();
                if ends_in == Access::Read {
                    part.latencies.add((step + 1 - first_step).into(), ending.detection);
                }
                self.classified(effect, ending)
            });
            part.flips.push(IntervalFlips {
                cell: cell as u16,
                first_step,
                last_step: step,
                by_bit,
            });
        }
    }

    /// A jump forgets where control was, so while memory stays the same, so does its future.
    fn jump(
        &mut self,
        target: usize,
        memory_version: usize,
        latencies: &mut Latencies,
    ) -> PackedOutcome {
        let to = self.space.target(target);
        let recent = self.recent[target].filter(|(state, _)| *state == memory_version);
        let cache = recent.and_then(|(_, continuation)| {
            continuation.ending(&self.program, self.clean.steps, self.clean.free_statements)
        });
        let ending = cache.unwrap_or_else(|| {
            self.upset_run.machine.restore(&self.clean);
            self.upset_run.machine.address = self.program.code.address(to);
            let (ending, continuation) = self.finish();
            self.recent[target] = continuation.map(|continuation| (memory_version, continuation));
            ending
        });
        latencies.add(1, ending.detection);
        self.classified(UpsetEffect::Jump(to), ending)
    }

    fn finish(&mut self) -> (Ending, Option<Continuation>) {
        let (continuation, reusable) = self.upset_run.finish();
        let ending =
            continuation.ending(&self.program, self.clean.steps, self.clean.free_statements);
        (
            ending.expect("a continuation decides the run that produced it"),
            reusable.then_some(continuation),
        )
    }

    fn classified(
        &self,
        effect: UpsetEffect,
        Ending { stop, outcome, detection }: Ending,
    ) -> PackedOutcome {
        let fired_earlier =
            self.analysis.detections.first().is_some_and(|step| *step < self.clean.steps);
        let outcome =
            if outcome == Outcome::Masked && fired_earlier { Outcome::Recovered } else { outcome };
        PackedOutcome::new(outcome, || {
            self.classifier.single(&self.program, effect, stop, detection.is_some())
        })
    }
}

impl Experiment for Scanner {
    type Part = Part;

    fn run(&mut self, chunk: Range<u64>) -> Part {
        self.scan(chunk)
    }
}
