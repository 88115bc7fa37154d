//! The block language: what its expressions and statements do, and how its mistakes are reported.

use std::rc::Rc;

use proptest::prelude::*;
use upset_base::fault_space::Outcome;
use upset_simulator::language::tokenize;
use upset_simulator::{BUILT_INS, Conditions, Recorder, Recovery, Run, Verdict, compile};

use crate::support::{link, program, seeded};

/// Runs statements after some fixed declarations, and gives the verdict and the final value of `x`.
fn run(statements: &str) -> (Verdict, i16) {
    let source =
        format!("critical x var y := 7, z := -7, a[i: 1..3, j: -1..1] := 10*i + j\n{statements}");
    let mut run = Run::new(program(&source), &Conditions::default());
    (run.finish(), run.cells()[0])
}

#[test]
fn arithmetic_wraps_and_truncates() {
    let cases = [
        ("2 + 3 * y - 1", 22),
        ("z div 2", -3),
        ("z mod 4", 1),
        ("32767 + y", -32762),
        ("-32768 div (z + 6)", -32768),
        ("y * 10000", 4464),
        ("y xor 0xFFFF", -8),
        ("bitand(y, 12) + bitor(y, 8)", 19),
        ("abs(z) + min(y, z) + max(y, 9)", 9),
        ("a[y - 5, z + 8]", 21),
        ("a[a[1, 0] div 4 + 1, -1]", 29),
        ("(y > z) + (y <= z) + (y in 7..9) + (not y <> 7)", 3),
        ("y = 7 or 1 div (y - 7) = 0", 1),
        ("time", 1),
    ];
    for (expression, value) in cases {
        assert_eq!(run(&format!("x := {expression}")).1, value, "{expression}");
    }
}

#[test]
fn each_statement_is_one_step() {
    let cases = [
        ("while x < 3 do x := x + 1 end", 7, 3),
        ("repeat x := x + 2 until x > 3", 6, 4),
        ("if y < 0 then x := 1 elsif z < 0 then x := 2 else x := 3 end", 3, 2),
        ("GOTO Last; x := 5; last: x := x + 1", 2, 1),
        ("goto 3 x := 5 x := x + 1", 2, 1),
        ("x := 1 { a comment } notice voting when a[y, 0] = 0 // out of range, so silent", 1, 1),
    ];
    for (statements, steps, x) in cases {
        let (verdict, found) = run(statements);
        assert_eq!(
            (verdict.outcome, verdict.steps, found),
            (Outcome::Masked, steps, x),
            "{statements}"
        );
    }
}

#[test]
fn programs_end_in_every_way() {
    let cases = [
        ("while true do end", Outcome::Hang, 20_000),
        ("recover h handler h by voting goto h", Outcome::Hang, 1),
        ("x := a[y, 0]", Outcome::Trap, 1),
        ("x := 1 mod x", Outcome::Trap, 1),
        ("recover h handler h by voting resume 1 in block y", Outcome::Trap, 1),
        ("skip abandon", Outcome::Restart, 2),
        ("watchdog 50 while true do end", Outcome::Restart, 50),
        ("x := a[y, 0] handler trap by reasonableness y := 1 resume 1", Outcome::Recovered, 2),
    ];
    for (statements, outcome, steps) in cases {
        let verdict = run(statements).0;
        assert_eq!((verdict.outcome, verdict.steps), (outcome, steps), "{statements}");
    }
}

#[test]
fn mistakes_are_placed_and_explained() {
    let doubling: String = (1..20).map(|n| format!("define d{n} = d{0} + d{0} ", n - 1)).collect();
    let cases: &[(&str, usize, &str)] = &[
        ("x = 1", 3, "Expected `:=`"),
        ("x := cuont", 6, "Did you mean `count`?"),
        ("x := 1 / 2", 8, "Write `div`"),
        ("x := 40000", 6, "-32768 to 32767"),
        ("x := a[5]", 6, "only 1 to 4"),
        ("x := a", 6, "takes 1 subscript"),
        ("if x = 1 then skip", 1, "no matching `end`"),
        ("skip end", 6, "nothing to close"),
        ("b := 1", 1, "not a variable"),
        ("goto nowhere", 6, "no statement `nowhere`"),
        ("recover h", 9, "no handler `h`"),
        ("resume 1", 1, "belongs in a handler"),
        ("skip handler h by voting x := 1", 26, "run off the end"),
        ("l: skip l: skip", 9, "used twice"),
        ("skip var y", 6, "Declarations come before"),
        ("var X", 5, "already declared"),
        ("skip { open", 6, "no closing"),
        ("var big[1..4096] skip", 5, "4096 cells"),
        (&"skip ".repeat(2001), 10_001, "2000 statements"),
        (&"if x then ".repeat(100), 651, "64 levels"),
        (&format!("x := {}", "(".repeat(5000)), 71, "64 levels"),
        (&format!("x := {}1", "1+".repeat(50_000)), 306, "300 parts"),
        (&format!("define d0 = x {doubling} skip"), 172, "300 parts"),
        (&" ".repeat(1 << 20), 1, "1 MiB"),
    ];
    for (line, column, words) in cases {
        let source = format!("critical x var count, a[1..4]\r\n{line}");
        let error = compile(&source, Recovery::Protected).unwrap_err();
        assert!(error.message.contains(words), "{error}");
        assert_eq!(error.column, *column, "{error}");
    }
}

#[test]
fn programs_at_the_limits_compile() {
    let deep = format!("{} x := 1 {}", "if true then ".repeat(64), "end ".repeat(64));
    assert_eq!(run(&deep).1, 1);
    assert_eq!(run(&"x := x + 1 ".repeat(2000)).1, 2000);
    assert_eq!(program("critical x[1..4096] skip").layout.start.len(), 4096);
}

/// Generates an expression's text with its value, which is worked out in Rust. The value is `None`
/// if the expression divides by zero.
fn expression() -> impl Strategy<Value = (String, Option<i16>)> {
    let leaf = prop_oneof![
        any::<i16>().prop_map(|n| (format!("({n})"), Some(n))),
        Just(("y".to_owned(), Some(7))),
        Just(("x".to_owned(), Some(0))),
        Just(("a[y - 5, z + 6]".to_owned(), Some(19))),
    ];
    leaf.prop_recursive(4, 24, 2, |inner| {
        let operator = prop::sample::select(&[
            "+", "-", "*", "div", "mod", "xor", "<", ">=", "=", "and", "or",
        ]);
        (inner.clone(), operator, inner).prop_map(|((left, a), operator, (right, b))| {
            let value = match (a.map(i32::from), operator, b.map(i32::from)) {
                (Some(0), "and", _) => Some(0),
                (Some(a), "or", _) if a != 0 => Some(1),
                (None, ..) | (.., None) | (_, "div" | "mod", Some(0)) => None,
                (Some(a), _, Some(b)) => Some(match operator {
                    "+" => a + b,
                    "-" => a - b,
                    "*" => a * b,
                    "div" => a / b,
                    "mod" => (a % b + b.abs()) % b.abs(),
                    "xor" => a ^ b,
                    "<" => (a < b).into(),
                    ">=" => (a >= b).into(),
                    "=" => (a == b).into(),
                    _ => (b != 0).into(),
                }),
            };
            (format!("({left} {operator} {right})"), value.map(|wide| wide as i16))
        })
    })
}

/// Generates a built-in program with a few of its tokens replaced by others, or by arbitrary text.
fn mangled_source() -> impl Strategy<Value = String> {
    let edit = (any::<prop::sample::Index>(), any::<prop::sample::Index>(), "\\PC{0,3}", 0..10);
    (prop::sample::select(BUILT_INS), prop::collection::vec(edit, 1..3)).prop_map(
        |(built_in, edits)| {
            let tokens: Vec<_> = tokenize(built_in.source).collect();
            let mut words: Vec<String> = tokens.iter().map(|token| token.text.to_owned()).collect();
            for (at, other, noise, style) in edits {
                let at = at.index(words.len());
                // Tokens of the same kind often still compile, which tests the machine too.
                let alike: Vec<_> =
                    tokens.iter().filter(|t| style == 1 || t.kind == tokens[at].kind).collect();
                words[at] = if style == 0 { noise } else { other.get(&alike).text.to_owned() };
            }
            words.join("\n")
        },
    )
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn compiled_expressions_agree_with_plain_arithmetic((text, value) in expression()) {
        let (verdict, x) = run(&format!("x := {text}"));
        prop_assert_eq!((verdict.outcome != Outcome::Trap).then_some(x), value);
    }

    #[test]
    fn no_source_or_upset_can_panic(source in prop_oneof![9 => mangled_source(), 1 => ".*"], seed in 0..1000, exposed in any::<bool>()) {
        match compile(&source, if exposed { Recovery::Exposed } else { Recovery::Protected }) {
            Err(error) => prop_assert!(error.line <= source.split(['\n', '\r']).count() && !error.message.is_empty()),
            Ok(program) => {
                let scenario = link(&format!("seed={seed}&random.period=100&random.bits=2&coding={exposed}"));
                let conditions = scenario.conditions(&program).unwrap();
                let recording = Recorder::record(Rc::new(program), &conditions);
                prop_assert!(recording.verdict.steps <= recording.program.step_limit());
                prop_assert!(recording.events.iter().all(|event| !event.narrate(&recording.program).is_empty()));
            }
        }
    }
}
