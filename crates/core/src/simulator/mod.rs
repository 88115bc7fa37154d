//! McKay's computation-block simulator (1985).
//!
//! [`compile`] turns source text into a [`Program`]. A [`Run`] executes one control loop at full
//! speed; a [`Recorder`] runs the same machine step by step and keeps everything that happened.

pub mod campaign;
mod clean;
mod code;
mod coded_memory;
mod equivalent;
mod failure;
pub mod hamming;
mod injector;
pub mod language;
mod layout;
mod machine;
mod outcome;
mod program;
mod programs;
mod run;
pub mod scan;
mod surprise;
mod tally;
mod trace;
mod upset;

pub use clean::MAX_CLEAN_STEPS;
pub use equivalent::Correspondence;
pub use failure::Failure;
pub use injector::{RandomUpsets, Style};
pub use language::{Recovery, SourceError, compile};
pub use layout::{Criticality, Dimension, Layout, Variable};
pub use machine::Fault;
pub use outcome::{Counts, Outcome, Profile, Stop, Surrender, Technique, Verdict};
pub use program::{Position, Program, Section, Statement};
pub use programs::{BUILT_INS, BuiltIn, SAME_JOB};
pub use run::{Conditions, Run};
pub use surprise::{Surprise, surprise};
pub use tally::{Loops, Tally};
pub use trace::{Cause, CellState, Event, Happening, Mark, Playhead, Recorder, Recording};
pub use upset::{Strike, Upset};
