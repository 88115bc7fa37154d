//! A folder in which installed tools run: GCC or Clang for RISC-V, QEMU and Csmith.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use upset_riscv::assembly::{HEADERS, LIBRARY};

use super::Source;

const TARGET: &str = "-march=rv32im -mabi=ilp32 -mno-relax";

pub struct Folder(PathBuf);

/// An installed compiler, with the lab's C library already assembled by it.
pub struct InstalledCompiler<'a> {
    folder: &'a Folder,
    command: &'a str,
}

impl Folder {
    /// Makes a folder with this name for one test, with the lab's headers and any others in `include`.
    pub fn new(name: &str, headers: &[(&str, &str)]) -> Self {
        let folder = Self(Path::new(env!("CARGO_TARGET_TMPDIR")).join(name));
        fs::create_dir_all(folder.0.join("include")).unwrap();
        for (name, text) in HEADERS.iter().chain(headers) {
            folder.write(&format!("include/{name}"), text);
        }
        folder
    }

    fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        fs::write(self.0.join(name), content).unwrap();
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
        self.write("run.elf", elf);
        let line = format!("chmod +x run.elf; ulimit -t {seconds}; qemu-riscv32 run.elf; exit $?");
        let Output { status, stdout, stderr } = self.shell(&line);
        let is_cut = status.code() == Some(KILLED);
        assert!(status.success() || is_cut, "QEMU: {status}: {}", String::from_utf8_lossy(&stderr));
        status.success().then_some(stdout)
    }

    /// Prepares to build with a compiler, given as its command and any flags.
    pub fn compiler<'a>(&'a self, command: &'a str) -> InstalledCompiler<'a> {
        self.write("library.s", LIBRARY);
        self.run(&format!("{command} {TARGET} -w -c library.s -o library.o"));
        InstalledCompiler { folder: self, command }
    }
}

impl InstalledCompiler<'_> {
    /// The ELF file that the compiler makes of a program and the lab's C library.
    pub fn build(&self, (name, text): &Source) -> Vec<u8> {
        let Self { folder, command } = self;
        let flags = "-msmall-data-limit=0 -nostdlib -nostdinc -static -isystem include -w -Wl,--gc-sections -Wl,-u,on_trap";
        folder.write(name, text);
        folder.run(&format!("{command} {TARGET} {flags} {name} library.o -o theirs.elf"));
        fs::read(folder.0.join("theirs.elf")).unwrap()
    }
}
