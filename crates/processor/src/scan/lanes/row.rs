//! One value for each lane, and the vector instructions that work on all of them.
//!
//! Lanes are worked on in *blocks* of 16. The arithmetic here restates that of the table of
//! operations in vector form, and `scan/tests/operations.rs` checks that the two agree.

use std::ops::Range;

use fearless_simd::prelude::*;
use fearless_simd::{Level, dispatch, mask32x16, u32x16};
use upset_riscv::instruction::Operation::{self, *};

/// A set of lanes, with a bit for each.
pub type Lanes = u128;
/// The number of lanes.
pub const WIDTH: usize = Lanes::BITS as usize;
const BLOCKS: usize = WIDTH / 16;

/// The vector instructions that the host has, and how many blocks of lanes are in use.
#[derive(Clone, Copy)]
pub struct Vectors {
    pub level: Level,
    pub blocks: usize,
}

impl Vectors {
    /// The number of blocks in use. It is clamped so that the compiler can drop the bounds checks
    /// from each loop over blocks.
    #[inline]
    pub fn blocks(self) -> usize {
        if self.blocks < BLOCKS { self.blocks } else { BLOCKS }
    }
}

/// A value for each lane.
#[derive(Clone)]
#[repr(align(64))]
pub struct Row(pub [u32; WIDTH]);

/// An operand's values in all lanes.
#[derive(Clone, Copy)]
pub enum Operand<'a> {
    /// One value, which every lane has.
    Uniform(u32),
    /// A value for each lane.
    Varying(&'a Row),
}

impl Operand<'_> {
    /// The operand's value in one lane.
    #[inline]
    pub fn of(self, lane: usize) -> u32 {
        match self {
            Self::Uniform(value) => value,
            Self::Varying(row) => row.0[lane % WIDTH],
        }
    }
}

/// The numbers of the lanes in a set, from the lowest.
#[inline]
pub fn each_lane(lanes: Lanes) -> impl Iterator<Item = usize> {
    let (mut half, mut next_half, mut base) = (lanes as u64, (lanes >> 64) as u64, 0);
    std::iter::from_fn(move || {
        if half == 0 {
            (half, base) = (std::mem::take(&mut next_half), 64);
        }
        let lane = (half != 0).then_some((base + half.trailing_zeros() as usize) % WIDTH);
        half &= half.wrapping_sub(1);
        lane
    })
}

/// Runs the body for each block in use, with `$value` bound to that block of an operand.
macro_rules! for_blocks {
    ($simd:ident, $vectors:ident, $block:ident, $value:ident in $operand:expr => $body:expr) => {
        match $operand {
            Operand::Uniform(value) => {
                let $value = u32x16::splat($simd, value);
                for $block in 0..$vectors.blocks() {
                    $body;
                }
            }
            Operand::Varying(row) => {
                for $block in 0..$vectors.blocks() {
                    let $value = row.block($simd, $block);
                    $body;
                }
            }
        }
    };
}

/// One block of a set of lanes, as a vector mask.
#[inline(always)]
fn mask<S: Simd>(simd: S, lanes: &[u16; BLOCKS], block: usize) -> mask32x16<S> {
    mask32x16::from_bitmask(simd, u16::from_le(lanes[block]).into())
}

/// A set of lanes, split into a set for each block.
#[inline]
fn by_block(lanes: Lanes) -> [u16; BLOCKS] {
    bytemuck::cast(lanes.to_le_bytes())
}

impl Row {
    pub const ZERO: Self = Self([0; WIDTH]);

    #[inline(always)]
    fn block<S: Simd>(&self, simd: S, block: usize) -> u32x16<S> {
        u32x16::load_array_ref(simd, &self.0.as_chunks().0[block])
    }

    #[inline(always)]
    fn set_block<S: Simd>(&mut self, block: usize, values: u32x16<S>) {
        values.store_array(&mut self.0.as_chunks_mut().0[block]);
    }

    /// Copies an operand into every lane.
    pub fn assign(&mut self, vectors: Vectors, from: Operand) {
        dispatch!(vectors.level, simd => for_blocks!(simd, vectors, block, new in from => self.set_block(block, new)));
    }

    /// Copies the `bits` of an operand into `lanes`, and leaves all else as it is.
    pub fn blend(&mut self, vectors: Vectors, from: Operand, lanes: Lanes, bits: u32) {
        let lanes = by_block(lanes);
        dispatch!(vectors.level, simd => for_blocks!(simd, vectors, block, new in from => {
            let old = self.block(simd, block);
            self.set_block(block, mask(simd, &lanes, block).select(old ^ (old ^ new) & bits, old));
        }));
    }

    /// Adds a constant in some lanes.
    pub fn increase(&mut self, vectors: Vectors, lanes: Lanes, by: u32) {
        let lanes = by_block(lanes);
        dispatch!(vectors.level, simd => for block in 0..vectors.blocks() {
            let old = self.block(simd, block);
            self.set_block(block, mask(simd, &lanes, block).select(old + by, old));
        });
    }

    /// Sets each lane to its value in `row` plus `add`, if that sum is in `range` and is a multiple
    /// of `multiple`, a power of two. It gives the lanes that were set.
    pub fn take_sums_within(
        &mut self,
        vectors: Vectors,
        row: &Row,
        add: u32,
        range: Range<u32>,
        multiple: u32,
    ) -> Lanes {
        let mut lanes = [0_u16; BLOCKS];
        let (bias, end) = (SIGN.wrapping_sub(range.start), (range.end - range.start) ^ SIGN);
        dispatch!(vectors.level, simd => for (block, lanes) in lanes[..vectors.blocks()].iter_mut().enumerate() {
            let sum = row.block(simd, block) + add;
            let fits = (sum + bias).cast_signed().simd_lt(end as i32) & (sum & (multiple - 1)).simd_eq(0);
            self.set_block(block, fits.select(sum, self.block(simd, block)));
            *lanes = (fits.to_bitmask() as u16).to_le();
        });
        Lanes::from_le_bytes(bytemuck::cast(lanes))
    }

    /// Sets this row to an operation's result on `x` and `y`. An operation with a vector form sets
    /// every lane, and any other sets only `lanes`.
    pub fn compute(
        &mut self,
        vectors: Vectors,
        operation: Operation,
        x: &Row,
        y: Operand,
        lanes: Lanes,
    ) {
        dispatch!(vectors.level, simd => {
            macro_rules! each {
                (|$x:ident, $y:ident| $value:expr) => {
                    for_blocks!(simd, vectors, block, $y in y => {
                        let $x = x.block(simd, block);
                        self.set_block(block, $value);
                    })
                };
                (|$x:ident| $value:expr) => {
                    for block in 0..vectors.blocks() {
                        let $x = x.block(simd, block);
                        self.set_block(block, $value);
                    }
                };
            }
            match (operation, y) {
                (Add | Addi, _) => each!(|x, y| x + y),
                (Sub, _) => each!(|x, y| x - y),
                (Xor | Xori, _) => each!(|x, y| x ^ y),
                (Or | Ori, _) => each!(|x, y| x | y),
                (And | Andi, _) => each!(|x, y| x & y),
                (Mul, _) => each!(|x, y| x * y),
                (Slt | Slti | Sltu | Sltiu, _) => {
                    let bias = if matches!(operation, Slt | Slti) { 0 } else { SIGN };
                    let is_less = |x: u32x16<_>, y: u32x16<_>| (x ^ bias).cast_signed().simd_lt((y ^ bias).cast_signed());
                    each!(|x, y| is_less(x, y).to_vector().cast_unsigned() & 1);
                }
                (Sll | Slli, Operand::Uniform(by)) => each!(|x| x << (by % 32)),
                (Srl | Srli, Operand::Uniform(by)) => each!(|x| x >> (by % 32)),
                (Sra | Srai, Operand::Uniform(by)) => each!(|x| (x.cast_signed() >> (by % 32)).cast_unsigned()),
                _ => self.compute_one_by_one(operation, x, y, lanes),
            }
        });
    }

    /// Computes an operation lane by lane, for those that wasm has no vector instruction for.
    #[inline(never)]
    fn compute_one_by_one(&mut self, operation: Operation, x: &Row, y: Operand, lanes: Lanes) {
        for lane in each_lane(lanes) {
            self.0[lane] = operation.compute(x.0[lane], y.of(lane));
        }
    }

    /// The lanes in which a branch on this row and an operand is taken.
    pub fn taken(&self, vectors: Vectors, branch: Operation, y: Operand) -> Lanes {
        let mut lanes = [0_u16; BLOCKS];
        let bias = if matches!(branch, Bltu | Bgeu) { SIGN } else { 0 };
        dispatch!(vectors.level, simd => match branch {
            Beq | Bne => for_blocks!(simd, vectors, block, y in y => {
                lanes[block] = (self.block(simd, block).simd_eq(y).to_bitmask() as u16).to_le();
            }),
            _ => for_blocks!(simd, vectors, block, y in y => {
                let is_less = (self.block(simd, block) ^ bias).cast_signed().simd_lt((y ^ bias).cast_signed());
                lanes[block] = (is_less.to_bitmask() as u16).to_le();
            }),
        });
        let lanes = Lanes::from_le_bytes(bytemuck::cast(lanes));
        if matches!(branch, Bne | Bge | Bgeu) { !lanes } else { lanes }
    }

    /// The value in the first of `lanes`, and those of `lanes` that have that value.
    pub fn first_value(&self, vectors: Vectors, lanes: Lanes) -> (u32, Lanes) {
        let value = self.0[lanes.trailing_zeros() as usize % WIDTH];
        (value, lanes & self.taken(vectors, Beq, Operand::Uniform(value)))
    }
}

/// The sign bit. With it flipped, unsigned numbers compare as signed ones, which is the only
/// comparison that AVX2 has.
const SIGN: u32 = 1 << 31;
