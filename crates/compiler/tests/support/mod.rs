//! What the tests and the benchmark that start from C share: the sources, the means to compile them, and their scans.

// Each test program and benchmark uses only a part of this module.
#![allow(dead_code)]

pub mod clang;
pub mod folder;

use std::fs;
use std::path::{Path, PathBuf};

use upset_base::fault_space::{Counts, Outcome};
use upset_compiler::compilation::Compilation;
use upset_compiler::{Compiled, Diagnostic, Severity};
use upset_processor::scan::Scan;
use upset_processor::{DEFAULT_STACK_BYTES, Program};
use upset_riscv::compiler_flags::{Flags, Hardening};
use upset_riscv::file::Executable;

/// The repository's top folder.
pub const ROOT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../..");

/// A file's name and text.
pub type Source = (String, String);

/// The C files in a folder of the repository, in the order of their names.
pub fn sources_in(folder: &str) -> Vec<Source> {
    let paths =
        fs::read_dir(Path::new(ROOT).join(folder)).unwrap().map(|entry| entry.unwrap().path());
    let read = |path: PathBuf| {
        (path.file_name().unwrap().to_string_lossy().into(), fs::read_to_string(&path).unwrap())
    };
    let mut all: Vec<Source> = paths
        .filter(|path| path.extension().is_some_and(|ending| ending == "c"))
        .map(read)
        .collect();
    all.sort();
    all
}

/// The code that the pinned Clang and the generator make of a text, or the first error. `headers` are any beyond the lab's own.
pub fn compiled(
    text: &str,
    flags: Flags,
    headers: &[(&str, &str)],
) -> Result<Compiled, Diagnostic> {
    let (compiled, remarks) = with_remarks(text, flags, headers);
    compiled.ok_or_else(|| remarks.into_iter().find(|one| one.severity == Severity::Error).unwrap())
}

/// What [`compiled`] gives if it succeeds, and every remark on the text.
pub fn with_remarks(
    text: &str,
    flags: Flags,
    headers: &[(&str, &str)],
) -> (Option<Compiled>, Vec<Diagnostic>) {
    let mut compilation = match Compilation::new(text, flags) {
        Ok(compilation) => compilation,
        Err(error) => return (None, vec![error]),
    };
    while let Some(words) = compilation.next_run() {
        let mut files = compilation.file_system();
        files.extend(headers.iter().map(|(name, text)| (format!("include/{name}"), *text)));
        let answer = clang::run_on(&words, &files);
        compilation.record(answer);
    }
    compilation.finish()
}

/// The workloads, cut short so that their hardened forms can be scanned in seconds.
pub fn short_workloads() -> Vec<Source> {
    let cuts: [&[(&str, &str)]; 5] = [
        &[("tick < 400", "tick < 50")],
        &[("i < 700", "i < 60")],
        &[("found[6]", "found[1]"), ("p < 6", "p < 1")],
        &[("N = 15", "N = 6")],
        &[("round < 60", "round < 12")],
    ];
    let shorten = |((name, text), cuts): (Source, &[(&str, &str)])| {
        let cut = |text: String, (long, short): &(&str, &str)| {
            assert!(text.contains(long), "{name}: {long}");
            text.replace(long, short)
        };
        (name.clone(), cuts.iter().fold(text, cut))
    };
    sources_in("tests/reference/workloads").into_iter().zip(cuts).map(shorten).collect()
}

/// The scan of every single upset of a program.
pub fn scan_of(elf: &[u8]) -> Scan {
    let program = Program::load(Executable::from_elf(elf).unwrap(), DEFAULT_STACK_BYTES).unwrap();
    Scan::whole(program.into()).unwrap()
}

/// The scans of each short workload at `-O2`, under each hardening.
pub fn hardened_workloads() -> Vec<(String, [Scan; 3])> {
    let programs = short_workloads();
    let scans = |program: &Source| {
        let files = Hardening::ALL
            .map(|way| compiled(&program.1, Flags::default().hardened(way), &[]).unwrap().elf);
        let scans = std::thread::scope(|scope| {
            files
                .each_ref()
                .map(|elf| scope.spawn(|| scan_of(elf)))
                .map(|thread| thread.join().unwrap())
        });
        (program.0.clone(), scans)
    };
    programs.iter().map(scans).collect()
}

/// How many times fewer `wrong` outcomes `duplicate` leaves, and how many times fewer failures `triplicate` does.
/// Each is the geometric mean over the workloads.
pub fn gains(all: &[(String, [Scan; 3])]) -> [f64; 2] {
    let mean = |count: fn(Counts) -> u64, way: usize| {
        let gain = |(_, scans): &(String, [Scan; 3])| {
            count(scans[0].all_counts()) as f64 / count(scans[way].all_counts()) as f64
        };
        all.iter().map(gain).product::<f64>().powf(1.0 / all.len() as f64)
    };
    [mean(|counts| counts.of(Outcome::Wrong), 1), mean(|counts| counts.failures(), 2)]
}
