//! Estimates of a scan's failures, from faults drawn at random.
//!
//! The *population* is the faults that some step meets. Only those are drawn, since the rest never fail.
//! `even.rs` gives each the same chance, which is quickest where failures are common. `stratified.rs`
//! needs far fewer runs where they are rare, as in a hardened program.

pub mod even;
pub mod stratified;

use upset_base::fault_space::Outcome;
use upset_base::statistics::Estimate;

/// What a sample says of a scan. Each count of failures has its 95% interval.
#[derive(Clone, Debug, PartialEq)]
pub struct ScanEstimate {
    /// The number of runs that the estimate is made from.
    pub runs: u64,
    /// The number of faults that the runs are drawn from.
    pub population: u64,
    /// All the failures.
    pub failures: Estimate,
    /// The failures of each kind.
    pub outcomes: Vec<(Outcome, Estimate)>,
    /// The failures by function, by variable or local, and by register, most first.
    pub rankings: [Vec<(String, Estimate)>; 3],
}

fn failing_outcomes() -> impl Iterator<Item = Outcome> {
    Outcome::ALL.into_iter().filter(|outcome| outcome.is_failure())
}
