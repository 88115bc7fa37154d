//! Ways to keep the wasm small and its inner loops fast, since the page builds the core for size.

use std::cmp::Ordering;
use std::collections::BTreeSet;

/// A loop over constants that is written out, which a build for size would not do by itself.
macro_rules! unrolled {
    (for $index:ident in [$($value:literal)*] $body:block) => {$({
        let $index: usize = $value;
        $body
    })*};
}
pub(crate) use unrolled;

/// A stable sort. The standard one is compiled afresh for each use, at some 4 KB each.
pub fn sort_by<T>(items: &mut [T], compare: impl Fn(&T, &T) -> Ordering) {
    let mut order = order_of(items.len(), &|left, right| compare(&items[left], &items[right]));
    for start in 0..order.len() {
        let mut at = start;
        // Each cycle of the permutation is walked once.
        while order[at] != start {
            let from = std::mem::replace(&mut order[at], at);
            items.swap(at, from);
            at = from;
        }
        order[at] = at;
    }
}

/// A stable sort that adds little to the size of the wasm.
pub fn sort_by_key<T, K: Ord>(items: &mut [T], key: impl Fn(&T) -> K) {
    sort_by(items, |left, right| key(left).cmp(&key(right)));
}

/// Collecting a set would bring in a sort of its own.
pub fn set_of<T: Ord>(items: impl IntoIterator<Item = T>) -> BTreeSet<T> {
    let mut set = BTreeSet::new();
    set.extend(items);
    set
}

/// Wasm's `memcmp` goes byte by byte.
pub fn starts_with(all: &[u8], start: &[u8]) -> bool {
    let Some(all) = all.get(..start.len()) else { return false };
    let ((words, rest), (others, other_rest)) = (all.as_chunks::<8>(), start.as_chunks::<8>());
    words.iter().zip(others).all(|(a, b)| u64::from_ne_bytes(*a) == u64::from_ne_bytes(*b))
        && rest == other_rest
}

fn order_of(length: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut order: Vec<usize> = (0..length).collect();
    order.sort_by(|left, right| compare(*left, *right));
    order
}

#[cfg(test)]
proptest::proptest! {
    #![proptest_config(proptest::test_runner::Config { rng_seed: proptest::test_runner::RngSeed::Fixed(1985), failure_persistence: None, ..Default::default() })]
    #[test]
    fn it_sorts_as_the_standard_sort_does(mut items: Vec<(bool, u8)>) {
        let mut expected = items.clone();
        expected.sort_by_key(|item| item.1 / 16);
        sort_by_key(&mut items, |item| item.1 / 16);
        assert_eq!(items, expected);
    }
}
