//! Writes a rewritten program as source text.

use std::collections::BTreeSet;

use super::flow::{Action, Flow};
use crate::language::control_flow::Successor;
use crate::language::expression::{Expression, Form};
use crate::machine::code::Operator;

/// The deepest nesting of `if` that is printed. Deeper bodies are reached by `goto`.
const DEEPEST: usize = 16;

struct Printer<'a> {
    flow: &'a Flow<'a>,
    /// For each node, the number of ways into it.
    entries: Vec<usize>,
    /// Each line of text, after the index of its node if it is a node's statement.
    lines: Vec<(Option<usize>, String)>,
    printed: BTreeSet<usize>,
    /// The places that a printed `goto` leads to, which need labels.
    targets: BTreeSet<Successor>,
}

/// Prints a flow as the statements of a program.
pub fn body(flow: &Flow) -> String {
    let mut printer = Printer {
        flow,
        entries: flow.entries(),
        lines: Vec::new(),
        printed: BTreeSet::new(),
        targets: BTreeSet::new(),
    };
    let mut start = flow.past_passes(Some(0));
    while start.is_some() {
        let end = printer.chain(start, None, 0);
        start = printer.targets.iter().flatten().copied().find(|to| !printer.printed.contains(to));
        if end.is_some() || start.is_some() {
            printer.jump(end, 0);
        }
    }
    let line = |(node, text): &(Option<usize>, String)| match node {
        Some(_) if printer.targets.contains(node) => format!("{}:\n{text}\n", label(*node)),
        _ => format!("{text}\n"),
    };
    let needs_end = printer.lines.is_empty() || printer.targets.contains(&None);
    let end = needs_end.then(|| format!("{}:\n  skip\n", label(None)));
    printer.lines.iter().map(line).chain(end).collect()
}

fn label(node: Successor) -> String {
    node.map_or("at_end".into(), |index| format!("at_{index}"))
}

impl Printer<'_> {
    /// Prints statements from `at` for as long as control can fall through, stopping before `stop`.
    /// Returns where control must go after the last one printed.
    fn chain(&mut self, mut at: Successor, stop: Successor, depth: usize) -> Successor {
        while let Some(index) = at.filter(|_| at != stop)
            && (depth == 0 || depth < DEEPEST && self.entries[index] == 1)
            && self.printed.insert(index)
        {
            let node = &self.flow.nodes[index];
            let text = match &node.action {
                Action::Assign { variable, subscripts, value } => {
                    let target = Expression::Apply(Form::Cell(*variable), subscripts.clone());
                    format!("{} := {}", self.text(&target, false), self.text(value, false))
                }
                Action::Test(condition) => format!("if {} then", self.text(condition, false)),
                Action::Output(value) => format!("output {}", self.text(value, false)),
                Action::Pass | Action::Alarm => "restart".into(),
            };
            self.add(at, depth, &text);
            at = self.flow.past_passes(node.successors().pop().flatten());
            if matches!(node.action, Action::Test(_)) {
                let lines = self.lines.len();
                let end = self.chain(self.flow.past_passes(node.next), at, depth + 1);
                if end != at {
                    self.jump(end, depth + 1);
                } else if lines == self.lines.len() {
                    self.add(None, depth + 1, "skip");
                }
                self.add(None, depth, "end");
            }
        }
        at
    }

    fn jump(&mut self, to: Successor, depth: usize) {
        self.targets.insert(to);
        self.add(None, depth, &format!("goto {}", label(to)));
    }

    fn add(&mut self, node: Option<usize>, depth: usize, text: &str) {
        self.lines.push((node, "  ".repeat(depth + 1) + text));
    }

    fn text(&self, expression: &Expression, is_operand: bool) -> String {
        let list = |parts: &[Expression]| {
            parts.iter().map(|part| self.text(part, false)).collect::<Vec<_>>().join(", ")
        };
        let bracketed = |text: String| if is_operand { format!("({text})") } else { text };
        let (form, parts) = match expression {
            Expression::Number(value @ 0..) => return value.to_string(),
            Expression::Number(value) => return bracketed(value.to_string()),
            Expression::Block => return "b".into(),
            Expression::Time | Expression::Argument(_) => return "time".into(),
            Expression::Apply(form, parts) => (*form, parts),
        };
        let call = |name: &str| format!("{name}({})", list(parts));
        let infix = match form {
            Form::Cell(variable) => {
                let name = &self.flow.layout.variables[variable].name;
                return if parts.is_empty() {
                    name.clone()
                } else {
                    format!("{name}[{}]", list(parts))
                };
            }
            Form::Not => return bracketed(format!("not {}", self.text(&parts[0], true))),
            Form::Arithmetic(Operator::Min) => return call("min"),
            Form::Arithmetic(Operator::Max) => return call("max"),
            Form::Arithmetic(Operator::BitAnd) => return call("bitand"),
            Form::Arithmetic(Operator::BitOr) => return call("bitor"),
            Form::Arithmetic(Operator::Add) => "+",
            Form::Arithmetic(Operator::Subtract) => "-",
            Form::Arithmetic(Operator::Multiply) => "*",
            Form::Arithmetic(Operator::Divide) => "div",
            Form::Arithmetic(Operator::Modulo) => "mod",
            Form::Arithmetic(Operator::Xor) => "xor",
            Form::Equal => "=",
            Form::Less => "<",
            Form::And => "and",
            Form::Or => "or",
        };
        bracketed(format!("{} {infix} {}", self.text(&parts[0], true), self.text(&parts[1], true)))
    }
}
