//! What can strike the machine.

use crate::machine::code::Position;

/// What an upset does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Strike {
    /// Bits flip in main memory, where a memory code, if there is one, guards them.
    Flip {
        /// The cell that is hit.
        cell: usize,
        /// The data bits that flip.
        xor: u16,
        /// The code's check bits that flip.
        check_xor: u8,
    },
    /// A cell takes a value without the memory code noticing, as when a register is hit.
    Set {
        /// The cell that is hit.
        cell: usize,
        /// The cell's new value.
        value: i16,
    },
    /// Control jumps to this position.
    Jump(Position),
    /// A single flip falls in the wait loop, where it does no harm.
    InWaitLoop,
}

impl Strike {
    /// A flip of data bits only.
    pub fn flip(cell: usize, xor: u16) -> Self {
        Self::Flip { cell, xor, check_xor: 0 }
    }

    /// The cell that the strike hits, if it hits one.
    pub fn cell(&self) -> Option<usize> {
        match *self {
            Self::Flip { cell, .. } | Self::Set { cell, .. } => Some(cell),
            Self::Jump(_) | Self::InWaitLoop => None,
        }
    }
}

/// A strike, and the step at which it comes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Upset {
    /// The upset strikes just before this step, counted from 0.
    pub step: u32,
    /// What the upset does.
    pub strike: Strike,
}
