//! Small programs that between them use every part of the block language.

use proptest::prelude::*;
use proptest::sample::select;

const CELLS: &[&str] = &[
    "x[b, 1]",
    "x[b, 2]",
    "own(3)",
    "x[1, 3]",
    "y",
    "i",
    "j",
    "a[i]",
    "a[j mod 2]",
    "x[b, i + 1]",
];
const VALUES: &[&str] = &[
    "0",
    "1",
    "b",
    "i",
    "j + 1",
    "a[i]",
    "own(1) + 1",
    "j div 2",
    "i xor 1",
    "4 div (j + 1)",
    "time mod 3",
    "abs(i - j)",
    "min(y, 3)",
    "max(a[0], a[1]) * 2",
    "bitand(j, 0x1)",
    "bitor(i, 1) - 1",
    "blocks - b",
    "(i < j)",
    "-sum",
];
const TESTS: &[&str] = &[
    "i = 0",
    "j < 2",
    "a[0] <> a[1]",
    "own(1) > 5",
    "j >= 3",
    "i > 1",
    "not sum in 0..3",
    "i <= 1 and y <> 7",
    "j = 1 or a[j] = 1",
    "false",
    "y",
];

fn statements(in_handler: bool) -> impl Strategy<Value = String> {
    let exits: &[&str] = if in_handler {
        &["restart", "abandon", "shutdown", "goto slow"]
    } else {
        &["recover h", "recover h", "recover slow", "goto last", "abandon"]
    };
    let simple = prop_oneof![
        8 => (select(CELLS), select(&[":=", ":=", ":=", "+=", "*="]), select(VALUES)).prop_map(|(cell, sign, value)| format!("{cell} {sign} {value}")),
        2 => (select(TESTS), select(exits)).prop_map(|(test, exit)| format!("if {test} then {exit} end")),
        1 => select(VALUES).prop_map(|value| format!("output {value}")),
        1 => select(TESTS).prop_map(|test| format!("skip notice voting when {test}")),
    ];
    let statement = simple.prop_recursive(2, 6, 2, |inner| {
        prop_oneof![
            (select(TESTS), inner.clone(), inner.clone())
                .prop_map(|(test, yes, no)| format!("if {test} then {yes} else {no} end")),
            (select(TESTS), select(TESTS), inner.clone()).prop_map(
                |(first, second, body)| format!(
                    "if {first} then skip elsif {second} then {body} end"
                )
            ),
            inner.clone().prop_map(|body| format!("j := 0 while j < 2 do {body} j := j + 1 end")),
            inner.prop_map(|body| format!("repeat {body} until i = 0")),
        ]
    });
    prop::collection::vec(statement, 1..4).prop_map(|list| list.join("\n"))
}

pub fn program_text() -> impl Strategy<Value = String> {
    let declarations = (
        1..4,
        select(&["", "", "", "watchdog 25", "watchdog 60", "watchdog 3000", "watchdog 21000"]),
        select(&["", "within 1", "within 40"]),
        select(&["critical y", "critical y within 2 := 5", "critical y copies 1", "var y"]),
    )
        .prop_map(|(blocks, watchdog, margin, y)| {
            format!(
                "program generated blocks {blocks} {watchdog} critical x[b] copies 3 {margin} := b {y} var i, j, n, a[k: 0..1] := k\n\
                 define own(k) = x[b, k] define sum = i + j"
            )
        });
    let handlers = (
        statements(true),
        select(&["resume 1", "resume middle", "resume 1 in block j", "goto h", "resume last in block 1"]),
        // The longest passes the usual limit of 20,000 statements, and the clean run may call it.
        prop_oneof![6 => Just(3), 3 => Just(200), 1 => Just(10_500)],
        select(&["", "handler trap by reasonableness i := 0 resume middle"]),
    )
        .prop_map(|(body, ending, length, trap)| {
            format!("handler h by sequence {body} {ending}\nhandler slow by recomputation while n < {length} do n += 1 end resume last\n{trap}")
        });
    let closing = select(&["", "", "", "recover slow"]);
    let timer = select(&[
        ("", ""),
        ("", ""),
        ("", ""),
        ("timer 40", "handler timer resume last in block blocks"),
        ("timer 7 when i < 2", "handler timer skip notice sequence when j resume last"),
    ]);
    (declarations, statements(false), statements(false), closing, handlers, timer).prop_map(|(declarations, first, second, closing, handlers, (timer, on_tick))| {
        format!("{declarations} {timer}\nsection compute {first}\nsection act middle: {second} {closing} last: skip\n{handlers} {on_tick}")
    })
}
