//! Many runs under random upsets, for the spaces that are too large to scan.

mod plan;
mod sampler;
pub(super) mod tally;

pub use plan::{Design, Findings, PERIODS, Plan};
pub use sampler::Sampler;
