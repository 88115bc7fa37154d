//! A function as RISC-V instructions on any number of registers, each of which is set once.

use regalloc2::{Operand, OperandKind, PReg, PRegSet, RegClass, VReg};
use upset_riscv::file::Addition;

use crate::ir::{Node, Origin};

pub const REGISTER_NAMES: [&str; 32] = [
    "zero", "ra", "sp", "gp", "tp", "t0", "t1", "t2", "s0", "s1", "a0", "a1", "a2", "a3", "a4",
    "a5", "a6", "a7", "s2", "s3", "s4", "s5", "s6", "s7", "s8", "s9", "s10", "s11", "t3", "t4",
    "t5", "t6",
];
/// `s0`, which holds the frame's base where `sp` moves.
pub const FRAME_POINTER: usize = 8;
pub const A0: usize = 10;
pub const ARGUMENT_REGISTERS: usize = 8;
/// In hardened code, where each copy has so many of its own.
pub const HARDENED_ARGUMENT_REGISTERS: usize = 4;
/// `s11`, which holds the signature in hardened code.
pub const SIGNATURE: usize = 27;

pub fn physical(number: usize) -> PReg {
    PReg::new(number, RegClass::Int)
}

/// Whether a function must leave a register as it found it.
pub fn is_preserved(number: usize) -> bool {
    matches!(number, 8 | 9 | 18..=27)
}

pub fn fits(value: i32) -> bool {
    (-2048..2048).contains(&value)
}

#[derive(Clone, Debug, PartialEq)]
pub enum Role {
    /// It only sets its result, from its operands, so it may be merged or moved.
    Pure,
    /// A load that may be left out if nothing uses it.
    Reading,
    /// One that must stay.
    Load,
    Store,
    /// Inline assembly, or a trap.
    Effect,
    /// No instruction: it sets the arguments that come in registers.
    Entry,
    /// No instruction: from here on a variable of the C text is in this register, or in none.
    Note(Node, Option<VReg>),
    Call,
    /// Sets its result to an address so far above the frame, where arguments lie.
    AboveFrame(i32),
    /// To its block's one successor, with values for that one's parameters.
    Jump(Vec<VReg>),
    /// To the first successor if it holds. Its text is a branch with no target.
    Branch,
    /// To a successor by these places in the block's list of them.
    Table(Vec<usize>),
    Return,
    /// Control never gets past it.
    Stop,
}

#[derive(Clone, Debug)]
pub struct Instruction {
    pub role: Role,
    /// Assembly, with [`placeholder`]s for its operands.
    pub text: String,
    pub operands: Vec<Operand>,
    pub clobbers: PRegSet,
    pub origin: Origin,
    pub addition: Option<Addition>,
    /// The variables of the C text that registers hold as it starts.
    pub variables: Vec<(Node, VReg)>,
}

/// A character for private use, which no assembly has otherwise.
pub fn placeholder(operand: usize) -> char {
    char::from_u32(0xe000 + operand as u32).unwrap_or_default()
}

impl Instruction {
    /// The function that it calls, unless that is through a pointer.
    pub fn callee(&self) -> Option<&str> {
        self.text.strip_prefix("jal ra, ")
    }

    pub fn result(&self) -> Option<VReg> {
        self.operands
            .first()
            .filter(|operand| operand.kind() == OperandKind::Def)
            .map(|operand| operand.vreg())
    }

    pub fn uses(&self) -> impl Iterator<Item = VReg> {
        let passed = if let Role::Jump(values) = &self.role { &values[..] } else { &[] };
        let read = self.operands.iter().filter(|operand| operand.kind() == OperandKind::Use);
        read.map(|operand| operand.vreg()).chain(passed.iter().copied())
    }

    pub fn text_with(&self, register: impl Fn(usize) -> String) -> String {
        let piece = |c: char| {
            u32::from(c)
                .checked_sub(0xe000)
                .filter(|index| (*index as usize) < self.operands.len())
                .map_or(c.into(), |index| register(index as usize))
        };
        self.text.chars().map(piece).collect()
    }
}

#[derive(Debug, Default)]
pub struct Block {
    /// Its name, if the C text takes its address.
    pub label: Option<String>,
    pub parameters: Vec<VReg>,
    /// The last one ends it.
    pub instructions: Vec<Instruction>,
    pub successors: Vec<usize>,
}

#[derive(Debug, Default)]
pub struct Code {
    /// In the order in which they are written out, from the entry on. No edge leads from one with several successors to one with several predecessors.
    pub blocks: Vec<Block>,
    pub registers: usize,
    /// The frame's bytes for the arguments of calls and for variables. Spills and saved registers lie above.
    pub local_bytes: u32,
    pub moves_stack: bool,
    /// Whether it is for a hardened program. Its variables then lie on the data stack, and `sp` is only for registers.
    pub is_hardened: bool,
    /// What it takes of the data stack, and the register with that frame's address.
    pub data_bytes: u32,
    pub data_frame: Option<VReg>,
    pub moves_data_stack: bool,
    /// The variables of the C text that lie in the frame, each with its offset.
    pub framed: Vec<(Node, i32)>,
    /// The first register of arguments that `...` may use.
    pub first_variadic: Option<usize>,
}

impl Code {
    pub fn instructions(&self) -> impl Iterator<Item = &Instruction> {
        self.blocks.iter().flat_map(|block| &block.instructions)
    }

    pub fn successors(&self) -> Vec<Vec<usize>> {
        self.blocks.iter().map(|block| block.successors.clone()).collect()
    }
}

/// A branch on the opposite condition.
pub fn opposite(branch: &str) -> String {
    let (name, rest) = branch.split_at(3);
    let pairs = [("beq", "bne"), ("bne", "beq"), ("blt", "bge"), ("bge", "blt")];
    pairs.iter().find(|pair| pair.0 == name).map_or(name, |pair| pair.1).to_owned() + rest
}
