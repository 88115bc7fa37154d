//! Reduces a program to a [`Shape`], by which copies are recognised. Its names, comments, spacing
//! and order of declarations are left out.

use upset_base::similarity::{Shape, mix};

use super::control_flow::ControlFlowGraph;
use super::expression::{Expression, Form};
use super::syntax::StatementKind;
use crate::machine::code::Operator;

pub fn shape(graph: &ControlFlowGraph) -> Shape {
    let is_kept = |index: usize| !matches!(graph.statements[index].kind, StatementKind::Skip);
    let kept: Vec<usize> = (0..graph.statements.len()).filter(|index| is_kept(*index)).collect();
    // An edge to a `skip` counts as an edge to where the `skip` leads. Only a `goto` can close a
    // cycle.
    let target = |mut next: Option<usize>| {
        for _ in &graph.statements {
            let Some(skipped) = next.filter(|index| !is_kept(*index)) else { break };
            next = graph.edges[skipped].next;
        }
        next.map_or(0, |index| kept.partition_point(|other| *other <= index) as u64)
    };
    let mut used = Vec::new();
    let mut parts = Vec::new();
    let mut flow = Vec::new();
    for &index in &kept {
        let mut of = |kind: u64, expressions: &[&Expression]| {
            expressions.iter().fold(kind, |hash, part| mix(hash, hash_of(part, &mut used)))
        };
        parts.push(match &graph.statements[index].kind {
            StatementKind::Assign { variable, subscripts, value } => {
                of(1, &[&Expression::Apply(Form::Cell(*variable), subscripts.clone()), value])
            }
            StatementKind::Test(condition) => of(2, &[condition]),
            StatementKind::Output(value) => of(3, &[value]),
            StatementKind::Resume { block, .. } => of(4, &[block]),
            StatementKind::Goto(_) | StatementKind::Skip => 5,
            StatementKind::Recover(_) => 6,
            StatementKind::GiveUp(_) => 7,
        });
        flow.extend([target(graph.edges[index].next), target(graph.edges[index].otherwise)]);
    }
    // A variable is known by where it is first used.
    let mut first_uses = vec![None; graph.header.layout.variables.len()];
    for (place, variable) in used.into_iter().enumerate() {
        flow.push(*first_uses[variable].get_or_insert(place as u64));
    }
    Shape::new(parts, flow)
}

/// Hashes an expression so that all variables look alike, and appends its variables to `used` in
/// the order met.
fn hash_of(expression: &Expression, used: &mut Vec<usize>) -> u64 {
    let (form, operands) = match expression {
        Expression::Number(value) => return mix(10, *value as u64),
        Expression::Block => return 11,
        Expression::Time | Expression::Argument(_) => return 12,
        Expression::Apply(form, operands) => (form, operands),
    };
    let (kind, commutes) = match *form {
        Form::Cell(variable) => {
            used.push(variable);
            (13, false)
        }
        Form::Arithmetic(operator) => (
            20 + operator as u64,
            !matches!(operator, Operator::Subtract | Operator::Divide | Operator::Modulo),
        ),
        Form::Equal => (14, true),
        Form::Less => (15, false),
        Form::Not => (16, false),
        Form::And => (17, true),
        Form::Or => (18, true),
    };
    let mut hashes: Vec<u64> = operands.iter().map(|part| hash_of(part, used)).collect();
    if commutes && hashes[0] > hashes[1] {
        hashes.swap(0, 1);
    }
    hashes.into_iter().fold(kind, mix)
}
