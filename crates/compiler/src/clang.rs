//! The arguments that Clang is given.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use upset_riscv::compiler_flags::{Flags, Hardening};

use crate::files::{Files, SOLE_FILE};

/// The flags of Clang's front end, as its driver would give them for `--target=riscv32-unknown-elf -march=rv32im -g -Wall`.
/// Vectorising is left off, and so is the tracking of assignments, which would hide where arrays lie. `main` stays
/// a function of its own, where it would vanish into the `_start` of `lab.h`. No multiplication is fused with an
/// addition, since the optimiser would then round constants otherwise than the program does.
const FIXED: &str = "clang -cc1 -triple riscv32-unknown-unknown-elf -target-cpu generic-rv32 -target-feature +m -target-abi ilp32 \
    -mrelocation-model static -fno-signed-char -ffp-contract=off -fgnuc-version=4.2.1 -debug-info-kind=constructor -fdebug-compilation-dir=. \
    -fexperimental-assignment-tracking=disabled -Wall -ferror-limit 19 -fno-caret-diagnostics -disable-free \
    -mllvm -force-attribute=main:noinline \
    -nostdsysteminc -nobuiltininc -emit-llvm -o -";

/// The mistakes of old C that Clang takes for errors, and GCC 12 only warns of.
const ONLY_WARNINGS: [&str; 6] = [
    "implicit-int",
    "implicit-function-declaration",
    "int-conversion",
    "incompatible-pointer-types",
    "incompatible-function-pointer-types",
    "return-mismatch",
];

/// What the macro `UNHARDENED` does in a run of Clang.
#[derive(Clone, Copy, PartialEq)]
pub enum Marks {
    /// The macro marks what it stands before.
    Kept,
    /// The macro is empty, so the code is that of the same text with no marks.
    Dropped,
}

/// The flags that define `UNHARDENED`, and that tell the headers whether the code is hardened.
fn macros(hardening: Hardening, marks: Marks) -> Vec<String> {
    // LLVM inlines a function only into one that agrees with it on profiling, which the lab has no other use
    // for. So no code crosses between hardened functions and those that are opted out.
    // With no hardening the attribute is `noinline`, on which released programs may rely.
    let is_hardened = hardening != Hardening::None;
    let barrier = if is_hardened { "no_profile_instrument_function" } else { "noinline" };
    // Neither attribute means anything for a variable, so the warning about that is turned off.
    let mark = format!(
        r#"-DUNHARDENED=_Pragma("clang diagnostic push") _Pragma("clang diagnostic ignored \"-Wignored-attributes\"") __attribute__((annotate("unhardened"), {barrier})) _Pragma("clang diagnostic pop")"#
    );
    match marks {
        Marks::Kept => {
            [mark].into_iter().chain(is_hardened.then(|| "-D__LAB_HARDENED".into())).collect()
        }
        Marks::Dropped => vec!["-DUNHARDENED=".into()],
    }
}

/// The arguments with which to run LLVM's program. It then reads `program.c` and the folder `include`, and prints the IR.
pub fn arguments(flags: Flags) -> Vec<String> {
    arguments_for(SOLE_FILE, None, flags, Language::AsGcc, Marks::Kept)
}

/// Which texts Clang takes.
#[derive(Clone, Copy)]
pub enum Language {
    /// What GCC 12 takes, with the whole library.
    AsGcc,
    /// What the lab's first release took. Its headers declared less, so a text may have its own `rand` or `FILE`.
    FirstRelease,
}

/// The folder in which Clang finds the library's headers. A program of several files may have an `include` of its own.
pub fn library_folder(is_joined: bool) -> &'static str {
    if is_joined { "<library>" } else { "include" }
}

/// The arguments with which to compile the file at `path`. `files` are those of a joined text.
pub fn arguments_for(
    path: &str,
    files: Option<&Files>,
    flags: Flags,
    language: Language,
    marks: Marks,
) -> Vec<String> {
    let mut words: Vec<String> = FIXED.split_whitespace().map(String::from).collect();
    words.extend(["-isystem", library_folder(files.is_some())].map(String::from));
    match language {
        Language::AsGcc => words.extend(ONLY_WARNINGS.map(|name| format!("-Wno-error={name}"))),
        Language::FirstRelease => words.push("-D__LAB_FIRST_LIBRARY".into()),
    }
    if let Some(files) = files {
        // A header that has `int count;` defines one variable for all the files that include it.
        words.push("-fcommon".into());
        for folder in folders(path, files) {
            // Between angle brackets, the library's header comes before any of the program's that has its name.
            words.extend(["-iquote", "-idirafter"].map(|flag| format!("{flag}./{folder}")));
        }
    }
    // Clang would take a path that starts with one of these for a flag, or for a file of flags.
    let start = if path.starts_with(['-', '@']) { "./" } else { "" };
    words.push(format!("-{}", flags.optimise.key()));
    words.extend(macros(flags.harden, marks));
    words.push(format!("{start}{path}"));
    words
}

/// Every folder of a program, with the nearest to the file at `path` first.
fn folders<'a>(path: &str, files: &'a Files) -> Vec<&'a str> {
    let around = |file: &'a str| file.match_indices('/').map(|(end, _)| &file[..end]);
    let all: BTreeSet<&str> = files.paths().flat_map(around).chain([""]).collect();
    let shared =
        |folder: &str| folder.split('/').zip(path.split('/')).take_while(|(a, b)| a == b).count();
    let mut all = Vec::from_iter(all);
    all.sort_by_key(|folder| Reverse(shared(folder)));
    all
}
