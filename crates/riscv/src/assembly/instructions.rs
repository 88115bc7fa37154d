//! Instructions and pseudo-instructions, expanded as GNU's assembler does with no relaxation.

use super::cursor::Cursor;
use super::error::AssemblyError;
use super::expression::Expression;
use super::layout::narrowed;
use super::mnemonics::unknown_instruction;
use super::object::{Content, Field, fits, instruction, load_constant};
use super::operands::Operands;
use super::reader::Reader;
use super::statements::Place;
use crate::instruction::Format;
use crate::instruction::Operation::{self, *};

const RA: u8 = 1;
const T1: u8 = 6;

/// What GNU takes an operation for when its last operand is a number.
fn with_immediate(operation: Operation) -> Option<Operation> {
    let pairs = [
        (Add, Addi),
        (And, Andi),
        (Or, Ori),
        (Xor, Xori),
        (Sll, Slli),
        (Srl, Srli),
        (Sra, Srai),
        (Slt, Slti),
        (Sltu, Sltiu),
    ];
    pairs.iter().find(|pair| pair.0 == operation).map(|pair| pair.1)
}

impl Reader {
    pub fn instruction(
        &mut self,
        word: &str,
        place: Place,
        cursor: Cursor,
    ) -> Result<(), AssemblyError> {
        let name = word.to_lowercase();
        match Operation::ALL.iter().find(|operation| operation.form().0 == name) {
            Some(operation) => self.real(*operation, place, cursor),
            None => self
                .pseudo(&name, place, cursor)?
                .ok_or_else(|| place.mistake(unknown_instruction(word, cursor))),
        }
    }

    fn plain(
        &mut self,
        operation: Operation,
        registers: [u8; 3],
        immediate: i32,
        place: Place,
    ) -> Result<(), AssemblyError> {
        self.emit_instruction(
            Content::Instruction(instruction(operation, registers, immediate), None),
            place,
        )
    }

    /// An instruction that holds some bits of the operands' value.
    fn holding(
        &mut self,
        operation: Operation,
        registers: [u8; 3],
        field: Field,
        operands: &Operands,
    ) -> Result<(), AssemblyError> {
        let mut value = operands.value.clone();
        // In Ripes, as in Clang, a target that is a number is a distance.
        if field == Field::Offset && value.number().is_some() {
            value = Expression::binary("+", [self.value_of(".", operands.place), value]);
        }
        self.emit_instruction(
            Content::Instruction(instruction(operation, registers, 0), Some((field, value))),
            operands.place,
        )
    }

    /// Two instructions that reach any address, of which the first sets the base register of the second.
    fn reaching(
        &mut self,
        operation: Operation,
        registers: [u8; 3],
        operands: &Operands,
    ) -> Result<(), AssemblyError> {
        let (upper, high, low) = match operands.value {
            Expression::Number(_) => (Lui, Field::High, Field::Low),
            _ => (Auipc, Field::HighOffset, Field::LowOffset),
        };
        self.holding(upper, [registers[1], 0, 0], high, operands)?;
        self.holding(operation, registers, low, operands)
    }

    fn raw(&mut self, word: u32, place: Place) -> Result<(), AssemblyError> {
        self.emit_instruction(
            Content::Value { width: 4, value: Expression::Number(word.into()), count: 1 },
            place,
        )
    }

    fn real(
        &mut self,
        operation: Operation,
        place: Place,
        cursor: Cursor,
    ) -> Result<(), AssemblyError> {
        let (name, format, _) = operation.form();
        let patterns: &[&str] = match (operation, format) {
            (Fence, _) => return self.fence(place, cursor),
            (Jalr, _) => &["rm", "rr", "rri", "r", "m", "ri"],
            (_, Format::Register) if with_immediate(operation).is_some() => &["rrr", "rri"],
            (_, Format::Register) => &["rrr"],
            (_, Format::Immediate | Format::Shift) => &["rri"],
            (_, Format::Load) => &["rm", "re", "rir"],
            (_, Format::Store) => &["rm", "rer"],
            (_, Format::Branch) => &["rre"],
            (_, Format::Upper) => &["ri"],
            (_, Format::Jump) => &["re", "e"],
            (_, Format::Bare) => &[""],
        };
        let (form, found) = &self.operands(name, cursor, patterns)?;
        let [a, b, c] = found.registers;
        match (format, form) {
            (Format::Register, 0) | (Format::Bare, _) => self.plain(operation, [a, b, c], 0, place),
            (Format::Register, _) => self.holding(
                with_immediate(operation).unwrap_or(operation),
                [a, b, 0],
                found.field,
                found,
            ),
            _ if operation == Jalr => self.holding(
                Jalr,
                if *form < 3 { [a, b, 0] } else { [RA, a, 0] },
                found.field,
                found,
            ),
            (Format::Load, 1) => self.reaching(operation, [a, a, 0], found),
            (Format::Store, 0) => self.holding(operation, [0, b, a], found.field, found),
            // Ripes lets the brackets be left out.
            (Format::Store, _)
                if found.value.number().is_some_and(|offset| fits(offset as i32)) =>
            {
                self.holding(operation, [0, b, a], Field::Whole, found)
            }
            (Format::Store, _) => self.reaching(operation, [0, b, a], found),
            (Format::Branch, _) => self.holding(operation, [0, a, b], Field::Offset, found),
            (Format::Jump, _) => {
                self.holding(Jal, [if *form == 0 { a } else { RA }, 0, 0], Field::Offset, found)
            }
            _ => self.holding(operation, [a, b, 0], found.field, found),
        }
    }

    /// GNU writes its sets as letters, and RARS as numbers.
    fn fence(&mut self, place: Place, mut cursor: Cursor) -> Result<(), AssemblyError> {
        let mut sets = [15, 15];
        for set in sets.iter_mut().take(if cursor.rest.is_empty() { 0 } else { 2 }) {
            let start = cursor;
            let word = cursor.word().unwrap_or("?").to_lowercase();
            let letters = word.chars().try_fold(0, |set, c| Some(set | 8 >> "iorw".find(c)?));
            *set = letters
                .or(word.parse().ok())
                .filter(|set| *set < 16)
                .ok_or_else(|| start.expected("some of the letters `iorw`"))?;
            cursor.eat(",");
        }
        cursor.end()?;
        self.raw(sets[0] << 24 | sets[1] << 20 | 0xf, place)
    }

    /// `None` if there is none by that name.
    fn pseudo(
        &mut self,
        name: &str,
        place: Place,
        cursor: Cursor,
    ) -> Result<Option<()>, AssemblyError> {
        let patterns: &[&str] = match name {
            "nop" | "ret" | "ebreak" | "sbreak" | "scall" | "unimp" | "fence.tso" | "pause" => {
                &[""]
            }
            "mv" | "move" | "not" | "neg" | "seqz" | "snez" | "sltz" | "sgtz" | "zext.b"
            | "zext.h" | "sext.b" | "sext.h" => &["rr"],
            "sgt" | "sgtu" => &["rrr"],
            "li" | "la" | "lla" | "beqz" | "bnez" | "blez" | "bgez" | "bltz" | "bgtz" => &["re"],
            "bgt" | "ble" | "bgtu" | "bleu" => &["rre"],
            "j" | "b" | "tail" => &["e"],
            "call" => &["e", "re"],
            "jump" => &["er"],
            "jr" => &["r", "m", "ri"],
            _ => return Ok(None),
        };
        let (form, found) = &self.operands(name, cursor, patterns)?;
        let [a, b, c] = found.registers;
        let (operation, registers, immediate) = match name {
            "nop" | "mv" | "move" => (Addi, [a, b, 0], 0),
            "ret" => (Jalr, [0, RA, 0], 0),
            "scall" => (Ecall, [0; 3], 0),
            "not" => (Xori, [a, b, 0], -1),
            "neg" => (Sub, [a, 0, b], 0),
            "seqz" => (Sltiu, [a, b, 0], 1),
            "snez" => (Sltu, [a, 0, b], 0),
            "sltz" => (Slt, [a, b, 0], 0),
            "sgtz" => (Slt, [a, 0, b], 0),
            "sgt" => (Slt, [a, c, b], 0),
            "sgtu" => (Sltu, [a, c, b], 0),
            "zext.b" => (Andi, [a, b, 0], 255),
            "zext.h" | "sext.b" | "sext.h" => {
                let places = if name == "sext.b" { 24 } else { 16 };
                self.plain(Slli, [a, b, 0], places, place)?;
                (if name == "zext.h" { Srli } else { Srai }, [a, a, 0], places)
            }
            _ => return self.pseudo_with_value(name, *form, found, place).map(Some),
        };
        self.plain(operation, registers, immediate, place).map(Some)
    }

    fn pseudo_with_value(
        &mut self,
        name: &str,
        form: usize,
        found: &Operands,
        place: Place,
    ) -> Result<(), AssemblyError> {
        let [a, b, _] = found.registers;
        let (operation, left, right) = match name {
            "ebreak" | "sbreak" => return self.raw(0x0010_0073, place),
            "unimp" => return self.raw(0xc000_1073, place),
            "fence.tso" => return self.raw(0x8330_000f, place),
            "pause" => return self.raw(0x0100_000f, place),
            "li" | "la" | "lla" if let Some(value) = found.value.number() => {
                let value = narrowed(value).map_err(|why| found.place.mistake(why))?;
                return load_constant(a, value).try_for_each(|one| {
                    self.emit_instruction(Content::Instruction(one, None), place)
                });
            }
            "li" => {
                self.holding(Lui, [a, 0, 0], Field::High, found)?;
                return self.holding(Addi, [a, a, 0], Field::Low, found);
            }
            "la" | "lla" => return self.reaching(Addi, [a, a, 0], found),
            "call" => {
                return self.reaching(
                    Jalr,
                    if form == 0 { [RA, RA, 0] } else { [a, T1, 0] },
                    found,
                );
            }
            "tail" => return self.reaching(Jalr, [0, T1, 0], found),
            "jump" => return self.reaching(Jalr, [0, a, 0], found),
            "jr" => return self.holding(Jalr, [0, a, 0], found.field, found),
            "j" | "b" => (Jal, 0, 0),
            "beqz" => (Beq, a, 0),
            "bnez" => (Bne, a, 0),
            "bgez" => (Bge, a, 0),
            "bltz" => (Blt, a, 0),
            // With `z`, the second register is `zero` already.
            "blez" | "ble" => (Bge, b, a),
            "bgtz" | "bgt" => (Blt, b, a),
            "bgtu" => (Bltu, b, a),
            _ => (Bgeu, b, a),
        };
        self.holding(operation, [0, left, right], Field::Offset, found)
    }
}
