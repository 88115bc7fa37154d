//! A folder in which programs are compiled: by the pinned Clang and the generator, and by installed compilers.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use upset_compiler::{Compiled, Diagnostic, Severity, arguments, compile, diagnostics};
use upset_core::assembly::{HEADERS, LIBRARY};
use upset_core::scenario::Flags;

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
                all.iter().map(move |flags| (arguments(*flags), name, stem(name, *flags)))
            })
            .collect();
        jobs.dedup();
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
