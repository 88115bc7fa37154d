//! The kinds of failure: the thesis's catastrophes (section 4.2.2), and those that it does not list.

use crate::machine::code::Position;
use crate::machine::program::{Program, Section};
use crate::machine::verdict::{Stop, Surrender};

macro_rules! failures {
    ($($variant:ident $key:literal $number:expr, $name:literal $meaning:literal;)*) => {
        /// Why a run failed. Where several kinds fit one run, the earlier variant is chosen.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Failure {
            $(#[doc = $meaning] $variant,)*
        }

        impl Failure {
            /// Every kind of failure.
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            /// The kind's key in results.
            pub fn key(self) -> &'static str {
                match self { $(Self::$variant => $key,)* }
            }

            /// The kind's number among the catastrophes of section 4.2.2, if the thesis lists it
            /// whatever the program.
            pub fn thesis_number(self) -> Option<u8> {
                match self { $(Self::$variant => $number,)* }
            }

            /// A short name for the kind.
            pub fn name(self) -> &'static str {
                match self { $(Self::$variant => $name,)* }
            }

            /// The rule by which a failure is of this kind, in one sentence.
            pub fn meaning(self) -> &'static str {
                match self { $(Self::$variant => $meaning,)* }
            }
        }
    };
}

failures! {
    WildSubscript "wild_subscript" None, "Crash"
        "A subscript left its range, or a divisor became 0, and the program trapped.";
    DoubleAlarm "double_alarm" Some(6), "Nowhere to resume"
        "A check failed while the sequence code was unusable too, so the program restarted.";
    GaveUp "gave_up" None, "Gave up by design"
        "The program abandoned the loop or shut down, as its design says to on any doubt.";
    CodeAssignment "code_assignment" Some(4), "Jump to a code assignment"
        "A jump landed on a statement that sets the sequence code, which hid the jump.";
    ActionSection "action_section" None, "Jump into an action"
        "A jump landed in an action section, which acted on the wrong data or out of turn.";
    EndlessRecovery "endless_recovery" None, "Endless loop after a jump"
        "A jump landed elsewhere, and the program never finished.";
    MisledRecovery "misled_recovery" None, "Misled recovery"
        "A jump was detected, but stray statements had already spoilt what recovery relied on.";
    UnseenJump "unseen_jump" None, "Unseen jump"
        "A jump skipped or repeated work, and no check noticed.";
    PlausibleControl "plausible_control" Some(3), "Plausible control value"
        "A control variable took a value that it also holds in the clean run.";
    RunawayControl "runaway_control" None, "Runaway counter"
        "A control variable took an impossible value that no check stopped in time.";
    LoneCopy "lone_copy" None, "Unvoted copy"
        "A critical variable was hit where no vote stood between it and the result.";
    AgreeingErrors "agreeing_errors" Some(8), "Wrong results agree"
        "Repeated computations gave the same wrong but plausible result.";
    UncheckedData "unchecked_data" None, "Unchecked data"
        "A working value was hit where no check looked at it again.";
    TwoCopies "two_copies" Some(7), "Two copies hit"
        "Upsets hit two copies of one critical variable.";
    EqualTemporaries "equal_temporaries" Some(9), "Both results hit alike"
        "Upsets changed two cells of one working array in the same way.";
    CodeAndJump "code_and_jump" Some(10), "Code and control both hit"
        "One upset hit the sequence code, and another moved control.";
    Combination "combination" None, "Other combination"
        "Upsets that are each survived alone defeated the program together.";
}

impl Failure {
    /// The kind's number among the thesis's catastrophes, when it happens to this program. A jump
    /// into an action is catastrophe 5 only if the action is not idempotent.
    pub fn thesis_number_in(self, program: &Program) -> Option<u8> {
        let is_fifth = self == Self::ActionSection && program.roles.has_unrepeatable_action;
        if is_fifth { Some(5) } else { self.thesis_number() }
    }
}

/// What one upset did.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum UpsetEffect {
    Cell { cell: usize, before: i16, after: i16 },
    Jump(Position),
}

/// Decides the kind of a failure that a single upset caused.
pub(crate) struct Classifier {
    /// For each cell, the values that it holds in the clean run, sorted.
    plausible: Vec<Vec<i16>>,
}

impl Classifier {
    pub fn new(program: &Program) -> Self {
        let mut plausible: Vec<Vec<i16>> =
            program.layout.start.iter().map(|start| vec![*start]).collect();
        for write in &program.clean.writes {
            plausible[usize::from(write.cell)].push(write.after);
        }
        plausible.iter_mut().for_each(|values| values.sort_unstable());
        Self { plausible }
    }

    /// The kind of a failure that one upset caused.
    pub fn single(
        &self,
        program: &Program,
        effect: UpsetEffect,
        stop: Stop,
        detected: bool,
    ) -> Failure {
        if let Some(failure) = by_ending(stop) {
            return failure;
        }
        let roles = &program.roles;
        match effect {
            UpsetEffect::Jump(to) if roles.sets_code[usize::from(to.line) - 1] => {
                Failure::CodeAssignment
            }
            UpsetEffect::Jump(to) if program.statement(to.line).section == Section::Act => {
                Failure::ActionSection
            }
            UpsetEffect::Jump(_) if stop == Stop::OutOfSteps => Failure::EndlessRecovery,
            UpsetEffect::Jump(_) if detected => Failure::MisledRecovery,
            UpsetEffect::Jump(_) => Failure::UnseenJump,
            UpsetEffect::Cell { cell, after, .. } => {
                let index = program.layout.index_of(cell);
                let variable = &program.layout.variables[index];
                match roles.is_control[index] {
                    true if self.plausible[cell].binary_search(&after).is_ok() => {
                        Failure::PlausibleControl
                    }
                    true => Failure::RunawayControl,
                    _ if variable.critical.is_some() => Failure::LoneCopy,
                    _ if roles.recomputes && variable.is_per_block() => Failure::AgreeingErrors,
                    _ => Failure::UncheckedData,
                }
            }
        }
    }
}

/// The kind of a failure, if the way in which the machine stopped decides it.
fn by_ending(stop: Stop) -> Option<Failure> {
    match stop {
        Stop::Trapped => Some(Failure::WildSubscript),
        Stop::GaveUp(Surrender::Restart) => Some(Failure::DoubleAlarm),
        Stop::GaveUp(_) => Some(Failure::GaveUp),
        Stop::Finished | Stop::OutOfSteps => None,
    }
}

/// The kind of a failure that several upsets cause together, when none of them causes it alone.
pub(crate) fn joint(program: &Program, effects: &[UpsetEffect], stop: Stop) -> Failure {
    let layout = &program.layout;
    let roles = &program.roles;
    let pair = |(first, second): (&UpsetEffect, &UpsetEffect)| match (*first, *second) {
        (UpsetEffect::Cell { cell, .. }, UpsetEffect::Jump(_)) => {
            roles.is_code[layout.index_of(cell)].then_some(Failure::CodeAndJump)
        }
        (
            UpsetEffect::Cell { cell, before, after },
            UpsetEffect::Cell { cell: other, before: was, after: is },
        ) => {
            let variable = layout.variable_of(cell);
            let [index, other_index] = [cell, other].map(|c| layout.index_of(c));
            let group =
                |cell: usize| variable.critical.map(|c| (cell - variable.cells.start) / c.copies);
            let is_same_variable = index == other_index && cell != other;
            if is_same_variable && group(cell).is_some() && group(cell) == group(other) {
                Some(Failure::TwoCopies)
            } else if is_same_variable && !variable.is_per_block() && before ^ after == was ^ is {
                Some(Failure::EqualTemporaries)
            } else {
                let is_data = !roles.is_control[index] && !roles.is_control[other_index];
                (is_data && roles.recomputes && stop == Stop::Finished)
                    .then_some(Failure::AgreeingErrors)
            }
        }
        _ => None,
    };
    let pairs = effects.iter().flat_map(|first| {
        effects
            .iter()
            .filter(move |other| !std::ptr::eq(first, *other))
            .map(move |other| (first, other))
    });
    let found: Vec<Failure> = pairs.filter_map(pair).collect();
    let order = [
        Failure::TwoCopies,
        Failure::EqualTemporaries,
        Failure::CodeAndJump,
        Failure::AgreeingErrors,
    ];
    by_ending(stop)
        .or(order.into_iter().find(|kind| found.contains(kind)))
        .unwrap_or(Failure::Combination)
}
