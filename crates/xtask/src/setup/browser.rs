//! Chromium and its driver.

use std::path::PathBuf;

use anyhow::{Context, Result};

use super::system::apt_install;
use crate::shell::Shell;

const ADVICE: &str = "install Chromium (or Chrome) and the matching chromedriver, then put them on \
                      PATH or name them in CHROMIUM and CHROMEDRIVER";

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
        let locate = |variable: &str, names: &[&str]| {
            let named = std::env::var_os(variable).map(PathBuf::from);
            named.or_else(|| names.iter().find_map(|name| shell.find(name)))
        };
        Some(Self {
            chromium: locate("CHROMIUM", &["chromium", "chromium-browser", "google-chrome"])?,
            driver: locate("CHROMEDRIVER", &["chromedriver"])?,
        })
    }
}
