//! Reads operands, and the arithmetic on addresses that constants and instructions share.

use super::floats;
use super::strings::bytes_of;
use super::syntax::{Extension, Operand, Operation, Value};
use super::tokens::Tokens;
use super::types::Type;
use crate::error::Attempt;

/// The assembly's name for a block whose address is taken.
pub fn address_label(function: &str, label: &str) -> String {
    format!(".L{function}.at.{}", label.replace(|c: char| !c.is_alphanumeric(), "_"))
}

impl Tokens<'_> {
    /// Reads a type and a value.
    pub fn operand(&mut self) -> Attempt<Operand> {
        self.attributes();
        let kind = self.kind()?;
        self.operand_of(kind)
    }

    /// Reads a value whose type has already been read, with any keywords before it.
    pub fn operand_of(&mut self, kind: Type) -> Attempt<Operand> {
        let extension = self.attributes().extension;
        Ok(Operand { value: self.value(&kind)?, kind, extension })
    }

    pub fn value(&mut self, kind: &Type) -> Attempt<Value> {
        let start = *self;
        Ok(match self.next() {
            "zeroinitializer" | "undef" | "poison" => Value::Zero,
            name if name.starts_with('%') => Value::Local(name.into()),
            number if let Type::Float { .. } = kind => {
                kind.leaves()?;
                floats::constant(number, kind).map_or_else(|| start.unreadable(), Ok)?
            }
            "null" | "false" => Value::Number(0),
            "true" => Value::Number(1),
            "[" => Value::Aggregate(self.list("]", Self::operand)?),
            "{" => Value::Aggregate(self.list("}", Self::operand)?),
            "<" if self.eat("{") => {
                let fields = self.list("}", Self::operand)?;
                self.expect(">").map(|()| Value::Aggregate(fields))?
            }
            "blockaddress" => {
                let [_, function, _, label, _] = [(); 5].map(|()| self.next());
                Value::Address(address_label(&self.context.symbol(function), label), 0)
            }
            name @ ("getelementptr" | "ptrtoint" | "ptrtoaddr" | "inttoptr" | "trunc" | "add"
            | "sub" | "xor") => self.computed(name, kind)?,
            name if name.starts_with('@') => Value::Address(self.context.symbol(name), 0),
            text if text.starts_with("c\"") => Value::Bytes(bytes_of(text)),
            number if kind.bits() > 128 => {
                wide(number, kind.bits()).map_or_else(|| start.unreadable(), Ok)?
            }
            number => {
                Value::Number(number.parse::<i128>().or_else(|_| start.unreadable())? as u128)
            }
        })
    }

    /// Reads a constant expression after its `name`. One that comes to a symbol plus a number is given as an address.
    fn computed(&mut self, name: &str, kind: &Type) -> Attempt<Value> {
        while !["(", ""].contains(&self.next()) {}
        let operation = match name {
            "getelementptr" => self.offset()?,
            _ if let Ok(arithmetic) = name.parse() => Operation::Binary(
                arithmetic,
                [self.operand()?, self.expect(",").and_then(|()| self.operand())?],
            ),
            _ => {
                let operand = self.operand()?;
                self.expect("to")?;
                self.kind()?;
                Operation::Convert(Extension::Zero, operand)
            }
        };
        self.expect(")")?;
        Ok(match operation {
            Operation::Offset {
                base: Operand { value: Value::Address(name, offset), .. },
                constant,
                scaled,
            } if scaled.is_empty() => Value::Address(name, offset.wrapping_add(constant)),
            Operation::Convert(_, operand) if operand.kind == *kind => operand.value,
            _ => Value::Computed(Box::new((kind.clone(), operation))),
        })
    }

    /// Reads what follows `getelementptr`, and turns its indices into offsets in bytes.
    pub fn offset(&mut self) -> Attempt<Operation> {
        self.attributes();
        let mut within = Type::Array(0, self.kind()?.into());
        self.expect(",")?;
        let base = self.operand()?;
        let (mut constant, mut scaled) = (0_i32, Vec::new());
        while self.eat(",") && !self.peek().starts_with('!') {
            let index = self.operand()?;
            let known = match index.value {
                Value::Number(number) => Some(number as u32),
                Value::Zero => Some(0),
                _ => None,
            };
            let (offset, member) = within.member(known.unwrap_or(0));
            constant = constant.wrapping_add(offset as i32);
            scaled.extend(known.is_none().then(|| (index, member.size())));
            within = member;
        }
        Ok(Operation::Offset { base, constant, scaled })
    }
}

/// Reads a decimal number of more than 128 bits as words in two's complement, lowest first.
fn wide(text: &str, bits: u32) -> Option<Value> {
    let mut words = vec![0; bits.div_ceil(32) as usize];
    let sign = if text.starts_with('-') { -1 } else { 1 };
    for digit in text.trim_start_matches('-').chars() {
        words.iter_mut().fold(sign * i64::from(digit.to_digit(10)?), |carry, word: &mut u32| {
            let sum = 10 * i64::from(*word) + carry;
            *word = sum as u32;
            sum >> 32
        });
    }
    Some(Value::Wide(words))
}
