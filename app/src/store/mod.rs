//! The page's state, which alone owns the scenario. Components change it by sending an [`Action`].

mod attempt;
mod breakpoints;
pub mod challenge_attempts;
mod drafts;
pub mod erasure;
mod lecturer;
mod progress;
mod saved_drafts;
mod typing;

use std::rc::Rc;

use upset_base::{InputError, SourceError};
use upset_course::{Entry, Progress};
use upset_lab::Scenario;
use upset_lab::assignment_script::EntryKind;
use upset_lab::scenario::keys::{EMBED, PANEL};
use upset_lab::scenario::{Group, Language, Parameter};
use upset_riscv::compiler_flags::Flags;
use yew::prelude::*;

pub use self::attempt::{Attempt, attempt};
pub use self::breakpoints::Breakpoints;
use self::drafts::Drafts;
pub use self::drafts::{Draft, Saving};
use self::lecturer::LecturerWork;
pub use self::lecturer::Received;
use self::progress::SavedProgress;
pub use self::saved_drafts::use_saved_drafts;

type Edit = Box<dyn FnOnce(&Scenario) -> Result<Scenario, InputError>>;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Lab {
    pub scenario: Rc<Scenario>,
    /// What the last link, file or host set, before anything was changed here.
    pub given: Rc<Scenario>,
    /// Why the last change was refused.
    pub problem: Option<String>,
    /// Whether the page made the last change by itself, which Back should then not stop at.
    pub automatic: bool,
    pub drafts: Drafts,
    pub saved: SavedProgress,
    pub lecturer: LecturerWork,
    pub breakpoints: Breakpoints,
    /// The last text typed, if it does not compile, and why. The editor then need not compile it again.
    pub mistake: Option<(Rc<str>, SourceError)>,
    /// How often the student's work has been erased since the page loaded.
    pub erasures: u32,
    /// The hand-in file that was saved when the work was erased, for as long as it can be saved
    /// again.
    pub erased: Option<Rc<str>>,
    /// Counts the changes that the page did not make by itself.
    revision: u64,
}

pub enum Action {
    /// An edit by the user, which the scenario's locks may refuse.
    Edit(Edit),
    /// An edit that the page makes by itself. It is dropped unless `revision` is still the present
    /// one.
    Adjust {
        edit: Edit,
        revision: u64,
    },
    /// A whole scenario from outside, which no lock holds back.
    Load(Box<Result<Scenario, InputError>>),
    /// A whole scenario from outside, and then the scenario that Reset is to go back to.
    Open(Box<[Scenario; 2]>),
    /// Clears the message about a refused change.
    Dismiss,
    /// The new text of a language's editor.
    Type(Language, String),
    /// A text in C, its flags, and the ELF file that they have been compiled to.
    Compiled(Rc<str>, Flags, Vec<u8>),
    /// A program from a file, which starts a draft of its own.
    OpenProgram(Language, String),
    /// Puts a saved entry back where it is worked on.
    RestoreEntry(Entry),
    /// The drafts of a hand-in file.
    TakeInDrafts(Vec<String>),
    /// Forgets the student's work. It holds the hand-in file that was saved, or `None` if another
    /// tab did the erasing.
    Erase(Option<Rc<str>>),
    /// Drops the hand-in file that was kept after an erasure.
    ForgetErased,
    /// Puts the draft with this id back in the editor.
    RestoreDraft(String),
    DiscardDraft(String),
    /// Goes back to what the link said, and keeps the draft that took its place.
    StartAgain,
    /// Changes the student's progress, and stores it.
    Record(Box<dyn FnOnce(&mut Progress)>),
    EditLecturerWork(Box<dyn FnOnce(&mut LecturerWork)>),
    Breakpoints(Box<dyn FnOnce(&mut Breakpoints)>),
}

impl Lab {
    pub fn opening(scenario: Result<Scenario, InputError>) -> Self {
        Self::default().after(scenario, true)
    }

    /// This state, with the scenario that Reset goes back to.
    pub fn with_given(self, given: Scenario) -> Self {
        Self { given: Rc::new(given), ..self }
    }

    /// This state, with the drafts, progress and lecturer's assignment that this browser has kept.
    pub fn with_saved_work(self) -> Self {
        let (drafts, resumed) = saved_drafts::load(&self.scenario);
        let attempt = attempt().filter(|_| resumed.is_none());
        let lab = Self {
            drafts,
            saved: SavedProgress::load(),
            lecturer: LecturerWork::load(),
            scenario: resumed.map_or(self.scenario, Rc::new),
            ..self
        };
        attempt.and_then(|attempt| lab.resumed_from(&attempt)).unwrap_or(lab)
    }

    /// This state at the entry or the lesson's step where the student left a course's package.
    fn resumed_from(&self, attempt: &Attempt) -> Option<Self> {
        if let Some(file) = self.scenario.assignment() {
            return Some(self.with_entry(self.saved.progress.newest_for(&file)?));
        }
        let step = attempt.course.get("cmi.core.lesson_location").parse().ok()?;
        Some(self.after(Ok(self.scenario.at_lesson_step(step).ok()?), true))
    }

    fn with_entry(&self, entry: &Entry) -> Self {
        match entry.clone() {
            Entry::Source(source) => {
                // An unfinished entry may not show its language.
                let assigned = self.assigned_language();
                self.with_drafts(Drafts::deactivate)
                    .typed(assigned.unwrap_or_else(|| Language::of(&source)), &source)
            }
            Entry::Elf(bytes) => self
                .edited(Box::new(move |scenario| scenario.with_elf(Some(&bytes))), false)
                .with_drafts(Drafts::deactivate),
        }
    }

    fn without_work(&self, erased: Option<Rc<str>>) -> Self {
        Self {
            saved: SavedProgress::load(),
            lecturer: self.lecturer.clone(),
            given: Rc::new(erasure::without_work(&self.given)),
            erasures: self.erasures + 1,
            erased,
            revision: self.revision + 1,
            ..Self::opening(Ok(erasure::without_work(&self.scenario)))
        }
    }

    /// The state after a change of scenario. An error leaves the last good scenario in place, and
    /// becomes the `problem`.
    fn after(&self, change: Result<Scenario, InputError>, automatic: bool) -> Self {
        match change.and_then(set_up) {
            Ok(scenario) => {
                let problem = self.problem.clone().filter(|_| automatic);
                let mut drafts = self.drafts.clone();
                drafts.keep_replaced(&self.scenario, &scenario);
                let revision = self.revision + u64::from(!automatic);
                Self {
                    scenario: Rc::new(scenario),
                    problem,
                    automatic,
                    drafts,
                    revision,
                    ..self.clone()
                }
            }
            Err(error) => Self { problem: Some(error.0), ..self.clone() },
        }
    }

    fn edited(&self, edit: Edit, automatic: bool) -> Self {
        let edited =
            edit(&self.scenario).and_then(|edited| edited.respecting_locks_of(&self.scenario));
        self.after(edited, automatic)
    }

    fn restored(&self, id: &str) -> Self {
        let Some(draft) = self.drafts.find(id).cloned() else { return self.clone() };
        let chosen = draft.clone();
        let mut lab = self.edited(Box::new(move |scenario| chosen.put_into(scenario)), false);
        lab.drafts.activate(&draft);
        lab
    }

    fn with_drafts(&self, change: impl FnOnce(&mut Drafts)) -> Self {
        let mut lab = self.clone();
        change(&mut lab.drafts);
        lab
    }
}

/// Gives a scenario that names only an assignment the assignment's program and view. Any other is
/// left as it is.
fn set_up(scenario: Scenario) -> Result<Scenario, InputError> {
    let is_bare = scenario.assignment_text().is_some() && scenario.only_assignment()? == scenario;
    if is_bare { scenario.at_assignment() } else { Ok(scenario) }
}

impl Reducible for Lab {
    type Action = Action;

    fn reduce(self: Rc<Self>, action: Action) -> Rc<Self> {
        Rc::new(match action {
            Action::Edit(edit) => self.edited(edit, false),
            // Yew lets events in between a render and its effects, so frames and effects can lag.
            Action::Adjust { revision, .. } if revision != self.revision => return self,
            Action::Adjust { edit, .. } => self.edited(edit, true),
            Action::Load(scenario) => self.after(*scenario, false),
            Action::Open(both) => {
                let [scenario, given] = *both;
                self.after(Ok(scenario), false).with_given(given)
            }
            Action::Record(change) => Self { saved: self.saved.changed(change), ..(*self).clone() },
            Action::EditLecturerWork(change) => {
                let mut lab = (*self).clone();
                change(&mut lab.lecturer);
                lab
            }
            Action::Breakpoints(change) => {
                let mut lab = (*self).clone();
                change(&mut lab.breakpoints);
                lab
            }
            Action::Dismiss => Self { problem: None, ..(*self).clone() },
            Action::Type(language, text) => self.typed_or_pasted(language, &text),
            Action::Compiled(text, flags, elf) if self.awaits(&text, flags) => {
                self.compiled(&text, &elf)
            }
            Action::Compiled(..) => return self,
            Action::OpenProgram(language, text) => {
                self.with_drafts(Drafts::deactivate).typed(language, &text)
            }
            Action::RestoreEntry(entry) => self.with_entry(&entry),
            Action::TakeInDrafts(texts) => {
                self.with_drafts(|drafts| drafts.take_in(texts, &self.scenario))
            }
            Action::Erase(file) => self.without_work(file),
            Action::ForgetErased => Self { erased: None, ..(*self).clone() },
            Action::RestoreDraft(id) => self.restored(&id),
            Action::DiscardDraft(id) => self.with_drafts(|drafts| drafts.discard(&id)),
            Action::StartAgain => {
                let linked = self.drafts.displaced.as_deref().unwrap_or(&self.scenario);
                self.after(Ok(linked.clone()), false).with_drafts(Drafts::deactivate)
            }
        })
    }
}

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

    /// What a language's editor holds, which need not compile.
    pub fn typed_text(&self, language: Language) -> &str {
        self.0.typed_text(language)
    }

    /// The language of what the processor's editor holds.
    pub fn processor_language(&self) -> Language {
        let is_open = |language: &Language| self.0.drafts.open(self, *language).is_some();
        [Language::C, Language::Assembly]
            .into_iter()
            .find(is_open)
            .unwrap_or_else(|| self.processor_editor())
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

#[cfg(test)]
mod tests {
    use upset_lab::scenario::keys;
    use wasm_bindgen_test::wasm_bindgen_test;

    use super::*;

    #[wasm_bindgen_test]
    fn bad_input_keeps_the_last_good_scenario() {
        let good = Lab::opening(Scenario::from_link("c=0.9"));
        let refused = good.after(good.scenario.with(&keys::C, "2"), false);
        assert_eq!(refused.scenario.value(&keys::C), 0.9);
        assert_eq!(refused.problem.as_deref(), Some("`c` is 2, but must be from 0 to 1."));
        assert_eq!(refused.after(Ok(Scenario::default()), false).problem, None);
    }

    #[wasm_bindgen_test]
    fn an_adjustment_never_undoes_a_later_link() {
        let next_loop = |seen: &Lab| Action::Adjust {
            edit: Box::new(|scenario| scenario.with(&keys::LOOP, "4")),
            revision: seen.revision,
        };
        let playing = Rc::new(Lab::opening(Scenario::from_link("loop=3")));
        let linked = playing.clone().reduce(Action::Load(Scenario::from_link("loop=50").into()));
        assert_eq!(linked.clone().reduce(next_loop(&playing)).scenario.value(&keys::LOOP), 50);
        assert_eq!(linked.clone().reduce(next_loop(&linked)).scenario.value(&keys::LOOP), 4);
    }
}
