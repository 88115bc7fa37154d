//! The memory of all lanes: one shared copy, and a row for each word in which they differ.
//!
//! The RAM in use and all of ROM are laid end to end. A *position* is the index of a byte in that
//! layout. It has the same remainder by 4 as the byte's address, so an aligned access lies within
//! one word.

use std::ops::Range;

use upset_riscv::instruction::Access;
use upset_riscv::instruction::Operation::{Sll, Sra, Srl};

use super::row::{Lanes, Operand, Row, Vectors, WIDTH, each_lane};
use crate::machine::memory::Image;

/// The most words that may be varying. Their rows take 4 MB.
const MAX_ROWS: usize = 8192;

/// A range of addresses whose bytes have consecutive positions.
#[derive(Clone, Copy)]
pub struct Stretch {
    address: u32,
    length: u32,
    position: u32,
    /// The index in a machine's RAM at which the stretch starts, or `None` if it is ROM.
    index: Option<u32>,
}

/// A mask of the low bits that an access moves.
#[inline]
fn moved_bits(access: Access) -> u32 {
    u32::MAX >> (32 - 8 * access.bytes)
}

/// The value that a load from a position gives, taken from the word that holds the position.
#[inline]
fn extract(access: Access, word: u32, position: u32) -> u32 {
    let unused = 32 - 8 * access.bytes;
    let top = word << (unused - 8 * (position % 4));
    if access.is_signed { (top as i32 >> unused) as u32 } else { top >> unused }
}

pub struct Memory {
    vectors: Vectors,
    stretches: Vec<Stretch>,
    /// The value of each uniform word. The entry of a varying word means nothing.
    words: Vec<[u8; 4]>,
    /// For each word, 0 if it is uniform, or else one more than the index of its row.
    slots: Vec<u32>,
    /// For each row that is in use, the index of its word.
    varying: Vec<u32>,
    rows: Vec<Row>,
    /// The position of each lane's access, as [`Self::locate`] found it.
    positions: Row,
    /// Room for an intermediate result.
    spare: Row,
}

impl Memory {
    /// Lays out a program's memory. Lanes can access only the `used` part of RAM, which is all that
    /// a checkpoint holds.
    pub fn new(vectors: Vectors, image: &Image, used: Range<usize>) -> Self {
        let (mut stretches, mut bytes) = (Vec::new(), Vec::new());
        let mut add = |address: u32, content: &[u8], index: Option<u32>| {
            bytes.resize(bytes.len().next_multiple_of(4) + address as usize % 4, 0);
            stretches.push(Stretch {
                address,
                length: content.len() as u32,
                position: bytes.len() as u32,
                index,
            });
            bytes.extend_from_slice(content);
        };
        for region in &image.ram_regions {
            let part = region.clipped(&used);
            add(part.address, &image.ram[part.bytes()], Some(part.offset));
        }
        for region in &image.rom_regions {
            add(region.address, &image.rom[region.bytes()], None);
        }
        bytes.resize(bytes.len() + 4, 0);
        let words = bytes.as_chunks().0.to_vec();
        Self {
            vectors,
            stretches,
            slots: vec![0; words.len()],
            words,
            varying: Vec::new(),
            rows: Vec::new(),
            positions: Row::ZERO,
            spare: Row::ZERO,
        }
    }

    /// Makes all of memory uniform, with the bytes of `ram`, which start at the index `first` of a
    /// machine's RAM.
    pub fn reset(&mut self, vectors: Vectors, ram: &[u8], first: usize) {
        self.vectors = vectors;
        for word in self.varying.drain(..) {
            self.slots[word as usize] = 0;
        }
        for stretch in &self.stretches {
            if let Some(index) = stretch.index.filter(|_| stretch.length > 0) {
                let length = stretch.length as usize;
                self.words.as_flattened_mut()[stretch.position as usize..][..length]
                    .copy_from_slice(&ram[index as usize - first..][..length]);
            }
        }
    }

    /// Flips bits in one lane. `xor` covers the four bytes that start at an index of a machine's
    /// RAM.
    pub fn flip(&mut self, lane: usize, mut index: u32, mut xor: u32) {
        while xor != 0 {
            let (mut position, mut bytes) = (None, 1);
            for stretch in &self.stretches {
                if let Some(within) = stretch
                    .index
                    .map(|start| index.wrapping_sub(start))
                    .filter(|within| *within < stretch.length)
                {
                    let at = stretch.position + within;
                    (position, bytes) = (Some(at), (4 - at % 4).min(stretch.length - within));
                    break;
                }
            }
            if let Some(position) = position {
                self.vary(position / 4).0[lane] ^=
                    (xor & u32::MAX >> (32 - 8 * bytes)) << (8 * (position % 4));
            }
            (index, xor) = (index + bytes, xor.unbounded_shr(8 * bytes));
        }
    }

    /// Copies one lane's RAM in use to a machine's RAM.
    pub fn export(&mut self, lane: usize, ram: &mut [u8]) {
        for (word, row) in self.varying.iter().zip(&self.rows) {
            self.words[*word as usize] = row.0[lane].to_le_bytes();
        }
        for stretch in &self.stretches {
            if let Some(index) = stretch.index {
                let length = stretch.length as usize;
                ram[index as usize..][..length].copy_from_slice(
                    &self.words.as_flattened()[stretch.position as usize..][..length],
                );
            }
        }
    }

    pub fn varying_words(&self) -> usize {
        self.varying.len()
    }

    /// Whether so many more words may become varying.
    pub fn has_room_for(&self, rows: usize) -> bool {
        self.varying.len() + rows <= MAX_ROWS
    }

    /// Makes a word varying if it is not, and gives its row.
    #[inline(always)]
    fn vary(&mut self, word: u32) -> &mut Row {
        if self.slots[word as usize] == 0 {
            self.add_row(word);
        }
        &mut self.rows[self.slots[word as usize] as usize - 1]
    }

    /// Gives a uniform word a row, with its value in every lane.
    fn add_row(&mut self, word: u32) {
        let number = self.varying.len();
        if self.rows.len() == number {
            self.rows.push(Row::ZERO);
        }
        self.rows[number]
            .assign(self.vectors, Operand::Uniform(u32::from_le_bytes(self.words[word as usize])));
        self.varying.push(word);
        self.slots[word as usize] = number as u32 + 1;
    }

    /// The stretch that an access lies in, or `None` if the access must be left to the interpreter.
    #[inline]
    fn stretch_of(&self, address: u32, access: Access) -> Option<Stretch> {
        for stretch in &self.stretches {
            if u64::from(address.wrapping_sub(stretch.address)) + u64::from(access.bytes)
                <= stretch.length.into()
            {
                let is_allowed =
                    !access.is_store || stretch.index.is_some() && self.has_room_for(WIDTH);
                return (is_allowed && address & (access.bytes - 1) == 0).then_some(*stretch);
            }
        }
        None
    }

    /// The position of an access, or `None` if the access must be left to the interpreter.
    #[inline]
    pub fn position_of(&self, address: u32, access: Access) -> Option<u32> {
        self.stretch_of(address, access)
            .map(|stretch| stretch.position + (address - stretch.address))
    }

    /// Loads from one position in all lanes. It gives the value if that is uniform, or else puts
    /// each lane's value in `result`.
    #[inline]
    pub fn load(&mut self, position: u32, access: Access, result: &mut Row) -> Option<u32> {
        let word = position as usize / 4;
        let Some(number) = self.slots[word].checked_sub(1) else {
            return Some(extract(access, u32::from_le_bytes(self.words[word]), position));
        };
        let (row, unused) = (&self.rows[number as usize], 32 - 8 * access.bytes);
        if unused == 0 {
            result.assign(self.vectors, Operand::Varying(row));
        } else {
            self.spare.compute(
                self.vectors,
                Sll,
                row,
                Operand::Uniform(unused - 8 * (position % 4)),
                0,
            );
            result.compute(
                self.vectors,
                if access.is_signed { Sra } else { Srl },
                &self.spare,
                Operand::Uniform(unused),
                0,
            );
        }
        None
    }

    /// Stores at one position, in the lanes of `only`, or in all lanes if that is `None`.
    pub fn store(&mut self, position: u32, access: Access, value: Operand, only: Option<Lanes>) {
        let (word, shift, vectors) = (position as usize / 4, 8 * (position % 4), self.vectors);
        let (bits, lanes) = (moved_bits(access) << shift, only.unwrap_or(Lanes::MAX));
        let is_whole = only.is_none() && access.bytes == 4;
        match value {
            Operand::Uniform(value) if is_whole || only.is_none() && self.slots[word] == 0 => {
                let old = u32::from_le_bytes(self.words[word]);
                self.words[word] = (old & !bits | value << shift & bits).to_le_bytes();
                self.drop_row(word);
            }
            Operand::Uniform(value) => {
                let shifted = Operand::Uniform(value << shift);
                self.vary(word as u32).blend(vectors, shifted, lanes, bits);
            }
            Operand::Varying(_) if is_whole => self.vary(word as u32).assign(vectors, value),
            Operand::Varying(row) => {
                self.vary(word as u32);
                self.spare.compute(vectors, Sll, row, Operand::Uniform(shift), 0);
                self.rows[self.slots[word] as usize - 1].blend(
                    vectors,
                    Operand::Varying(&self.spare),
                    lanes,
                    bits,
                );
            }
        }
    }

    /// Makes a word uniform. The last row in use moves into the place of the word's row.
    fn drop_row(&mut self, word: usize) {
        let Some(number) = std::mem::take(&mut self.slots[word]).checked_sub(1) else { return };
        self.varying.swap_remove(number as usize);
        if let Some(moved) = self.varying.get(number as usize) {
            self.slots[*moved as usize] = number + 1;
            let (kept, dropped) = self.rows.split_at_mut(self.varying.len());
            kept[number as usize].assign(self.vectors, Operand::Varying(&dropped[0]));
        }
    }

    /// Works out each lane's position for an access at its own base plus `offset`. It gives those
    /// of `lanes` that can make the access.
    pub fn locate(&mut self, bases: &Row, offset: u32, access: Access, lanes: Lanes) -> Lanes {
        let (is_full, mut located) = (!self.has_room_for(WIDTH), 0);
        for stretch in &self.stretches {
            let is_allowed = !access.is_store || stretch.index.is_some() && !is_full;
            if located != lanes && is_allowed && stretch.length >= access.bytes {
                let shift = offset.wrapping_add(stretch.position).wrapping_sub(stretch.address);
                let fitting =
                    stretch.position..stretch.position + stretch.length - (access.bytes - 1);
                located |= lanes
                    & self.positions.take_sums_within(
                        self.vectors,
                        bases,
                        shift,
                        fitting,
                        access.bytes,
                    );
            }
        }
        located
    }

    /// Loads into `result` from the positions that [`Self::locate`] found. The other lanes load
    /// from positions that it found earlier, which is harmless.
    #[inline(never)]
    pub fn gather(&self, access: Access, result: &mut Row) {
        let (words, slots) = (&self.words[..], &self.slots[..self.words.len()]);
        let blocks =
            result.0.as_chunks_mut::<8>().0.iter_mut().zip(self.positions.0.as_chunks::<8>().0);
        for (block, (results, positions)) in blocks.take(2 * self.vectors.blocks()).enumerate() {
            if self.varying.is_empty() {
                for at in 0..8 {
                    results[at] = u32::from_le_bytes(words[positions[at] as usize / 4]);
                }
                continue;
            }
            for at in 0..8 {
                let word = positions[at] as usize / 4;
                results[at] = match slots[word] {
                    0 => u32::from_le_bytes(words[word]),
                    slot => self.rows[slot as usize - 1].0[(8 * block + at) % WIDTH],
                };
            }
        }
        if access.bytes < 4 {
            for lane in 0..16 * self.vectors.blocks() {
                result.0[lane] =
                    extract(access, result.0[lane], self.positions.0[lane] & !(access.bytes - 1));
            }
        }
    }

    /// Stores in some lanes, each at the position that [`Self::locate`] found for it.
    pub fn scatter(&mut self, access: Access, value: Operand, lanes: Lanes) {
        for lane in each_lane(lanes) {
            let position = self.positions.0[lane];
            let (shift, word) = (8 * (position % 4), &mut self.vary(position / 4).0[lane]);
            *word ^= (*word ^ value.of(lane) << shift) & moved_bits(access) << shift;
        }
    }
}
