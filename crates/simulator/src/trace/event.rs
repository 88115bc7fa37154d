//! The events of a recorded run.

use crate::machine::code::Position;
use crate::machine::interpreter::Fault;
use crate::machine::verdict::{Technique, Verdict};
use crate::upsets::hamming::Codeword;
use crate::upsets::upset::Strike;

/// Something that happened in a run.
#[derive(Clone, Debug, PartialEq)]
pub struct Event {
    /// The step that the event belongs to, counted from 0.
    pub step: u32,
    /// The number of steps done when the event is first shown: `step` for an upset, otherwise one
    /// more.
    pub moment: u32,
    /// Where control was.
    pub at: Position,
    /// The upset to blame, by its index in the order of striking.
    pub upset: Option<usize>,
    /// What happened.
    pub what: Happening,
}

/// The kinds of event.
#[derive(Clone, Debug, PartialEq)]
pub enum Happening {
    /// An upset struck.
    Injection {
        /// What the upset did.
        strike: Strike,
        /// The value that a struck cell held.
        before: i16,
        /// The value that the struck cell reads as afterward.
        after: i16,
    },
    /// A cell that was right was given a wrong value.
    Spread {
        /// The corrupt cell that the statement read; `None` if the statement ran only because of a
        /// jump.
        from: Option<usize>,
        /// The cell written.
        cell: usize,
        /// The cell's new value.
        value: i16,
    },
    /// A detection mechanism fired.
    Detection {
        /// The technique that detected the error.
        technique: Technique,
        /// The line of the test that failed.
        check: u16,
        /// The steps since the upset to blame.
        latency: Option<u32>,
        /// For the memory code, the cell and its damaged word.
        word: Option<(usize, Codeword)>,
    },
    /// A handler sent control back into the program.
    Recovery {
        /// The line of the `resume`.
        by: u16,
        /// Where control goes on.
        to: Position,
    },
    /// A corrupt cell holds its right value again.
    Repair {
        /// The cell that was repaired.
        cell: usize,
        /// The right value.
        value: i16,
        /// Whether the scrubber repaired the cell, rather than the program.
        scrubbed: bool,
    },
    /// The control loop ended.
    End {
        /// How the control loop ended.
        verdict: Verdict,
        /// The fault, if the loop ended in a trap.
        fault: Option<Fault>,
        /// The first copy of each critical variable that is wrong.
        wrong: Vec<usize>,
    },
}

impl Happening {
    /// The key for this kind of event in results.
    pub fn key(&self) -> &'static str {
        match self {
            Self::Injection { .. } => "injection",
            Self::Spread { .. } => "spread",
            Self::Detection { .. } => "detection",
            Self::Recovery { .. } => "recovery",
            Self::Repair { .. } => "repair",
            Self::End { .. } => "end",
        }
    }
}
