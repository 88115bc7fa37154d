//! A function's blocks of instructions, and what its frame must hold.

use regalloc2::VReg;
use upset_riscv::file::Addition;

use super::instruction::Instruction;
use super::registers::Register;
use crate::ir::{Node, Origin};

/// An instruction, with what the listing and the debugger say about it.
#[derive(Clone, Debug)]
pub struct Statement {
    pub instruction: Instruction,
    pub origin: Origin,
    /// Why hardening added the instruction, if it did.
    pub addition: Option<Addition>,
    /// The variables of the C text that are in registers as the instruction starts. It is empty until `variables::locate` has run.
    pub variables: Vec<(Node, VReg)>,
}

impl Statement {
    pub fn new(instruction: Instruction, origin: Origin) -> Self {
        Self { instruction, origin, addition: None, variables: Vec::new() }
    }
}

#[derive(Debug, Default)]
pub struct Block {
    /// The block's label in the assembly, if the C text takes its address.
    pub label: Option<String>,
    pub parameters: Vec<VReg>,
    /// The last statement is one that ends a block, such as a jump or a return.
    pub statements: Vec<Statement>,
    /// The blocks that control can go to next, as indices into [`Code::blocks`].
    pub successors: Vec<usize>,
}

/// The machine code of one function.
#[derive(Debug, Default)]
pub struct Code {
    /// The blocks in the order in which they are written out, the entry first.
    /// No edge leads from a block with several successors to one with several predecessors, as the allocator requires.
    pub blocks: Vec<Block>,
    /// How many virtual registers there are.
    pub registers: usize,
    /// In hardened code, the copy that each virtual register belongs to.
    pub owners: Vec<usize>,
    /// The frame's bytes for the arguments of calls and for variables. Spills and saved registers lie above them.
    pub local_bytes: u32,
    /// Whether the function moves `sp` after its prologue, for an array of variable length.
    pub moves_stack: bool,
    /// Whether the function is part of a hardened program. Its variables then lie on the data stack, and `sp` is only for spills and saved registers.
    pub is_hardened: bool,
    /// In hardened code, the size of the function's frame on the data stack.
    pub data_bytes: u32,
    /// In hardened code, the register with the address of the function's frame on the data stack.
    pub data_frame: Option<VReg>,
    /// In hardened code, whether the function puts an array of variable length on the data stack.
    pub moves_data_stack: bool,
    /// The variables of the C text that lie in the frame, each with its offset from the frame's base.
    pub framed: Vec<(Node, i32)>,
    /// In a variadic function that is not hardened, the index of the first argument register that `...` may use.
    pub first_variadic: Option<usize>,
}

impl Code {
    pub fn instructions(&self) -> impl Iterator<Item = &Instruction> {
        self.blocks.iter().flat_map(Block::instructions)
    }

    /// The successors of each block.
    pub fn successors(&self) -> Vec<Vec<usize>> {
        self.blocks.iter().map(|block| block.successors.clone()).collect()
    }

    /// The register that holds the lowest address of the frame.
    pub fn frame_base(&self) -> Register {
        if self.moves_stack { Register::FRAME_POINTER } else { Register::SP }
    }
}

impl Block {
    pub fn instructions(&self) -> impl Iterator<Item = &Instruction> {
        self.statements.iter().map(|statement| &statement.instruction)
    }
}
