//! Where a command's result goes.

use std::io::{self, ErrorKind, Write};
use std::path::Path;

/// A command's result, as JSON for programs and as text for people.
pub struct Output {
    pub json: serde_json::Value,
    pub text: String,
    /// The bytes of a result that has only one form, such as an ELF file. They take the place of
    /// both others.
    pub file: Option<Vec<u8>>,
}

impl Output {
    /// A result that is only ever saved, and is JSON either way.
    pub fn json_file(json: &serde_json::Value) -> Self {
        Self::new(json.clone(), format!("{json:#}\n"))
    }

    /// A result that has only one form.
    pub fn bytes(bytes: Vec<u8>) -> Self {
        Self { json: serde_json::Value::Null, text: String::new(), file: Some(bytes) }
    }

    pub fn new(json: serde_json::Value, text: String) -> Self {
        Self { json, text, file: None }
    }
}

pub fn print(bytes: &[u8]) -> io::Result<()> {
    // A reader such as `head` may have seen enough.
    io::stdout()
        .write_all(bytes)
        .or_else(|error| if error.kind() == ErrorKind::BrokenPipe { Ok(()) } else { Err(error) })
}

/// Writes a file whole or not at all, so that a job that is killed leaves no half of one.
pub fn save(path: &Path, bytes: &[u8]) -> io::Result<()> {
    // A device or a pipe must be written to, not replaced.
    if path.exists() && !path.is_file() {
        return std::fs::write(path, bytes);
    }
    let mut builder = tempfile::Builder::new();
    #[cfg(unix)]
    {
        use std::os::unix::fs::PermissionsExt;
        // QEMU runs only a file that may be executed.
        let mode = if bytes.starts_with(b"\x7fELF") { 0o777 } else { 0o666 };
        builder.permissions(std::fs::Permissions::from_mode(mode));
    }
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty());
    let mut file = builder.tempfile_in(folder.unwrap_or(Path::new(".")))?;
    file.write_all(bytes)?;
    file.as_file().sync_all()?;
    file.persist(path)?;
    Ok(())
}
