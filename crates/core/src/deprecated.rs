//! Released functions that the project itself has no use for.

/// Sorts a slice by a key, and keeps the order of items whose keys are equal.
#[deprecated(note = "use the slice's own `sort_by_key`")]
pub fn sort_by_key<T, K: Ord>(items: &mut [T], key: impl Fn(&T) -> K) {
    items.sort_by_key(key);
}
