//! A scan's counts without its maps, which is what a shard saves.

use serde::{Deserialize, Serialize};
use upset_base::fault_space::Counts;

use super::part::Latencies;
use super::results::{Scan, UpsetOrder, order_of};
use crate::machine::code::Position;
use crate::upsets::upset::{Strike, Upset};

/// The counts of a scan, which add up over shards.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Findings {
    flips: Counts,
    jumps: Counts,
    failures_before: Vec<u64>,
    failures_landing: Vec<u64>,
    failures_in: Vec<u64>,
    /// For each kind of failure, its count and its example, as [`order_of`] encodes that.
    kinds: Vec<(u64, Option<UpsetOrder>)>,
    latencies: Latencies,
}

impl Scan {
    /// The scan's counts so far.
    pub fn findings(&self) -> Findings {
        Findings {
            flips: self.flips,
            jumps: self.jumps,
            failures_before: self.failures_before.clone(),
            failures_landing: self.failures_landing.clone(),
            failures_in: self.failures_in.clone(),
            kinds: self
                .kinds
                .iter()
                .map(|kind| (kind.count, kind.example.as_ref().map(order_of)))
                .collect(),
            latencies: self.latencies,
        }
    }

    /// Adds the counts of another shard of the same scan. The fault maps are not changed.
    pub fn add(&mut self, other: &Findings) {
        self.flips = self.flips.plus(other.flips);
        self.jumps = self.jumps.plus(other.jumps);
        self.done = self.jumps.total();
        self.latencies = self.latencies.plus(other.latencies);
        for (totals, more) in [
            (&mut self.failures_before, &other.failures_before),
            (&mut self.failures_landing, &other.failures_landing),
            (&mut self.failures_in, &other.failures_in),
        ] {
            totals.iter_mut().zip(more).for_each(|(total, count)| *total += count);
        }
        for (kind, (count, example)) in self.kinds.iter_mut().zip(&other.kinds) {
            let Some((step, class, place, detail)) = *example else { continue };
            let strike = match class {
                0 => Strike::flip(place, detail),
                _ => Strike::Jump(Position { block: place as u16, line: detail }),
            };
            kind.add(*count, Upset { step, strike });
        }
    }
}
