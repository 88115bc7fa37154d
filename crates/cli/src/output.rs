//! Where a command's result goes.

use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

use upset_base::InputError;

/// A command's result, as JSON for programs and as text for people.
pub struct Output {
    pub json: serde_json::Value,
    pub text: String,
    /// The bytes of a result that has only one form, such as an ELF file. They take the place of
    /// both others.
    pub file: Option<Vec<u8>>,
    /// Why the result is only partial. It is printed all the same, and the command then fails.
    pub error: Option<InputError>,
    /// Why the result fails a gate that the user has set. It too is printed, and the command then fails.
    pub failed_gate: Option<String>,
}

impl Output {
    /// A result that is only ever saved, and is JSON either way.
    pub fn json_file(json: &serde_json::Value) -> Self {
        Self::new(json.clone(), format!("{json:#}\n"))
    }

    /// A result that has only one form.
    pub fn bytes(bytes: Vec<u8>) -> Self {
        Self { file: Some(bytes), ..Self::new(serde_json::Value::Null, String::new()) }
    }

    pub fn new(json: serde_json::Value, text: String) -> Self {
        Self { json, text, file: None, error: None, failed_gate: None }
    }
}

pub fn print(bytes: &[u8]) -> io::Result<()> {
    // A reader such as `head` may have seen enough.
    io::stdout()
        .write_all(bytes)
        .or_else(|error| if error.kind() == ErrorKind::BrokenPipe { Ok(()) } else { Err(error) })
}

/// The most symbolic links that are followed from one path, which is Linux's own limit.
const MAX_LINKS: usize = 40;

/// The file that a result is to be saved in.
pub struct Destination {
    /// The path as the user gave it.
    named: PathBuf,
    /// The path at the end of any symbolic links, which need not exist yet.
    target: PathBuf,
}

impl Destination {
    /// Checks that a file can be written, so that no long work is done in vain.
    pub fn new(named: &Path) -> Result<Self, InputError> {
        let follow = |link: &PathBuf| Some(folder_of(link).join(link.read_link().ok()?));
        let chain = std::iter::successors(Some(named.to_owned()), follow).take(MAX_LINKS);
        let destination = Self { named: named.into(), target: chain.last().unwrap_or_default() };
        let checked = match () {
            () if named.is_dir() => Err(io::Error::other("it is a folder")),
            () if destination.is_device() => Ok(()),
            () if destination.target.is_symlink() => {
                Err(io::Error::other("its links go round in a circle"))
            }
            () if !folder_of(&destination.target).is_dir() => {
                Err(io::Error::other("its folder does not exist"))
            }
            () => tempfile::tempfile_in(folder_of(&destination.target)).map(drop),
        };
        checked.map_err(|error| destination.failure(&error))?;
        Ok(destination)
    }

    /// Whether the path is a device or a pipe, which must be written to and not replaced.
    fn is_device(&self) -> bool {
        self.named.exists() && !self.named.is_file()
    }

    /// The message for an error. It gives only the error's kind where the error itself would name a
    /// temporary file.
    fn failure(&self, error: &io::Error) -> InputError {
        let is_plain = error.kind() == ErrorKind::Other || error.raw_os_error().is_some();
        let cause = if is_plain { error.to_string() } else { error.kind().to_string() };
        InputError(format!("Cannot write {}: {cause}.", self.named.display()))
    }

    /// Writes the file whole or not at all, so that a job that is killed leaves no half of one. A
    /// file that is there keeps its permissions.
    pub fn save(&self, bytes: &[u8]) -> Result<(), InputError> {
        let saved =
            if self.is_device() { std::fs::write(&self.named, bytes) } else { self.replace(bytes) };
        saved.map_err(|error| self.failure(&error))
    }

    fn replace(&self, bytes: &[u8]) -> io::Result<()> {
        let mut builder = tempfile::Builder::new();
        #[cfg(unix)]
        {
            use std::os::unix::fs::PermissionsExt;
            // QEMU runs only a file that may be executed.
            let mode = if bytes.starts_with(b"\x7fELF") { 0o777 } else { 0o666 };
            builder.permissions(std::fs::Permissions::from_mode(mode));
        }
        let mut file = builder.tempfile_in(folder_of(&self.target))?;
        if let Ok(old) = self.target.metadata() {
            file.as_file().set_permissions(old.permissions())?;
        }
        file.write_all(bytes)?;
        file.as_file().sync_all()?;
        file.persist(&self.target)?;
        Ok(())
    }
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}
