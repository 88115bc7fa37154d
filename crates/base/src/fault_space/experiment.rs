//! Long work as a range of numbers, which can be cut anywhere without changing a result.

use std::ops::Range;

use serde::Serialize;
use serde::de::DeserializeOwned;

/// One thread's or worker's means of doing any chunk of the range.
///
/// It is called once a chunk, so a machine's inner loop is compiled for that machine alone.
pub trait Experiment {
    /// What a chunk finds, in a form that can pass between threads and workers.
    type Part: Serialize + DeserializeOwned + Send;

    /// Does one chunk.
    fn run(&mut self, chunk: Range<u64>) -> Self::Part;

    /// A place near `at` where a cut repeats the least work. It never goes back as `at` goes on.
    fn seam(&self, at: u64) -> u64 {
        at
    }
}

/// Results that grow by parts, and come out the same in whatever order those arrive.
pub trait Totals {
    /// The [`Experiment::Part`] that it takes in.
    type Part: DeserializeOwned;

    /// Takes in a part that it has not had before.
    fn absorb(&mut self, part: &Self::Part);
}
