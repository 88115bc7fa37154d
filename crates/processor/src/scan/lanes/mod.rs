//! x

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
