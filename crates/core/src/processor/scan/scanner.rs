//! Tries the upsets of one chunk of a scan.

use std::ops::Range;
use std::sync::Arc;

use super::cursor::Cursor;
use super::part::{Part, Span};
use super::trials::Trials;
use super::window::Window;
use crate::InputError;
use crate::fault_space::Experiment;
use crate::processor::machine::program::Program;
use crate::processor::machine::scope::FaultModel;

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

    /// The steps of upset runs that it has had to run.
    pub(crate) fn effort(&self) -> u64 {
        self.trials.effort()
    }
}

impl Experiment for Scanner {
    type Part = Part;

    fn run(&mut self, chunk: Range<u64>) -> Part {
        let Self { program, window, cursor, trials } = self;
        let steps = chunk.start as u32..chunk.end as u32;
        if cursor.clean.steps > steps.start {
            *cursor = Cursor::new(program, window);
        }
        (cursor.clean.steps..steps.start).for_each(|_| cursor.advance(program, window));
        let mut part = Part {
            steps: steps.end - steps.start,
            struck: window.count(steps.clone()),
            ..Part::default()
        };
        for step in steps {
            for meeting in &cursor.meetings {
                let (clean, row) = (&cursor.clean, meeting.row);
                if program.scope.model == FaultModel::Stuck {
                    part.stuck.extend(
                        meeting.numbers().map(|number| trials.stuck(program, clean, row, number)),
                    );
                } else {
                    let faults = meeting.faults.count_ones() as u8;
                    part.spans.push(Span::new(row, meeting.first_step, step, faults, |number| {
                        trials.passing(program, clean, row, number)
                    }));
                }
            }
            cursor.advance(program, window);
        }
        part
    }
}
