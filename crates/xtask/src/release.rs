//! The last release, which benchmarks and the check of the public interface compare with.

use std::path::PathBuf;

use anyhow::Result;

use crate::shell::{Shell, root};

/// The commit of the last release.
pub const COMMIT: &str = "9b62e9f";

/// Unpacks the release's sources from this repository's history, once, and gives their folder.
pub fn sources() -> Result<PathBuf> {
    let name = format!("released-{COMMIT}");
    let folder = root().join("target").join(&name);
    if !folder.exists() {
        let shell = Shell::inherited();
        std::fs::create_dir_all(root().join("target"))?;
        shell
            .run(&format!("git archive --prefix {name}/ --output target/released.tar {COMMIT}"))?;
        shell.run("tar -xf target/released.tar -C target")?;
    }
    Ok(folder)
}
