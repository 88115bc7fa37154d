//! Assembly as the processor's program, and typed text in any language.

use std::sync::Arc;

use upset_base::{InputError, SourceError};
use upset_riscv::assembly::{ASSEMBLY_EXAMPLES, assemble};

use crate::Scenario;
use crate::assignment_script::AssignmentFile;
use crate::scenario::keys::{
    EXECUTABLE, PROCESSOR_PANEL, PROCESSOR_STEP, PROGRAM, ProcessorTab, SimulatorTab, TOOL, VIEW,
    View,
};
use crate::source_language::Language;

impl Scenario {
    /// The assembly that the processor runs in place of what `executable` names.
    pub fn assembly(&self) -> Option<&str> {
        self.assembly.as_deref()
    }

    /// `source` may be given in either language.
    pub(in crate::scenario) fn move_assembly(&mut self) {
        if self.source.is_some()
            && self.compiled().is_err()
            && let Some(text) = self.source.take_if(|text| Language::of(text) == Language::Assembly)
        {
            (self.assembly, self.elf) = (Some(text.into()), None);
        }
    }

    /// The text of `assembly` in a link or a file, which may name an example.
    pub(in crate::scenario) fn named_assembly(key: &str) -> Option<Arc<str>> {
        ASSEMBLY_EXAMPLES
            .iter()
            .find(|example| example.key == key)
            .map(|example| example.source.into())
    }

    /// The key of the example that the assembly is, if it is one.
    pub fn assembly_example(&self) -> Option<&'static str> {
        ASSEMBLY_EXAMPLES
            .iter()
            .find(|example| Some(example.source) == self.assembly())
            .map(|example| example.key)
    }

    /// The text that runs in a language's editor. That is empty where the processor runs another.
    pub fn text_in(&self, language: Language) -> &str {
        match language {
            Language::Block => self.source(),
            Language::Assembly => self.assembly().unwrap_or_default(),
            Language::C => self.c_text().unwrap_or_default(),
        }
    }

    /// The language of the program that its view runs.
    pub fn language(&self) -> Language {
        match self.value(&VIEW) {
            View::Simulator | View::Scan => Language::Block,
            _ if self.assembly.is_some() => Language::Assembly,
            _ if self.c_text().is_some() => Language::C,
            _ => Language::Block,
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
    /// The first mistake in the text. C is refused unless it is what runs already.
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
        let mut changed =
            Self { assembly: Some(text.into()), elf: None, own_c: None, ..self.clone() };
        changed.processor_faults.clear();
        changed.processor_upsets.clear();
        changed.start.clear();
        changed.values.retain(|id, _| ![PROCESSOR_STEP.id, EXECUTABLE.id].contains(id));
        changed.loaded(|| Ok(executable)).map_err(|error| whole(error.0))?;
        Ok(changed)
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
        let takes_c = |file: Arc<AssignmentFile>| {
            file.flags.is_some() || file.brief.elf.is_some() && self.assembly.is_none()
        };
        if self.assignment().map_or(self.c_text().is_some(), takes_c) {
            Language::C
        } else {
            Language::Assembly
        }
    }

    /// The language whose editor is on show, if any is.
    pub fn open_editor(&self) -> Option<Language> {
        match self.value(&VIEW) {
            View::Simulator if self.shown_tab(&TOOL) == SimulatorTab::Editor => {
                Some(Language::Block)
            }
            View::Processor if self.shown_tab(&PROCESSOR_PANEL) == ProcessorTab::Compile => {
                Some(self.processor_editor())
            }
            _ => None,
        }
    }
}
