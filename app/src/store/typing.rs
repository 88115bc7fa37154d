//! What typing in an editor does to the scenario and the drafts.

use std::rc::Rc;

use upset_lab::Scenario;
use upset_lab::assignment_script::EntryKind;
use upset_lab::scenario::Language;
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

    pub(super) fn typed_text(&self, language: Language) -> &str {
        self.drafts
            .open(&self.scenario, language)
            .map_or(self.scenario.text_in(language), |draft| &draft.text)
    }

    /// The state after the user has changed an editor's text. The processor's editor switches
    /// between C and assembly to suit the text. A whole program for the other machine moves the
    /// page to that machine's editor.
    pub(super) fn typed_or_pasted(&self, language: Language, text: &str) -> Self {
        let is_set = self.assigned_language().is_some();
        let meant = if language == Language::Block || is_set {
            language
        } else {
            language.after_edit(text)
        };
        if meant != language {
            // If the old draft was only the start of this text, its language was a wrong guess, so
            // it is discarded.
            let begun = self
                .drafts
                .open(&self.scenario, language)
                .filter(|draft| draft.text.lines().count() <= 2 || text.starts_with(&*draft.text));
            return self
                .with_drafts(|drafts| begun.iter().for_each(|draft| drafts.discard(&draft.id)))
                .with_drafts(Drafts::deactivate)
                .typed(meant, text);
        }
        let mut lab = self.typed(language, text);
        lab.breakpoints
            .follow_edit(self.scenario.text_in(language), lab.scenario.text_in(language));
        let is_free = self.scenario.lesson_text().or(self.scenario.assignment_text()).is_none();
        let is_for_simulator = |language: Language| language == Language::Block;
        let other = Some(text)
            .filter(|_| is_free && (lab.mistake.is_some() || language == Language::C))
            .map(Language::of);
        let Some(other) = other.filter(|other| {
            is_for_simulator(*other) != is_for_simulator(language) && !self.scenario.locks(*other)
        }) else {
            return lab;
        };
        let moved = self
            .with_drafts(Drafts::deactivate)
            .edited(Box::new(move |scenario| scenario.in_editor(other)), false)
            .typed(other, text);
        // Assembly can be recognised by its words, so it moves to its editor even if it has
        // mistakes.
        let is_meant =
            moved.mistake.is_none() || other == Language::Assembly && text.lines().count() > 2;
        if is_meant
            && moved.scenario.open_editor().map(is_for_simulator) == Some(is_for_simulator(other))
        {
            moved
        } else {
            lab
        }
    }

    /// The state with a text in a language's editor. A block program or assembly runs at once if it
    /// compiles; C runs only once its compiled code arrives.
    pub(super) fn typed(&self, language: Language, text: &str) -> Self {
        let edited =
            (language != Language::C).then(|| self.scenario.edited_in(language, text)).transpose();
        let mistake = edited.as_ref().err().map(|error| (text.into(), error.clone()));
        Self { mistake, ..self.running(language, text, edited.ok().flatten()) }
    }

    /// Whether this text and these flags are still what the editor wants compiled.
    pub(super) fn awaits(&self, text: &str, flags: Flags) -> bool {
        self.typed_text(Language::C) == text && self.scenario.flags() == flags
    }

    pub(super) fn compiled(&self, text: &str, elf: &[u8]) -> Self {
        match self.scenario.with_compiled(elf) {
            Ok(scenario) => {
                let mut lab = self.running(Language::C, text, Some(scenario));
                lab.breakpoints.follow_edit(
                    self.scenario.text_in(Language::C),
                    lab.scenario.text_in(Language::C),
                );
                lab
            }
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
        Self {
            scenario,
            problem: None,
            automatic: false,
            drafts,
            revision: self.revision + 1,
            ..self.clone()
        }
    }
}
