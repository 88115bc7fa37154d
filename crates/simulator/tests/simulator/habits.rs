//! Programs as newcomers write them.

use upset_base::fault_space::Outcome;
use upset_simulator::{BUILT_INS, Conditions, Recovery, Run, compile};

use crate::support::{case, link, program, record};

const HEAD: &str = "critical x var n := 3, a[1..2, 1..2]\n";

/// Runs a program with no upset, and gives the final value of its first cell.
fn result_of(source: &str) -> i16 {
    let mut run = Run::new(program(source), &Conditions::default());
    assert_eq!(run.finish().outcome, Outcome::Masked, "{source}");
    run.cells()[0]
}

fn refusal(source: &str) -> String {
    compile(source, Recovery::Protected).expect_err(source).to_string()
}

#[test]
fn spellings_with_one_reading_are_accepted() {
    let cases = [
        ("/* C */ x := 1 (* Pascal\n*) x += 2", 3),
        ("if n == 3 && n != 4 || false then x := 5 end", 5),
        ("if n ≠ 3 then skip elif n ≤ 2 then skip elseif n ≥ 3 then x := 6 end", 6),
        ("x := 10 x -= n − 1 x *= 2 + 1", 24),
        ("a[1, n - 1] += 4 x := a[1, 2] × 2", 8),
        ("x\u{200b} :=\u{a0}9", 9),
        ("if n = 3 then x := 1 end if\nn = 3 then x := 2 end", 2),
    ];
    for (statements, x) in cases {
        assert_eq!(result_of(&format!("{HEAD}{statements}")), x, "{statements}");
    }
    assert_eq!(result_of("```pascal\ncritical x\nx := 4\n```\n"), 4);
    assert_eq!(result_of("critical x var elif if true then elif := 2 end elseif: x := elif"), 2);
}

#[test]
fn other_habits_get_the_hint_that_mends_them() {
    let cases = [
        ("x = 1", "Write `:=` to assign"),
        ("x <- 1", "Write `:=` to assign"),
        ("x++", "`n += 1`"),
        ("var m : integer; skip", "no types"),
        ("int m", "no types"),
        ("var m = 3 skip", "starting value with `:=`"),
        ("var m[4] skip", "`a[1..4]`"),
        ("begin x := 1 end", "no `begin`"),
        ("if n = 3 then x := 1 end.", "remove the full stop"),
        ("x := 1 end", "Only `if` and `while`"),
        ("if n > 1: x := 1", "`if CONDITION then"),
        ("while (n > 1) { n := n - 1 }", "Braces make a comment"),
        ("if n > 1 then { x := 1 }", "Braces make a comment"),
        ("if n := 1 then skip end", "Write `=` to compare"),
        ("if n > 1 then skip else if n > 0 then skip end", "Write `elsif`"),
        ("if n > 1 then skip endif", "with `end`"),
        ("while n > 1 do n -= 1 end while\nx := 1", "Write just `end`"),
        ("x := a[1][2]", "`a[1, 2]`"),
        ("x := n << 1", "no shifts"),
        ("x := 1 # one", "starts with `//`"),
        ("x := 1 /* open", "no closing `*/`"),
        ("x := y / 2", "`y` is not declared."),
    ];
    for (statements, hint) in cases {
        let message = refusal(&format!("{HEAD}{statements}"));
        assert!(message.contains(hint), "{statements}: {message}");
    }
    assert!(refusal(" \n").contains("The program is empty"));
}

#[test]
fn following_each_hint_in_turn_mends_a_program() {
    let mut source = case("programs/habits.block");
    let mends = [
        ("line 3, column 7: Variables have no types", " : integer", ""),
        ("line 4, column 1: There is no `begin`", "begin", ""),
        ("line 6, column 20: Expected `:=`", "n = 1", "n := 1"),
        ("line 10, column 1: This `end` has nothing to close", "end.", ""),
    ];
    for (message, habit, mended) in mends {
        assert!(refusal(&source).starts_with(message), "{}", refusal(&source));
        source = source.replacen(habit, mended, 1);
    }
    assert_eq!(result_of(&source), 1);
}

#[test]
fn a_body_in_braces_is_warned_of_and_a_comment_is_not() {
    let warning = program(&case("programs/braces.block")).warnings[0].to_string();
    assert!(warning.starts_with("line 3, column 15: Braces make a comment"), "{warning}");
    let warns =
        |comment: &str| !program(&format!("{HEAD}if n > 2 then {comment} end")).warnings.is_empty();
    for body in ["{x = 1;}", "{ n++ }", "{\n goto 1\n}", "{ restart }", "{ a[1, 1] += 2 }"] {
        assert!(warns(body), "{body}");
    }
    for comment in ["{ nothing to do }", "{ n = 3 holds here }", "// x := 1\n", "{}"] {
        assert!(!warns(comment), "{comment}");
    }
    assert!(BUILT_INS.iter().all(|built_in| program(built_in.source).warnings.is_empty()));
}

#[test]
fn one_copy_takes_its_subscript_or_does_without() {
    assert_eq!(result_of("critical x[b] copies 1 var k := 1 x[b, k] := 2 x[b] := x[b, 1] + 1"), 3);
    assert!(refusal("critical x copies 1 x[2] := 1").contains("only 1 to 1"));
    for cell in ["x", "x[1]"] {
        let scenario = link(&format!("source=critical x copies 1 skip&upsets=0:{cell}^1"));
        assert_eq!(record(&scenario).verdict.outcome, Outcome::Wrong);
    }
}
