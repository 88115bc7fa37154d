//! What the stage `hosts` needs: Firefox and WebKit, and the site generators that the lab is embedded
//! in. reveal.js comes with the npm packages.

use anyhow::{Context, Result};

use super::python::pip_install;
use super::system::apt_install;
use super::tool::Tool;
use crate::shell::Shell;

const MDBOOK: Tool = Tool {
    program: "mdbook",
    version: "0.5.2",
    cargo_arguments: &["mdbook", "--locked", "--no-default-features"],
    conda_package: Some("mdbook"),
};
const MKDOCS_VERSION: &str = "1.6.1";

/// Each program with the Debian packages that supply it. WebKit has no headless mode, hence Xvfb.
const BROWSERS: [(&str, &[&str]); 3] = [
    ("firefox", &["firefox-esr"]),
    ("WebKitWebDriver", &["webkit2gtk-driver"]),
    ("Xvfb", &["xvfb"]),
];

/// Installs Firefox, and WebKit with its driver and a screen.
pub fn ensure_browsers() -> Result<()> {
    let shell = Shell::inherited();
    let missing = BROWSERS.iter().filter(|(program, _)| shell.find(program).is_none());
    let packages: Vec<&str> = missing.flat_map(|(_, packages)| packages.iter().copied()).collect();
    if !packages.is_empty() {
        apt_install(&packages).context("put firefox, WebKitWebDriver and Xvfb on PATH")?;
    }
    Ok(())
}

/// Installs mdBook and MkDocs, and puts them on the PATH of `shell`.
pub fn ensure_generators(shell: &mut Shell) -> Result<()> {
    MDBOOK.ensure(shell)?;
    shell.prefer(pip_install("mkdocs", MKDOCS_VERSION)?);
    Ok(())
}
