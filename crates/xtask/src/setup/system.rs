//! The operating system's packages.

use std::ffi::OsStr;
use std::process::Command;
use std::sync::{Mutex, PoisonError};

use anyhow::{Result, ensure};

use super::announce;
use crate::shell::{Shell, run};

/// Whether apt's lists of packages have been fetched in this run. Holding the lock also keeps two
/// threads from running apt at once, which apt refuses.
static HAS_LISTS: Mutex<bool> = Mutex::new(false);

/// Whether xtask runs as the superuser.
pub fn is_root() -> bool {
    Shell::inherited().read("id -u").as_deref() == Some("0")
}

/// A command that runs as root, through `sudo` if need be.
pub fn privileged<S: AsRef<OsStr>>(arguments: impl IntoIterator<Item = S>) -> Command {
    let shell = Shell::inherited();
    let mut command = if is_root() { shell.parse("env") } else { shell.parse("sudo env") };
    command.arg("DEBIAN_FRONTEND=noninteractive").args(arguments);
    command
}

/// Installs Debian packages, leaving out any that are installed already.
pub fn apt_install(packages: &[&str]) -> Result<()> {
    let shell = Shell::inherited();
    ensure!(shell.find("apt-get").is_some(), "this system has no apt-get");
    let installed = |package: &&str| {
        let status = shell.read(&format!("dpkg-query --show --showformat=${{Status}} {package}"));
        status.as_deref() == Some("install ok installed")
    };
    let missing: Vec<&str> = packages.iter().copied().filter(|name| !installed(name)).collect();
    if missing.is_empty() {
        return Ok(());
    }
    announce(&format!("the system packages {}", missing.join(", ")));
    let mut has_lists = HAS_LISTS.lock().unwrap_or_else(PoisonError::into_inner);
    if !*has_lists {
        run(&mut privileged(["apt-get", "update"]))?;
        *has_lists = true;
    }
    run(privileged(["apt-get", "install", "--yes", "--no-remove", "--no-install-recommends"])
        .args(missing))
}
