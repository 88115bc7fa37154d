//! The counts of a scan, as a shard holds them.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use upset_base::fault_space::{Counts, Totals};
use upset_base::sorting::StableSort;

use super::latencies::Latencies;
use crate::machine::program::Program;
use crate::machine::upset::Site;
use crate::scan::rows::{INSTRUCTION_ROW, processor_target};

/// A function, variable or register, and how many of its faults fail.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Ranked {
    /// The name of the function, variable or register.
    pub name: String,
    /// The number of faults there that fail.
    pub failures: u64,
}

/// The counts of a scan, which add up over shards.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Findings {
    /// For each site, the outcomes of the faults that some step meets.
    pub(crate) met: [Counts; 4],
    /// The failures in each row of the processor's map.
    pub(crate) by_row: BTreeMap<u32, u64>,
    /// The failures of faults in the processor, by the function that is running when they strike.
    pub(crate) by_function: BTreeMap<String, u64>,
    /// The failures of faults in RAM, by variable. The whole stack counts as one.
    pub(crate) by_variable: BTreeMap<String, u64>,
    /// The failures of faults in the stack, by what is read from it. Shards of the first release
    /// lack this.
    #[serde(default)]
    pub(crate) by_local: BTreeMap<String, u64>,
    /// All failures, by the address of the instruction that meets the fault. Shards of the first
    /// release lack this.
    #[serde(default)]
    pub(crate) by_address: BTreeMap<u32, u64>,
    #[serde(default)]
    pub(crate) latencies: Latencies,
    /// The failures of faults that strike while the processor sleeps, which only a flight has.
    #[serde(default)]
    pub(crate) asleep: u64,
    /// The failures that library code meets, by the address of the instruction that has called it.
    #[serde(default)]
    pub(crate) by_caller: BTreeMap<u32, u64>,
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
        add(&mut self.by_caller, &other.by_caller);
        self.asleep = self.asleep.saturating_add(other.asleep);
        let (own, more) = (&mut self.latencies, &other.latencies);
        add(&mut own.to_error.0, &more.to_error.0);
        add(&mut own.to_effect.0, &more.to_effect.0);
        own.immediate = own.immediate.saturating_add(more.immediate);
    }
}

/// Adds up failures by what `place_of` gives for their addresses.
pub(super) fn by_place<'a, K: Ord>(
    by_address: impl IntoIterator<Item = (&'a u32, &'a u64)>,
    place_of: impl Fn(u32) -> Option<K>,
) -> BTreeMap<K, u64> {
    let mut places = BTreeMap::new();
    for (address, failures) in by_address {
        if let Some(place) = place_of(*address) {
            *places.entry(place).or_default() += failures;
        }
    }
    places
}

impl Findings {
    /// The outcomes of the faults of a site that some step meets.
    #[doc(hidden)]
    pub fn met(&self, site: Site) -> Counts {
        self.met[site as usize]
    }

    /// The failures of faults in a variable.
    #[doc(hidden)]
    pub fn of_variable(&self, name: &str) -> u64 {
        self.by_variable.get(name).copied().unwrap_or(0)
    }

    /// The failures by the line of [`Program::own_source`] that first meets the fault. Those that
    /// library code meets count for the line that calls it.
    #[doc(hidden)]
    pub fn by_calling_line(&self, program: &Program) -> BTreeMap<usize, u64> {
        by_place(self.by_address.iter().chain(&self.by_caller), |at| program.own_line_at(at))
    }

    /// The rankings by function, by variable or local, and by register.
    pub(crate) fn rankings(&self) -> [Vec<Ranked>; 3] {
        [self.by_function(), self.by_variable_or_local(), self.by_register()]
    }

    pub(crate) fn by_function(&self) -> Vec<Ranked> {
        ranking(self.by_function.clone().into_iter())
    }

    pub(crate) fn by_register(&self) -> Vec<Ranked> {
        ranking(self.by_row.iter().map(|(row, count)| {
            (processor_target((*row).min(INSTRUCTION_ROW)).to_string(), *count)
        }))
    }

    /// The failures in RAM by variable, with failures on the stack split by local variable.
    /// Failures that belong to no known local stay under "stack".
    pub(crate) fn by_variable_or_local(&self) -> Vec<Ranked> {
        let mut all = self.by_variable.clone();
        let named: u64 = self.by_local.values().sum();
        all.entry("stack".into()).and_modify(|rest| *rest = rest.saturating_sub(named));
        ranking(all.into_iter().chain(self.by_local.clone()).filter(|(_, failures)| *failures > 0))
    }
}

/// Sorts names by their failures, most first. Names with equal failures keep their order.
pub(crate) fn ranking(counts: impl Iterator<Item = (String, u64)>) -> Vec<Ranked> {
    let mut ranked: Vec<_> = counts.map(|(name, failures)| Ranked { name, failures }).collect();
    ranked.stable_sort_by_key(|one| std::cmp::Reverse(one.failures));
    ranked
}
