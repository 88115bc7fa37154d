//! Tries the faults of one chunk of a scan.

use std::ops::Range;
use std::sync::Arc;

use upset_base::InputError;
use upset_base::fault_space::Experiment;

use super::def_use::cursor::{Cursor, FaultGroup};
use super::equivalence::Faults;
use super::part::{Part, Span, StuckRun};
use super::rows::site_of;
use super::trials::Trials;
use super::units;
use super::window::Window;
use crate::machine::fault::Lifetime;
use crate::machine::program::Program;
use crate::machine::upset::Site;

/// The runs for the faults that this many steps meet make one batch, and are finished together.
pub(super) const BATCH_STEPS: u32 = 1024;

/// Tries any of a scan's upsets. It remembers how states end, so later chunks cost less.
pub struct Scanner {
    program: Arc<Program>,
    window: Window,
    cursor: Cursor,
    trials: Trials,
}

impl Scanner {
    /// Analyses the clean run.
    ///
    /// # Errors
    ///
    /// If the program fails even with no upset, or never runs the function of its scope.
    pub fn new(program: Arc<Program>) -> Result<Self, InputError> {
        let window = Window::of(&program)?;
        Ok(Self {
            cursor: Cursor::new(&program, &window),
            trials: Trials::new(&program),
            window,
            program,
        })
    }

    /// The steps of upset runs that the scanner has had to run so far.
    pub(crate) fn effort(&self) -> u64 {
        self.trials.effort()
    }

    /// The number of transient faults in a part that fail.
    pub(crate) fn failures_in(&self, part: &Part) -> u64 {
        let failures = |span: &Span| {
            let slots = self.window.slots(site_of(span.row), span.first_step..span.last_step + 1);
            span.counts().failures() * u64::from(slots)
        };
        part.spans.iter().map(failures).sum()
    }
}

impl Experiment for Scanner {
    type Part = Part;

    fn run(&mut self, chunk: Range<u64>) -> Part {
        let Self { program, window, cursor, trials } = self;
        let steps = units::steps_of(program, chunk);
        cursor.move_to(steps.start, program, window);
        let sleeps = window.sleeps(Site::Memory, steps.start + 1..steps.end + 1);
        let mut part = Part {
            steps: steps.end - steps.start,
            struck: window.count(steps.clone()),
            slept: sleeps.iter().map(|sleep| sleep.slots).sum(),
            ..Part::default()
        };
        for first in steps.clone().step_by(BATCH_STEPS as usize) {
            let end = steps.end.min(first + BATCH_STEPS);
            match program.scope.model.lifetime() {
                Lifetime::Transient => {
                    part.spans.extend(try_transient(program, window, cursor, trials, end));
                }
                Lifetime::Permanent => {
                    part.stuck.extend(try_permanent(program, window, cursor, trials, end));
                }
            }
        }
        part
    }
}

/// Tries the transient faults that are met from the cursor's step up to `end`, as one batch.
#[inline(never)]
pub(super) fn try_transient(
    program: &Program,
    window: &Window,
    cursor: &mut Cursor,
    trials: &mut Trials,
    end: u32,
) -> Vec<Span> {
    let (mut met, mut faults) = (Vec::new(), Faults::default());
    for step in cursor.clean.steps..end {
        met.extend(cursor.groups.iter().map(|group| (step, *group)));
        faults.step(program, cursor, trials);
        cursor.advance(program, window);
    }
    let outcomes = faults.finish(program, &cursor.clean, trials);
    let mut rest = &outcomes[..];
    let span_of = |(step, FaultGroup { row, first_step, faults, .. })| {
        let own;
        (own, rest) = rest.split_at(faults.count_ones() as usize);
        Span::new(row, first_step, step, own.len() as u8, |number| own[usize::from(number)])
    };
    met.into_iter().map(span_of).collect()
}

/// Tries the stuck bits that are met from the cursor's step up to `end`.
fn try_permanent(
    program: &Program,
    window: &Window,
    cursor: &mut Cursor,
    trials: &mut Trials,
    end: u32,
) -> Vec<StuckRun> {
    let mut runs = Vec::new();
    while cursor.clean.steps < end {
        for group in &cursor.groups {
            let run = |number| trials.permanent(program, &cursor.clean, group.row, number);
            runs.extend(group.numbers().map(run));
        }
        cursor.advance(program, window);
    }
    runs
}
