//! Keeps track of where a machine's RAM may differ from the clean run's, so that the rest is
//! neither copied nor compared.
//!
//! The RAM in use is divided into at most 32 *pieces* of equal size. A piece's *version* is the
//! number of writes that the clean run has made to it, so two checkpoints with the same version of
//! a piece hold the same bytes there.

use std::ops::Range;

use super::differences::BLOCK;

/// A set of pieces, with a bit for each.
pub type Pieces = u32;
/// The version of each piece, at some step of the clean run.
pub type Versions = [u32; 32];

/// How the RAM in use is divided into pieces.
#[derive(Clone)]
pub struct Partition {
    /// The indices of the RAM in use. The range is made of whole blocks, so it may reach past the
    /// end of RAM.
    pub used: Range<usize>,
    /// The base-2 logarithm of a piece's size in bytes.
    pub shift: u32,
}

impl Partition {
    pub fn new(used: Range<usize>) -> Self {
        Self { shift: used.len().div_ceil(32).max(BLOCK).next_power_of_two().ilog2(), used }
    }

    /// The piece that holds a byte, which is given by its offset in the RAM in use.
    #[inline]
    pub fn piece(&self, byte: usize) -> Pieces {
        1_u32.wrapping_shl((byte >> self.shift) as u32)
    }

    /// The pieces that hold a range of offsets in the RAM in use. The piece after them may be
    /// included too.
    #[inline]
    pub fn pieces(&self, bytes: Range<usize>) -> Pieces {
        let [first, last] = [bytes.start >> self.shift, bytes.end >> self.shift];
        u32::MAX.unbounded_shl(first as u32) & !u32::MAX.unbounded_shl(last as u32 + 1)
    }

    /// The offsets in the RAM in use that some pieces cover. Neighbouring pieces make one range.
    #[inline]
    pub fn stretches(&self, mut pieces: Pieces) -> impl Iterator<Item = Range<usize>> {
        let (shift, length) = (self.shift, self.used.len());
        std::iter::from_fn(move || {
            let first = pieces.trailing_zeros();
            let end = first + pieces.unbounded_shr(first).trailing_ones();
            pieces &= u32::MAX.unbounded_shl(end);
            let bytes = (first as usize) << shift..length.min((end as usize) << shift);
            (bytes.start < bytes.end).then_some(bytes)
        })
    }
}
