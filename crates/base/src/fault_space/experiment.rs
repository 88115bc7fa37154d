//! Long work as a range of numbers, which can be cut anywhere without changing a result.

use std::ops::Range;

use serde::Serialize;
use serde::de::DeserializeOwned;

/// Does chunks of a long piece of work. Each thread or worker has its own.
///
/// The trait is called only once for each chunk, so a machine's inner loop is compiled for that
/// machine alone.
pub trait Experiment {
    /// What a chunk finds, in a form that can pass between threads and workers.
    type Part: Serialize + DeserializeOwned + Send;

    /// Does one chunk.
    fn run(&mut self, chunk: Range<u64>) -> Self::Part;

    /// A number near `at` where cutting the range repeats the least work. A higher `at` never gives
    /// a lower number.
    fn seam(&self, at: u64) -> u64 {
        at
    }
}

/// Results that grow by parts, and come out the same in whatever order those arrive.
pub trait Totals {
    /// The [`Experiment::Part`] that these totals are made from.
    type Part: DeserializeOwned;

    /// Adds a part's results. Each part must be absorbed only once.
    fn absorb(&mut self, part: &Self::Part);
}
