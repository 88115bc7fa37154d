//! A compiled program.

use std::sync::Arc;

use strum::VariantNames;
use upset_base::SourceError;
use upset_base::fault_space::Outcome;
use upset_base::number::count;

use super::clean_run::{CleanRun, MAX_CLEAN_STEPS};
use super::code::{Code, Position};
use super::interpreter::Machine;
use super::layout::{Layout, Variable};
use super::verdict::{Stop, Surrender};

/// Whether upsets can strike the recovery part.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Recovery {
    /// Handlers take no steps and cannot be hit, as in the thesis.
    Protected,
    /// The statements of handlers are steps like any other, and jumps can land on them.
    Exposed,
}

/// A part of a block.
#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantNames)]
#[strum(serialize_all = "snake_case")]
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
        Self::VARIANTS[self as usize]
    }
}

/// A statement as people see it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Statement {
    /// The statement's source text, on one line.
    pub text: String,
    /// The comment that follows the statement on its line.
    pub comment: Option<String>,
    /// The line of the source text on which the statement starts. This is not the statement's
    /// number.
    pub source_line: usize,
    /// How deeply the statement is nested.
    pub depth: usize,
    /// Whether the statement is the first after an `else`.
    pub follows_else: bool,
    /// The section that the statement is in.
    pub section: Section,
    /// The name of the handler, if this is a handler's first statement.
    pub handler: Option<String>,
}

/// What the declarations of a program say.
#[derive(Default)]
pub(crate) struct Header {
    pub name: String,
    pub layout: Layout,
    /// For each variable, the number after its `copies`, or 1.
    pub copies: Vec<usize>,
    pub definitions: Vec<String>,
    pub watchdog: Option<u32>,
    pub warnings: Vec<SourceError>,
}

/// What variables and statements are for, as far as the text shows it.
#[derive(Clone, Debug)]
pub(crate) struct Roles {
    /// For each variable, whether it steers control: it is a subscript, a sequence code, or a
    /// scalar that an ordinary test reads.
    pub is_control: Vec<bool>,
    /// For each variable, whether it is a sequence code, meaning that a sequence check reads it.
    pub is_code: Vec<bool>,
    /// For each statement, whether it assigns a sequence code.
    pub sets_code: Vec<bool>,
    /// For each statement, whether it is a `recover` whose handler names a technique.
    pub is_call: Vec<bool>,
    /// Whether the program compares repeated computations.
    pub recomputes: bool,
    /// Whether the act section does something that must not be repeated: an output, or an update
    /// of a critical variable from its own value.
    pub has_unrepeatable_action: bool,
}

/// A program, compiled and measured by one clean run. Clones share its code and that run.
#[derive(Clone, Debug)]
pub struct Program {
    /// The name after `program`.
    pub name: String,
    /// The program's variables and their starting values.
    pub layout: Layout,
    /// The text of each `define`.
    pub definitions: Vec<String>,
    /// The program's statements. Number n is at index n − 1, and handlers come last.
    pub statements: Vec<Statement>,
    /// Whether upsets can strike the program's handlers.
    pub recovery: Recovery,
    /// Text that compiles, but is unlikely to mean what its author thinks.
    pub warnings: Vec<SourceError>,
    copies: Vec<usize>,
    pub(crate) roles: Roles,
    /// The compiled code.
    #[doc(hidden)]
    pub code: Arc<Code>,
    /// The record of the run with no upset.
    #[doc(hidden)]
    pub clean: Arc<CleanRun>,
    /// The steps after which the watchdog runs out, if the program has one.
    #[doc(hidden)]
    pub watchdog: Option<u32>,
}

/// The step limit for a program whose clean run takes up to [`BASE_STEPS`] steps. Longer programs
/// get more in proportion.
const BASE_STEP_LIMIT: u32 = 20_000;
const BASE_STEPS: u32 = 1400;

impl Program {
    pub(crate) fn new(
        Header { name, layout, copies, definitions, watchdog, warnings }: Header,
        statements: Vec<Statement>,
        roles: Roles,
        mut code: Code,
        recovery: Recovery,
    ) -> Self {
        let clean = Arc::new(CleanRun::record(&code, &layout));
        code.outputs = Some(clean.outputs.clone());
        let code = Arc::new(code);
        Self {
            name,
            layout,
            definitions,
            statements,
            recovery,
            warnings,
            copies,
            roles,
            code,
            clean,
            watchdog,
        }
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

    /// What goes wrong even with no upset, in a sentence. Such a program cannot be scanned.
    pub fn clean_failure(&self) -> Option<String> {
        let limit = count(MAX_CLEAN_STEPS.into());
        let steps = self.clean.steps();
        let overdue = self.watchdog.filter(|watchdog| steps > *watchdog);
        let cause = match (overdue, self.clean.stop) {
            (Some(watchdog), _) => {
                format!("its watchdog fires, at step {}", count(watchdog.into()))
            }
            (_, None) => format!("it passes the limit of {limit} steps"),
            (_, Some(Stop::OutOfSteps)) => {
                format!("its handlers pass the limit of {limit} statements")
            }
            (_, Some(Stop::Trapped)) => {
                format!("it traps at {}", self.place(self.clean_position(steps - 1)?))
            }
            (_, Some(Stop::GaveUp(how))) => format!("it gives up by `{}`", how.key()),
            (_, Some(Stop::Finished)) => {
                let first = self.layout.name_of(self.clean.disputed?);
                return Some(format!(
                    "The program is wrong even with no upset: the copies that start at `{first}` end with no majority."
                ));
            }
        };
        Some(format!("The program does not finish even with no upset: {cause}."))
    }

    /// Describes a position for a message, by its line in the source text, such as `block 2, line
    /// 14`.
    pub fn place(&self, position: Position) -> String {
        let line = self.statement(position.line).source_line;
        if self.layout.blocks == 1 {
            format!("line {line}")
        } else {
            format!("block {}, line {line}", position.block)
        }
    }

    /// The number of steps after which a run counts as a hang. It is never less than the watchdog's
    /// limit.
    pub fn step_limit(&self) -> u32 {
        self.limit_for(self.clean.steps()).max(self.watchdog.unwrap_or(0))
    }

    /// The number of free statements after which a run counts as a hang.
    pub(crate) fn free_limit(&self) -> u32 {
        self.limit_for(self.clean.steps().max(self.clean.free_statements))
    }

    fn limit_for(&self, clean_length: u32) -> u32 {
        let length = if self.clean.finished { clean_length } else { 0 };
        length.max(BASE_STEPS) * BASE_STEP_LIMIT / BASE_STEPS
    }

    /// The step at which a run is cut off, and what that counts as.
    pub(crate) fn deadline(&self) -> (u32, Stop) {
        match self.watchdog {
            Some(steps) => (steps, Stop::GaveUp(Surrender::Watchdog)),
            None => (self.step_limit(), Stop::OutOfSteps),
        }
    }

    /// What the clean run sends out with `output`.
    pub fn outputs(&self) -> &[i16] {
        &self.clean.outputs
    }

    /// How many copies the program keeps of each value of a variable.
    #[doc(hidden)]
    pub fn copies_of(&self, variable: &Variable) -> usize {
        self.copies[self.layout.index_of(variable.cells.start)]
    }

    /// The outcome of a machine that has stopped.
    pub(crate) fn judge(&self, stop: Stop, machine: &Machine, detected: bool) -> Outcome {
        let is_right = || {
            machine.outputs as usize == self.clean.outputs.len()
                && self.clean.agrees_with(machine.cells())
        };
        match stop {
            Stop::Finished if !is_right() => Outcome::Wrong,
            Stop::Finished if detected => Outcome::Recovered,
            Stop::Finished => Outcome::Masked,
            Stop::OutOfSteps => Outcome::Hang,
            Stop::Trapped => Outcome::Trap,
            Stop::GaveUp(_) => Outcome::Restart,
        }
    }
}
