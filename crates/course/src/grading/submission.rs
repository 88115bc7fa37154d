//! Finds the entries in what students hand in: programs, links, hand-in files and typed text.

use upset_base::InputError;
use upset_base::spelling::excerpt;
use upset_lab::Scenario;
use upset_lab::assignment_script::{AssignmentFile, EntryKind};
use upset_lab::scenario::{FileKind, decode_text};
use upset_riscv::file::is_binary_program;

use super::entries::{Entries, Submission};
use super::files::Unpacked;
use super::joining::join_programs;
use super::{html, sender};
use crate::marking::assignment::Assignment;
use crate::marking::entry::Entry;
use crate::progress::{HandIn, SavedWork};

/// The most entries of one hand-in file that are marked.
const MAX_ENTRIES: usize = 32;
/// The keys by which a link holds a program.
const PROGRAM_KEYS: [&str; 4] = ["source=", "edit=", "elf=", "assembly="];

/// Why a file that could be read holds no entry.
#[derive(Debug, thiserror::Error)]
enum NoEntry {
    #[error("This is Blackboard's receipt, and no entry.")]
    Receipt,
    #[error("This is a lesson or an assignment, not a program.")]
    TeachingMaterial,
    #[error("This is only an address, “{}”, with no program in it. The lab follows no links.", excerpt(.0))]
    BareAddress(String),
    #[error("This is a scenario with no program of its own in it.")]
    BareScenario,
    #[error("This looks like a link or a scenario, but it cannot be read. {0}")]
    BrokenScenario(InputError),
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

impl Assignment {
    /// Reads the submissions in a file. An archive gives one for each file inside it, and any other
    /// file gives one. Where a hand-in file holds several entries, they are marked here to find the
    /// best. Entries in C cannot be, so of those the one that the student's browser found best is taken.
    pub fn submissions(&self, path: &str, bytes: Result<&[u8], InputError>) -> Vec<Submission> {
        let choose = |entries: Entries| match entries.others.is_empty() {
            true => entries.submission,
            false => entries.best(|entry| (entry.clone(), self.mark(entry))).0,
        };
        self.entries_in([&Unpacked::new(path, bytes)]).into_iter().map(choose).collect()
    }

    /// Finds the entries in each of some files. Give it all at once, since one program may have several.
    #[doc(hidden)]
    pub fn entries_in<'a>(&self, given: impl IntoIterator<Item = &'a Unpacked>) -> Vec<Entries> {
        let mut all: Vec<_> = given.into_iter().flat_map(|one| gather(one, self.file())).collect();
        join_programs(&mut all, self.entry_kind());
        // A student could put any code beside their C text, so only the text is kept.
        let as_text = |entry: &Entry| self.text_to_compile(entry).map(Entry::Source);
        for Entries { submission, others } in &mut all {
            if self.entry_kind() == EntryKind::C {
                submission.entry = submission.entry.clone().and_then(|entry| as_text(&entry));
                *others = others.iter().filter_map(|entry| as_text(entry).ok()).collect();
            }
            let mut seen = Vec::from_iter(submission.entry.clone());
            others.retain(|entry| {
                !seen.contains(entry) && {
                    seen.push(entry.clone());
                    true
                }
            });
            others.truncate(MAX_ENTRIES - 1);
        }
        all
    }
}

/// Finds the entries to an assignment in each of some files, and whose they are.
pub fn gather(unpacked: &Unpacked, assignment: &AssignmentFile) -> Vec<Entries> {
    let read = |(path, bytes): &(String, Result<Vec<u8>, InputError>)| {
        let (mut student, mut others) = (None, Vec::new());
        let content = bytes.clone().and_then(|bytes| Content::of(path, bytes));
        let entry = content.and_then(|content| match content {
            Content::Program(entry) => Ok(entry),
            Content::Scenario(scenario) => entry_in_scenario(&scenario, assignment),
            Content::HandIn(hand_in) => {
                student = Some(hand_in.progress.student.trim().to_owned())
                    .filter(|name| !name.is_empty());
                let (first, rest) = entries_in_hand_in(&hand_in, assignment);
                others = rest;
                first
            }
        });
        Entries {
            submission: Submission { file: path.clone(), student, student_id: None, entry },
            others,
        }
    };
    let mut all: Vec<Entries> = unpacked.files.iter().map(read).collect();
    name_senders(all.iter_mut().map(|entries| &mut entries.submission).collect());
    all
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

/// What a student's file holds, whichever assignment it is for.
pub(super) enum Content {
    Program(Entry),
    Scenario(Box<Scenario>),
    HandIn(HandIn),
}

impl Content {
    pub fn of(path: &str, bytes: Vec<u8>) -> Result<Self, InputError> {
        if sender::is_receipt(path) {
            return Err(NoEntry::Receipt.into());
        } else if is_binary_program(&bytes) {
            return Ok(Self::Program(Entry::Elf(bytes)));
        }
        let mut text = decode_text(&bytes)?;
        if html::is_html(&text) || path.ends_with(".html") && text.contains("</") {
            text = html::redirection(&text).unwrap_or_else(|| html::text_of(&text));
        }
        let has_program = PROGRAM_KEYS.iter().any(|key| text.contains(key));
        match FileKind::of(&text).filter(|_| FileKind::refuse_c_source(&text).is_ok()) {
            Some(FileKind::HandIn) => Ok(Self::HandIn(HandIn::parse(&text)?)),
            Some(FileKind::Lesson | FileKind::Assignment) => Err(NoEntry::TeachingMaterial.into()),
            Some(FileKind::Link) if !has_program && text.contains("://") => {
                Err(NoEntry::BareAddress(text.trim().into()).into())
            }
            // Any one line with `=` in it may pass for a link, but is more likely a broken program.
            Some(FileKind::Link) if !has_program => Ok(Self::Program(Entry::Source(text))),
            Some(FileKind::Json | FileKind::Link) => match Scenario::from_json_or_link(&text) {
                Ok(scenario) => Ok(Self::Scenario(scenario.into())),
                Err(cause) => Err(NoEntry::BrokenScenario(cause).into()),
            },
            Some(FileKind::Program) | None => Ok(Self::Program(Entry::Source(text))),
        }
    }
}

/// Finds the entry in a link or a scenario file, which can hold a block program and a program for
/// the processor at once.
fn entry_in_scenario(
    scenario: &Scenario,
    assignment: &AssignmentFile,
) -> Result<Entry, InputError> {
    let open = scenario.open_program();
    let block = scenario.own_source().map(|text| Entry::Source(text.into()));
    let assembly = open.assembly().map(|text| Entry::Source(text.into()));
    let for_processor = open.own_elf().map(|elf| Entry::Elf(elf.into())).or(assembly);
    let entry = match EntryKind::taken_by(assignment) {
        EntryKind::Block => block.or(for_processor),
        _ => for_processor.or(block),
    };
    entry.ok_or(NoEntry::BareScenario.into())
}

/// Lists the entries of a hand-in file: the one that it puts forward for an assignment, and then
/// every other that may do the assignment's job.
///
/// Work that was saved with no id may be on a version of this assignment with another title or
/// reference, and a draft does not say what it is for. So those count only if they prove eligible.
fn entries_in_hand_in(
    hand_in: &HandIn,
    assignment: &AssignmentFile,
) -> (Result<Entry, InputError>, Vec<Entry>) {
    let HandIn { progress, drafts, .. } = hand_in;
    let title = &assignment.brief.title;
    let maybe_earlier = || {
        let newest_first = progress.assignments.iter().rev();
        newest_first.filter(|work| assignment.may_have_had_key(&work.assignment))
    };
    let entries_of = |work: &SavedWork| {
        let best = work.best.as_ref().and_then(|best| best.entry.clone());
        best.into_iter().chain(work.latest.clone())
    };
    let own =
        progress.versions(assignment).chain(maybe_earlier().filter(|work| work.title == *title));
    let present = progress.best_for(assignment).and_then(|best| best.entry.clone());
    let mut own = present.into_iter().chain(own.flat_map(entries_of));
    let first = own.next().ok_or_else(|| {
        let held = progress.assignments.iter().map(|work| work.title.clone()).collect();
        NoEntry::OtherAssignments { title: title.clone(), held }.into()
    });
    let unsure =
        maybe_earlier().flat_map(entries_of).chain(drafts.iter().cloned().map(Entry::Source));
    (first, own.chain(unsure).collect())
}
