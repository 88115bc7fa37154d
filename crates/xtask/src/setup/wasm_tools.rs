//! wasm-bindgen and Trunk, built from source into the cache unless PATH has the right version.

use anyhow::{Context, Result};

use super::{announce, cache};
use crate::shell::{Shell, root, run};

/// The newest Trunk that compiles on our oldest supported Rust.
const TRUNK_VERSION: &str = "0.21.14";

pub fn ensure(shell: &mut Shell) -> Result<()> {
    // wasm-bindgen-cli's own lock file does not build on every toolchain; Trunk needs its own.
    let bindgen_version = locked_version("wasm-bindgen")?;
    install(shell, "wasm-bindgen", &bindgen_version, &["wasm-bindgen-cli"])?;
    install(shell, "trunk", TRUNK_VERSION, &["trunk", "--locked"])
}

pub fn install(shell: &mut Shell, program: &str, version: &str, package: &[&str]) -> Result<()> {
    let home = cache()?.join(format!("{program}-{version}"));
    shell.prefer(home.join("bin"));
    let found = shell.read(&format!("{program} --version")).unwrap_or_default();
    if found.split_whitespace().any(|word| word.trim_start_matches('v') == version) {
        return Ok(());
    }
    announce(&format!("{program} {version} into {} (some minutes)", home.display()));
    // A debug build takes a third of the time, and these tools are fast enough that way.
    let mut cargo = Shell::inherited().parse("cargo install --debug --force --version");
    cargo.env("CARGO_PROFILE_DEV_DEBUG", "false").env("CARGO_INCREMENTAL", "0");
    run(cargo.arg(version).args(package).arg("--root").arg(&home))
        .with_context(|| format!("put {program} {version} on PATH"))
}

/// The command line tool must match the library to the last digit.
fn locked_version(package: &str) -> Result<String> {
    let lock = std::fs::read_to_string(root().join("Cargo.lock")).context("reading Cargo.lock")?;
    let mut lines = lock.lines().skip_while(|line| *line != format!("name = \"{package}\""));
    let version = lines.nth(1).and_then(|line| line.split('"').nth(1));
    version.map(str::to_owned).with_context(|| format!("Cargo.lock does not list {package}"))
}
