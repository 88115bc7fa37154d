//! The exhaustive scan of a program's single-upset space.
//!
//! The work is the range of the clean run's steps. A [`Scanner`] turns any chunk of it into a [`Part`],
//! and a [`Scan`] absorbs parts in any order. Six things spare work, and none changes a count:
//!
//! 1. Between two accesses to a register or byte, all flips of a bit end alike, so one is tried, and
//!    none if the second access is a write.
//! 2. A run at the same instruction as a checkpoint of the clean run does just what that did, until
//!    it reads something in which the two differ. It is moved on to the last checkpoint before that.
//!    This holds for any such checkpoint, so the choice of one bears only on speed.
//! 3. The future of a state does not depend on how it was reached, so endings are remembered.
//! 4. A runaway loop is not run out to the step limit, if it can be shown to reach it.
//! 5. A call that the clean run has made with the same arguments is not made again.
//! 6. Runs that go on for long are parked, and then run side by side in the lanes of vectors.
//!
//! The program's [`Scope`](super::Scope) says which faults are tried. Stuck bits get only the first of these, in a form of their own.

mod call_reuse;
mod checkpoints;
mod def_use;
mod lanes;
mod machine_scan;
mod memo;
mod part;
mod plain;
mod pruned_run;
mod results;
mod rows;
mod runaway;
mod sampler;
mod scanner;
#[cfg(test)]
mod tests;
mod trials;
mod window;

pub use part::Part;
pub use plain::assert_equals_plain_scan;
pub use results::Scan;
pub use results::findings::{Findings, Ranked};
pub use results::latencies::{Latencies, Latency};
pub use sampler::{Sample, Sampler};
pub use scanner::Scanner;
pub use window::Window;
