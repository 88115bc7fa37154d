//! Node and the npm tools: wasm-opt, ESLint, tsc and Playwright.

use std::fs;

use anyhow::{Context, Result, ensure};

use super::announce;
use super::system::apt_install;
use crate::shell::{Shell, root};

const OLDEST_NODE: u32 = 20;

pub fn ensure(shell: &mut Shell) -> Result<()> {
    let advice = format!("install Node.js {OLDEST_NODE} or newer, with npm");
    if shell.find("node").is_none() || shell.find("npm").is_none() {
        apt_install(&["nodejs", "npm"]).context(advice.clone())?;
    }
    let version = shell.read("node --version").unwrap_or_default();
    let major = version.trim_start_matches('v').split('.').next().and_then(|n| n.parse().ok());
    ensure!(major >= Some(OLDEST_NODE), "{advice}; this system has {version}");

    let modules = root().join("node_modules");
    let lock = fs::read(root().join("package-lock.json"))?;
    let installed_from = modules.join(".installed-lock.json");
    if fs::read(&installed_from).ok().as_ref() != Some(&lock) {
        announce("wasm-opt and the JavaScript test tools with npm");
        shell.run("npm ci")?;
        fs::write(installed_from, lock)?;
    }
    shell.prefer(modules.join(".bin"));
    Ok(())
}
