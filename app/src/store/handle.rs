//! The handle through which components read and change the page's state.

use upset_base::InputError;
use upset_course::Progress;
use upset_lab::Scenario;
use upset_lab::assignment_script::EntryKind;
use upset_lab::scenario::keys::{EMBED, LESSON, PANEL, VIEW};
use upset_lab::scenario::workbench::Workbench;
use upset_lab::scenario::{Group, Language, Parameter, look_up};
use yew::prelude::*;

use super::files::FileAction;
use super::lesson::is_free_key;
use super::{Action, Breakpoints, Lab, LecturerWork, Sharing};

/// A component's handle on the scenario, and the revision that it was drawn with. The handle itself
/// always reads the newest state, even in an old callback.
#[derive(Clone, PartialEq)]
pub struct Store(pub UseReducerHandle<Lab>, u64);

impl std::ops::Deref for Store {
    type Target = Scenario;

    fn deref(&self) -> &Scenario {
        &self.0.scenario
    }
}

impl Store {
    pub fn new(handle: UseReducerHandle<Lab>) -> Self {
        let revision = handle.revision;
        Self(handle, revision)
    }

    /// A number that changes with each change that the user makes.
    pub fn revision(&self) -> u64 {
        self.1
    }

    pub fn edit(&self, edit: impl FnOnce(&Scenario) -> Result<Scenario, InputError> + 'static) {
        self.0.dispatch(Action::Edit(Box::new(edit)));
    }

    pub fn load(&self, scenario: Result<Scenario, InputError>) {
        self.0.dispatch(Action::Load(scenario.into()));
    }

    /// Loads a scenario, and makes it the one that Reset goes back to.
    pub fn open(&self, scenario: Scenario) {
        self.0.dispatch(Action::Open([scenario.clone(), scenario].into()));
    }

    /// Goes to a step of a built-in lesson or, given `None`, of the open one.
    pub fn open_step(&self, lesson: Option<&str>, number: usize) {
        match lesson.map_or_else(|| Ok(Scenario::clone(self)), |key| self.with(&LESSON, key)) {
            Ok(opened) => self.0.dispatch(Action::OpenStep(opened.into(), number)),
            refused => self.load(refused),
        }
    }

    /// What a language's editor holds, which need not compile.
    pub fn typed_text(&self, language: Language) -> &str {
        self.0.typed_text(language)
    }

    /// Whether the control for a key is disabled, by the scenario's locks or until a prediction is
    /// made. The header stays enabled, and a click there is told why it is refused.
    pub fn is_disabled(&self, id: &str) -> bool {
        let is_free = || id == VIEW.id || look_up(id).is_ok_and(is_free_key);
        self.is_locked(id) || self.0.is_predicting && !is_free()
    }

    /// Whether the user may now open, or edit, a program in a language.
    pub fn may_open(&self, language: Language) -> bool {
        self.workbench().may_open(language) && !self.0.is_predicting
    }

    /// Whether the program's input cannot be changed. An assignment gives its own.
    pub fn is_input_locked(&self) -> bool {
        self.is_disabled("stdin") || self.assignment_text().is_some()
    }

    pub fn on_files(&self, action: FileAction) {
        self.0.dispatch(Action::File(action));
    }

    pub fn workbench(&self) -> Workbench<'_> {
        Workbench(self)
    }

    /// The language of what the editor holds.
    pub fn editor_language(&self) -> Language {
        self.0.editor_language()
    }

    /// Whether the open program has no text to edit, as with most ELF files, and none has been typed.
    pub fn lacks_text(&self) -> bool {
        let language = self.editor_language();
        self.text_in(language).is_empty() && self.0.drafts.open(self, language).is_none()
    }

    /// Whether the editor holds a text of which no version has compiled. The machine then still has an
    /// earlier program, whose results must not show.
    pub fn has_nothing_to_run(&self) -> bool {
        self.text_in(self.editor_language()).is_empty() && !self.lacks_text()
    }

    /// Whether the editor holds a text that does not run, since it has a mistake or is not yet compiled.
    pub fn is_editor_ahead(&self) -> bool {
        self.typed_text(self.editor_language()) != self.text_in(self.editor_language())
    }

    /// The kind of entry that the open assignment takes, if one is open.
    pub fn entry_kind(&self) -> Option<EntryKind> {
        self.assignment().map(|file| EntryKind::taken_by(&file))
    }

    /// What Reset goes back to.
    pub fn baseline(&self) -> Scenario {
        self.lesson_set_up().unwrap_or_else(|| (*self.0.given).clone())
    }

    /// A handler that puts the parameters of a group back as the link or the lesson set them. The tab stays.
    pub fn on_reset<E>(&self, group: Group) -> Callback<E> {
        let store = self.clone();
        Callback::from(move |_| {
            let baseline = store.baseline();
            let picked =
                move |parameter: &Parameter| parameter.group == group && *parameter != *PANEL;
            store.edit(move |scenario| scenario.reset_to(&baseline, &picked));
        })
    }

    pub fn record(&self, change: impl FnOnce(&mut Progress) + 'static) {
        self.0.dispatch(Action::Record(Box::new(change)));
    }

    pub fn edit_lecturer_work(&self, change: impl FnOnce(&mut LecturerWork) + 'static) {
        self.0.dispatch(Action::EditLecturerWork(Box::new(change)));
    }

    pub fn share(&self, change: impl FnOnce(&mut Sharing) + 'static) {
        self.0.dispatch(Action::Share(Box::new(change)));
    }

    pub fn set_breakpoints(&self, change: impl FnOnce(&mut Breakpoints) + 'static) {
        self.0.dispatch(Action::Breakpoints(Box::new(change)));
    }

    /// Marks a scenario from outside as embedded if the present one is, so that loading it does not
    /// bring the header and footer back.
    pub fn kept_embedded(&self, scenario: Scenario) -> Result<Scenario, InputError> {
        if self.value(&EMBED) { scenario.with_value(&EMBED, true) } else { Ok(scenario) }
    }

    /// Makes an edit that the user did not ask for. It is dropped if the user has changed anything
    /// since this component was drawn.
    pub fn adjust(&self, edit: impl FnOnce(&Scenario) -> Result<Scenario, InputError> + 'static) {
        self.0.dispatch(Action::Adjust { edit: Box::new(edit), revision: self.1 });
    }

    pub fn set(&self, parameter: &'static Parameter, value: impl ToString) {
        let text = value.to_string();
        self.edit(move |scenario| scenario.with(parameter, &text));
    }

    /// A handler that makes the same edit on every event.
    pub fn on<E>(
        &self,
        edit: impl Fn(&Scenario) -> Result<Scenario, InputError> + Clone + 'static,
    ) -> Callback<E> {
        let store = self.clone();
        Callback::from(move |_| store.edit(edit.clone()))
    }
}

#[hook]
pub fn use_store() -> Store {
    Store::new(use_context::<Store>().expect("the page provides the store").0)
}

/// Notes something in the student's progress whenever it changes. This is done while drawing, since an effect
/// is skipped if an event or a reload comes first, and what the student has seen earned would be lost.
#[hook]
pub fn use_recorded<T, F>(store: &Store, earned: Option<T>, note: F)
where
    T: Clone + PartialEq + 'static,
    F: FnOnce(&mut Progress, T) + 'static,
{
    use_memo(earned, |earned| {
        if let Some(earned) = earned.clone() {
            store.record(move |progress| note(progress, earned));
        }
    });
}
