//! A module of IR, as the parser gives it.

use std::collections::BTreeSet;

use super::metadata::{Metadata, Node, Origin};
use super::types::Type;

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    /// A parameter or an instruction's result, by its name, such as `%5`.
    Local(String),
    /// An integer, or the bits of a floating-point number.
    Number(u128),
    /// The words of a number of more than 128 bits, such as a mask for a long run of bit-fields.
    Wide(Vec<u32>),
    /// A symbol of the assembly, and an offset from it.
    Address(String, i32),
    /// All zeros, or undefined.
    Zero,
    Bytes(Vec<u8>),
    Aggregate(Vec<Operand>),
    /// A constant that only the linker can work out, with its type.
    Computed(Box<(Type, Operation)>),
}

/// How the bits above a narrow integer are filled in its register.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Extension {
    Zero,
    Sign,
}

/// A value and its type.
#[derive(Clone, Debug, PartialEq)]
pub struct Operand {
    pub kind: Type,
    pub value: Value,
    /// How the calling convention wants the value extended, if it is a narrow argument.
    pub extension: Option<Extension>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Callee {
    Function(Value),
    Assembly { template: String, constraints: String },
}

/// An operation on two integers. Each has LLVM's name for it.
#[derive(Clone, Copy, Debug, PartialEq, strum::Display, strum::EnumString)]
#[strum(serialize_all = "lowercase")]
pub enum Arithmetic {
    Add,
    Sub,
    Mul,
    Udiv,
    Sdiv,
    Urem,
    Srem,
    Shl,
    Lshr,
    Ashr,
    And,
    Or,
    Xor,
}

/// A comparison of two integers. Each has LLVM's name for it, in which `u` is unsigned and `s` signed.
#[derive(Clone, Copy, Debug, PartialEq, strum::Display, strum::EnumString)]
#[strum(serialize_all = "lowercase")]
pub enum Predicate {
    Eq,
    Ne,
    Ugt,
    Uge,
    Ult,
    Ule,
    Sgt,
    Sge,
    Slt,
    Sle,
}

impl Predicate {
    pub fn is_signed(self) -> bool {
        matches!(self, Self::Sgt | Self::Sge | Self::Slt | Self::Sle)
    }
}

/// An operation that takes or gives floating point. Each has LLVM's name for it.
#[derive(Clone, Copy, Debug, PartialEq, strum::Display, strum::EnumString)]
#[strum(serialize_all = "lowercase")]
pub enum FloatOperation {
    Fadd,
    Fsub,
    Fmul,
    Fdiv,
    Frem,
    Fneg,
    Fpext,
    Fptrunc,
    Fptosi,
    Fptoui,
    Sitofp,
    Uitofp,
}

/// A comparison of two floating-point numbers. Each has LLVM's name for it, in which `o` is false for a NaN and `u` true.
#[derive(Clone, Copy, Debug, PartialEq, strum::Display, strum::EnumString)]
#[strum(serialize_all = "lowercase")]
pub enum FloatPredicate {
    False,
    Oeq,
    Ogt,
    Oge,
    Olt,
    Ole,
    One,
    Ord,
    Ueq,
    Ugt,
    Uge,
    Ult,
    Ule,
    Une,
    Uno,
    True,
}

/// What an instruction does. Blocks are named by their labels.
#[derive(Clone, Debug, PartialEq)]
pub enum Operation {
    Binary(Arithmetic, [Operand; 2]),
    Compare(Predicate, [Operand; 2]),
    /// Arithmetic on one or two operands, or a conversion to the instruction's own type.
    Float(FloatOperation, Vec<Operand>),
    CompareFloats(FloatPredicate, [Operand; 2]),
    /// Any other cast, to the instruction's own type. The extension fills the bits that a wider type gains.
    Convert(Extension, Operand),
    /// A test, the value if it is true, and the value if it is false.
    Select([Operand; 3]),
    /// A value for each block that control may come from.
    Phi(Vec<(Operand, String)>),
    /// Room on the stack for `count` elements: LLVM's `alloca`.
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
    /// An address, plus a constant, plus each scaled index times its size in bytes: LLVM's `getelementptr`.
    Offset {
        base: Operand,
        constant: i32,
        scaled: Vec<(Operand, u32)>,
    },
    /// The member of an aggregate that a path of indices leads to.
    Extract(Operand, Vec<u32>),
    /// An aggregate with the second operand in place of the member that a path of indices leads to.
    Insert([Operand; 2], Vec<u32>),
    /// A call. The first `named` arguments come before those of `...`, `extension` is how the callee extends its result,
    /// and `alignment` is the least that any pointer among the arguments is said to have.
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
    /// A jump to an address, which is that of one of these blocks.
    JumpTo(Operand, Vec<String>),
    /// A jump to the first block if a test is true, and to the second if it is false.
    Branch(Operand, [String; 2]),
    /// A value, the block for when no case matches, and the cases.
    Switch(Operand, String, Vec<(u128, String)>),
    Return(Option<Operand>),
    Unreachable,
}

impl Operation {
    /// The labels of the blocks that the operation can go to.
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
    /// The name of the result, such as `%5`. It is empty if there is no result.
    pub name: String,
    /// The type of the result.
    pub kind: Type,
    pub operation: Operation,
    pub origin: Origin,
}

#[derive(Debug)]
pub struct Block {
    pub label: String,
    pub instructions: Vec<Instruction>,
}

/// Whether other files can refer to a symbol, and whether they can replace it.
#[derive(Clone, Copy, Debug, PartialEq, strum::Display)]
#[strum(serialize_all = "lowercase")]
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
    /// How the function must extend a narrow result.
    pub returned: Option<Extension>,
    /// Whether the function's instructions may be merged or moved. At `-O0` they may not, since that is what the level is chosen for.
    pub is_optimised: bool,
    /// Whether the function has the attribute `naked`, and so saves no registers.
    pub is_naked: bool,
    pub blocks: Vec<Block>,
}

#[derive(Debug)]
pub struct Global {
    pub name: String,
    pub linkage: Linkage,
    pub value: Operand,
    pub is_constant: bool,
    /// Whether the global is only another name for the address that is its value.
    pub is_alias: bool,
    pub origin: Origin,
    pub alignment: u32,
}

#[derive(Debug, Default)]
pub struct Module {
    pub metadata: Metadata,
    /// The functions and variables that are opted out of hardening.
    pub unhardened: BTreeSet<String>,
    /// The assembly that the C text has outside any function.
    pub assembly: String,
    /// Whether `main` does anything with `argc` or `argv`.
    pub main_takes_arguments: bool,
    pub globals: Vec<Global>,
    pub functions: Vec<Function>,
}

impl Module {
    /// The names of the functions and globals that the module defines.
    pub fn names(&self) -> impl Iterator<Item = &str> {
        let functions = self.functions.iter().map(|function| &*function.name);
        functions.chain(self.globals.iter().map(|global| &*global.name))
    }
}
