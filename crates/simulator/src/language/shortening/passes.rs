//! The rewritings that shorten a program.

use std::collections::BTreeMap;

use super::flow::{Action, Flow, Node};
use crate::language::control_flow::Successor;
use crate::language::expression::{Expression, Form};
use crate::machine::code::Operator;

/// The most nodes that unrolling makes. A loop that needs more is taken to have no known bound.
const MAX_NODES: usize = 1500;
/// The most parts that a statement may have after a value is forwarded into it. This keeps it
/// within the language's limits on parts and on nesting.
const MAX_PARTS: usize = 120;

/// The values of the variables that are known, by their index.
type Known = BTreeMap<usize, i16>;

/// Removes each test that leads to an alarm. With no upset, such a test always goes the other way.
pub fn drop_checks(flow: &mut Flow) {
    for index in (0..flow.nodes.len()).rev() {
        let Node { action: Action::Test(_), next, otherwise } = flow.nodes[index] else { continue };
        let is_alarm = |edge| {
            flow.past_passes(edge).is_some_and(|to| matches!(flow.nodes[to].action, Action::Alarm))
        };
        if is_alarm(next) || is_alarm(otherwise) {
            let next = if is_alarm(next) { otherwise } else { next };
            flow.nodes[index] = Node { action: Action::Pass, next, otherwise: None };
        }
    }
}

/// Rewrites `if y > x then x := y end` as `x := max(x, y)`, and the opposite test with `min`.
pub fn select_extremes(flow: &mut Flow) {
    for index in 0..flow.nodes.len() {
        let Node { action: Action::Test(condition), next: Some(body), otherwise } =
            &flow.nodes[index]
        else {
            continue;
        };
        let Node { action: Action::Assign { variable, subscripts, value }, next, .. } =
            &flow.nodes[*body]
        else {
            continue;
        };
        let Some([lower, higher]) = ordered(condition).filter(|_| next == otherwise) else {
            continue;
        };
        let target = Expression::Apply(Form::Cell(*variable), subscripts.clone());
        let operator = match [lower, higher] {
            pair if pair == [&target, value] => Operator::Max,
            pair if pair == [value, &target] => Operator::Min,
            _ => continue,
        };
        let value = Expression::binary(Form::Arithmetic(operator), target, value.clone());
        let action = Action::Assign { variable: *variable, subscripts: subscripts.clone(), value };
        flow.nodes[index] = Node { action, next: *next, otherwise: None };
    }
}

/// The two values that a condition compares, ordered so that the first is no higher than the second
/// when the condition holds.
fn ordered(condition: &Expression) -> Option<[&Expression; 2]> {
    match condition {
        Expression::Apply(Form::Less, parts) => Some([&parts[0], &parts[1]]),
        Expression::Apply(Form::Not, parts) => ordered(&parts[0]).map(|[a, b]| [b, a]),
        _ => None,
    }
}

/// Unrolls loops, by giving each node a copy for every set of known values that reaches it. Returns
/// `None` if that takes more than [`MAX_NODES`].
pub fn specialised<'a>(flow: &Flow<'a>, known: Known) -> Option<Flow<'a>> {
    let live = flow.liveness();
    let mut states: Vec<(usize, Known)> = vec![(0, known)];
    let mut copies = BTreeMap::new();
    let mut nodes = Vec::new();
    while let Some((index, mut known)) = states.get(nodes.len()).cloned() {
        if nodes.len() == MAX_NODES {
            return None;
        }
        let mut node = flow.nodes[index].clone();
        let value_of = |variable| known.get(&variable).copied().map(Expression::Number);
        node.action = node.action.mapped(&|expression| simplified(expression, &value_of));
        if let Action::Test(Expression::Number(holds)) = node.action {
            node.next = if holds == 0 { node.otherwise } else { node.next };
            node.action = Action::Pass;
        } else if let Some((variable, value)) = node.action.scalar_store() {
            known.remove(&variable);
            known.extend(value.number().map(|value| (variable, value)));
        }
        let copy_of = |edge: Successor| {
            let mut state = (edge?, known.clone());
            state.1.retain(|variable, _| live[state.0].contains(variable));
            Some(*copies.entry(state).or_insert_with_key(|state| {
                states.push(state.clone());
                states.len() - 1
            }))
        };
        let mut edges = node.successors().into_iter().map(copy_of);
        (node.next, node.otherwise) = (edges.next().flatten(), edges.next().flatten());
        nodes.push(node);
    }
    Some(Flow { layout: flow.layout, nodes })
}

/// Removes each assignment to a scalar whose value is never used.
pub fn drop_dead_stores(flow: &mut Flow) {
    let live = flow.liveness();
    for index in 0..flow.nodes.len() {
        let node = &flow.nodes[index];
        let is_dead = |(variable, _)| !flow.live_after(node, &live).contains(&variable);
        if node.action.scalar_store().is_some_and(is_dead) {
            flow.nodes[index].action = Action::Pass;
        }
    }
}

/// Moves an assigned value into the next statement, where only that statement reads it, and only
/// once. The joined statement may read at most `most_reads` cells.
pub fn forward_values(flow: &mut Flow, most_reads: usize) {
    let live = flow.liveness();
    let entries = flow.entries();
    for index in (0..flow.nodes.len()).filter(|index| entries[*index] > 0) {
        let Some((variable, value)) = flow.nodes[index].action.scalar_store() else { continue };
        let Some(next) = flow.past_passes(flow.nodes[index].next) else { continue };
        let reader = &flow.nodes[next];
        let is_last_read = !flow.live_after(reader, &live).contains(&variable)
            || reader.action.scalar_store().is_some_and(|(stored, _)| stored == variable);
        let uses = reader.action.reads().iter().filter(|(read, _)| *read == variable).count();
        if entries[next] != 1 || !is_last_read || uses != 1 {
            continue;
        }
        let value_of = |read| (read == variable).then(|| value.clone());
        let joined = reader.action.mapped(&|expression| simplified(expression, &value_of));
        let parts: usize = joined.expressions().iter().map(|part| part.size()).sum();
        let reads = joined.reads();
        let cells = (0..reads.len()).filter(|at| !reads[..*at].contains(&reads[*at])).count();
        if parts <= MAX_PARTS && cells <= most_reads {
            flow.nodes[next].action = joined;
            flow.nodes[index].action = Action::Pass;
        }
    }
}

/// Replaces the variables for which `value_of` gives an expression, and folds the constants that
/// result.
fn simplified(
    expression: &Expression,
    value_of: &impl Fn(usize) -> Option<Expression>,
) -> Expression {
    use Expression::Number;
    use Form::Arithmetic;
    let Expression::Apply(form, parts) = expression else { return expression.clone() };
    let parts: Vec<Expression> = parts.iter().map(|part| simplified(part, value_of)).collect();
    let shorter = match (*form, &parts[..]) {
        (Form::Cell(variable), []) => value_of(variable),
        (Arithmetic(Operator::Add), [Number(0), other])
        | (Arithmetic(Operator::Add | Operator::Subtract), [other, Number(0)])
        | (Arithmetic(Operator::Multiply), [Number(1), other] | [other, Number(1)])
        | (
            Form::And,
            [Number(1), other @ Expression::Apply(Form::Less | Form::Equal | Form::Not, _)],
        ) => Some(other.clone()),
        _ => None,
    };
    let whole = shorter.unwrap_or_else(|| Expression::apply(*form, parts));
    whole.constant(None, &[]).map_or(whole, Number)
}
