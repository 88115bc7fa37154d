//! Pseudo-instructions, expanded as GNU's assembler does with no relaxation.

use strum::{EnumString, VariantNames};

use self::Pseudo::*;
use super::cursor::Cursor;
use super::error::AssemblyError;
use super::layout::narrowed;
use super::object::{Content, Field, load_constant};
use super::operands::Operands;
use super::reader::Reader;
use super::statements::Place;
use crate::instruction::Operation::*;
use crate::instruction::RA;

/// The register in which `tail`, and a `call` that names its link register, build the address.
const T1: u8 = 6;

/// A mnemonic that is not one of the processor's operations. Most stand for one or two of those;
/// a few are fixed words. The comparisons at the end are Venus's.
///
/// An editor lists them in this order, and the first of two equally near spellings is suggested.
#[derive(Clone, Copy, PartialEq, EnumString, VariantNames)]
#[strum(serialize_all = "lowercase")]
pub enum Pseudo {
    Li,
    La,
    Lla,
    Mv,
    Move,
    Nop,
    Not,
    Neg,
    Seqz,
    Snez,
    Sltz,
    Sgtz,
    Sgt,
    Sgtu,
    #[strum(serialize = "zext.b")]
    ZextB,
    #[strum(serialize = "zext.h")]
    ZextH,
    #[strum(serialize = "sext.b")]
    SextB,
    #[strum(serialize = "sext.h")]
    SextH,
    Beqz,
    Bnez,
    Blez,
    Bgez,
    Bltz,
    Bgtz,
    Bgt,
    Ble,
    Bgtu,
    Bleu,
    J,
    B,
    Jr,
    Ret,
    Call,
    Tail,
    Jump,
    Ebreak,
    Sbreak,
    Scall,
    Unimp,
    #[strum(serialize = "fence.tso")]
    FenceTso,
    Pause,
    Seq,
    Sne,
    Sge,
    Sgeu,
    Sle,
    Sleu,
}

impl Pseudo {
    /// The ways in which its operands may be written, as patterns for [`Reader::operands`].
    fn patterns(self) -> &'static [&'static str] {
        match self {
            Nop | Ret | Ebreak | Sbreak | Scall | Unimp | FenceTso | Pause => &[""],
            Mv | Move | Not | Neg | Seqz | Snez | Sltz | Sgtz => &["rr"],
            ZextB | ZextH | SextB | SextH => &["rr"],
            Sgt | Sgtu | Seq | Sne | Sge | Sgeu | Sle | Sleu => &["rrr"],
            Li | La | Lla | Beqz | Bnez | Blez | Bgez | Bltz | Bgtz => &["re"],
            Bgt | Ble | Bgtu | Bleu => &["rre"],
            J | B | Tail => &["e"],
            Call => &["e", "re"],
            Jump => &["er"],
            Jr => &["r", "m", "ri"],
        }
    }
}

impl Reader {
    /// Reads the operands of a pseudo-instruction, and emits what it stands for. `name` is its
    /// mnemonic, for messages.
    pub fn pseudo_instruction(
        &mut self,
        pseudo: Pseudo,
        name: &str,
        place: Place,
        cursor: Cursor,
    ) -> Result<(), AssemblyError> {
        let (pattern, found) = &self.operands(name, cursor, pseudo.patterns())?;
        // A register that is not written is `zero`, so `blez a` expands as `ble a, zero` does.
        let [a, b, c] = found.registers;
        let mut branch = |operation, left, right| {
            self.emit_with_value(operation, [0, left, right], Field::Offset, found)
        };
        match pseudo {
            J | B => branch(Jal, 0, 0),
            Beqz => branch(Beq, a, 0),
            Bnez => branch(Bne, a, 0),
            Bgez => branch(Bge, a, 0),
            Bltz => branch(Blt, a, 0),
            Blez | Ble => branch(Bge, b, a),
            Bgtz | Bgt => branch(Blt, b, a),
            Bgtu => branch(Bltu, b, a),
            Bleu => branch(Bgeu, b, a),

            Nop | Mv | Move => self.emit_plain(Addi, [a, b, 0], 0, place),
            Not => self.emit_plain(Xori, [a, b, 0], -1, place),
            Neg => self.emit_plain(Sub, [a, 0, b], 0, place),
            Seqz => self.emit_plain(Sltiu, [a, b, 0], 1, place),
            Snez => self.emit_plain(Sltu, [a, 0, b], 0, place),
            Sltz => self.emit_plain(Slt, [a, b, 0], 0, place),
            Sgtz => self.emit_plain(Slt, [a, 0, b], 0, place),
            Sgt => self.emit_plain(Slt, [a, c, b], 0, place),
            Sgtu => self.emit_plain(Sltu, [a, c, b], 0, place),
            Seq | Sne => {
                self.emit_plain(Sub, [a, b, c], 0, place)?;
                match pseudo {
                    Seq => self.emit_plain(Sltiu, [a, a, 0], 1, place),
                    _ => self.emit_plain(Sltu, [a, 0, a], 0, place),
                }
            }
            Sge | Sgeu | Sle | Sleu => {
                let less = if matches!(pseudo, Sge | Sle) { Slt } else { Sltu };
                let registers = if matches!(pseudo, Sge | Sgeu) { [a, b, c] } else { [a, c, b] };
                self.emit_plain(less, registers, 0, place)?;
                self.emit_plain(Xori, [a, a, 0], 1, place)
            }
            ZextB => self.emit_plain(Andi, [a, b, 0], 255, place),
            ZextH | SextB | SextH => {
                let bits = if pseudo == SextB { 24 } else { 16 };
                self.emit_plain(Slli, [a, b, 0], bits, place)?;
                self.emit_plain(if pseudo == ZextH { Srli } else { Srai }, [a, a, 0], bits, place)
            }

            Li | La | Lla => self.emit_load_of_value(pseudo, found, place),
            Call if *pattern == 0 => self.emit_far(Jalr, [RA, RA, 0], found),
            Call => self.emit_far(Jalr, [a, T1, 0], found),
            Tail => self.emit_far(Jalr, [0, T1, 0], found),
            Jump => self.emit_far(Jalr, [0, a, 0], found),
            Jr => self.emit_with_value(Jalr, [0, a, 0], found.field, found),
            Ret => self.emit_plain(Jalr, [0, RA, 0], 0, place),

            Scall => self.emit_plain(Ecall, [0; 3], 0, place),
            Ebreak | Sbreak => self.emit_word(0x0010_0073, place),
            Unimp => self.emit_word(0xc000_1073, place),
            FenceTso => self.emit_word(0x8330_000f, place),
            Pause => self.emit_word(0x0100_000f, place),
        }
    }

    /// Emits `li`, `la` or `lla`. A value that is known already takes as few instructions as it
    /// can. Any other takes two: `li` builds it whole, and `la` relative to the program counter.
    fn emit_load_of_value(
        &mut self,
        pseudo: Pseudo,
        found: &Operands,
        place: Place,
    ) -> Result<(), AssemblyError> {
        let [rd, ..] = found.registers;
        if let Some(value) = found.value.number() {
            let value = narrowed(value).map_err(|why| found.place.mistake(why))?;
            load_constant(rd, value)
                .try_for_each(|one| self.emit_instruction(Content::Instruction(one, None), place))
        } else if pseudo == Li {
            self.emit_with_value(Lui, [rd, 0, 0], Field::High, found)?;
            self.emit_with_value(Addi, [rd, rd, 0], Field::Low, found)
        } else {
            self.emit_far(Addi, [rd, rd, 0], found)
        }
    }
}
