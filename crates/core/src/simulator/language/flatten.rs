//! Turns nested statements into a numbered list in which each names its successors.

use std::collections::BTreeMap;

use super::expression::{Expression, Form};
use super::lexer::Token;
use super::parser::{Deed, Draft, Node, Tree};
use super::{Parsed, mistake};
use crate::simulator::layout::Layout;
use crate::simulator::outcome::Technique;
use crate::simulator::program::{Header, Section};
use crate::spelling::{excerpt, suggestion};

/// A statement's index, or `None` for the start of the next block.
pub type Successor = Option<usize>;

pub struct Flat<'a> {
    pub header: Header,
    pub drafts: Vec<Draft<'a>>,
    pub links: Vec<Links>,
    /// The handler named `trap`, which takes over when a statement traps.
    pub trap_handler: Option<(usize, Technique)>,
}

#[derive(Clone, Copy, Default)]
pub struct Links {
    /// Where control goes next; for a test, when the condition holds.
    pub next: Successor,
    pub otherwise: Successor,
    /// For `recover`, the technique that its handler credits.
    pub technique: Option<Technique>,
}

pub fn flatten(tree: Tree) -> Parsed<Flat> {
    let mut links = vec![Links::default(); tree.drafts.len()];
    link(&tree.main, None, &mut links);
    for handler in &tree.handlers {
        link(&handler.body, None, &mut links);
    }
    let mut labels = BTreeMap::new();
    for (label, index) in &tree.labels {
        if labels.insert(label.text.to_lowercase(), *index).is_some() {
            return mistake(label.offset, format!("The name `{}` is used twice.", label.text));
        }
    }
    for (draft, links) in tree.drafts.iter().zip(&mut links) {
        resolve(&tree, &labels, draft, links)?;
    }
    let trap_handler = find_handler(&tree, "trap");
    let Tree { mut header, drafts, .. } = tree;
    for draft in &drafts {
        match &draft.deed {
            Deed::Test(condition) => note_subscripts(condition, &mut header.layout),
            Deed::Assign { variable, subscripts, value } => {
                let target = Expression::Apply(Form::Cell(*variable), subscripts.clone());
                note_subscripts(&target, &mut header.layout);
                note_subscripts(value, &mut header.layout);
            }
            _ => {}
        }
    }
    Ok(Flat { header, drafts, links, trap_handler })
}

/// Links a body that is followed by `after`, and returns its first statement.
fn link(body: &[Node], after: Successor, links: &mut [Links]) -> Successor {
    body.iter().rev().fold(after, |after, node| match node {
        Node::Simple(index) => {
            links[*index].next = after;
            Some(*index)
        }
        Node::If { arms, otherwise } => {
            let last = link(otherwise, after, links);
            arms.iter().rev().fold(last, |otherwise, (test, body)| {
                links[*test] = Links { next: link(body, after, links), otherwise, technique: None };
                Some(*test)
            })
        }
        Node::While { test, body } => {
            let next = link(body, Some(*test), links);
            links[*test] = Links { next, otherwise: after, technique: None };
            Some(*test)
        }
        Node::Repeat { head, body, test } => {
            links[*head].next = link(body, Some(*test), links);
            links[*test] = Links { next: after, otherwise: Some(*head), technique: None };
            Some(*head)
        }
    })
}

fn find_handler(tree: &Tree, name: &str) -> Option<(usize, Technique)> {
    let handler = tree.handlers.iter().find(|handler| handler.name.is(name))?;
    let (_, first) = tree.labels.iter().find(|(label, _)| *label == handler.name)?;
    Some((*first, handler.technique))
}

fn resolve(
    tree: &Tree,
    labels: &BTreeMap<String, usize>,
    draft: &Draft,
    links: &mut Links,
) -> Parsed<()> {
    let in_recovery = |index: usize| tree.drafts[index].shown.section == Section::Recovery;
    let recovering = draft.shown.section == Section::Recovery;
    let find = |label: &Token| {
        let numbered = label.text.parse().ok().filter(|n| (1..=tree.drafts.len()).contains(n));
        let found = numbered.map(|n| n - 1).or(labels.get(&label.text.to_lowercase()).copied());
        found.map_or_else(
            || {
                let hint = suggestion(label.text, labels.keys().map(String::as_str));
                let message = format!("There is no statement `{}`.{hint}", excerpt(label.text));
                mistake(label.offset, message)
            },
            Ok,
        )
    };
    let misuse = |message: &str| mistake(draft.offset, message);
    match &draft.deed {
        Deed::Goto(label) if in_recovery(find(label)?) != recovering => {
            return misuse(
                "Enter a handler with `recover` and leave it with `resume`, not `goto`.",
            );
        }
        Deed::Resume { .. } if !recovering => return misuse("`resume` belongs in a handler."),
        Deed::Resume { label, .. } if in_recovery(find(label)?) => {
            return misuse("`resume` returns to the main program; use `goto` between handlers.");
        }
        Deed::Goto(label) | Deed::Resume { label, .. } => links.next = Some(find(label)?),
        Deed::Recover(_) if recovering => return misuse("Use `goto` between handlers."),
        Deed::Recover(name) => {
            let Some((first, technique)) = find_handler(tree, name.text) else {
                let hint = suggestion(name.text, tree.handlers.iter().map(|h| h.name.text));
                let message = format!("There is no handler `{}`.{hint}", excerpt(name.text));
                return mistake(name.offset, message);
            };
            (links.next, links.technique) = (Some(first), Some(technique));
        }
        Deed::GiveUp(_) => return Ok(()),
        Deed::Skip | Deed::Assign { .. } | Deed::Test(_) => {}
    }
    let is_test = matches!(draft.deed, Deed::Test(_));
    if recovering && (links.next.is_none() || is_test && links.otherwise.is_none()) {
        return misuse(
            "Control can run off the end of the handler here. Finish with `resume`, `goto`, \
             `restart`, `abandon` or `shutdown`.",
        );
    }
    Ok(())
}

/// Records which variables serve as subscripts, so that gentle upsets can keep them in range.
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
