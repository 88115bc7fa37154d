//! Editing a program in any language: its text, its editor and its locks.

use upset_base::{InputError, SourceError};
use upset_riscv::assembly::assemble;

use crate::Scenario;
use crate::assignment_script::EntryKind;
use crate::scenario::OwnProgram;
use crate::scenario::keys::{
    EXECUTABLE, PROCESSOR_PANEL, PROGRAM, ProcessorTab, SimulatorTab, TOOL, VIEW, View,
};
use crate::source_language::Language;

impl Scenario {
    /// Makes `source` the processor's own program if it is assembly, and says whether it was.
    pub(in crate::scenario) fn move_assembly_from_source(&mut self) -> bool {
        if self.source.is_some()
            && self.compiled().is_err()
            && let Some(text) = self.source.take_if(|text| Language::of(text) == Language::Assembly)
        {
            self.own_program = Some(OwnProgram::Assembly(text.into()));
            return true;
        }
        false
    }

    /// The text of the running program, for a language's editor. It is empty if the processor runs
    /// a program in another language.
    pub fn text_in(&self, language: Language) -> &str {
        match language {
            Language::Block => self.source(),
            Language::Assembly => self.open_program().assembly().unwrap_or_default(),
            Language::C => self.c_text().unwrap_or_default(),
        }
    }

    /// Whether the page may not change the program in a language.
    pub fn locks(&self, language: Language) -> bool {
        self.is_locked(PROGRAM.id) || language != Language::Block && self.is_locked(EXECUTABLE.id)
    }

    /// A copy that runs a text in a language from its start.
    ///
    /// # Errors
    ///
    /// The first mistake in the text. A scenario cannot compile C, so C is refused unless it is the
    /// text that already runs.
    pub fn edited_in(&self, language: Language, text: &str) -> Result<Self, SourceError> {
        if language == Language::Block {
            return self.edited(text);
        }
        let whole = |message: String| SourceError { line: 1, column: 1, message };
        if language == Language::C {
            let same = (self.c_text() == Some(text)).then(|| self.clone());
            return same.ok_or_else(|| whole("this is C, which must be compiled first.".into()));
        }
        let executable = assemble(text)?;
        let own_program = Some(OwnProgram::Assembly(text.into()));
        let mut changed = Self { own_program, ..self.clone() };
        changed.restart_processor();
        changed.values.remove(EXECUTABLE.id);
        changed.loaded(|| Ok(executable)).map_err(|error| whole(error.0))?;
        changed.in_its_world().map_err(|error| whole(error.0))
    }

    /// A copy with a language's editor on show.
    pub fn in_editor(&self, language: Language) -> Result<Self, InputError> {
        match language {
            Language::Block => {
                self.with_value(&VIEW, View::Simulator)?.with_value(&TOOL, SimulatorTab::Editor)
            }
            Language::Assembly | Language::C => self
                .with_value(&VIEW, View::Processor)?
                .with_value(&PROCESSOR_PANEL, ProcessorTab::Compile),
        }
    }

    /// The language that the processor's editor opens in.
    pub fn processor_editor(&self) -> Language {
        let program = self.open_program();
        let is_c = match self.assignment().map(|file| EntryKind::taken_by(&file)) {
            Some(EntryKind::C) => true,
            Some(EntryKind::Executable) => program.assembly().is_none(),
            Some(EntryKind::Block | EntryKind::Assembly) => false,
            None => program.c_text().is_some(),
        };
        if is_c { Language::C } else { Language::Assembly }
    }
}
