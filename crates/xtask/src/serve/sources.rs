//! Notices when a source file changes.
//!
//! It compares the files' times a few times a second. There are only some hundreds of files, and
//! unlike the system's notifications this also works in containers and on network drives.

use std::path::PathBuf;
use std::thread::sleep;
use std::time::{Duration, SystemTime};

use anyhow::{Context, Result};
use walkdir::{DirEntry, WalkDir};

use crate::shell::{read_text, root};

const INTERVAL: Duration = Duration::from_millis(300);

/// The watched files, as they were when last looked at.
pub struct Sources {
    /// The files and folders to watch.
    watched: Vec<PathBuf>,
    /// Each file under `watched`, and when it was last written.
    times: Vec<(PathBuf, SystemTime)>,
}

impl Sources {
    /// Looks at the files that `Trunk.toml` tells Trunk to watch.
    pub fn as_they_are() -> Result<Self> {
        let settings = read_text("Trunk.toml")?;
        // A TOML list of plain strings on one line is JSON too.
        let list = settings.lines().find_map(|line| line.strip_prefix("watch = "));
        let paths: Vec<String> = serde_json::from_str(list.unwrap_or_default())
            .context("Trunk.toml must give `watch` on one line")?;
        let watched: Vec<PathBuf> = paths.iter().map(|path| root().join(path)).collect();
        Ok(Self { times: times_under(&watched), watched })
    }

    /// Returns once a file has been written, added or removed since the last look, and the files
    /// have then stayed the same for a moment.
    pub fn wait_for_change(&mut self) {
        let mut has_changed = false;
        loop {
            sleep(INTERVAL);
            let times = times_under(&self.watched);
            if times == self.times && has_changed {
                return;
            }
            has_changed = times != self.times;
            self.times = times;
        }
    }
}

fn times_under(paths: &[PathBuf]) -> Vec<(PathBuf, SystemTime)> {
    // Editors keep their swap and backup files beside the sources.
    let is_source = |entry: &DirEntry| {
        let name = entry.file_name().to_string_lossy();
        !name.starts_with('.') && !name.ends_with('~') && name != "target"
    };
    let walk = |path| WalkDir::new(path).sort_by_file_name().into_iter().filter_entry(is_source);
    let files = paths.iter().flat_map(walk).flatten().filter(|entry| entry.file_type().is_file());
    files
        .filter_map(|file| Some((file.path().into(), file.metadata().ok()?.modified().ok()?)))
        .collect()
}
