//! McKay's computation-block simulator (1985).
//!
//! [`compile`] turns source text into a [`Program`]. A [`Run`] executes one control loop at full
//! speed; a [`Recorder`] runs the same machine step by step and keeps everything that happened.
//!
//! The folders are the simulator's stages, and each uses only earlier ones: `machine`, the
//! [`language`] that compiles to it, `upsets`, `trace`, [`scan`] and [`campaign`].
//!
//! # Terms
//!
//! - A *cell* is a 16-bit word of memory. Runs are judged by the cells of *critical* variables.
//! - A *control loop* runs the program's statements once for each *block*, and `b` is the number of
//!   the running block.
//! - A *step* is the running of one statement. A *line* is a statement's number, counted from 1.
//! - The *clean run* is the control loop with no upset.
//! - A *handler* is recovery code. If handlers are protected, their statements take no steps, and
//!   are called *free statements*.
//! - A *sequence code* is a variable that records where control has been, so that a check can
//!   notice a jump.

pub mod campaign;
pub mod language;
pub mod machine;
mod programs;
pub mod scan;
mod trace;
mod upsets;

pub use campaign::tally::{Loops, Tally};
pub use language::compile;
pub use machine::clean_run::MAX_CLEAN_STEPS;
pub use machine::code::Position;
pub use machine::interpreter::Fault;
pub use machine::layout::{Criticality, Dimension, Layout, Variable};
pub use machine::program::{Program, Recovery, Section, Statement};
pub use machine::verdict::{Profile, Stop, Surrender, Technique, Verdict};
pub use programs::{BUILT_INS, BuiltIn, SAME_JOB};
pub use trace::{
    Cause, CellState, Event, Happening, LogEntry, LogTopic, Mark, Playhead, Recorder, Recording,
    Rival, Surprise, surprise,
};
pub use upsets::equivalent::Correspondence;
pub use upsets::failure::Failure;
pub use upsets::hamming;
pub use upsets::injector::{RandomUpsets, Style};
pub use upsets::run::{Conditions, Run};
pub use upsets::upset::{Strike, Upset};
