//! Main memory under the Hamming code.
//!
//! The machine's cells hold what a read would deliver. Only words whose checks fail are kept
//! here, so a run with no damage goes at full speed.

use std::collections::BTreeMap;

use super::hamming::{Codeword, Diagnosis};

#[derive(Default)]
pub struct CodedMemory {
    damaged: BTreeMap<usize, Damage>,
}

struct Damage {
    word: Codeword,
    /// Whether the damage has been counted as a detection.
    reported: bool,
}

impl CodedMemory {
    pub fn is_intact(&self) -> bool {
        self.damaged.is_empty()
    }

    /// A cell's word, if it is damaged.
    pub fn word(&self, cell: usize) -> Option<Codeword> {
        self.damaged.get(&cell).map(|damage| damage.word)
    }

    /// Flips bits of a cell's word, and returns the value that it now decodes to.
    pub fn flip(&mut self, cell: usize, value: i16, xor: u16, check_xor: u8) -> i16 {
        let word = self.word(cell).unwrap_or(Codeword::encode(value)).flip(xor, check_xor);
        let (value, diagnosis) = word.decode();
        if diagnosis == Diagnosis::Intact {
            self.rewrite(cell);
        } else {
            self.damaged.insert(cell, Damage { word, reported: false });
        }
        value
    }

    /// Notes that a cell has been written, which gives it a fresh and undamaged word.
    pub fn rewrite(&mut self, cell: usize) {
        self.damaged.remove(&cell);
    }

    /// Returns a cell's damaged word the first time that a read finds it, and `None` after that.
    pub fn report(&mut self, cell: usize) -> Option<Codeword> {
        let damage = self.damaged.get_mut(&cell).filter(|damage| !damage.reported)?;
        damage.reported = true;
        Some(damage.word)
    }

    pub fn damaged_cells(&self) -> Vec<usize> {
        self.damaged.keys().copied().collect()
    }

    /// Writes a cell's word back corrected if the decoder can correct it, and says whether it did.
    pub fn scrub(&mut self, cell: usize) -> bool {
        let correctable =
            self.word(cell).is_some_and(|word| word.decode().1 != Diagnosis::Uncorrectable);
        if correctable {
            self.rewrite(cell);
        }
        correctable
    }
}
