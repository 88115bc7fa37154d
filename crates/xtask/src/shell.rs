//! Child processes, started from the workspace root with a PATH that set-up can extend.

use std::env;
use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};

/// The root of the checkout.
pub fn root() -> PathBuf {
    let manifest = env::var_os("CARGO_MANIFEST_DIR").unwrap_or(env!("CARGO_MANIFEST_DIR").into());
    Path::new(&manifest).ancestors().nth(2).unwrap_or(Path::new(".")).to_path_buf()
}

/// Where programs are looked for, and which Rust they see.
#[derive(Clone)]
pub struct Shell {
    path: Vec<PathBuf>,
    forget_rustup: bool,
}

impl Shell {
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

    pub fn prefer(&mut self, directory: PathBuf) {
        self.path.insert(0, directory);
    }

    pub fn find(&self, program: &str) -> Option<PathBuf> {
        which::which_in(program, env::join_paths(&self.path).ok(), root()).ok()
    }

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
        // `cargo run` describes xtask in these; build scripts that watch them would rebuild.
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

    /// Runs a command line whose words hold no spaces.
    pub fn run(&self, line: &str) -> Result<()> {
        run(&mut self.parse(line))
    }

    /// The trimmed output of a command line, or `None` if it is missing or fails.
    pub fn read(&self, line: &str) -> Option<String> {
        let output = self.parse(line).stderr(Stdio::null()).output().ok()?;
        output.status.success().then(|| String::from_utf8_lossy(&output.stdout).trim().to_owned())
    }

    pub fn parse(&self, line: &str) -> Command {
        let mut words = line.split_whitespace();
        self.command(words.next().unwrap_or_default(), words)
    }
}

/// Shows a command, runs it, and fails if it does.
pub fn run(command: &mut Command) -> Result<()> {
    let program = Path::new(command.get_program()).file_name().unwrap_or_default();
    let words: Vec<_> =
        [program].into_iter().chain(command.get_args()).map(OsStr::to_string_lossy).collect();
    let line = words.join(" ");
    eprintln!("$ {line}");
    let status = command.status().with_context(|| format!("could not start `{line}`"))?;
    ensure!(status.success(), "`{line}` failed ({status})");
    Ok(())
}
