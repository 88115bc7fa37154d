//! The classes of operations, which decide how an operation is encoded and which registers it uses.

/// How an instruction's operands are laid out in its word, and written in assembly.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    /// `add rd, rs1, rs2`
    Register,
    /// `addi rd, rs1, immediate`, with 12 signed bits.
    Immediate,
    /// `slli rd, rs1, places`, with 5 unsigned bits.
    Shift,
    /// `lw rd, offset(rs1)`. `jalr` has this format too; [`Class`] tells it from the loads.
    Load,
    /// `sw rs2, offset(rs1)`
    Store,
    /// `beq rs1, rs2, target`
    Branch,
    /// `lui rd, immediate`, with the upper 20 bits of a word.
    Upper,
    /// `jal rd, target`
    Jump,
    /// No operands.
    Bare,
}

/// What an operation does. Operations of one class differ only in their arithmetic, their branch
/// condition, or the width and sign of their access to memory.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Class {
    /// Computes `rd` from `rs1` and `rs2`.
    Register,
    /// Computes `rd` from `rs1` and the immediate.
    Immediate,
    /// Computes `rd` by shifting `rs1` by the immediate.
    Shift,
    /// Loads `rd` from the address `rs1` plus the immediate.
    Load,
    /// Stores `rs2` at the address `rs1` plus the immediate.
    Store,
    /// Jumps by the immediate if a condition on `rs1` and `rs2` holds.
    Branch,
    /// Sets `rd` to the immediate.
    Lui,
    /// Sets `rd` to the instruction's own address plus the immediate.
    Auipc,
    /// Jumps by the immediate, and sets `rd` to the return address.
    Jal,
    /// Jumps to `rs1` plus the immediate, with bit 0 cleared, and sets `rd` to the return address.
    Jalr,
    /// Does nothing, since the processor has one thread and no cache.
    Fence,
    /// Makes the system call that `a7` chooses. The registers that it uses depend on the call.
    Ecall,
    /// Traps, because the word encodes no operation.
    Illegal,
    /// Traps, because no word could be fetched.
    Unfetchable,
}

impl Class {
    /// The format of this class's operations.
    pub(super) const fn format(self) -> Format {
        match self {
            Self::Register => Format::Register,
            Self::Immediate => Format::Immediate,
            Self::Shift => Format::Shift,
            Self::Load | Self::Jalr => Format::Load,
            Self::Store => Format::Store,
            Self::Branch => Format::Branch,
            Self::Lui | Self::Auipc => Format::Upper,
            Self::Jal => Format::Jump,
            Self::Fence | Self::Ecall | Self::Illegal | Self::Unfetchable => Format::Bare,
        }
    }

    /// The bits of a word that say which operation it is. The other bits hold operands.
    pub(super) const fn mask(self) -> u32 {
        const OPCODE: u32 = 0x7f;
        const FUNCT3: u32 = 0x7 << 12;
        const FUNCT7: u32 = 0x7f << 25;
        match self {
            Self::Lui | Self::Auipc | Self::Jal => OPCODE,
            Self::Immediate
            | Self::Load
            | Self::Store
            | Self::Branch
            | Self::Jalr
            | Self::Fence => OPCODE | FUNCT3,
            Self::Register | Self::Shift => OPCODE | FUNCT3 | FUNCT7,
            Self::Ecall | Self::Illegal | Self::Unfetchable => u32::MAX,
        }
    }
}

/// Which of an instruction's register fields are in use.
pub(super) struct RegisterUse {
    pub reads_rs1: bool,
    pub reads_rs2: bool,
    pub writes_rd: bool,
}

impl Format {
    /// The register fields that this format has.
    #[inline]
    pub(super) const fn register_use(self) -> RegisterUse {
        let (reads_rs1, reads_rs2, writes_rd) = match self {
            Self::Register => (true, true, true),
            Self::Immediate | Self::Shift | Self::Load => (true, false, true),
            Self::Store | Self::Branch => (true, true, false),
            Self::Upper | Self::Jump => (false, false, true),
            Self::Bare => (false, false, false),
        };
        RegisterUse { reads_rs1, reads_rs2, writes_rd }
    }
}
