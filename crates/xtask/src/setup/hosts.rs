//! The real hosts and the other browsers that the tests embed the lab in. reveal.js comes with npm.

use anyhow::{Context, Result};

use super::python::pip_install;
use super::system::apt_install;
use super::wasm_tools::install;
use crate::shell::Shell;

const MDBOOK_VERSION: &str = "0.5.4";
const MKDOCS_VERSION: &str = "1.6.1";

/// Each program with the Debian packages that supply it. WebKit has no headless mode, hence Xvfb.
const BROWSERS: [(&str, &[&str]); 3] = [
    ("firefox", &["firefox-esr"]),
    ("WebKitWebDriver", &["webkit2gtk-driver"]),
    ("Xvfb", &["xvfb"]),
];

pub fn ensure(shell: &mut Shell) -> Result<()> {
    let missing = BROWSERS.iter().filter(|(program, _)| shell.find(program).is_none());
    let packages: Vec<&str> = missing.flat_map(|(_, packages)| packages.iter().copied()).collect();
    if !packages.is_empty() {
        apt_install(&packages).context("put firefox, WebKitWebDriver and Xvfb on PATH")?;
    }
    install(shell, "mdbook", MDBOOK_VERSION, &["mdbook", "--locked", "--no-default-features"])?;
    shell.prefer(pip_install("mkdocs", MKDOCS_VERSION)?);
    Ok(())
}
