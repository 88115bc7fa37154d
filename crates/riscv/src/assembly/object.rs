//! Code and data whose addresses are not yet known. The assembler and the block compiler both build this.

use super::expression::{Expression, SymbolId};
use super::statements::Place;
use crate::instruction::{Instruction, Operation};

/// Which bits of an expression an instruction holds.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Field {
    Whole,
    High,
    Low,
    /// The distance from the instruction.
    Offset,
    HighOffset,
    /// The rest of the distance from the instruction before.
    LowOffset,
    /// The same, for the instruction at the address that is given.
    LowOffsetOf,
}

#[derive(Clone, Debug)]
pub enum Content {
    /// A branch that cannot reach its target becomes the opposite branch over a jump.
    Instruction(Instruction, Option<(Field, Expression)>),
    /// A number of so many bytes, so many times.
    Value {
        width: u8,
        value: Expression,
        count: u32,
    },
    Bytes(Vec<u8>),
    /// GNU aligns nothing unasked, and RARS aligns each value, so such padding is optional.
    Padding {
        multiple: u32,
        fill: Option<u8>,
        is_optional: bool,
    },
}

impl Content {
    /// Without padding, or a lengthened branch's second word.
    pub fn least_size(&self) -> u64 {
        match self {
            Self::Instruction(..) => 4,
            Self::Value { width, count, .. } => u64::from(*width) * u64::from(*count),
            Self::Bytes(bytes) => bytes.len() as u64,
            Self::Padding { .. } => 0,
        }
    }

    pub fn expression(&self) -> Option<&Expression> {
        match self {
            Self::Instruction(_, Some((_, value))) | Self::Value { value, .. } => Some(value),
            _ => None,
        }
    }
}

#[derive(Clone, Debug)]
pub struct Item {
    pub content: Content,
    pub place: Place,
    /// The file and line that `.loc` last gave.
    pub origin: Option<(usize, u32)>,
}

/// In the order in which they are laid out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum SectionKind {
    Code,
    Constants,
    Data,
    Zeros,
}

#[derive(Debug)]
pub struct Section {
    pub kind: SectionKind,
    pub items: Vec<Item>,
}

#[derive(Clone, Debug, Default)]
pub enum Definition {
    #[default]
    Missing,
    /// The address of an item, or of its section's end.
    Label {
        section: usize,
        item: usize,
    },
    Equal(Expression),
}

#[derive(Debug, Default)]
pub struct Object {
    pub sections: Vec<Section>,
    /// By [`SymbolId`].
    pub definitions: Vec<Definition>,
    pub aligns_values: bool,
}

impl Object {
    pub fn new_symbol(&mut self) -> SymbolId {
        self.definitions.push(Definition::Missing);
        self.definitions.len() - 1
    }
}

pub fn fits(value: i32) -> bool {
    (-2048..2048).contains(&value)
}

/// The bits that are added to those of a `lui` or an `auipc`.
pub fn low_part(value: i32) -> i32 {
    value << 20 >> 20
}

pub fn instruction(operation: Operation, [rd, rs1, rs2]: [u8; 3], immediate: i32) -> Instruction {
    Instruction { operation, rd, rs1, rs2, immediate }
}

/// The one or two instructions of `li`.
pub fn load_constant(rd: u8, value: i32) -> impl Iterator<Item = Instruction> {
    let low = low_part(value);
    let upper = instruction(Operation::Lui, [rd, 0, 0], value.wrapping_sub(low));
    let lower = instruction(Operation::Addi, [rd, if value == low { 0 } else { rd }, 0], low);
    (value != low).then_some(upper).into_iter().chain((value == low || low != 0).then_some(lower))
}

pub fn opposite(branch: Operation) -> Operation {
    match branch {
        Operation::Beq => Operation::Bne,
        Operation::Bne => Operation::Beq,
        Operation::Blt => Operation::Bge,
        Operation::Bge => Operation::Blt,
        Operation::Bltu => Operation::Bgeu,
        _ => Operation::Bltu,
    }
}
