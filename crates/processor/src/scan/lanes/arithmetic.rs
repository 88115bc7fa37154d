//! Arithmetic on rows of registers.
//!
//! The table of operations says what each one computes. This file says it again in vector form, and
//! `scan/tests/operations.rs` checks that the two agree.

use fearless_simd::prelude::*;
use fearless_simd::{f64x8, u32x16, u64x8};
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

/// The quotients of unsigned numbers. They mean nothing where `y` is 0.
///
/// Only floating point has a vector division. A quotient that is not whole falls short of the next whole number by
/// more than 2⁻³² of itself, so rounding it to 53 bits never makes it whole.
#[inline(always)]
fn quotient<S: Simd>(x: u32x16<S>, y: u32x16<S>) -> u32x16<S> {
    /// Adding 2⁵² puts a whole number in a double's low bits. Few hosts can convert unsigned vectors directly.
    const OFFSET: f64 = (1_u64 << 52) as f64;
    #[inline(always)]
    fn of_half<S: Simd>(x: u64x8<S>, y: u64x8<S>) -> u64x8<S> {
        let x = (x | OFFSET.to_bits()).bitcast::<f64x8<S>>() - OFFSET;
        let y = (y | OFFSET.to_bits()).bitcast::<f64x8<S>>() - OFFSET;
        ((x / y).floor() + OFFSET).bitcast()
    }
    let ((low_x, high_x), (low_y, high_y)) = (x.widen(), y.widen());
    of_half(low_x, low_y).narrow(of_half(high_x, high_y))
}

/// All ones in the lanes whose numbers are negative, as a division reads them.
#[inline(always)]
fn signs<S: Simd>(division: Operation, x: u32x16<S>) -> u32x16<S> {
    (x.cast_signed() >> 31).cast_unsigned()
        & if matches!(division, Div | Rem) { u32::MAX } else { 0 }
}

/// Negates the numbers of the lanes in which `signs` is all ones.
#[inline(always)]
fn negated_where<S: Simd>(x: u32x16<S>, signs: u32x16<S>) -> u32x16<S> {
    (x ^ signs) - signs
}

/// The results of `div`, `divu`, `rem` or `remu`.
#[inline(always)]
fn divide<S: Simd>(division: Operation, x: u32x16<S>, y: u32x16<S>) -> u32x16<S> {
    let (x_signs, y_signs) = (signs(division, x), signs(division, y));
    let whole = negated_where(
        quotient(negated_where(x, x_signs), negated_where(y, y_signs)),
        x_signs ^ y_signs,
    );
    match division {
        Div | Divu => whole | y.simd_eq(0).to_vector().cast_unsigned(),
        _ => x - whole * y,
    }
}

/// Does as [`divide`] does, but far faster, for a divisor that is a positive power of two.
#[inline(always)]
fn divide_by_power<S: Simd>(division: Operation, x: u32x16<S>, power: u32) -> u32x16<S> {
    let signs = signs(division, x);
    let magnitude = negated_where(x, signs);
    match division {
        Div | Divu => negated_where(magnitude >> power.ilog2(), signs),
        _ => negated_where(magnitude & (power - 1), signs),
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
        (Div | Divu | Rem | Remu, Second::Uniform(by @ ..0x8000_0000)) if by.is_power_of_two() => {
            each!(|x| divide_by_power(operation, x, by));
        }
        (Div | Divu | Rem | Remu, _) => {
            // One loop serves uniform and varying divisors, since the code of a division is long.
            for (block, bits) in lanes.blocks() {
                let (x, y) = (rows[first].block(simd, block), second!().block(simd, block));
                rows[destination].write(simd, block, bits, divide(operation, x, y));
            }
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

        /// The dividends lie at and just below multiples of the divisor, where a rounded quotient would be wrong.
        #[test]
        fn vectors_divide_as_the_table_of_operations_does(bits: i32, shift in 0..32_u32, mut dividends: [u32; 16]) {
            for divisor in [(bits >> shift) as u32, bits as u32 >> shift, 1 << shift, 0] {
                let [highest, half] = [u32::MAX, 1 << 31].map(|top| top - top.checked_rem(divisor).unwrap_or(0));
                let near = [highest, half, half.wrapping_neg(), divisor].map(|at| [at, at.wrapping_sub(1)]);
                dividends[..8].copy_from_slice(near.as_flattened());
                dividends[8..10].copy_from_slice(&[u32::MAX, 1 << 31]);
                for division in [Div, Divu, Rem, Remu] {
                    let expected = dividends.map(|dividend| division.compute(dividend, divisor));
                    for level in [Level::new(), Level::baseline()] {
                        dispatch!(level, simd => {
                            let x = u32x16::load_array_ref(simd, &dividends);
                            assert_eq!(divide(division, x, u32x16::splat(simd, divisor)).as_slice(), expected);
                            if divisor.is_power_of_two() && divisor < 1 << 31 {
                                assert_eq!(divide_by_power(division, x, divisor).as_slice(), expected);
                            }
                        });
                    }
                }
            }
        }
    }
}
