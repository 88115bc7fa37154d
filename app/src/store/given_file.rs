//! A file that a lecturer has given to Grade, told apart by its content.

use upset_base::InputError;
use upset_course::{AssignmentFile, Roster, Unpacked};
use upset_lab::scenario::{FileKind, decode_text};

use crate::same::Same;

/// A file's name, and its bytes or why they could not be read.
pub type Received = (String, Result<Vec<u8>, InputError>);

pub struct GivenFile {
    /// The file's name, with a number added if another file that was given has the same.
    pub name: String,
    pub received: Received,
    pub purpose: Purpose,
}

/// What a file is for.
pub enum Purpose {
    /// Students' work: one file, or an archive of them.
    Work(Unpacked),
    Sheet(Result<Box<Roster>, InputError>),
    Assignment(Result<Box<AssignmentFile>, InputError>),
    /// The very same name and bytes as the file that is listed under this name.
    Repeat(String),
}

/// Whether a file is a course's sheet. Any file that is named like one counts, so that it gets the
/// message for a sheet that cannot be used.
pub fn is_sheet(name: &str, bytes: &[u8]) -> bool {
    let name = name.to_lowercase();
    [".csv", ".tsv", ".xls", ".xlsx", ".ods"].iter().any(|ending| name.ends_with(ending))
        || Roster::read(bytes).is_ok()
}

/// Reads a file as an assignment, if it is meant as one.
pub fn assignment_in((_, bytes): &Received) -> Option<Result<AssignmentFile, InputError>> {
    let text = decode_text(bytes.as_ref().ok()?).ok()?;
    (FileKind::of(&text) == Some(FileKind::Assignment)).then(|| AssignmentFile::parse(&text))
}

/// The sheets that could be read, among some files.
pub fn rosters_in(files: &[Same<GivenFile>]) -> Vec<&Roster> {
    files.iter().filter_map(|file| file.0.roster()).collect()
}

impl GivenFile {
    /// Reads a file that comes after some others.
    pub fn new(received: Received, earlier: &[&Self]) -> Self {
        let (own_name, bytes) = &received;
        let counts = |other: &&&Self| !matches!(other.purpose, Purpose::Repeat(_));
        let counted = || earlier.iter().filter(counts);
        let (stem, ending) = own_name.split_at(own_name.rfind('.').unwrap_or(own_name.len()));
        let numbered = (2..).map(|number| format!("{stem} ({number}){ending}"));
        let mut names = [own_name.clone()].into_iter().chain(numbered);
        let name =
            names.find(|name| counted().all(|other| other.name != *name)).unwrap_or_default();
        let purpose = match (assignment_in(&received), bytes) {
            (Some(file), _) => Purpose::Assignment(file.map(Box::new)),
            _ if let Some(same) = counted().find(|other| other.received == received) => {
                return Self {
                    name: own_name.clone(),
                    purpose: Purpose::Repeat(same.name.clone()),
                    received,
                };
            }
            (None, Ok(bytes)) if is_sheet(own_name, bytes) => {
                Purpose::Sheet(Roster::read(bytes).map(Box::new))
            }
            (None, _) => {
                Purpose::Work(Unpacked::new(&name, bytes.as_deref().map_err(Clone::clone)))
            }
        };
        Self { name, received, purpose }
    }

    pub fn work(&self) -> Option<&Unpacked> {
        if let Purpose::Work(unpacked) = &self.purpose { Some(unpacked) } else { None }
    }

    pub fn roster(&self) -> Option<&Roster> {
        if let Purpose::Sheet(Ok(roster)) = &self.purpose { Some(roster) } else { None }
    }
}
