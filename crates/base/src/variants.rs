//! An enum's variants as an array.

use strum::VariantArray;

/// Every variant of an enum, in the order of its declaration, so that `variant as usize` is an index.
///
/// The released `ALL` constants are arrays, where `strum` gives a slice. A constant that is given the
/// wrong length fails to compile.
pub const fn all<T: VariantArray + Copy, const N: usize>() -> [T; N] {
    *T::VARIANTS.as_array().expect("the array's length must be the number of variants")
}
