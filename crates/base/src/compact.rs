//! Ways to keep inner loops fast in wasm.

/// A loop over constants that is written out, which a build for size would not do by itself.
#[macro_export]
macro_rules! unrolled {
    (for $index:ident in [$($value:literal)*] $body:block) => {$({
        let $index: usize = $value;
        $body
    })*};
}
pub use unrolled;

/// Wasm's `memcmp` goes byte by byte.
pub fn starts_with(all: &[u8], start: &[u8]) -> bool {
    let Some(all) = all.get(..start.len()) else { return false };
    let ((words, rest), (others, other_rest)) = (all.as_chunks::<8>(), start.as_chunks::<8>());
    words.iter().zip(others).all(|(a, b)| u64::from_ne_bytes(*a) == u64::from_ne_bytes(*b))
        && rest == other_rest
}
