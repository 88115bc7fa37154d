//! Keeps track of where a machine's RAM may differ from the clean run's, so that the rest is neither copied nor compared.

use std::ops::Range;

use super::differences::BLOCK;

/// RAM in use is cut into at most 32 pieces. This is a set of them, a bit each.
pub type Pieces = u32;
/// For each piece, how many times the clean run has written to it. Pieces of the same version hold the same bytes.
pub type Versions = [u32; 32];

/// How RAM in use is cut.
#[derive(Clone)]
pub struct Partition {
    /// Whole blocks, so it may reach past the end of RAM.
    pub used: Range<usize>,
    pub shift: u32,
}

impl Partition {
    pub fn new(used: Range<usize>) -> Self {
        Self { shift: used.len().div_ceil(32).max(BLOCK).next_power_of_two().ilog2(), used }
    }

    /// The piece of a byte, by its place in that.
    #[inline(always)]
    pub fn piece(&self, byte: usize) -> Pieces {
        1_u32.wrapping_shl((byte >> self.shift) as u32)
    }

    /// Those of some bytes, and perhaps the next.
    #[inline(always)]
    pub fn pieces(&self, bytes: Range<usize>) -> Pieces {
        let [first, last] = [bytes.start >> self.shift, bytes.end >> self.shift];
        u32::MAX.unbounded_shl(first as u32) & !u32::MAX.unbounded_shl(last as u32 + 1)
    }

    /// The bytes of each row of neighbouring pieces, likewise.
    #[inline(always)]
    pub fn stretches(&self, mut pieces: Pieces) -> impl Iterator<Item = Range<usize>> {
        let (shift, length) = (self.shift, self.used.len());
        std::iter::from_fn(
            #[inline(always)]
            move || {
                let first = pieces.trailing_zeros();
                let end = first + pieces.unbounded_shr(first).trailing_ones();
                pieces &= u32::MAX.unbounded_shl(end);
                let bytes = (first as usize) << shift..length.min((end as usize) << shift);
                (bytes.start < bytes.end).then_some(bytes)
            },
        )
    }
}
