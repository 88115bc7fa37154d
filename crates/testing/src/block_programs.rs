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

/// Programs of up to three blocks, with any declarations, statements and handlers.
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

/// Programs of more blocks, which mostly keep to their own cells, and which may check a sequence code.
#[allow(dead_code, reason = "only the scan's own tests use it")]
pub fn program_for_lanes() -> impl Strategy<Value = String> {
    let check = select(&[
        "",
        "if code <> b - 1 then recover lost end",
        "if code <> b - 1 then spare := 1 div (code - 2) end",
        "if not own(1) - own(2) in -3..3 then recover lost end",
    ]);
    let follow = select(&["code + 1", "code + 1", "b", "b - 1", "x[b, 1]", "blocks - b"]);
    let stray = select(&["x[b, 3]", "x[b, 3]", "w[b, i]", "x[1, 3]", "x[max(b - 1, 1), 3]"]);
    let work = select(&[
        "",
        "w[b, 0] := own(1) + j",
        "own(2) := own(1) own(3) := w[b, 1]",
        "w[b, b mod 2] := 7 div (b - j)",
    ]);
    (program_text(), 3..10, check, follow, stray, work).prop_map(|(text, blocks, check, follow, stray, work)| {
        let (_, rest) = text.split_once("blocks").expect("each program declares its blocks");
        let rest = rest[2..]
            .replace("x[1, 3]", stray)
            .replace("time mod 3", "b mod 3")
            .replace("output ", "w[b, 1] := ")
            .replace("timer 40", "")
            .replace("timer 7 when i < 2", "")
            .replace("handler timer", "handler unused by voting")
            .replace("section compute", &format!("section compute {check} {work}"))
            .replace("last: skip", &format!("last: {check} code := b"));
        format!("program generated blocks {blocks} var w[b, 0..1], code, spare {rest}\nhandler lost by sequence resume middle in block {follow}")
    })
}
