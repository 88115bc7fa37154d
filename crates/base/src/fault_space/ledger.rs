//! The exact counts behind a fault map, whose picture shows only the worst upset of each bin. A
//! *place* is what one row of the map stands for, such as a cell or a jump target.

use std::collections::BTreeMap;

use super::outcome::{Counts, Outcome};

/// The most entries that are kept one by one, which is about what a spreadsheet opens without a
/// long wait. Beyond it, only each place's totals are kept.
const MAX_ENTRIES: usize = 100_000;
/// Once only totals are kept, entries are added to them in batches of this size.
const MAX_WAITING: usize = 256;

/// The upsets of one place during some steps.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stretch {
    /// The place's row in its map.
    pub row: usize,
    /// The first step of the stretch.
    pub first_step: u32,
    /// The last step of the stretch.
    pub last_step: u32,
    /// The outcomes of all the upsets of the place during the stretch.
    pub counts: Counts,
}

#[derive(Clone, Copy, Debug)]
struct Entry {
    row: u32,
    /// The first and the last step.
    steps: [u32; 2],
    /// How many moments the steps stand for. In a flight's sleep, that is not their number.
    slots: u32,
    /// How many of the place's bits have each outcome, at each of those moments.
    bits: [u8; Outcome::ALL.len()],
}

impl Entry {
    fn stretch(self) -> Stretch {
        let [first_step, last_step] = self.steps;
        let mut counts = Counts::default();
        for (outcome, bits) in Outcome::ALL.into_iter().zip(self.bits) {
            counts.add(outcome, u64::from(bits) * u64::from(self.slots));
        }
        Stretch { row: self.row as usize, first_step, last_step, counts }
    }
}

#[derive(Clone, Debug, Default)]
pub(super) struct Ledger {
    entries: Vec<Entry>,
    /// Each place's totals, by its row. This is empty until there have been more than
    /// [`MAX_ENTRIES`] entries.
    totals: BTreeMap<u32, Stretch>,
}

/// Adds entries to their places' totals. Entries of one place mostly come together, and then share
/// one search of the map.
fn add_up(totals: &mut BTreeMap<u32, Stretch>, entries: &[Entry]) {
    for own in entries.chunk_by(|one, next| one.row == next.row) {
        let none = Stretch { counts: Counts::default(), ..own[0].stretch() };
        let total = totals.entry(own[0].row).or_insert(none);
        for entry in own {
            let more = entry.stretch();
            total.first_step = total.first_step.min(more.first_step);
            total.last_step = total.last_step.max(more.last_step);
            total.counts = total.counts.plus(more.counts);
        }
    }
}

impl Ledger {
    pub const MAX_BYTES: usize = MAX_ENTRIES * size_of::<Entry>();

    pub fn record(&mut self, row: usize, steps: [u32; 2], each_step: Counts, slots: u32) {
        let bits = Outcome::ALL.map(|outcome| each_step.of(outcome) as u8);
        let entry = Entry { row: row as u32, steps, slots, bits };
        if self.entries.len() == if self.totals.is_empty() { MAX_ENTRIES } else { MAX_WAITING } {
            add_up(&mut self.totals, &self.entries);
            self.entries = Vec::with_capacity(MAX_WAITING);
        }
        self.entries.push(entry);
    }

    fn by_place(&self) -> BTreeMap<u32, Stretch> {
        let mut totals = self.totals.clone();
        add_up(&mut totals, &self.entries);
        totals
    }

    pub fn stretches(&self) -> Vec<Stretch> {
        if !self.totals.is_empty() {
            return self.by_place().into_values().collect();
        }
        let mut entries = self.entries.clone();
        entries.sort_by_key(|entry| (entry.row, entry.steps[0]));
        // Adjacent entries with the same outcomes are merged, so that the result does not show
        // where the work was cut into parts.
        entries.dedup_by(|next, last| {
            let goes_on =
                (next.row, next.steps[0], next.bits) == (last.row, last.steps[1] + 1, last.bits);
            if goes_on {
                last.steps[1] = next.steps[1];
                last.slots += next.slots;
            }
            goes_on
        });
        entries.into_iter().map(Entry::stretch).collect()
    }
}

/// Ledgers are compared by each place's totals, which do not depend on the order in which parts
/// arrived.
impl PartialEq for Ledger {
    fn eq(&self, other: &Self) -> bool {
        self.by_place() == other.by_place()
    }
}

impl Eq for Ledger {}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn past_its_limit_it_keeps_each_places_totals() {
        let mut ledger = Ledger::default();
        let steps = 3 * MAX_ENTRIES as u32;
        for step in 0..steps {
            let mut counts = Counts::default();
            counts.add(if step % 3 == 0 { Outcome::Wrong } else { Outcome::Masked }, 16);
            ledger.record(step as usize % 2, [step, step], counts, 1);
        }
        let found = ledger.stretches();
        let spans: Vec<_> = found
            .iter()
            .map(|s| (s.first_step, s.last_step, s.counts.failures(), s.counts.total()))
            .collect();
        assert_eq!(spans, [(0, steps - 2, 800_000, 2_400_000), (1, steps - 1, 800_000, 2_400_000)]);
    }
}
