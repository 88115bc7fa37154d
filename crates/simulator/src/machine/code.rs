//! The compiled form of a program.
//!
//! Each block gets its own copy of the code, in which the block's number `b` is a constant.
//! Operands are *slots* in one array that holds the cells, then scratch values, then constants.

use super::verdict::{Surrender, Technique};

/// The program counter: a statement in a block, both counted from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Position {
    /// The block's number.
    pub block: u16,
    /// The statement's number.
    pub line: u16,
}

impl std::fmt::Display for Position {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(formatter, "block {}, statement {}", self.block, self.line)
    }
}

/// The number of scratch slots, which is enough for one for each part of every expression in a
/// statement.
pub const SCRATCH_SLOTS: usize = 8192;

/// An index into the machine's array of values.
pub type Slot = u16;
/// An index into the list of instructions.
pub type Address = u32;

/// One action, and where control goes after it. A statement is one or more instructions.
#[derive(Clone, Copy, Debug)]
pub struct Instruction {
    /// What the instruction does.
    pub action: Action,
    /// The steps that the instruction takes: 1 if it is the first of a statement that is not free,
    /// otherwise 0.
    pub cost: u8,
    /// Whether the instruction starts a statement at which runs under different upsets often reach
    /// the same state. A scan looks the state up in its cache there.
    pub merge_point: bool,
    /// Where control goes next. For a test, this is where it goes when the test holds.
    pub next: Address,
    /// Where a failed test or a trap leads.
    pub otherwise: Address,
}

/// What an instruction does. `to` is the slot that it writes, and `from`, `left`, `right` and
/// `block` are slots that it reads.
#[derive(Clone, Copy, Debug)]
#[allow(missing_docs, reason = "the comment above covers the fields")]
pub enum Action {
    /// Does nothing.
    Pass,
    /// Copies one slot to another.
    Copy { to: Slot, from: Slot },
    /// Loads a number that has no slot of its own.
    Set { to: Slot, value: i16 },
    /// Adds two slots. Addition is the commonest operator, so it has an action of its own, which
    /// saves matching on an [`Operator`].
    Add { to: Slot, left: Slot, right: Slot },
    /// Applies an operator to two slots. It traps on a division by zero.
    Calculate { operator: Operator, to: Slot, left: Slot, right: Slot },
    /// Writes an element's slot number to `to`, as the base for the next subscript. It is used when
    /// several subscripts are known only at run time.
    Locate { to: Slot, element: Element },
    /// Reads an element of an array. It traps if the subscript is out of range.
    Load { to: Slot, element: Element },
    /// Writes an element of an array. It traps if the subscript is out of range.
    Store { from: Slot, element: Element },
    /// A test that holds when two slots are equal.
    IfEqual { left: Slot, right: Slot },
    /// A test that holds when `left` is less than `right`.
    IfLess { left: Slot, right: Slot },
    /// Writes the number of steps run so far, this one included.
    Time { to: Slot },
    /// A test that holds when this step's number is a multiple of the period.
    IfTimer { period: u16 },
    /// Sends a value out of the machine, which cannot be undone.
    Output { from: Slot },
    /// Credits a technique with a detection.
    Detect(Technique),
    /// Starts a recovery statement that costs no step.
    FreeStatement,
    /// Leaves a handler for the statement with the index `statement`, counted from 0, in the block
    /// whose number is in `block`. It traps if there is no such block.
    Resume { block: Slot, statement: u16 },
    /// Stops the machine, because the program gives up.
    GiveUp(Surrender),
    /// Stops the machine, after a trap that no handler takes over.
    Trap,
    /// Stops the machine, because control has left the last block.
    Finish,
}

/// The slot `base + (subscript − low)·stride`, where `base` and `subscript` are read from slots.
#[derive(Clone, Copy, Debug)]
pub struct Element {
    /// The slot that holds the number of the first element's slot.
    pub base: Slot,
    /// The slot that holds the subscript.
    pub subscript: Slot,
    /// The lowest subscript allowed.
    pub low: i16,
    /// How many subscripts are allowed.
    pub length: u16,
    /// How many slots apart adjacent elements are.
    pub stride: u16,
}

/// An operation on two 16-bit values. Arithmetic wraps round, division rounds toward 0, and
/// `Modulo` is never negative.
#[derive(Clone, Copy, Debug, PartialEq)]
#[allow(missing_docs, reason = "the names say what they do")]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Modulo,
    Xor,
    BitAnd,
    BitOr,
    Min,
    Max,
}

impl Operator {
    /// The result, or `None` for a division by zero.
    #[inline]
    pub fn apply(self, left: i16, right: i16) -> Option<i16> {
        Some(match self {
            Self::Divide | Self::Modulo if right == 0 => return None,
            Self::Add => left.wrapping_add(right),
            Self::Subtract => left.wrapping_sub(right),
            Self::Multiply => left.wrapping_mul(right),
            Self::Divide => left.wrapping_div(right),
            Self::Modulo => left.wrapping_rem_euclid(right),
            Self::Xor => left ^ right,
            Self::BitAnd => left & right,
            Self::BitOr => left | right,
            Self::Min => left.min(right),
            Self::Max => left.max(right),
        })
    }
}

/// A program's instructions, and the values that its slots start with.
#[derive(Clone, Debug)]
pub struct Code {
    /// All the instructions. The first instruction of each statement comes first, block after
    /// block, so that a statement's address follows from its position.
    pub instructions: Vec<Instruction>,
    /// For each instruction, the address at which its statement starts.
    pub owners: Vec<u32>,
    /// How many statements the program has, its handlers included.
    pub statements_per_block: usize,
    /// How many blocks the code has a copy for.
    pub blocks: u16,
    /// How many of the first slots are cells of memory.
    pub cells: usize,
    /// The value of every slot at the start.
    pub image: Vec<i16>,
    /// What the clean run sends out; `None` until that run has been made.
    pub outputs: Option<Vec<i16>>,
    /// The copy of the code that serves any block; `None` if the program has only one block.
    pub any_block: Option<Box<AnyBlock>>,
}

/// One more copy of the code, in which `b` is a variable, so that a scan can run many blocks side
/// by side.
#[derive(Clone, Debug)]
pub struct AnyBlock {
    /// The code, as if for one block. The cells of block 1 stand for those of the running block,
    /// and `Finish` leads to the next block.
    pub code: Code,
    /// The slot that holds `b`. Constants follow it.
    pub block: Slot,
    /// How many scratch slots the code uses.
    pub scratch: usize,
    /// For each statement, whether it may use another block's cells. This copy of such a statement
    /// is wrong, and must not be run.
    pub uses_other_blocks: Vec<bool>,
}

impl Code {
    /// Whether the program reads `time` or has a timer.
    pub fn reads_time(&self) -> bool {
        self.instructions.iter().any(|instruction| {
            matches!(instruction.action, Action::Time { .. } | Action::IfTimer { .. })
        })
    }

    /// The statement that an instruction belongs to.
    pub fn position(&self, address: Address) -> Position {
        let start = self.owners[address as usize] as usize;
        let per_block = self.statements_per_block;
        Position { block: (start / per_block + 1) as u16, line: (start % per_block + 1) as u16 }
    }

    /// The address of a statement's first instruction.
    pub fn address(&self, Position { block, line }: Position) -> Address {
        (usize::from(block - 1) * self.statements_per_block + usize::from(line - 1)) as Address
    }
}
