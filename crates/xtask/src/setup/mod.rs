//! Finds or installs the tools. Each step skips itself when done, and says what it installs.

mod browser;
pub mod checkers;
pub mod hosts;
pub mod node;
mod python;
mod system;
mod wasm_target;
mod wasm_tools;

use std::env;
use std::path::PathBuf;

use anyhow::{Context, Result};

use crate::shell::Shell;

pub use browser::Browser;
pub use system::is_root;
pub use wasm_target::TARGET;

/// A shell with a wasm-capable Rust, wasm-bindgen and Trunk on its PATH.
pub fn wasm_shell() -> Result<Shell> {
    let mut shell = wasm_target::ensure()?;
    wasm_tools::ensure(&mut shell)?;
    Ok(shell)
}

/// The same, with Node and the npm tools too.
pub fn web_shell() -> Result<Shell> {
    let mut shell = wasm_shell()?;
    node::ensure(&mut shell)?;
    Ok(shell)
}

/// Makes sure that `cargo fmt` and `cargo clippy` work in this shell.
pub fn linters(shell: &Shell) -> Result<()> {
    for (subcommand, component) in [("fmt", "rustfmt"), ("clippy", "clippy")] {
        if shell.read(&format!("cargo {subcommand} --version")).is_none() {
            announce(component);
            shell
                .run(&format!("rustup component add {component}"))
                .with_context(|| format!("install {component} for your Rust toolchain"))?;
        }
    }
    Ok(())
}

/// The per-user folder for installed tools, so that a fresh clone reuses them.
fn cache() -> Result<PathBuf> {
    let base = env::var_os("XDG_CACHE_HOME")
        .or_else(|| env::var_os("LOCALAPPDATA"))
        .map(PathBuf::from)
        .or_else(|| Some(env::home_dir()?.join(".cache")))
        .context("no home folder is known: set XDG_CACHE_HOME to a folder for tools")?;
    Ok(base.join("upset-lab"))
}

fn announce(what: &str) {
    eprintln!("==> Installing {what}");
}
