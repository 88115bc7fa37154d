//! Programs that are written in Rust and needed at one exact version.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result};

use super::{announce, cache};
use crate::shell::{Shell, read_text, run};

/// The package managers that can install from conda-forge, quickest first.
const CONDA_CLIENTS: [&str; 3] = ["micromamba", "mamba", "conda"];

/// The newest Trunk that compiles on our oldest supported Rust.
pub const TRUNK: Tool = Tool {
    program: "trunk",
    version: "0.21.14",
    cargo_arguments: &["trunk", "--locked"],
    conda_package: Some("trunk"),
};

/// A program, and the ways to install it.
pub struct Tool<'a> {
    /// The name of the executable.
    pub program: &'a str,
    /// The version that `--version` must print.
    pub version: &'a str,
    /// The crate's name and any flags, for `cargo install`.
    pub cargo_arguments: &'a [&'a str],
    /// The name of the prebuilt package on conda-forge, if there is one.
    pub conda_package: Option<&'a str>,
}

impl Tool<'_> {
    /// Puts the program on the PATH of `shell`. Unless the PATH or the cache has the right version,
    /// it is installed in the cache: prebuilt if a package manager has it, and otherwise from source.
    pub fn ensure(&self, shell: &mut Shell) -> Result<()> {
        let Self { program, version, .. } = self;
        let home = cache()?.join(format!("{program}-{version}"));
        shell.prefer(home.join("bin"));
        if self.is_found(shell) || self.install_prebuilt(&home) && self.is_found(shell) {
            return Ok(());
        }
        announce(&format!(
            "{program} {version} from source into {} (some minutes)",
            home.display()
        ));
        // A debug build takes a third of the time, and these tools are fast enough that way.
        let mut cargo = Shell::inherited().parse("cargo install --debug --force --version");
        cargo.env("CARGO_PROFILE_DEV_DEBUG", "false").env("CARGO_INCREMENTAL", "0");
        // In a shared target folder, this build would wait for the others and hold them up.
        cargo.env_remove("CARGO_TARGET_DIR");
        run(cargo.arg(version).args(self.cargo_arguments).arg("--root").arg(&home))
            .with_context(|| format!("put {program} {version} on PATH"))
    }

    fn is_found(&self, shell: &Shell) -> bool {
        let printed = shell.read(&format!("{} --version", self.program)).unwrap_or_default();
        printed.split_whitespace().any(|word| word.trim_start_matches('v') == self.version)
    }

    /// Tries to install conda-forge's build into `home`, and tells whether that worked.
    fn install_prebuilt(&self, home: &Path) -> bool {
        let shell = Shell::inherited();
        let client = CONDA_CLIENTS.into_iter().find(|client| shell.find(client).is_some());
        let (Some(client), Some(package)) = (client, self.conda_package) else { return false };
        announce(&format!("{package} {} with {client} into {}", self.version, home.display()));
        // The client refuses a folder that an interrupted install has left behind.
        _ = fs::remove_dir_all(home);
        let line =
            format!("{client} create --yes --quiet --override-channels --channel conda-forge");
        run(shell
            .parse(&line)
            .arg("--prefix")
            .arg(home)
            .arg(format!("{package}=={}", self.version)))
        .is_ok()
    }
}

/// Puts wasm-bindgen's published programs on the PATH of `shell`: the runner of the wasm tests, and
/// the command line that Trunk calls. Their version must be exactly that of the library.
pub fn ensure_wasm_bindgen(shell: &mut Shell) -> Result<()> {
    let tool = Tool {
        program: "wasm-bindgen",
        version: &locked_version("wasm-bindgen")?,
        // There is no `--locked`, since the crate's lock file does not build on every toolchain.
        cargo_arguments: &["wasm-bindgen-cli"],
        conda_package: None,
    };
    tool.ensure(shell)
}

/// The version of a package in `Cargo.lock`.
fn locked_version(package: &str) -> Result<String> {
    let lock = read_text("Cargo.lock")?;
    let mut lines = lock.lines().skip_while(|line| *line != format!("name = \"{package}\""));
    let version = lines.nth(1).and_then(|line| line.split('"').nth(1));
    version.map(str::to_owned).with_context(|| format!("Cargo.lock does not list {package}"))
}
