//! A module of IR, once it is read.

use std::collections::BTreeSet;

use super::metadata::{Metadata, Node, Origin};
use super::types::Type;

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    Local(String),
    Number(u128),
    /// The words of a number of more than 128 bits, such as a mask for a long run of bit-fields.
    Wide(Vec<u32>),
    /// A symbol of the assembly, and an offset from it.
    Address(String, i32),
    /// All zeros, or undefined.
    Zero,
    Bytes(Vec<u8>),
    Aggregate(Vec<Operand>),
    /// A constant that only the linker can work out.
    Computed(Box<(Type, Operation)>),
}

/// How the bits above a narrow integer are filled in its register.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Extension {
    Zero,
    Sign,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Operand {
    pub kind: Type,
    pub value: Value,
    /// What the calling convention asks of an argument.
    pub extension: Option<Extension>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Callee {
    Function(Value),
    Assembly { template: String, constraints: String },
}

#[derive(Clone, Debug, PartialEq)]
pub enum Operation {
    /// By LLVM's name for it, such as `add`.
    Binary(String, [Operand; 2]),
    Compare(String, [Operand; 2]),
    Convert(Extension, Operand),
    Select([Operand; 3]),
    Phi(Vec<(Operand, String)>),
    Allocate {
        element: Type,
        count: Operand,
        alignment: u32,
    },
    Load {
        address: Operand,
        alignment: u32,
        is_volatile: bool,
    },
    Store {
        value: Operand,
        address: Operand,
        alignment: u32,
    },
    /// An address, with a constant and some multiples of values added to it.
    Offset {
        base: Operand,
        constant: i32,
        scaled: Vec<(Operand, u32)>,
    },
    Extract(Operand, Vec<u32>),
    Insert([Operand; 2], Vec<u32>),
    /// `named` arguments come before those of `...`. `alignment` is the least that any pointer among them is said to have.
    Call {
        callee: Callee,
        arguments: Vec<Operand>,
        named: usize,
        extension: Option<Extension>,
        alignment: u32,
    },
    /// From here on a variable of the C text has this value, or lies at this address, or is kept nowhere.
    Describe {
        variable: Node,
        value: Option<Value>,
        is_address: bool,
    },
    Jump(String),
    /// To an address, which is that of one of these blocks.
    JumpTo(Operand, Vec<String>),
    Branch(Operand, [String; 2]),
    Switch(Operand, String, Vec<(u128, String)>),
    Return(Option<Operand>),
    Unreachable,
}

impl Operation {
    pub fn successors(&self) -> Vec<&String> {
        match self {
            Self::Jump(to) => vec![to],
            Self::JumpTo(_, targets) => targets.iter().collect(),
            Self::Branch(_, targets) => targets.iter().collect(),
            Self::Switch(_, otherwise, cases) => {
                cases.iter().map(|case| &case.1).chain([otherwise]).collect()
            }
            _ => Vec::new(),
        }
    }
}

#[derive(Debug)]
pub struct Instruction {
    /// Empty if it has no result.
    pub name: String,
    pub kind: Type,
    pub operation: Operation,
    pub origin: Origin,
}

#[derive(Debug)]
pub struct Block {
    pub label: String,
    pub instructions: Vec<Instruction>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Linkage {
    Local,
    Global,
    Weak,
}

#[derive(Debug)]
pub struct Function {
    pub name: String,
    pub linkage: Linkage,
    pub origin: Origin,
    pub parameters: Vec<Operand>,
    pub is_variadic: bool,
    pub returned: Option<Extension>,
    /// At `-O0` nothing may be merged or moved, since that is what the level is chosen for.
    pub is_optimised: bool,
    pub is_naked: bool,
    pub blocks: Vec<Block>,
}

#[derive(Debug)]
pub struct Global {
    pub name: String,
    pub linkage: Linkage,
    pub value: Operand,
    pub is_constant: bool,
    /// Whether it is only another name for the address that is its value.
    pub is_alias: bool,
    pub origin: Origin,
    pub alignment: u32,
}

#[derive(Debug, Default)]
pub struct Module {
    pub metadata: Metadata,
    /// The functions and variables that are opted out of hardening.
    pub unhardened: BTreeSet<String>,
    /// What the C text has at its top level.
    pub assembly: String,
    pub globals: Vec<Global>,
    pub functions: Vec<Function>,
}
