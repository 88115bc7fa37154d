//! Builds C with a compiler that is installed, and the lab's own library.

use std::collections::BTreeSet;
use std::ffi::OsString;
use std::fs;
use std::path::Path;
use std::process::{Command, Stdio};

use clap::ValueEnum;
use upset_base::InputError;
use upset_riscv::assembly::{
    HEADERS, START_WITH_ARGUMENTS, elf_converts_floats, lack_in_library, lack_of_header, members,
    wants_arguments,
};
use upset_riscv::file::{read_elf, with_sources};
use upset_riscv::sources::{FilesError, check};

use super::sources::{SourceFile, plain_c};

const GCC_NAMES: [&str; 6] = [
    "riscv64-unknown-elf-gcc",
    "riscv32-unknown-elf-gcc",
    "riscv-none-elf-gcc",
    "riscv64-elf-gcc",
    "riscv64-linux-gnu-gcc",
    "riscv64-unknown-linux-gnu-gcc",
];
const ZIG_COMMANDS: [&str; 5] =
    ["zig", "python-zig", "python3 -m ziglang", "python -m ziglang", "py -m ziglang"];
/// The flags that every compiler gets. `on_trap` has no caller, so the linker must be told to keep
/// it. Only the lab's own compiler hardens, so here the mark that opts out of that means nothing.
const FLAGS: &str = "-mabi=ilp32 -nostdlib -nostdinc -static -fno-pic -mno-relax -msmall-data-limit=0 -g -O2 -Wl,--gc-sections -Wl,-u,on_trap -DUNHARDENED=";
/// Newer compilers refuse these habits of old C, of which GCC 12 only warns.
const OLD_C: &str = "-Wno-error=implicit-int -Wno-error=implicit-function-declaration -Wno-error=int-conversion -Wno-error=incompatible-pointer-types";
/// The same, for the warnings that only Clang and Zig have.
const OLD_C_IN_CLANG: &str = "-Wno-unknown-warning-option -Wno-error=incompatible-function-pointer-types -Wno-error=return-type -Wno-error=return-mismatch";
/// Has the headers declare only the first member's functions, for a program that has its own `rand`, say.
const FIRST_LIBRARY: &str = "-D__LAB_FIRST_LIBRARY";
/// The start of the name of the folder that holds the library while a compiler runs.
const FOLDER_PREFIX: &str = "upset-lab-";
/// A header that makes `_start` weak, so that each of several files can include `lab.h`, which
/// defines it.
const PRELUDE: &str = "#ifndef __ASSEMBLER__\nvoid _start(void) __attribute__((weak));\n#endif\n";

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Family {
    Gcc,
    Clang,
    Zig,
}

/// How to build with an installed compiler.
pub struct Installed {
    /// The compiler to use, or `None` for the first that is found.
    pub family: Option<Family>,
    pub cflags: String,
    pub verbose: bool,
}

/// The command that a shell would make of a line, with no standard input.
fn command(line: &str) -> Command {
    let mut words = shlex::Shlex::new(line);
    let mut command = Command::new(words.next().unwrap_or_default());
    command.args(words).stdin(Stdio::null());
    command
}

/// What a command prints, if it works.
fn answer(line: &str) -> Option<String> {
    let output = command(line).output().ok().filter(|output| output.status.success())?;
    Some(String::from_utf8_lossy(&output.stdout).into())
}

impl Family {
    pub fn named(name: &str) -> Option<Self> {
        Self::from_str(name, true).ok()
    }

    /// The start of this family's command, if a compiler of it is installed and can build for the
    /// processor.
    fn find(self) -> Option<String> {
        match self {
            Self::Gcc => {
                let name =
                    GCC_NAMES.iter().find(|name| answer(&format!("{name} --version")).is_some())?;
                Some(format!("{name} -march=rv32im"))
            }
            // Apple's Clang has no RISC-V target, and the linker is often a package of its own.
            Self::Clang => {
                answer("clang -print-targets").filter(|targets| targets.contains("riscv32"))?;
                answer("clang -print-prog-name=ld.lld")
                    .filter(|path| Path::new(path.trim()).is_absolute())?;
                Some(format!(
                    "clang --target=riscv32 -fuse-ld=lld -march=rv32im -Qunused-arguments {OLD_C_IN_CLANG}"
                ))
            }
            // Without `-fhosted`, a `main` that reaches its end returns any value rather than 0.
            Self::Zig => {
                let name = ZIG_COMMANDS
                    .iter()
                    .find(|name| answer(&format!("{name} version")).is_some())?;
                Some(format!(
                    "{name} cc -target riscv32-freestanding -mcpu=generic_rv32+m -fhosted -fno-sanitize=undefined -UNDEBUG -Qunused-arguments {OLD_C_IN_CLANG}"
                ))
            }
        }
    }
}

/// The error for a missing compiler, with the commands that would install one on this machine.
fn how_to_get_one(family: Option<Family>) -> InputError {
    let has = |tool: &str| answer(&format!("{tool} --version")).is_some();
    let python =
        ["python3", "python", "py"].into_iter().find(|python| has(&format!("{python} -m pip")));
    let zig = python.map(|python| format!("`{python} -m pip install ziglang`, which needs no administrator (in a virtual environment, if pip asks for one)"));
    let managers = [
        ("apt-get", "sudo apt-get install", ["gcc-riscv64-unknown-elf", "clang lld", ""]),
        ("dnf", "sudo dnf install", ["gcc-riscv64-linux-gnu", "clang lld", "zig"]),
        ("pacman", "sudo pacman -S", ["riscv64-elf-gcc", "clang lld", "zig"]),
        ("brew", "brew install", ["riscv64-elf-gcc", "llvm lld", "zig"]),
        ("winget", "winget install", ["", "LLVM.LLVM", "zig.zig"]),
    ];
    let system =
        managers.into_iter().find(|manager| has(manager.0)).and_then(|(_, install, packages)| {
            let mut wanted = packages
                .into_iter()
                .enumerate()
                .filter(|(index, _)| family.is_none_or(|family| family as usize == *index));
            wanted
                .find(|(_, package)| !package.is_empty())
                .map(|(_, package)| format!("`{install} {package}`"))
        });
    let ways: Vec<String> = zig
        .filter(|_| family.is_none_or(|family| family == Family::Zig))
        .into_iter()
        .chain(system)
        .collect();
    let way = if ways.is_empty() {
        "`pip install ziglang` once Python is installed, or Zig itself from ziglang.org".into()
    } else {
        ways.join(", or ")
    };
    InputError(format!(
        "C needs a compiler for RISC-V (GCC, Clang with lld, or Zig), and none was found. Get one with {way}."
    ))
}

/// An argument as a shell would need it typed. Ordinary flags and paths stay bare, although `shlex`
/// would quote their `=` and `,`.
pub fn quoted(word: &std::ffi::OsStr) -> String {
    let word = word.to_string_lossy();
    match !word.is_empty() && word.chars().all(|c| c.is_alphanumeric() || "-_=+,./:".contains(c)) {
        true => word.into(),
        false if cfg!(windows) => format!("\"{word}\""),
        false => shlex::try_quote(&word).unwrap_or(word.as_ref().into()).into(),
    }
}

impl SourceFile {
    /// The compiler's arguments for this file. If the compiler could not read it as it is, because
    /// of its encoding, characters or ending, they name a plain copy in `folder`.
    fn arguments(&self, folder: &Path) -> std::io::Result<Vec<OsString>> {
        let text = if self.is_c { plain_c(&self.text) } else { self.text.clone() };
        let endings: &[&str] = if self.is_c { &["c"] } else { &["s", "S"] };
        // A name that starts with `-` or `@` would be taken for a flag.
        let path = Path::new(".").join(&self.path);
        if text.as_bytes() == self.bytes
            && path.extension().is_some_and(|ending| endings.iter().any(|known| ending == *known))
        {
            return Ok(vec![
                if self.path.to_string_lossy().starts_with(['-', '@']) {
                    path
                } else {
                    self.path.clone()
                }
                .into(),
            ]);
        }
        let copy = folder.join(path.file_name().unwrap_or_default()).with_extension(endings[0]);
        let name = self
            .path
            .to_string_lossy()
            .replace('\\', "/")
            .replace(|c: char| c == '"' || c.is_control(), "_");
        fs::create_dir_all(folder)?;
        fs::write(&copy, if self.is_c { format!("#line 1 \"{name}\"\n{text}") } else { text })?;
        Ok(vec!["-iquote".into(), path.parent().unwrap_or(&path).into(), copy.into()])
    }
}

/// Splits `--cflags` into arguments as a POSIX shell would, with two exceptions that scripts rely on.
/// The quotes of `-DNAME="text"` and `-DNAME='c'` stay, so that the macro is a string or a character.
/// On Windows a backslash is part of a path.
fn split_flags(flags: &str) -> Result<Vec<String>, InputError> {
    let is_literal_macro = |word: &&str| {
        let value = word
            .strip_prefix("-D")
            .and_then(|rest| rest.split_once('='))
            .map_or("", |(_, value)| value);
        let within = |quote| {
            value
                .strip_prefix(quote)?
                .strip_suffix(quote)
                .filter(|text| !text.contains(['"', '\'']))
        };
        within('"').is_some()
            || within('\'').is_some_and(|text| text.trim_start_matches('\\').len() == 1)
    };
    let protect = |word: &str| match Some(word).filter(is_literal_macro).map(shlex::try_quote) {
        Some(Ok(quoted)) => quoted.into_owned(),
        _ if cfg!(windows) => word.replace('\\', "\\\\"),
        _ => word.into(),
    };
    shlex::split(&flags.split(' ').map(protect).collect::<Vec<_>>().join(" "))
        .ok_or_else(|| InputError("`--cflags` has a quote that is never closed.".into()))
}

/// What a compiler gives when it succeeds.
struct Built {
    elf: Vec<u8>,
    warnings: String,
}

/// The folders from which a program may name its headers, as in `pid.h` or `control/pid.h`: each
/// header's own, and those around it up to the one that holds all the files.
fn header_folders(files: &[SourceFile]) -> BTreeSet<&Path> {
    let holds_all = |folder: &Path| files.iter().all(|file| file.path.starts_with(folder));
    let mut folders = BTreeSet::new();
    for header in files.iter().filter(|file| file.is_header()) {
        for folder in header.path.ancestors().skip(1) {
            folders.insert(folder);
            if holds_all(folder) {
                break;
            }
        }
    }
    folders
}

/// The error for a compiler's errors, with the lab's limit if one is their cause. An installed
/// compiler names what is missing only in its text.
fn refusal(errors: &str) -> InputError {
    let lacking = errors.lines().find_map(|line| {
        let is_header = line.contains("file not found") || line.contains("No such file");
        let said = if is_header { line.split_once("error:") } else { line.split_once("undefined") };
        said?.1.split([' ', '`', '\'', ':']).find_map(|word| {
            let why = if is_header { lack_of_header(word) } else { lack_in_library(word) };
            Some(format!("\nThe library has no `{word}`. {}", why?))
        })
    });
    InputError(format!(
        "The compiler refused the program.\n{}{}",
        errors.trim_end(),
        lacking.unwrap_or_default()
    ))
}

impl Installed {
    /// The start of the compiler's command.
    pub fn find(&self) -> Result<String, InputError> {
        let families = Family::value_variants().iter();
        let mut wanted =
            families.filter(|family| self.family.is_none_or(|chosen| chosen == **family));
        wanted.find_map(|family| family.find()).ok_or_else(|| how_to_get_one(self.family))
    }

    /// The ELF file of a program, with its source text in it.
    pub fn build(&self, files: &[SourceFile]) -> Result<Vec<u8>, InputError> {
        let names: Vec<_> = files.iter().map(|file| file.path.to_string_lossy()).collect();
        let texts: Vec<_> =
            names.iter().zip(files).map(|(name, file)| (&**name, &*file.text)).collect();
        if let Err(error @ (FilesError::TooMany(_) | FilesError::TooLarge(_))) = check(&texts)
            && files.len() > 1
        {
            return Err(InputError(format!("These files cannot be built: {error}")));
        }
        let start = self.find()?;
        let mut flags = split_flags(&self.cflags)?;
        let run = |flags: &[String], converts_floats| {
            self.run(&start, flags, files, converts_floats)
                .map_err(|error| InputError(format!("The compiler could not be run: {error}.")))
        };
        let mut built = run(&flags, false)?;
        if built.as_ref().is_err_and(|errors| errors.contains(FOLDER_PREFIX)) {
            flags.push(FIRST_LIBRARY.into());
            built = run(&flags, false)?.or(built);
        }
        let mut built = built.map_err(|errors| refusal(&errors))?;

        // What a program needs of the library shows only once it is linked.
        let converts_floats = elf_converts_floats(&built.elf);
        let takes_arguments = wants_arguments(&read_elf(&built.elf)?);
        flags.extend(takes_arguments.then(|| format!("-Wl,--entry={START_WITH_ARGUMENTS}")));
        if converts_floats || takes_arguments {
            built = run(&flags, converts_floats)?.map_err(|errors| refusal(&errors))?;
        }
        eprint!("{}", built.warnings);
        with_sources(&built.elf, &texts)
    }

    /// Runs the command that begins with `start`, and gives the ELF file or the compiler's errors.
    fn run(
        &self,
        start: &str,
        flags: &[String],
        files: &[SourceFile],
        converts_floats: bool,
    ) -> std::io::Result<Result<Built, String>> {
        let temporary = tempfile::Builder::new()
            .prefix(FOLDER_PREFIX)
            .disable_cleanup(self.verbose)
            .tempdir()?;
        let folder = temporary.path();
        for (name, text) in HEADERS.iter().chain(&[("prelude.h", PRELUDE)]) {
            fs::create_dir_all(folder.join(name).parent().unwrap_or(folder))?;
            fs::write(folder.join(name), text)?;
        }
        let mut command = command(&format!("{start} {FLAGS} {OLD_C}"));
        command.arg("-isystem").arg(folder);
        let header_folders = header_folders(files);
        let files =
            Vec::from_iter(files.iter().filter(|file| files.len() == 1 || !file.is_header()));
        if files.len() > 1 {
            command.arg("-include").arg(folder.join("prelude.h"));
        }
        command.args(flags);
        for folder in header_folders {
            command.arg("-idirafter").arg(Path::new(".").join(folder));
        }
        for (number, file) in files.iter().enumerate() {
            command.args(file.arguments(&folder.join(number.to_string()))?);
        }
        for member in members(converts_floats) {
            let path = folder.join(member.name).with_extension("s");
            // With a `.file` of its own, the assembler gives the library's code no lines.
            fs::write(&path, format!(".file 1 \"{}.c\"\n{}", member.name, member.assembly))?;
            command.arg(path);
        }
        command.arg("-o").arg(folder.join("program.elf"));
        if self.verbose {
            eprintln!(
                "{}",
                [command.get_program()]
                    .into_iter()
                    .chain(command.get_args())
                    .map(quoted)
                    .collect::<Vec<_>>()
                    .join(" ")
            );
        }
        let output = command.output()?;
        let remarks = String::from_utf8_lossy(&output.stderr);
        if !output.status.success() {
            return Ok(Err(remarks.into()));
        }
        Ok(Ok(Built { elf: fs::read(folder.join("program.elf"))?, warnings: remarks.into() }))
    }
}
