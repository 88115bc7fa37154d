//! Registers, the calling convention's use of them, and what an instruction asks of the allocator for each.

use regalloc2::{
    Operand, OperandConstraint, OperandKind, OperandPos, PReg, PRegSet, RegClass, VReg,
};
use upset_riscv::instruction;

/// The number of `ra`, which holds the return address.
pub const RA: usize = instruction::RA as usize;
/// The number of `s0`, which holds the frame's base in a function that moves `sp`.
pub const FRAME_POINTER: usize = 8;
/// The number of `a0`, the first register for arguments and results.
pub const A0: usize = 10;
/// The number of `s11`, which holds the signature in hardened code.
pub const SIGNATURE: usize = 27;
/// The numbers of the registers that the allocator may use: all but `zero`, `ra`, `sp`, `gp` and `tp`.
pub const ALLOCATABLE: std::ops::Range<usize> = 5..32;
/// How many words of arguments a call passes in registers.
pub const ARGUMENT_REGISTERS: usize = 8;
/// How many words of arguments a call passes in registers in hardened code, where each copy needs registers of its own.
pub const HARDENED_ARGUMENT_REGISTERS: usize = 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Register {
    Virtual(VReg),
    /// A register of the processor, by its number from 0 to 31.
    Physical(usize),
}

impl Register {
    pub const ZERO: Self = Self::Physical(0);
    pub const SP: Self = Self::Physical(instruction::SP as usize);
    /// `gp`, which is a copy of `sp` in hardened code.
    pub const SP_COPY: Self = Self::Physical(instruction::GP as usize);
    /// `tp`, which is free because there are no threads. It holds a value for a few instructions at most.
    pub const SCRATCH: Self = Self::Physical(4);
    pub const FRAME_POINTER: Self = Self::Physical(FRAME_POINTER);
    pub const SIGNATURE: Self = Self::Physical(SIGNATURE);

    pub fn as_virtual(self) -> Option<VReg> {
        if let Self::Virtual(register) = self { Some(register) } else { None }
    }
}

impl From<VReg> for Register {
    fn from(register: VReg) -> Self {
        Self::Virtual(register)
    }
}

pub fn virtual_register(number: usize) -> VReg {
    VReg::new(number, RegClass::Int)
}

pub fn physical(number: usize) -> PReg {
    PReg::new(number, RegClass::Int)
}

pub fn register_set(numbers: impl Iterator<Item = usize>) -> PRegSet {
    numbers.map(physical).fold(PRegSet::empty(), PRegSet::with)
}

/// Whether a function must leave a register as it found it. These are `s0` to `s11`.
pub fn is_preserved(number: usize) -> bool {
    matches!(number, 8 | 9 | 18..=27)
}

/// How an instruction uses one of its registers.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Usage {
    /// Whether the register is read or written.
    pub kind: OperandKind,
    /// Which physical registers will do.
    pub constraint: OperandConstraint,
    /// When the use happens. A register that is read early may be reused for one that is written late.
    pub position: OperandPos,
}

impl Usage {
    pub const READ: Self = Self {
        kind: OperandKind::Use,
        constraint: OperandConstraint::Reg,
        position: OperandPos::Early,
    };
    pub const WRITE: Self = Self {
        kind: OperandKind::Def,
        constraint: OperandConstraint::Reg,
        position: OperandPos::Late,
    };

    /// A result that takes the physical register of the instruction's operand with this index.
    pub fn overwriting(operand: usize) -> Self {
        Self { constraint: OperandConstraint::Reuse(operand), ..Self::WRITE }
    }

    /// This usage, confined to one physical register.
    pub fn fixed_in(self, number: usize) -> Self {
        Self { constraint: OperandConstraint::FixedReg(physical(number)), ..self }
    }

    /// The number of the physical register that this usage is confined to, if there is one.
    pub fn fixed_register(self) -> Option<usize> {
        match self.constraint {
            OperandConstraint::FixedReg(register) => Some(register.hw_enc()),
            _ => None,
        }
    }

    pub fn is_write(self) -> bool {
        self.kind == OperandKind::Def
    }

    pub fn operand(self, register: VReg) -> Operand {
        Operand::new(register, self.constraint, self.kind, self.position)
    }
}

/// A register with its usage, for the instructions whose operands vary: calls, entries, returns and inline assembly.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Binding {
    pub register: Register,
    pub usage: Usage,
}

impl Binding {
    pub fn new(register: impl Into<Register>, usage: Usage) -> Self {
        Self { register: register.into(), usage }
    }
}
