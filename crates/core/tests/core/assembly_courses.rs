//! Assembly as courses write it for RARS and for Venus: where it starts, and whose calls it makes.

use std::fs;

use upset_processor::{Conditions, Program};

use crate::assembler::{assembled, printed, succeed};
use crate::support::case;
use crate::toolchains::folder;

const EXIT: &str = "li a7, 10\necall\n";

fn say(letter: char) -> String {
    format!("li a0, '{letter}'\nli a7, 11\necall\n")
}

/// What RARS prints for each text, if it runs that to its end.
fn in_rars(name: &str, texts: &[String]) -> Vec<Option<String>> {
    let folder = folder(name);
    fs::write(folder.join("texts.json"), serde_json::to_string(texts).unwrap()).unwrap();
    let script =
        shlex::try_quote(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/core/rars.mjs")).unwrap();
    serde_json::from_slice(&succeed(&folder, &format!("node {script} texts.json"))).unwrap()
}

#[test]
fn code_above_main_runs_as_in_rars() {
    let [a, b, c, m] = ['a', 'b', 'c', 'm'].map(say);
    let openings =
        ["", "begin: ", ".globl main\n", ".globl main\nbegin: ", ".data\n.word 1\n.text\n"];
    let steps = [
        a.clone(),
        "jal work\n".into(),
        "call work\n".into(),
        "la t0, work\njalr t0\n".into(),
        "li t0, 2\nagain: addi t0, t0, -1\nbnez t0, again\n".into(),
        format!("j over\nskipped: {c}ret\nover: jal skipped\n"),
        "la t0, table\nlw t0, 0(t0)\njr t0\ncase: jal work\n".into(),
    ];
    let ways_to_main = [
        String::new(),
        format!("j main\nunused: {c}ret\n"),
        format!("beqz zero, main\n{EXIT}"),
        format!("la t1, main\njr t1\nunused: {c}ret\n"),
        "jal main\nunused: ret\n".into(),
        "jal onward\nunused: ret\n".into(),
    ];
    let mut texts = vec![case("assembly/call-before-main.s")];
    for (opening, step) in openings.iter().flat_map(|one| steps.iter().map(move |step| (one, step)))
    {
        let table = if step.contains("table") { ".data\ntable: .word case" } else { "" };
        let rest = format!("main: {m}{EXIT}work: {b}ret\nonward: j main\n{table}");
        texts.extend(ways_to_main.iter().map(|way| format!("{opening}{step}{way}{rest}")));
    }
    // These never come to `main`.
    texts.extend([
        format!("{a}{EXIT}work: ret\nmain: {m}"),
        format!(".globl main\n{a}jal quit\nwork: ret\nmain: {m}quit: {EXIT}"),
        format!("begin: {a}j out\nmain: {m}out:\nnop"),
    ]);
    for (text, expected) in texts.iter().zip(in_rars("rars-start", &texts)) {
        assert_eq!(Some(printed(text)), expected, "{text}");
    }
}

#[test]
fn a_start_above_a_compilers_main_runs_if_it_does_more_than_call_it() {
    let main = ".type main, @function\nmain: li a0, 5\nret";
    assert_eq!(printed(&format!("call main\nli a7, 1\necall\n{EXIT}{main}")), "5");
    // Saved assembly keeps the library's `_start`, which does the same as this start.
    let plain = assembled(&format!("call main\n{EXIT}{main}"));
    assert_eq!(plain.entry, plain.symbol("_start").unwrap().address);
}

#[test]
fn functions_above_main_do_not_run_first() {
    let [f, m] = ['f', 'm'].map(say);
    let functions = [
        format!("f: {f}ret\n"),
        format!("f: {f}ret\nquit: {EXIT}"),
        format!("f: {f}bnez zero, main\nret\n"),
        format!("f: {f}mv t0, ra\njr t0\n"),
        "f: li a0, 'f'\ntail putchar\n".into(),
        format!("f: {f}li a0, 0\ncall exit\n"),
        format!("f: {f}jal quit\n.section .text.quit\nquit: {EXIT}.text\n"),
        format!("f: {f}{EXIT}other: ret\n"),
        format!(".globl main\nf: {f}{EXIT}"),
        format!("note: .string \"abc\"\n.text\nf: {f}ret\n"),
    ];
    for function in functions {
        assert_eq!(printed(&format!("{function}main: {m}jal f")), "mf", "{function}");
    }
}

#[test]
fn a_label_before_an_alignment_names_the_data_after_it() {
    let texts = [".word 7", ".space 8"].map(|data| {
        format!(".data\n.byte 1\nx: .align 2\n{data}\n.text\nlw a0, x\nli a7, 1\necall")
    });
    for (text, expected) in texts.iter().zip(in_rars("rars-alignment", &texts)) {
        assert_eq!(Some(printed(text)), expected, "{text}");
    }
    // These worked with the label before the padding, so saved copies must keep it there.
    for rest in ["y: .word 7\n.text\nnop", ".space 8\n.text\nlb a0, x"] {
        let executable = assembled(&format!(".data\n.byte 1\nx: .align 2\n{rest}"));
        assert_eq!(executable.symbol("x").unwrap().address, 0x1001_0001);
    }
}

/// The outputs follow from Venus's manual: `a0` chooses the call, and `a1` is its argument.
#[test]
fn programs_for_venus_make_its_calls() {
    let show = "li a0, 1\necall\n";
    let cases = [
        (case("assembly/venus.s"), "42"),
        (format!("li a1, 5\n{show}"), "5"),
        (format!(".globl _start\n_start: li a1, 5\n{show}li a0, 10\necall"), "5"),
        (format!("li a7, 4\nadd a1, a7, a7\n{show}"), "8"),
        (format!("li a7, 1\nli a1, 6\n{show}mv a1, a7\n{show}li a0, 10\necall"), "61"),
        (format!("li a7, 11\njal f\nli a0, 10\necall\nf: addi a1, a7, 1\n{show}ret"), "12"),
        (format!("li a7, 0x12345678\nli a1, 5\n{show}"), "5"),
        ("li a1, 5\nli a0, 1\njal f\nli a0, 10\nf: ecall\nret".into(), "5"),
        (format!(".globl main\nli a1, 4\n{show}main: li a1, 5\n{show}li a0, 3\nret"), "5"),
        ("li a1, 5\nli a0, SHOW\necall\n.equ SHOW, 1".into(), "5"),
        ("#define SHOW 1\n#define VALUE a1\nli VALUE 5\nli a0 SHOW\necall".into(), "5"),
        (".data\n.asciiz \"hi\"\n.text\nli a1, 0x10000000\nli a0, 4\necall".into(), "hi"),
        (format!("li a0, 6\nli a1, 7\ncall __mulsi3\nmv a1, a0\n{show}"), "42"),
    ];
    for (text, expected) in cases {
        assert!(assembled(&text).has_venus_calls, "{text}");
        assert_eq!(printed(&text), expected, "{text}");
    }
}

#[test]
fn programs_for_rars_with_venuss_numbers_in_a0_stay_rarss() {
    let texts = [
        "li a0, 1\nli a1, 2\nli a7, 1\necall",
        "li a7, 11\nli a0, 10\necall\necall",
        "li a0, 1\nli t0, 1\nmv a7, t0\necall",
        "li a7, 1\njal f\nj out\nf: li a0, 4\necall\nret\nout: nop",
        "li a7, 3\nadd t0, a7, a7\nli a0, 4\nli a7, 1\necall",
        "li a7, 1\nmv t0, a7\nli a0, 4\necall\nli a0, 2\necall",
        "mv t0, a7\nli a0, 1\nli a1, 2\nli a7, 1\necall\nli a7, 10\necall",
        "#define N 1\nlw a0, N\nli a7, 1\necall\n.data\nN: .word 2",
    ]
    .map(String::from);
    for (text, expected) in texts.iter().zip(in_rars("rars-numbers", &texts)) {
        assert_eq!(Some(printed(text)), expected, "{text}");
    }
    let hoisted = "_start: li a7, 64\nmv t0, a7\nj on\non: li a0, 1\nmv a1, sp\necall";
    assert!(!assembled(hoisted).has_venus_calls);
}

#[test]
fn venuss_comparisons_give_what_their_names_say() {
    for (x, y) in [(-1, 1), (1, -1), (3, 3), (2, 3_i32)] {
        let (low, high) = (x as u32, y as u32);
        let truths = [x == y, x != y, x >= y, low >= high, x <= y, low <= high];
        for (name, holds) in ["seq", "sne", "sge", "sgeu", "sle", "sleu"].iter().zip(truths) {
            let text = format!("li a1, {x}\nli t0, {y}\n{name} a1, a1, t0\nli a0, 1\necall");
            assert_eq!(printed(&text), u8::from(holds).to_string(), "{text}");
        }
    }
}

#[test]
fn a_call_that_reads_or_allocates_marks_a_courses_program() {
    let conditions = Conditions { input: b"50\n8\n"[..].into(), ..Conditions::default() };
    let run = |text: &str| Program::load_under(assembled(text), &conditions).unwrap();
    assert_eq!(run(&case("assembly/reads-input.s")).output(), b"42");
    assert_eq!(
        run("_start: li a7, 5\necall\naddi a0, a0, -50\nli a7, 93\necall").clean_failure(),
        None
    );
    // Here 5 is only a value, so the program keeps Linux's calls and gets no code added.
    let ordinary = assembled("_start: li a7, 5\nj on\nout: ecall\non: li a7, 93\nj out");
    assert!(!ordinary.has_course_calls && ordinary.symbol("end").is_none());
}

#[test]
fn functions_with_no_main_are_told_from_a_program() {
    for text in ["f: lw a0, 0(a0)\nret", "f: sw ra, -4(sp)\ncall g\nlw ra, -4(sp)\ng: ret"] {
        assert!(assembled(text).has_only_functions(), "{text}");
    }
    for text in ["main: ret", "nop\nret", "go: jal f\nf: ret", "go: li a7, 10\necall\nf: ret"] {
        assert!(!assembled(text).has_only_functions(), "{text}");
    }
}
