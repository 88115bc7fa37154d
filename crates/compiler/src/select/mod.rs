//! Chooses machine instructions for a function of IR.
//!
//! - A *word* is 32 bits of a value. Every value is a list of words, lowest first.
//! - The *spare bits* of a word are those above the value's width. They hold anything, until an instruction that depends on them has them filled.
//! - A *source block* is a block of the IR. It becomes one or more blocks of machine code.

mod assembly;
mod builder;
mod calls;
mod control;
mod floats;
mod frame;
mod function;
mod integers;
mod intrinsics;
mod memory;
mod operations;
mod words;

pub use frame::DATA_TOP;
pub use function::select;
