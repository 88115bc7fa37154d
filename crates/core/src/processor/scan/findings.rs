//! The counts of a scan, as a shard holds them.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::latencies::Latencies;
use crate::fault_space::{Counts, Totals};

/// The counts of a scan, which add up over shards.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Findings {
    /// For each site, the upsets that some instruction meets.
    pub(super) met: [Counts; 4],
    /// The failures of each row of the processor's map.
    pub(super) by_row: BTreeMap<u32, u64>,
    /// Those of the processor's upsets, by the function that runs when they strike.
    pub(super) by_function: BTreeMap<String, u64>,
    /// Those of RAM's.
    pub(super) by_variable: BTreeMap<String, u64>,
    /// Those of the stack, by what is read from it. Shards of the first release have none.
    #[serde(default)]
    pub(super) by_local: BTreeMap<String, u64>,
    /// All failures, by the address of the instruction that meets the upset. Likewise.
    #[serde(default)]
    pub(super) by_address: BTreeMap<u32, u64>,
    #[serde(default, skip_serializing_if = "Latencies::is_empty")]
    pub(super) latencies: Latencies,
}

impl Totals for Findings {
    type Part = Self;

    fn absorb(&mut self, other: &Self) {
        fn add<K: Clone + Ord>(totals: &mut BTreeMap<K, u64>, more: &BTreeMap<K, u64>) {
            for (key, count) in more {
                let total = totals.entry(key.clone()).or_default();
                *total = total.saturating_add(*count);
            }
        }
        self.met = std::array::from_fn(|site| self.met[site].plus(other.met[site]));
        add(&mut self.by_row, &other.by_row);
        add(&mut self.by_function, &other.by_function);
        add(&mut self.by_variable, &other.by_variable);
        add(&mut self.by_local, &other.by_local);
        add(&mut self.by_address, &other.by_address);
        let (own, more) = (&mut self.latencies, &other.latencies);
        add(&mut own.to_error.0, &more.to_error.0);
        add(&mut own.to_effect.0, &more.to_effect.0);
        own.immediate = own.immediate.saturating_add(more.immediate);
    }
}
