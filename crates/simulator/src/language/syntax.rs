//! The syntax tree.

use super::expression::{Expression, Operands};
use super::lexer::Token;
use crate::machine::program::{Header, Statement};
use crate::machine::verdict::{Surrender, Technique};

/// A whole program as written.
#[derive(Default)]
pub struct Tree<'a> {
    pub header: Header,
    pub main: Vec<Node>,
    pub handlers: Vec<Handler<'a>>,
    /// Every statement, in the order that gives it its number.
    pub statements: Vec<ParsedStatement<'a>>,
    pub labels: Vec<(Token<'a>, usize)>,
    pub timer: Option<Timer>,
    /// How many parts the program counts against `MAX_PARTS`, the budget for compiling.
    pub parts: usize,
}

/// A periodic interrupt.
pub struct Timer {
    pub offset: usize,
    pub period: u16,
    /// While this is false the interrupt is masked.
    pub enabled: Expression,
}

pub struct Handler<'a> {
    pub name: Token<'a>,
    /// The technique that the handler credits with a detection. Only the timer's handler may have
    /// none, since a tick detects nothing.
    pub technique: Option<Technique>,
    pub body: Vec<Node>,
}

/// The nesting of statements, which are named by their index in [`Tree::statements`].
pub enum Node {
    Simple(usize),
    If { arms: Vec<(usize, Vec<Node>)>, otherwise: Vec<Node> },
    While { test: usize, body: Vec<Node> },
    Repeat { head: usize, body: Vec<Node>, test: usize },
}

/// A statement whose targets are still names.
pub struct ParsedStatement<'a> {
    /// The statement as people see it.
    pub listed: Statement,
    pub offset: usize,
    pub notices: Vec<(Technique, Option<Expression>)>,
    pub kind: StatementKind<'a>,
}

pub enum StatementKind<'a> {
    Skip,
    Assign { variable: usize, subscripts: Operands, value: Expression },
    Test(Expression),
    Output(Expression),
    Goto(Token<'a>),
    Recover(Token<'a>),
    Resume { label: Token<'a>, block: Expression },
    GiveUp(Surrender),
}

impl StatementKind<'_> {
    /// The number of parts in the statement's expressions.
    pub fn size(&self) -> usize {
        match self {
            Self::Assign { subscripts, value, .. } => {
                subscripts.iter().chain([value]).map(Expression::size).sum()
            }
            Self::Test(expression)
            | Self::Output(expression)
            | Self::Resume { block: expression, .. } => expression.size(),
            Self::Skip | Self::Goto(_) | Self::Recover(_) | Self::GiveUp(_) => 0,
        }
    }
}
