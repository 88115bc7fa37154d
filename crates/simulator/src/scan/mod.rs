//! The exhaustive scan: finds the outcome of every single upset of a program.
//!
//! An upset is a flip of one bit of one cell, or a jump to one statement of one block, just before
//! one step of the clean run. Running each upset to its end would take far too long, so the scan
//! spares work in five ways, none of which changes a count:
//!
//! - `def_use`: all flips of a bit between two accesses to its cell end alike, so one is run.
//! - `epoch`: a jump's result is reused at each step where the cells that it reads are the same.
//! - `memoized_run`: a run ends as soon as it reaches a state whose ending is known.
//! - `checkpoints`: a run skips ahead for as long as it only repeats the clean run.
//! - `lanes`: the jumps to the same statement of every block are run side by side.
//!
//! # Terms
//!
//! - The *clean run* is the run with no upset.
//! - A *line* is a statement's number, and a jump's *target* is a line in a block.
//! - A *free statement* is a statement of a protected handler, which takes no step.
//! - An *epoch* is a range of steps of the clean run in which few cells change. Those are its
//!   *watched* cells, and its *base* is memory at its first step.
//! - A *version* is a range of steps of an epoch over which memory stays the same.
//! - A *merge point* is a statement at which runs under different upsets often reach the same
//!   state. A *segment* is the part of a run from one merge point to the next.
//! - A *checkpoint* is the state of the clean run at a merge point, or at its end.
//! - A *continuation* says how a run goes on from some state to its end.
//! - A *piece* is 64 adjacent cells, which are compared and copied together.
//!
//! # Dividing the work
//!
//! The work is a range of numbers, one for each pair of a step and a jump target: epoch by epoch, and
//! within one, target by target. A [`Scanner`] turns any chunk of it into a [`Part`], and a [`Scan`]
//! absorbs parts in any order. No count depends on how the range was cut, so threads, workers, slices
//! and shards all give the same result.
//!
//! # Invariants
//!
//! The savings rest on these invariants, which debug builds assert:
//!
//! 1. Each cell's def-use intervals follow one another with no gap, from step 0 to the last step.
//! 2. The machine's hash is that of its cells, and it differs from its epoch's base only in touched pieces.
//! 3. The clean run fits the limits of an upset run, so an upset that changes nothing ends as it does.
//! 4. A continuation always decides the run that produced it.
//! 5. Fast-forwarding only moves forward, and stays within the limits.
//! 6. Parts lie within the space, and a complete scan has counted every upset exactly once.

mod checkpoints;
mod continuation;
mod counter_flips;
mod def_use;
mod epoch;
mod findings;
mod lanes;
mod machine_scan;
mod memoized_run;
mod part;
mod results;
mod risk;
mod scanner;
mod space;
#[cfg(test)]
mod tests;
mod tracker;

pub use counter_flips::{COUNTER_BITS, CounterFlips};
pub use findings::Findings;
pub use part::{Latencies, Part};
pub use results::{Kind, Scan};
pub use risk::{Risk, Weights};
pub use scanner::Scanner;
pub use space::{NoCleanRun, Space};
