//! A compiled program.

use super::clean::CleanRun;
use super::code::Code;
use super::language::Recovery;
use super::layout::Layout;
use super::outcome::{Outcome, Stop, Surrender};

/// The program counter: a statement in a block, both counted from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Position {
    /// The block.
    pub block: u16,
    /// The statement's number.
    pub line: u16,
}

impl std::fmt::Display for Position {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(formatter, "block {}, line {}", self.block, self.line)
    }
}

/// A part of a block.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Section {
    /// Votes on the inputs.
    Initialise,
    /// Works on temporary variables.
    Compute,
    /// Commits the result.
    Act,
    /// The handlers.
    Recovery,
}

impl Section {
    /// The sections of the main program.
    pub const MAIN: [Self; 3] = [Self::Initialise, Self::Compute, Self::Act];

    /// The section in one word.
    pub fn name(self) -> &'static str {
        ["initialise", "compute", "act", "recovery"][self as usize]
    }
}

/// A statement as people see it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Statement {
    /// Its source, on one line.
    pub text: String,
    /// The comment after it.
    pub comment: Option<String>,
    /// Its line in the source text, which is not its number.
    pub source_line: usize,
    /// How deeply it is nested.
    pub depth: usize,
    /// Whether it is the first after an `else`.
    pub follows_else: bool,
    /// Its section.
    pub section: Section,
    /// The handler that it starts.
    pub handler: Option<String>,
}

/// What the declarations of a program say.
#[derive(Default)]
pub(super) struct Header {
    pub name: String,
    pub layout: Layout,
    pub definitions: Vec<String>,
    pub watchdog: Option<u32>,
}

/// What variables and statements are for, as far as the text shows it.
#[derive(Debug)]
pub(crate) struct Roles {
    /// Per variable: it is a subscript, a sequence code, or a plain cell that steers a test.
    pub is_control: Vec<bool>,
    /// Per variable: a sequence check reads it.
    pub is_code: Vec<bool>,
    /// Per statement: it assigns a sequence code.
    pub sets_code: Vec<bool>,
    /// Per statement: it is a `recover`.
    pub is_call: Vec<bool>,
    /// Whether the program compares repeated computations.
    pub recomputes: bool,
}

/// A program, compiled and measured by one clean run.
#[derive(Debug)]
pub struct Program {
    /// The name after `program`.
    pub name: String,
    /// Its memory.
    pub layout: Layout,
    /// The text of each `define`.
    pub definitions: Vec<String>,
    /// Its statements; number n is at index n − 1, and handlers come last.
    pub statements: Vec<Statement>,
    /// Whether its recovery can be hit.
    pub recovery: Recovery,
    pub(crate) roles: Roles,
    pub(crate) code: Code,
    pub(crate) clean: CleanRun,
    pub(crate) watchdog: Option<u32>,
}

/// The limit for a clean run of 1,400 steps. Longer programs get more in proportion.
const BASE_STEP_LIMIT: u32 = 20_000;
const BASE_STEPS: u32 = 1400;

impl Program {
    pub(super) fn new(
        Header { name, layout, definitions, watchdog }: Header,
        statements: Vec<Statement>,
        roles: Roles,
        code: Code,
        recovery: Recovery,
    ) -> Self {
        let clean = CleanRun::record(&code, &layout);
        Self { name, layout, definitions, statements, recovery, roles, code, clean, watchdog }
    }

    /// The statement with this number.
    pub fn statement(&self, line: u16) -> &Statement {
        &self.statements[usize::from(line) - 1]
    }

    /// The highest line that a jump can land on.
    pub fn exposed_lines(&self) -> u16 {
        let exposed =
            |s: &Statement| self.recovery == Recovery::Exposed || s.section != Section::Recovery;
        self.statements.partition_point(exposed) as u16
    }

    /// The steps of a control loop with no upset, if that loop finishes.
    pub fn clean_steps(&self) -> Option<u32> {
        let steps = self.clean.steps();
        (self.clean.finished && self.watchdog.is_none_or(|limit| steps <= limit)).then_some(steps)
    }

    /// Where the clean run is just before this step.
    pub fn clean_position(&self, step: u32) -> Option<Position> {
        self.clean.path.get(step as usize).map(|address| self.code.position(*address))
    }

    /// The number of steps after which a run counts as a hang.
    pub fn step_limit(&self) -> u32 {
        let steps = if self.clean.finished { self.clean.steps() } else { 0 };
        steps.max(BASE_STEPS) * BASE_STEP_LIMIT / BASE_STEPS
    }

    /// The step at which a run is cut off, and what that counts as.
    pub(crate) fn deadline(&self) -> (u32, Stop) {
        match self.watchdog {
            Some(steps) if steps <= self.step_limit() => (steps, Stop::GaveUp(Surrender::Watchdog)),
            _ => (self.step_limit(), Stop::OutOfSteps),
        }
    }

    pub(crate) fn judge(&self, stop: Stop, cells: &[i16], detected: bool) -> Outcome {
        match stop {
            Stop::Finished if !self.clean.agrees_with(cells) => Outcome::Wrong,
            Stop::Finished if detected => Outcome::Recovered,
            Stop::Finished => Outcome::Masked,
            Stop::OutOfSteps => Outcome::Hang,
            Stop::Trapped => Outcome::Trap,
            Stop::GaveUp(_) => Outcome::Restart,
        }
    }
}
