//! Spares work by making many upset runs side by side, with the host's vector instructions.
//!
//! The runs of neighbouring faults mostly run the same instructions on different values. So a run
//! that goes on for long is put aside, and later resumed together with others from
//! checkpoints nearby.
//!
//! # Terms
//!
//! - A *lane* is one run's slot in a vector of runs that are made side by side. A *block* is 16 lanes.
//! - A `Row` holds one value for each lane. It has nothing to do with the rows of a fault map.
//! - A *group* is the lanes that are at one instruction, at one depth of calls.
//! - A register is *uniform* if it is the same in all lanes of a group, and a word of memory if it is the same
//!   in all lanes. It is then kept and computed once. Otherwise it is *varying*, and has a `Row`.
//! - A run is *parked* while it is put aside, and a *round* is one spell of running in lanes.
//! - The *pilot* is a lane that makes the clean run. It shows where in that run the others are.
//! - A run is *admitted* to its lane when the pilot reaches the run's checkpoint. Until then the lane makes the clean run too.
//! - A round ends when the pilot reaches its *station*, a checkpoint. Its *patience* is how long other groups may run without the pilot.
//! - A *stray* is a run that has found too little company at the checkpoints that it matches, or has outlasted the clean run. Strays
//!   all wait at the last checkpoint, to fill the lanes together.
//! - A lane *leaves* when its run goes back to being run alone.
//!
//! `batch.rs` parks runs in `queue.rs`, and `round.rs` resumes them. `transfer.rs` moves them into lanes and out.
//! `lockstep.rs` decides which of the `groups.rs` runs, as `order.rs` ranks them, and `execution.rs` runs its
//! instructions on `registers.rs` and `memory.rs`. The vector instructions are in those two, and in `arithmetic.rs`,
//! `row.rs` and `set.rs`.
//!
//! A function that uses its `Simd`, and does not just pass it on, must be `#[simd]` or `#[inline(always)]`. Otherwise it
//! is compiled without the host's vector instructions.

mod arithmetic;
mod batch;
mod execution;
mod groups;
mod lockstep;
mod memory;
mod order;
mod queue;
mod registers;
mod round;
mod row;
mod set;
#[cfg(test)]
mod tests;
mod transfer;

pub use batch::Batch;
#[cfg(test)]
pub use lockstep::{Goal, Lockstep, Pause};
