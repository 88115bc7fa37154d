//! One value for each lane, and how vector instructions read and write it.

use fearless_simd::prelude::*;
use fearless_simd::{mask32x16, u32x8, u32x16};
use fearless_simd_macros::simd;
use upset_riscv::instruction::Operation::{self, *};

use super::set::{BLOCK_LANES, BLOCKS, Lanes};
use crate::scan::bits::each_bit;

/// The sign bit. With it flipped, unsigned numbers compare as signed ones, which is the only
/// comparison that AVX2 has.
const SIGN: u32 = 1 << 31;

/// For each byte, a word of ones for each of its set bits. The table is aligned so that no vector of it straddles two lines of the host's cache.
#[repr(align(64))]
struct ByteMasks([[u32; 8]; 256]);

static BYTE_MASKS: ByteMasks = {
    let (mut masks, mut at) = ([[0; 8]; 256], 0);
    while at < 8 * 256 {
        masks[at / 8][at % 8] = ((at / 8) as u32 >> (at % 8) & 1).wrapping_neg();
        at += 1;
    }
    ByteMasks(masks)
};

/// A value for each lane, in blocks. The last block is padding. Without it, one lane of all rows
/// would compete for the same few lines of the host's cache.
#[derive(Clone)]
#[repr(align(64))]
pub struct Row(pub [[u32; BLOCK_LANES]; BLOCKS + 1]);

/// An operand's values in the lanes of a group.
#[derive(Clone, Copy)]
pub enum Operand<'a> {
    /// One value, which every lane has.
    Uniform(u32),
    /// A value for each lane.
    Varying(&'a Row),
}

impl Operand<'_> {
    /// The operand's values in a block.
    #[inline(always)]
    pub fn block<S: Simd>(self, simd: S, block: usize) -> u32x16<S> {
        match self {
            Self::Uniform(value) => u32x16::splat(simd, value),
            Self::Varying(row) => row.block(simd, block),
        }
    }

    /// The operand's value in lane `at` of a block.
    #[inline(always)]
    pub fn of(self, block: usize, at: usize) -> u32 {
        match self {
            Self::Uniform(value) => value,
            Self::Varying(row) => row.0[block][at % BLOCK_LANES],
        }
    }
}

/// Runs a body for each block of some lanes, with `$values` bound to that block of an operand.
macro_rules! for_blocks {
    ($simd:ident, ($block:ident, $bits:pat) in $lanes:expr, $values:ident in $operand:expr => $body:expr) => {
        match $operand {
            Operand::Uniform(value) => {
                let $values = fearless_simd::u32x16::splat($simd, value);
                for ($block, $bits) in $lanes.blocks() {
                    $body;
                }
            }
            Operand::Varying(row) => {
                for ($block, $bits) in $lanes.blocks() {
                    let $values = row.block($simd, $block);
                    $body;
                }
            }
        }
    };
}

/// The lanes of a block in which `x` is less than `y`.
#[inline(always)]
pub fn is_less<S: Simd>(x: u32x16<S>, y: u32x16<S>, is_signed: bool) -> mask32x16<S> {
    let bias = if is_signed { 0 } else { SIGN };
    (x ^ bias).cast_signed().simd_lt((y ^ bias).cast_signed())
}

impl Row {
    pub const ZERO: Self = Self([[0; BLOCK_LANES]; BLOCKS + 1]);

    #[inline(always)]
    pub fn lane(&self, lane: usize) -> u32 {
        self.0[lane / BLOCK_LANES % BLOCKS][lane % BLOCK_LANES]
    }

    #[inline(always)]
    pub fn lane_mut(&mut self, lane: usize) -> &mut u32 {
        &mut self.0[lane / BLOCK_LANES % BLOCKS][lane % BLOCK_LANES]
    }

    #[inline(always)]
    pub fn block<S: Simd>(&self, simd: S, block: usize) -> u32x16<S> {
        u32x16::load_array_ref(simd, &self.0[block])
    }

    /// Writes the lanes `bits` of a block, and leaves its other lanes as they are.
    #[inline(always)]
    pub fn write<S: Simd>(&mut self, simd: S, block: usize, bits: u16, mut values: u32x16<S>) {
        // Wasm is slow to work a mask out, so it looks one up, and a full block goes without. Natively a mask costs less than the branch.
        if !cfg!(target_arch = "wasm32") {
            values =
                mask32x16::from_bitmask(simd, bits.into()).select(values, self.block(simd, block));
        } else if bits != u16::MAX {
            let low = u32x8::load_array_ref(simd, &BYTE_MASKS.0[usize::from(bits % 256)]);
            let high = u32x8::load_array_ref(simd, &BYTE_MASKS.0[usize::from(bits / 256)]);
            let old = self.block(simd, block);
            values = old ^ (old ^ values) & low.combine(high);
        }
        values.store_array(&mut self.0[block]);
    }

    /// Copies an operand into some lanes.
    #[inline]
    #[simd]
    pub fn assign<S: Simd>(&mut self, simd: S, from: Operand, lanes: &Lanes) {
        for_blocks!(simd, (block, bits) in lanes, values in from => self.write(simd, block, bits, values));
    }

    /// Adds a constant in some lanes.
    #[inline]
    #[simd]
    pub fn increase<S: Simd>(&mut self, simd: S, by: u32, lanes: &Lanes) {
        for (block, bits) in lanes.blocks() {
            self.write(simd, block, bits, self.block(simd, block) + by);
        }
    }

    /// The value that all of `lanes` have, if they agree.
    #[inline]
    #[simd]
    pub fn common_value<S: Simd>(&self, simd: S, lanes: &Lanes) -> Option<u32> {
        let value = self.lane(lanes.lowest());
        for (block, bits) in lanes.blocks() {
            if bits & !(self.block(simd, block).simd_eq(value).to_bitmask() as u16) != 0 {
                return None;
            }
        }
        Some(value)
    }

    /// The lanes whose value is not that of the lane `other`, among the lanes `bits` of a block. Each lane is given by
    /// its place in the block, with the bits that differ.
    #[inline(always)]
    pub fn differing_from<S: Simd>(
        &self,
        simd: S,
        other: usize,
        (block, bits): (usize, u16),
    ) -> impl Iterator<Item = (usize, u32)> {
        let value = self.lane(other);
        let differing = bits & !(self.block(simd, block).simd_eq(value).to_bitmask() as u16);
        each_bit(differing.into())
            .map(move |at| (at % BLOCK_LANES, self.0[block][at % BLOCK_LANES] ^ value))
    }

    /// The lanes among `lanes` in which a branch on this row and an operand is taken.
    #[inline]
    #[simd]
    pub fn taken<S: Simd>(&self, simd: S, branch: Operation, y: Operand, lanes: &Lanes) -> Lanes {
        let mut holds = [0; BLOCKS];
        let is_signed = matches!(branch, Blt | Bge);
        match branch {
            Beq | Bne => for_blocks!(simd, (block, _) in lanes, y in y => {
                holds[block] = self.block(simd, block).simd_eq(y).to_bitmask() as u16;
            }),
            _ => for_blocks!(simd, (block, _) in lanes, y in y => {
                holds[block] = is_less(self.block(simd, block), y, is_signed).to_bitmask() as u16;
            }),
        }
        lanes.keeping(simd, &holds, matches!(branch, Bne | Bge | Bgeu))
    }
}
