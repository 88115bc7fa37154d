//! Reads expressions, and the operands of instructions.

use upset_base::spelling::{excerpt, suggestion};

use super::cursor::{Cursor, register_named};
use super::error::AssemblyError;
use super::expression::{Expression, MAX_PARTS, OPERATORS, apply, parse_number};
use super::object::Field;
use super::reader::Reader;
use super::statements::Place;
use crate::disassembly::REGISTER_NAMES;

const MAX_NESTING: u32 = 32;

pub struct Operands {
    /// In the order in which they are written.
    pub registers: [u8; 3],
    pub field: Field,
    pub value: Expression,
    /// Of the value, or else of the first operand.
    pub place: Place,
}

impl Reader {
    pub fn expression(&mut self, cursor: &mut Cursor) -> Result<Expression, AssemblyError> {
        self.operation(cursor, 0, 0, false)
    }

    /// One of a list. Where that has no commas, `1 -2` is two values.
    pub fn listed_value(
        &mut self,
        cursor: &mut Cursor,
        has_commas: bool,
    ) -> Result<Expression, AssemblyError> {
        self.operation(cursor, 0, 0, !has_commas)
    }

    /// A value that must be known here, and lie in a range.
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

    fn operation(
        &mut self,
        cursor: &mut Cursor,
        rank: u8,
        depth: u32,
        splits: bool,
    ) -> Result<Expression, AssemblyError> {
        let mut left = self.term(cursor, depth)?;
        while let Some(&(sign, own)) = OPERATORS
            .iter()
            .find(|(sign, _)| cursor.rest.starts_with(sign))
            .filter(|(_, own)| *own > rank)
        {
            if splits
                && cursor.follows_space
                && ["+", "-"].contains(&sign)
                && !cursor.rest[1..].starts_with([' ', '\t'])
            {
                break;
            }
            let place = cursor.place();
            cursor.take(sign.len());
            let right = self.operation(cursor, own, depth, splits)?;
            left = self.combine(sign, [left, right], place)?;
        }
        Ok(left)
    }

    fn combine(
        &self,
        sign: &'static str,
        operands: [Expression; 2],
        place: Place,
    ) -> Result<Expression, AssemblyError> {
        if let [Expression::Number(left), Expression::Number(right)] = operands {
            return apply(sign, left, right)
                .map(Expression::Number)
                .map_err(|why| place.mistake(why));
        }
        let distance = self.distance(&operands).filter(|_| sign == "-");
        let joined =
            distance.map_or_else(|| Expression::binary(sign, operands), Expression::Number);
        match joined.parts() {
            ..=MAX_PARTS => Ok(joined),
            _ => Err(place.mistake(format!("this passes the limit of {MAX_PARTS} parts for an expression with labels. Simplify it."))),
        }
    }

    fn term(&mut self, cursor: &mut Cursor, depth: u32) -> Result<Expression, AssemblyError> {
        let (start, place) = (*cursor, cursor.place());
        if depth > MAX_NESTING {
            return Err(place.mistake(format!(
                "this passes the limit of {MAX_NESTING} nested brackets and signs. Simplify it."
            )));
        }
        if cursor.eat("(") {
            let inner = self.operation(cursor, 0, depth + 1, false)?;
            return if cursor.eat(")") { Ok(inner) } else { Err(cursor.expected("`)`")) };
        }
        for (sign, operator, left) in [("-", "-", 0), ("+", "+", 0), ("~", "^", -1), ("!", "==", 0)]
        {
            if cursor.eat(sign) {
                let operands = [Expression::Number(left), self.term(cursor, depth + 1)?];
                let value = self.combine(operator, operands, place)?;
                return if sign == "!" {
                    self.combine("-", [Expression::Number(0), value], place)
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
            let mend = match word.contains('.') {
                true => "The processor has no floating point, so use whole numbers.",
                false => "Write one as `42`, `0x2a` or `0b101010`, within 64 bits; a leading 0 makes it octal.",
            };
            place.mistake(format!("`{}` is not a number. {mend}", excerpt(word)))
        })
    }

    /// Reads the first pattern that fits, and says which. A pattern has `r` for a register, `e` for an
    /// expression, `i` for one that may be a part of an address, and `m` for an offset from a register.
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

/// What to say of a word that may be meant as a register.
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
