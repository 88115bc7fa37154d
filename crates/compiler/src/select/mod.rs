//! Chooses instructions. Every value is a list of 32-bit words, lowest first, whose spare bits are filled only when that matters.

mod assembly;
mod builder;
mod calls;
mod control;
mod frame;
mod function;
mod integers;
mod intrinsics;
mod memory;
mod words;

pub use frame::DATA_TOP;
pub use function::select;
