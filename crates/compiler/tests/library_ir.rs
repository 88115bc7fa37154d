//! Checks that the IR of the hardened library is what the pinned Clang makes of the library's C.
//!
//! `UPDATE_LIBRARY=1` writes it afresh.

mod support;

use std::collections::BTreeSet;
use std::fmt::Write;
use std::fs;
use std::path::Path;

use support::{ROOT, clang};
use upset_compiler::arguments;
use upset_riscv::assembly::MEMBERS;
use upset_riscv::compiler_flags::Level;

const UPDATE: &str = "UPDATE_LIBRARY=1 cargo test -p upset-compiler --test library_ir";
const LIBRARY: &str = "content/riscv/library";
const HARDEN: &str = "crates/compiler/src/harden";

/// A file of C, and the file of IR that is made of it. Their paths start at the repository's top.
struct Unit {
    name: &'static str,
    c: String,
    ir: String,
}

impl Unit {
    fn in_folder(folder: &str, name: &'static str) -> Self {
        Self { name, c: format!("{folder}/{name}.c"), ir: format!("{folder}/{name}.ll") }
    }

    fn is_first_member(&self) -> bool {
        self.name == MEMBERS[0].name
    }

    fn clang_arguments(&self) -> Vec<String> {
        // Above `-O1` Clang would turn the first member's routines that count bits into calls of themselves.
        let (level, inlining) = match self.is_first_member() {
            true => (Level::O1, "-fno-inline-functions"),
            false => (Level::O2, "-finline-hint-functions"),
        };
        let mut words = arguments(level.into());
        words.retain(|word| !word.starts_with("-debug-info-kind"));
        let more = ["-ffreestanding", "-fno-builtin", "-fno-unroll-loops", "-discard-value-names"];
        words.extend(more.into_iter().chain([inlining]).map(String::from));
        words
    }

    /// The name for one of the unit's local symbols that can clash with none of a program or of another unit.
    fn unique(&self, local: &str) -> String {
        let name = format!("__{}", local.trim_start_matches('.'));
        if self.is_first_member() { name } else { format!("{name}.{}", self.name) }
    }

    fn made(&self, included: &[(&str, &str)]) -> String {
        let answer = clang::run(&self.clang_arguments(), included, &read(&self.c));
        let ir = answer.ir.unwrap_or_else(|| panic!("{}: {}", self.c, answer.printed));
        let is_local = |line: &&str| line.contains(" internal ") || line.contains(" private ");
        let pieces = ir.lines().filter(is_local).filter_map(|line| line.split('@').nth(1));
        let locals: BTreeSet<&str> = pieces.map(|piece| split_name(piece).0).collect();
        let rename = |piece: &str| match split_name(piece) {
            (name, rest) if locals.contains(name) => self.unique(name) + rest,
            _ => piece.into(),
        };
        without_noise(&ir.split_inclusive('@').map(rename).collect::<String>())
    }
}

fn read(path: &str) -> String {
    fs::read_to_string(Path::new(ROOT).join(path)).unwrap_or_default()
}

/// The name that a text starts with, and the rest.
fn split_name(text: &str) -> (&str, &str) {
    text.split_at(text.find(|c: char| !c.is_alphanumeric() && !"_.".contains(c)).unwrap_or(0))
}

/// Some IR without the lines and remarks that the generator does not read.
fn without_noise(ir: &str) -> String {
    const UNREAD: [&str; 5] = ["module asm", "attributes", "!", ";", "declare"];
    let is_read =
        |line: &&str| !line.is_empty() && !UNREAD.iter().any(|start| line.starts_with(start));
    ir.lines().filter(is_read).fold(String::new(), |kept, line| {
        let remark = [", !", "  ; preds"].iter().filter_map(|mark| line.find(mark)).min();
        let end = remark.filter(|_| !line.starts_with('@')).unwrap_or(line.len());
        kept + line[..end].trim_end() + "\n"
    })
}

/// The runtime, and each member that is written in C. The first member is compiled as a part of `output.c`.
fn units() -> Vec<Unit> {
    let first =
        Unit { c: format!("{HARDEN}/output.c"), ..Unit::in_folder(HARDEN, MEMBERS[0].name) };
    let later = MEMBERS[1..].iter().map(|member| Unit::in_folder(LIBRARY, member.name));
    let later = later.filter(|unit| Path::new(ROOT).join(&unit.c).exists());
    [Unit::in_folder(HARDEN, "runtime"), first].into_iter().chain(later).collect()
}

/// The text of `members.rs`, which lists the units for the generator.
fn table_of(units: &[Unit]) -> String {
    let mut table = format!(
        "//! Made by `{UPDATE}`.\n\n\
         /// The name of each member of the hardened library, and the IR that the pinned Clang makes of it.\n\
         pub const IR: &[(&str, &str)] = &[\n"
    );
    for Unit { name, ir, .. } in units {
        _ = writeln!(table, "    ({name:?}, include_str!(\"../../../../{ir}\")),");
    }
    table + "];\n"
}

#[test]
fn the_library_is_what_clang_makes_of_its_c() {
    let files = fs::read_dir(Path::new(ROOT).join(LIBRARY)).unwrap();
    let names = files.map(|file| file.unwrap().file_name().into_string().unwrap());
    let is_source =
        |name: &String| Path::new(name).extension().is_some_and(|end| end == "c" || end == "h");
    let texts: Vec<_> =
        names.filter(is_source).map(|name| (read(&format!("{LIBRARY}/{name}")), name)).collect();
    let included: Vec<(&str, &str)> = texts.iter().map(|(text, name)| (&**name, &**text)).collect();

    let units = units();
    let made = units.iter().map(|unit| (unit.ir.clone(), unit.made(&included)));
    let mut stale: Vec<_> =
        made.chain([(format!("{HARDEN}/members.rs"), table_of(&units))]).collect();
    stale.retain(|(path, text)| read(path) != *text);
    if std::env::var_os("UPDATE_LIBRARY").is_some() {
        stale
            .drain(..)
            .for_each(|(path, text)| fs::write(Path::new(ROOT).join(path), text).unwrap());
    }
    let paths: Vec<_> = stale.iter().map(|(path, _)| path).collect();
    assert!(paths.is_empty(), "{paths:?} are stale: run `{UPDATE}`");
}
