//! `processor` with C, assembly and Rust, through the compilers that are installed.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use serde_json::Value;
use upset_riscv::file::{Executable, GCC_COMMAND};

const CASES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../tests/cases");
const COMPILERS: [&str; 3] = ["gcc", "clang", "zig"];

fn folder_with(name: &str, files: &[(&str, &[u8])]) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    fs::create_dir_all(&folder).unwrap();
    for (name, bytes) in files {
        fs::create_dir_all(folder.join(name).parent().unwrap()).unwrap();
        fs::write(folder.join(name), bytes).unwrap();
    }
    folder
}

fn command(folder: &Path, line: &str) -> Command {
    let line = line.replace("upset-lab", env!("CARGO_BIN_EXE_upset-lab")).replace("CASES", CASES);
    let mut words = line.split(' ');
    let mut command = Command::new(words.next().unwrap());
    command.args(words).current_dir(folder);
    command
}

fn succeed(folder: &Path, line: &str) -> Output {
    let output = command(folder, line).output().unwrap_or_else(|error| panic!("{line}: {error}"));
    assert!(output.status.success(), "{line}: {}", String::from_utf8_lossy(&output.stderr));
    output
}

fn json(folder: &Path, arguments: &str) -> Value {
    serde_json::from_slice(
        &succeed(folder, &format!("upset-lab processor {arguments} --json")).stdout,
    )
    .unwrap()
}

/// Has GCC write `main.s`, as a user would to paste it, given the level and the C file.
fn write_assembly(folder: &Path, arguments: &str) {
    let headers = "-isystem CASES/../../content/riscv/library/include";
    succeed(folder, &format!("{GCC_COMMAND} {headers} {arguments} -S -o main.s"));
}

fn refusal(mut command: Command) -> String {
    let output = command.output().unwrap();
    assert_eq!(output.status.code(), Some(2));
    String::from_utf8(output.stderr).unwrap()
}

#[test]
fn each_compiler_builds_ordinary_c_with_one_command() {
    let folder = folder_with("ordinary", &[]);
    for compiler in COMPILERS {
        let source = format!("--source CASES/c/first-program.c --compiler {compiler}");
        assert_eq!(
            json(&folder, &format!("run {source} --cflags=-O0"))["output_text"],
            "coolant 8000000 00ff 1\n"
        );
        let built = succeed(&folder, &format!("upset-lab processor build {source} -o built.elf"));
        assert_eq!(String::from_utf8_lossy(&built.stderr), "");
        succeed(&folder, "chmod +x built.elf");
        assert_eq!(succeed(&folder, "qemu-riscv32 built.elf").stdout, b"coolant 8000000 00ff 1\n");
        let scan = json(&folder, &format!("scan {source}"));
        assert!(scan["failures_by_line"]["first-program.c:11"].as_u64() > Some(1000), "{compiler}");
        assert_eq!(scan, json(&folder, "scan --elf built.elf"));
        // The linker keeps a handler that nothing calls.
        let voted = json(
            &folder,
            &format!("scan --source CASES/../../content/riscv/voted.c --compiler {compiler}"),
        );
        assert_eq!(voted["outcomes"]["trap"], 0);
    }
}

#[test]
fn several_files_work_however_they_were_saved() {
    let main = "#include \"lab.h\"\r\n#include \"parts.h\"\r\nint main(void) {\u{a0}say(twice(‘!’)); return 0; }";
    let main: Vec<u8> =
        format!("\u{feff}{main}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let files: [(&str, &[u8]); 5] = [
        ("main.txt", &main),
        ("parts.h", b"void say(char c); int twice(int x);"),
        ("-say.c", b"#include \"lab.h\"\nvoid say(char c) { output(&c, 1); }"),
        ("twice.s", b".globl twice\ntwice: add a0, a0, a0\nret\n"),
        ("main.s", b"li a0, 21\ncall twice\nli a7, 1\necall\n"),
    ];
    let folder = folder_with("several", &files);
    for compiler in COMPILERS {
        assert_eq!(
            json(
                &folder,
                &format!("run --source=-say.c --source main.txt twice.s --compiler {compiler}")
            )["output_text"],
            "B"
        );
    }
    assert_eq!(json(&folder, "run --source main.s twice.s")["output_text"], "42");
    assert_eq!(json(&folder, "run CASES/assembly/course.s")["output_text"], "sum: 45");
    assert!(
        refusal(command(&folder, "upset-lab scan --source main.s"))
            .contains("only the processor runs")
    );
}

#[test]
fn a_folder_is_one_program_and_its_file_holds_every_source() {
    let files: [(&str, &[u8]); 5] = [
        (
            "pump/src/main.c",
            b"#include <stdio.h>\n#include <rate.h>\nmain() { putchar(rate()); return 0; }",
        ),
        ("pump/src/rate.c", b"#include \"include/rate.h\"\nint rate(void) { return RATE; }"),
        ("pump/include/rate.h", b"#define RATE 'R'\nint rate(void);"),
        ("pump/.old/main.c", b"no C"),
        ("pump/notes.txt", b"no C"),
    ];
    let folder = folder_with("folder", &files);
    for compiler in COMPILERS {
        let source = format!("--source pump --compiler {compiler}");
        succeed(&folder, &format!("upset-lab processor build {source} -o pump.elf"));
        assert_eq!(json(&folder, "run pump.elf")["output_text"], "R");
        let built = Executable::from_elf(&fs::read(folder.join("pump.elf")).unwrap()).unwrap();
        let names = Vec::from_iter(built.sources.iter().map(|(name, _)| &**name));
        assert_eq!(names, ["include/rate.h", "src/main.c", "src/rate.c"], "{compiler}");
    }
    let named = "run pump/src/main.c pump/src/rate.c pump/include/rate.h";
    assert_eq!(json(&folder, named)["output_text"], "R");

    let names = Vec::from_iter((0..65).map(|number| format!("many/{number}.c")));
    folder_with("folder", &Vec::from_iter(names.iter().map(|name| (&**name, &b""[..]))));
    assert!(refusal(command(&folder, "upset-lab processor run many")).contains("at most 64 files"));
}

#[test]
fn the_library_prints_what_this_systems_own_does() {
    let folder = folder_with("library", &[]);
    let input = "CASES/c/library/input.txt";
    for program in ["output", "input", "floats", "utilities", "heap"] {
        let source = format!("CASES/c/library/{program}.c");
        succeed(&folder, &format!("cc -w {source} -o host"));
        let mut host = command(&folder, "env ./host");
        let host = host.stdin(fs::File::open(input.replace("CASES", CASES)).unwrap());
        let expected = String::from_utf8(host.output().unwrap().stdout).unwrap();
        assert!(expected.ends_with([' ', '\n']), "{program}");
        write_assembly(&folder, &format!("-O1 {source}"));
        let built = COMPILERS.map(|compiler| format!("{source} --compiler {compiler}"));
        for way in built.iter().map(String::as_str).chain(["main.s"]) {
            let run = json(&folder, &format!("run {way} --stdin {input}"));
            assert_eq!(run["output_text"], expected, "{program}: {way}");
        }
    }
}

#[test]
fn assembly_may_call_scanf_by_glibcs_name() {
    let text = b"main: la a0, format\nla a1, number\ncall __isoc99_scanf\nlw a0, number\nli a7, 1\necall\n.data\nnumber: .word 0\nformat: .string \"%x\"";
    let folder = folder_with("glibc-names", &[("main.s", text), ("input", b"2a")]);
    assert_eq!(json(&folder, "run main.s --stdin input")["output_text"], "42");
}

/// The lab's limit on steps allows too few rounds to show a slow leak.
#[test]
fn the_heap_stays_sound_and_small() {
    let folder = folder_with("heap", &[]);
    let library = "CASES/../../content/riscv/library";
    let members = ["library", "system", "heap"].map(|name| format!("{library}/{name}.s")).join(" ");
    let program = format!("-isystem {library}/include -DROUNDS=300000 CASES/c/library/heap.c");
    succeed(&folder, &format!("{GCC_COMMAND} {program} {members} -o heap.elf"));
    assert_eq!(succeed(&folder, "qemu-riscv32 heap.elf").stdout, b"0 faults, 1 1\n");
}

#[test]
fn only_a_main_that_uses_its_arguments_gets_them() {
    let (head, count) = ("#include <stdio.h>\n", "int main(int argc, char **argv)");
    let show =
        "__attribute__((noinline)) int show(int n, char **words) { puts(words[n - 1]); return 0; }";
    let programs = [
        (format!("{count} {{ printf(\"%d\\n\", argc); }}"), "1\n", true),
        (format!("{show} {count} {{ return show(argc, argv); }}"), "program\n", true),
        (format!("{count} {{ puts(\"a\"); puts(*argv); }}"), "a\nprogram\n", true),
        (format!("{count} {{ printf(\"b\"); printf(\"c%%\"); }}"), "bc%", false),
        ("int main(void) { return !printf(\"d%%\"); }".into(), "d%", false),
    ];
    for (text, printed, has_arguments) in programs {
        let folder = folder_with("arguments", &[("main.c", format!("{head}{text}").as_bytes())]);
        let check = |file: &str| {
            succeed(&folder, &format!("upset-lab processor build {file} -o main.elf"));
            let built = Executable::from_elf(&fs::read(folder.join("main.elf")).unwrap()).unwrap();
            assert_eq!(built.name_of(built.entry) != "_start", has_arguments, "{file}: {text}");
            assert_eq!(json(&folder, "run main.elf")["output_text"], printed, "{file}: {text}");
        };
        for level in ["-O0", "-O2"] {
            for compiler in COMPILERS {
                check(&format!("main.c --compiler {compiler} --cflags={level}"));
            }
            write_assembly(&folder, &format!("{level} main.c"));
            check("main.s");
        }
    }
}

#[test]
fn a_program_may_have_its_own_function_of_a_name_that_a_header_declares() {
    let text = b"#include <stdio.h>\n#include <stdlib.h>\nstatic char div = 'D';\nstatic unsigned rand(int by) { return div + by; }\nint main(void) { putchar(rand(1)); }";
    let folder = folder_with("own-names", &[("own.c", text)]);
    for compiler in COMPILERS {
        assert_eq!(json(&folder, &format!("run own.c --compiler {compiler}"))["output_text"], "E");
    }
}

#[test]
fn refusals_name_the_labs_limit() {
    let programs = [
        (
            "#include <stdio.h>\nint main(void) { return !fopen(\"a\", \"r\"); }",
            "no `fopen`. The lab has no file system",
        ),
        (
            "#include <pthread.h>\nint main(void) {}",
            "no `pthread.h`. The processor runs one thread",
        ),
        ("volatile long double x;\nint main(void) { x *= x; }", "Use `double`"),
        (
            "const volatile char table[2 << 20] = {1};\nint main(void) { return table[7]; }",
            "limit of 1 MiB",
        ),
    ];
    for (text, advice) in programs {
        let folder = folder_with("limits", &[("main.c", text.as_bytes())]);
        for compiler in COMPILERS {
            let line = format!("upset-lab processor run main.c --compiler {compiler}");
            let said = refusal(command(&folder, &line));
            assert!(said.contains(advice), "{compiler}: {said}");
        }
    }
}

#[test]
fn the_compilers_command_and_errors_are_passed_on() {
    let files: [(&str, &[u8]); 1] = [("typo.c", b"int main(void) {\n  return nothing;\n}")];
    let folder = folder_with("errors", &files);
    assert!(
        refusal(command(&folder, "upset-lab processor scan --source typo.c"))
            .contains("typo.c:2:10: error")
    );
    let mut verbose =
        command(&folder, "upset-lab processor scan --source CASES/c/no-output.c --verbose");
    let output = verbose.env("TMPDIR", &folder).output().unwrap();
    assert!(String::from_utf8_lossy(&output.stdout).contains("outputs nothing"));
    let printed = String::from_utf8(output.stderr).unwrap();
    assert!(
        Command::new("sh")
            .args(["-c", printed.lines().next().unwrap()])
            .status()
            .unwrap()
            .success(),
        "{printed}"
    );
}

#[test]
fn with_no_compiler_it_says_how_to_get_one_and_grade_runs_none() {
    let folder =
        folder_with("none", &[("riscv64-unknown-elf-gcc", b"#!/bin/sh\n: > was-run\nexit 1")]);
    succeed(&folder, "chmod +x riscv64-unknown-elf-gcc");
    _ = fs::remove_file(folder.join("was-run"));
    let alone = |line: &str| {
        let mut command = command(&folder, line);
        command.env("PATH", &folder);
        command
    };
    let graded =
        alone("upset-lab grade CASES/c/first-program.c --assignment spread").output().unwrap();
    assert!(
        String::from_utf8_lossy(&graded.stdout).contains("This is C")
            && !folder.join("was-run").exists()
    );
    assert!(
        refusal(alone("upset-lab processor scan --source CASES/c/first-program.c"))
            .contains("pip install ziglang")
    );
    assert!(folder.join("was-run").exists());
}

#[test]
fn a_file_is_limited_by_what_it_loads() {
    let source = b"#include \"lab.h\"\nvolatile long long total = 10000000000;\nint main(void) {\n  int part = total / 1250;\n  output(&part, 4);\n  return 0;\n}";
    let folder = folder_with(
        "zig",
        &[("mine.c", source), ("lab.h", include_bytes!("../../../content/riscv/lab.h"))],
    );
    succeed(
        &folder,
        "python-zig cc -target riscv32-freestanding -mcpu=generic_rv32+m mine.c -o mine.elf",
    );
    assert!(fs::metadata(folder.join("mine.elf")).unwrap().len() > 1 << 20);
    assert_eq!(json(&folder, "run --elf mine.elf")["output_hex"], "00127a00");
    let scan = json(&folder, "scan --elf mine.elf");
    assert!(
        scan["failures_by_line"]["mine.c:4"].as_u64() > Some(0)
            && scan["failures_by_local"]["part in main"].as_u64() > Some(0)
    );
}

#[test]
fn rust_gets_advice_about_rust() {
    let folder = Path::new(CASES).join("rust");
    assert!(
        refusal(command(&folder, "upset-lab processor scan imac.elf"))
            .contains("`--target riscv32im-unknown-none-elf`")
    );
    assert_eq!(json(&folder, "run debug.elf")["output_hex"], "73060000");
    assert!(
        json(&folder, "scan debug.elf")["failures_by_function"]["total::total"].as_u64() > Some(0)
    );
    assert!(
        refusal(command(&folder, "upset-lab processor scan debug.elf --set stack_bytes=64"))
            .contains("`--release`")
    );
}

#[test]
fn the_mark_that_opts_out_compiles_with_every_compiler_and_so_does_a_restart() {
    let text = b"#include <stdio.h>\n#include \"restart.h\"\nUNHARDENED volatile int starts;
UNHARDENED int main(void) { if (++starts < 3) *(volatile int *)2 = 0; printf(\"%d\", starts); }\nvoid on_trap(void) { restart(); }";
    let folder = folder_with("marks", &[("marked.c", text)]);
    for compiler in COMPILERS.into_iter().chain(["lab"]) {
        for level in ["O0", "O2"] {
            let run = json(
                &folder,
                &format!("run marked.c --compiler {compiler} --set optimise={level}"),
            );
            assert_eq!(
                (&run["output_text"], &run["detections"]),
                (&"3".into(), &2.into()),
                "{compiler} {level}"
            );
        }
    }
}
