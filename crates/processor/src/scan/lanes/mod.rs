//! Spares work by making many upset runs side by side, with the host's vector instructions.
//!
//! The runs of neighbouring faults mostly run the same instructions on different values. So a run
//! that goes on for long is put aside, and later resumed together with others from the same
//! checkpoint.
//!
//! # Terms
//!
//! - A *lane* is one run's slot in a vector of runs that are made side by side.
//! - A `Row` holds one value for each lane. It has nothing to do with the rows of a fault map.
//! - A register or word is *uniform* if it is the same in all lanes, and is then kept and computed
//!   once. Otherwise it is *varying*, and has a `Row`.
//! - A run is *parked* while it is put aside, and a *round* is one spell of running in lanes.
//! - A lane *leaves* when its run goes back to being run alone.
//!
//! `batch.rs` parks and resumes runs, and `lockstep.rs` runs the lanes on `registers.rs` and
//! `memory.rs`. `row.rs` has the vector instructions.
//!
//! A few functions here are `#[inline(always)]`. Those that take a `Simd` must be, to get their
//! caller's instruction set. The others write a `Row`, and as calls they slow a scan by about 2%.

mod batch;
mod lockstep;
mod memory;
mod registers;
mod row;
#[cfg(test)]
mod tests;

pub use batch::{Batch, PendingOutcome};
#[cfg(test)]
pub use {lockstep::Lockstep, row::each_lane};
