//! The arithmetic of [`Operation`], as a free function.

use crate::instruction::Operation;

/// Calls [`Operation::compute`].
pub fn compute(operation: Operation, x: u32, y: u32) -> u32 {
    operation.compute(x, y)
}
