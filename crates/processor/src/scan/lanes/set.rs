//! A set of lanes, kept block by block so that work can pass over the blocks that hold none of them.

use fearless_simd::prelude::*;
use fearless_simd::u16x32;
use fearless_simd_macros::simd;

use crate::scan::bits::each_bit;

/// The lanes of a block, which one vector instruction works on.
pub const BLOCK_LANES: usize = 16;
/// The number of blocks.
pub const BLOCKS: usize = 32;
/// The number of lanes.
pub const WIDTH: usize = BLOCKS * BLOCK_LANES;

/// A set of lanes.
#[derive(Clone, Copy, Default)]
pub struct Lanes {
    /// For each block, a bit for each of its lanes.
    bits: [u16; BLOCKS],
    /// A bit for each block that has a lane in the set.
    occupied: u32,
}

impl Lanes {
    /// The lanes from 0 up to `count`.
    pub fn first(count: usize) -> Self {
        let mut lanes = Self::default();
        for block in 0..count.div_ceil(BLOCK_LANES) {
            let beyond = (count - block * BLOCK_LANES) as u32;
            lanes.add(block, !u16::MAX.unbounded_shl(beyond));
        }
        lanes
    }

    /// Adds some lanes of a block.
    #[inline(always)]
    fn add(&mut self, block: usize, bits: u16) {
        self.bits[block] |= bits;
        self.occupied |= u32::from(bits != 0) << block;
    }

    /// Adds one lane.
    pub fn insert(&mut self, lane: usize) {
        self.add(lane / BLOCK_LANES, 1 << (lane % BLOCK_LANES));
    }

    /// Takes one lane out.
    pub fn remove(&mut self, lane: usize) {
        let block = lane / BLOCK_LANES;
        self.bits[block] &= !(1 << (lane % BLOCK_LANES));
        self.occupied &= !(u32::from(self.bits[block] == 0) << block);
    }

    /// Adds all the lanes of another set.
    #[inline]
    #[simd]
    pub fn extend<S: Simd>(&mut self, simd: S, other: &Self) {
        (u16x32::load_array_ref(simd, &self.bits) | u16x32::load_array_ref(simd, &other.bits))
            .store_array(&mut self.bits);
        self.occupied |= other.occupied;
    }

    /// The lanes of the set whose bits are in `bits`, or those whose bits are not if `is_inverted`.
    #[inline(always)]
    pub fn keeping<S: Simd>(&self, simd: S, bits: &[u16; BLOCKS], is_inverted: bool) -> Self {
        let flips = if is_inverted { u16::MAX } else { 0 };
        let kept =
            u16x32::load_array_ref(simd, &self.bits) & (u16x32::load_array_ref(simd, bits) ^ flips);
        let mut lanes =
            Self { bits: [0; BLOCKS], occupied: !(kept.simd_eq(0).to_bitmask() as u32) };
        kept.store_array(&mut lanes.bits);
        lanes
    }

    /// The lanes of the set that are not in another.
    #[inline]
    #[simd]
    pub fn without<S: Simd>(&self, simd: S, other: &Self) -> Self {
        self.keeping(simd, &other.bits, true)
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.occupied == 0
    }

    #[inline]
    pub fn contains(&self, lane: usize) -> bool {
        self.bits[lane / BLOCK_LANES] >> (lane % BLOCK_LANES) & 1 == 1
    }

    pub fn count(&self) -> u32 {
        bytemuck::cast::<_, [u64; BLOCKS / 4]>(self.bits).into_iter().map(u64::count_ones).sum()
    }

    /// The lowest lane, if the set is not empty.
    #[inline(always)]
    pub fn lowest(&self) -> usize {
        let block = self.occupied.trailing_zeros() as usize % BLOCKS;
        block * BLOCK_LANES + self.bits[block].trailing_zeros() as usize % BLOCK_LANES
    }

    /// The number of each block that has lanes in the set, with a bit for each of those lanes.
    #[inline(always)]
    pub fn blocks(&self) -> impl Iterator<Item = (usize, u16)> {
        each_bit(self.occupied).map(|block| (block, self.bits[block]))
    }

    /// The numbers of the lanes, from the lowest.
    #[cfg(test)]
    pub fn iter(&self) -> impl Iterator<Item = usize> {
        let of_block = |(block, bits): (usize, u16)| {
            each_bit(bits.into()).map(move |at| block * BLOCK_LANES + at)
        };
        self.blocks().flat_map(of_block)
    }
}
