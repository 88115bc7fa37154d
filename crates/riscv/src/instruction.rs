//! The encodings of RV32I and M, from the RISC-V unprivileged specification.

/// A write to `x0` is decoded as one to this spare register, so the interpreter needs no test.
pub const DISCARD: u8 = 32;
/// The word of `nop`.
pub const NOP: u32 = 0x13;

/// How an instruction's operands are laid out in its word.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Format {
    Register,
    Immediate,
    Shift,
    Load,
    Store,
    Branch,
    Upper,
    Jump,
    Bare,
}

macro_rules! operations {
    ($($name:ident $text:literal $format:ident $mask:literal $bits:literal,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Operation {
            $($name,)*
            Illegal,
            /// Stands in where nothing could be fetched.
            Unfetchable,
        }

        impl Operation {
            pub const ALL: &[Self] = &[$(Self::$name),*];

            fn of(word: u32) -> Self {
                $(if word & $mask == $bits { return Self::$name; })*
                Self::Illegal
            }

            /// The bytes that it moves, if it is a load or a store.
            pub fn width(self) -> u32 {
                1 << (self.form().2 >> 12 & 3)
            }

            /// Its mnemonic, its format, and the bits that every word of it has.
            pub fn form(self) -> (&'static str, Format, u32) {
                match self {
                    $(Self::$name => ($text, Format::$format, $bits),)*
                    Self::Illegal | Self::Unfetchable => ("illegal", Format::Bare, 0),
                }
            }
        }
    };
}

operations! {
    Addi "addi" Immediate 0x707f 0x0013,
    Lw "lw" Load 0x707f 0x2003,
    Sw "sw" Store 0x707f 0x2023,
    Lui "lui" Upper 0x7f 0x37,
    Auipc "auipc" Upper 0x7f 0x17,
    Jal "jal" Jump 0x7f 0x6f,
    Jalr "jalr" Load 0x707f 0x0067,
    Beq "beq" Branch 0x707f 0x0063,
    Bne "bne" Branch 0x707f 0x1063,
    Blt "blt" Branch 0x707f 0x4063,
    Bge "bge" Branch 0x707f 0x5063,
    Bltu "bltu" Branch 0x707f 0x6063,
    Bgeu "bgeu" Branch 0x707f 0x7063,
    Lb "lb" Load 0x707f 0x0003,
    Lh "lh" Load 0x707f 0x1003,
    Lbu "lbu" Load 0x707f 0x4003,
    Lhu "lhu" Load 0x707f 0x5003,
    Sb "sb" Store 0x707f 0x0023,
    Sh "sh" Store 0x707f 0x1023,
    Slti "slti" Immediate 0x707f 0x2013,
    Sltiu "sltiu" Immediate 0x707f 0x3013,
    Xori "xori" Immediate 0x707f 0x4013,
    Ori "ori" Immediate 0x707f 0x6013,
    Andi "andi" Immediate 0x707f 0x7013,
    Slli "slli" Shift 0xfe00_707f 0x0000_1013,
    Srli "srli" Shift 0xfe00_707f 0x0000_5013,
    Srai "srai" Shift 0xfe00_707f 0x4000_5013,
    Add "add" Register 0xfe00_707f 0x0000_0033,
    Sub "sub" Register 0xfe00_707f 0x4000_0033,
    Sll "sll" Register 0xfe00_707f 0x0000_1033,
    Slt "slt" Register 0xfe00_707f 0x0000_2033,
    Sltu "sltu" Register 0xfe00_707f 0x0000_3033,
    Xor "xor" Register 0xfe00_707f 0x0000_4033,
    Srl "srl" Register 0xfe00_707f 0x0000_5033,
    Sra "sra" Register 0xfe00_707f 0x4000_5033,
    Or "or" Register 0xfe00_707f 0x0000_6033,
    And "and" Register 0xfe00_707f 0x0000_7033,
    Mul "mul" Register 0xfe00_707f 0x0200_0033,
    Mulh "mulh" Register 0xfe00_707f 0x0200_1033,
    Mulhsu "mulhsu" Register 0xfe00_707f 0x0200_2033,
    Mulhu "mulhu" Register 0xfe00_707f 0x0200_3033,
    Div "div" Register 0xfe00_707f 0x0200_4033,
    Divu "divu" Register 0xfe00_707f 0x0200_5033,
    Rem "rem" Register 0xfe00_707f 0x0200_6033,
    Remu "remu" Register 0xfe00_707f 0x0200_7033,
    Fence "fence" Bare 0x707f 0x000f,
    Ecall "ecall" Bare 0xffff_ffff 0x0073,
}

/// A decoded word. Fields that its format lacks mean nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(align(8))]
pub struct Instruction {
    pub operation: Operation,
    pub rd: u8,
    pub rs1: u8,
    pub rs2: u8,
    pub immediate: i32,
}

impl Instruction {
    pub const UNFETCHABLE: Self =
        Self { operation: Operation::Unfetchable, rd: DISCARD, rs1: 0, rs2: 0, immediate: 0 };

    pub fn decode(word: u32) -> Self {
        let operation = Operation::of(word);
        let field = |low: u32, width: u32| (word >> low & ((1 << width) - 1)) as i32;
        let sign = word as i32 >> 31;
        let immediate = match operation.form().1 {
            Format::Immediate | Format::Load => word as i32 >> 20,
            Format::Shift => field(20, 5),
            Format::Store => sign << 12 | field(25, 7) << 5 | field(7, 5),
            Format::Branch => sign << 12 | field(7, 1) << 11 | field(25, 6) << 5 | field(8, 4) << 1,
            Format::Jump => {
                sign << 20 | field(12, 8) << 12 | field(20, 1) << 11 | field(21, 10) << 1
            }
            Format::Upper => field(12, 20) << 12,
            Format::Register | Format::Bare => 0,
        };
        let rd = if field(7, 5) == 0 { DISCARD } else { field(7, 5) as u8 };
        Self { operation, rd, rs1: field(15, 5) as u8, rs2: field(20, 5) as u8, immediate }
    }

    /// Its word. The immediate must fit its format.
    pub fn encode(self) -> u32 {
        let (_, format, bits) = self.operation.form();
        let field = |low: u32, width: u32, to: u32| {
            (self.immediate as u32 >> low & ((1 << width) - 1)) << to
        };
        let rd = u32::from(self.rd % DISCARD) << 7;
        let rs1 = u32::from(self.rs1) << 15;
        let rs2 = u32::from(self.rs2) << 20;
        bits | match format {
            Format::Register => rd | rs1 | rs2,
            Format::Immediate | Format::Load | Format::Shift => rd | rs1 | field(0, 12, 20),
            Format::Store => rs1 | rs2 | field(5, 7, 25) | field(0, 5, 7),
            Format::Branch => {
                rs1 | rs2 | field(12, 1, 31) | field(5, 6, 25) | field(1, 4, 8) | field(11, 1, 7)
            }
            Format::Jump => {
                rd | field(20, 1, 31) | field(1, 10, 21) | field(11, 1, 20) | field(12, 8, 12)
            }
            Format::Upper => rd | field(12, 20, 12),
            Format::Bare => 0,
        }
    }
}
