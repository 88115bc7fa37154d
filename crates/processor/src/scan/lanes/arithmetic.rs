//! Arithmetic on rows of registers.
//!
//! The table of operations says what each one computes. This file says it again in vector form, and
//! `scan/tests/operations.rs` checks that the two agree.

use fearless_simd::prelude::*;
use fearless_simd::u32x16;
use upset_riscv::instruction::Operation::{self, *};

use super::row::{Operand, Row, is_less};
use super::set::{BLOCK_LANES, Lanes};
use crate::scan::bits::each_bit;

/// The second operand of an operation. Unlike an [`Operand`], it does not borrow the rows.
#[derive(Clone, Copy)]
pub enum Second {
    Uniform(u32),
    /// The number of a varying register.
    Register(u8),
}

/// Whether an operation gives the same result with its operands exchanged.
#[inline]
pub fn is_commutative(operation: Operation) -> bool {
    matches!(operation, Add | Xor | Or | And | Mul | Mulhu)
}

/// The high halves of the products of unsigned numbers.
#[inline(always)]
fn high_product<S: Simd>(x: u32x16<S>, y: u32x16<S>) -> u32x16<S> {
    let (low, high) = x.widening_mul(y);
    (low >> 32).narrow(high >> 32)
}

/// A divisor of 2 or more, prepared so that a multiplication does for the division, which has no vector
/// form (Granlund and Montgomery, 1994, figure 4.1).
#[derive(Clone, Copy)]
struct Divisor {
    multiplier: u32,
    shift: u32,
}

impl Divisor {
    #[inline]
    fn new(divisor: u32) -> Self {
        let shift = (divisor - 1).ilog2();
        let excess = (2_u64 << shift) - u64::from(divisor);
        Self { multiplier: ((excess << 32) / u64::from(divisor) + 1) as u32, shift }
    }

    #[inline(always)]
    fn quotient<S: Simd>(self, simd: S, x: u32x16<S>) -> u32x16<S> {
        let part = high_product(x, u32x16::splat(simd, self.multiplier));
        (part + ((x - part) >> 1)) >> self.shift
    }
}

/// Sets some lanes of the register `destination` to an operation's result on the register `first` and on `second`.
#[inline(always)]
pub fn compute<S: Simd>(
    simd: S,
    rows: &mut [Row; 32],
    operation: Operation,
    registers: [u8; 2],
    second: Second,
    lanes: &Lanes,
) {
    let (destination, first) = (usize::from(registers[0] % 32), usize::from(registers[1] % 32));
    macro_rules! second {
        () => {
            match second {
                Second::Uniform(value) => Operand::Uniform(value),
                Second::Register(number) => Operand::Varying(&rows[usize::from(number % 32)]),
            }
        };
    }
    macro_rules! each {
        (|$x:ident| $value:expr) => {
            for (block, bits) in lanes.blocks() {
                let $x = rows[first].block(simd, block);
                rows[destination].write(simd, block, bits, $value);
            }
        };
        (|$x:ident, $y:ident| $value:expr) => {
            match second {
                Second::Uniform(value) => {
                    let $y = u32x16::splat(simd, value);
                    each!(|$x| $value)
                }
                Second::Register(number) => {
                    for (block, bits) in lanes.blocks() {
                        let ($x, $y) = (
                            rows[first].block(simd, block),
                            rows[usize::from(number % 32)].block(simd, block),
                        );
                        rows[destination].write(simd, block, bits, $value);
                    }
                }
            }
        };
    }
    match (operation, second) {
        (Add | Addi, _) => each!(|x, y| x + y),
        (Sub, _) => each!(|x, y| x - y),
        (Xor | Xori, _) => each!(|x, y| x ^ y),
        (Or | Ori, _) => each!(|x, y| x | y),
        (And | Andi, _) => each!(|x, y| x & y),
        (Mul, _) => each!(|x, y| x * y),
        (Mulhu, _) => each!(|x, y| high_product(x, y)),
        (Slt | Slti | Sltu | Sltiu, _) => {
            let is_signed = matches!(operation, Slt | Slti);
            each!(|x, y| is_less(x, y, is_signed).to_vector().cast_unsigned() & 1);
        }
        (Sll | Slli, Second::Uniform(by)) => each!(|x| x << (by % 32)),
        (Srl | Srli, Second::Uniform(by)) => each!(|x| x >> (by % 32)),
        (Sra | Srai, Second::Uniform(by)) => {
            each!(|x| (x.cast_signed() >> (by % 32)).cast_unsigned())
        }
        (Sll, Second::Register(_)) => each!(|x, y| x << (y & 31)),
        (Srl, Second::Register(_)) => each!(|x, y| x >> (y & 31)),
        (Div | Divu | Rem | Remu, Second::Uniform(by @ 2..0x8000_0000)) => {
            let (divisor, signs) =
                (Divisor::new(by), if matches!(operation, Div | Rem) { u32::MAX } else { 0 });
            each!(|x| {
                // `negative` is all ones where the dividend is, and negates by two's complement.
                let negative = (x.cast_signed() >> 31).cast_unsigned() & signs;
                let quotient =
                    (divisor.quotient(simd, (x ^ negative) - negative) ^ negative) - negative;
                if matches!(operation, Div | Divu) { quotient } else { x - quotient * by }
            });
        }
        _ => {
            for (block, bits) in lanes.blocks() {
                for at in each_bit(bits.into()).map(|at| at % BLOCK_LANES) {
                    rows[destination].0[block][at] =
                        operation.compute(rows[first].0[block][at], second!().of(block, at));
                }
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use fearless_simd::{Level, dispatch};
    use proptest::prelude::*;
    use upset_testing::seeded_slow;

    use super::*;

    proptest! {
        #![proptest_config(seeded_slow(4000))]

        #[test]
        fn a_prepared_divisor_gives_the_hosts_quotients(bits: u32, shift in 1..31_u32, mut dividends: [u32; 16]) {
            let divisor = (bits >> shift).max(2);
            let highest = u32::MAX - u32::MAX % divisor;
            dividends[..5].copy_from_slice(&[u32::MAX, highest, highest - 1, divisor, divisor - 1]);
            let mut found = [0; 16];
            dispatch!(Level::new(), simd => {
                Divisor::new(divisor).quotient(simd, u32x16::load_array_ref(simd, &dividends)).store_array(&mut found);
            });
            prop_assert_eq!(found, dividends.map(|dividend| dividend / divisor));
        }
    }
}
