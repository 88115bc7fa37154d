//! The exhaustive scan of a program's single-upset space.
//!
//! The work is a range of numbers, one for each pair of a step and a jump target. A [`Scanner`]
//! turns any stretch of it into a [`Part`], and a [`Scan`] absorbs parts in any order. No count
//! depends on how the range was cut, so threads, workers and slices all give the same result.

mod explorer;
mod map;
mod part;
mod results;
mod scanner;
mod shortcuts;
mod survey;

pub use map::{FaultMap, Spot};
pub use part::{Latencies, Part};
pub use results::{Kind, Scan, Space};
pub use scanner::Scanner;

/// A program with no clean result has nothing to be judged against.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error(
    "The program does not finish with a right result even with no upset, so there is nothing to scan. Run it in the simulator to see why."
)]
pub struct NoCleanRun;
