//! The files of a program that is given as a folder.

use std::path::{Path, PathBuf};

use upset_base::InputError;
use upset_riscv::sources::MAX_FILES;

const ENDINGS: [&str; 5] = ["c", "h", "s", "asm", "inc"];
/// How many entries are looked at, so that a folder such as a home is refused quickly.
const MAX_ENTRIES: usize = 10_000;

/// The files of C and assembly in a folder and the folders within it, in order of their paths.
/// Hidden ones are left out. Any other path gives just itself.
pub fn files_at(path: &Path) -> Result<Vec<PathBuf>, InputError> {
    if !path.is_dir() {
        return Ok(vec![path.into()]);
    }
    let refuse = |why: &str| InputError(format!("The folder {} {why}", path.display()));
    let unreadable = |error: std::io::Error| refuse(&format!("cannot be read: {error}."));
    let (mut files, mut folders, mut entries) = (Vec::new(), vec![path.to_path_buf()], 0);
    while let Some(folder) = folders.pop() {
        for entry in folder.read_dir().map_err(unreadable)? {
            let entry = entry.map_err(unreadable)?;
            let path = entry.path();
            let ending = path.extension().unwrap_or_default();
            match entry.file_type().map_err(unreadable)? {
                _ if entry.file_name().as_encoded_bytes().starts_with(b".") => {}
                kind if kind.is_dir() => folders.push(path),
                _ if ENDINGS.iter().any(|known| ending.eq_ignore_ascii_case(known)) => {
                    files.push(path);
                }
                _ => {}
            }
            entries += 1;
            if files.len() > MAX_FILES || entries > MAX_ENTRIES {
                return Err(refuse(&format!(
                    "holds too much: a program has at most {MAX_FILES} files. Name those that it uses."
                )));
            }
        }
    }
    if files.is_empty() {
        return Err(refuse("holds no file of C or assembly."));
    }
    files.sort();
    Ok(files)
}
