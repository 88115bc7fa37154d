//! Tools from PyPI, each in a virtual environment of its own in the cache.

use std::path::PathBuf;

use anyhow::{Context, Result};

use super::system::apt_install;
use super::{announce, cache};
use crate::shell::{Shell, run};

/// Installs one version of a package, and gives the folder that holds its programs.
pub fn pip_install(package: &str, version: &str) -> Result<PathBuf> {
    let home = cache()?.join(format!("{package}-{version}"));
    let programs = home.join(if cfg!(windows) { "Scripts" } else { "bin" });
    let finished = home.join("installed");
    if finished.exists() {
        return Ok(programs);
    }
    announce(&format!("{package} {version} from PyPI into {}", home.display()));
    let shell = Shell::inherited();
    // A virtual environment needs `ensurepip`, which Debian's Python lacks without python3-venv.
    let find = || {
        ["python3", "python"]
            .into_iter()
            .find(|python| shell.read(&format!("{python} -m ensurepip --version")).is_some())
    };
    let python = find()
        .or_else(|| apt_install(&["python3", "python3-venv"]).ok().and_then(|()| find()))
        .context("install Python 3, with its venv module")?;
    run(shell.command(python, ["-m", "venv", "--clear"]).arg(&home))?;
    let pip = ["-m", "pip", "install", "--quiet", &format!("{package}=={version}")];
    run(std::process::Command::new(programs.join("python")).args(pip))?;
    std::fs::write(finished, "")?;
    Ok(programs)
}
