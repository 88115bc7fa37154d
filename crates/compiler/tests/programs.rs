//! Programs as people write them: in several files, in old C, and past the lab's limits.

mod support;

use support::{ROOT, compiled, with_remarks};
use upset_compiler::Severity;
use upset_compiler::compilation::Compilation;
use upset_processor::{DEFAULT_STACK_BYTES, Program};
use upset_riscv::compiler_flags::{Flags, Hardening, Level};
use upset_riscv::file::Executable;
use upset_riscv::sources::{join, locate, split};

fn executable(text: &str, flags: Flags) -> Executable {
    Executable::from_elf(&compiled(text, flags, &[]).unwrap().elf).unwrap()
}

fn output(text: &str, flags: Flags) -> String {
    let program = Program::load(executable(text, flags), DEFAULT_STACK_BYTES).unwrap();
    assert_eq!(program.clean_failure(), None, "{flags:?}");
    String::from_utf8(program.output().into()).unwrap()
}

/// Checks what a text prints without optimisation, with it, and hardened.
fn assert_prints(text: &str, expected: &str) {
    for flags in
        [Level::O0.into(), Flags::default(), Flags::default().hardened(Hardening::Triplicate)]
    {
        assert_eq!(output(text, flags), expected, "{flags:?}");
    }
}

/// The first error in some files, after its file and line.
fn error_in(files: &[(&str, &str)], flags: Flags) -> String {
    let text = join(files).unwrap();
    let error = compiled(&text, flags, &[]).unwrap_err();
    let (file, line) = locate(&split(&text, ""), error.line);
    format!("{}:{line}: {}", files[file].0, error.message)
}

#[test]
fn each_file_keeps_its_static_names_and_shares_the_others() {
    let files = [
        (
            "shared.h",
            "#include \"lab.h\"\nint total;\nextern const char *name;\nint first(void), second(void), hook(void), last(void);\nstatic inline int twice(int x) { return 2 * x; }",
        ),
        (
            "a.c",
            "#include \"shared.h\"\nstatic int count = 1;\nint table[1];\nconst char *name = \"a\";\n__attribute__((noinline)) static int step(void) { return count++; }\nint first(void) { total += step(); return twice(step()); }\n__attribute__((weak)) int hook(void) { return 0; }",
        ),
        (
            "b.c",
            "#include \"shared.h\"\nstatic int count = 10;\nint table[3], after;\n__attribute__((noinline)) static int step(void) { return count++; }\nint second(void) { total += step(); table[1] = table[2] = 5; return twice(step()); }\nint hook(void) { return 7; }\nint last(void) { return table[2] + after; }",
        ),
        (
            "main.c",
            "#include <stdio.h>\n#include \"shared.h\"\nint count = 100;\nint main(void) {\n  int a = first(), b = second();\n  printf(\"%s %d %d %d %d %d %d\", name, a, b, total, count, hook(), last());\n}",
        ),
    ];
    assert_prints(&join(&files).unwrap(), "a 4 22 11 100 7 5");
}

#[test]
fn a_filter_with_floats_in_three_files_prints_its_angle() {
    let folder = format!("{ROOT}/tests/cases/c/filter");
    let names = ["main.c", "filter.c", "filter.h"];
    let texts = names.map(|name| std::fs::read_to_string(format!("{folder}/{name}")).unwrap());
    let files: Vec<_> = names.into_iter().zip(texts.iter().map(String::as_str)).collect();
    assert_prints(&join(&files).unwrap(), "0.0509\n");
}

#[test]
fn headers_are_found_in_any_folder_and_an_included_c_file_is_compiled_once() {
    let files = [
        ("a/config.h", "#error This is another folder's."),
        ("include/lib/angle.h", "#define ANGLE 1"),
        ("include/stdio.h", "#error The library's comes first."),
        ("src/early.c", "int early = FROM_MAIN;"),
        ("src/für/config.h", "#define CONFIG 2"),
        (
            "src/mäin.c",
            "#include <stdio.h>\n#include <lib/angle.h>\n#include \"config.h\"\n#include \"../up.h\"\n#define FROM_MAIN 4\n#include \"early.c\"\n#include \"late.c\"\nint main(void) { printf(\"%d%d%d%d%d %s\", ANGLE, CONFIG, UP, early, late, __FILE__); }",
        ),
        ("src/late.c", "int late = 5;"),
        ("up.h", "#define UP 3"),
    ];
    assert_eq!(output(&join(&files).unwrap(), Flags::default()), "12345 src/mäin.c");
}

#[test]
fn the_executable_has_the_text_and_the_lines_of_each_file() {
    let text = "//--- file: main.c \n#include \"sub/half.h\"\nint triple(int);\nvolatile int x = 2;\nint main(void) {\n  return triple(half(x)) - 3;\n}\n\
        //--- file: sub/half.h\nstatic inline int half(int x) {\n  return x / 2;\n}\n\
        //--- file: sub/triple.c\nfloat scale;\n\nint triple(int x) { return 3 * x; }";
    let file = executable(text, Flags::default());
    assert_eq!(file.c_text().map(|text| &**text), Some(text));
    let start = file.line_at(file.symbol("triple").unwrap().address).unwrap();
    assert_eq!((&*start.file, start.line), ("sub/triple.c", 3));
    assert!(file.lines.iter().any(|row| (&*row.file, row.line) == ("sub/half.h", 2)));
    assert!(file.inlined.iter().any(|call| (&*call.file, call.line) == ("main.c", 5)));
    assert!(format!("{:?}", file.variables).contains("Float"));
}

#[test]
fn files_of_assembly_are_linked_with_the_c() {
    let main = (
        "main.c",
        "#include <stdio.h>\nint sum(int, int);\nint main(void) { printf(\"%d\", sum(40, 2)); }",
    );
    let sum = ("sum.s", ".globl sum\nsum:\n  add a0, a0, a1\n  ret");
    let text = join(&[main, sum]).unwrap();
    assert_eq!(output(&text, Flags::default()), "42");
    let file = executable(&text, Flags::default());
    let start = file.line_at(file.symbol("sum").unwrap().address).unwrap();
    assert_eq!((&*start.file, start.line), ("sum.s", 3));
    let hardened = Flags::default().hardened(Hardening::Duplicate);
    assert!(
        error_in(&[main, sum], hardened)
            .starts_with("sum.s:1: the lab cannot compile a file of assembly")
    );
    let misspelt = error_in(&[main, ("sum.s", "sum:\n  adx a0, a0, a1")], Flags::default());
    assert!(misspelt.starts_with("sum.s:2: in the assembly, "), "{misspelt}");
}

#[test]
fn a_mistake_between_files_is_named_at_its_file_and_line() {
    let main = ("main.c", "int f(void);\nint main(void) {\n  return f();\n}");
    let f = "\nint f(void) { return 0; }";
    let cases: [(&[(&str, &str)], &str); 11] = [
        (
            &[main],
            "main.c:3: `f` is not defined, here or in the lab's library. Is it misspelt, or in a file that you have not added?",
        ),
        (
            &[main, ("a.c", "static int f(void) { return 0; } int g(void) { return f(); }")],
            "main.c:3: `f` is not defined, here or in the lab's library. It is `static` in another file",
        ),
        (
            &[main, ("a.c", "inline int f(void) { return 0; }")],
            "main.c:3: `f` is not defined, here or in the lab's library. Write `static inline`",
        ),
        (
            &[main, ("a.c", f), ("b.c", f)],
            "b.c:2: the lab cannot compile a second definition of `f`, beside the one in a.c.",
        ),
        (
            &[main, ("a.c", "#include \"f.h\""), ("b.c", "#include \"f.h\""), ("f.h", f)],
            "f.h:2: the lab cannot compile a definition of `f` in each file that includes this one.",
        ),
        (
            &[main, ("test.c", "int main(void) {}")],
            "test.c:1: the lab cannot compile a second `main`, beside the one in main.c.",
        ),
        (
            &[main, ("a.c", "#include \"f.h\""), ("f.h", "\n\nint f = y;")],
            "f.h:3: use of undeclared identifier 'y'",
        ),
        (
            &[main, ("a.c", "\n#include \"../f.h\"")],
            "a.c:2: '../f.h' file not found. It is neither a file of the program",
        ),
        (
            &[main, ("a.S", "\n#define N 1")],
            "a.S:2: the lab cannot compile assembly that needs C's preprocessor.",
        ),
        (&[("f.h", f)], "f.h:1: no file's name ends in `.c`."),
        (&[("a.c", f)], "a.c:1: there is no `main`."),
    ];
    for (files, start) in cases {
        let error = error_in(files, Level::O0.into());
        assert!(error.starts_with(start), "{error}");
    }
}

#[test]
fn too_many_or_too_large_files_are_refused_before_clang_runs() {
    let many: String = (0..65).map(|number| format!("//--- file: {number}.c\n\n")).collect();
    for (text, words) in [(many, "at most 64."), (" ".repeat(600 << 10), "at most 512 KiB")] {
        let error = Compilation::new(&text, Flags::default()).err().unwrap();
        assert!(error.message.contains(words), "{error:?}");
    }
}

#[test]
fn what_is_never_used_cannot_stop_a_program() {
    let text = "#include <stdio.h>\nvoid absent(void);\nvoid (*unused_pointer)(void) = absent;\n\
        void save(void) { fopen(\"log\", \"w\"); }\nlong double exact(long double x) { return x * x; }\n\
        int used(void) { return puts(\"ran\"); }\nint (*volatile pointer)(void) = used;\nint main(void) { pointer(); }";
    assert_prints(text, "ran\n");
}

#[test]
fn old_c_compiles_with_warnings() {
    let text = "typedef enum { false, true } bool;\n\
        add(a, b) int a; char b; { return a + b; }\n\
        void nothing() { return 1; }\n\
        main() {\n\
          int address = \"text\";\n\
          long *other = &address;\n\
          void (*call)(int) = nothing;\n\
          printf(\"%d %s\", later(true), *other);\n\
        }\n\
        later(x) { return add(x, 2); }";
    assert_prints(text, "3 text");
    let (_, remarks) = with_remarks(text, Flags::default(), &[]);
    for line in [2, 3, 4, 5, 6, 7, 8] {
        assert!(
            remarks.iter().any(|one| (one.line, one.severity) == (line, Severity::Warning)),
            "{line}"
        );
    }
    assert_prints("#include <stdio.h>\nvoid main() { printf(\"%d\", 1); }", "1");
}

#[test]
fn a_text_may_have_its_own_function_of_a_name_that_the_headers_have_gained() {
    let text = "#include <stdio.h>\n#include <stdlib.h>\nstatic unsigned rand(int x) { return x + 1; }\nint main(void) { printf(\"%u\", rand(3)); }";
    assert_eq!(output(text, Flags::default()), "4");
}

#[test]
fn constructors_run_in_order_before_main() {
    let constructor = |priority| {
        format!(
            "#include <stdio.h>\n__attribute__((constructor({priority}))) static void early(void) {{ puts(\"{priority}\"); }}\n"
        )
    };
    let main = constructor(300) + "int main(void) { puts(\"main\"); }";
    assert_prints(
        &join(&[("main.c", &main), ("other.c", &constructor(200))]).unwrap(),
        "200\n300\nmain\n",
    );
}

#[test]
fn main_is_given_arguments_only_if_it_uses_them() {
    assert_prints(
        "#include <stdio.h>\nint main(int argc, char **argv) { printf(\"%d %d\", argc, !argv[1]); }",
        "1 1",
    );
    for level in [Level::O0, Level::O2] {
        let unused = compiled("int main(int argc, char **argv) { return 0; }", level.into(), &[]);
        assert!(!unused.unwrap().assembly.contains("__main_takes_arguments"));
    }
}

#[test]
fn a_refusal_names_the_labs_limit_and_what_to_do() {
    let cases = [
        ("\n#include <pthread.h>", "'pthread.h' file not found. The processor runs one thread."),
        ("\n#include \"../x.h\"", "'../x.h' file not found. It is neither a file of the program"),
        (
            "#include <stdio.h>\nint main(void) { return !fopen(\"a\", \"r\"); }",
            "`fopen` is not defined, here or in the lab's library. The lab has no file system.",
        ),
        (
            "\nvolatile long double x = 1;\nint main(void) { return x; }",
            "`long double`, which has 128 bits, in `x`. Use `double`",
        ),
        (
            "\nconst int table[300000] = {1};\nvolatile int i;\nint main(void) { return table[i]; }",
            "1 MiB for its variables. Make `table` smaller: it has 1172 KiB.",
        ),
        (
            "int main(void) {\nstatic volatile char room[2 << 20];\nreturn room[1]; }",
            "Make `room` smaller: it has 2048 KiB.",
        ),
        (
            "\nconst int table[200000] = {1};\nvolatile int i;\nint main(void) { return table[i]; }",
            "limit of 720 KiB. Make `table` smaller: it has 782 KiB.",
        ),
    ];
    for (text, words) in cases {
        let (compiled, remarks) = with_remarks(text, Flags::default(), &[]);
        assert!(
            compiled.is_none() && remarks[0].line == 2 && remarks[0].message.contains(words),
            "{words}: {remarks:?}"
        );
    }
    let (_, remarks) =
        with_remarks("int main(void) { return !fopen(\"a\", \"r\"); }", Flags::default(), &[]);
    assert!(!remarks.iter().any(|one| one.message.contains("include the header")), "{remarks:?}");
}
