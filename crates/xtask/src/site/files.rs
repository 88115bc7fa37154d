//! A folder of files, held in memory.

use std::collections::BTreeMap;
use std::fs;
use std::io::{Cursor, Write};
use std::path::Path;

use anyhow::Result;
use zip::write::{SimpleFileOptions, ZipWriter};

use crate::shell::root;

/// The bytes of each file, by its path. Paths are relative, and use `/` on every system.
#[derive(Default)]
pub struct Files(BTreeMap<String, Vec<u8>>);

impl Files {
    /// Reads every file under a folder of the checkout.
    pub fn read_folder(folder: &Path) -> Result<Self> {
        let (folder, mut files) = (root().join(folder), Self::default());
        for entry in walkdir::WalkDir::new(&folder) {
            let entry = entry?;
            if entry.file_type().is_file() {
                let path = entry.path().strip_prefix(&folder)?.to_string_lossy().replace('\\', "/");
                files.add(&path, fs::read(entry.path())?);
            }
        }
        Ok(files)
    }

    /// Adds a file, in place of any that has the same path.
    pub fn add(&mut self, path: &str, bytes: impl Into<Vec<u8>>) {
        self.0.insert(path.into(), bytes.into());
    }

    /// Adds every file of another set.
    pub fn add_all(&mut self, others: Self) {
        self.0.extend(others.0);
    }

    /// The bytes of the file at a path.
    pub fn get(&self, path: &str) -> Option<&[u8]> {
        self.0.get(path).map(Vec::as_slice)
    }

    /// The paths of all the files, in alphabetical order.
    pub fn paths(&self) -> impl Iterator<Item = &str> {
        self.0.keys().map(String::as_str)
    }

    /// Moves all the files into a subfolder.
    pub fn within(self, folder: &str) -> Self {
        Self(self.0.into_iter().map(|(path, bytes)| (format!("{folder}/{path}"), bytes)).collect())
    }

    /// Replaces a folder on disk with these files.
    pub fn write_folder(&self, folder: &Path) -> Result<()> {
        _ = fs::remove_dir_all(folder);
        for (path, bytes) in &self.0 {
            let file = folder.join(path);
            fs::create_dir_all(file.parent().unwrap_or(folder))?;
            fs::write(file, bytes)?;
        }
        Ok(())
    }

    /// The files as a zip archive.
    pub fn zipped(&self) -> Result<Vec<u8>> {
        let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
        for (path, bytes) in &self.0 {
            zip.start_file(path, SimpleFileOptions::default())?;
            zip.write_all(bytes)?;
        }
        Ok(zip.finish()?.into_inner())
    }
}
