//! A folder in which programs are compiled: by the pinned Clang and the generator, and by installed compilers.

// Each test and benchmark uses its own part of this.
#![allow(dead_code)]

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use upset_base::fault_space::{Counts, Outcome};
use upset_compiler::{Compiled, Diagnostic, Severity, arguments, compile, diagnostics};
use upset_processor::scan::Scan;
use upset_processor::{DEFAULT_STACK_BYTES, Program};
use upset_riscv::assembly::{HEADERS, LIBRARY};
use upset_riscv::compiler_flags::{Flags, Hardening};
use upset_riscv::file::Executable;

pub const ROOT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../..");

/// A file's name and text.
pub type Source = (String, String);

/// The C files of a folder of the repository.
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

pub struct Bench(pub PathBuf);

impl Bench {
    pub fn new(name: &str) -> Self {
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
        fs::create_dir_all(folder.join("include")).unwrap();
        let bench = Self(folder);
        HEADERS.iter().for_each(|(name, text)| bench.write(&format!("include/{name}"), text));
        bench.write("library.s", LIBRARY);
        bench
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        fs::write(self.0.join(name), content).unwrap();
    }

    /// What a command prints, unless `timeout` ends it.
    pub fn run(&self, line: &str) -> Option<Vec<u8>> {
        let mut words = line.split(' ');
        let output = Command::new(words.next().unwrap())
            .args(words)
            .current_dir(&self.0)
            .output()
            .unwrap_or_else(|error| panic!("{line}: {error}"));
        assert!(
            output.status.success() || output.status.code() == Some(124),
            "{line}: {}",
            String::from_utf8_lossy(&output.stderr)
        );
        output.status.success().then_some(output.stdout)
    }

    /// Has Clang write the IR of each program, for each of some flags.
    pub fn prepare(&self, programs: &[Source], all: &[Flags]) {
        programs.iter().for_each(|(name, text)| self.write(name, text));
        let mut jobs: Vec<_> = programs
            .iter()
            .flat_map(|(name, _)| {
                all.iter().map(move |flags| (arguments(*flags), name.clone(), stem(name, *flags)))
            })
            .collect();
        jobs.dedup();
        self.run_clang(&jobs);
    }

    /// Each job is Clang's arguments, a file, and the stem of its results.
    pub fn run_clang(&self, jobs: &[(Vec<String>, String, String)]) {
        self.write("jobs.json", serde_json::to_string(&jobs).unwrap());
        self.write(
            "clang.mjs",
            format!("import {:?};", format!("{ROOT}/crates/compiler/tests/support/clang.mjs")),
        );
        self.run("node clang.mjs");
    }

    /// The code of a program that has been prepared, or its first error.
    pub fn compiled(&self, (name, text): &Source, flags: Flags) -> Result<Compiled, Diagnostic> {
        let read = |ending: &str| {
            fs::read_to_string(self.0.join(format!("{}.{ending}", stem(name, flags))))
        };
        match read("ll") {
            Ok(ir) => compile(text, flags, &ir),
            Err(_) => Err(diagnostics(text, &read("txt").unwrap())
                .into_iter()
                .find(|one| one.severity == Severity::Error)
                .unwrap()),
        }
    }

    /// The ELF file that an installed compiler makes of it.
    pub fn built_by(&self, compiler: &str, name: &str) -> Vec<u8> {
        let flags = "-march=rv32im -mabi=ilp32 -mno-relax -msmall-data-limit=0 -nostdlib -nostdinc -static -isystem include -w -Wl,--gc-sections -Wl,-u,on_trap";
        self.run(&format!("{compiler} {flags} {name} library.s -o theirs.elf"));
        fs::read(self.0.join("theirs.elf")).unwrap()
    }
}

fn stem(name: &str, flags: Flags) -> String {
    format!("{name}.{}", flags.optimise.key())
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

pub fn scan_of(elf: &[u8]) -> Scan {
    let program = Program::load(Executable::from_elf(elf).unwrap(), DEFAULT_STACK_BYTES).unwrap();
    Scan::whole(program.into()).unwrap()
}

/// The scans of each short workload at `-O2`, under each hardening.
pub fn hardened_workloads(bench: &Bench) -> Vec<(String, [Scan; 3])> {
    let programs = short_workloads();
    bench.prepare(&programs, &[Flags::default()]);
    let scans = |program: &Source| {
        let files = Hardening::ALL
            .map(|way| bench.compiled(program, Flags::default().hardened(way)).unwrap().elf);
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
pub fn gains(all: &[(String, [Scan; 3])]) -> [f64; 2] {
    let mean = |count: fn(Counts) -> u64, way: usize| {
        let gain = |(_, scans): &(String, [Scan; 3])| {
            count(scans[0].all_counts()) as f64 / count(scans[way].all_counts()) as f64
        };
        all.iter().map(gain).product::<f64>().powf(1.0 / all.len() as f64)
    };
    [mean(|counts| counts.of(Outcome::Wrong), 1), mean(|counts| counts.failures(), 2)]
}
