//! Unpacks a file that was given for grading into the files that students handed in.

use upset_base::InputError;
use upset_base::sorting::StableSort;

use super::sender;
use crate::archive::{self, ArchiveError, MAX_ARCHIVE_BYTES, is_archive};

/// How many archives deep a file may lie. A course's archive may hold a student's own, but no
/// archive inside that is opened.
const MAX_DEPTH: usize = 2;

/// The files in one that was given. A file that is no archive holds only itself.
#[derive(Clone, Debug, PartialEq)]
pub struct Unpacked {
    /// Each file's path, which starts with the names of the archives that it was in, and its bytes
    /// or the reason why they cannot be read.
    pub files: Vec<(String, Result<Vec<u8>, InputError>)>,
    /// Why a class's archive could not be read whole. Students may then be missing, or have a mark
    /// of 0 through no fault of theirs, so no sheet must be made from it. A fault in one student's
    /// own archive is no such loss.
    pub loss: Option<InputError>,
    /// The path of the file that was given.
    given: String,
}

impl Unpacked {
    /// Unpacks the file at `path`, given its bytes or the reason why they could not be read.
    pub fn new(path: &str, bytes: Result<&[u8], InputError>) -> Self {
        let mut unpacked = Self { files: Vec::new(), loss: None, given: path.into() };
        if path.to_lowercase().ends_with(".zip") && !bytes.clone().is_ok_and(is_archive) {
            unpacked.note_fault(
                path,
                &bytes.clone().err().map_or(ArchiveError::Damaged, ArchiveError::Unreadable),
            );
        }
        unpacked.add(path, bytes.map(Vec::from), 0, &mut { MAX_ARCHIVE_BYTES });
        unpacked
    }

    /// Adds a file that lies `depth` archives deep. `allowance` is how many bytes may still be
    /// unpacked.
    fn add(
        &mut self,
        path: &str,
        mut bytes: Result<Vec<u8>, InputError>,
        depth: usize,
        allowance: &mut usize,
    ) {
        if let Some(packed) =
            bytes.as_ref().ok().filter(|bytes| is_archive(bytes) && depth < MAX_DEPTH)
        {
            match archive::unpack(packed, allowance) {
                // A word processor's file is a zip archive too. It is left whole, so that it gets
                // the advice to save as plain text.
                Ok(members) if members.iter().any(|(name, _)| is_part_of_document(name)) => {}
                Ok(mut members) => {
                    members.retain(|(name, _)| !is_clutter(name));
                    members.stable_sort_by(|a, b| a.0.cmp(&b.0));
                    if !members.is_empty() {
                        for (name, inner) in members {
                            inner
                                .as_ref()
                                .err()
                                .into_iter()
                                .for_each(|error| self.note_fault(path, error));
                            self.add(
                                &format!("{path}/{name}"),
                                inner.map_err(Into::into),
                                depth + 1,
                                allowance,
                            );
                        }
                        return;
                    }
                    bytes = Err(ArchiveError::Empty.into());
                }
                Err(error) => {
                    self.note_fault(path, &error);
                    bytes = Err(error.into());
                }
            }
        }
        self.files.push((path.into(), bytes));
    }

    /// Notes a fault in reading the archive at `path`, if it is a loss to the class.
    fn note_fault(&mut self, path: &str, fault: &ArchiveError) {
        let is_loss = match fault {
            ArchiveError::FileTooLarge | ArchiveError::Executable(_) => false,
            // The limit is shared, so other students' files may have used it up.
            ArchiveError::TooLargeUnpacked => true,
            _ => !sender::is_a_students_own(path, &self.given),
        };
        if is_loss && self.loss.is_none() {
            self.loss = Some(InputError(format!("`{path}` cannot be read. {fault}")));
        }
    }
}

/// Whether a file in an archive shows that the archive is a Word or OpenDocument file.
fn is_part_of_document(name: &str) -> bool {
    ["[Content_Types].xml", "mimetype"].contains(&name)
}

/// Whether a path is one that an operating system or Git added to an archive.
fn is_clutter(path: &str) -> bool {
    path.split('/').any(|part| ["__MACOSX", ".DS_Store", "Thumbs.db", ".git"].contains(&part))
}
