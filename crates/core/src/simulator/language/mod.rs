//! The block language: source text to tokens, to a syntax tree, to flat statements, to code.

mod codegen;
mod declarations;
mod expression;
mod expression_parser;
mod flatten;
mod hints;
mod lexer;
mod parser;
mod roles;
mod statement_parser;

pub use lexer::{Token, TokenKind, tokenize};

use super::program::Program;
use crate::text::unfenced;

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

/// The budget for compiling: statements and parts of expressions, over all the blocks.
pub(crate) const MAX_PARTS: usize = 2_500_000;
/// More would bury the first.
const MAX_WARNINGS: usize = 5;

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

impl Mistake {
    fn placed_in(&self, source: &str) -> SourceError {
        let before = &source[..self.offset];
        let line_start = before.rfind('\n').map_or(0, |newline| newline + 1);
        SourceError {
            line: before.matches('\n').count() + 1,
            column: before[line_start..].chars().count() + 1,
            message: self.message.clone(),
        }
    }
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

/// The share of [`MAX_PARTS`] that a program uses, found without compiling it; 0 if it has a mistake.
pub(crate) fn parts(source: &str) -> usize {
    parser::parse(&unfenced(source)).map_or(0, |tree| tree.parts)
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
    let source = unfenced(&source);
    if source.len() > MAX_SOURCE_BYTES {
        let message = "The program is longer than the limit of 1 MiB.".into();
        return Err(Mistake { offset: 0, message }.placed_in(&source));
    }
    let warnings: Vec<Mistake> = hints::bodies_in_braces(&source).take(MAX_WARNINGS).collect();
    match parser::parse(&source).and_then(flatten::flatten) {
        Ok(mut flat) => {
            flat.header.warnings =
                warnings.iter().map(|warning| warning.placed_in(&source)).collect();
            Ok(codegen::generate(flat, recovery))
        }
        Err(mistake) => {
            let mut error = mistake.placed_in(&source);
            // A body in braces is the likely cause of a missing `then`, `do` or `end`.
            let is_unclosed = ["`then`", "`do`", "`end`", "a statement"]
                .iter()
                .any(|words| error.message.contains(words));
            if let Some(warning) = warnings.first().filter(|_| is_unclosed) {
                error.message += &format!(
                    " See also line {}: {}",
                    warning.placed_in(&source).line,
                    warning.message
                );
            }
            Err(error)
        }
    }
}
