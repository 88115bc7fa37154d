//! Parses the sections, the recovery handlers, and the statements in them.

use super::diagnostic::{DiagnosticKind, Parsed, fail, fail_as};
use super::expression::{Expression, Form};
use super::hints::{self, Wanted};
use super::lexer::{Token, TokenKind};
use super::limits::MAX_STATEMENTS;
use super::parser::Parser;
use super::syntax::{Handler, Node, ParsedStatement, StatementKind};
use crate::machine::code::Operator;
use crate::machine::program::{Section, Statement};
use crate::machine::verdict::{Surrender, Technique};

const CLOSERS: [&str; 5] = ["end", "else", "until", "section", "handler"];
/// Other languages' words for `elsif`. They are not reserved, so a program may use them as names.
const ELSIF_SYNONYMS: [&str; 2] = ["elif", "elseif"];
const UPDATES: [(&str, Operator); 3] =
    [("+=", Operator::Add), ("-=", Operator::Subtract), ("*=", Operator::Multiply)];
const TECHNIQUES: &str = "`sequence`, `reasonableness`, `voting` or `recomputation`";
const MAX_NOTICES: usize = 4;

impl<'a> Parser<'a> {
    pub fn sections_and_handlers(&mut self) -> Parsed<()> {
        self.tree.main = self.body()?;
        while self.eat("section") {
            let section = match self.peek().text.to_ascii_lowercase().as_str() {
                "initialise" | "initialize" => Section::Initialise,
                "compute" => Section::Compute,
                "act" => Section::Act,
                _ => return self.expected(Wanted::Described("`initialise`, `compute` or `act`")),
            };
            self.advance();
            let body = self.body_of(section)?;
            self.tree.main.extend(body);
        }
        if self.tree.main.is_empty() {
            return self.expected(Wanted::Statement);
        }
        while self.eat("handler") {
            let name = self.name("the handler's name")?;
            let is_timer = name.is("timer") && self.tree.timer.is_some();
            let technique = match self.eat("by") {
                true => Some(self.technique()?),
                false if is_timer => None,
                false => {
                    return self.expected(Wanted::Described(&format!(
                        "`by` and a technique ({TECHNIQUES})"
                    )));
                }
            };
            let first = self.tree.statements.len();
            let body = self.body_of(Section::Recovery)?;
            let Some(statement) = self.tree.statements.get_mut(first) else {
                return self.expected(Wanted::Statement);
            };
            statement.listed.handler = Some(name.text.into());
            self.tree.labels.push((name, first));
            self.tree.handlers.push(Handler { name, technique, body });
        }
        let token = self.peek();
        match token.text {
            "" => Ok(()),
            _ if token.is("section") => fail(token.offset, "Sections come before handlers."),
            text => fail_as(
                DiagnosticKind::structure_if(token.is("end")),
                token.offset,
                format!("This `{text}` has nothing to close.{}", hints::stray_closer(token)),
            ),
        }
    }

    fn body_of(&mut self, section: Section) -> Parsed<Vec<Node>> {
        let first = self.tree.statements.len();
        let body = self.body()?;
        for statement in &mut self.tree.statements[first..] {
            statement.listed.section = section;
        }
        Ok(body)
    }

    fn body(&mut self) -> Parsed<Vec<Node>> {
        let mut nodes = Vec::new();
        while !self.at_end()
            && !self.at_elsif()
            && !CLOSERS.iter().any(|closer| self.peek().is(closer))
        {
            if !self.eat(";") {
                nodes.push(self.statement()?);
            }
        }
        Ok(nodes)
    }

    fn at_elsif(&self) -> bool {
        let word = self.peek();
        let is_synonym = ELSIF_SYNONYMS.iter().any(|synonym| word.is(synonym));
        word.is("elsif")
            || is_synonym && self.meaning_of(word).is_none() && !self.peek_second().is(":")
    }

    fn technique(&mut self) -> Parsed<Technique> {
        let found = Technique::IN_SOFTWARE.into_iter().find(|known| self.eat(known.key()));
        found.map_or_else(|| self.expected(Wanted::Described(TECHNIQUES)), Ok)
    }

    fn statement(&mut self) -> Parsed<Node> {
        if self.peek().kind == TokenKind::Name && self.peek_second().is(":") {
            let label = self.advance();
            self.advance();
            self.tree.labels.push((label, self.tree.statements.len()));
        }
        let start = self.peek();
        if self.eat("if") {
            return self.conditional(start);
        }
        if self.eat("while") {
            let test = self.test(start, Some("do"))?;
            let body = self.nested(Self::body)?;
            return self.close("end", start).map(|()| Node::While { test, body });
        }
        if self.eat("repeat") {
            let head = self.add_statement(start, StatementKind::Skip)?;
            let body = self.nested(Self::body)?;
            let until = self.peek();
            self.close("until", start)?;
            return Ok(Node::Repeat { head, body, test: self.test(until, None)? });
        }
        let kind = self.simple_statement()?;
        self.add_statement(start, kind).map(Node::Simple)
    }

    fn conditional(&mut self, start: Token) -> Parsed<Node> {
        let mut arms = vec![(self.test(start, Some("then"))?, self.nested(Self::body)?)];
        while self.at_elsif() {
            let word = self.advance();
            arms.push((self.test(word, Some("then"))?, self.nested(Self::body)?));
        }
        let first = self.tree.statements.len();
        if self.peek().is("else") && self.peek_second().is("if") {
            self.else_ifs.push(self.peek().offset);
        }
        let otherwise = if self.eat("else") { self.nested(Self::body)? } else { Vec::new() };
        if let Some(statement) = self.tree.statements.get_mut(first) {
            statement.listed.follows_else = true;
        }
        self.close("end", start).map(|()| Node::If { arms, otherwise })
    }

    fn close(&mut self, closer: &str, opener: Token) -> Parsed<()> {
        if self.eat(closer) {
            return self.refuse_named_end(opener);
        }
        // An `else if` inside the body needs an `end` of its own, which its author may not expect.
        let has_else_if =
            closer == "end" && self.else_ifs.last().is_some_and(|at| *at > opener.offset);
        let hint = if has_else_if { " Write `elsif` for `else if`, or close both." } else { "" };
        let message = format!("This `{}` has no matching `{closer}`.{hint}", opener.text);
        fail_as(DiagnosticKind::structure_if(closer == "end"), opener.offset, message)
    }

    /// Refuses `end if` and `end while`, which other languages have. The second word is taken for
    /// that habit, and not for a new statement, if it ends its line and no condition follows.
    fn refuse_named_end(&self, opener: Token) -> Parsed<()> {
        let word = self.peek();
        let gap = |from: Token, to: Token| &self.source[from.end()..to.offset.max(from.end())];
        let after = self.peek_second();
        let is_alone = after.text.is_empty() || after.is(";") || gap(word, after).contains('\n');
        let follows = word.is(opener.text)
            && self.previous().is("end")
            && !gap(self.previous(), word).contains('\n');
        if follows && is_alone && !self.condition_follows() {
            let message = format!("Write just `end`, not `end {}`.", word.text);
            return fail_as(DiagnosticKind::Structure, word.offset, message);
        }
        Ok(())
    }

    fn test(&mut self, start: Token, ending: Option<&str>) -> Parsed<usize> {
        let condition = self.expression()?;
        if let Some(ending) = ending {
            self.expect(ending)?;
        }
        self.add_statement(start, StatementKind::Test(condition))
    }

    fn simple_statement(&mut self) -> Parsed<StatementKind<'a>> {
        let start = self.peek();
        if let Some(how) = Surrender::IN_SOFTWARE.into_iter().find(|how| self.eat(how.key())) {
            return Ok(StatementKind::GiveUp(how));
        }
        if self.eat("skip") {
            Ok(StatementKind::Skip)
        } else if self.eat("goto") {
            self.target().map(StatementKind::Goto)
        } else if self.eat("recover") {
            self.name("a handler's name").map(StatementKind::Recover)
        } else if self.eat("resume") {
            let label = self.target()?;
            let block = if self.eat("in") {
                self.expect("block").and_then(|()| self.expression())?
            } else {
                Expression::Block
            };
            Ok(StatementKind::Resume { label, block })
        } else if start.is("output") && self.meaning_of(start).is_none() {
            // The word is not reserved, so a program may have a variable of that name.
            self.advance();
            self.expression().map(StatementKind::Output)
        } else if start.kind == TokenKind::Name {
            let Expression::Apply(Form::Cell(variable), subscripts) = self.factor()? else {
                let message = format!("`{}` is not a variable, so it cannot be set.", start.text);
                return fail(start.offset, message);
            };
            let value = match UPDATES.iter().find(|(symbol, _)| self.eat(symbol)) {
                Some((_, operator)) => {
                    let target = Expression::Apply(Form::Cell(variable), subscripts.clone());
                    Expression::binary(Form::Arithmetic(*operator), target, self.expression()?)
                }
                None => self.expect(":=").and_then(|()| self.expression())?,
            };
            Ok(StatementKind::Assign { variable, subscripts, value })
        } else if ["var", "critical", "define", "blocks"].iter().any(|word| start.is(word)) {
            fail(start.offset, "Declarations come before the first statement.")
        } else {
            self.expected(Wanted::Statement)
        }
    }

    fn target(&mut self) -> Parsed<Token<'a>> {
        match self.peek().kind {
            TokenKind::Number | TokenKind::Name => Ok(self.advance()),
            _ => self.expected(Wanted::Target),
        }
    }

    /// Gives the statement just read its number, and reads the notices that follow it.
    fn add_statement(&mut self, start: Token, kind: StatementKind<'a>) -> Parsed<usize> {
        if self.tree.statements.len() == MAX_STATEMENTS {
            let message = format!("The program passes the limit of {MAX_STATEMENTS} statements.");
            return fail(start.offset, message);
        }
        let end = self.previous().end();
        let previous = self
            .tree
            .statements
            .last()
            .map(|statement| (statement.offset, statement.listed.source_line));
        let (since, line) = previous.unwrap_or((0, 1));
        let listed = Statement {
            text: self.text_since(start.offset),
            comment: self.comment_after(end),
            source_line: line + self.source[since..start.offset].matches('\n').count(),
            depth: self.depth(),
            follows_else: false,
            section: Section::Initialise,
            handler: None,
        };
        let notices = self.notices()?;
        let watched =
            notices.iter().map(|(_, condition)| 1 + condition.as_ref().map_or(0, Expression::size));
        let timer = self.tree.timer.as_ref().map_or(0, |timer| timer.enabled.size());
        let parts = 1 + timer + kind.size() + watched.sum::<usize>();
        self.spend(parts * usize::from(self.tree.header.layout.blocks), start.offset)?;
        self.tree.statements.push(ParsedStatement { listed, offset: start.offset, notices, kind });
        Ok(self.tree.statements.len() - 1)
    }

    fn notices(&mut self) -> Parsed<Vec<(Technique, Option<Expression>)>> {
        let mut notices = Vec::new();
        while self.eat("notice") {
            if notices.len() == MAX_NOTICES {
                let message = format!("A statement has at most {MAX_NOTICES} notices.");
                return fail(self.previous().offset, message);
            }
            let technique = self.technique()?;
            let condition = if self.eat("when") { Some(self.expression()?) } else { None };
            notices.push((technique, condition));
        }
        Ok(notices)
    }

    /// The comment that follows the offset `end` on the same line, which the page uses to narrate.
    fn comment_after(&self, end: usize) -> Option<String> {
        let comment = self.comments.get(self.comments.partition_point(|c| c.offset < end))?;
        let adjacent = self.source[end..comment.offset].chars().all(|c| " \t;".contains(c));
        adjacent.then(|| comment.comment_text().to_owned())
    }
}
