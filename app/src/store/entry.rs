//! The entry that the student is working on, for the assignment that is open.

use upset_course::{AssignmentFile, Entry};
use upset_lab::Scenario;
use upset_lab::assignment_script::EntryKind;
use upset_lab::scenario::{Language, OpenProgram};
use upset_riscv::assembly::built_in_assembly;

use super::Lab;
use super::drafts::example_with;

/// Where the program in the editor came from. Only the student's own is stored as their work.
#[derive(Clone, Copy, PartialEq)]
pub enum Origin {
    /// The assignment's reference, unchanged.
    Given,
    /// One of the lab's programs. Looking at it must not push the student's latest work aside.
    BuiltIn,
    /// A link or a scenario file brought it. It may be someone else's, or work that was erased.
    Linked,
    Own,
}

/// Whether two entries are the same work. For C, one may be the text and the other its code.
pub fn is_same_work(file: &AssignmentFile, one: &Entry, other: &Entry) -> bool {
    one == other || EntryKind::taken_by(file) == EntryKind::C && one.c_text() == other.c_text()
}

/// The language of the editor that holds a scenario's entry, or `None` if that is an ELF file.
fn language_of(scenario: &Scenario, file: &AssignmentFile) -> Option<Language> {
    match (EntryKind::taken_by(file), scenario.open_program()) {
        (EntryKind::Block, _) => Some(Language::Block),
        (EntryKind::C, _) => Some(Language::C),
        (EntryKind::Assembly, _) | (EntryKind::Executable, OpenProgram::Assembly { .. }) => {
            Some(Language::Assembly)
        }
        (EntryKind::Executable, _) => None,
    }
}

fn entry_in(scenario: &Scenario, file: &AssignmentFile) -> Entry {
    let elf = || scenario.open_program().elf().or(file.brief.elf.as_deref()).unwrap_or_default();
    let text = |language| Entry::Source(scenario.text_in(language).into());
    language_of(scenario, file).map_or_else(|| Entry::Elf(elf().into()), text)
}

impl Lab {
    /// The entry that is in the editor, which need not compile, and where it came from.
    pub fn present_entry(&self, file: &AssignmentFile) -> (Entry, Origin) {
        let draft = language_of(&self.scenario, file)
            .and_then(|language| self.drafts.open(&self.scenario, language));
        let entry = draft.map_or_else(
            || entry_in(&self.scenario, file),
            |draft| Entry::Source(draft.text.to_string()),
        );
        let (is_given, is_built_in) = match &entry {
            Entry::Source(text) => (
                text.trim() == file.brief.reference.trim(),
                text == self.scenario.built_in().source
                    || text.is_empty()
                    || built_in_assembly().any(|example| example.source == text)
                    || example_with(text).is_some(),
            ),
            Entry::Elf(bytes) => (
                file.brief.elf.as_ref() == Some(bytes),
                self.scenario.open_program().own_elf().is_none(),
            ),
        };
        let origin = match () {
            () if is_given => Origin::Given,
            () if is_built_in => Origin::BuiltIn,
            () if draft.is_none()
                && entry == entry_in(&self.linked, file)
                && !self.has_saved(file, &entry) =>
            {
                Origin::Linked
            }
            () => Origin::Own,
        };
        (entry, origin)
    }

    /// Whether the student's progress holds an entry, as their newest or their best.
    pub(super) fn has_saved(&self, file: &AssignmentFile, entry: &Entry) -> bool {
        let progress = &self.saved.progress;
        let best = progress.best_for(file).and_then(|best| best.entry.as_ref());
        progress
            .newest_for(file)
            .into_iter()
            .chain(best)
            .any(|saved| is_same_work(file, saved, entry))
    }
}
