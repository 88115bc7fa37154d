//! `processor` with C, assembly and Rust, through the compilers that are installed.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use serde_json::Value;

const CASES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../tests/cases");
const COMPILERS: [&str; 3] = ["gcc", "clang", "zig"];

fn folder_with(name: &str, files: &[(&str, &[u8])]) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    fs::create_dir_all(&folder).unwrap();
    files.iter().for_each(|(name, bytes)| fs::write(folder.join(name), bytes).unwrap());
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
fn the_compilers_command_and_errors_are_passed_on() {
    let files: [(&str, &[u8]); 2] = [
        ("typo.c", b"int main(void) {\n  return nothing;\n}"),
        ("real.c", b"volatile float f; int main(void) { return f * f; }"),
    ];
    let folder = folder_with("errors", &files);
    assert!(
        refusal(command(&folder, "upset-lab processor scan --source typo.c"))
            .contains("typo.c:2:10: error")
    );
    assert!(
        refusal(command(&folder, "upset-lab processor scan --source real.c"))
            .contains("It is floating point")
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
