//! The machine instructions, and which registers each of them reads and writes.

use regalloc2::{Operand, OperandKind, PRegSet, VReg};
use upset_riscv::instruction::Operation;

use super::registers::{ALLOCATABLE, Binding, Register, Usage, is_preserved, register_set};
use crate::ir::Node;

/// Whether a number fits the 12 signed bits of an immediate, or of the offset of a load or a store.
pub fn fits(value: i32) -> bool {
    (-2048..2048).contains(&value)
}

/// The address of a label, plus an offset in bytes.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Symbol {
    pub name: String,
    pub offset: i32,
}

impl Symbol {
    pub fn new(name: &str, offset: i32) -> Self {
        Self { name: name.into(), offset }
    }
}

/// A comparison of two values, named by the branch that is taken when it holds.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Condition<T = Register>(pub Operation, pub [T; 2]);

impl<T> Condition<T> {
    /// The condition that holds exactly when this one does not.
    pub fn negated(self) -> Self {
        Self(self.0.opposite(), self.1)
    }
}

/// What a load or a store adds to its base register.
#[derive(Clone, Debug, PartialEq)]
pub enum Offset {
    Number(i32),
    /// The low 12 bits of an address, whose upper bits the base holds.
    Low(Symbol),
}

/// The place in memory that a load or a store reaches.
#[derive(Clone, Debug, PartialEq)]
pub struct Address {
    pub base: Register,
    pub offset: Offset,
}

impl Address {
    pub fn new(base: Register, offset: i32) -> Self {
        Self { base, offset: Offset::Number(offset) }
    }
}

/// A value that depends only on registers and constants. Working it out has no other effect, so it may be moved or shared.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Computation {
    /// An operation on two registers, such as `add`.
    Binary(Operation, [Register; 2]),
    /// An operation on a register and an immediate, such as `addi` or `slli`.
    Immediate(Operation, Register, i32),
    /// Any number, by `li`.
    Constant(i32),
    /// The upper 20 bits of an address, for use with [`Offset::Low`].
    Upper(Symbol),
    /// A whole address, by `lui` and `addi`.
    Address(Symbol),
    /// A whole address, by `la`.
    LoadAddress(Symbol),
    /// An address in the frame that is too far from the frame's base for `addi`.
    FarInFrame { base: Register, offset: i32 },
    /// `chosen` if the condition holds, or else `otherwise`. The result takes the register of `chosen`, and a branch skips the move.
    Select { chosen: Register, condition: Condition, otherwise: Register },
}

/// Whether a load must be made even if nothing uses its result.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Keep {
    Always,
    IfUsed,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Callee {
    Named(String),
    Pointer(Register),
}

/// A part of the text of inline assembly.
#[derive(Clone, Debug, PartialEq)]
pub enum Piece {
    Text(String),
    /// The name of a register, by its index in [`InlineAssembly::bindings`].
    Register(usize),
}

/// Assembly that the user wrote. It is the only code that the generator holds as text.
#[derive(Clone, Debug, PartialEq)]
pub struct InlineAssembly {
    pub pieces: Vec<Piece>,
    pub bindings: Vec<Binding>,
    /// The physical registers that the user says it overwrites.
    pub clobbers: PRegSet,
}

impl InlineAssembly {
    /// The text between the registers.
    pub fn texts(&self) -> impl Iterator<Item = &str> {
        self.pieces.iter().filter_map(|piece| match piece {
            Piece::Text(text) => Some(text.as_str()),
            Piece::Register(_) => None,
        })
    }
}

/// One step of a function. It becomes any number of the processor's instructions, and the allocator puts no move between those.
#[derive(Clone, Debug, PartialEq)]
pub enum Instruction {
    /// Sets a register to a computed value.
    Compute(Register, Computation),
    /// Sets a register to an address at an offset from the top of the frame, where the caller's arguments lie.
    /// The frame's size is known only after allocation.
    AboveFrame(Register, i32),
    /// Copies a register. It is never moved or removed, because either register may be `sp`.
    Move {
        to: Register,
        from: Register,
    },
    Load {
        operation: Operation,
        to: Register,
        address: Address,
        keep: Keep,
    },
    Store {
        operation: Operation,
        value: Register,
        address: Address,
    },
    Call {
        callee: Callee,
        /// The results, and the arguments that go in registers.
        bindings: Vec<Binding>,
        /// The further copies of those results and arguments, which hardening adds.
        copies: Vec<Binding>,
    },
    Assembly(InlineAssembly),
    /// Traps, as `__builtin_trap` does. It does not end its block.
    Trap,

    /// Gives no code. It sets the registers of the function's arguments.
    Entry(Vec<Binding>),
    /// Gives no code. From here on a variable of the C text is in this register, or in none.
    Note(Node, Option<VReg>),

    /// Branches to a label if a condition holds. It does not end its block, so before emission the label's code must never come back.
    BranchToLabel(Condition, String),
    /// Jumps to a label. Only emission makes this.
    JumpToLabel(String),
    /// Leaves for the runtime's handler of mismatches unless the signature register has this value.
    CheckSignature(i32),
    /// Makes the first two of three copies hold the majority's value. Without a majority it leaves for the handler of mismatches.
    Vote([Register; 3]),

    /// Ends a block by going to its only successor, with values for that block's parameters.
    Jump(Vec<VReg>),
    /// Ends a block by going to its first successor if a condition holds, and to its second if not.
    Branch(Condition),
    /// Ends a block by going to the address in a register, which is that of one of its successors.
    JumpToAddress(Register),
    /// Ends a block by jumping through a table. `offset` counts bytes into the table, and each entry is an index into the block's successors.
    JumpByTable {
        offset: Register,
        entries: Vec<usize>,
    },
    /// Ends a block by returning these results.
    Return(Vec<Binding>),
    /// Ends a block that control should never reach, by trapping.
    Unreachable,
}

impl Computation {
    /// Visits each register that the computation reads.
    pub fn visit_sources(&mut self, mut visit: impl FnMut(&mut Register)) {
        match self {
            Self::Binary(_, sources) => sources.iter_mut().for_each(visit),
            Self::Immediate(_, source, _) | Self::FarInFrame { base: source, .. } => visit(source),
            Self::Select { chosen, condition: Condition(_, [left, right]), otherwise } => {
                [chosen, left, right, otherwise].into_iter().for_each(visit);
            }
            Self::Constant(_) | Self::Upper(_) | Self::Address(_) | Self::LoadAddress(_) => {}
        }
    }

    /// The address that the computation loads, whole or in part, if it loads one.
    pub fn symbol(&self) -> Option<&Symbol> {
        match self {
            Self::Upper(symbol) | Self::Address(symbol) | Self::LoadAddress(symbol) => Some(symbol),
            _ => None,
        }
    }
}

impl Instruction {
    /// Visits each register that the instruction reads or writes. This is the one statement of what they are.
    ///
    /// The order is that of the allocator's operands, so a change to it can change which registers the code gets.
    fn visit_registers(&mut self, visit: &mut dyn FnMut(&mut Register, Usage)) {
        fn bound(bindings: &mut [Binding], visit: &mut dyn FnMut(&mut Register, Usage)) {
            bindings.iter_mut().for_each(|binding| visit(&mut binding.register, binding.usage));
        }
        match self {
            Self::Compute(to, value) => {
                let is_select = matches!(value, Computation::Select { .. });
                visit(to, if is_select { Usage::overwriting(1) } else { Usage::WRITE });
                value.visit_sources(|source| visit(source, Usage::READ));
            }
            Self::AboveFrame(to, _) => visit(to, Usage::WRITE),
            Self::Move { to, from }
            | Self::Load { to, address: Address { base: from, .. }, .. } => {
                visit(to, Usage::WRITE);
                visit(from, Usage::READ);
            }
            Self::Store { value, address, .. } => {
                visit(value, Usage::READ);
                visit(&mut address.base, Usage::READ);
            }
            Self::Call { callee, bindings, copies } => {
                bound(bindings, visit);
                if let Callee::Pointer(pointer) = callee {
                    visit(pointer, Usage::READ);
                }
                bound(copies, visit);
            }
            Self::Assembly(InlineAssembly { bindings, .. })
            | Self::Entry(bindings)
            | Self::Return(bindings) => bound(bindings, visit),
            Self::Branch(Condition(_, sources)) | Self::BranchToLabel(Condition(_, sources), _) => {
                sources.iter_mut().for_each(|source| visit(source, Usage::READ));
            }
            Self::Vote(copies) => copies.iter_mut().for_each(|copy| visit(copy, Usage::READ)),
            Self::JumpToAddress(source) | Self::JumpByTable { offset: source, .. } => {
                visit(source, Usage::READ);
            }
            Self::Trap
            | Self::Note(..)
            | Self::JumpToLabel(_)
            | Self::CheckSignature(_)
            | Self::Jump(_)
            | Self::Unreachable => {}
        }
    }

    /// A copy of the instruction in which each operand is replaced, in the order of [`Self::operands`].
    pub fn map_operands(&self, mut replace: impl FnMut(Operand) -> Register) -> Self {
        let mut mapped = self.clone();
        mapped.visit_registers(&mut |register, usage| {
            if let Register::Virtual(old) = *register {
                *register = replace(usage.operand(old));
            }
        });
        mapped
    }

    /// A copy of the instruction in which every virtual register is renamed, those of a jump or a note too.
    pub fn renamed(&self, rename: impl Fn(VReg) -> VReg) -> Self {
        match self {
            Self::Jump(values) => Self::Jump(values.iter().copied().map(rename).collect()),
            Self::Note(variable, register) => Self::Note(*variable, register.map(rename)),
            _ => self.map_operands(|operand| rename(operand.vreg()).into()),
        }
    }

    /// The virtual registers that must be in physical ones while the instruction runs. The values of a jump are not among them.
    pub fn operands(&self) -> Vec<Operand> {
        let mut operands = Vec::new();
        self.map_operands(|operand| {
            operands.push(operand);
            operand.vreg().into()
        });
        operands
    }

    fn operands_of_kind(&self, kind: OperandKind) -> Vec<VReg> {
        let operands = self.operands().into_iter();
        operands.filter(|operand| operand.kind() == kind).map(|operand| operand.vreg()).collect()
    }

    /// The virtual registers that the instruction sets.
    pub fn results(&self) -> Vec<VReg> {
        self.operands_of_kind(OperandKind::Def)
    }

    /// The virtual registers whose values the instruction needs.
    pub fn uses(&self) -> Vec<VReg> {
        match self {
            Self::Jump(values) => values.clone(),
            _ => self.operands_of_kind(OperandKind::Use),
        }
    }

    /// The physical registers that the instruction may overwrite, apart from those of its results.
    pub fn clobbers(&self) -> PRegSet {
        match self {
            Self::Assembly(assembly) => assembly.clobbers,
            Self::Call { bindings, copies, .. } => {
                let holds_result = |number: usize| {
                    let mut usages = bindings.iter().chain(copies).map(|binding| binding.usage);
                    usages.any(|usage| usage.is_write() && usage.fixed_register() == Some(number))
                };
                register_set(
                    ALLOCATABLE.filter(|number| !is_preserved(*number) && !holds_result(*number)),
                )
            }
            _ => PRegSet::empty(),
        }
    }

    /// Whether the instruction ends its block by going to another block.
    pub fn has_successors(&self) -> bool {
        matches!(
            self,
            Self::Jump(_) | Self::Branch(_) | Self::JumpToAddress(_) | Self::JumpByTable { .. }
        )
    }

    /// The place in memory that the instruction reaches, if it is a load or a store.
    pub fn address(&self) -> Option<&Address> {
        match self {
            Self::Load { address, .. } | Self::Store { address, .. } => Some(address),
            _ => None,
        }
    }

    /// What the instruction calls, if it is a call.
    pub fn callee(&self) -> Option<&Callee> {
        if let Self::Call { callee, .. } = self { Some(callee) } else { None }
    }
}

impl Callee {
    /// The function's name, unless the call is through a pointer.
    pub fn name(&self) -> Option<&str> {
        if let Self::Named(name) = self { Some(name) } else { None }
    }
}
