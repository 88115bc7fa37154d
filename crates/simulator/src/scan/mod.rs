//! The exhaustive scan of a program's single-upset space.
//!
//! The work is a range of numbers, one for each pair of a step and a jump target: epoch by epoch, and
//! within one, target by target. A [`Scanner`] turns any chunk of it into a [`Part`], and a [`Scan`]
//! absorbs parts in any order. No count depends on how the range was cut, so threads, workers, slices
//! and shards all give the same result.
//!
//! Pruning rests on these invariants, which debug builds assert where they are kept:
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
