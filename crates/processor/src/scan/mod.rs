//! The exhaustive scan, which finds the outcome of every single fault of a program.
//!
//! The work is a range of units, which for a batch run are the clean run's steps. A [`Scanner`] turns any chunk of that range into
//! a [`Part`], and a [`Scan`] absorbs parts in any order. The program's [`Scope`](super::Scope)
//! says which faults are tried. The samplers of `estimate` approach the same counts from faults drawn at
//! random.
//!
//! # Terms
//!
//! - The *clean run* is the run with no fault, and an *upset run* is a run with one.
//! - A step *meets* a fault if it is the first step to use what the fault has changed.
//! - A *row* is the number of a fault's target; see `rows.rs`.
//! - A *code index* is an instruction's index in the decoded code.
//! - *Effort* is the work done, counted in steps, so that it does not depend on a clock.
//!
//! # The ways to spare work
//!
//! Each has a folder, and none changes a count.
//!
//! | Folder | What it spares |
//! | --- | --- |
//! | `def_use` | Between two accesses to a register or byte, all flips of a bit end alike. So one is tried, and none if the second access is a write. |
//! | `equivalence` | Faults that lead to the same state after one step share a run. |
//! | `checkpoints` | An upset run at the same instruction as a saved state of the clean run does what the clean run did, until it reads something in which they differ. It skips that far. |
//! | `memo` | The future of a state does not depend on how it was reached, so endings are remembered. |
//! | `runaway` | A loop is not run out to the step limit if it can be proved to reach it. |
//! | `restarts` | A handler of traps that starts again, or gives up, depends on only a few bytes. Runs that agree in those end alike. |
//! | `call_reuse` | A call that the clean run has made with the same arguments is not made again. |
//! | `lanes` | Runs that go on for long are put aside, and then run side by side with vector instructions. |
//! | `flight` | A flight is cut short at a tick where it is like the clean run, or like an earlier one. It takes the place of all but `def_use`, `equivalence` and `runaway`. |
//!
//! `scanner.rs` takes the faults from `def_use`, and `trials.rs` starts a run for each that `equivalence` leaves.
//! `pruned_run` takes that run forward with checkpoints, the memo, proofs of runaways, restarts and reused
//! calls, and `lanes` finishes it if it is long. `results` adds up the outcomes. Stuck bits get
//! only a form of `def_use`, and `stuck.rs` then runs them in full. `plain.rs` prunes nothing, and tests hold
//! the scan to it.

mod bits;
mod call_reuse;
mod change;
mod checkpoints;
mod def_use;
mod equivalence;
mod estimate;
mod flight;
mod lanes;
mod machine_scan;
mod memo;
mod part;
mod plain;
mod pruned_run;
mod ranges;
mod restarts;
mod results;
mod rows;
mod runaway;
mod scanner;
mod stuck;
#[cfg(test)]
mod tests;
mod trials;
mod units;
mod window;

pub use estimate::ScanEstimate;
pub use estimate::even::{Sample, Sampler};
pub use estimate::stratified::{StratifiedSample, StratifiedSampler};
pub use part::Part;
pub use plain::assert_equals_plain_scan;
pub use results::Scan;
pub use results::columns::Columns;
pub use results::failing_sample::FailingFault;
pub use results::findings::{Findings, Ranked};
pub use results::groups::Group;
pub use results::latencies::{Latencies, Latency};
pub(crate) use results::library_calls::LibraryCalls;
pub use scanner::Scanner;
pub use window::{Moment, Sleep, Window};
