//! Works out what variables and statements are for, so that failures can be classed.

use super::control_flow::ControlFlowGraph;
use super::expression::{Expression, Form};
use super::syntax::StatementKind;
use crate::machine::program::{Roles, Section};
use crate::machine::verdict::Technique;

pub fn roles(graph: &ControlFlowGraph) -> Roles {
    let variables = &graph.header.layout.variables;
    let mut is_control: Vec<bool> = variables.iter().map(|v| v.subscript_range.is_some()).collect();
    let mut is_code = vec![false; variables.len()];
    for (statement, edges) in graph.statements.iter().zip(&graph.edges) {
        let StatementKind::Test(condition) = &statement.kind else { continue };
        let mut techniques = [edges.next, edges.otherwise]
            .into_iter()
            .flatten()
            .filter_map(|to| graph.edges[to].technique);
        let guard = techniques.next();
        each_variable(condition, &mut |index| {
            let variable = &variables[index];
            let is_plain = variable.dimensions.is_empty() && variable.critical.is_none();
            is_code[index] |=
                guard == Some(Technique::Sequence) && variable.subscript_range.is_none();
            // A scalar steers control if an ordinary test reads it. One that is read only by checks
            // on its value, which lead to a handler, is data.
            is_control[index] |= is_code[index] || is_plain && guard.is_none();
        });
    }
    let sets_code = |kind: &StatementKind| matches!(kind, StatementKind::Assign { variable, .. } if is_code[*variable]);
    let noticed =
        graph.statements.iter().flat_map(|statement| &statement.notices).map(|notice| notice.0);
    let mut techniques = noticed.chain(graph.edges.iter().filter_map(|edges| edges.technique));
    let is_unrepeatable = |kind: &StatementKind| match kind {
        StatementKind::Output(_) => true,
        StatementKind::Assign { variable, value, .. }
            if variables[*variable].critical.is_some() =>
        {
            let mut reads_itself = false;
            each_variable(value, &mut |index| reads_itself |= index == *variable);
            reads_itself
        }
        _ => false,
    };
    let mut actions =
        graph.statements.iter().filter(|statement| statement.listed.section == Section::Act);
    Roles {
        has_unrepeatable_action: actions.any(|statement| is_unrepeatable(&statement.kind)),
        sets_code: graph.statements.iter().map(|statement| sets_code(&statement.kind)).collect(),
        is_call: graph.edges.iter().map(|edges| edges.technique.is_some()).collect(),
        recomputes: techniques.any(|technique| technique == Technique::Recomputation),
        is_control,
        is_code,
    }
}

fn each_variable(expression: &Expression, visit: &mut impl FnMut(usize)) {
    if let Expression::Apply(form, parts) = expression {
        if let Form::Cell(variable) = form {
            visit(*variable);
        }
        parts.iter().for_each(|part| each_variable(part, visit));
    }
}
