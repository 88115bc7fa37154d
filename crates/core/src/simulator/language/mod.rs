//! The block language: source text to tokens, to a syntax tree, to flat statements, to code.

mod codegen;
mod declarations;
mod expression;
mod expression_parser;
mod flatten;
mod lexer;
mod parser;
mod roles;
mod statement_parser;

pub use lexer::{Token, TokenKind, tokenize};

use super::program::Program;

/// The longest source text, in bytes.
pub const MAX_SOURCE_BYTES: usize = 1 << 20;
/// The most statements in a program, its recovery included.
pub const MAX_STATEMENTS: usize = 2000;
/// The most memory cells.
pub const MAX_CELLS: usize = 4096;
/// The deepest nesting of statements and brackets.
pub const MAX_NESTING: usize = 64;
/// The most blocks.
pub const MAX_BLOCKS: i16 = 200;

/// A mistake in a program, with its place.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("line {line}, column {column}: {message}")]
pub struct SourceError {
    /// The line of the source text, from 1.
    pub line: usize,
    /// The character in that line, from 1.
    pub column: usize,
    /// What is wrong, in plain words.
    pub message: String,
}

/// A mistake whose place is still a byte offset.
struct Mistake {
    offset: usize,
    message: String,
}

type Parsed<T> = Result<T, Mistake>;

fn mistake<T>(offset: usize, message: impl Into<String>) -> Parsed<T> {
    Err(Mistake { offset, message: message.into() })
}

/// Whether upsets can strike the recovery part.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Recovery {
    /// It takes no steps and cannot be hit, as in the thesis.
    Protected,
    /// Its statements are steps like any other, and jumps can land on them.
    Exposed,
}

/// The same program with `cells` more cells that it never uses, to show what they do to coverage.
pub fn padded(source: &str, cells: usize) -> String {
    let first = tokenize(source).find(|token| token.is("var") || token.is("critical"));
    let (head, rest) = source.split_at(first.map_or(0, |token| token.offset));
    format!("{head}var never_used[1..{cells}]\n{rest}")
}

/// Compiles source text.
///
/// ```
/// use upset_core::simulator::{Recovery, compile};
///
/// let error = compile("critical x\nx := y", Recovery::Protected).unwrap_err();
/// assert_eq!((error.line, error.column), (2, 6));
/// ```
pub fn compile(source: &str, recovery: Recovery) -> Result<Program, SourceError> {
    let source = source.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n");
    let compiled = if source.len() > MAX_SOURCE_BYTES {
        mistake(0, "The program is longer than the limit of 1 MiB.")
    } else {
        parser::parse(&source)
            .and_then(flatten::flatten)
            .and_then(|flat| codegen::generate(flat, recovery))
    };
    compiled.map_err(|Mistake { offset, message }| {
        let before = &source[..offset];
        let line_start = before.rfind('\n').map_or(0, |newline| newline + 1);
        SourceError {
            line: before.matches('\n').count() + 1,
            column: before[line_start..].chars().count() + 1,
            message,
        }
    })
}
