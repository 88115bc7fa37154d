//! Finds the checks that the author of a C text meant it to have, which the optimiser may have removed.
//!
//! Two expressions are *twins* if they should always be equal: they are written alike, or are computed alike,
//! or one is a copy of the other. A comparison or a vote of twins is a check, and so is any test that leads to `detected()`.

use std::collections::BTreeSet;
use std::ops::RangeInclusive;

use super::definitions::{Definition, with_tokens};
use super::tokens::{Token, bracket_length, tokens};

type Tokens<'a> = &'a [Token<'a>];

/// The most assignments of one variable that are compared with another's.
const MAX_ASSIGNMENTS: usize = 32;

#[derive(Debug, PartialEq)]
pub struct WrittenCheck {
    /// The lines of the comparison.
    pub lines: RangeInclusive<usize>,
    /// The lines at which the same work is done for each side of the comparison. It is empty if the sides are only copies.
    pub passes: BTreeSet<usize>,
}

fn texts<'a>(tokens: Tokens<'a>) -> impl Iterator<Item = &'a str> {
    tokens.iter().map(|token| token.text)
}

/// How many tokens make up the operand that `tokens` lead through, forwards or backwards: names, fields, subscripts and calls.
fn operand_length<'a>(tokens: impl Iterator<Item = &'a Token<'a>> + Clone, opening: i32) -> usize {
    let mut length = 0;
    while let Some(token) = tokens.clone().nth(length) {
        length += match token.text {
            "if" | "while" | "return" | "else" | "{" | "}" => break,
            _ if token.nesting() == opening => bracket_length(tokens.clone().skip(length)),
            "." | "->" | "~" => 1,
            _ if token.is_name() => 1,
            _ => break,
        };
    }
    length
}

/// An operand without brackets around it, or a complement before it. For `(x = f())` it is what is assigned.
fn bare(mut operand: Tokens) -> Tokens {
    loop {
        operand = match operand {
            [first, rest @ ..] if first.text == "~" => rest,
            [first, inner @ .., _]
                if first.text == "(" && bracket_length(operand.iter()) == operand.len() =>
            {
                inner
            }
            [_, equals, rest @ ..] if equals.text == "=" => rest,
            _ => return operand,
        };
    }
}

/// What is assigned to an operand, or to any element of its array: each time the operator and the value.
fn assignments<'a>(operand: Tokens<'a>, all: Tokens<'a>) -> Vec<Tokens<'a>> {
    let value_at = |at: usize| {
        let rest = &all[at + operand_length(all[at..].iter(), 1)..];
        let operator = rest.first()?.text;
        let mut length = 1;
        while rest.get(length).is_some_and(|it| it.nesting() >= 0 && ![",", ";"].contains(&it.text))
        {
            length += bracket_length(rest[length..].iter());
        }
        (operator.ends_with('=') && !["==", "!=", "<=", ">="].contains(&operator))
            .then(|| &rest[..length])
    };
    let places = (0..all.len()).filter(|at| all[*at].text == operand[0].text);
    places.filter_map(value_at).take(MAX_ASSIGNMENTS).collect()
}

/// Whether two assignments do the same work, perhaps on variables with other names.
fn is_same_work(first: Tokens, second: Tokens) -> bool {
    let is_work = first[0].text != "=" || first.len() > 2 && first[1].text != "{";
    let are_alike =
        |(one, other): (&Token, &Token)| one.text == other.text || one.is_name() && other.is_name();
    is_work
        && first[0].offset != second[0].offset
        && first.len() == second.len()
        && first.iter().any(Token::is_name)
        && first.iter().zip(second).all(are_alike)
}

/// If two operands are twins, the lines at which each is worked out.
fn twins<'a>(
    [left, right]: [Tokens<'a>; 2],
    function: Tokens<'a>,
    all: Tokens<'a>,
) -> Option<BTreeSet<usize>> {
    let [left, right] = [left, right].map(bare);
    let [first, second] = [left.first()?, right.first()?];
    if !first.is_name() || !second.is_name() {
        return None;
    }
    let is_call = |operand: Tokens| operand.get(1).is_some_and(|token| token.text == "(");
    if is_call(left) && is_call(right) {
        return texts(&left[1..]).eq(texts(&right[1..])).then(|| [first.line, second.line].into());
    }
    let [of_left, of_right] = [left, right].map(|operand| assignments(operand, all));
    let mut passes = BTreeSet::new();
    for (own, other, others) in [(&of_left, right, &of_right), (&of_right, left, &of_left)] {
        for value in own {
            if others.iter().any(|another| is_same_work(value, another)) {
                passes.insert(value[0].line);
            } else if is_call(other) && texts(&value[1..]).eq(texts(other)) {
                passes.extend([value[0].line, other[0].line]);
            }
        }
    }
    let is_copy = |values: &[Tokens], of: Tokens| {
        values.iter().any(|value| texts(bare(&value[1..])).eq(texts(of)))
    };
    let is_number = |token: &Token| token.text.starts_with(|first: char| first.is_ascii_digit());
    let are_elements = left.len() == right.len()
        && left
            .iter()
            .zip(right)
            .all(|(one, other)| one.text == other.text || is_number(one) && is_number(other));
    let head = &function[..function.iter().position(|token| token.text == "{").unwrap_or(0)];
    // A function that compares two of three parameters is taken for a vote. One that only mixes them by `^` is not.
    let are_votes = texts(head).filter(|text| *text == ",").count() == 2
        && texts(function).any(|text| ["==", "!=", "&"].contains(&text))
        && [left, right]
            .iter()
            .all(|it| it.len() == 1 && texts(head).any(|text| text == it[0].text));
    let are_copies =
        are_elements || are_votes || is_copy(&of_left, right) || is_copy(&of_right, left);
    (are_copies || !passes.is_empty()).then_some(passes)
}

/// The check at a token of a function, if there is one.
fn check_at<'a>(at: usize, function: Tokens<'a>, all: Tokens<'a>) -> Option<WrittenCheck> {
    let (before, after) = (&function[..at], &function[at + 1..]);
    let is_in_vote = || texts(after).take_while(|text| *text != ";").any(|text| text == "|");
    match function[at].text {
        "if" | "while" => {
            let (test, body) = after.split_at(bracket_length(after.iter()));
            let lines = function[at].line..=test.last()?.line;
            let reports = texts(body).find(|text| *text != "{") == Some("detected");
            reports.then(|| WrittenCheck { lines, passes: BTreeSet::new() })
        }
        operator if ["==", "!=", "^"].contains(&operator) || operator == "&" && is_in_vote() => {
            let left = &before[at - operand_length(before.iter().rev(), -1)..];
            let right = &after[..operand_length(after.iter(), 1)];
            let passes = twins([left, right], function, all)?;
            Some(WrittenCheck { lines: left[0].line..=right[right.len() - 1].line, passes })
        }
        _ => None,
    }
}

/// The checks in `main`, and in the functions that it names or that they do.
pub fn written_checks(text: &str) -> Vec<WrittenCheck> {
    let all = tokens(text);
    let mut unreached = with_tokens(&all);
    let (mut names, mut checks) = (BTreeSet::from(["main"]), Vec::new());
    let is_named =
        |names: &BTreeSet<&str>, it: &Definition| it.is_function && names.contains(&*it.names[0]);
    while let Some(index) = unreached.iter().position(|(it, _)| is_named(&names, it)) {
        let (_, function) = unreached.swap_remove(index);
        names.extend(texts(function));
        checks.extend((0..function.len()).filter_map(|at| check_at(at, function, &all)));
    }
    checks
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The line of each check in the body of a `main`, which starts on line 1, with those of its passes.
    fn found(body: &str) -> Vec<(usize, Vec<usize>)> {
        let checks = written_checks(&format!("int main(void) {{ {body} }}"));
        checks
            .into_iter()
            .map(|check| (*check.lines.start(), Vec::from_iter(check.passes)))
            .collect()
    }

    #[test]
    fn comparisons_of_twins_are_checks() {
        assert_eq!(found("int a = f(x),\nb = f(x);\nreturn a == b;"), [(3, vec![1, 2])]);
        assert_eq!(found("while ((a = f()) != f());"), [(1, vec![1])]);
        assert_eq!(found("do a = f();\nwhile (f() != a);"), [(2, vec![1, 2])]);
        assert_eq!(found("s += v[i];\nt += v[i];\nif (s != t) g();"), [(3, vec![1, 2])]);
        assert_eq!(found("b = ~a;\nif (a != ~b) g();"), [(2, vec![])]);
        assert_eq!(found("x = (v[i][0] & v[i][1]) | y;"), [(1, vec![])]);
        assert_eq!(found("if (x > 9) {\ndetected(); }"), [(1, vec![])]);
    }

    #[test]
    fn ordinary_comparisons_are_not() {
        for body in [
            "if (v[i] == key) g();",
            "i = 0; j = 0; if (i != j) g();",
            "if (f(a) == f(b)) g();",
            "x = 1 == n;",
        ] {
            assert_eq!(found(body), [], "{body}");
        }
        assert_eq!(written_checks("int unused(void) { return f() == f(); } int main(void) {}"), []);
    }
}
