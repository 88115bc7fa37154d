//! Walks through a set that is kept as the bits of a word.

/// The numbers of the bits that are set, from the lowest.
#[inline(always)]
pub fn each_bit(mut bits: u32) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let number = (bits != 0).then_some(bits.trailing_zeros() as usize % 32);
        bits &= bits.wrapping_sub(1);
        number
    })
}
