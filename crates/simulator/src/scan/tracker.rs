//! Follows each access that a scalar run makes, and keeps the hash of its memory and the sets of
//! cells that it has used up to date. So nothing later needs to look at all of memory.

use upset_base::random::Random;

use crate::machine::interpreter::Observer;
use crate::machine::verdict::Technique;

/// The cells in a piece, which is the unit in which memory is compared and restored. Memory has at
/// most 64 pieces.
pub const PIECE: usize = 64;
/// A set of pieces, a bit each.
pub type Pieces = u64;
/// A set of the cells that the present epoch watches, a bit each.
pub type Watched = u64;

/// A hash of memory in two halves. Each half is the sum of every cell's value times a random 64-bit
/// key. Cells have 16 bits, so two different memories get the same hash with a chance below 2⁻⁹⁶.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct MemoryHash(pub [u64; 2]);

impl MemoryHash {
    /// An endless list of keys, a pair for each value that is hashed. It is the same on every call.
    pub fn keys() -> impl Iterator<Item = [u64; 2]> {
        let mut random = Random::new(0, 0);
        std::iter::repeat_with(move || [random.bits(), random.bits()])
    }

    /// This hash after the changes that turn a memory with the hash `from` into one with the hash
    /// `to`.
    pub fn moved(self, from: Self, to: Self) -> Self {
        let half = |half: usize| self.0[half].wrapping_add(to.0[half]).wrapping_sub(from.0[half]);
        Self([half(0), half(1)])
    }
}

#[derive(Clone, Copy)]
struct CellInfo {
    /// The cell's multipliers in the two halves of a [`MemoryHash`].
    keys: [u64; 2],
    /// The bit of the cell's piece.
    piece: Pieces,
    /// The cell's bit among the watched cells, or 0 if it is not watched.
    watched: Watched,
}

/// The observer of a scalar run.
pub struct Tracker {
    cells: Vec<CellInfo>,
    pub hash: MemoryHash,
    /// The pieces in which memory may differ from the epoch's base.
    pub touched: Pieces,
    /// The watched cells that the present segment has read before writing them.
    pub reads: Watched,
    /// The watched cells that the present segment has written.
    pub writes: Watched,
    /// The machine's count of steps at the present segment's first detection.
    pub detected_at: Option<u32>,
}

impl Tracker {
    pub fn new(cells: usize) -> Self {
        let info =
            |(cell, keys): (usize, _)| CellInfo { keys, piece: 1 << (cell / PIECE), watched: 0 };
        Self {
            cells: (0..cells).zip(MemoryHash::keys()).map(info).collect(),
            hash: MemoryHash::default(),
            touched: 0,
            reads: 0,
            writes: 0,
            detected_at: None,
        }
    }

    /// Makes `cells` the watched cells. Each gets the bit of its index in the list.
    pub fn watch(&mut self, cells: &[u16]) {
        self.cells.iter_mut().for_each(|info| info.watched = 0);
        for (bit, cell) in cells.iter().enumerate() {
            self.cells[usize::from(*cell)].watched = 1 << bit;
        }
    }

    /// A cell's bit among the watched cells, or 0 if it is not watched.
    pub fn bit_of(&self, cell: usize) -> Watched {
        self.cells[cell].watched
    }

    /// Updates a hash for a cell that changes from `old` to `new`.
    #[inline]
    pub fn changed(
        &self,
        MemoryHash(sums): MemoryHash,
        cell: usize,
        old: i16,
        new: i16,
    ) -> MemoryHash {
        let change = (i64::from(new) - i64::from(old)) as u64;
        let keys = self.cells[cell].keys;
        let half = |half: usize| sums[half].wrapping_add(change.wrapping_mul(keys[half]));
        MemoryHash([half(0), half(1)])
    }

    pub fn hash_of(&self, cells: &[i16]) -> MemoryHash {
        let values = cells.iter().enumerate();
        values
            .fold(MemoryHash::default(), |hash, (cell, value)| self.changed(hash, cell, 0, *value))
    }

    /// Updates the hash and the touched pieces for a change of a cell, without counting it as a
    /// write by the program.
    #[inline]
    pub fn note(&mut self, cell: usize, old: i16, new: i16) {
        self.hash = self.changed(self.hash, cell, old, new);
        self.touched |= self.cells[cell].piece;
    }
}

impl Observer for Tracker {
    const PAUSES: bool = true;

    #[inline]
    fn read(&mut self, slot: usize) {
        if let Some(info) = self.cells.get(slot) {
            self.reads |= info.watched & !self.writes;
        }
    }

    #[inline]
    fn writing(&mut self, slot: usize, old: i16, new: i16) {
        if let Some(info) = self.cells.get(slot) {
            self.writes |= info.watched;
            self.note(slot, old, new);
        }
    }

    fn detected(&mut self, _: Technique, steps: u32) {
        self.detected_at.get_or_insert(steps);
    }
}

#[inline]
fn differing_bits(own: [i16; 4], other: [i16; 4]) -> u64 {
    bytemuck::cast::<_, u64>(own).to_le() ^ bytemuck::cast::<_, u64>(other).to_le()
}

/// Calls `visit` for each cell of `pieces` in which two memories differ. Stops and returns false as
/// soon as `visit` does.
///
/// It compares 64-bit words itself, because in wasm `memcmp` goes byte by byte.
#[inline]
pub fn each_difference<'a>(
    own: &'a [i16],
    other: &'a [i16],
    pieces: Pieces,
    mut visit: impl FnMut(usize) -> bool,
) -> bool {
    for start in each_piece(pieces).map(|piece| piece * PIECE) {
        let words = |cells: &'a [i16]| &cells[start..start + PIECE].as_chunks::<4>().0[..PIECE / 4];
        let (own, other) = (words(own), words(other));
        let mut differing = 0;
        for word in 0..PIECE / 4 {
            differing |= Pieces::from(differing_bits(own[word], other[word]) != 0) << word;
        }
        for word in each_piece(differing) {
            let mut bits = differing_bits(own[word], other[word]);
            while bits != 0 {
                let within = bits.trailing_zeros() as usize / 16;
                bits &= !(0xffff << (16 * within));
                if !visit(start + 4 * word + within) {
                    return false;
                }
            }
        }
    }
    true
}

/// The numbers of the pieces in a set, lowest first.
#[inline]
pub fn each_piece(mut pieces: Pieces) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let first = (pieces != 0).then(|| pieces.trailing_zeros() as usize);
        pieces &= pieces.wrapping_sub(1);
        first
    })
}

/// Copies some pieces from `other` to `own`.
#[inline]
pub fn copy_pieces(own: &mut [i16], other: &[i16], pieces: Pieces) {
    for start in each_piece(pieces).map(|piece| piece * PIECE) {
        own[start..start + PIECE].copy_from_slice(&other[start..start + PIECE]);
    }
}

/// The pieces in which two memories differ.
pub fn differing_pieces(own: &[i16], other: &[i16]) -> Pieces {
    let differs = |piece: &usize| !each_difference(own, other, 1 << piece, |_| false);
    (0..own.len() / PIECE).filter(differs).fold(0, |set, piece| set | 1 << piece)
}
