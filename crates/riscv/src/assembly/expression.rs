//! Expressions, with GNU's operators and their precedence.

use std::collections::BTreeMap;
use std::rc::Rc;

use strum::{IntoStaticStr, VariantArray};

/// The symbols of one file, or those that files export, by name.
pub type Names = BTreeMap<String, SymbolId>;

/// The most parts of an expression that is not yet a number, counting those of the symbols that it names.
pub const MAX_PARTS: u32 = 100;

/// The index of a symbol among an object's definitions.
pub type SymbolId = usize;

/// A binary operator. The reader takes the first whose sign matches, so a sign such as `<` comes
/// after the longer ones that start with it.
#[derive(Clone, Copy, Debug, PartialEq, IntoStaticStr, VariantArray)]
pub(super) enum Operator {
    #[strum(serialize = "<<")]
    ShiftLeft,
    #[strum(serialize = ">>")]
    ShiftRight,
    #[strum(serialize = "*")]
    Multiply,
    #[strum(serialize = "/")]
    Divide,
    #[strum(serialize = "%")]
    Remainder,
    #[strum(serialize = "&&")]
    LogicalAnd,
    #[strum(serialize = "||")]
    LogicalOr,
    #[strum(serialize = "|")]
    Or,
    #[strum(serialize = "&")]
    And,
    #[strum(serialize = "^")]
    Xor,
    #[strum(serialize = "+")]
    Add,
    #[strum(serialize = "-")]
    Subtract,
    #[strum(serialize = "==")]
    Equal,
    #[strum(serialize = "!=")]
    NotEqual,
    #[strum(serialize = "<>")]
    LessOrGreater,
    #[strum(serialize = "<=")]
    LessOrEqual,
    #[strum(serialize = ">=")]
    GreaterOrEqual,
    #[strum(serialize = "<")]
    Less,
    #[strum(serialize = ">")]
    Greater,
}

impl Operator {
    /// How the operator is written.
    pub fn sign(self) -> &'static str {
        self.into()
    }

    /// How tightly the operator binds, from 1. In GNU's order, unlike C's, `|` binds before `+`.
    pub fn precedence(self) -> u8 {
        use Operator::*;
        match self {
            ShiftLeft | ShiftRight | Multiply | Divide | Remainder => 6,
            Or | And | Xor => 5,
            Add | Subtract => 4,
            Equal | NotEqual | LessOrGreater | LessOrEqual | GreaterOrEqual | Less | Greater => 3,
            LogicalAnd => 2,
            LogicalOr => 1,
        }
    }

    /// The result in 64 bits, or the message for a division by 0. As in GNU's assembler, a
    /// comparison that holds gives −1, but `&&` and `||` give 1.
    pub fn apply(self, left: i64, right: i64) -> Result<i64, &'static str> {
        use Operator::*;
        let places = right.clamp(0, 64) as u32;
        let truth = |holds: bool| -i64::from(holds);
        Ok(match self {
            Divide | Remainder if right == 0 => return Err("this divides by 0."),
            Divide => left.wrapping_div(right),
            Remainder => left.wrapping_rem(right),
            Multiply => left.wrapping_mul(right),
            ShiftLeft => left.checked_shl(places).unwrap_or(0),
            ShiftRight => (left as u64).checked_shr(places).unwrap_or(0) as i64,
            Or => left | right,
            And => left & right,
            Xor => left ^ right,
            Add => left.wrapping_add(right),
            Subtract => left.wrapping_sub(right),
            Equal => truth(left == right),
            NotEqual | LessOrGreater => truth(left != right),
            LessOrEqual => truth(left <= right),
            GreaterOrEqual => truth(left >= right),
            Less => truth(left < right),
            Greater => truth(left > right),
            LogicalAnd => i64::from(left != 0 && right != 0),
            LogicalOr => i64::from(left != 0 || right != 0),
        })
    }
}

/// A value that may depend on symbols whose addresses are not yet known.
#[derive(Clone, Debug)]
pub enum Expression {
    /// A value that is known.
    Number(i64),
    /// The value of a symbol.
    Symbol(SymbolId),
    /// An operator applied to two expressions.
    Binary(Rc<Binary>),
}

/// An operator and its operands.
#[derive(Debug)]
pub struct Binary {
    pub(super) operator: Operator,
    /// The left and the right operand.
    pub operands: [Expression; 2],
    parts: u32,
}

impl Expression {
    pub(super) fn binary(operator: Operator, operands: [Self; 2]) -> Self {
        let parts = 1 + operands[0].parts() + operands[1].parts();
        Self::Binary(Rc::new(Binary { operator, operands, parts }))
    }

    /// How many numbers, symbols and operators the expression has.
    pub fn parts(&self) -> u32 {
        if let Self::Binary(binary) = self { binary.parts } else { 1 }
    }

    /// The value, if the expression is a plain number.
    pub fn number(&self) -> Option<i64> {
        if let Self::Number(value) = self { Some(*value) } else { None }
    }

    /// Calls `visit` with each symbol that the expression names.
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

/// Reads a number in C's notation, where a leading 0 makes it octal.
pub fn parse_number(word: &str) -> Option<i64> {
    let (digits, radix) = match word.split_at_checked(2) {
        Some(("0x" | "0X", digits)) => (digits, 16),
        Some(("0b" | "0B", digits)) => (digits, 2),
        _ => (word, if word.starts_with('0') { 8 } else { 10 }),
    };
    u64::from_str_radix(digits, radix).ok().map(|value| value as i64)
}
