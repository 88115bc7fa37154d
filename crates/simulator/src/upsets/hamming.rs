//! The extended Hamming code (22, 16): it corrects one flipped bit and detects two.
//!
//! Bit n of a word is position n of the textbook code. The check bits are at 1, 2, 4, 8 and 16,
//! the data fills the other positions up to 21, and bit 0 makes the overall parity even.

/// Where the check bits are, overall parity first.
pub const CHECK_POSITIONS: [u32; 6] = [0, 1, 2, 4, 8, 16];
/// Where the data bits are, lowest first.
pub const DATA_POSITIONS: [u32; 16] = [3, 5, 6, 7, 9, 10, 11, 12, 13, 14, 15, 17, 18, 19, 20, 21];
/// The bits in a word.
pub const WORD_BITS: u32 = 22;

/// A word of coded memory.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Codeword(pub u32);

/// What the decoder makes of a word. With three or more flips it can be mistaken.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Diagnosis {
    /// Every check passes.
    Intact,
    /// The bit at this position seems flipped, and is flipped back.
    Corrected(u32),
    /// More than one bit is wrong; the data is passed on as it is.
    Uncorrectable,
}

impl Codeword {
    /// Adds the check bits to a value.
    pub fn encode(value: i16) -> Self {
        let data = Self(0).flip(value as u16, 0);
        let checked = data.flip(0, (data.syndrome() << 1) as u8);
        checked.flip(0, checked.has_odd_parity().into())
    }

    /// Flips data bits and check bits, each counted from its own lowest.
    pub fn flip(self, data: u16, checks: u8) -> Self {
        Self(
            self.0 ^ spread(data.into(), &DATA_POSITIONS) ^ spread(checks.into(), &CHECK_POSITIONS),
        )
    }

    /// The exclusive or of the positions that hold a 1; after one flip, that flip's position.
    pub fn syndrome(self) -> u32 {
        (0..WORD_BITS).filter(|position| self.0 >> position & 1 == 1).fold(0, |a, b| a ^ b)
    }

    /// Whether an odd number of bits has flipped.
    pub fn has_odd_parity(self) -> bool {
        self.0.count_ones() % 2 == 1
    }

    /// The value that a read delivers, and what the decoder thinks.
    ///
    /// ```
    /// use upset_simulator::hamming::{Codeword, Diagnosis};
    ///
    /// assert_eq!(Codeword::encode(300).flip(1, 0).decode(), (300, Diagnosis::Corrected(3)));
    /// ```
    pub fn decode(self) -> (i16, Diagnosis) {
        let (word, diagnosis) = match (self.syndrome(), self.has_odd_parity()) {
            (0, false) => (self.0, Diagnosis::Intact),
            (position @ ..WORD_BITS, true) => {
                (self.0 ^ 1 << position, Diagnosis::Corrected(position))
            }
            _ => (self.0, Diagnosis::Uncorrectable),
        };
        let bits = DATA_POSITIONS.iter().rev().fold(0, |bits, at| bits << 1 | word >> at & 1);
        (bits as i16, diagnosis)
    }
}

/// Moves bit n of `bits` to `positions[n]`.
fn spread(bits: u32, positions: &[u32]) -> u32 {
    positions.iter().enumerate().map(|(bit, position)| (bits >> bit & 1) << position).sum()
}
