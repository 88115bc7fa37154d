//! The syntax tree, and the token cursor that the three parts of the parser share.

use super::expression::Expression;
use super::lexer::{Token, TokenKind, tokenize};
use super::{MAX_NESTING, Parsed, mistake};
use crate::simulator::outcome::{Surrender, Technique};
use crate::simulator::program::{Header, Statement};
use crate::spelling::excerpt;

/// A whole program as written.
pub struct Tree<'a> {
    pub header: Header,
    pub main: Vec<Node>,
    pub handlers: Vec<Handler<'a>>,
    /// Every statement, in the order that gives it its number.
    pub drafts: Vec<Draft<'a>>,
    pub labels: Vec<(Token<'a>, usize)>,
}

pub struct Handler<'a> {
    pub name: Token<'a>,
    pub technique: Technique,
    pub body: Vec<Node>,
}

/// The nesting of statements, which are named by their index in [`Tree::drafts`].
pub enum Node {
    Simple(usize),
    If { arms: Vec<(usize, Vec<Node>)>, otherwise: Vec<Node> },
    While { test: usize, body: Vec<Node> },
    Repeat { head: usize, body: Vec<Node>, test: usize },
}

/// A statement whose targets are still names.
pub struct Draft<'a> {
    pub shown: Statement,
    pub offset: usize,
    pub notices: Vec<(Technique, Option<Expression>)>,
    pub deed: Deed<'a>,
}

pub enum Deed<'a> {
    Skip,
    Assign { variable: usize, subscripts: Vec<Expression>, value: Expression },
    Test(Expression),
    Goto(Token<'a>),
    Recover(Token<'a>),
    Resume { label: Token<'a>, block: Expression },
    GiveUp(Surrender),
}

pub struct Definition<'a> {
    pub name: &'a str,
    pub arity: usize,
    pub body: Expression,
}

pub struct Parser<'a> {
    pub source: &'a str,
    tokens: Vec<Token<'a>>,
    /// Comments, in order of their offsets.
    pub comments: Vec<Token<'a>>,
    cursor: usize,
    depth: usize,
    pub tree: Tree<'a>,
    pub definitions: Vec<Definition<'a>>,
    /// The names that stand for [`Expression::Argument`] here.
    pub arguments: Vec<&'a str>,
}

pub fn parse(source: &str) -> Parsed<Tree<'_>> {
    let (comments, mut tokens): (Vec<_>, Vec<_>) =
        tokenize(source).partition(|token| token.kind == TokenKind::Comment);
    if let Some(token) = tokens.iter().find(|token| token.kind == TokenKind::Invalid) {
        return mistake(token.offset, explain_invalid(token.text));
    }
    tokens.push(Token { kind: TokenKind::Invalid, text: "", offset: source.trim_end().len() });
    let tree = Tree {
        header: Header::default(),
        main: Vec::new(),
        handlers: Vec::new(),
        drafts: Vec::new(),
        labels: Vec::new(),
    };
    let (definitions, arguments) = (Vec::new(), Vec::new());
    let mut parser =
        Parser { source, tokens, comments, cursor: 0, depth: 0, tree, definitions, arguments };
    parser.declarations()?;
    parser.sections_and_handlers()?;
    Ok(parser.tree)
}

fn explain_invalid(text: &str) -> String {
    let advice = match text {
        _ if text.starts_with('{') => return "This comment has no closing `}`.".into(),
        "/" => " Write `div` to divide.",
        "%" => " Write `mod` for the remainder.",
        "!" | "≠" => " Write `<>` for “differs from”, and `not` to negate.",
        "&" => " Write `and`.",
        "|" => " Write `or`.",
        "." => " Cells hold whole numbers only.",
        "#" => " A comment starts with `//`.",
        "−" | "–" => " Write a plain `-`.",
        _ => "",
    };
    format!("`{}` is not part of the language.{advice}", text.escape_debug())
}

impl<'a> Parser<'a> {
    pub fn peek(&self) -> Token<'a> {
        self.tokens[self.cursor]
    }

    pub fn peek_second(&self) -> Token<'a> {
        self.tokens[(self.cursor + 1).min(self.tokens.len() - 1)]
    }

    pub fn previous(&self) -> Token<'a> {
        self.tokens[self.cursor.saturating_sub(1)]
    }

    pub fn at_end(&self) -> bool {
        self.cursor + 1 == self.tokens.len()
    }

    pub fn advance(&mut self) -> Token<'a> {
        let token = self.peek();
        self.cursor += usize::from(!self.at_end());
        token
    }

    pub fn eat(&mut self, text: &str) -> bool {
        let found = self.peek().is(text);
        self.cursor += usize::from(found);
        found
    }

    pub fn expect(&mut self, text: &str) -> Parsed<()> {
        if self.eat(text) { Ok(()) } else { self.expected(&format!("`{text}`")) }
    }

    pub fn expected<T>(&self, what: &str) -> Parsed<T> {
        let token = self.peek();
        let found = match token.text {
            "" => "the program ends".into(),
            text => format!("found `{}`", excerpt(text)),
        };
        mistake(token.offset, format!("Expected {what} here, but {found}."))
    }

    pub fn name(&mut self, what: &str) -> Parsed<Token<'a>> {
        if self.peek().kind == TokenKind::Name { Ok(self.advance()) } else { self.expected(what) }
    }

    /// Parses something one level deeper; the limit keeps recursion off the end of the stack.
    pub fn nested<T>(&mut self, parse: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        if self.depth == MAX_NESTING {
            let message = format!("This is nested deeper than the limit of {MAX_NESTING} levels.");
            return mistake(self.peek().offset, message);
        }
        self.depth += 1;
        let parsed = parse(self);
        self.depth -= 1;
        parsed
    }

    /// The source from `start` to the last token read, on one line.
    pub fn text_since(&self, start: usize) -> String {
        self.source[start..self.previous().end()].split_whitespace().collect::<Vec<_>>().join(" ")
    }

    pub fn depth(&self) -> usize {
        self.depth
    }

    /// Items with commas between them, up to and including `close`.
    pub fn list<T>(
        &mut self,
        close: &str,
        mut item: impl FnMut(&mut Self) -> Parsed<T>,
    ) -> Parsed<Vec<T>> {
        const LONGEST: usize = 16;
        let mut items = vec![item(self)?];
        while self.eat(",") {
            if items.len() == LONGEST {
                return mistake(self.peek().offset, format!("A list has at most {LONGEST} items."));
            }
            items.push(item(self)?);
        }
        self.expect(close).map(|()| items)
    }
}
