//! What students hand in: programs, links, hand-in files, and archives of those.

use super::archive::{self, MAX_ARCHIVE_BYTES, is_archive};
use super::assignment::Entry;
use super::progress::Progress;
use crate::assignment_script::Brief;
use crate::processor::is_binary_program;
use crate::scenario::{FileKind, decode_text};
use crate::{InputError, Scenario};

/// A course's archive may hold a student's own, and no deeper one is opened.
const DEEPEST: usize = 2;

/// One file, and who handed it in.
#[derive(Clone, Debug, PartialEq)]
pub struct Submission {
    /// Its path, through any archives.
    pub file: String,
    /// The student's name, where the path or a hand-in file gives one.
    pub student: Option<String>,
    /// The number by which Moodle or Canvas knows the student.
    pub student_id: Option<String>,
    /// The program in it.
    pub entry: Result<Entry, InputError>,
}

/// The submissions in a file: one, or as many as it holds if it is an archive.
pub fn submissions(path: &str, bytes: Result<&[u8], InputError>, brief: &Brief) -> Vec<Submission> {
    let mut found = Vec::new();
    gather(path, bytes, brief, 0, &mut MAX_ARCHIVE_BYTES.clone(), &mut found);
    found
}

fn gather(
    path: &str,
    mut bytes: Result<&[u8], InputError>,
    brief: &Brief,
    depth: usize,
    allowance: &mut usize,
    found: &mut Vec<Submission>,
) {
    if let Some(packed) = bytes.clone().ok().filter(|bytes| is_archive(bytes) && depth < DEEPEST) {
        match archive::unpack(packed, allowance) {
            // A word processor's file is an archive too, and gets the message for documents.
            Ok(members) if members.iter().any(|(name, _)| is_part_of_document(name)) => {}
            Ok(mut members) => {
                members.retain(|(name, _)| !is_clutter(name));
                members.sort_by(|a, b| a.0.cmp(&b.0));
                for (name, inner) in &members {
                    let inner = inner.as_deref().map_err(Clone::clone);
                    gather(&format!("{path}/{name}"), inner, brief, depth + 1, allowance, found);
                }
                if !members.is_empty() {
                    return;
                }
                bytes = Err(InputError("The archive holds no files.".into()));
            }
            Err(error) => bytes = Err(error),
        }
    }
    let (mut student, student_id) = path.split('/').rev().find_map(student_in).unzip();
    let entry = bytes.and_then(|bytes| entry_in(bytes, brief, &mut student));
    found.push(Submission { file: path.into(), student, student_id, entry });
}

fn is_part_of_document(name: &str) -> bool {
    ["[Content_Types].xml", "mimetype"].contains(&name)
}

/// What operating systems add to archives.
fn is_clutter(path: &str) -> bool {
    path.split('/').any(|part| ["__MACOSX", ".DS_Store", "Thumbs.db", ".git"].contains(&part))
}

/// Moodle writes `Name_123_assignsubmission_file…`, and Canvas `name_[LATE_]123_456_file`.
fn student_in(part: &str) -> Option<(String, String)> {
    let is_number = |word: &str| !word.is_empty() && word.bytes().all(|c| c.is_ascii_digit());
    let (name, id) = match part.split_once("_assignsubmission_") {
        Some((front, _)) => front.rsplit_once('_')?,
        None => match part.split('_').filter(|word| *word != "LATE").collect::<Vec<_>>()[..] {
            [name, id, upload, _, ..] if is_number(upload) => (name, id),
            _ => return None,
        },
    };
    is_number(id).then(|| (name.into(), id.into()))
}

fn entry_in(
    bytes: &[u8],
    brief: &Brief,
    student: &mut Option<String>,
) -> Result<Entry, InputError> {
    if is_binary_program(bytes) {
        return Ok(Entry::Elf(bytes.into()));
    }
    let text = decode_text(bytes)?;
    match FileKind::of(&text) {
        Some(FileKind::HandIn) => {
            let progress = Progress::from_hand_in(&text)?;
            if student.is_none() && !progress.student.is_empty() {
                *student = Some(progress.student.clone());
            }
            progress.entry_for(brief)
        }
        Some(FileKind::Json | FileKind::Link) => {
            let scenario = Scenario::from_json_or_link(&text)?;
            let elf = scenario.elf().filter(|_| brief.elf.is_some());
            Ok(elf.map_or_else(
                || Entry::Source(scenario.source().into()),
                |elf| Entry::Elf(elf.into()),
            ))
        }
        Some(FileKind::Lesson | FileKind::Assignment) => {
            Err(InputError("This is a lesson or an assignment, not a program.".into()))
        }
        Some(FileKind::Program) | None => Ok(Entry::Source(text)),
    }
}
