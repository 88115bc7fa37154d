//! Reads expressions, and the operands of instructions.

use strum::VariantArray;
use upset_base::spelling::{excerpt, suggestion};

use super::cursor::{Cursor, register_named};
use super::error::AssemblyError;
use super::expression::{Expression, MAX_PARTS, Operator, parse_number};
use super::object::Field;
use super::reader::Reader;
use super::statements::Place;
use crate::disassembly::REGISTER_NAMES;

/// How deeply brackets and unary signs may nest in an expression.
const MAX_NESTING: u32 = 32;

/// The operands of one instruction.
pub struct Operands {
    /// The registers, in the order in which they are written. The rest are 0.
    pub registers: [u8; 3],
    /// The part of `value` that is asked for, as by `%hi`.
    pub field: Field,
    /// The operand that is not a register, or 0 if there is none.
    pub value: Expression,
    /// Where `value` is written, or else where the first operand is.
    pub place: Place,
}

impl Reader {
    pub fn expression(&mut self, cursor: &mut Cursor) -> Result<Expression, AssemblyError> {
        self.binary_expression(cursor, 0, 0, false)
    }

    /// Reads one value of a list. In a list with no commas, `1 -2` is two values.
    pub fn listed_value(
        &mut self,
        cursor: &mut Cursor,
        has_commas: bool,
    ) -> Result<Expression, AssemblyError> {
        self.binary_expression(cursor, 0, 0, !has_commas)
    }

    /// Reads a value that must be known at this point of the text, and lie from `least` to `most`.
    /// `what` names it in messages.
    pub fn constant(
        &mut self,
        cursor: &mut Cursor,
        what: &str,
        least: i64,
        most: i64,
    ) -> Result<i64, AssemblyError> {
        cursor.eat(",");
        let place = cursor.place();
        match self.expression(cursor)?.number() {
            Some(value) if (least..=most).contains(&value) => Ok(value),
            Some(value) => Err(place.mistake(format!(
                "{what} is {value}, but must be from {least} to the limit of {most}."
            ))),
            None => Err(place.mistake(format!(
                "{what} must be a number that is known here. Define its names further up."
            ))),
        }
    }

    /// Reads terms joined by operators that bind more tightly than `precedence`. If
    /// `splits_at_signs` is set, it stops at a `+` or `-` that has a space before it and none
    /// after.
    fn binary_expression(
        &mut self,
        cursor: &mut Cursor,
        precedence: u8,
        depth: u32,
        splits_at_signs: bool,
    ) -> Result<Expression, AssemblyError> {
        let mut left = self.term(cursor, depth)?;
        while let Some(&operator) = Operator::VARIANTS
            .iter()
            .find(|operator| cursor.rest.starts_with(operator.sign()))
            .filter(|operator| operator.precedence() > precedence)
        {
            if splits_at_signs
                && cursor.follows_space
                && matches!(operator, Operator::Add | Operator::Subtract)
                && !cursor.rest[1..].starts_with([' ', '\t'])
            {
                break;
            }
            let place = cursor.place();
            cursor.take(operator.sign().len());
            let right =
                self.binary_expression(cursor, operator.precedence(), depth, splits_at_signs)?;
            left = self.combine(operator, [left, right], place)?;
        }
        Ok(left)
    }

    /// Joins two operands with an operator, and works the result out at once if it is known
    /// already.
    fn combine(
        &self,
        operator: Operator,
        operands: [Expression; 2],
        place: Place,
    ) -> Result<Expression, AssemblyError> {
        if let [Expression::Number(left), Expression::Number(right)] = operands {
            return operator
                .apply(left, right)
                .map(Expression::Number)
                .map_err(|why| place.mistake(why));
        }
        let distance = self.distance(&operands).filter(|_| operator == Operator::Subtract);
        let joined =
            distance.map_or_else(|| Expression::binary(operator, operands), Expression::Number);
        match joined.parts() {
            ..=MAX_PARTS => Ok(joined),
            _ => Err(place.mistake(format!("this passes the limit of {MAX_PARTS} parts for an expression with labels. Simplify it."))),
        }
    }

    /// Reads a number, a character, a name, an expression in brackets, or a term with a unary sign.
    fn term(&mut self, cursor: &mut Cursor, depth: u32) -> Result<Expression, AssemblyError> {
        let (start, place) = (*cursor, cursor.place());
        if depth > MAX_NESTING {
            return Err(place.mistake(format!(
                "this passes the limit of {MAX_NESTING} nested brackets and signs. Simplify it."
            )));
        }
        if cursor.eat("(") {
            let inner = self.binary_expression(cursor, 0, depth + 1, false)?;
            return if cursor.eat(")") { Ok(inner) } else { Err(cursor.expected("`)`")) };
        }
        // Each unary operator is a binary one with a fixed left operand.
        let unary = [
            ("-", Operator::Subtract, 0),
            ("+", Operator::Add, 0),
            ("~", Operator::Xor, -1),
            ("!", Operator::Equal, 0),
        ];
        for (sign, operator, left) in unary {
            if cursor.eat(sign) {
                let operands = [Expression::Number(left), self.term(cursor, depth + 1)?];
                let value = self.combine(operator, operands, place)?;
                return if sign == "!" {
                    self.combine(Operator::Subtract, [Expression::Number(0), value], place)
                } else {
                    Ok(value)
                };
            }
        }
        if let Some(character) = cursor.character() {
            return Ok(Expression::Number(character?.into()));
        }
        let word = cursor.word().ok_or_else(|| start.expected("a number or a label"))?;
        if !word.starts_with(|c: char| c.is_ascii_digit()) {
            _ = cursor.eat("@plt");
            return Ok(self.value_of(word, place));
        }
        let value = parse_number(word)
            .map(Expression::Number)
            .or_else(|| self.numbered(word, place).map(Expression::Symbol));
        value.ok_or_else(|| {
            let advice = match word.contains('.') {
                true => "Registers and `.word` hold whole numbers; floating point goes after `.float`.",
                false => "Write one as `42`, `0x2a` or `0b101010`, within 64 bits; a leading 0 makes it octal.",
            };
            place.mistake(format!("`{}` is not a number. {advice}", excerpt(word)))
        })
    }

    /// Reads the operands of the instruction `name` by the first pattern that fits, and gives that
    /// pattern's index too. If none fits, the error is that of the pattern that got furthest.
    ///
    /// A pattern has a letter for each operand: `r` for a register, `e` for an expression, `i` for
    /// an expression that may have `%hi` or the like, and `m` for an offset from a register, as
    /// `8(sp)`.
    pub fn operands(
        &mut self,
        name: &str,
        cursor: Cursor,
        patterns: &[&str],
    ) -> Result<(usize, Operands), AssemblyError> {
        let mut furthest: Option<(usize, usize, AssemblyError)> = None;
        for (index, pattern) in patterns.iter().enumerate() {
            let mut tried = cursor;
            match self.read_pattern(&mut tried, pattern) {
                Ok(operands) => return Ok((index, operands)),
                Err(mistake) if furthest.as_ref().is_none_or(|best| tried.rest.len() < best.0) => {
                    furthest = Some((tried.rest.len(), index, mistake));
                }
                Err(_) => {}
            }
        }
        let (_, index, mistake) = furthest.unwrap_or((0, 0, cursor.expected("operands")));
        let mut registers = ["t0", "t1", "t2"].into_iter();
        let example = patterns[index].chars().map(|kind| match kind {
            'r' => registers.next().unwrap_or_default(),
            'm' => "8(sp)",
            'e' if name != "li" => "label",
            _ => "4",
        });
        let example = format!("{name} {}", example.collect::<Vec<_>>().join(", "));
        Err(mistake.with_advice(&format!(" Write it like `{}`.", example.trim_end())))
    }

    fn read_pattern(
        &mut self,
        cursor: &mut Cursor,
        pattern: &str,
    ) -> Result<Operands, AssemblyError> {
        let mut found = Operands {
            registers: [0; 3],
            field: Field::Whole,
            value: Expression::Number(0),
            place: cursor.place(),
        };
        let mut count = 0;
        for kind in pattern.chars() {
            cursor.eat(",");
            let mut ahead = *cursor;
            let has_no_offset = kind == 'm' && ahead.eat("(") && ahead.register().is_some();
            if kind != 'r' && !has_no_offset {
                found.place = cursor.place();
                found.field = if kind == 'e' { Field::Whole } else { field(cursor)? };
                found.value = self.expression(cursor)?;
            }
            if kind == 'm' && !cursor.eat("(") {
                return Err(cursor.expected("a register in brackets"));
            }
            if kind == 'r' || kind == 'm' {
                found.registers[count] = cursor.register().ok_or_else(|| no_register(*cursor))?;
                count += 1;
            }
            if kind == 'm' && !cursor.eat(")") {
                return Err(cursor.expected("`)`"));
            }
        }
        cursor.end().map(|()| found)
    }
}

/// Reads the `%hi`, `%lo`, `%pcrel_hi` or `%pcrel_lo` before a value, if there is one.
fn field(cursor: &mut Cursor) -> Result<Field, AssemblyError> {
    let place = cursor.place();
    if !cursor.eat("%") {
        return Ok(Field::Whole);
    }
    match cursor.word().unwrap_or_default().to_lowercase().as_str() {
        "hi" => Ok(Field::High),
        "lo" => Ok(Field::Low),
        "pcrel_hi" => Ok(Field::HighOffset),
        "pcrel_lo" => Ok(Field::LowOffsetOf),
        other => Err(place.mistake(format!("there is no `%{}` here, only `%hi`, `%lo`, `%pcrel_hi` and `%pcrel_lo`. Compile with `-fno-pic`.", excerpt(other)))),
    }
}

/// Advice, to append to a message, for a word that may have been meant as a register. It is empty
/// if there is none to give.
pub fn register_hint(word: &str) -> String {
    match word.strip_prefix(['$', 'r']).filter(|rest| {
        register_named(rest).is_some() || rest.parse::<u8>().is_ok() || word.starts_with("$v")
    }) {
        Some(_) => {
            " RISC-V's registers have names such as `t0`, `a0` and `x5`, with no `$` or `r`.".into()
        }
        None if word.starts_with(['t', 's', 'a', 'x']) && word[1..].parse::<u8>().is_ok() => {
            " The registers are `t0` to `t6`, `s0` to `s11` and `a0` to `a7`, or `x0` to `x31`."
                .into()
        }
        None if word.starts_with(|c: char| c.is_ascii_digit()) => {
            " Put a number in a register first, with `li`.".into()
        }
        None => suggestion(word, REGISTER_NAMES),
    }
}

fn no_register(mut cursor: Cursor) -> AssemblyError {
    let mistake = cursor.expected("a register");
    mistake.with_advice(&cursor.word().map(register_hint).unwrap_or_default())
}
