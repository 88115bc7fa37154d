//! Expressions, with GNU's operators and their precedence.

use std::rc::Rc;

/// The most parts of an expression that is not yet a number, counting those of the symbols that it names.
pub const MAX_PARTS: u32 = 100;

pub type SymbolId = usize;

/// Each sign with its rank. One that starts another comes after it.
pub const OPERATORS: [(&str, u8); 19] = [
    ("<<", 6),
    (">>", 6),
    ("*", 6),
    ("/", 6),
    ("%", 6),
    ("&&", 2),
    ("||", 1),
    ("|", 5),
    ("&", 5),
    ("^", 5),
    ("+", 4),
    ("-", 4),
    ("==", 3),
    ("!=", 3),
    ("<>", 3),
    ("<=", 3),
    (">=", 3),
    ("<", 3),
    (">", 3),
];

#[derive(Clone, Debug)]
pub enum Expression {
    Number(i64),
    Symbol(SymbolId),
    Binary(Rc<Binary>),
}

#[derive(Debug)]
pub struct Binary {
    pub sign: &'static str,
    pub operands: [Expression; 2],
    parts: u32,
}

impl Expression {
    pub fn binary(sign: &'static str, operands: [Self; 2]) -> Self {
        let parts = 1 + operands[0].parts() + operands[1].parts();
        Self::Binary(Rc::new(Binary { sign, operands, parts }))
    }

    pub fn parts(&self) -> u32 {
        if let Self::Binary(binary) = self { binary.parts } else { 1 }
    }

    pub fn number(&self) -> Option<i64> {
        if let Self::Number(value) = self { Some(*value) } else { None }
    }

    pub fn for_each_symbol(&self, visit: &mut dyn FnMut(SymbolId)) {
        match self {
            Self::Number(_) => {}
            Self::Symbol(symbol) => visit(*symbol),
            Self::Binary(binary) => {
                binary.operands.iter().for_each(|operand| operand.for_each_symbol(visit));
            }
        }
    }
}

pub fn apply(sign: &str, left: i64, right: i64) -> Result<i64, &'static str> {
    let places = right.clamp(0, 64) as u32;
    let truth = |holds: bool| -i64::from(holds);
    Ok(match sign {
        "/" | "%" if right == 0 => return Err("this divides by 0."),
        "/" => left.wrapping_div(right),
        "%" => left.wrapping_rem(right),
        "*" => left.wrapping_mul(right),
        "<<" => left.checked_shl(places).unwrap_or(0),
        ">>" => (left as u64).checked_shr(places).unwrap_or(0) as i64,
        "|" => left | right,
        "&" => left & right,
        "^" => left ^ right,
        "+" => left.wrapping_add(right),
        "-" => left.wrapping_sub(right),
        "==" => truth(left == right),
        "<=" => truth(left <= right),
        ">=" => truth(left >= right),
        "<" => truth(left < right),
        ">" => truth(left > right),
        "&&" => i64::from(left != 0 && right != 0),
        "||" => i64::from(left != 0 || right != 0),
        _ => truth(left != right),
    })
}

/// A number in C's notation: a leading 0 makes it octal.
pub fn parse_number(word: &str) -> Option<i64> {
    let (digits, radix) = match word.split_at_checked(2) {
        Some(("0x" | "0X", digits)) => (digits, 16),
        Some(("0b" | "0B", digits)) => (digits, 2),
        _ => (word, if word.starts_with('0') { 8 } else { 10 }),
    };
    u64::from_str_radix(digits, radix).ok().map(|value| value as i64)
}
