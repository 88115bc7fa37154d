//! A scan's window: the slots of the clean run before which its faults strike.
//!
//! The window of a batch run is all its steps. That of a flight is the steps and the sleeps of its
//! struck frames. If the scope names a function, the window keeps only what lies between an entry to
//! that function and its return.

use std::ops::Range;
use std::sync::Arc;

use upset_base::InputError;
use upset_base::spelling::{excerpt, suggestion};

use crate::machine::frames::Frames;
use crate::machine::program::Program;
use crate::machine::run::Run;
use crate::machine::upset::Site;

/// The slots at the end of a frame in which the processor takes no step. A fault in any of them ends
/// as it would just before the next step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Sleep {
    /// The frame that the sleep ends.
    pub frame: u32,
    /// The step that follows the sleep. After the last sleep of all, it is the number of steps.
    pub next_step: u32,
    /// The length of the sleep.
    pub slots: u32,
}

impl Sleep {
    /// The sleeps of a flight's struck frames, if its faults strike in them.
    pub(super) fn all_of(program: &Program) -> impl Iterator<Item = Self> {
        let length = program.flight().map_or(0, |flight| flight.frame_steps);
        let sleeps = program.struck_ticks().iter().map(move |tick| Self {
            frame: tick.frame,
            next_step: tick.steps.end,
            slots: length - tick.steps.len() as u32,
        });
        sleeps.filter(|sleep| sleep.slots > 0 && !program.scope.model.is_permanent())
    }
}

/// A step or a sleep of the clean run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Moment {
    /// The slot of a step.
    Step(u32),
    /// The slots of a sleep.
    Sleep(Sleep),
}

impl Moment {
    /// The step just before which a fault of this moment strikes.
    pub fn step(self) -> u32 {
        match self {
            Self::Step(step) => step,
            Self::Sleep(sleep) => sleep.next_step,
        }
    }
}

/// The steps and the sleeps of a window, in order.
pub struct Window {
    /// Ranges of steps, none of which has a sleep within it. Each comes with the number of the
    /// window's steps before it.
    stretches: Vec<(Range<u32>, u32)>,
    sleeps: Vec<Sleep>,
}

/// For each step of the clean run, whether control is then within a call of a function.
fn steps_within(function: &str, program: &Arc<Program>) -> Vec<bool> {
    let (mut run, mut frames) = (Run::new(program.clone(), &[]), Frames::new(program));
    // The depth of calls at which the function was entered, while control is inside it. A tail
    // call keeps that depth, and so stays in the window.
    let mut entered = None;
    let is_within = |pc: &u32| {
        let depth = frames.0.len();
        entered = entered
            .filter(|entered| *entered <= depth)
            .or_else(|| (program.name_at(*pc, "") == function).then_some(depth));
        run.step();
        frames.follow(program.word_at(*pc).unwrap_or(0), &run.machine);
        entered.is_some()
    };
    program.clean.path.iter().map(is_within).collect()
}

fn missing_function(function: &str, program: &Program) -> InputError {
    let functions = program.functions();
    let cause = match suggestion(function, functions.iter().copied()) {
        _ if functions.contains(&function) => " in the struck frames.".into(),
        hint if hint.is_empty() => {
            ". If the compiler inlined it, mark it `__attribute__((noinline))`.".into()
        }
        hint => format!(".{hint}"),
    };
    InputError(format!(
        "`function` is `{}`, but the program runs no function of that name{cause}",
        excerpt(function)
    ))
}

impl Window {
    /// The window of a program's scope.
    ///
    /// # Errors
    ///
    /// If the program fails even with no upset, or never runs the function of its scope.
    pub fn of(program: &Arc<Program>) -> Result<Self, InputError> {
        program.check_clean_run()?;
        let mut sleeps: Vec<Sleep> = Sleep::all_of(program).collect();
        let mut ranges: Vec<Range<u32>> = match program.struck_ticks() {
            ticks if ticks.is_empty() || program.scope.model.is_permanent() => {
                std::iter::once(0..program.steps()).collect()
            }
            ticks => ticks.iter().map(|tick| tick.steps.clone()).collect(),
        };
        if let Some(function) = &program.scope.function {
            let is_within = steps_within(function, program);
            sleeps.retain(|sleep| is_within[sleep.next_step as usize - 1]);
            for Range { mut start, end } in std::mem::take(&mut ranges) {
                for alike in is_within[start as usize..end as usize].chunk_by(bool::eq) {
                    ranges.extend(alike[0].then(|| start..start + alike.len() as u32));
                    start += alike.len() as u32;
                }
            }
            if ranges.is_empty() {
                return Err(missing_function(function, program));
            }
        }
        let mut count = 0;
        let counted = ranges.into_iter().filter(|range| !range.is_empty()).map(|range| {
            count += range.len() as u32;
            (range.clone(), count - range.len() as u32)
        });
        Ok(Self { stretches: counted.collect(), sleeps })
    }

    /// Whether a step or a sleep is in the window.
    pub fn holds(&self, moment: Moment) -> bool {
        match moment {
            Moment::Step(step) => self.count(step..step + 1) > 0,
            Moment::Sleep(sleep) => self.sleeps.contains(&sleep),
        }
    }

    /// The parts of a range of steps that lie in the window.
    pub fn within(&self, steps: Range<u32>) -> impl Iterator<Item = Range<u32>> {
        let first = self.stretches.partition_point(|(stretch, _)| stretch.end <= steps.start);
        let clipped = move |(stretch, _): &(Range<u32>, u32)| {
            Some(stretch.start.max(steps.start)..stretch.end.min(steps.end))
                .filter(|part| !part.is_empty())
        };
        self.stretches[first..].iter().map_while(clipped)
    }

    /// How many of a range of steps lie in the window.
    pub fn count(&self, steps: Range<u32>) -> u32 {
        let before = |step: u32| {
            let begun = self.stretches.partition_point(|(stretch, _)| stretch.start < step);
            match self.stretches[..begun].last() {
                Some((stretch, earlier)) => earlier + (step.min(stretch.end) - stretch.start),
                None => 0,
            }
        };
        before(steps.end) - before(steps.start)
    }

    /// The step of the clean run that is the window's step `number`, counted from 0.
    pub fn step(&self, number: u32) -> u32 {
        let (stretch, before) =
            &self.stretches[self.stretches.partition_point(|(_, before)| *before <= number) - 1];
        stretch.start + (number - before)
    }

    /// The window's sleeps that come just before some steps, if a site can be struck in a sleep.
    /// Nothing is fetched then.
    pub(crate) fn sleeps(&self, site: Site, steps: Range<u32>) -> &[Sleep] {
        let before = |step| self.sleeps.partition_point(|sleep| sleep.next_step < step);
        if site == Site::Instruction {
            &[]
        } else {
            &self.sleeps[before(steps.start)..before(steps.end)]
        }
    }

    /// How many slots of the window strike a site just before some steps: those steps' own, and their sleeps'.
    pub(crate) fn slots(&self, site: Site, steps: Range<u32>) -> u32 {
        let asleep: u32 = self.sleeps(site, steps.clone()).iter().map(|sleep| sleep.slots).sum();
        self.count(steps) + asleep
    }

    /// The step that follows one of the slots that [`Self::slots`] counts, and whether that slot is in a sleep.
    pub(crate) fn step_after_slot(
        &self,
        site: Site,
        steps: Range<u32>,
        number: u32,
    ) -> (u32, bool) {
        let Some(mut left) = number.checked_sub(self.count(steps.clone())) else {
            return (self.step(self.count(0..steps.start) + number), false);
        };
        let holds =
            |sleep: &&Sleep| left.checked_sub(sleep.slots).map(|rest| left = rest).is_none();
        (self.sleeps(site, steps).iter().find(holds).expect("a slot of the range").next_step, true)
    }
}
