//! The assignment that is open.

use std::sync::Arc;

use upset_base::InputError;

use crate::Scenario;
use crate::assignment_script::{AssignmentFile, EntryKind, built_in_assignment};
use crate::scenario::OpenAssignment;
use crate::scenario::error::ScenarioError;
use crate::scenario::keys::{
    ASSIGNMENT, EMBED, FRAME_STEPS, JUMP_BITS, PAUSED, PROCESSOR_PANEL, PROJECTOR, ProcessorTab,
    RECOVERY_UPSETS, THEME, VIEW, View,
};
use crate::source_language::Language;

impl Scenario {
    /// Refuses an own assignment that is missing or cannot be read, and drops its marking seed.
    pub(in crate::scenario) fn check_assignment(&mut self) -> Result<(), ScenarioError> {
        let Some(text) = &self.own_assignment else {
            return match self.value(&ASSIGNMENT) {
                OpenAssignment::Own => Err(ScenarioError::MissingOwnText(ASSIGNMENT.id)),
                _ => Ok(()),
            };
        };
        let file = self.read_assignment(text)?;
        // Whatever a scenario holds gets shared, so it never holds the marking seed.
        if file.brief.terms.marking_seed.is_some() {
            self.own_assignment = Some(AssignmentFile::clone(&file).handout().to_string());
        }
        Ok(())
    }

    fn read_assignment(&self, text: &str) -> Result<Arc<AssignmentFile>, InputError> {
        self.assignment_file.get_or_make(text.to_owned(), |text| AssignmentFile::parse(text))
    }

    /// The text of the assignment that is open.
    pub fn assignment_text(&self) -> Option<&str> {
        match self.value(&ASSIGNMENT) {
            OpenAssignment::None => None,
            OpenAssignment::BuiltIn(key) => built_in_assignment(key),
            OpenAssignment::Own => self.own_assignment.as_deref(),
        }
    }

    /// The assignment that is open, parsed. A scenario and its copies parse it only once.
    pub fn assignment(&self) -> Option<Arc<AssignmentFile>> {
        self.read_assignment(self.assignment_text()?).ok()
    }

    /// A copy with the user's own assignment open, and its reference in the editor.
    pub fn with_assignment(&self, text: String) -> Result<Self, InputError> {
        Self { own_assignment: Some(text), ..self.clone() }
            .with_value(&ASSIGNMENT, OpenAssignment::Own)?
            .at_assignment()
    }

    /// A copy that keeps only the open assignment and the page's looks.
    pub fn only_assignment(&self) -> Result<Self, InputError> {
        let is_own = self.value(&ASSIGNMENT) == OpenAssignment::Own;
        let mut bare = Self {
            own_assignment: self.own_assignment.clone().filter(|_| is_own),
            assignment_file: self.assignment_file.clone(),
            ..Self::default()
        };
        for kept in [&*ASSIGNMENT, &THEME, &EMBED, &PROJECTOR] {
            bare.store(kept, self.get(kept));
        }
        bare.checked()
    }

    /// A copy that runs the open assignment's reference, set up so that it is scanned as entries
    /// are.
    pub fn at_assignment(&self) -> Result<Self, InputError> {
        let Some(file) = self.assignment() else { return Ok(self.clone()) };
        let brief = &file.brief;
        let bare = self.only_assignment()?;
        let on_tab = |tab: ProcessorTab| {
            let elf = brief.elf.as_deref().ok_or_else(|| file.lack_of_code())?;
            bare.with_value(&VIEW, View::Processor)?
                .with_value(&PROCESSOR_PANEL, tab)?
                .with_elf(Some(elf))
        };
        let edited = match EntryKind::taken_by(&file) {
            EntryKind::C => return on_tab(ProcessorTab::Compile),
            EntryKind::Executable => return on_tab(ProcessorTab::Faults),
            EntryKind::Assembly => {
                bare.in_editor(Language::Assembly)?.edited_in(Language::Assembly, &brief.reference)
            }
            EntryKind::Block => bare
                .in_editor(Language::Block)?
                .with_value(&PAUSED, true)?
                .with_value(&JUMP_BITS, brief.terms.weights.jump_bits)?
                .with_value(&FRAME_STEPS, brief.terms.weights.frame_steps)?
                .with_value(&RECOVERY_UPSETS, true)?
                .edited(&brief.reference),
        };
        Ok(edited.map_err(ScenarioError::InReference)?)
    }
}
