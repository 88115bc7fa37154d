//! Chromium and its driver.

use std::path::PathBuf;

use anyhow::{Context, Result};

use super::system::apt_install;
use crate::shell::Shell;

const ADVICE: &str = "install Chromium (or Chrome) and the matching chromedriver, then put them on \
                      PATH or name them in CHROMIUM and CHROMEDRIVER";

const SNAP_DRIVER: &str = "/snap/bin/chromium.chromedriver";

pub struct Browser {
    pub chromium: PathBuf,
    pub driver: PathBuf,
}

impl Browser {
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

    /// The program for ChromeDriver to start. A snap's driver is confined, and finds its own.
    pub fn program_for_driver(&self) -> Option<&PathBuf> {
        Some(&self.chromium).filter(|_| !self.driver.starts_with("/snap"))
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
