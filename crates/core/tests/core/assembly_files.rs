//! Assembly in several files.

use upset_riscv::assembly::{assemble, assemble_files};
use upset_riscv::sources::{join, joined};

use crate::assembler::printed;

type Files<'a> = [(&'a str, &'a str)];

const SHOW: (&str, &str) = ("show.s", ".globl show\nshow: li a7, 1\nloop: ecall\nret");

/// Checks what some files print in every order, and that both ways to give them agree.
fn assert_prints(files: &Files, expected: &str) {
    let mut files = files.to_vec();
    for turn in 0..2 * files.len() {
        if turn == files.len() {
            files.reverse();
        } else {
            files.rotate_left(1);
        }
        let text = join(&files).unwrap();
        assert_eq!(printed(&text), expected, "{text}");
        assert_eq!(assemble(&text).unwrap(), assemble_files(&files).unwrap());
    }
}

#[test]
fn the_program_starts_in_the_right_file_whatever_their_order() {
    let quit = ("quit.s", ".globl quit\nquit: li a7, 10\necall");
    for start in ["", "loop: ", "main: ", ".globl main\nmain: ", "f: ret\nmain: ", "_start: "] {
        assert_prints(&[("a.s", &format!("{start}li a0, 7\ncall show")), SHOW, quit], "7");
    }
    let main = ("main.s", ".globl main\nmain: call show\ncall quit");
    assert_prints(&[("boot.s", "li a0, 7\nj main"), main, SHOW, quit], "7");
    assert_prints(&[("again.s", ".globl again\nagain: li a0, 7\nj main"), main, SHOW, quit], "0");
    let tested = ("show.s", &*format!("main: li a0, 1\n{}", SHOW.1));
    assert_prints(&[("a.s", "main: li a0, 7\ncall show"), tested], "7");
}

#[test]
fn venuss_import_links_a_file_whose_own_main_does_not_run() {
    let tools = ".globl show, quit\nmain: li a0, 1\njal quit\nshow: mv a1, a0\nli a0, 1\necall\nret\nquit: mv a1, a0\nli a0, 17\necall\nspoil: li a7, 0x61c61c\nret";
    let test = ".import ../src/tools.s\nli a0, 7\njal show\nli a0, 0\njal quit";
    assert_prints(&[("tests/one.s", test), ("src/tools.s", tools)], "7");
}

#[test]
fn an_included_file_is_read_in_place_and_not_again() {
    let macros = ".eqv SHOW, 1\n.macro show (%x)\nli a0, %x\nli a7, SHOW\necall\n.end_macro";
    let main = ".include \"lib/macros.s\"\nmain: show (1)\n.include \"middle.inc\"\ncall last";
    let last = ".include \"macros.s\"\n.globl last\nlast: show (3)\nli a7, 10\necall";
    let files = [
        ("main.s", main),
        ("lib/macros.s", macros),
        ("middle.inc", "show (2)"),
        ("lib/last.s", last),
        ("other/macros.s", "# The file beside the one that includes it comes first."),
    ];
    assert_prints(&files, "123");
    // The data's section is named only in the included file, and a guard ends the cycle.
    let data = ".ifndef x\n.data\nx: .word 7\n.text\n.include \"data.s\"\n.endif";
    assert_prints(
        &[("a.s", ".include \"x/data.s\"\nlw a0, x\ncall show"), ("data.s", data), SHOW],
        "7",
    );
}

#[test]
fn lines_keep_their_files_paths() {
    let files = [("src/a.s", "\nmain: nop\n.include \"b.s\""), ("src/b.s", "\n\nhere: nop")];
    let executable = assemble(&joined(&files)).unwrap();
    assert_eq!(executable.sources, files.map(|(name, text)| (name.into(), text.into())));
    for (label, file, number) in [("main", "src/a.s", 2), ("here", "src/b.s", 3)] {
        let line = executable.line_at(executable.symbol(label).unwrap().address).unwrap();
        assert_eq!((&*line.file, line.line), (file, number));
    }
}

#[test]
fn a_mistake_has_its_line_in_the_joined_text_and_its_mend() {
    let twice = ".include \"b.s\"\n.include \"b.s\"";
    let cases: [(&Files, usize, &str); 9] = [
        (&[("a.s", "nop"), ("b.s", "nop\nadi")], 5, "`addi`"),
        (
            &[("a.s", "call f"), ("b.s", "f: ret")],
            2,
            "`b.s` has one, but keeps it to itself. Add `.globl f`",
        ),
        (&[SHOW, ("b.s", SHOW.1)], 8, "`show.s` has a global `show` too"),
        (&[("a.s", "x: nop\n.include \"b.s\""), ("b.s", "x: nop")], 5, "on line 1 of `a.s`"),
        (&[("a.s", twice), ("b.s", "x: nop")], 5, "included twice"),
        (&[("a.s", "nop\n.import shwo.s"), SHOW], 3, "Did you mean `show.s`"),
        (&[("a.s", ".include \"b.s\""), ("b.s", ".include \"a.s\"")], 2, "`b.s` includes itself"),
        (&[SHOW, ("b.s", "f: ret")], 1, "only functions, and no `main`"),
        (&[("a.s", "nop"), ("a.s", "nop")], 1, "two files are called `a.s`"),
    ];
    for (files, line, words) in cases {
        let error = assemble(&joined(files)).unwrap_err();
        assert!(error.line == line && error.message.contains(words), "{files:?}: {error}");
    }
    assert!(assemble_files(cases[0].0).unwrap_err().0.starts_with("In b.s, line 2, column 1"));
}

#[test]
fn each_limit_on_files_is_named() {
    let chain = |count: usize, times: usize| {
        let text = |n: usize| {
            format!(".include \"{}.s\"\n", n + 1).repeat(times * usize::from(n + 1 < count))
        };
        Vec::from_iter((0..count).map(|n| (format!("{n}.s"), text(n))))
    };
    for (files, words) in
        [(chain(65, 0), "at most 64"), (chain(40, 1), "32 levels"), (chain(30, 9), "1 MiB of text")]
    {
        let files = Vec::from_iter(files.iter().map(|(name, text)| (&**name, &**text)));
        assert!(assemble(&joined(&files)).unwrap_err().message.contains(words), "{words}");
        assert!(assemble_files(&files).unwrap_err().0.contains(words), "{words}");
    }
}
