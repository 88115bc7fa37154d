//! How a machine differs from a checkpoint, word by word.

use fearless_simd::prelude::*;
use fearless_simd::{u8x64, u32x16};
use fearless_simd_macros::simd;

use crate::scan::bits::each_bit;

/// RAM is compared in blocks of this many bytes.
pub const BLOCK: usize = 64;
/// The place of the first word of the RAM in use. Places 0 to 31 are the registers.
pub const FIRST_WORD: u32 = 32;

/// A register or word in which a machine differs from a checkpoint.
#[derive(Clone, Copy)]
pub struct Difference {
    /// The register's number, or [`FIRST_WORD`] plus the word's index in the RAM in use.
    pub place: u32,
    /// The bits that differ.
    pub xor: u32,
}

/// The set of the 16 words in which two blocks differ, with a bit for each.
#[inline(always)]
fn differing_words<S: Simd>(simd: S, own: &[u8; BLOCK], other: &[u8; BLOCK]) -> u32 {
    let own: u32x16<S> = u8x64::load_array_ref(simd, own).bitcast();
    let other: u32x16<S> = u8x64::load_array_ref(simd, other).bitcast();
    // Most blocks are equal, and wasm is slow to make a bit mask, so equality is tested first.
    let xor = own ^ other;
    let (low, high) = xor.split();
    let (low, high) = (low | high).split();
    if (low | high).simd_eq(0).all_true() { 0 } else { xor.simd_eq(0).to_bitmask() as u32 ^ 0xffff }
}

/// The set of indices at which two lists of 32 registers or versions differ, with a bit for each.
#[inline]
#[simd]
pub fn differing_places<S: Simd>(simd: S, own: &[u32], other: &[u32; 32]) -> u32 {
    let [own, other] = [&own[..32], other].map(|values| values.as_chunks::<16>().0);
    let low =
        u32x16::load_array_ref(simd, &own[0]).simd_eq(u32x16::load_array_ref(simd, &other[0]));
    let high =
        u32x16::load_array_ref(simd, &own[1]).simd_eq(u32x16::load_array_ref(simd, &other[1]));
    !(low.to_bitmask() | high.to_bitmask() << 16) as u32
}

/// Copies the first 32 registers or versions of a list. A plain copy of that length would call out of wasm.
#[inline(always)]
pub fn copy_places<S: Simd>(simd: S, to: &mut [u32], from: &[u32]) {
    let (to, from) = (to[..32].as_chunks_mut::<16>().0, from[..32].as_chunks::<16>().0);
    u32x16::load_array_ref(simd, &from[0]).store_array(&mut to[0]);
    u32x16::load_array_ref(simd, &from[1]).store_array(&mut to[1]);
}

/// Copies whole blocks of RAM. They are mostly few, and a plain copy would call out of wasm.
#[inline(always)]
pub fn copy_blocks<S: Simd>(simd: S, to: &mut [u8], from: &[u8]) {
    for (to, from) in to.as_chunks_mut::<BLOCK>().0.iter_mut().zip(from.as_chunks().0) {
        u8x64::load_array_ref(simd, from).store_array(to);
    }
}

/// Adds a difference to `found` for each word in which `own` and `other` differ. Both are whole
/// blocks, and begin at byte `start` of the RAM in use.
#[simd]
pub fn add_differing_words<S: Simd>(
    simd: S,
    own: &[u8],
    other: &[u8],
    start: usize,
    found: &mut Vec<Difference>,
) {
    let (own, other) =
        (own.as_chunks::<BLOCK>().0, &other.as_chunks::<BLOCK>().0[..own.len() / BLOCK]);
    for block in 0..own.len() {
        for word in
            each_bit(differing_words(simd, &own[block], &other[block])).map(|word| word % 16)
        {
            let xor = u32::from_le_bytes(own[block].as_chunks().0[word])
                ^ u32::from_le_bytes(other[block].as_chunks().0[word]);
            found.push(Difference {
                place: FIRST_WORD + (start / 4 + 16 * block + word) as u32,
                xor,
            });
        }
    }
}
