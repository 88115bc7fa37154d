//! Expressions, with every name already resolved.

use crate::simulator::code::Operator;

#[derive(Clone, Debug)]
pub enum Expression {
    Number(i16),
    /// The number `b` of the running block.
    Block,
    /// The number of steps run so far.
    Time,
    /// An argument of a `define`, or a named subscript in a starting value.
    Argument(usize),
    Apply(Form, Vec<Expression>),
}

#[derive(Clone, Copy, Debug)]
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
    pub fn binary(form: Form, left: Self, right: Self) -> Self {
        Self::Apply(form, vec![left, right])
    }

    pub fn negated(self) -> Self {
        Self::Apply(Form::Not, vec![self])
    }

    /// The number of nodes once arguments of the given sizes are put in.
    pub fn size(&self, arguments: &[usize]) -> usize {
        match self {
            Self::Argument(index) => arguments.get(*index).copied().unwrap_or(1),
            Self::Apply(_, parts) => {
                1 + parts.iter().map(|part| part.size(arguments)).sum::<usize>()
            }
            _ => 1,
        }
    }

    pub fn substitute(&self, arguments: &[Self]) -> Self {
        match self {
            Self::Argument(index) => arguments[*index].clone(),
            Self::Apply(form, parts) => {
                Self::Apply(*form, parts.iter().map(|part| part.substitute(arguments)).collect())
            }
            other => other.clone(),
        }
    }

    /// The value, if it is known without running the program.
    pub fn constant(&self, block: Option<i16>, arguments: &[i16]) -> Option<i16> {
        let (form, parts) = match self {
            Self::Number(value) => return Some(*value),
            Self::Block => return block,
            Self::Time => return None,
            Self::Argument(index) => return arguments.get(*index).copied(),
            Self::Apply(form, parts) => (form, parts),
        };
        let part = |index: usize| parts[index].constant(block, arguments);
        match form {
            Form::Cell(_) => None,
            Form::Arithmetic(operator) => operator.apply(part(0)?, part(1)?),
            Form::Equal => Some((part(0)? == part(1)?).into()),
            Form::Less => Some((part(0)? < part(1)?).into()),
            Form::Not => Some((part(0)? == 0).into()),
            Form::And => Some((part(0)? != 0 && part(1)? != 0).into()),
            Form::Or => Some((part(0)? != 0 || part(1)? != 0).into()),
        }
    }
}
