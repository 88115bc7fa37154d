//! Reads instructions, and emits the processor's own operations in each form that GNU, RARS or
//! Ripes accepts.

use super::cursor::Cursor;
use super::error::AssemblyError;
use super::expression::{Expression, Operator};
use super::mnemonics::unknown_instruction;
use super::object::{Content, Field, fits, instruction};
use super::operands::Operands;
use super::reader::Reader;
use super::statements::Place;
use crate::instruction::{Class, Operation, RA};

impl Reader {
    /// Reads an instruction or a pseudo-instruction whose mnemonic, `word`, has been taken from the
    /// cursor already.
    pub fn instruction(
        &mut self,
        word: &str,
        place: Place,
        cursor: Cursor,
    ) -> Result<(), AssemblyError> {
        let name = word.to_lowercase();
        if let Some(operation) = Operation::from_mnemonic(&name) {
            self.base_instruction(operation, place, cursor)
        } else if let Ok(pseudo) = name.parse() {
            self.pseudo_instruction(pseudo, &name, place, cursor)
        } else {
            Err(place.mistake(unknown_instruction(word, cursor)))
        }
    }

    /// Emits an instruction whose immediate is known. `registers` is `[rd, rs1, rs2]`.
    pub fn emit_plain(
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

    /// Emits an instruction whose immediate the layout will fill in, from a part of the operands'
    /// value.
    pub fn emit_with_value(
        &mut self,
        operation: Operation,
        registers: [u8; 3],
        field: Field,
        operands: &Operands,
    ) -> Result<(), AssemblyError> {
        let mut value = operands.value.clone();
        // In Ripes, as in Clang, a target that is a number is a distance.
        if field == Field::Offset && value.number().is_some() {
            value = Expression::binary(Operator::Add, [self.value_of(".", operands.place), value]);
        }
        self.emit_instruction(
            Content::Instruction(instruction(operation, registers, 0), Some((field, value))),
            operands.place,
        )
    }

    /// Emits two instructions that together reach any address: a `lui` or an `auipc` that sets
    /// `rs1`, and then `operation`, which adds the lower bits.
    pub fn emit_far(
        &mut self,
        operation: Operation,
        registers: [u8; 3],
        operands: &Operands,
    ) -> Result<(), AssemblyError> {
        let (upper, high, low) = match operands.value {
            Expression::Number(_) => (Operation::Lui, Field::High, Field::Low),
            _ => (Operation::Auipc, Field::HighOffset, Field::LowOffset),
        };
        self.emit_with_value(upper, [registers[1], 0, 0], high, operands)?;
        self.emit_with_value(operation, registers, low, operands)
    }

    /// Emits an instruction that is given as its encoded word.
    pub fn emit_word(&mut self, word: u32, place: Place) -> Result<(), AssemblyError> {
        self.emit_instruction(
            Content::Value { width: 4, value: Expression::Number(word.into()), count: 1 },
            place,
        )
    }

    /// Reads the operands of one of the processor's own operations, and emits it.
    fn base_instruction(
        &mut self,
        operation: Operation,
        place: Place,
        cursor: Cursor,
    ) -> Result<(), AssemblyError> {
        // GNU takes `add` with a number as its last operand for `addi`, and so on.
        let with_immediate = operation.with_immediate();
        let patterns: &[&str] = match operation.class() {
            Class::Fence => return self.fence(place, cursor),
            Class::Register if with_immediate.is_some() => &["rrr", "rri"],
            Class::Register => &["rrr"],
            Class::Immediate | Class::Shift => &["rri"],
            Class::Load => &["rm", "re", "rir"],
            Class::Store => &["rm", "rer"],
            Class::Branch => &["rre"],
            Class::Lui | Class::Auipc => &["ri"],
            Class::Jal => &["re", "e"],
            Class::Jalr => &["rm", "rr", "rri", "r", "m", "ri"],
            Class::Ecall | Class::Illegal | Class::Unfetchable => &[""],
        };
        let (index, found) = &self.operands(operation.mnemonic(), cursor, patterns)?;
        let [a, b, c] = found.registers;
        let is_small_number = found.value.number().is_some_and(|offset| fits(offset as i32));
        let (operation, registers, field) = match (operation.class(), patterns[*index]) {
            (_, "rrr" | "") => return self.emit_plain(operation, [a, b, c], 0, place),
            (Class::Register, _) => (with_immediate.unwrap_or(operation), [a, b, 0], found.field),
            (Class::Load, "re") => return self.emit_far(operation, [a, a, 0], found),
            (Class::Store, "rm") => (operation, [0, b, a], found.field),
            // Ripes lets the brackets be left out, as in `sw t0, 8, sp`.
            (Class::Store, _) if is_small_number => (operation, [0, b, a], Field::Whole),
            (Class::Store, _) => return self.emit_far(operation, [0, b, a], found),
            (Class::Branch, _) => (operation, [0, a, b], Field::Offset),
            // A jump that names no link register links through `ra`.
            (Class::Jal, "e") => (operation, [RA, 0, 0], Field::Offset),
            (Class::Jal, _) => (operation, [a, 0, 0], Field::Offset),
            (Class::Jalr, "r" | "m" | "ri") => (operation, [RA, a, 0], found.field),
            _ => (operation, [a, b, 0], found.field),
        };
        self.emit_with_value(operation, registers, field, found)
    }

    /// Reads and emits a `fence`. GNU writes its two sets of accesses as letters, and RARS as
    /// numbers.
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
        self.emit_word(sets[0] << 24 | sets[1] << 20 | 0xf, place)
    }
}
