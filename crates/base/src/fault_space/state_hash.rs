//! A 128-bit hash of a machine's state, which needs only the 64-bit arithmetic that wasm has.

/// The exclusive or of a hash for each pair of a place and its value (Zobrist's method), so pairs can
/// be put in and taken out in any order.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct StateHash([u64; 2]);

/// Starts from the two halves of a hash that was made in another way.
impl From<[u64; 2]> for StateHash {
    #[inline]
    fn from(halves: [u64; 2]) -> Self {
        Self(halves)
    }
}

impl StateHash {
    /// Adds the pair of a place and its value to the hash, or removes the pair if it was added
    /// before.
    #[inline]
    pub fn toggle(&mut self, place: u32, value: u32) {
        let pair = u64::from(place) << 32 | u64::from(value);
        // The finalisers of SplitMix64 and MurmurHash3.
        self.0[0] ^= scramble(
            pair ^ 0x9e37_79b9_7f4a_7c15,
            [0xbf58_476d_1ce4_e5b9, 0x94d0_49bb_1331_11eb],
            [30, 27, 31],
        );
        self.0[1] ^= scramble(
            pair ^ 0xd1b5_4a32_d192_ed03,
            [0xff51_afd7_ed55_8ccd, 0xc4ce_b9fe_1a85_ec53],
            [33, 33, 33],
        );
    }

    /// The hash's slot in a table whose length is a power of two.
    #[inline]
    pub fn slot(self, length: usize) -> usize {
        (self.0[0] >> 32) as usize & (length - 1)
    }

    /// A byte of the hash that does not decide its slot.
    #[inline]
    pub fn tag(self) -> u8 {
        self.0[0] as u8
    }
}

#[inline]
fn scramble(mut bits: u64, factors: [u64; 2], shifts: [u32; 3]) -> u64 {
    bits = (bits ^ bits >> shifts[0]).wrapping_mul(factors[0]);
    bits = (bits ^ bits >> shifts[1]).wrapping_mul(factors[1]);
    bits ^ bits >> shifts[2]
}
