//! A folder in which installed tools run: GCC or Clang for RISC-V, QEMU and Csmith.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use upset_riscv::assembly::{HEADERS, Member, members};
use upset_riscv::file::Executable;
use upset_riscv::file::executable::Segment;
use upset_riscv::memory_map::{MAX_GROWTH, WIDE_HEAP, WIDE_STRIDE};

use super::Source;

const TARGET: &str = "-march=rv32im -mabi=ilp32 -mno-relax";

pub struct Folder(PathBuf);

/// An installed compiler, with the lab's C library already assembled by it.
pub struct InstalledCompiler<'a> {
    folder: &'a Folder,
    command: &'a str,
    /// The arguments that link the library.
    library: String,
}

/// A file of the wide layout with the stacks that the lab's loader would give it, or `None` for any other file.
fn with_stacks_of_locals(elf: &[u8]) -> Option<Vec<u8>> {
    let mut executable = Executable::from_elf(elf).ok().filter(Executable::has_wide_layout)?;
    let bottoms = (0..3).map(|copy| WIDE_HEAP - MAX_GROWTH + copy * WIDE_STRIDE);
    executable.segments.extend(bottoms.map(|at| Segment::data(at, vec![0; MAX_GROWTH as usize])));
    executable.segments.sort_by_key(|segment| segment.address);
    Some(executable.to_elf())
}

impl Folder {
    /// Makes a folder with this name for one test, with the lab's headers and any others in `include`.
    pub fn new(name: &str, headers: &[(&str, &str)]) -> Self {
        let folder = Self(Path::new(env!("CARGO_TARGET_TMPDIR")).join(name));
        for (name, text) in HEADERS.iter().chain(headers) {
            folder.write(&format!("include/{name}"), text);
        }
        folder
    }

    fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        let path = self.0.join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, content).unwrap();
    }

    fn shell(&self, line: &str) -> Output {
        Command::new("sh").args(["-c", line]).current_dir(&self.0).output().unwrap()
    }

    /// What a command line prints. It must succeed.
    pub fn run(&self, line: &str) -> Vec<u8> {
        let Output { status, stdout, stderr } = self.shell(line);
        assert!(status.success(), "{line}: {}", String::from_utf8_lossy(&stderr));
        stdout
    }

    /// What an ELF file prints under QEMU, or `None` if it is still running after so many seconds. Any other failure panics.
    ///
    /// The seconds are those of processor time, so a busy machine gives the same answer as an idle one.
    pub fn under_qemu(&self, elf: &[u8], seconds: u32) -> Option<Vec<u8>> {
        /// The shell's status for a command that `SIGKILL` ended, as the limit does.
        const KILLED: i32 = 128 + 9;
        self.write("run.elf", with_stacks_of_locals(elf).as_deref().unwrap_or(elf));
        let line = format!("chmod +x run.elf; ulimit -t {seconds}; qemu-riscv32 run.elf; exit $?");
        let Output { status, stdout, stderr } = self.shell(&line);
        let is_cut = status.code() == Some(KILLED);
        assert!(status.success() || is_cut, "QEMU: {status}: {}", String::from_utf8_lossy(&stderr));
        status.success().then_some(stdout)
    }

    /// Prepares to build with a compiler, given as its command and any flags.
    pub fn compiler<'a>(&'a self, command: &'a str) -> InstalledCompiler<'a> {
        let mut objects = Vec::new();
        for Member { name, assembly, .. } in members(false) {
            self.write(&format!("member-{name}.s"), assembly);
            self.run(&format!("{command} {TARGET} -w -c member-{name}.s"));
            objects.push(format!("member-{name}.o"));
        }
        // GCC's own routines for floating point come before the lab's, so that those are compared with another's.
        if command.contains("gcc") {
            objects.retain(|object| object != "member-softfloat.o");
            objects.push("-lgcc member-softfloat.o".into());
        }
        let library = objects.join(" ");
        InstalledCompiler { folder: self, command, library }
    }
}

impl InstalledCompiler<'_> {
    /// The ELF file that the compiler makes of a program and the lab's C library.
    pub fn build(&self, (name, text): &Source) -> Vec<u8> {
        let Self { folder, command, library } = self;
        let flags = "-msmall-data-limit=0 -nostdlib -nostdinc -static -isystem include -w -Wl,--gc-sections -Wl,-u,on_trap";
        folder.write(name, text);
        folder.run(&format!("{command} {TARGET} {flags} {name} {library} -o theirs.elf"));
        fs::read(folder.0.join("theirs.elf")).unwrap()
    }
}
