//! The models' own lists, as the options of parameters.

use super::typed::Choice;
use crate::catastrophe::Preset;
use crate::detection::{Input, PaperFigure, Quantity, Swap};
use crate::lesson_script::BUILT_IN_LESSONS;
use crate::simulator::campaign::Design;
use crate::simulator::{BUILT_INS, BuiltIn, Style};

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
listed!(Design, Input, OpenLesson, PaperFigure, Preset, Quantity);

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

/// Which lesson is open.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OpenLesson {
    /// None is.
    None,
    /// The built-in lesson with this key.
    BuiltIn(&'static str),
    /// The one in `own_lesson`.
    Own,
}

impl OpenLesson {
    pub(super) const ALL: [Self; BUILT_IN_LESSONS.len() + 2] = {
        let mut all = [Self::Own; BUILT_IN_LESSONS.len() + 2];
        all[0] = Self::None;
        let mut index = 0;
        while index < BUILT_IN_LESSONS.len() {
            all[index + 1] = Self::BuiltIn(BUILT_IN_LESSONS[index].0);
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
