//! The files of a program on the disk, and the one text that the lab's own compiler takes.

use std::path::{Path, PathBuf};

use upset_base::InputError;
use upset_lab::scenario::decode_text;
use upset_riscv::assembly::HEADERS;
use upset_riscv::file::without_common_folders;
use upset_riscv::sources::{MAX_FILES, join};

/// One file of a program.
pub struct SourceFile {
    pub path: PathBuf,
    pub bytes: Vec<u8>,
    pub text: String,
    pub is_c: bool,
}

impl SourceFile {
    /// Whether the file is only included by others.
    pub fn is_header(&self) -> bool {
        let ending = self.path.extension().unwrap_or_default();
        ending.eq_ignore_ascii_case("h") || ending.eq_ignore_ascii_case("inc")
    }
}

/// Replaces the no-break spaces and curly quotes that pasting puts into C. Curly quotes stay on a
/// line that has straight ones.
pub fn plain_c(text: &str) -> String {
    let line = |line: &str| {
        let line = line.replace(['\u{a0}', '\u{202f}'], " ");
        let line = if line.contains('"') { line } else { line.replace(['“', '”'], "\"") };
        if line.contains('\'') { line } else { line.replace(['‘', '’'], "'") }
    };
    text.split_inclusive('\n').map(line).collect()
}

/// The paths that a text includes in quotes, leaving out the library's headers.
fn included(text: &str) -> impl Iterator<Item = &str> {
    let path = |line| {
        str::trim_start(line)
            .strip_prefix('#')?
            .trim_start()
            .strip_prefix("include")?
            .split('"')
            .nth(1)
    };
    text.lines().filter_map(path).filter(|path| HEADERS.iter().all(|(name, _)| name != path))
}

/// The text of a program as the page would hold it: that of its one file, or the joined text of its
/// files and of the headers that they include from the disk.
pub fn text_of(files: &[SourceFile]) -> Result<String, InputError> {
    let whole = |path: &Path| path.canonicalize().unwrap_or(path.into());
    let plain = |file: &SourceFile| if file.is_c { plain_c(&file.text) } else { file.text.clone() };
    let mut all = Vec::from_iter(files.iter().map(|file| (whole(&file.path), plain(file))));
    let mut next = 0;
    while let Some((path, text)) = all.get(next).filter(|_| all.len() <= MAX_FILES).cloned() {
        for header in included(&text).map(|name| whole(&path.with_file_name(name))) {
            if all.iter().all(|(known, _)| *known != header) && header.is_file() {
                all.push((
                    header.clone(),
                    decode_text(&std::fs::read(&header).unwrap_or_default())?,
                ));
            }
        }
        next += 1;
    }
    if let [(_, text)] = &all[..] {
        return Ok(text.clone());
    }
    let paths = Vec::from_iter(all.iter().map(|(path, _)| path.to_string_lossy()));
    let names = without_common_folders(paths.iter().map(|path| &**path));
    let texts = Vec::from_iter(names.iter().zip(&all).map(|(name, (_, text))| (&**name, &**text)));
    join(&texts).map_err(|error| InputError(format!("These files cannot be built: {error}")))
}
