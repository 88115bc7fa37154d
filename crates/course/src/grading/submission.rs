//! What students hand in: programs, links, hand-in files, typed text, and archives of those.

use upset_base::InputError;
use upset_base::spelling::excerpt;
use upset_lab::Scenario;
use upset_lab::assignment_script::{AssignmentFile, EntryKind};
use upset_lab::scenario::{FileKind, decode_text};
use upset_riscv::file::is_binary_program;

use super::{html, sender};
use crate::archive::{self, MAX_ARCHIVE_BYTES, is_archive};
use crate::marking::assignment::Assignment;
use crate::marking::entry::Entry;
use crate::progress::{Progress, SavedWork};

/// How many archives deep a file may lie. A course's archive may hold a student's own, but no
/// archive inside that is opened.
const MAX_DEPTH: usize = 2;
/// The most entries of one hand-in file that are checked for eligibility. Each check costs a run on
/// every set of inputs.
const MAX_TRIED: usize = 8;

/// Why a file that could be read holds no entry.
#[derive(Debug, thiserror::Error)]
enum NoEntry {
    #[error("The archive holds no files.")]
    EmptyArchive,
    #[error("This is Blackboard's receipt, and no entry.")]
    Receipt,
    #[error("This is a lesson or an assignment, not a program.")]
    TeachingMaterial,
    #[error("This is only an address, “{}”, with no program in it. The lab follows no links.", excerpt(.0))]
    BareAddress(String),
    /// `held` has the titles of the assignments that the hand-in file does have work on.
    #[error("The hand-in file has no entry for “{title}”. It holds {}.", listed(held))]
    OtherAssignments { title: String, held: Vec<String> },
}

into_input_error!(NoEntry);

/// Lists the first few titles of assignments, for a message.
fn listed(titles: &[String]) -> String {
    let quoted: Vec<_> =
        titles.iter().take(10).map(|title| format!("“{}”", excerpt(title))).collect();
    if quoted.is_empty() { "no assignment".into() } else { quoted.join(", ") }
}

/// One file, and who handed it in.
#[derive(Clone, Debug, PartialEq)]
pub struct Submission {
    /// The file's path, which starts with the names of any archives that it was in.
    pub file: String,
    /// The student's name, where the path or a hand-in file gives one.
    pub student: Option<String>,
    /// The number or user name by which the course knows the student or their group.
    pub student_id: Option<String>,
    /// The program in the file, or the reason why none was found.
    pub entry: Result<Entry, InputError>,
}

impl Assignment {
    /// Reads the submissions in a file. An archive gives one for each file inside it, and any other
    /// file gives one.
    pub fn submissions(&self, path: &str, bytes: Result<&[u8], InputError>) -> Vec<Submission> {
        let mut all = gather(path, bytes, self.file(), &|entry| self.admit(entry).is_ok());
        // A student could put any code beside their C text, so only the text is kept.
        for submission in all.iter_mut().filter(|_| self.entry_kind() == EntryKind::C) {
            submission.entry = submission
                .entry
                .clone()
                .and_then(|entry| self.text_to_compile(&entry))
                .map(Entry::Source);
        }
        all
    }
}

/// Collects the submissions in one file, and in any archives within it.
struct Reader<'a> {
    file: &'a AssignmentFile,
    is_eligible: &'a dyn Fn(&Entry) -> bool,
    /// How many bytes may still be unpacked.
    allowance: usize,
    found: Vec<Submission>,
}

/// Reads the submissions in a file. `is_eligible` chooses among the entries of a hand-in file.
pub fn gather(
    path: &str,
    bytes: Result<&[u8], InputError>,
    file: &AssignmentFile,
    is_eligible: &dyn Fn(&Entry) -> bool,
) -> Vec<Submission> {
    let mut reader = Reader { file, is_eligible, allowance: MAX_ARCHIVE_BYTES, found: Vec::new() };
    reader.read(path, bytes, 0);
    name_senders(reader.found.iter_mut().collect());
    reader.found
}

/// Fills in each submission's student from its path. Pass the whole class where possible, since
/// some paths can be read only by comparison with the others.
pub fn name_senders(submissions: Vec<&mut Submission>) {
    let labels = sender::labels(&submissions.iter().map(|one| &*one.file).collect::<Vec<_>>());
    for (submission, label) in submissions.into_iter().zip(labels) {
        if let Some(sender::Label { sender, .. }) = label {
            submission.student = Some(sender.name);
            submission.student_id = sender.id;
        }
    }
}

impl Reader<'_> {
    /// Adds the submissions in a file that lies `depth` archives deep.
    fn read(&mut self, path: &str, mut bytes: Result<&[u8], InputError>, depth: usize) {
        if let Some(packed) =
            bytes.clone().ok().filter(|bytes| is_archive(bytes) && depth < MAX_DEPTH)
        {
            match archive::unpack(packed, &mut self.allowance) {
                // A word processor's file is a zip archive too. It is left whole, so that it gets
                // the advice to save as plain text.
                Ok(members) if members.iter().any(|(name, _)| is_part_of_document(name)) => {}
                Ok(mut members) => {
                    members.retain(|(name, _)| !is_clutter(name));
                    members.sort_by(|a, b| a.0.cmp(&b.0));
                    for (name, inner) in &members {
                        let inner = inner.as_deref().map_err(|error| error.clone().into());
                        self.read(&format!("{path}/{name}"), inner, depth + 1);
                    }
                    if !members.is_empty() {
                        return;
                    }
                    bytes = Err(NoEntry::EmptyArchive.into());
                }
                Err(error) => bytes = Err(error.into()),
            }
        }
        if sender::is_receipt(path) {
            bytes = Err(NoEntry::Receipt.into());
        }
        let mut student = None;
        let entry = bytes.and_then(|bytes| self.entry_in(path, bytes, &mut student));
        self.found.push(Submission { file: path.into(), student, student_id: None, entry });
    }

    /// Finds the entry in a file that is not an archive. A hand-in file also sets `student` to the
    /// name in it.
    fn entry_in(
        &self,
        path: &str,
        bytes: &[u8],
        student: &mut Option<String>,
    ) -> Result<Entry, InputError> {
        if is_binary_program(bytes) {
            return Ok(Entry::Elf(bytes.into()));
        }
        let mut text = decode_text(bytes)?;
        if html::is_html(&text) || path.ends_with(".html") && text.contains("</") {
            text = html::redirection(&text).unwrap_or_else(|| html::text_of(&text));
        }
        match FileKind::of(&text).filter(|_| FileKind::refuse_c_source(&text).is_ok()) {
            Some(FileKind::HandIn) => {
                let progress = Progress::from_hand_in(&text)?;
                *student = Some(progress.student.clone()).filter(|name| !name.is_empty());
                self.entry_in_hand_in(&progress)
            }
            Some(FileKind::Json | FileKind::Link) => self.entry_in_scenario(&text),
            Some(FileKind::Lesson | FileKind::Assignment) => Err(NoEntry::TeachingMaterial.into()),
            Some(FileKind::Program) | None => Ok(Entry::Source(text)),
        }
    }

    /// Finds the entry in the text of a link or of a scenario file.
    fn entry_in_scenario(&self, text: &str) -> Result<Entry, InputError> {
        let scenario = Scenario::from_json_or_link(text);
        let is_bare = |scenario: &Scenario| *scenario == Scenario::default();
        let has_program =
            ["source=", "edit=", "elf=", "assembly="].iter().any(|key| text.contains(key));
        let is_foreign = scenario.as_ref().map_or(!has_program, is_bare);
        if text.trim_start().starts_with("http") && is_foreign {
            return Err(NoEntry::BareAddress(text.trim().into()).into());
        }
        let scenario = scenario?;
        // A scenario can hold a block program and a program for the processor at once.
        let open = scenario.open_program();
        Ok(match (EntryKind::taken_by(self.file), open.elf(), open.assembly()) {
            (EntryKind::C | EntryKind::Executable, Some(elf), _) => Entry::Elf(elf.into()),
            (EntryKind::Block, ..) | (_, _, None) => Entry::Source(scenario.source().into()),
            (_, _, Some(assembly)) => Entry::Source(assembly.into()),
        })
    }

    /// Chooses the entry to mark from a hand-in file: the first eligible one, trying the best
    /// entries before the latest.
    ///
    /// Work that was saved with no id may be on a version of this assignment with another title or
    /// reference. Such work counts if it has this assignment's title, or does this assignment's
    /// job.
    fn entry_in_hand_in(&self, progress: &Progress) -> Result<Entry, InputError> {
        let title = &self.file.brief.title;
        let maybe_earlier = || {
            progress
                .assignments
                .iter()
                .rev()
                .filter(|work| self.file.may_have_had_key(&work.assignment))
        };
        let own: Vec<&SavedWork> = progress
            .versions(self.file)
            .chain(maybe_earlier().filter(|work| work.title == *title))
            .collect();
        let best = |work: &&SavedWork| work.best.as_ref()?.entry.clone();
        let present = progress.best_for(self.file).and_then(|best| best.entry.clone());
        let latest = own.iter().filter_map(|work| work.latest.clone());
        let entries: Vec<Entry> =
            present.into_iter().chain(own.iter().filter_map(best)).chain(latest).collect();
        let others = maybe_earlier().filter_map(|work| best(&work).or(work.latest.clone()));
        let eligible = entries.iter().cloned().chain(others).take(MAX_TRIED).find(self.is_eligible);
        eligible.or(entries.into_iter().next()).ok_or_else(|| {
            let held = progress.assignments.iter().map(|work| work.title.clone()).collect();
            NoEntry::OtherAssignments { title: title.clone(), held }.into()
        })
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
