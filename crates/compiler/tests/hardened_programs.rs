//! Ordinary programs, with floating point, input, a heap and recursion, run hardened as they do plain.

mod support;

use std::sync::Arc;

use support::{ROOT, compiled};
use upset_base::fault_space::Outcome;
use upset_processor::scan::Scan;
use upset_processor::{Conditions, Program};
use upset_riscv::compiler_flags::{Flags, Hardening, Level};
use upset_riscv::file::Executable;
use upset_riscv::sources::joined;

const DEFENCES: [Hardening; 2] = [Hardening::Duplicate, Hardening::Triplicate];
const READINGS: &str = "5 9 -2 40 7 3";

fn case(name: &str) -> String {
    std::fs::read_to_string(format!("{ROOT}/tests/cases/hardened/{name}")).expect(name)
}

fn executable(text: &str, flags: Flags) -> Executable {
    Executable::from_elf(&compiled(text, flags, &[]).unwrap().elf).unwrap()
}

fn with_input(executable: Executable, input: &str) -> Program {
    let conditions = Conditions { input: input.as_bytes().into(), ..Conditions::default() };
    Program::load_under(executable, &conditions).unwrap()
}

fn loaded(text: &str, hardening: Hardening, input: &str) -> Program {
    with_input(executable(text, Flags::default().hardened(hardening)), input)
}

/// Checks that a program prints this at every level and hardening, and that no check fires.
fn assert_prints(text: &str, input: &str, expected: &str) {
    for (level, way) in Level::ALL.into_iter().flat_map(|one| Hardening::ALL.map(|way| (one, way)))
    {
        let program = with_input(executable(text, Flags::from(level).hardened(way)), input);
        assert_eq!(
            (program.clean_failure(), program.output_text(), program.clean.detections),
            (None, Some(expected), 0),
            "{level:?}, {way:?}: {text}"
        );
    }
}

/// The outputs are those of the host's GCC and C library, but for `own-calls.c`, which is worked out by hand.
#[test]
fn each_case_prints_the_same_under_every_hardening() {
    let floats = "0x1.cp+0 3.286 1 2
0x1.62fc98p-5 -31071427491.094 0 -725000000000
-0x1.16c2p-133 0.043 1 0
1.637365 1.70973377 1.231144e+00
-7.25e+11 1
";
    let cases = [
        ("deep-recursion.c", "", "820\n"),
        ("reads-input.c", READINGS, "median 7\n"),
        ("floats.c", "", floats),
        ("tree.c", "to be or\nnot to be", "be*2\nnot*1\nor*1\nto*2\n"),
        ("opted-out.c", "", "24218 3\n"),
        ("never-set.c", "", "agreed\n"),
        ("same-names.c", "", "ab 12\n"),
        ("own-calls.c", "0112033", "bce"),
    ];
    for (name, input, expected) in cases {
        assert_prints(&case(name), input, expected);
    }
}

#[test]
fn so_does_a_filter_in_three_files() {
    let names = ["main.c", "filter.c", "filter.h"];
    let texts = names.map(|name| case(&format!("../c/filter/{name}")));
    let files: Vec<_> = names.into_iter().zip(texts.iter().map(String::as_str)).collect();
    assert_prints(&joined(&files), "", "0.0509\n");
}

#[test]
fn main_gets_its_arguments_and_the_log_its_text() {
    for way in DEFENCES {
        let [plain, hardened] =
            [Hardening::None, way].map(|way| loaded(&case("reads-input.c"), way, ""));
        assert!(hardened.log().ends_with(": no count\n"));
        assert_eq!(hardened.log(), plain.log());
    }
    let text = "#include <stdio.h>\nint main(int count, char **words) { printf(\"%d %d\", count, !words[count]); }";
    assert_prints(text, "", "1 1");
}

#[test]
fn only_a_program_whose_memory_is_unknown_gets_the_wide_layout() {
    let with = |rest: &str| {
        format!(
            "#include <stdio.h>\n#include <stdlib.h>\nvolatile int n = 5; int *volatile seen;\n{rest}\nint main(void) {{ printf(\"%d\", f(n)); }}"
        )
    };
    let recursive = "int f(int k) { int x = k; seen = &x; return k ? f(k - 1) + x : 0; }";
    let cases = [
        ("int f(int k) { return k < 2 ? k : f(k - 1) + f(k - 2); }", false, "5"),
        (recursive, true, "15"),
        (&format!("int hardened_stack_bytes = 96;\n{recursive}"), false, "15"),
        (
            "int g(int k) { int x = k; seen = &x; return x; } int (*volatile p)(int) = g;\nint f(int k) { return p(k); }",
            false,
            "5",
        ),
        (
            "int f(int), (*volatile p)(int) = f;\nint f(int k) { int x = k; seen = &x; return k ? p(k - 1) + x : 0; }",
            true,
            "15",
        ),
        ("int f(int k) { int all[k]; seen = all; return seen[k - 1] = k; }", true, "5"),
        (
            "int hardened_stack_bytes = 96;\nint f(int k) { return *(seen = malloc(4)) = k; }",
            true,
            "5",
        ),
        ("int f(int k) { fprintf(stderr, \"%d\", k); return getchar(); }", false, "-1"),
        (
            "int all[80000], one = 1;\nint f(int k) { seen = all; return seen[79999] = k * one; }",
            true,
            "5",
        ),
    ];
    for (rest, is_wide, output) in cases {
        let program = loaded(&with(rest), Hardening::Triplicate, "");
        assert_eq!(
            (program.clean_failure(), program.output_text()),
            (None, Some(output)),
            "{rest}"
        );
        assert_eq!(program.executable.has_wide_layout(), is_wide, "{rest}");
    }
}

#[test]
fn a_starting_value_that_is_set_reaches_every_copy_of_the_wide_layout() {
    for way in DEFENCES {
        let mut file = executable(&case("deep-recursion.c"), Flags::default().hardened(way));
        file.write_values("N", 4, &[16]).unwrap();
        let program = with_input(file, "");
        assert_eq!((program.output_text(), program.clean.detections), (Some("136\n"), 0));
    }
}

#[test]
fn only_what_is_called_is_linked() {
    let has = |text: &str, name: &str| {
        executable(text, Flags::default().hardened(Hardening::Duplicate)).symbol(name).is_some()
    };
    let text = case("names-printf.c");
    assert!(has(&text, "puts") && !has(&text, "printf") && !has(&text, "__read_byte"));
    assert!(!has(&case("deep-recursion.c"), "__float_to_text"));
    assert!(has(&case("floats.c"), "__float_to_text"));
}

#[test]
fn a_clean_run_fails_for_its_own_reason() {
    let cases: [(&str, &[&str]); 4] = [
        (&case("null-pointer.c"), &["on line 3", "accesses 0x0,"]),
        (
            "char *volatile text = \"abc\";\nint main(void) {\n  *text = 0;\n}",
            &["on line 3", "stores to ROM"],
        ),
        ("volatile int status = 3;\nint main(void) { return status; }", &["with status 3"]),
        (
            "#include <stdlib.h>\nvoid *volatile kept;\nint main(void) { exit((kept = malloc(4)) ? 42 : 0); }",
            &["with status 42"],
        ),
    ];
    for (text, words) in cases {
        for way in Hardening::ALL {
            let why = loaded(text, way, "").clean_failure().unwrap();
            assert!(words.iter().all(|word| why.contains(word)), "{way:?}: {why}");
        }
    }
}

#[test]
fn what_cannot_be_hardened_is_refused_by_name_and_line() {
    let cases = [
        (
            "int small[9];\nint table[100000];",
            "table[small[1]]++",
            2,
            "1024 KiB of RAM once hardening keeps it 3 times, most of all `table`",
        ),
        (
            "volatile int at;\nconst char table[300000] = {[299999] = 1};",
            "table[at]",
            2,
            "of ROM once hardening keeps it 3 times, most of all `table`",
        ),
        (
            "int seven(void);\n__asm__(\".text\\nseven: li a0, 7\\nret\");",
            "seven()",
            3,
            "a call of `seven`, which is written in assembly",
        ),
    ];
    for (start, value, line, words) in cases {
        let text = format!("{start}\nint main(void) {{ return {value}; }}");
        compiled(&text, Flags::default(), &[]).unwrap();
        let error =
            compiled(&text, Flags::default().hardened(Hardening::Triplicate), &[]).unwrap_err();
        assert!(error.line == line && error.message.contains(words), "{error:?}");
    }
}

/// The scans of a program with no defence, with `duplicate` and with `triplicate`.
fn scans(text: &str, input: &str) -> [Scan; 3] {
    Hardening::ALL.map(|way| Scan::whole(Arc::new(loaded(text, way, input))).unwrap())
}

fn assert_gains([plain, duplicate, triplicate]: [Scan; 3], factor: u64) {
    let wrong = [&plain, &duplicate].map(|scan| scan.all_counts().of(Outcome::Wrong));
    let failures = [&plain, &triplicate].map(|scan| scan.all_counts().failures());
    println!("wrong {wrong:?}, failures {failures:?}");
    assert!(wrong[0] > factor * wrong[1] && failures[0] > factor * failures[1]);
}

/// A restart that left the input, the break or the heap as they were would make every trap a failure.
#[test]
fn a_restart_reads_and_allocates_afresh_and_repeats_no_output() {
    assert_gains(scans(&case("own-calls.c"), "011203"), 10);
}

#[test]
fn the_defences_work_for_a_program_that_reads_and_allocates() {
    assert_gains(scans(&case("reads-input.c"), "2 9 -2"), 100);
}

#[test]
fn the_defences_work_for_floating_point() {
    let text = "#include \"lab.h\"\nvolatile float samples[] = {0.2f, 1.25f, -0.1f, 0.05f};
int main(void) {\n  float level = 0;\n  for (int i = 0; i < 4; i++) level += (samples[i] - level) / 3;\n  output(&level, 4);\n}";
    assert_gains(scans(text, ""), 50);
}
