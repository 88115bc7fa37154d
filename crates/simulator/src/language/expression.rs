//! Expressions, with every name already resolved.

use std::rc::Rc;

use crate::machine::code::Operator;

#[derive(Clone, Debug, PartialEq)]
pub enum Expression {
    Number(i16),
    /// The number `b` of the running block.
    Block,
    /// The number of steps run so far.
    Time,
    /// An argument of a `define`, or a named subscript in a starting value.
    Argument(usize),
    Apply(Form, Operands),
}

/// The operands of an expression. They are shared and their size is stored, so that copying or
/// sizing an expression takes constant time.
#[derive(Clone, Debug, PartialEq)]
pub struct Operands {
    items: Rc<[Expression]>,
    size: usize,
}

impl FromIterator<Expression> for Operands {
    fn from_iter<I: IntoIterator<Item = Expression>>(items: I) -> Self {
        let items: Rc<[Expression]> = items.into_iter().collect();
        Self { size: items.iter().map(Expression::size).sum(), items }
    }
}

impl std::ops::Deref for Operands {
    type Target = [Expression];

    fn deref(&self) -> &[Expression] {
        &self.items
    }
}

/// What an expression does with its operands.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Form {
    /// A variable, by its index, applied to its subscripts.
    Cell(usize),
    Arithmetic(Operator),
    Equal,
    Less,
    Not,
    And,
    Or,
}

impl Expression {
    pub fn apply(form: Form, operands: impl IntoIterator<Item = Self>) -> Self {
        Self::Apply(form, operands.into_iter().collect())
    }

    pub fn binary(form: Form, left: Self, right: Self) -> Self {
        Self::apply(form, [left, right])
    }

    pub fn negated(self) -> Self {
        Self::apply(Form::Not, [self])
    }

    /// The number of nodes, which the manual calls parts.
    pub fn size(&self) -> usize {
        match self {
            Self::Apply(_, operands) => 1 + operands.size,
            _ => 1,
        }
    }

    pub fn substitute(&self, arguments: &[Self]) -> Self {
        match self {
            Self::Argument(index) => arguments[*index].clone(),
            Self::Apply(form, parts) if !arguments.is_empty() => {
                Self::apply(*form, parts.iter().map(|part| part.substitute(arguments)))
            }
            other => other.clone(),
        }
    }

    /// Folds constants: replaces every part whose value is known by that value. `block` is the
    /// value of `b`, if that is known.
    pub fn folded(&self, block: Option<i16>) -> Self {
        match self {
            Self::Block => block.map_or(Self::Block, Self::Number),
            Self::Apply(form, parts) => {
                let parts: Operands = parts.iter().map(|part| part.folded(block)).collect();
                let value = form.evaluate(|index| parts[index].number());
                value.map_or(Self::Apply(*form, parts), Self::Number)
            }
            other => other.clone(),
        }
    }

    pub fn number(&self) -> Option<i16> {
        if let Self::Number(value) = self { Some(*value) } else { None }
    }

    /// The value, if it is known without running the program.
    pub fn constant(&self, block: Option<i16>, arguments: &[i16]) -> Option<i16> {
        match self {
            Self::Number(value) => Some(*value),
            Self::Block => block,
            Self::Time => None,
            Self::Argument(index) => arguments.get(*index).copied(),
            Self::Apply(form, parts) => {
                form.evaluate(|index| parts[index].constant(block, arguments))
            }
        }
    }
}

impl Form {
    /// The result, if the operands that it needs are known.
    fn evaluate(self, operand: impl Fn(usize) -> Option<i16>) -> Option<i16> {
        match self {
            Self::Cell(_) => None,
            Self::Arithmetic(operator) => operator.apply(operand(0)?, operand(1)?),
            Self::Equal => Some((operand(0)? == operand(1)?).into()),
            Self::Less => Some((operand(0)? < operand(1)?).into()),
            Self::Not => Some((operand(0)? == 0).into()),
            Self::And => Some((operand(0)? != 0 && operand(1)? != 0).into()),
            Self::Or => Some((operand(0)? != 0 || operand(1)? != 0).into()),
        }
    }
}
