//! A RISC-V processor (RV32IM) whose registers, program counter, fetched instructions and RAM can be
//! upset. `docs/processor.md` defines it.
//!
//! The folders are its stages: `machine` runs an executable, [`scan`]
//! tries every single upset, `trace` follows one for the debugger, and [`diagnosis`] finds why one fails.

pub mod diagnosis;
mod examples;
pub mod machine;
pub mod scan;
mod shape;
mod trace;
mod usage;

pub use examples::{EXAMPLES, Example};
pub use machine::fault::{Effect, Fault};
pub use machine::fault_model::FaultModel;
pub use machine::flight::{Activity, Flight, Tick};
pub use machine::io::MAX_INPUT_BYTES;
pub use machine::memory::{Conditions, DEFAULT_STACK_BYTES, MemoryRules, STACK_TOP};
pub use machine::program::{MAX_STEPS, Program};
pub use machine::run::{Run, Verdict};
pub use machine::scope::Scope;
pub use machine::upset::{Site, Target, Upset};
pub use machine::world::{self, World};
pub use trace::{
    FlightLog, Link, LinkKind, ListedInstruction, OutputFormat, Replay, ShownFloat, ShownValue,
    ShownVariable, Story, counterpart, surprise, surprise_in_scope, trail_of,
};
pub use usage::LineUsage;
