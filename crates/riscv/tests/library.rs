//! Every place that knows the C library's functions agrees with `library.c`, which defines them.
//!
//! After a function is added there, these tests name each place that still lacks it. They need no
//! C compiler.

use std::collections::BTreeSet;
use std::fs;

use upset_riscv::assembly::{HEADERS, LIBRARY, assemble, lack_in_library};

const ROOT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../..");
const SOURCE: &str = "content/riscv/library/library.c";
const INCLUDE: &str = "content/riscv/library/include";
const HARDENED: &str = "crates/compiler/src/harden/library.ll";
const COMPARISON: &str = "tests/cases/c/library.c";
const MANUAL: &str = "docs/c.md";

/// Functions that no header declares, because only an optimiser calls them.
const FOR_OPTIMISERS: [&str; 2] = ["bcmp", "stpcpy"];
/// Functions that [`COMPARISON`] does not name: `abort` would end it, and `printf` runs `vprintf`.
const NOT_COMPARED: [&str; 2] = ["abort", "vprintf"];
/// The starts of the names that a header's row in the manual covers as a family, without listing them.
const FAMILIES: [(&str, &[&str]); 2] = [("string.h", &["mem", "str"]), ("ctype.h", &["is", "to"])];

fn read(path: &str) -> String {
    fs::read_to_string(format!("{ROOT}/{path}")).unwrap_or_else(|error| panic!("{path}: {error}"))
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphanumeric() && c != '_').filter(|word| !word.is_empty())
}

/// The functions that a C text declares or defines for other files. Each must start a line.
fn functions_in(c: &str) -> BTreeSet<&str> {
    let heads = c.lines().filter(|line| !line.starts_with([' ', '#', '/']));
    heads
        .filter_map(|line| {
            let head: Vec<&str> = words(line.split_once('(')?.0).collect();
            let [first, .., name] = head[..] else { return None };
            (!["static", "typedef"].contains(&first)).then_some(name)
        })
        .collect()
}

/// The library's own headers. `lab.h` defines its functions itself.
fn headers() -> impl Iterator<Item = (&'static str, &'static str)> {
    HEADERS.iter().copied().filter(|(name, _)| *name != "lab.h")
}

/// The functions that `library.s` offers, apart from `_start`, which is written in assembly.
fn assembled_functions() -> BTreeSet<&'static str> {
    let weak = LIBRARY.lines().filter_map(|line| line.trim().strip_prefix(".weak"));
    weak.map(str::trim).filter(|name| *name != "_start").collect()
}

/// What remains to be done for one function that `library.c` defines.
fn omissions_for(name: &str) -> Vec<String> {
    let mut omissions = Vec::new();
    if !assembled_functions().contains(name) {
        omissions.push("library.s lacks it: run `make -C content/riscv library/library.s`".into());
    }
    let defines = |line: &str| line.starts_with("define ") && line.contains(&format!("@{name}("));
    if !read(HARDENED).lines().any(defines) {
        omissions.push(format!(
            "{HARDENED} lacks it: run `UPDATE_LIBRARY=1 cargo test -p upset-compiler the_library_is`"
        ));
    }
    if lack_in_library(name).is_some() {
        omissions.push("`lack_in_library` still says that the library lacks it".into());
    }
    if name.starts_with("__") || FOR_OPTIMISERS.contains(&name) {
        return omissions;
    }
    if !NOT_COMPARED.contains(&name) && !words(&read(COMPARISON)).any(|word| word == name) {
        omissions
            .push(format!("{COMPARISON} does not call it, to compare it with another library"));
    }
    match headers().find(|(_, text)| functions_in(text).contains(name)) {
        None => omissions.push(format!("no header in {INCLUDE} declares it")),
        Some((header, _)) if !is_in_manual(name, header) => {
            omissions.push(format!("the row for `{header}` in {MANUAL} does not name it"));
        }
        Some(_) => {}
    }
    omissions
}

fn is_in_manual(name: &str, header: &str) -> bool {
    let is_in_family = FAMILIES
        .iter()
        .any(|(own, starts)| *own == header && starts.iter().any(|start| name.starts_with(start)));
    let manual = read(MANUAL);
    let mut rows =
        manual.lines().filter(|row| row.starts_with('|') && row.contains(&format!("`{header}`")));
    rows.any(|row| is_in_family || row.contains(&format!("`{name}`")))
}

#[test]
fn every_function_is_in_every_place() {
    let source = read(SOURCE);
    let defined = functions_in(&source);
    let mut problems = Vec::new();
    for name in &defined {
        problems.extend(omissions_for(name).iter().map(|what| format!("`{name}`: {what}")));
    }
    let declared = headers().map(|(header, text)| (header, functions_in(text)));
    for (place, names) in declared.chain([("library.s", assembled_functions())]) {
        let undefined = names.difference(&defined);
        problems.extend(
            undefined.map(|name| format!("`{name}`: {place} has it, but {SOURCE} does not")),
        );
    }
    assert!(problems.is_empty(), "\n{}\n", problems.join("\n"));
}

#[test]
fn every_header_is_given_to_compilers() {
    let files = fs::read_dir(format!("{ROOT}/{INCLUDE}")).unwrap();
    for name in files.map(|file| file.unwrap().file_name()) {
        assert!(
            headers().any(|(listed, _)| name == listed),
            "add {name:?} to HEADERS in crates/riscv/src/assembly/library.rs"
        );
    }
}

/// Saved assembly is linked anew each time that it is opened, so its results depend on this code.
/// Another version of GCC may compile `library.c` differently.
#[test]
fn released_functions_keep_their_code() {
    let crc = crc::Crc::<u32>::new(&crc::CRC_32_ISO_HDLC);
    for line in include_str!("released_library.txt").lines().filter(|line| !line.starts_with('#')) {
        let (name, released) = line.split_once(' ').unwrap();
        let linked = assemble(&format!("_start: call {name}")).unwrap();
        let found = format!("{:08x}", crc.checksum(&linked.segments[0].bytes));
        assert_eq!(found, released, "the code of `{name}`, or of what it calls, has changed");
    }
}
