//! Finds or installs the tools. Each `ensure` does nothing if its tool is there already, and
//! otherwise says what it installs.

mod browser;
pub mod checkers;
pub mod hosts;
pub mod node;
mod python;
mod system;
mod tool;
mod wasm_target;

use std::env;
use std::path::PathBuf;

use anyhow::{Context, Result};

use crate::shell::Shell;
use crate::steps::{Kind, Step};

pub use browser::Browser;
pub use tool::{TRUNK, Tool, ensure_wasm_bindgen};
pub use wasm_target::{TARGET, ensure as wasm_shell};

/// Installs a Rust that compiles to wasm.
pub static WASM_TARGET: Step = Step {
    name: "get-wasm-target",
    needs: &[],
    kind: Kind::Urgent,
    work: || wasm_shell().map(drop),
};

/// Installs Node and the npm packages.
pub static NPM: Step = Step {
    name: "get-npm-packages",
    needs: &[],
    kind: Kind::Urgent,
    work: || node_shell().map(drop),
};

/// Installs Chromium and its driver.
pub static CHROMIUM: Step = Step {
    name: "get-chromium",
    needs: &[],
    kind: Kind::Urgent,
    work: || Browser::ensure().map(drop),
};

/// A shell with Node and the npm tools on its PATH.
pub fn node_shell() -> Result<Shell> {
    let mut shell = Shell::inherited();
    node::ensure(&mut shell)?;
    Ok(shell)
}

/// A shell with a Rust that compiles to wasm, Node and the npm tools on its PATH.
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
pub fn cache() -> Result<PathBuf> {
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
