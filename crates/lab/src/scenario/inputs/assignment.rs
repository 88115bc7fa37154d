//! The assignment that is open.

use std::sync::Arc;

use upset_base::InputError;
use upset_riscv::sources::mistake_in;

use crate::Scenario;
use crate::assignment_script::{AssignmentFile, EntryKind, built_in_assignment};
use crate::scenario::OpenAssignment;
use crate::scenario::error::ScenarioError;
use crate::scenario::keys::{
    ASSIGNMENT, EMBED, FRAME_STEPS, JUMP_BITS, PAUSED, PROCESSOR_PANEL, PROJECTOR, ProcessorTab,
    RECOVERY_UPSETS, THEME, VIEW, View,
};
use crate::scenario::workbench::{Tab, Workbench};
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

    /// A copy whose open assignment has the code that its reference in C has been compiled to. The
    /// processor runs that code, unless it already has C of the student's own.
    #[doc(hidden)]
    pub fn with_reference_code(&self, elf: &[u8]) -> Result<Self, InputError> {
        let Some(file) = self.assignment() else { return Ok(self.clone()) };
        let whole = AssignmentFile::clone(&file).with_code(elf.into());
        let changed = Self { own_assignment: Some(whole.to_string()), ..self.clone() }.checked()?;
        if self.c_text().is_some() { Ok(changed) } else { changed.with_elf(Some(elf)) }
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

    /// Gives a scenario that names only an assignment the assignment's program and view. Any other is
    /// left as it is.
    #[doc(hidden)]
    pub fn set_up(self) -> Result<Self, InputError> {
        let is_bare = self.assignment_text().is_some() && self.only_assignment()? == self;
        if is_bare { self.at_assignment() } else { Ok(self) }
    }

    /// A copy that runs the open assignment's reference, set up so that it is scanned as entries
    /// are.
    pub fn at_assignment(&self) -> Result<Self, InputError> {
        let Some(file) = self.assignment() else { return Ok(self.clone()) };
        let brief = &file.brief;
        let bare = self.only_assignment()?.with_stdin(&file.shown_stdin())?;
        let on_tab = |tab: ProcessorTab| {
            // A reference in C may come as text alone. Its code then follows, by `with_reference_code`.
            bare.with_value(&VIEW, View::Processor)?
                .with_value(&PROCESSOR_PANEL, tab)?
                .with_elf(brief.elf.as_deref().filter(|_| !file.lacks_code()))?
                .with_antenna_flight(file.shown_flight().as_ref())
        };
        let edited = match EntryKind::taken_by(&file) {
            EntryKind::C => return on_tab(ProcessorTab::Compile),
            EntryKind::Executable => return on_tab(ProcessorTab::Faults),
            EntryKind::Assembly => {
                bare.in_editor(Language::Assembly)?.edited_in(Language::Assembly, &brief.reference)
            }
            EntryKind::Block => Workbench(&bare)
                .at(Tab::Editor, file.machine)?
                .with_value(&PAUSED, true)?
                .with_value(&JUMP_BITS, brief.terms.weights.jump_bits)?
                .with_value(&FRAME_STEPS, brief.terms.weights.frame_steps)?
                .with_value(&RECOVERY_UPSETS, true)?
                .edited(&brief.reference),
        };
        let in_words = |mistake| mistake_in(&brief.reference, &mistake);
        let edited = edited.map_err(in_words).map_err(ScenarioError::InReference)?;
        edited.with_antenna_flight(file.shown_flight().as_ref())
    }
}
