//! Many upset runs at once, one in each lane of a vector, while they are at the same instructions.

mod memory;
mod registers;
mod row;
#[cfg(test)]
mod tests;
mod warp;

pub use row::{WIDTH, each_lane};
pub use warp::{FEWEST_LANES, Warp};
