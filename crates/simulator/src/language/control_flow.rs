//! Turns nested statements into a numbered list in which each names its successors.

use std::collections::BTreeMap;

use upset_base::spelling::{excerpt, suggestion};

use super::diagnostic::{Parsed, fail};
use super::expression::{Expression, Form};
use super::lexer::Token;
use super::syntax::Timer;
use super::syntax::{Node, ParsedStatement, StatementKind, Tree};
use crate::machine::layout::Layout;
use crate::machine::program::{Header, Section};
use crate::machine::verdict::Technique;

/// A statement's index, or `None` for the start of the next block.
pub type Successor = Option<usize>;

pub struct ControlFlowGraph<'a> {
    pub header: Header,
    pub statements: Vec<ParsedStatement<'a>>,
    pub edges: Vec<Edges>,
    /// The first statement and the technique of the handler named `trap`, which takes over when a
    /// statement traps.
    pub trap_handler: Option<(usize, Option<Technique>)>,
    /// The timer, and the first statement of its handler.
    pub timer: Option<(Timer, usize)>,
}

#[derive(Clone, Copy, Default)]
pub struct Edges {
    /// Where control goes next. For a test, this is where it goes when the condition holds.
    pub next: Successor,
    /// For a test, where control goes when the condition fails.
    pub otherwise: Successor,
    /// For `recover`, the technique that its handler credits.
    pub technique: Option<Technique>,
}

/// Builds a program's control-flow graph, and checks its labels and handlers.
pub fn build(tree: Tree) -> Parsed<ControlFlowGraph> {
    let mut edges = vec![Edges::default(); tree.statements.len()];
    link(&tree.main, None, &mut edges);
    for handler in &tree.handlers {
        link(&handler.body, None, &mut edges);
    }
    let mut labels = BTreeMap::new();
    for (label, index) in &tree.labels {
        if labels.insert(label.text.to_lowercase(), *index).is_some() {
            return fail(
                label.offset,
                format!("The name `{}` is used twice; letter case is ignored.", label.text),
            );
        }
    }
    for (statement, edges) in tree.statements.iter().zip(&mut edges) {
        resolve(&tree, &labels, statement, edges)?;
    }
    let trap_handler = find_handler(&tree, "trap");
    let timer_handler = find_handler(&tree, "timer");
    let Tree { mut header, statements, timer, .. } = tree;
    let timer = match (timer, timer_handler) {
        (Some(timer), None) => {
            return fail(
                timer.offset,
                "A `timer` needs a `handler timer`, to which each tick leads.",
            );
        }
        (timer, handler) => timer.zip(handler.map(|(first, _)| first)),
    };
    for statement in &statements {
        match &statement.kind {
            StatementKind::Test(condition) | StatementKind::Output(condition) => {
                note_subscripts(condition, &mut header.layout);
            }
            StatementKind::Assign { variable, subscripts, value } => {
                let target = Expression::Apply(Form::Cell(*variable), subscripts.clone());
                note_subscripts(&target, &mut header.layout);
                note_subscripts(value, &mut header.layout);
            }
            _ => {}
        }
    }
    Ok(ControlFlowGraph { header, statements, edges, trap_handler, timer })
}

/// Sets the edges of a body whose end leads to `after`, and returns its first statement.
fn link(body: &[Node], after: Successor, edges: &mut [Edges]) -> Successor {
    body.iter().rev().fold(after, |after, node| match node {
        Node::Simple(index) => {
            edges[*index].next = after;
            Some(*index)
        }
        Node::If { arms, otherwise } => {
            let last = link(otherwise, after, edges);
            arms.iter().rev().fold(last, |otherwise, (test, body)| {
                edges[*test] = Edges { next: link(body, after, edges), otherwise, technique: None };
                Some(*test)
            })
        }
        Node::While { test, body } => {
            let next = link(body, Some(*test), edges);
            edges[*test] = Edges { next, otherwise: after, technique: None };
            Some(*test)
        }
        Node::Repeat { head, body, test } => {
            edges[*head].next = link(body, Some(*test), edges);
            edges[*test] = Edges { next: after, otherwise: Some(*head), technique: None };
            Some(*head)
        }
    })
}

/// The first statement and the technique of the handler with this name.
fn find_handler(tree: &Tree, name: &str) -> Option<(usize, Option<Technique>)> {
    let handler = tree.handlers.iter().find(|handler| handler.name.is(name))?;
    let (_, first) = tree.labels.iter().find(|(label, _)| *label == handler.name)?;
    Some((*first, handler.technique))
}

/// Points the edge of a `goto`, `resume` or `recover` at the statement that it names, and checks
/// that control enters and leaves handlers only in the ways allowed.
fn resolve(
    tree: &Tree,
    labels: &BTreeMap<String, usize>,
    statement: &ParsedStatement,
    edges: &mut Edges,
) -> Parsed<()> {
    let in_recovery = |index: usize| tree.statements[index].listed.section == Section::Recovery;
    let recovering = statement.listed.section == Section::Recovery;
    let find = |label: &Token| {
        let numbered = label.text.parse().ok().filter(|n| (1..=tree.statements.len()).contains(n));
        let found = numbered.map(|n| n - 1).or(labels.get(&label.text.to_lowercase()).copied());
        found.map_or_else(
            || {
                let hint = suggestion(label.text, labels.keys().map(String::as_str));
                let message = format!("There is no statement `{}`.{hint}", excerpt(label.text));
                fail(label.offset, message)
            },
            Ok,
        )
    };
    let misuse = |message: &str| fail(statement.offset, message);
    match &statement.kind {
        StatementKind::Goto(label) if in_recovery(find(label)?) != recovering => {
            return misuse(
                "Enter a handler with `recover` and leave it with `resume`, not `goto`.",
            );
        }
        StatementKind::Resume { .. } if !recovering => {
            return misuse("`resume` belongs in a handler.");
        }
        StatementKind::Resume { label, .. } if in_recovery(find(label)?) => {
            return misuse("`resume` returns to the main program; use `goto` between handlers.");
        }
        StatementKind::Goto(label) | StatementKind::Resume { label, .. } => {
            edges.next = Some(find(label)?);
        }
        StatementKind::Recover(_) if recovering => return misuse("Use `goto` between handlers."),
        StatementKind::Recover(name) => {
            let Some((first, technique)) = find_handler(tree, name.text) else {
                let hint = suggestion(name.text, tree.handlers.iter().map(|h| h.name.text));
                let message = format!("There is no handler `{}`.{hint}", excerpt(name.text));
                return fail(name.offset, message);
            };
            edges.next = Some(first);
            edges.technique = technique;
        }
        StatementKind::GiveUp(_) => return Ok(()),
        StatementKind::Skip
        | StatementKind::Assign { .. }
        | StatementKind::Test(_)
        | StatementKind::Output(_) => {}
    }
    let is_test = matches!(statement.kind, StatementKind::Test(_));
    if recovering && (edges.next.is_none() || is_test && edges.otherwise.is_none()) {
        return misuse(
            "Control can run off the end of the handler here. Finish with `resume`, `goto`, \
             `restart`, `abandon` or `shutdown`.",
        );
    }
    Ok(())
}

/// Records which variables serve as subscripts, so that an upset in the thesis's offset style can
/// keep them in range.
fn note_subscripts(expression: &Expression, layout: &mut Layout) {
    let Expression::Apply(form, parts) = expression else { return };
    for (position, part) in parts.iter().enumerate() {
        if let (Form::Cell(array), Expression::Apply(Form::Cell(subscript), _)) = (form, part) {
            let dimension = layout.variables[*array].dimensions[position];
            layout.variables[*subscript].subscript_range.get_or_insert(dimension);
        }
        note_subscripts(part, layout);
    }
}
