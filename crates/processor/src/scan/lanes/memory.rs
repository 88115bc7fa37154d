//! The memory of all lanes: one shared copy, and a row for each word in which they differ.
//!
//! The RAM in use and all of ROM are laid end to end. A *position* is the index of a byte in that
//! layout. It has the same remainder by 4 as the byte's address, so an aligned access lies within
//! one word.

use std::ops::Range;

use fearless_simd::prelude::*;
use fearless_simd::u32x16;
use fearless_simd_macros::simd;
use upset_riscv::instruction::Access;

use super::row::{Operand, Row, is_less};
use super::set::{BLOCK_LANES, BLOCKS, Lanes, WIDTH};
use crate::machine::memory::Image;
use crate::scan::bits::each_bit;

/// The most words that may be varying. Their rows take 17 MB.
const MAX_ROWS: usize = 8192;

/// If fewer lanes of a block than this agree on a position, it is quickest to load for each of them by itself.
const MOSTLY_AGREEING: u32 = 12;

/// A range of addresses whose bytes have consecutive positions.
#[derive(Clone, Copy)]
struct Stretch {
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

/// The values that a load from a position gives, taken from a block of the word that holds the position.
#[inline(always)]
fn extract_block<S: Simd>(access: Access, words: u32x16<S>, position: u32) -> u32x16<S> {
    let unused = 32 - 8 * access.bytes;
    if unused == 0 {
        return words;
    }
    let top = words << (unused - 8 * (position % 4));
    if access.is_signed { (top.cast_signed() >> unused).cast_unsigned() } else { top >> unused }
}

pub struct Memory {
    /// All the lanes of the round.
    all_lanes: Lanes,
    stretches: Vec<Stretch>,
    /// The value of each uniform word. The entry of a varying word means nothing.
    words: Vec<[u8; 4]>,
    /// For each word, 0 if it is uniform, or else the index of its row. Row 0 belongs to no word.
    slots: Vec<u32>,
    /// For each row that the round has used, the index of its word, or `None` if the row is free again.
    varying: Vec<Option<u32>>,
    /// The indices of the rows that are free again.
    free: Vec<u32>,
    rows: Vec<Row>,
    /// The position of each lane's access, as [`Self::locate`] found it.
    positions: Row,
}

impl Memory {
    /// Lays out a program's memory. Lanes can access only the `used` part of RAM, which is all that
    /// a checkpoint holds.
    pub fn new(image: &Image, used: Range<usize>) -> Self {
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
        // The system gives no memory to rows that are never written, but a growing list would be copied.
        let mut rows = Vec::with_capacity(1 + (used.len() / 4).min(MAX_ROWS));
        rows.push(Row::ZERO);
        Self {
            all_lanes: Lanes::default(),
            stretches,
            slots: vec![0; words.len()],
            rows,
            words,
            varying: vec![None],
            free: Vec::new(),
            positions: Row::ZERO,
        }
    }

    /// Makes all of memory uniform, with the bytes of `ram`, which start at the index `first` of a
    /// machine's RAM.
    pub fn reset(&mut self, all_lanes: Lanes, ram: &[u8], first: usize) {
        self.all_lanes = all_lanes;
        self.free.clear();
        for word in self.varying.drain(1..).flatten() {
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
    #[inline]
    #[simd]
    pub fn flip<S: Simd>(&mut self, simd: S, lane: usize, mut index: u32, mut xor: u32) {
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
                *self.vary(simd, position / 4).lane_mut(lane) ^=
                    (xor & u32::MAX >> (32 - 8 * bytes)) << (8 * (position % 4));
            }
            (index, xor) = (index + bytes, xor.unbounded_shr(8 * bytes));
        }
    }

    /// Copies one lane's RAM in use to a machine's RAM.
    pub fn export(&mut self, lane: usize, ram: &mut [u8]) {
        for (word, row) in self.varying.iter().zip(&self.rows) {
            if let Some(word) = word {
                self.words[*word as usize] = row.lane(lane).to_le_bytes();
            }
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

    /// The row of each varying word, with the index in a machine's RAM of the word's first byte. That
    /// byte may lie before the word's region, so the index may have wrapped round.
    #[inline]
    pub fn varying_rows(&self) -> impl Iterator<Item = (u32, &Row)> {
        self.varying.iter().zip(&self.rows).filter_map(|(word, row)| {
            let position = 4 * (*word)?;
            let stretch = self.stretches.iter().rfind(|it| it.position < position + 4)?;
            Some(((stretch.index? + position).wrapping_sub(stretch.position), row))
        })
    }

    pub fn varying_words(&self) -> usize {
        self.varying.len() - 1 - self.free.len()
    }

    /// Whether so many more words may become varying.
    pub fn has_room_for(&self, rows: usize) -> bool {
        self.varying_words() + rows <= MAX_ROWS
    }

    /// A word's values in all lanes.
    #[inline(always)]
    fn word(&self, word: u32) -> Operand<'_> {
        match self.slots[word as usize] {
            0 => Operand::Uniform(u32::from_le_bytes(self.words[word as usize])),
            number => Operand::Varying(&self.rows[number as usize]),
        }
    }

    /// Makes a word varying if it is not, and gives its row.
    #[inline(always)]
    fn vary<S: Simd>(&mut self, simd: S, word: u32) -> &mut Row {
        if self.slots[word as usize] == 0 {
            self.add_row(simd, word);
        }
        &mut self.rows[self.slots[word as usize] as usize]
    }

    /// Gives a uniform word a row, with its value in every lane.
    #[inline(never)]
    #[simd]
    fn add_row<S: Simd>(&mut self, simd: S, word: u32) {
        let number = self.free.pop().map_or(self.varying.len(), |free| free as usize);
        self.varying.resize(self.varying.len().max(number + 1), None);
        if self.rows.len() == number {
            self.rows.push(Row::ZERO);
        }
        let value = Operand::Uniform(u32::from_le_bytes(self.words[word as usize]));
        self.rows[number].assign(simd, value, &self.all_lanes);
        self.varying[number] = Some(word);
        self.slots[word as usize] = number as u32;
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

    /// Loads from one position in some lanes. It gives the value if they agree on it, or else puts
    /// each lane's value in `result`.
    #[inline]
    #[simd]
    pub fn load<S: Simd>(
        &self,
        simd: S,
        position: u32,
        access: Access,
        lanes: &Lanes,
        result: &mut Row,
    ) -> Option<u32> {
        let common = match self.word(position / 4) {
            Operand::Uniform(word) => Some(word),
            Operand::Varying(row) => row.common_value(simd, lanes).or_else(|| {
                for (block, bits) in lanes.blocks() {
                    result.write(
                        simd,
                        block,
                        bits,
                        extract_block(access, row.block(simd, block), position),
                    );
                }
                None
            }),
        };
        common.map(|word| extract(access, word, position))
    }

    /// Stores at one position in some lanes. `are_all` says whether no other lane is left in the round.
    #[inline]
    #[simd]
    pub fn store<S: Simd>(
        &mut self,
        simd: S,
        position: u32,
        access: Access,
        value: Operand,
        lanes: &Lanes,
        are_all: bool,
    ) {
        let word = position as usize / 4;
        if let Operand::Uniform(value) = value {
            let (old, slot) = (u32::from_le_bytes(self.words[word]), self.slots[word]);
            let new = insert(access, old, value, position);
            if slot == 0 && (are_all || new == old) || are_all && access.bytes == 4 {
                (self.words[word], self.slots[word]) = (new.to_le_bytes(), 0);
                if slot != 0 {
                    self.varying[slot as usize] = None;
                    self.free.push(slot);
                }
                return;
            }
        }
        let row = self.vary(simd, word as u32);
        for (block, bits) in lanes.blocks() {
            store_block(simd, row, (block, bits), access, value, position);
        }
    }

    /// The lanes among `lanes` whose memory holds some bytes at an address, or `None` if lanes cannot read there.
    #[simd]
    pub fn holding<S: Simd>(
        &self,
        simd: S,
        address: u32,
        bytes: &[u8],
        mut lanes: Lanes,
    ) -> Option<Lanes> {
        let byte = Access { bytes: 1, is_signed: false, is_store: false };
        let fits = |stretch: &Stretch| {
            (address - stretch.address) as usize + bytes.len() <= stretch.length as usize
        };
        let stretch = self.stretch_of(address, byte).filter(fits)?;
        let (mut position, mut rest) = (stretch.position + (address - stretch.address), bytes);
        while !rest.is_empty() {
            let (start, mut expected, mut bits) = (position as usize % 4, [0; 4], [0; 4]);
            let length = rest.len().min(4 - start);
            expected[start..start + length].copy_from_slice(&rest[..length]);
            bits[start..start + length].fill(u8::MAX);
            let [expected, bits] = [expected, bits].map(u32::from_le_bytes);
            let (word, mut holds) = (self.word(position / 4), [0; BLOCKS]);
            for (block, _) in lanes.blocks() {
                holds[block] =
                    (word.block(simd, block) & bits).simd_eq(expected).to_bitmask() as u16;
            }
            lanes = lanes.keeping(simd, &holds, false);
            (position, rest) = (position + length as u32, &rest[length..]);
        }
        Some(lanes)
    }

    /// Works out each lane's position for an access at its own base plus `offset`. It gives those
    /// of `lanes` that cannot make the access.
    #[simd]
    pub fn locate<S: Simd>(
        &mut self,
        simd: S,
        bases: &Row,
        offset: u32,
        access: Access,
        lanes: &Lanes,
    ) -> Lanes {
        let (mut left, mut refused) = (*lanes, Lanes::default());
        while !left.is_empty() {
            let first = left.lowest();
            let Some(stretch) = self.stretch_of(bases.lane(first).wrapping_add(offset), access)
            else {
                refused.insert(first);
                left = left.without(simd, &refused);
                continue;
            };
            let (shift, misaligned) = (offset.wrapping_sub(stretch.address), access.bytes - 1);
            let mut fits = [0; BLOCKS];
            for (block, bits) in left.blocks() {
                let within = bases.block(simd, block) + shift;
                let is_within =
                    is_less(within, u32x16::splat(simd, stretch.length - misaligned), false);
                let position = within + stretch.position;
                self.positions.write(simd, block, bits, position);
                fits[block] = (is_within & (position & misaligned).simd_eq(0)).to_bitmask() as u16;
            }
            left = left.keeping(simd, &fits, true);
        }
        refused
    }

    /// The position of the first of a block's lanes `bits`, and those of them that have it too.
    /// Neighbouring lanes mostly do, and can then be served by one vector instruction.
    #[inline(always)]
    fn leading_position<S: Simd>(&self, simd: S, block: usize, bits: u16) -> (u32, u16) {
        let position = self.positions.0[block][bits.trailing_zeros() as usize % BLOCK_LANES];
        (position, bits & self.positions.block(simd, block).simd_eq(position).to_bitmask() as u16)
    }

    /// Loads into some lanes of `result`, each from the position that [`Self::locate`] found for it.
    #[simd]
    pub fn gather<S: Simd>(&self, simd: S, access: Access, lanes: &Lanes, result: &mut Row) {
        let (words, slots, rows) =
            (&self.words[..], &self.slots[..self.words.len()], &self.rows[..]);
        for (block, bits) in lanes.blocks() {
            let (position, agreeing) = self.leading_position(simd, block, bits);
            let positions = &self.positions.0[block];
            // Both places are read and one is chosen, since a branch here would often be mispredicted.
            let word_of = |at: usize| {
                let word = positions[at] as usize / 4;
                let (slot, uniform) = (slots[word] as usize, u32::from_le_bytes(words[word]));
                std::hint::select_unpredictable(slot == 0, uniform, rows[slot].0[block][at])
            };
            if bits == u16::MAX && agreeing.count_ones() < MOSTLY_AGREEING {
                let values = &mut result.0[block];
                (0..BLOCK_LANES).for_each(|at| values[at] = word_of(at));
                if access.bytes < 4 {
                    (0..BLOCK_LANES)
                        .for_each(|at| values[at] = extract(access, values[at], positions[at]));
                }
                continue;
            }
            let words = self.word(position / 4).block(simd, block);
            result.write(simd, block, bits, extract_block(access, words, position));
            for at in each_bit((bits ^ agreeing).into()).map(|at| at % BLOCK_LANES) {
                result.0[block][at] = if access.bytes == 4 {
                    word_of(at)
                } else {
                    extract(access, word_of(at), positions[at])
                };
            }
        }
    }

    /// Stores in some lanes, each at the position that [`Self::locate`] found for it.
    #[simd]
    pub fn scatter<S: Simd>(&mut self, simd: S, access: Access, value: Operand, lanes: &Lanes) {
        for (block, bits) in lanes.blocks() {
            let (position, agreeing) = self.leading_position(simd, block, bits);
            store_block(
                simd,
                self.vary(simd, position / 4),
                (block, agreeing),
                access,
                value,
                position,
            );
            for at in each_bit((bits ^ agreeing).into()) {
                let position = self.positions.0[block][at % BLOCK_LANES];
                let word = &mut self.vary(simd, position / 4).0[block][at % BLOCK_LANES];
                let value = value.of(block, at);
                *word =
                    if access.bytes == 4 { value } else { insert(access, *word, value, position) };
            }
        }
    }
}

/// A word after a value has been stored at a position in it.
#[inline]
fn insert(access: Access, word: u32, value: u32, position: u32) -> u32 {
    let shift = 8 * (position % 4);
    word ^ (word ^ value << shift) & moved_bits(access) << shift
}

/// Stores at one position in the lanes `bits` of a block. `row` is that of the position's word.
#[inline(always)]
fn store_block<S: Simd>(
    simd: S,
    row: &mut Row,
    (block, bits): (usize, u16),
    access: Access,
    value: Operand,
    position: u32,
) {
    let mut words = value.block(simd, block);
    if access.bytes < 4 {
        let (old, shift) = (row.block(simd, block), 8 * (position % 4));
        words = old ^ (old ^ words << shift) & (moved_bits(access) << shift);
    }
    row.write(simd, block, bits, words);
}
