//! What can strike the machine.

use crate::machine::code::Position;

/// What an upset does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Strike {
    /// Bits flip in main memory, where a memory code, if there is one, guards them.
    Flip {
        /// The cell.
        cell: usize,
        /// The data bits that flip.
        xor: u16,
        /// The code's check bits that flip.
        check_xor: u8,
    },
    /// A cell takes a value behind the memory code's back, as when a register is hit.
    Set {
        /// The cell.
        cell: usize,
        /// Its new value.
        value: i16,
    },
    /// Control moves.
    Jump(Position),
    /// A single flip falls in the wait loop, which shrugs it off.
    InWaitLoop,
}

impl Strike {
    /// A flip of data bits only.
    pub fn flip(cell: usize, xor: u16) -> Self {
        Self::Flip { cell, xor, check_xor: 0 }
    }

    /// The cell that it hits.
    pub fn cell(&self) -> Option<usize> {
        match *self {
            Self::Flip { cell, .. } | Self::Set { cell, .. } => Some(cell),
            Self::Jump(_) | Self::InWaitLoop => None,
        }
    }
}

/// A strike and its moment.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Upset {
    /// It strikes just before this step, counted from 0.
    pub step: u32,
    /// What it does.
    pub strike: Strike,
}
