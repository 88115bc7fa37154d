//! A scan's window: the steps of the clean run before which its faults strike.
//!
//! The window is the whole run, unless the scope names a function. Then it is the steps from each
//! entry to that function until its return.

use std::ops::Range;
use std::sync::Arc;

use upset_base::InputError;
use upset_base::spelling::{excerpt, suggestion};

use crate::machine::frames::Frames;
use crate::machine::program::Program;
use crate::machine::run::Run;

/// The ranges of steps in a window, in order. Each comes with the number of the window's steps
/// before it.
pub struct Window(Vec<(Range<u32>, u32)>);

impl Window {
    /// The window of a program's scope.
    ///
    /// # Errors
    ///
    /// If the program fails even with no upset, or never runs the function of its scope.
    pub fn of(program: &Arc<Program>) -> Result<Self, InputError> {
        program.check_clean_run()?;
        let Some(function) = &program.scope.function else {
            return Ok(Self(vec![(0..program.steps(), 0)]));
        };
        let mut stretches: Vec<(Range<u32>, u32)> = Vec::new();
        let (mut run, mut frames) = (Run::new(program.clone(), &[]), Frames::new(program));
        // The depth of calls at which the function was entered, while control is inside it. A tail
        // call keeps that depth, and so stays in the window.
        let mut entered = None;
        let mut count = 0;
        for (step, pc) in (0..).zip(&program.clean.path) {
            let depth = frames.0.len();
            entered = entered
                .filter(|entered| *entered <= depth)
                .or_else(|| (program.name_at(*pc, "") == function).then_some(depth));
            match stretches.last_mut() {
                _ if entered.is_none() => {}
                Some((last, _)) if last.end == step => last.end += 1,
                _ => stretches.push((step..step + 1, count)),
            }
            count += u32::from(entered.is_some());
            run.step();
            frames.follow(program.word_at(*pc).unwrap_or(0), &run.machine);
        }
        if stretches.is_empty() {
            let hint = match suggestion(function, program.functions()) {
                hint if hint.is_empty() => {
                    " If the compiler inlined it, mark it `__attribute__((noinline))`.".into()
                }
                hint => hint,
            };
            return Err(InputError(format!(
                "`function` is `{}`, but the program runs no function of that name.{hint}",
                excerpt(function)
            )));
        }
        Ok(Self(stretches))
    }

    /// The parts of a range of steps that lie in the window.
    pub fn within(&self, steps: Range<u32>) -> impl Iterator<Item = Range<u32>> {
        let first = self.0.partition_point(|(stretch, _)| stretch.end <= steps.start);
        let clipped = move |(stretch, _): &(Range<u32>, u32)| {
            Some(stretch.start.max(steps.start)..stretch.end.min(steps.end))
                .filter(|part| !part.is_empty())
        };
        self.0[first..].iter().map_while(clipped)
    }

    /// How many of a range of steps lie in the window.
    pub fn count(&self, steps: Range<u32>) -> u32 {
        let before = |step: u32| match self.0
            [..self.0.partition_point(|(stretch, _)| stretch.start < step)]
            .last()
        {
            Some((stretch, earlier)) => earlier + (step.min(stretch.end) - stretch.start),
            None => 0,
        };
        before(steps.end) - before(steps.start)
    }

    /// The step of the clean run that is the window's step `number`, counted from 0.
    pub fn step(&self, number: u32) -> u32 {
        let (stretch, before) =
            &self.0[self.0.partition_point(|(_, before)| *before <= number) - 1];
        stretch.start + (number - before)
    }
}
