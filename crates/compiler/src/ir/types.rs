//! Types, and how they lie in memory under the ABI `ilp32`.

use std::rc::Rc;

use crate::error::{Attempt, Unsupported};

#[derive(Clone, Debug, PartialEq)]
pub enum Type {
    Void,
    /// An integer of so many bits. A pointer is an integer of 32.
    Integer(u32),
    Array(u32, Rc<Type>),
    Structure {
        fields: Rc<[Type]>,
        is_packed: bool,
    },
    /// A floating-point number of so many bytes. One that is neither a `float` nor a `double` may take up room
    /// in a structure, but any use of its value is refused.
    Float {
        size: u32,
    },
}

pub const WORD: Type = Type::Integer(32);

impl Type {
    pub fn alignment(&self) -> u32 {
        match self {
            Self::Void | Self::Structure { is_packed: true, .. } => 1,
            Self::Integer(bits) => bits.div_ceil(8).next_power_of_two().min(8),
            Self::Array(_, element) => element.alignment(),
            Self::Structure { fields, .. } => fields.iter().map(Self::alignment).max().unwrap_or(1),
            Self::Float { size } => (*size).max(1),
        }
    }

    /// The size in bytes, with padding. It saturates, so that a vast type is refused as too large.
    pub fn size(&self) -> u32 {
        let bare = match self {
            Self::Void => 0,
            Self::Integer(bits) => bits.div_ceil(8),
            Self::Array(count, element) => count.saturating_mul(element.size()),
            Self::Structure { fields, .. } => fields.last().map_or(0, |last| {
                self.member(fields.len() as u32 - 1).0.saturating_add(last.size())
            }),
            Self::Float { size } => *size,
        };
        bare.checked_next_multiple_of(self.alignment()).unwrap_or(u32::MAX)
    }

    /// The offset and type of an element or a field.
    pub fn member(&self, index: u32) -> (u32, Self) {
        match self {
            Self::Array(_, element) => (index.wrapping_mul(element.size()), Self::clone(element)),
            Self::Structure { fields, is_packed } => {
                let start = |end: u32, field: &Self| {
                    end.checked_next_multiple_of(if *is_packed { 1 } else { field.alignment() })
                        .unwrap_or(end)
                };
                let end = fields
                    .iter()
                    .take(index as usize)
                    .fold(0, |end, field| start(end, field).saturating_add(field.size()));
                fields
                    .get(index as usize)
                    .map_or((end, Self::Void), |field| (start(end, field), field.clone()))
            }
            _ => (0, Self::Void),
        }
    }

    /// The offset in bytes and the width in bits of each number in a value of this type.
    pub fn leaves(&self) -> Attempt<Vec<(u32, u32)>> {
        let count = match self {
            Self::Void => 0,
            Self::Integer(bits @ ..=4096) => return Ok(vec![(0, *bits)]),
            Self::Array(count @ ..=64, _) => *count,
            Self::Structure { fields, .. } => fields.len() as u32,
            Self::Float { size: 4 | 8 } => return Ok(vec![(0, self.bits())]),
            Self::Float { size: 2 } => return Err(Unsupported::HalfFloat),
            Self::Float { .. } => return Err(Unsupported::LongDouble),
            _ => return Err(Unsupported::LargeValue),
        };
        let mut all = Vec::new();
        for (start, member) in (0..count).map(|index| self.member(index)) {
            all.extend(member.leaves()?.into_iter().map(|(offset, bits)| (start + offset, bits)));
        }
        Ok(all)
    }

    /// How many registers a value of this type takes.
    pub fn words(&self) -> Attempt<usize> {
        Ok(self.leaves()?.iter().map(|(_, bits)| bits.div_ceil(32) as usize).sum())
    }

    /// The width of a number in bits, or 32 for any other type.
    pub fn bits(&self) -> u32 {
        match self {
            Self::Integer(bits) => *bits,
            Self::Float { size } => 8 * size,
            _ => 32,
        }
    }
}
