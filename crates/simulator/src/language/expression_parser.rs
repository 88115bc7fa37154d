//! Parses expressions, resolving names and expanding definitions on the way.

use std::ops::RangeInclusive;

use upset_base::spelling::{excerpt, suggestion};

use super::diagnostic::{DiagnosticKind, Parsed, fail, fail_as};
use super::expression::{Expression, Form};
use super::hints::{self, Wanted};
use super::lexer::{Token, TokenKind};
use super::parser::{Meaning, Parser};
use crate::machine::code::Operator;

pub const BUILT_IN_NAMES: [&str; 9] =
    ["b", "time", "true", "false", "abs", "min", "max", "bitand", "bitor"];

/// The most parts in one expression. This bounds the work of one step, and the depth of every walk
/// over an expression.
const MAX_EXPRESSION_SIZE: usize = 300;

const SUM: &[(&str, Form)] = &[
    ("+", Form::Arithmetic(Operator::Add)),
    ("-", Form::Arithmetic(Operator::Subtract)),
    ("xor", Form::Arithmetic(Operator::Xor)),
];
const PRODUCT: &[(&str, Form)] = &[
    ("*", Form::Arithmetic(Operator::Multiply)),
    ("div", Form::Arithmetic(Operator::Divide)),
    ("mod", Form::Arithmetic(Operator::Modulo)),
];
const FUNCTIONS: [(&str, Operator); 4] = [
    ("min", Operator::Min),
    ("max", Operator::Max),
    ("bitand", Operator::BitAnd),
    ("bitor", Operator::BitOr),
];

impl Parser<'_> {
    pub fn expression(&mut self) -> Parsed<Expression> {
        self.chain(&[("or", Form::Or)], |p| p.chain(&[("and", Form::And)], Self::comparison))
    }

    pub fn sum(&mut self) -> Parsed<Expression> {
        self.chain(SUM, |parser| parser.chain(PRODUCT, Self::factor))
    }

    /// Parses operands joined by any of `operators`, which group from the left.
    fn chain(
        &mut self,
        operators: &[(&str, Form)],
        operand: fn(&mut Self) -> Parsed<Expression>,
    ) -> Parsed<Expression> {
        let mut left = operand(self)?;

        loop {
            self.check_size(left.size())?;
            let Some((_, form)) = operators.iter().find(|(text, _)| self.eat(text)) else {
                return Ok(left);
            };
            let right = operand(self)?;

            left = Expression::binary(*form, left, right);
        }
    }

    fn check_size(&self, size: usize) -> Parsed<()> {
        if size <= MAX_EXPRESSION_SIZE {
            return Ok(());
        }
        let message = format!(
            "With its definitions written out, this expression has more than the limit of \
             {MAX_EXPRESSION_SIZE} parts. Split it over several statements."
        );
        fail(self.previous().offset, message)
    }

    fn comparison(&mut self) -> Parsed<Expression> {
        if self.eat("not") {
            return Ok(self.nested(Self::comparison)?.negated());
        }
        let left = self.sum()?;

        let less = |left, right| Expression::binary(Form::Less, left, right);
        if self.eat("in") {
            let low = self.sum()?;
            self.expect("..")?;
            let below = less(left.clone(), low);
            let above = less(self.sum()?, left);
            return Ok(Expression::binary(Form::Or, below, above).negated());
        }
        let relations = ["=", "<>", "<", "<=", ">", ">="];
        let Some(relation) = relations.into_iter().find(|symbol| self.eat(symbol)) else {
            return Ok(left);
        };
        let right = self.sum()?;
        Ok(match relation {
            "=" => Expression::binary(Form::Equal, left, right),
            "<>" => Expression::binary(Form::Equal, left, right).negated(),
            "<" => less(left, right),
            ">" => less(right, left),
            "<=" => less(right, left).negated(),
            _ => less(left, right).negated(),
        })
    }

    pub fn factor(&mut self) -> Parsed<Expression> {
        if self.eat("-") {
            return Ok(minus(self.nested(Self::factor)?));
        }
        if self.eat("(") {
            let inner = self.nested(Self::expression)?;
            return self.expect(")").map(|()| inner);
        }
        if self.eat("blocks") {
            return Ok(Expression::Number(self.tree.header.layout.blocks as i16));
        }
        let negative = self.previous().is("-");
        match self.peek().kind {
            TokenKind::Number => number(self.advance(), negative),
            TokenKind::Name => {
                let name = self.advance();
                self.named(name)
            }
            _ => self.expected(Wanted::Described("a number, a name or `(`")),
        }
    }

    fn named(&mut self, name: Token) -> Parsed<Expression> {
        if let Some(index) = self.arguments.iter().position(|argument| name.is(argument)) {
            return Ok(Expression::Argument(index));
        }
        match self.meaning_of(name) {
            Some(Meaning::Variable(index)) => return self.cell(name, index),
            Some(Meaning::Definition(index)) => return self.expansion(name, index),
            None => {}
        }
        if let Some((_, operator)) = FUNCTIONS.iter().find(|(known, _)| name.is(known)) {
            let arguments = self.operands(name, ["(", ")"], 2..=2)?;
            return Ok(Expression::apply(Form::Arithmetic(*operator), arguments));
        }
        match name.text.to_ascii_lowercase().as_str() {
            "b" => Ok(Expression::Block),
            "time" => Ok(Expression::Time),
            "true" => Ok(Expression::Number(1)),
            "false" => Ok(Expression::Number(0)),
            "abs" => {
                let value = self.operands(name, ["(", ")"], 1..=1)?.remove(0);
                Ok(Expression::binary(Form::Arithmetic(Operator::Max), value.clone(), minus(value)))
            }
            _ => {
                let message = hints::foreign_word(name).map_or_else(
                    || {
                        let hint = suggestion(name.text, self.declared_names());
                        format!("`{}` is not declared.{hint}", excerpt(name.text))
                    },
                    str::to_owned,
                );
                let kind = DiagnosticKind::structure_if(hints::is_foreign_delimiter(name));
                fail_as(kind, name.offset, message)
            }
        }
    }

    /// Parses the arguments of a use of a definition, and writes the definition out with them.
    fn expansion(&mut self, name: Token, definition: usize) -> Parsed<Expression> {
        let arity = self.definitions[definition].arity;
        let arguments = self.operands(name, ["(", ")"], arity..=arity)?;
        self.spend(self.definitions[definition].body.size(), name.offset)?;
        let expanded = self.definitions[definition].body.substitute(&arguments);
        self.check_size(expanded.size()).map(|()| expanded)
    }

    fn cell(&mut self, name: Token, variable: usize) -> Parsed<Expression> {
        let dimensions = self.tree.header.layout.variables[variable].dimensions.clone();
        let fewest = dimensions.len() - usize::from(self.single_copies.contains(&variable));
        let mut subscripts = self.operands(name, ["[", "]"], fewest..=dimensions.len())?;
        subscripts.resize(dimensions.len(), Expression::Number(1));
        for (subscript, dimension) in subscripts.iter().zip(dimensions) {
            if let Some(value) = subscript.constant(None, &[])
                && dimension.index(value).is_none()
            {
                let low = dimension.low;
                let high = dimension.high();
                let message =
                    format!("`{}` has no subscript {value}, only {low} to {high}.", name.text);
                return fail(name.offset, message);
            }
        }
        Ok(Expression::apply(Form::Cell(variable), subscripts))
    }

    fn operands(
        &mut self,
        name: Token,
        brackets: [&str; 2],
        counts: RangeInclusive<usize>,
    ) -> Parsed<Vec<Expression>> {
        let [open, close] = brackets;
        let operands = if self.eat(open) {
            self.nested(|parser| parser.list(close, Self::expression))?
        } else {
            Vec::new()
        };
        if !counts.contains(&operands.len()) {
            let count = *counts.end();
            let noun = if open == "[" { "subscript" } else { "argument" };
            let plural = if count == 1 { "" } else { "s" };
            let text = name.text;
            let found = operands.len();
            let hint = if found > 0 && self.peek().is("[") {
                " Put them in one pair of brackets, as in `a[1, 2]`."
            } else {
                ""
            };
            let message = format!(
                "`{text}` takes {count} {noun}{plural} in `{open}{close}`, but has {found}.{hint}"
            );
            return fail(name.offset, message);
        }
        Ok(operands)
    }
}

fn minus(value: Expression) -> Expression {
    Expression::binary(Form::Arithmetic(Operator::Subtract), Expression::Number(0), value)
}

/// Reads a number. `negative` says that a minus sign came before it, which allows 32768. A
/// hexadecimal number is a bit pattern, so it may set the sign bit.
fn number(token: Token, negative: bool) -> Parsed<Expression> {
    let value = match token.text.to_ascii_lowercase().strip_prefix("0x") {
        Some(digits) => u16::from_str_radix(digits, 16).ok(),
        None => token.text.parse().ok().filter(|n| *n <= i16::MAX as u16 + u16::from(negative)),
    };
    match value {
        Some(bits) => Ok(Expression::Number(bits as i16)),
        None => {
            let text = excerpt(token.text);
            fail(token.offset, format!("`{text}` is not a whole number from -32768 to 32767."))
        }
    }
}
