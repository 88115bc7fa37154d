//! The block language: source text to tokens, to a syntax tree, to a control-flow graph, to code.

mod codegen;
mod compiler;
mod control_flow;
mod declarations;
mod diagnostic;
mod expression;
mod expression_parser;
mod hints;
mod lexer;
mod limits;
mod parser;
mod roles;
mod shape;
mod shortening;
mod statement_parser;
mod syntax;

pub use compiler::{compile, padded};
pub use compiler::{parts, shape_of, shortened};
pub use lexer::{KEYWORDS, Token, TokenKind, tokenize};
pub use limits::MAX_PARTS;
pub use limits::{MAX_BLOCKS, MAX_CELLS, MAX_NESTING, MAX_SOURCE_BYTES, MAX_STATEMENTS};

pub use super::machine::program::Recovery;
