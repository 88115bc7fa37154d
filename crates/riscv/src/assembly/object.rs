//! Code and data whose addresses are not yet known. The assembler and the block compiler both build this.

use super::expression::{Expression, SymbolId};
use super::statements::Place;
use crate::instruction::{Instruction, Operation};

/// Which part of an expression's value goes into an instruction's immediate.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Field {
    /// The value itself.
    Whole,
    /// The upper 20 bits, rounded so that adding `Low` gives the value: `%hi`.
    High,
    /// The lower 12 bits, signed: `%lo`.
    Low,
    /// The distance from the instruction to the value, for a branch or a jump.
    Offset,
    /// The upper 20 bits of the distance from the instruction to the value: `%pcrel_hi`.
    HighOffset,
    /// The lower 12 bits of the distance to the value from the `auipc` just before the instruction.
    LowOffset,
    /// The lower 12 bits of the distance that an earlier `auipc` started to add: `%pcrel_lo`. The
    /// expression is the label of that `auipc`.
    LowOffsetOf,
}

/// What an item puts in memory.
#[derive(Clone, Debug)]
pub enum Content {
    /// An instruction, with the expression that gives its immediate unless that is filled in
    /// already. A branch that cannot reach its target becomes the opposite branch over a jump.
    Instruction(Instruction, Option<(Field, Expression)>),
    /// A number, repeated.
    Value {
        /// The size of the number in bytes.
        width: u8,
        /// The number.
        value: Expression,
        /// How many times the number is stored.
        count: u32,
    },
    /// The bytes of a string.
    Bytes(Vec<u8>),
    /// Filling, up to the next aligned address.
    Padding {
        /// What the next address must be a multiple of.
        multiple: u32,
        /// The byte to fill with. Without one, code is filled with `nop` and data with zeros.
        fill: Option<u8>,
        /// Whether it applies only if [`Object::aligns_values`] is set. RARS aligns each value to
        /// its size, but GNU aligns nothing unasked.
        is_optional: bool,
    },
}

impl Content {
    /// The size in bytes, not counting padding or the second word of a lengthened branch, which
    /// only the layout knows.
    pub fn least_size(&self) -> u64 {
        match self {
            Self::Instruction(..) => 4,
            Self::Value { width, count, .. } => u64::from(*width) * u64::from(*count),
            Self::Bytes(bytes) => bytes.len() as u64,
            Self::Padding { .. } => 0,
        }
    }

    /// The expression whose value the item holds, if any.
    pub fn expression(&self) -> Option<&Expression> {
        match self {
            Self::Instruction(_, Some((_, value))) | Self::Value { value, .. } => Some(value),
            _ => None,
        }
    }
}

/// One instruction, run of data or piece of padding, with where it came from.
#[derive(Clone, Debug)]
pub struct Item {
    /// What the item puts in memory.
    pub content: Content,
    /// Where the item is written in the assembly text.
    pub place: Place,
    /// The file and line of a compiler's source that the latest `.loc` gave.
    pub origin: Option<(usize, u32)>,
}

/// What a section holds. Sections are laid out in this order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum SectionKind {
    /// Instructions, in ROM.
    Code,
    /// Data that is only read, in ROM.
    Constants,
    /// Variables with starting values, in RAM.
    Data,
    /// Variables that start at zero, in RAM.
    Zeros,
}

/// Items that lie one after another in memory.
#[derive(Debug)]
pub struct Section {
    /// What the section holds, which decides where it is laid out.
    pub kind: SectionKind,
    /// The items, in order of address.
    pub items: Vec<Item>,
}

/// What a symbol stands for.
#[derive(Clone, Debug, Default)]
pub enum Definition {
    /// The symbol has been named, but not defined.
    #[default]
    Missing,
    /// The address of an item, or of its section's end.
    Label {
        /// The index of the section.
        section: usize,
        /// The index of the item, or the number of items for the section's end.
        item: usize,
    },
    /// The value of an expression.
    Equal(Expression),
}

/// The sections and symbols of a whole program, before it is laid out.
#[derive(Debug, Default)]
pub struct Object {
    /// The sections of every file, in the order in which they were first named.
    pub sections: Vec<Section>,
    /// What each symbol stands for, indexed by [`SymbolId`].
    pub definitions: Vec<Definition>,
    /// Whether optional padding applies, so that values are aligned as RARS aligns them.
    pub aligns_values: bool,
}

impl Object {
    /// The items of every section of code.
    pub fn code(&self) -> impl Iterator<Item = &Item> {
        let sections = self.sections.iter().filter(|section| section.kind == SectionKind::Code);
        sections.flat_map(|section| &section.items)
    }

    /// Adds a symbol that is not yet defined.
    pub fn new_symbol(&mut self) -> SymbolId {
        self.definitions.push(Definition::Missing);
        self.definitions.len() - 1
    }
}

/// Whether a value fits in a signed 12-bit immediate.
pub fn fits(value: i32) -> bool {
    (-2048..2048).contains(&value)
}

/// The lower 12 bits of a value, signed. A `lui` or an `auipc` supplies the rest.
pub fn low_part(value: i32) -> i32 {
    value << 20 >> 20
}

/// An instruction from its operation, its registers `[rd, rs1, rs2]` and its immediate.
pub fn instruction(operation: Operation, [rd, rs1, rs2]: [u8; 3], immediate: i32) -> Instruction {
    Instruction { operation, rd, rs1, rs2, immediate }
}

/// The one or two instructions of `li`, which put a value in the register `rd`.
pub fn load_constant(rd: u8, value: i32) -> impl Iterator<Item = Instruction> {
    let low = low_part(value);
    let upper = instruction(Operation::Lui, [rd, 0, 0], value.wrapping_sub(low));
    let lower = instruction(Operation::Addi, [rd, if value == low { 0 } else { rd }, 0], low);
    (value != low).then_some(upper).into_iter().chain((value == low || low != 0).then_some(lower))
}
