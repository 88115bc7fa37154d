//! Lets the models' enums and lists serve as the options of parameters.

use upset_models::catastrophe::Preset;
use upset_models::detection::{Input, PaperFigure, Quantity, Swap};
use upset_processor::{EXAMPLES, Example, FaultModel, MemoryRules};
use upset_riscv::compiler_flags::{Hardening, Level};
use upset_simulator::campaign::Design;
use upset_simulator::{BUILT_INS, BuiltIn, Style};

use super::typed::Choice;
use crate::assignment_script::ALL_ASSIGNMENTS;
use crate::lesson_script::BUILT_IN_LESSONS;

/// Implements [`Choice`] for types that have a constant `ALL` and a method `key`.
macro_rules! listed {
    ($($type:ty),*) => {$(
        impl Choice for $type {
            const OPTIONS: &'static [Self] = &Self::ALL;

            fn word(self) -> &'static str {
                self.key()
            }
        }
    )*};
}
listed!(
    Design,
    Input,
    MemoryRules,
    OpenAssignment,
    OpenLesson,
    PaperFigure,
    Preset,
    ProcessorProgram,
    Quantity
);

impl Choice for FaultModel {
    const OPTIONS: &'static [Self] = Self::EVERY;

    fn word(self) -> &'static str {
        self.key()
    }
}

impl Choice for BuiltIn {
    const OPTIONS: &'static [Self] = BUILT_INS;

    fn word(self) -> &'static str {
        self.key
    }
}

impl Choice for Swap {
    const OPTIONS: &'static [Self] = &[Self::Idle, Self::Diagnostic];

    fn word(self) -> &'static str {
        match self {
            Self::Idle => "idle",
            Self::Diagnostic => "diagnostic",
        }
    }
}

impl Choice for Style {
    const OPTIONS: &'static [Self] = &[Self::Flip, Self::Offset];

    fn word(self) -> &'static str {
        match self {
            Self::Flip => "flip",
            Self::Offset => "offset",
        }
    }
}

/// The word for leaving a compiler's flag as the program has it.
pub(super) const AS_BUILT: &str = "built";
pub(super) const LEVELS: [Option<Level>; 5] =
    [None, Some(Level::O0), Some(Level::O1), Some(Level::O2), Some(Level::Os)];

pub(super) const HARDENINGS: [Option<Hardening>; 4] =
    [None, Some(Hardening::None), Some(Hardening::Duplicate), Some(Hardening::Triplicate)];

impl Choice for Option<Hardening> {
    const OPTIONS: &'static [Self] = &HARDENINGS;

    fn word(self) -> &'static str {
        self.map_or(AS_BUILT, Hardening::key)
    }
}

impl Choice for Option<Level> {
    const OPTIONS: &'static [Self] = &LEVELS;

    fn word(self) -> &'static str {
        self.map_or(AS_BUILT, Level::key)
    }
}

/// The value of the key `executable`: what the processor runs unless the user has given it a
/// program.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ProcessorProgram {
    /// The simulator's program, compiled.
    Block,
    /// A C program that ships with the lab.
    Example(&'static Example),
}

impl ProcessorProgram {
    pub(super) const ALL: [Self; EXAMPLES.len() + 1] = {
        let mut all = [Self::Block; EXAMPLES.len() + 1];
        let mut index = 0;
        while index < EXAMPLES.len() {
            all[index + 1] = Self::Example(&EXAMPLES[index]);
            index += 1;
        }
        all
    };

    pub(super) const fn key(self) -> &'static str {
        match self {
            Self::Block => "block",
            Self::Example(example) => example.key,
        }
    }

    pub(super) const fn name(self) -> &'static str {
        match self {
            Self::Block => "A block program",
            Self::Example(example) => example.name,
        }
    }
}

/// Declares the enum that says which lesson, or which assignment, is open: none, a built-in one, or
/// the user's own.
macro_rules! texts {
    ($(#[$about:meta])* $name:ident, $built_ins:ident) => {
        $(#[$about])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum $name {
            /// Nothing is open.
            None,
            /// The built-in one with this key.
            BuiltIn(&'static str),
            /// The user's own, whose text the scenario holds.
            Own,
        }

        impl $name {
            pub(super) const ALL: [Self; $built_ins.len() + 2] = {
                let mut all = [Self::Own; $built_ins.len() + 2];
                all[0] = Self::None;
                let mut index = 0;
                while index < $built_ins.len() {
                    all[index + 1] = Self::BuiltIn($built_ins[index].0);
                    index += 1;
                }
                all
            };

            pub(super) const fn key(self) -> &'static str {
                match self {
                    Self::None => "none",
                    Self::BuiltIn(key) => key,
                    Self::Own => "own",
                }
            }
        }
    };
}

texts! {
    /// Which lesson is open.
    OpenLesson, BUILT_IN_LESSONS
}
texts! {
    /// Which assignment is open.
    OpenAssignment, ALL_ASSIGNMENTS
}
