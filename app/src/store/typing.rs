//! What typing in an editor does to the scenario and the drafts.

use std::rc::Rc;

use upset_base::fault_space::MachineKind;
use upset_lab::Scenario;
use upset_lab::assignment_script::EntryKind;
use upset_lab::scenario::Language;
use upset_lab::scenario::keys::VIEW;
use upset_lab::scenario::workbench::Workbench;
use upset_riscv::compiler_flags::Flags;

use super::Lab;
use super::drafts::Drafts;

impl Lab {
    /// The language of the processor's editor, if the open assignment fixes it.
    pub(super) fn assigned_language(&self) -> Option<Language> {
        match EntryKind::taken_by(&*self.scenario.assignment()?) {
            EntryKind::Assembly => Some(Language::Assembly),
            EntryKind::C => Some(Language::C),
            EntryKind::Block | EntryKind::Executable => None,
        }
    }

    /// The language of what the editor holds.
    pub(super) fn editor_language(&self) -> Language {
        let scenario = &*self.scenario;
        if scenario.value(&VIEW).machine() == Some(MachineKind::Simulator) {
            return Language::Block;
        }
        let is_typed = |language: &Language| self.drafts.open(scenario, *language).is_some();
        let takes_blocks =
            scenario.assignment().is_none_or(|file| EntryKind::taken_by(&file) == EntryKind::Block);
        match [Language::C, Language::Assembly].into_iter().find(is_typed) {
            Some(language) => language,
            None if takes_blocks && scenario.open_program().is_blocks() => Language::Block,
            None => scenario.processor_editor(),
        }
    }

    pub(super) fn typed_text(&self, language: Language) -> &str {
        self.drafts
            .open(&self.scenario, language)
            .map_or(self.scenario.text_in(language), |draft| &draft.text)
    }

    /// The language that a text is meant in, given that the editor held `language` before the edit.
    /// An assignment fixes the language, and a lesson the machine.
    fn language_meant(&self, language: Language, text: &str) -> Language {
        let workbench = Workbench(&self.scenario);
        let compiles = |language| self.scenario.edited_in(language, text).is_ok();
        let may_move = self.scenario.lesson_text().or(self.scenario.assignment_text()).is_none();
        let is_heading = |line: &str| line.starts_with("critical ") || line.starts_with("program ");
        let has_block_heading =
            text.lines().any(is_heading) && Language::of(text) == Language::Block;
        let meant = match language {
            _ if self.assigned_language().is_some() => language,
            Language::Block if self.scenario.assignment_text().is_some() => language,
            Language::Block if !may_move && workbench.machine() == MachineKind::Simulator => {
                language
            }
            // A line or two of a block program can look like assembly.
            Language::Block => match Language::of(text) {
                Language::Assembly
                    if text.lines().count() <= 2 && !compiles(Language::Assembly) =>
                {
                    language
                }
                other => other,
            },
            _ if may_move && (has_block_heading || compiles(Language::Block)) => Language::Block,
            _ => language.after_edit(text),
        };
        if workbench.may_open(meant) { meant } else { language }
    }

    /// The state after the user has changed the editor's text. The editor's language, and with it the
    /// machine, changes to suit the text.
    pub(super) fn typed_or_pasted(&self, language: Language, text: &str) -> Self {
        let meant = self.language_meant(language, text);
        if meant == language {
            return self.typed(language, text);
        }
        self.with_drafts(|drafts| drafts.take_back_start_of(text, &self.scenario, language))
            .opened(meant, text)
    }

    /// The state with a new program in the editor, which starts a draft of its own. The last program
    /// keeps its breakpoints.
    pub(super) fn opened(&self, language: Language, text: &str) -> Self {
        self.edited(Box::new(move |scenario| Workbench(scenario).suiting(language)), false)
            .with_drafts(Drafts::deactivate)
            .typed(language, text)
            .changed(|lab| lab.breakpoints = self.breakpoints.clone())
    }

    /// The state with a text in a language's editor. A block program or assembly runs at once if it
    /// compiles; C runs only once its compiled code arrives.
    pub(super) fn typed(&self, language: Language, text: &str) -> Self {
        let edited =
            (language != Language::C).then(|| self.scenario.edited_in(language, text)).transpose();
        let mistake = edited.as_ref().err().map(|error| (text.into(), error.clone()));
        Self { mistake, ..self.running(language, text, edited.ok().flatten()) }
    }

    /// The state with a text in the box for `stdin`.
    pub(super) fn with_input(&self, text: &str) -> Self {
        match self.scenario.with_stdin(text) {
            Ok(edited) => {
                Self { refused_input: None, ..self.edited(Box::new(|_| Ok(edited)), false) }
            }
            Err(error) => Self { refused_input: Some((text.into(), error)), ..self.clone() },
        }
    }

    /// Whether this text and these flags are still what the editor wants compiled.
    pub(super) fn awaits(&self, text: &str, flags: Flags) -> bool {
        self.typed_text(Language::C) == text && self.scenario.flags() == flags
    }

    pub(super) fn compiled(&self, text: &str, elf: &[u8]) -> Self {
        match self.scenario.with_compiled(elf) {
            // New flags alone make no draft, or an example would pass for the user's own C.
            Ok(scenario) if self.drafts.open(&self.scenario, Language::C).is_none() => {
                self.after(scenario.respecting_locks_of(&self.scenario), false)
            }
            Ok(scenario) => self.running(Language::C, text, Some(scenario)),
            Err(error) => self.after(Err(error), false),
        }
    }

    /// The state with a text recorded as the draft. `edited` is the scenario that runs the text, if
    /// there is one, and takes effect unless a lock forbids it.
    fn running(&self, language: Language, text: &str, edited: Option<Scenario>) -> Self {
        let allowed = edited.and_then(|edited| edited.respecting_locks_of(&self.scenario).ok());
        let scenario = allowed.map_or_else(|| self.scenario.clone(), Rc::new);
        let mut drafts = self.drafts.clone();
        drafts.record(language, text, &self.scenario, &scenario);
        let mut breakpoints = self.breakpoints.clone();
        breakpoints.follow_edit(self.scenario.text_in(language), scenario.text_in(language));
        Self {
            scenario,
            breakpoints,
            problem: None,
            automatic: false,
            drafts,
            revision: self.revision + 1,
            ..self.clone()
        }
    }
}
