//! What the command does with the files and flags around its work: where the result goes, what is
//! set in vain, and a class's archives.
#![cfg(unix)]

use std::fs;
use std::os::unix::fs::{PermissionsExt, symlink};
use std::path::Path;
use std::process::Command;

use tempfile::{TempDir, tempdir};

const EXPORTS: &str =
    concat!(env!("CARGO_MANIFEST_DIR"), "/../../tests/cases/gradebooks/moodle-5.0");

/// Runs the command in a folder, and gives its exit status, its output and its messages.
fn run(folder: &TempDir, arguments: &[&str]) -> (i32, String, String) {
    let output = Command::new(env!("CARGO_BIN_EXE_upset-lab"))
        .args(arguments)
        .current_dir(folder)
        .output()
        .unwrap();
    let [out, messages] =
        [output.stdout, output.stderr].map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
    (output.status.code().unwrap(), out, messages)
}

#[test]
fn a_result_that_could_not_be_saved_is_not_worked_out() {
    // The campaign would take days.
    let (status, _, messages) =
        run(&tempdir().unwrap(), &["campaign", "--set", "runs=1e12", "--output", "no/such.json"]);
    assert_eq!(
        (status, &*messages),
        (1, "upset-lab: Cannot write no/such.json: its folder does not exist.\n")
    );
}

#[test]
fn saving_keeps_a_files_mode_and_a_link_to_it() {
    let folder = tempdir().unwrap();
    let path = |name: &str| folder.path().join(name);
    fs::write(path("private"), "old").unwrap();
    fs::set_permissions(path("private"), fs::Permissions::from_mode(0o600)).unwrap();
    fs::create_dir(path("links")).unwrap();
    for (link, target) in [("links/to-private", "private"), ("links/dangling", "new")] {
        symlink(Path::new("..").join(target), path(link)).unwrap();
        assert_eq!(run(&folder, &["tables", "--output", link]).0, 0);
        assert!(
            path(link).is_symlink()
                && fs::read_to_string(path(target)).unwrap().contains("287.356")
        );
    }
    assert_eq!(fs::metadata(path("private")).unwrap().permissions().mode() & 0o777, 0o600);
}

#[test]
fn compiler_flags_are_split_as_a_shell_would() {
    let folder = tempdir().unwrap();
    fs::create_dir(folder.path().join("My Headers")).unwrap();
    fs::write(folder.path().join("My Headers/mine.h"), "#define FIRST \"a\"\n").unwrap();
    let source = "#include <stdio.h>\n#include <mine.h>\nint main(void) { puts(FIRST SECOND THIRD); putchar(LAST); }\n";
    fs::write(folder.path().join("a.c"), source).unwrap();
    let built =
        |flags: &str| run(&folder, &["processor", "run", "--source", "a.c", "--cflags", flags]);
    let (status, out, messages) =
        built(r#"-I "My Headers" -DSECOND="b\n" -DLAST='!' '-DTHIRD="c d"'"#);
    assert!(status == 0 && out.contains("ab\nc d\n!"), "{out}{messages}");
    assert!(built("-I \"My").2.contains("quote that is never closed"));
}

#[test]
fn a_key_gets_a_note_exactly_where_it_changes_nothing() {
    let folder = tempdir().unwrap();
    let commands: [&[&str]; 8] = [
        &["detect"],
        &["prism"],
        &["tables"],
        &["exhibits"],
        &["run", "#program=tiny&upsets=1:jump[1,1]"],
        &["scan", "#program=tiny"],
        &["processor", "run", "#executable=sort"],
        &["processor", "scan", "#executable=sort"],
    ];
    let settings = [
        "coding=1",
        "C=0.9",
        "erlang_order=3",
        "seu_rate=0.5",
        "planted=1",
        "jump_bits=1",
        "fault_model=skip",
        "theme=dark",
    ];
    let used = [
        "C",
        "C erlang_order",
        "seu_rate",
        "planted",
        "coding",
        "seu_rate jump_bits",
        "",
        "seu_rate fault_model",
    ];
    for (command, used) in commands.into_iter().zip(used) {
        let plain = run(&folder, &[command, &["--json"]].concat()).1;
        for setting in settings {
            let (status, out, messages) =
                run(&folder, &[command, &["--json", "--set", setting]].concat());
            let is_used = used.split(' ').any(|key| setting.split('=').next() == Some(key));
            assert_eq!(
                (status, !messages.contains("does not use")),
                (0, is_used),
                "{command:?} {setting}: {messages}"
            );
            assert!(is_used || out == plain, "{command:?} {setting}");
        }
    }
}

#[test]
fn an_archive_that_is_cut_short_is_an_error_and_a_sheet_says_who_was_late() {
    let folder = tempdir().unwrap();
    let [archive, sheet] = ["late.zip", "late.csv"].map(|name| format!("{EXPORTS}/{name}"));
    fs::write(folder.path().join("cut.zip"), &fs::read(&archive).unwrap()[..600]).unwrap();
    let grade = |more: &[&str]| {
        run(&folder, &[&["grade", &archive, "--assignment", "peak2"], more].concat())
    };
    let (status, out, messages) = grade(&["cut.zip", "--roster", &sheet]);
    assert!(
        status == 2
            && out.is_empty()
            && messages.contains("`cut.zip` cannot be read. The archive is damaged"),
        "{messages}"
    );
    let (status, out, _) = grade(&["cut.zip", "--csv"]);
    assert_eq!((status, out.lines().count()), (2, 4));
    let (status, out, _) = grade(&["--roster", &sheet, "--students"]);
    assert_eq!((status, out.matches(",1,true,").count()), (0, 2), "{out}");
    assert!(run(&folder, &["grade", &archive]).2.contains("No file is eligible"));
}

#[test]
fn stdin_is_read_from_a_file_in_any_encoding_and_up_to_its_limit() {
    let folder = tempdir().unwrap();
    let program = concat!(env!("CARGO_MANIFEST_DIR"), "/../../tests/cases/assembly/reads-input.s");
    let with = |bytes: &[u8]| {
        fs::write(folder.path().join("in.txt"), bytes).unwrap();
        run(&folder, &["processor", "run", "--source", program, "--stdin", "in.txt"])
    };
    let utf16: Vec<u8> = "\u{feff}50\r\n8\r\n".encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [&b"50\n8"[..], &utf16] {
        assert!(with(bytes).1.contains("\n\n42\n"));
    }
    let (status, _, messages) = with(&[b'1'; 65_537]);
    assert!(status == 2 && messages.contains("limit of 64 KiB"), "{messages}");
}
