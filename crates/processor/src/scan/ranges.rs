//! Gathers neighbouring places into ranges.

use std::ops::Range;

/// The runs of neighbouring items that have one value, each as a range.
pub fn runs_of<T: PartialEq>(items: impl Iterator<Item = (usize, T)>) -> Vec<(Range<u32>, T)> {
    let mut runs: Vec<(Range<u32>, T)> = Vec::new();
    for (index, value) in items {
        match runs.last_mut() {
            Some((run, same)) if run.end == index as u32 && *same == value => run.end += 1,
            _ => runs.push((index as u32..index as u32 + 1, value)),
        }
    }
    runs
}
