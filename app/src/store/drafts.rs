//! Texts typed in the editor. They outlive views, programs and reloads, and need not compile.

use std::rc::Rc;

use serde::{Deserialize, Serialize};
use upset_base::InputError;
use upset_base::fault_space::MachineKind;
use upset_lab::Scenario;
use upset_lab::scenario::keys::LESSON_STEP;
use upset_lab::scenario::workbench::Workbench;
use upset_lab::scenario::{BlockProgram, Language, OpenProgram};
use upset_processor::{EXAMPLES, Example};
use upset_riscv::sources::split;

use crate::browser::random_name;

/// The `origin` that is stored with a draft in each of the processor's languages.
const ORIGINS: [(Language, &str); 2] = [(Language::Assembly, "assembly"), (Language::C, "c")];
/// The most drafts that are kept. Beyond this the oldest is dropped.
const MAX_DRAFTS: usize = 20;

/// The example in C that has exactly this text.
pub fn example_with(text: &str) -> Option<&'static Example> {
    EXAMPLES.iter().find(|example| example.source == text)
}

/// Whether a scenario's program in a language is the user's own, and none of the lab's.
fn is_own(scenario: &Scenario, language: Language) -> bool {
    match (language, scenario.open_program()) {
        (Language::Block, _) => matches!(scenario.block_program(), BlockProgram::Own(_)),
        (Language::C, OpenProgram::C { text, .. }) => {
            example_with(text).is_none() && scenario.assignment_text().is_none()
        }
        (Language::Assembly, OpenProgram::Assembly { example, .. }) => example.is_none(),
        _ => false,
    }
}

/// Whether one edit leaves under a third of a file's lines, as pasting another program over it does.
fn replaces_most_of(old: &str, new: &str) -> bool {
    let lines = || old.lines().map(str::trim).filter(|line| !line.is_empty());
    // A long text is sampled, since this runs at every key.
    let sampled: Vec<_> = lines().step_by(lines().count() / 20 + 1).collect();
    sampled.len() > 1
        && 3 * sampled.iter().filter(|line| new.contains(**line)).count() < sampled.len()
}

/// Whether this browser keeps drafts.
#[derive(Clone, Copy, PartialEq)]
pub struct Saving(pub bool);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Draft {
    pub id: String,
    pub text: Rc<str>,
    /// The last version that compiled, which is the one that runs.
    pub(super) running: Rc<str>,
    /// The key of the built-in program that the draft started from, or a word of [`ORIGINS`].
    origin: String,
    /// For C, a link that holds the compiled code of `running`, so that the draft runs again with
    /// no compiler.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    code: Option<Rc<str>>,
    /// The id of the lesson in which the draft was typed.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(super) lesson: Option<String>,
    /// The step of the lesson in which the draft was typed.
    pub(super) lesson_step: Option<usize>,
    /// When the draft was typed, in milliseconds since 1970; `None` for a program that only came in
    /// a link.
    pub typed_at: Option<f64>,
}

impl Draft {
    fn new(language: Language, text: &str, scenario: &Scenario, typed_at: Option<f64>) -> Self {
        Self {
            id: random_name(),
            text: text.into(),
            running: scenario.text_in(language).into(),
            origin: ORIGINS
                .iter()
                .find(|origin| origin.0 == language)
                .map_or(scenario.built_in().key, |origin| origin.1)
                .into(),
            code: scenario
                .c_text()
                .filter(|_| language == Language::C)
                .map(|_| scenario.only_program(MachineKind::Processor).to_link().into()),
            lesson: scenario.lesson_id(),
            lesson_step: scenario.lesson_text().map(|_| scenario.value(&LESSON_STEP)),
            typed_at,
        }
    }

    pub fn language(&self) -> Language {
        ORIGINS
            .iter()
            .find(|origin| origin.1 == self.origin)
            .map_or(Language::Block, |origin| origin.0)
    }

    /// Whether the scenario's program has the text of this draft's last version that compiled.
    pub(super) fn runs_in(&self, scenario: &Scenario) -> bool {
        *self.running == *scenario.text_in(self.language())
    }

    /// Whether the scenario runs this draft's text as the very same code. For C, that depends on
    /// the flags too.
    pub(super) fn has_code_in(&self, scenario: &Scenario) -> bool {
        self.runs_in(scenario) && Self::new(self.language(), "", scenario, None).code == self.code
    }

    /// A copy of the scenario that runs this draft.
    pub fn put_into(&self, scenario: &Scenario) -> Result<Scenario, InputError> {
        match self.language() {
            // No version of this draft has assembled yet.
            Language::Assembly if self.running.is_empty() => {
                scenario.with_elf(scenario.open_program().own_elf())
            }
            Language::Assembly => Ok(scenario.edited_in(Language::Assembly, &self.running)?),
            Language::C => {
                scenario.running_as(&Scenario::from_link(self.code.as_deref().unwrap_or_default())?)
            }
            _ if self.origin == scenario.built_in().key => scenario.with_edit(&self.running),
            _ => scenario.with_built_in(&self.origin)?.with_edit(&self.running),
        }
    }

    /// A copy of the scenario that runs this draft. If the draft was typed in a lesson and a lesson
    /// is open, the copy also shows the editor at the draft's step.
    pub(super) fn resumed_in(&self, scenario: &Scenario) -> Result<Scenario, InputError> {
        match self.lesson_step.filter(|_| scenario.lesson_text().is_some()) {
            Some(step) => {
                self.put_into(&Workbench(&scenario.at_lesson_step(step)?).editing(self.language())?)
            }
            None => self.put_into(scenario),
        }
    }
}

/// Every draft, newest first.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Drafts {
    pub(super) all: Vec<Draft>,
    /// Whether the newest draft is the active one: it has been put in the editor since this page
    /// loaded, and not taken out.
    is_active: bool,
    /// What the link said, if a draft took its place as the page loaded.
    pub displaced: Option<Rc<Scenario>>,
}

impl Drafts {
    pub(super) fn new(all: Vec<Draft>) -> Self {
        Self { all, ..Self::default() }
    }
    pub fn newest(&self) -> Option<&Draft> {
        self.all.first()
    }

    pub fn newest_in(&self, language: Language) -> Option<&Draft> {
        self.all.iter().find(|draft| draft.language() == language)
    }

    /// The draft that an editor shows, which is the active one while the scenario runs it.
    pub fn open(&self, scenario: &Scenario, language: Language) -> Option<&Draft> {
        self.newest().filter(|draft| {
            self.is_active && draft.language() == language && draft.runs_in(scenario)
        })
    }

    /// The drafts in a language that hold something other than its editor's text.
    pub fn others<'a>(
        &'a self,
        scenario: &'a Scenario,
        language: Language,
    ) -> impl Iterator<Item = &'a Draft> {
        let shown =
            self.open(scenario, language).map_or(scenario.text_in(language), |draft| &draft.text);
        self.all.iter().filter(move |draft| draft.language() == language && *draft.text != *shown)
    }

    pub fn find(&self, id: &str) -> Option<&Draft> {
        self.all.iter().find(|draft| draft.id == id)
    }

    /// Notes the editor's text, which took the page from `before` to `after`. It goes into the open
    /// draft, unless it replaces most of a file of that, or the draft belongs to a lesson that has been left.
    pub fn record(&mut self, language: Language, text: &str, before: &Scenario, after: &Scenario) {
        let is_continued = |draft: &&Draft| {
            draft.lesson.iter().all(|lesson| before.lesson_id().as_ref() == Some(lesson))
                && !split(&draft.text, "").iter().any(|file| replaces_most_of(file.text, text))
        };
        let id = self
            .open(before, language)
            .filter(is_continued)
            .map_or_else(random_name, |draft| draft.id.clone());
        self.all.retain(|draft| draft.id != id && *draft.text != *text);
        self.is_active = text != after.built_in().source;
        if self.is_active {
            self.add(Draft { id, ..Draft::new(language, text, after, Some(js_sys::Date::now())) });
        }
    }

    /// Undoes the first keys of `text`, which went into the open draft before `text` showed itself to
    /// be in another language. A program of the user's that they were typed over is kept.
    pub(super) fn take_back_start_of(
        &mut self,
        text: &str,
        scenario: &Scenario,
        language: Language,
    ) {
        let Some(draft) = self.open(scenario, language).cloned() else { return };
        let is_scrap = draft.text.lines().count() <= 2 && draft.text != draft.running;
        if is_scrap || text.starts_with(&*draft.text) {
            self.discard(&draft.id);
            if is_own(scenario, language) && !text.starts_with(&*draft.running) {
                self.add(Draft { text: draft.running.clone(), ..draft });
            }
        }
    }

    /// Keeps a program that came in a link when a built-in one takes its place.
    pub fn keep_replaced(&mut self, before: &Scenario, after: &Scenario) {
        // Take a draft that has never run out of the editor, or it would hide the program that has
        // just been chosen.
        let program = |scenario: &Scenario| scenario.only_program(MachineKind::Processor);
        if self.typed().is_some_and(|draft| draft.running.is_empty())
            && program(before) != program(after)
        {
            self.deactivate();
        }
        for language in [Language::Block, Language::Assembly, Language::C] {
            let text = before.text_in(language);
            if is_own(before, language)
                && !is_own(after, language)
                && self.all.iter().all(|draft| *draft.text != *text && *draft.running != *text)
            {
                self.add(Draft::new(language, text, before, None));
                self.is_active = false;
            }
        }
    }

    /// Adds the texts of a hand-in file behind those that are here, as far as there is room.
    pub fn take_in(&mut self, texts: Vec<String>, scenario: &Scenario) {
        for text in texts {
            if self.all.len() < MAX_DRAFTS && self.all.iter().all(|draft| *draft.text != text) {
                let language = Language::of(&text);
                let running =
                    scenario.edited_in(language, &text).unwrap_or_else(|_| scenario.clone());
                self.all.push(Draft::new(language, &text, &running, Some(js_sys::Date::now())));
            }
        }
    }

    /// Makes a draft the active one. It gets a new id, since another tab may be using the old one.
    pub fn activate(&mut self, draft: &Draft) {
        self.all.retain(|other| other.id != draft.id);
        self.add(Draft { id: random_name(), ..draft.clone() });
    }

    /// Takes the active draft out of the editor, and keeps it.
    pub fn deactivate(&mut self) {
        self.is_active = false;
        self.displaced = None;
    }

    pub fn discard(&mut self, id: &str) {
        self.is_active &= self.newest().is_some_and(|newest| newest.id != id);
        self.all.retain(|draft| draft.id != id);
    }

    fn add(&mut self, draft: Draft) {
        self.all.insert(0, draft);
        self.all.truncate(MAX_DRAFTS);
        self.is_active = true;
    }

    /// The active draft, if someone typed it.
    pub(super) fn typed(&self) -> Option<&Draft> {
        self.newest().filter(|draft| self.is_active && draft.typed_at.is_some())
    }
}
