//! The token cursor and the table of names, which the parsers of declarations, statements and
//! expressions share.

use std::collections::{BTreeMap, BTreeSet};

use upset_base::number::count;
use upset_base::spelling::excerpt;

use super::diagnostic::{DiagnosticKind, Parsed, fail, fail_as};
use super::expression::Expression;
use super::hints::{self, Wanted};
use super::lexer::{Token, TokenKind, tokenize};
use super::limits::{MAX_NESTING, MAX_PARTS};
use super::syntax::Tree;

pub struct Definition {
    pub arity: usize,
    pub body: Expression,
}

/// What a declared name stands for, by its index.
#[derive(Clone, Copy)]
pub enum Meaning {
    Variable(usize),
    Definition(usize),
}

pub struct Parser<'a> {
    pub source: &'a str,
    tokens: Vec<Token<'a>>,
    /// Comments, in order of their offsets.
    pub comments: Vec<Token<'a>>,
    cursor: usize,
    depth: usize,
    pub tree: Tree<'a>,
    pub definitions: Vec<Definition>,
    /// The offset of each `else if` read so far.
    pub else_ifs: Vec<usize>,
    /// Each declared name in lower case, with its spelling.
    names: BTreeMap<String, (&'a str, Meaning)>,
    /// The variables declared with `copies 1`, whose last subscript may be left out.
    pub single_copies: BTreeSet<usize>,

    /// The names that stand for [`Expression::Argument`] here.
    pub arguments: Vec<&'a str>,
}

impl<'a> Parser<'a> {
    pub fn new(source: &'a str) -> Self {
        let (comments, mut tokens): (Vec<_>, Vec<_>) =
            tokenize(source).partition(|token| token.kind == TokenKind::Comment);
        // An empty token marks the end, so that there is always one to peek at.
        tokens.push(Token { kind: TokenKind::Invalid, text: "", offset: source.trim_end().len() });
        Self {
            source,
            tokens,
            comments,
            cursor: 0,
            depth: 0,
            tree: Tree::default(),
            definitions: Vec::new(),
            else_ifs: Vec::new(),
            names: BTreeMap::new(),
            single_copies: BTreeSet::new(),
            arguments: Vec::new(),
        }
    }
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

    /// Whether `then` or `do` comes after the next token before another statement begins.
    pub fn condition_follows(&self) -> bool {
        let marks = ["then", "do", ":=", "if", "while", "end"];
        let mut later = self.tokens[self.cursor..].iter().skip(1);
        let mark = later.find(|token| marks.iter().any(|mark| token.is(mark)));
        mark.is_some_and(|mark| mark.is("then") || mark.is("do"))
    }

    pub fn advance(&mut self) -> Token<'a> {
        let token = self.peek();
        self.cursor += usize::from(!self.at_end());
        token
    }

    /// Moves past the next token if it is `text`, and says whether it was.
    pub fn eat(&mut self, text: &str) -> bool {
        let found = self.peek().is(text);
        self.cursor += usize::from(found);
        found
    }

    pub fn expect(&mut self, text: &str) -> Parsed<()> {
        if self.eat(text) { Ok(()) } else { self.expected(Wanted::Token(text)) }
    }

    /// Fails because the next token is not what was wanted.
    pub fn expected<T>(&self, wanted: Wanted) -> Parsed<T> {
        let token = self.peek();
        let is_foreign = hints::is_foreign_delimiter(token);
        if token.kind == TokenKind::Invalid && !self.at_end() {
            let message = hints::invalid(self.previous(), token);
            return fail_as(DiagnosticKind::structure_if(is_foreign), token.offset, message);
        }
        let found = match token.text {
            "" => "the program ends".into(),
            text => format!("found `{}`", excerpt(text)),
        };
        let hint = hints::unexpected(wanted, [self.previous(), token, self.peek_second()]);
        let kind = DiagnosticKind::structure_if(
            matches!(wanted, Wanted::Token("then" | "do") | Wanted::Statement | Wanted::Target)
                || matches!(token.text, "then" | "do" | "end")
                || is_foreign,
        );
        fail_as(kind, token.offset, format!("Expected {wanted} here, but {found}.{hint}"))
    }

    pub fn declare(&mut self, name: &'a str, meaning: Meaning) {
        self.names.insert(name.to_ascii_lowercase(), (name, meaning));
    }

    pub fn meaning_of(&self, name: Token) -> Option<Meaning> {
        self.names.get(&name.text.to_ascii_lowercase()).map(|(_, meaning)| *meaning)
    }

    pub fn declared_names(&self) -> impl Iterator<Item = &'a str> {
        self.names.values().map(|(name, _)| *name)
    }

    /// Counts `parts` against the budget for compiling, and fails if that is used up. It is called
    /// before the work is done, so that a refusal is always quick.
    pub fn spend(&mut self, parts: usize, offset: usize) -> Parsed<()> {
        self.tree.parts += parts;
        if self.tree.parts <= MAX_PARTS {
            return Ok(());
        }
        let message = format!(
            "With its definitions written out and repeated for each block, the program passes the \
             limit of {} parts here. Use fewer blocks, or keep a long definition's value in a variable.",
            count(MAX_PARTS as u64)
        );
        fail(offset, message)
    }

    pub fn name(&mut self, what: &str) -> Parsed<Token<'a>> {
        if self.peek().kind == TokenKind::Name {
            Ok(self.advance())
        } else {
            self.expected(Wanted::Described(what))
        }
    }

    /// Parses something one level deeper; the limit keeps recursion off the end of the stack.
    pub fn nested<T>(&mut self, parse: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        if self.depth == MAX_NESTING {
            let message = format!("This is nested deeper than the limit of {MAX_NESTING} levels.");
            return fail(self.peek().offset, message);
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

    /// Parses items with commas between them, up to and including `close`.
    pub fn list<T>(
        &mut self,
        close: &str,
        mut item: impl FnMut(&mut Self) -> Parsed<T>,
    ) -> Parsed<Vec<T>> {
        const LONGEST: usize = 16;
        let mut items = vec![item(self)?];
        while self.eat(",") {
            if items.len() == LONGEST {
                return fail(self.peek().offset, format!("A list has at most {LONGEST} items."));
            }
            items.push(item(self)?);
        }
        self.expect(close).map(|()| items)
    }
}
