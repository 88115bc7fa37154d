//! Tries the upsets of one stretch of a scan.

use std::ops::Range;
use std::rc::Rc;

use super::NoCleanRun;
use super::explorer::{Ending, Explorer, Tail};
use super::part::{Finding, FlipSpan, Latencies, Part};
use super::results::Space;
use super::survey::{Access, Lull, Survey};
use crate::simulator::failure::{Blow, Classifier};
use crate::simulator::machine::Machine;
use crate::simulator::outcome::{Outcome, Stop};
use crate::simulator::program::Program;

/// One worker's tools for a scan. It keeps what it learns, so stretches get cheaper as it goes.
pub struct Scanner {
    program: Rc<Program>,
    space: Space,
    /// The clean run, stopped just before the step being scanned.
    clean: Machine,
    clean_outcome: Outcome,
    survey: Survey,
    explorer: Explorer,
    classifier: Classifier,
    /// For each target, the future of the last jump there, and which state of memory it was for.
    recent: Vec<Option<(usize, Tail)>>,
}

impl Scanner {
    /// Surveys the clean run.
    pub fn new(program: Rc<Program>) -> Result<Self, NoCleanRun> {
        let space = Space::of(&program)?;
        let mut clean = Machine::new(&program.code);
        clean.run(&program.code, space.steps, u32::MAX, &mut ());
        let survey = Survey::new(&program.code, space);
        Ok(Self {
            clean_outcome: program.judge(
                Stop::Finished,
                clean.cells(),
                !survey.detections.is_empty(),
            ),
            explorer: Explorer::new(program.clone(), &survey),
            classifier: Classifier::new(&program),
            recent: vec![None; space.targets()],
            program,
            space,
            clean,
            survey,
        })
    }

    /// Scans a stretch of `0..Space::work()`.
    pub fn scan(&mut self, stretch: Range<u64>) -> Part {
        let mut part = Part { start: stretch.start, ..Part::default() };
        let targets = self.space.targets() as u64;
        let mut memory_state = 0;
        for index in stretch.clone() {
            let (step, target) = ((index / targets) as u32, (index % targets) as usize);
            if target == 0 || index == stretch.start {
                memory_state = self.seek(step);
            }
            if target == 0 {
                self.scan_flips(step, &mut part);
            }
            let jump = self.jump(target, memory_state, &mut part.latencies);
            part.jumps.push(jump);
        }
        part
    }

    /// Moves the clean run to a step, and returns a number that changes whenever its memory does.
    fn seek(&mut self, step: u32) -> usize {
        if self.clean.steps > step {
            self.clean.reset(&self.program.code);
        }
        self.clean.run(&self.program.code, step, u32::MAX, &mut ());
        match self.explorer.reads_time {
            true => step as usize,
            false => self.program.clean.writes.partition_point(|write| write.step < step),
        }
    }

    fn scan_flips(&mut self, step: u32, part: &mut Part) {
        let ending_by = |end: u32| self.survey.lulls.partition_point(|lull| lull.steps.end <= end);
        for index in ending_by(step)..ending_by(step + 1) {
            let Lull { cell, ref steps, ends_in } = self.survey.lulls[index];
            let (first_step, before) = (steps.start, self.clean.cells()[cell]);
            let by_bit = std::array::from_fn(|bit| {
                let blow = Blow::Cell { cell, before, after: before ^ 1 << bit };
                if ends_in == Access::Write {
                    let unharmed = Ending {
                        stop: Stop::Finished,
                        outcome: self.clean_outcome,
                        detection: None,
                    };
                    return self.finding(blow, unharmed);
                }
                self.explorer.machine.restore(&self.clean);
                self.explorer.machine.cells_mut()[cell] ^= 1 << bit;
                let (ending, _) = self.explore();
                if ends_in == Access::Read {
                    part.latencies.add((step + 1 - first_step).into(), ending.detection);
                }
                self.finding(blow, ending)
            });
            part.flips.push(FlipSpan { cell: cell as u16, first_step, last_step: step, by_bit });
        }
    }

    /// A jump forgets where control was, so while memory stays the same, so does its future.
    fn jump(&mut self, target: usize, memory_state: usize, latencies: &mut Latencies) -> Finding {
        let to = self.space.target(target);
        let recent = self.recent[target].filter(|(state, _)| *state == memory_state);
        let known = recent.and_then(|(_, tail)| {
            tail.ending(&self.program, self.clean.steps, self.clean.free_statements)
        });
        let ending = known.unwrap_or_else(|| {
            self.explorer.machine.restore(&self.clean);
            self.explorer.machine.address = self.program.code.address(to);
            let (ending, tail) = self.explore();
            self.recent[target] = tail.map(|tail| (memory_state, tail));
            ending
        });
        latencies.add(1, ending.detection);
        self.finding(Blow::Jump(to), ending)
    }

    fn explore(&mut self) -> (Ending, Option<Tail>) {
        let (tail, reusable) = self.explorer.explore();
        let ending = tail.ending(&self.program, self.clean.steps, self.clean.free_statements);
        (ending.expect("a tail settles the run that it came from"), reusable.then_some(tail))
    }

    fn finding(&self, blow: Blow, Ending { stop, outcome, detection }: Ending) -> Finding {
        let fired_earlier =
            self.survey.detections.first().is_some_and(|step| *step < self.clean.steps);
        let outcome =
            if outcome == Outcome::Masked && fired_earlier { Outcome::Recovered } else { outcome };
        Finding::new(outcome, || {
            self.classifier.single(&self.program, blow, stop, detection.is_some())
        })
    }
}
