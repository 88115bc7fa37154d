//! A program's statements as a graph that can be rewritten, and the variables that are live in it.

use std::collections::BTreeSet;

use crate::language::control_flow::{ControlFlowGraph, Successor};
use crate::language::expression::{Expression, Form, Operands};
use crate::language::syntax::StatementKind;
use crate::machine::layout::Layout;

#[derive(Clone)]
pub enum Action {
    Assign {
        variable: usize,
        subscripts: Operands,
        value: Expression,
    },
    Test(Expression),
    Output(Expression),
    /// Does nothing, as `skip` and `goto` do.
    Pass,
    /// Enters a handler or gives up, which no run does without an upset.
    Alarm,
}

#[derive(Clone)]
pub struct Node {
    pub action: Action,
    pub next: Successor,
    /// For a test, where control goes if it fails.
    pub otherwise: Successor,
}

/// A program as a graph of nodes. Control starts at the first node.
pub struct Flow<'a> {
    pub layout: &'a Layout,
    pub nodes: Vec<Node>,
}

impl Action {
    pub fn expressions(&self) -> Vec<&Expression> {
        match self {
            Self::Assign { subscripts, value, .. } => subscripts.iter().chain([value]).collect(),
            Self::Test(expression) | Self::Output(expression) => vec![expression],
            Self::Pass | Self::Alarm => Vec::new(),
        }
    }

    /// Copies the action with `change` applied to each of its expressions.
    pub fn mapped(&self, change: &impl Fn(&Expression) -> Expression) -> Self {
        match self {
            Self::Assign { variable, subscripts, value } => Self::Assign {
                variable: *variable,
                subscripts: subscripts.iter().map(change).collect(),
                value: change(value),
            },
            Self::Test(condition) => Self::Test(change(condition)),
            Self::Output(value) => Self::Output(change(value)),
            other => other.clone(),
        }
    }

    /// The variable and the value, if the action assigns to a variable with no subscripts.
    pub fn scalar_store(&self) -> Option<(usize, &Expression)> {
        match self {
            Self::Assign { variable, subscripts, value } if subscripts.is_empty() => {
                Some((*variable, value))
            }
            _ => None,
        }
    }

    /// Each read of a variable, with that variable's index.
    pub fn reads(&self) -> Vec<(usize, &Expression)> {
        let mut waiting = self.expressions();
        let mut reads = Vec::new();
        while let Some(expression) = waiting.pop() {
            let Expression::Apply(form, parts) = expression else { continue };
            if let Form::Cell(variable) = form {
                reads.push((*variable, expression));
            }
            waiting.extend(parts.iter());
        }
        reads
    }
}

impl Node {
    pub fn successors(&self) -> Vec<Successor> {
        match self.action {
            Action::Test(_) => vec![self.next, self.otherwise],
            Action::Alarm => Vec::new(),
            _ => vec![self.next],
        }
    }
}

impl<'a> Flow<'a> {
    pub fn of(graph: &'a ControlFlowGraph) -> Self {
        let nodes = graph.statements.iter().zip(&graph.edges).map(|(statement, edges)| {
            let action = match &statement.kind {
                StatementKind::Assign { variable, subscripts, value } => Action::Assign {
                    variable: *variable,
                    subscripts: subscripts.clone(),
                    value: value.clone(),
                },
                StatementKind::Test(condition) => Action::Test(condition.clone()),
                StatementKind::Output(value) => Action::Output(value.clone()),
                StatementKind::Skip | StatementKind::Goto(_) => Action::Pass,
                StatementKind::Recover(_)
                | StatementKind::Resume { .. }
                | StatementKind::GiveUp(_) => Action::Alarm,
            };
            Node { action, next: edges.next, otherwise: edges.otherwise }
        });
        Self { layout: &graph.header.layout, nodes: nodes.collect() }
    }

    /// The first node from `from` on that is not an [`Action::Pass`].
    pub fn past_passes(&self, from: Successor) -> Successor {
        let chain = std::iter::successors(from, |index| self.nodes[*index].next);
        // The chain is cut short because `Pass` nodes may form a cycle.
        chain
            .take(self.nodes.len())
            .find(|index| !matches!(self.nodes[*index].action, Action::Pass))
    }

    /// Counts the ways into each node, looking through `Pass` nodes. A node that control cannot
    /// reach gets 0, as does each `Pass` node.
    pub fn entries(&self) -> Vec<usize> {
        let mut entries = vec![0; self.nodes.len()];
        let mut waiting = vec![Some(0)];
        while let Some(edge) = waiting.pop() {
            let Some(index) = self.past_passes(edge) else { continue };
            entries[index] += 1;
            if entries[index] == 1 {
                waiting.extend(self.nodes[index].successors());
            }
        }
        entries
    }

    /// For each node, the variables whose values just before it can still reach a test or a result.
    pub fn liveness(&self) -> Vec<BTreeSet<usize>> {
        let mut live = vec![BTreeSet::new(); self.nodes.len()];
        let mut has_grown = true;
        while std::mem::take(&mut has_grown) {
            for (index, node) in self.nodes.iter().enumerate().rev() {
                let mut before = self.live_after(node, &live);
                let store = node.action.scalar_store();
                if store.is_none_or(|(variable, _)| before.remove(&variable)) {
                    before.extend(node.action.reads().iter().map(|(variable, _)| variable));
                }
                has_grown |= before != live[index];
                live[index] = before;
            }
        }
        live
    }

    /// The variables that are live just after a node, given those that are live before each node.
    pub fn live_after(&self, node: &Node, live: &[BTreeSet<usize>]) -> BTreeSet<usize> {
        let mut after = BTreeSet::new();
        for successor in node.successors() {
            let variables = self.layout.variables.iter().enumerate();
            let results = variables.filter(|(_, variable)| variable.critical.is_some());
            after.extend(results.filter(|_| successor.is_none()).map(|(index, _)| index));
            let next = successor.or((self.layout.blocks > 1).then_some(0));
            after.extend(next.iter().flat_map(|next| &live[*next]));
        }
        after
    }
}
