//! Child processes, started from the workspace root with a PATH that set-up can extend.

use std::cell::RefCell;
use std::env;
use std::ffi::OsStr;
use std::fs::{self, File};
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::{Context, Result, anyhow, ensure};

thread_local! {
    /// The file that takes the output of this thread's commands, if the terminal does not.
    static LOG: RefCell<Option<File>> = const { RefCell::new(None) };
}

/// The root of the checkout.
pub fn root() -> PathBuf {
    let manifest = env::var_os("CARGO_MANIFEST_DIR").unwrap_or(env!("CARGO_MANIFEST_DIR").into());
    Path::new(&manifest).ancestors().nth(2).unwrap_or(Path::new(".")).to_path_buf()
}

/// The folder that Cargo builds into.
pub fn cargo_target() -> PathBuf {
    root().join(env::var_os("CARGO_TARGET_DIR").unwrap_or("target".into()))
}

/// Reads a file, whose path is absolute or starts at the root of the checkout.
pub fn read(path: impl AsRef<Path>) -> Result<Vec<u8>> {
    fs::read(root().join(&path)).with_context(|| format!("reading {}", path.as_ref().display()))
}

/// Reads a UTF-8 file, whose path is absolute or starts at the root of the checkout.
pub fn read_text(path: impl AsRef<Path>) -> Result<String> {
    Ok(String::from_utf8(read(path)?)?)
}

/// The environment of a child process: where programs are looked for, and which Rust they see.
#[derive(Clone)]
pub struct Shell {
    path: Vec<PathBuf>,
    /// Whether to hide the variables by which rustup steers children to its own toolchain.
    forget_rustup: bool,
}

impl Shell {
    /// A shell with the PATH that xtask was started with.
    pub fn inherited() -> Self {
        let path = env::split_paths(&env::var_os("PATH").unwrap_or_default()).collect();
        Self { path, forget_rustup: false }
    }

    /// A shell in which the system's `cargo` and `rustc` win over rustup's proxies.
    pub fn with_system_rust() -> Self {
        let mut shell = Self { forget_rustup: true, ..Self::inherited() };
        shell.prefer("/usr/bin".into());
        shell
    }

    /// Puts a folder at the front of the PATH.
    pub fn prefer(&mut self, directory: PathBuf) {
        self.path.insert(0, directory);
    }

    /// Looks for a program on the PATH.
    pub fn find(&self, program: &str) -> Option<PathBuf> {
        which::which_in(program, env::join_paths(&self.path).ok(), root()).ok()
    }

    /// Makes a command that runs in the root of the checkout.
    pub fn command<S: AsRef<OsStr>>(
        &self,
        program: &str,
        arguments: impl IntoIterator<Item = S>,
    ) -> Command {
        let mut command = Command::new(self.find(program).unwrap_or_else(|| program.into()));
        command.args(arguments).current_dir(root());
        if let Ok(path) = env::join_paths(&self.path) {
            command.env("PATH", path);
        }
        // `cargo run` describes xtask in these variables. A build script that watches one of them
        // would run again, and its crate be rebuilt.
        for (name, _) in env::vars_os() {
            let text = name.to_string_lossy();
            if text.starts_with("CARGO_PKG_") || text.starts_with("CARGO_MANIFEST_") {
                command.env_remove(&name);
            }
        }
        if self.forget_rustup {
            for name in ["CARGO", "RUSTC", "RUSTDOC", "RUSTUP_TOOLCHAIN", "LD_LIBRARY_PATH"] {
                command.env_remove(name);
            }
        }
        command
    }

    /// Runs a command line, and fails if the command does.
    pub fn run(&self, line: &str) -> Result<()> {
        run(&mut self.parse(line))
    }

    /// The trimmed output of a command line, or `None` if it is missing or fails.
    pub fn read(&self, line: &str) -> Option<String> {
        let output = self.parse(line).stderr(Stdio::null()).output().ok()?;
        output.status.success().then(|| String::from_utf8_lossy(&output.stdout).trim().to_owned())
    }

    /// Makes a command from a line that is quoted as for a POSIX shell. Nothing in it is expanded.
    /// Add paths with [`Command::arg`], since they may hold spaces or backslashes.
    pub fn parse(&self, line: &str) -> Command {
        let mut words = shlex::split(line).expect("a command line closes its quotes").into_iter();
        self.command(&words.next().unwrap_or_default(), words)
    }
}

/// Shows a command, runs it, and fails if it does.
pub fn run(command: &mut Command) -> Result<()> {
    let program = Path::new(command.get_program()).file_name().unwrap_or_default();
    let words: Vec<_> =
        [program].into_iter().chain(command.get_args()).map(OsStr::to_string_lossy).collect();
    let line = words.join(" ");
    LOG.with_borrow(|log| match log.as_ref() {
        Some(mut file) => {
            command.stdin(Stdio::null()).stdout(file.try_clone()?).stderr(file.try_clone()?);
            writeln!(file, "$ {line}")
        }
        None => writeln!(std::io::stderr(), "$ {line}"),
    })?;
    let status = command.status().with_context(|| format!("could not start `{line}`"))?;
    ensure!(status.success(), "`{line}` failed ({status})");
    Ok(())
}

/// Does some work while the output of its commands goes to a file. If the work fails, the error
/// starts with that output.
pub fn logged<T>(log: &Path, work: impl FnOnce() -> Result<T>) -> Result<T> {
    fs::create_dir_all(log.parent().context("a log needs a folder")?)?;
    let outer = LOG.replace(Some(File::create(log)?));
    let result = work();
    LOG.set(outer);
    result.map_err(|error| {
        let output = fs::read(log).unwrap_or_default();
        anyhow!("{}{error:#}", String::from_utf8_lossy(&output))
    })
}

/// The log file for the work of this name.
pub fn log_file(name: &str) -> PathBuf {
    root().join(format!("target/logs/{name}.log"))
}

/// Makes this thread, and each process that it starts, give way to other work. `niceness` runs from
/// 0 to 19, as for `nice`. Only Linux can do so for one thread; elsewhere all work stays equal.
pub fn give_way(niceness: i32) {
    #[cfg(target_os = "linux")]
    let _ = rustix::process::nice(niceness);
    #[cfg(not(target_os = "linux"))]
    let _ = niceness;
}

#[test]
fn a_quoted_word_stays_whole() {
    let command = Shell::inherited().parse("program --name 'two words' ${Status}");
    assert_eq!(Vec::from_iter(command.get_args()), ["--name", "two words", "${Status}"]);
}
