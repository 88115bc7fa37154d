//! Chromium and its driver.

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use anyhow::{Context, Result};
use serde_json::json;

use super::system::{apt_install, is_root};
use crate::shell::{Shell, root};

const ADVICE: &str = "install Chromium (or Chrome) and the matching chromedriver, then put them on \
                      PATH or name them in CHROMIUM and CHROMEDRIVER";

const SNAP_DRIVER: &str = "/snap/bin/chromium.chromedriver";

/// The flags that keep Chromium off the screen and off the network.
const FLAGS: &str = "--headless --disable-gpu --disable-quic --no-first-run \
    --disable-background-networking --disable-component-update --disable-sync";

/// The programs by which tests drive a browser.
pub struct Browser {
    chromium: PathBuf,
    driver: PathBuf,
}

impl Browser {
    /// Finds Chromium (or Chrome) and its driver, or else installs them.
    pub fn ensure() -> Result<Self> {
        if let Some(browser) = Self::find() {
            return Ok(browser);
        }
        apt_install(&["chromium", "chromium-driver", "fonts-dejavu-core"]).context(ADVICE)?;
        Self::find().context(ADVICE)
    }

    fn find() -> Option<Self> {
        let shell = Shell::inherited();
        let variable = |name: &str| std::env::var_os(name).map(PathBuf::from);
        let on_path = |names: &[&str]| names.iter().find_map(|name| shell.find(name));
        let chromium = variable("CHROMIUM")
            .or_else(|| {
                on_path(&[
                    "chromium",
                    "chromium-browser",
                    "google-chrome",
                    "google-chrome-stable",
                    "chrome",
                ])
            })
            .or_else(|| usual_places(variable).into_iter().find(|place| place.is_file()))?;
        let driver = variable("CHROMEDRIVER")
            .or_else(|| on_path(&["chromedriver", "chromium.chromedriver"]))
            .or_else(|| Some(PathBuf::from(SNAP_DRIVER)).filter(|place| place.is_file()))?;
        Some(Self { chromium, driver })
    }

    /// Tells a Node script that uses `tests/page/harness.js` which browser to start.
    pub fn offer_to_node<'a>(&self, command: &'a mut Command) -> &'a mut Command {
        command.env("CHROMIUM", &self.chromium).env("CHROMIUM_FLAGS", FLAGS)
    }

    /// Tells wasm-bindgen's test runner which browser to start.
    pub fn offer_to_wasm_tests<'a>(&self, command: &'a mut Command) -> Result<&'a mut Command> {
        let flags = FLAGS.split_whitespace().chain(is_root().then_some("--no-sandbox"));
        let mut options = json!({ "args": Vec::from_iter(flags) });
        // A snap's driver is confined, and finds its own browser.
        if !self.driver.starts_with("/snap") {
            options["binary"] = json!(self.chromium);
        }
        let settings = root().join("target/webdriver.json");
        fs::create_dir_all(root().join("target"))?;
        fs::write(&settings, json!({ "goog:chromeOptions": options }).to_string())?;
        Ok(command
            .env("CHROMEDRIVER", &self.driver)
            .env("WASM_BINDGEN_TEST_WEBDRIVER_JSON", settings))
    }
}

/// Where installers put the browser without adding it to PATH.
fn usual_places(variable: impl Fn(&str) -> Option<PathBuf>) -> Vec<PathBuf> {
    let mut places = vec![PathBuf::from("/snap/bin/chromium"), "/opt/google/chrome/chrome".into()];
    for folder in [Some("/".into()), variable("HOME")].into_iter().flatten() {
        let bundle = |name| folder.join(format!("Applications/{name}.app/Contents/MacOS/{name}"));
        places.extend(["Google Chrome", "Chromium"].map(bundle));
    }
    for folder in
        ["ProgramFiles", "ProgramFiles(x86)", "LOCALAPPDATA"].into_iter().filter_map(variable)
    {
        places.extend(
            ["Google/Chrome", "Chromium"]
                .map(|name| folder.join(name).join("Application/chrome.exe")),
        );
    }
    places
}

#[test]
fn chrome_is_looked_for_where_each_system_puts_it() {
    let places = usual_places(|name| Some(name.into()));
    for expected in [
        "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
        "ProgramFiles/Google/Chrome/Application/chrome.exe",
        "LOCALAPPDATA/Google/Chrome/Application/chrome.exe",
        "/snap/bin/chromium",
    ] {
        assert!(places.contains(&expected.into()), "{expected}");
    }
}
