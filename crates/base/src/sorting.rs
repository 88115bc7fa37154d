//! Stable sorting that is compiled only once.
//!
//! The standard library compiles several kilobytes of code for each place that sorts, which the
//! single file's budget cannot spare. These methods sort indices, through one copy of that code.

use std::cmp::Ordering;

/// Sorts as the standard library's `sort_by` and `sort_by_key` do, in less code and a little more time.
pub trait StableSort<T> {
    /// Sorts by a comparison. Items that are equal keep their order.
    fn stable_sort_by(&mut self, compare: impl FnMut(&T, &T) -> Ordering);

    /// Sorts by a key. Items with equal keys keep their order.
    ///
    /// ```
    /// use upset_base::sorting::StableSort;
    /// let mut words = ["upset", "bit", "fault", "a", "run"];
    /// words.stable_sort_by_key(|word| word.len());
    /// assert_eq!(words, ["a", "bit", "run", "upset", "fault"]);
    /// ```
    fn stable_sort_by_key<K: Ord>(&mut self, mut key: impl FnMut(&T) -> K) {
        self.stable_sort_by(|first, second| key(first).cmp(&key(second)));
    }
}

impl<T> StableSort<T> for [T] {
    fn stable_sort_by(&mut self, mut compare: impl FnMut(&T, &T) -> Ordering) {
        let swaps =
            sorting_swaps(self.len(), &mut |first, second| compare(&self[first], &self[second]));
        swaps.into_iter().enumerate().for_each(|(place, other)| self.swap(place, other));
    }
}

/// For each place in turn, the place that it must be swapped with to sort so many items.
#[inline(never)]
fn sorting_swaps(length: usize, compare: &mut dyn FnMut(usize, usize) -> Ordering) -> Vec<usize> {
    let mut swaps = Vec::from_iter(0..length);
    swaps.sort_by(|first, second| compare(*first, *second));
    for place in 0..length {
        // An item that stood at an earlier place has since been swapped away, perhaps several times.
        while swaps[place] < place {
            swaps[place] = swaps[swaps[place]];
        }
    }
    swaps
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::random::Random;

    #[test]
    fn the_order_is_the_standard_librarys() {
        for length in 0..300 {
            let mut random = Random::new(1, length);
            let mut own = Vec::from_iter((0..length).map(|place| (random.below(40), place)));
            let mut standard = own.clone();
            own.stable_sort_by_key(|item| item.0);
            standard.sort_by_key(|item| item.0);
            assert_eq!(own, standard);
        }
    }
}
