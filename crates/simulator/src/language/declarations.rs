//! Parses the head of a program: its name, blocks, variables and definitions.

use super::diagnostic::{Parsed, fail};
use super::expression::Expression;
use super::expression_parser::BUILT_IN_NAMES;
use super::hints::{self, Wanted};
use super::lexer::TokenKind;
use super::limits::{MAX_BLOCKS, MAX_CELLS};
use super::parser::{Definition, Meaning, Parser};
use super::syntax::Timer;
use crate::machine::layout::{Criticality, Dimension, Variable};

const MAX_DEFINITIONS: usize = 256;

impl<'a> Parser<'a> {
    pub fn declarations(&mut self) -> Parsed<()> {
        if self.at_end() {
            return fail(
                0,
                "The program is empty. The shortest is `critical x` and then `x := 1`.",
            );
        }
        self.tree.header.name = "program".into();
        loop {
            let start = self.peek().offset;
            if self.eat("program") {
                self.tree.header.name = self.name("the program's name")?.text.into();
            } else if self.eat("blocks") {
                if !self.tree.header.layout.variables.is_empty() || !self.definitions.is_empty() {
                    return fail(start, "`blocks` must come before variables and definitions.");
                }
                self.tree.header.layout.blocks = self.bounded("`blocks`", 1, MAX_BLOCKS)? as u16;
            } else if self.eat("watchdog") {
                self.tree.header.watchdog = Some(self.bounded("`watchdog`", 1, i16::MAX)? as u32);
            } else if self.peek().is("timer") && self.peek_second().kind == TokenKind::Number {
                self.advance();
                let period = self.bounded("`timer`", 2, i16::MAX)? as u16;
                let enabled =
                    if self.eat("when") { self.expression()? } else { Expression::Number(1) };
                self.tree.timer = Some(Timer { offset: start, period, enabled });
            } else if self.eat("define") {
                self.definition()?;
            } else if self.eat("var") || self.eat("critical") {
                let critical = self.previous().is("critical");
                self.variable(critical)?;
                while self.eat(",") {
                    self.variable(critical)?;
                }
            } else if !self.eat(";") {
                break;
            }
        }
        if self.tree.header.layout.variables.iter().all(|variable| variable.critical.is_none()) {
            return self
                .expected(Wanted::Described("a `critical` variable, by which runs are judged,"));
        }
        Ok(())
    }

    /// Parses a name for an argument or a subscript, which may hide a declared name.
    fn local_name(&mut self) -> Parsed<&'a str> {
        let name = self.name("a name")?;
        if BUILT_IN_NAMES.iter().any(|known| name.is(known)) {
            return fail(name.offset, format!("`{}` is built in; choose another name.", name.text));
        }
        Ok(name.text)
    }

    /// Parses a name that is not yet declared.
    fn fresh_name(&mut self) -> Parsed<&'a str> {
        let name = self.peek();
        if let Some(earlier) =
            self.meaning_of(name).and_then(|_| self.declared_names().find(|known| name.is(known)))
        {
            let hint = if earlier == name.text {
                String::new()
            } else {
                format!(" Letter case is ignored, so it is the same name as `{earlier}`.")
            };
            return fail(name.offset, format!("`{}` is already declared.{hint}", name.text));
        }
        self.local_name()
    }

    /// Parses a constant that must lie from `least` to `most`. `what` names it in the error.
    fn bounded(&mut self, what: &str, least: i16, most: i16) -> Parsed<i16> {
        let start = self.peek().offset;
        match self.sum()?.constant(None, &[]) {
            Some(value) if (least..=most).contains(&value) => Ok(value),
            _ => fail(start, format!("{what} must be a fixed number from {least} to {most}.")),
        }
    }

    fn definition(&mut self) -> Parsed<()> {
        if self.definitions.len() == MAX_DEFINITIONS {
            let message = format!("A program has at most {MAX_DEFINITIONS} definitions.");
            return fail(self.peek().offset, message);
        }
        let start = self.peek().offset;
        let name = self.fresh_name()?;
        if self.eat("(") {
            self.arguments = self.list(")", Self::local_name)?;
        }
        self.expect("=")?;
        let body = self.expression()?;
        let arity = std::mem::take(&mut self.arguments).len();
        let text = self.text_since(start);
        self.tree.header.definitions.push(text);
        self.declare(name, Meaning::Definition(self.definitions.len()));
        self.definitions.push(Definition { arity, body });
        Ok(())
    }

    fn variable(&mut self, critical: bool) -> Parsed<()> {
        let start = self.peek().offset;
        let name = self.fresh_name()?;
        let index = self.tree.header.layout.variables.len();
        let named = if self.eat("[") { self.list("]", Self::dimension)? } else { Vec::new() };
        let (subscript_names, mut dimensions): (Vec<_>, Vec<_>) = named.into_iter().unzip();
        let mut copies = 1;
        if self.eat("copies") {
            copies = self.bounded("`copies`", 1, 15)? as u16;
            dimensions.push(Dimension { low: 1, length: copies, is_block: false });
            self.single_copies.extend((copies == 1).then_some(index));
        }
        let margin =
            if critical && self.eat("within") { self.bounded("`within`", 0, i16::MAX)? } else { 0 };

        let first_cell = self.tree.header.layout.start.len();
        let cells = dimensions.iter().fold(1_usize, |n, d| n.saturating_mul(d.length.into()));
        if cells > MAX_CELLS - first_cell {
            return fail(
                start,
                format!("`{name}` takes memory past the limit of {MAX_CELLS} cells."),
            );
        }
        let variable = Variable {
            name: name.into(),
            dimensions,
            cells: first_cell..first_cell + cells,
            critical: critical.then_some(Criticality { copies: copies.into(), margin }),
            subscript_range: None,
        };
        self.arguments = subscript_names;
        self.starting_values(&variable)?;
        self.arguments.clear();
        self.tree.header.layout.variables.push(variable);
        self.tree.header.copies.push(copies.into());
        self.declare(name, Meaning::Variable(index));
        if let Some(hint) = hints::after_variable(self.peek()) {
            return fail(self.peek().offset, hint);
        }
        Ok(())
    }

    fn starting_values(&mut self, variable: &Variable) -> Parsed<()> {
        let given = self.eat(":=");
        let start = self.peek().offset;
        let formula = if given { self.expression()? } else { Expression::Number(0) };
        for cell in variable.cells.clone() {
            let block = variable.block_of(cell).map(|block| block as i16);
            let Some(value) = formula.constant(block, &variable.subscripts(cell)) else {
                let message = "A starting value can use only numbers and the variable's own \
                               subscripts, and must not divide by zero.";
                return fail(start, message);
            };
            self.tree.header.layout.start.push(value);
        }
        Ok(())
    }

    /// Parses one dimension: `b`, `1..4`, or `v: 1..4`. Also returns the subscript's name, such as
    /// `v`, which a starting value may use.
    fn dimension(&mut self) -> Parsed<(&'a str, Dimension)> {
        if self.eat("b") {
            let length = self.tree.header.layout.blocks;
            return Ok(("", Dimension { low: 1, length, is_block: true }));
        }
        let mut name = "";
        if self.peek_second().is(":") {
            name = self.local_name()?;
            self.advance();
        }
        let low = self.bounded("The lowest subscript", -4096, 4096)?;
        if self.peek().is("]") || self.peek().is(",") {
            return fail(self.peek().offset, "Give the range of subscripts, as in `a[1..4]`.");
        }
        self.expect("..")?;
        let high = self.bounded("The highest subscript", low, i16::MAX)?;
        Ok((name, Dimension { low, length: high.abs_diff(low) + 1, is_block: false }))
    }
}
