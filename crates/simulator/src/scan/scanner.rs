//! Tries the upsets of one chunk of a scan.

use std::ops::Range;
use std::rc::Rc;

use upset_base::fault_space::{Experiment, Outcome};

use super::continuation::{Continuation, Ending};
use super::def_use::{Access, DefUseAnalysis, DefUseInterval};
use super::epoch::{self, ALWAYS_READ, MAX_VERSIONS};
use super::lanes::{FEWEST_BLOCKS, JumpLanes};
use super::memoized_run::MemoizedRun;
use super::part::{IntervalFlips, IntervalJumps, PackedOutcome, Part};
use super::space::{NoCleanRun, Space};
use crate::machine::program::Program;
use crate::upsets::failure::{Classifier, UpsetEffect};

/// Lanes try all of an epoch's jumps at once, which is wasted if only a few are wanted. So they
/// start once the scanner has been asked for 1 in this many of the epoch's jumps.
const SHARE_FOR_LANES: u64 = 64;

/// Tries any of a scan's upsets. It remembers how states end, so later chunks cost less.
pub struct Scanner {
    program: Rc<Program>,
    space: Space,
    analysis: DefUseAnalysis,
    /// The first step of each epoch, followed by the number of steps in the clean run.
    boundaries: Vec<u32>,
    /// Runs one upset at a time. It also holds the present epoch.
    upset_run: MemoizedRun,
    /// Runs many jumps side by side; `None` if lanes do not suit the program.
    lanes: Option<JumpLanes>,
    /// How many jumps of the present epoch the scanner has been asked for.
    asked: u64,
    /// How many jumps have taken their outcome from the lanes.
    #[cfg(test)]
    pub(super) settled: u64,
    classifier: Classifier,
    /// The continuations of the jumps that have been run so far to the target being scanned.
    continuations: Vec<Continuation>,
}

impl Scanner {
    /// Makes a scanner, by analysing the program's clean run.
    ///
    /// # Errors
    ///
    /// If the program fails even with no upset.
    pub fn new(program: Rc<Program>) -> Result<Self, NoCleanRun> {
        let has_lanes = program.layout.blocks >= FEWEST_BLOCKS;
        Self::with_lanes(program, has_lanes)
    }

    /// Makes a scanner that does or does not try lanes, however many blocks the program has.
    pub(super) fn with_lanes(program: Rc<Program>, has_lanes: bool) -> Result<Self, NoCleanRun> {
        let space = Space::of(&program)?;
        debug_assert!(
            space.steps <= program.deadline().0
                && program.clean.free_statements <= program.free_limit(),
            "the clean run must fit the limits of an upset run"
        );
        let analysis = DefUseAnalysis::new(&program.code, space);
        let boundaries = epoch::boundaries(&program, &analysis);
        Ok(Self {
            upset_run: MemoizedRun::new(program.clone(), &analysis, boundaries[0]..boundaries[1]),
            lanes: if has_lanes { JumpLanes::new(&program, &analysis) } else { None },
            asked: 0,
            #[cfg(test)]
            settled: 0,
            classifier: Classifier::new(&program),
            continuations: Vec::new(),
            program,
            space,
            analysis,
            boundaries,
        })
    }

    /// Scans a chunk of `0..Space::work()`.
    ///
    /// # Panics
    ///
    /// May panic if the chunk reaches past the end of that range.
    pub fn scan(&mut self, mut chunk: Range<u64>) -> Part {
        let mut part = Part { length: chunk.end.saturating_sub(chunk.start), ..Part::default() };
        let targets = self.space.targets() as u64;
        while !chunk.is_empty() {
            let epoch = self.enter((chunk.start / targets) as u32);
            let length = u64::from(epoch.end - epoch.start);
            let within = chunk.start - u64::from(epoch.start) * targets;
            let target = within / length;
            let offsets = within % length..length.min(within % length + (chunk.end - chunk.start));
            let steps = |offsets: Range<u64>| {
                epoch.start + offsets.start as u32..epoch.start + offsets.end as u32
            };
            // The numbers of the range stand for jumps, so flips are done along with them. Each
            // target of the epoch takes the flips of a few steps, so that no chunk gets them all.
            let [first, end] =
                [target, target + 1].map(|target| (target * length).div_ceil(targets));
            steps(first.max(offsets.start)..end.min(offsets.end))
                .for_each(|step| self.scan_flips(step, &mut part));
            chunk.start += offsets.end - offsets.start;
            let due = length * targets / SHARE_FOR_LANES;
            let earlier = self.asked;
            self.asked += offsets.end - offsets.start;
            if let Some(lanes) =
                self.lanes.as_mut().filter(|_| (earlier..self.asked).contains(&due))
            {
                let classified = |to, ending| {
                    classified(&self.classifier, &self.program, UpsetEffect::Jump(to), ending)
                };
                lanes.settle(&self.program, &self.analysis, &self.upset_run, &classified);
            }
            self.scan_jumps(target as usize, steps(offsets), &mut part);
        }
        part
    }

    /// How many steps and free statements the scanner has run one upset at a time. The work of
    /// lanes is left out, since it has a limit of its own.
    pub(crate) fn effort(&self) -> u64 {
        self.upset_run.effort
    }

    /// Moves to the epoch that holds `step`, and returns that epoch's steps.
    fn enter(&mut self, step: u32) -> Range<u32> {
        let next = self.boundaries.partition_point(|start| *start <= step);
        let steps = self.boundaries[next - 1]..self.boundaries[next];
        if steps != self.upset_run.epoch.steps {
            self.upset_run.enter(&self.analysis, steps.clone());
            self.lanes.iter_mut().for_each(JumpLanes::clear);
            self.asked = 0;
        }
        steps
    }

    /// The outcome of one jump.
    pub(super) fn jump_outcome(&mut self, step: u32, target: usize) -> Outcome {
        self.enter(step);
        let mut part = Part::default();
        self.scan_jumps(target, step..step + 1, &mut part);
        part.jumps[0].outcome.outcome()
    }

    /// Adds to `part` the flips of each def-use interval whose last step is `step`.
    fn scan_flips(&mut self, step: u32, part: &mut Part) {
        let ending_by = |end: u32| {
            self.analysis.intervals.partition_point(|interval| interval.steps.end <= end)
        };
        let version = self.upset_run.epoch.version_at(step);
        for index in ending_by(step)..ending_by(step + 1) {
            let DefUseInterval { cell, ref steps, ends_in } = self.analysis.intervals[index];
            let first_step = steps.start;
            let by_bit = std::array::from_fn(|bit| {
                if ends_in == Access::Write {
                    let outcome =
                        Outcome::Masked.given_detection(!self.analysis.detections.is_empty());
                    return PackedOutcome::new(outcome, || unreachable!("it is no failure"));
                }
                self.upset_run.restore(&self.analysis, version, step);
                let before = self.upset_run.machine.cells()[cell];
                self.upset_run.flip(cell, bit);
                let (continuation, _) = self.upset_run.finish();
                let ending = self.own_ending(&continuation, step);
                if ends_in == Access::Read {
                    part.latencies.add_flips((step + 1 - first_step).into(), ending.detection);
                }
                let effect = UpsetEffect::Cell { cell, before, after: before ^ 1 << bit };
                classified(&self.classifier, &self.program, effect, ending)
            });
            part.flips.push(IntervalFlips {
                cell: cell as u16,
                first_step,
                last_step: step,
                by_bit,
            });
        }
    }

    /// Adds to `part` the jumps to one target from some steps of the present epoch.
    ///
    /// A jump is run only if the lanes have not settled it, and no earlier jump to the target has a
    /// continuation that holds for its version.
    fn scan_jumps(&mut self, target: usize, steps: Range<u32>, part: &mut Part) {
        let to = self.space.target(target);
        let address = self.program.code.address(to);
        let versions = self.upset_run.epoch.version_at(steps.start)
            ..self.upset_run.epoch.version_at(steps.end - 1) + 1;
        // For each version, 0 or one more than the index of a continuation that holds for it.
        let mut known = [0_u16; MAX_VERSIONS];
        self.continuations.clear();
        let mut emit = |steps: Range<u32>, outcome: PackedOutcome, detection: Option<u32>| {
            part.latencies.add_jumps(steps.len() as u64, detection);
            match part.jumps.last_mut() {
                Some(last)
                    if (last.target, last.end_step, last.outcome)
                        == (target as u32, steps.start, outcome) =>
                {
                    last.end_step = steps.end;
                }
                _ => part.jumps.push(IntervalJumps {
                    target: target as u32,
                    first_step: steps.start,
                    end_step: steps.end,
                    outcome,
                }),
            }
        };
        let classified =
            |ending| classified(&self.classifier, &self.program, UpsetEffect::Jump(to), ending);
        let mut settled = self.lanes.as_ref().map(|lanes| lanes.settled(to));
        let mut next_settled = settled.as_mut().and_then(Iterator::next);
        let mut version = versions.start;
        let mut step = steps.start;
        while step < steps.end {
            if let Some(one) = next_settled.filter(|one| usize::from(one.versions.start) <= version)
            {
                if version < one.versions.end.into() {
                    version = one.versions.end.into();
                    let end = self.upset_run.epoch.versions[version - 1].steps.end.min(steps.end);
                    #[cfg(test)]
                    (self.settled += u64::from(end - step));
                    emit(std::mem::replace(&mut step, end)..end, one.outcome, one.detection);
                }
                next_settled = settled.as_mut().and_then(Iterator::next);
                continue;
            }
            if let Some(index) = known[version].checked_sub(1) {
                let last = (version..versions.end)
                    .take_while(|later| known[*later] == index + 1)
                    .last()
                    .unwrap_or(version);
                let end = self.upset_run.epoch.versions[last].steps.end.min(steps.end);
                // A continuation's ending changes with the step only when a limit or the clean
                // run's first detection is passed, and never changes back. So if the first and last
                // steps end alike, all between them do.
                let continuation = &self.continuations[usize::from(index)];
                if let Some(ending) = self.ending(continuation, step) {
                    let end = if self.ending(continuation, end - 1) == Some(ending) {
                        end
                    } else {
                        step + 1
                    };
                    emit(step..end, classified(ending), ending.detection);
                    step = end;
                    version += self.upset_run.epoch.versions[version..=last]
                        .iter()
                        .take_while(|passed| passed.steps.end <= step)
                        .count();
                    continue;
                }
            }
            self.upset_run.restore(&self.analysis, version, step);
            self.upset_run.machine.address = address;
            let (continuation, reusable) = self.upset_run.finish();
            if reusable {
                self.continuations.push(continuation);
                let number = self.continuations.len() as u16;
                let reads = continuation.reads | ALWAYS_READ;
                known[version] = number;
                for (slot, difference) in known[version..versions.end]
                    .iter_mut()
                    .zip(&self.upset_run.epoch.differences[version])
                {
                    *slot = if *slot == 0 && difference & reads == 0 { number } else { *slot };
                }
            } else {
                let ending = self.own_ending(&continuation, step);
                emit(step..step + 1, classified(ending), ending.detection);
                step += 1;
                version += usize::from(self.upset_run.epoch.versions[version].steps.end == step);
            }
        }
    }

    /// How a run ends if it leaves the clean run at `step` and then follows `continuation`; `None`
    /// if the continuation does not say enough.
    #[inline]
    fn ending(&self, continuation: &Continuation, step: u32) -> Option<Ending> {
        let ending = continuation.ending(
            self.upset_run.limits,
            step,
            self.analysis.counts[step as usize].1,
        )?;
        let fired_earlier = self.analysis.detections.first().is_some_and(|first| *first < step);
        Some(Ending { outcome: ending.outcome.given_detection(fired_earlier), ..ending })
    }

    /// How the run that produced `continuation` ends, given that it left the clean run at `step`.
    fn own_ending(&self, continuation: &Continuation, step: u32) -> Ending {
        self.ending(continuation, step).expect("a continuation decides the run that produced it")
    }
}

/// Packs an ending's outcome together with its kind of failure, if it is a failure.
fn classified(
    classifier: &Classifier,
    program: &Program,
    effect: UpsetEffect,
    Ending { stop, outcome, detection }: Ending,
) -> PackedOutcome {
    PackedOutcome::new(outcome, || classifier.single(program, effect, stop, detection.is_some()))
}

impl Experiment for Scanner {
    type Part = Part;

    fn run(&mut self, chunk: Range<u64>) -> Part {
        self.scan(chunk)
    }

    /// Moves a cut back to the start of its epoch where lanes are used, since they try a whole
    /// epoch however little of it is asked for.
    fn seam(&self, at: u64) -> u64 {
        let targets = self.space.targets() as u64;
        let next = self.boundaries.partition_point(|start| u64::from(*start) * targets <= at);
        if self.lanes.is_some() { u64::from(self.boundaries[next - 1]) * targets } else { at }
    }
}
