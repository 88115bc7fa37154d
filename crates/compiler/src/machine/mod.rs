//! A function as typed RISC-V instructions. Every stage from selection to emission works on this form.
//!
//! - A *virtual register* is one of an unlimited number, written `v7`. Each is set by exactly one instruction.
//! - A *physical register* is one of the processor's 32. Allocation replaces each virtual register with one.
//! - An *operand* is a virtual register that an instruction reads or writes, as the allocator sees it.
//! - A block's *parameters* stand for LLVM's phis: each jump to the block gives them their values.

mod code;
mod instruction;
mod printing;
mod registers;

pub use code::{Block, Code, Statement};
pub use instruction::{
    Address, Callee, Computation, Condition, InlineAssembly, Instruction, Keep, Offset, Piece,
    Symbol, fits,
};
pub use printing::write_statement;
pub use registers::*;
