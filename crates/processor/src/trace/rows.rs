//! Cuts RAM into the rows in which the debugger shows its bytes.

use std::collections::BTreeSet;
use std::ops::RangeInclusive;

use crate::machine::program::Program;

/// The most bytes in a row.
const ROW_BYTES: u32 = 8;

impl Program {
    /// The addresses of each row of a region of RAM. No row holds bytes of two variables, so one
    /// name labels it.
    #[doc(hidden)]
    pub fn rows_of(&self, region: RangeInclusive<u32>) -> Vec<RangeInclusive<u32>> {
        let symbols = self.executable.symbols.iter().filter(|symbol| symbol.size > 0);
        let ends =
            symbols.flat_map(|symbol| [symbol.address, symbol.address.wrapping_add(symbol.size)]);
        let cuts: BTreeSet<u32> = ends.collect();
        let row_from = |first: u32| {
            let full = first.saturating_add(ROW_BYTES - 1).min(*region.end());
            let cut = cuts.range(first..=full).find(|cut| **cut > first);
            first..=cut.map_or(full, |cut| cut - 1)
        };
        let next =
            |row: &RangeInclusive<u32>| (row.end() < region.end()).then(|| row_from(row.end() + 1));
        std::iter::successors(Some(row_from(*region.start())), next).collect()
    }
}
