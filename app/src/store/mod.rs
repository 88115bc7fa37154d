//! The page's state, which alone owns the scenario. Components change it by sending an [`Action`].

mod attempt;
mod breakpoints;
pub mod challenge_attempts;
mod drafts;
mod entry;
pub mod erasure;
pub mod files;
pub mod given_file;
pub mod hand_in;
mod handle;
pub mod lecturer;
mod lesson;
mod other_tabs;
mod progress;
mod saved_drafts;
mod sharing;
mod typing;

use std::rc::Rc;

use upset_base::{InputError, SourceError};
use upset_course::{Entry, Progress};
use upset_lab::Scenario;
use upset_lab::scenario::Language;
use upset_lab::scenario::keys::{VIEW, View};
use upset_lab::scenario::workbench::Workbench;
use upset_riscv::compiler_flags::Flags;
use yew::prelude::*;

pub use self::attempt::{Attempt, attempt};
pub use self::breakpoints::Breakpoints;
use self::drafts::Drafts;
pub use self::drafts::{Draft, Saving, example_with};
pub use self::entry::{Origin, is_same_work};
use self::files::{FileAction, FileView};
pub use self::handle::{Store, use_recorded, use_store};
use self::lecturer::LecturerWork;
pub use self::other_tabs::use_other_tabs;
use self::progress::SavedProgress;
pub use self::saved_drafts::use_saved_drafts;
pub use self::sharing::{Sharing, Tick};
use crate::browser::SavedFile;

type Edit = Box<dyn FnOnce(&Scenario) -> Result<Scenario, InputError>>;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Lab {
    pub scenario: Rc<Scenario>,
    /// What the last link, file or host set, before anything was changed here.
    pub given: Rc<Scenario>,
    /// The scenario that last came from outside, with any program that it held.
    linked: Rc<Scenario>,
    /// Why the last change was refused.
    pub problem: Option<String>,
    /// Whether the page made the last change by itself, which Back should then not stop at.
    pub automatic: bool,
    pub drafts: Drafts,
    pub file_view: FileView,
    pub saved: SavedProgress,
    pub lecturer: LecturerWork,
    pub breakpoints: Breakpoints,
    pub sharing: Sharing,
    /// The text of a hand-in file that may be someone else's, while the user is asked about it.
    pub offered_hand_in: Option<Rc<str>>,
    /// The last text typed, if it does not compile, and why. The editor then need not compile it again.
    pub mistake: Option<(Rc<str>, SourceError)>,
    /// A text for `stdin` that was refused, and why. Its box goes on holding it, so that it can be mended.
    pub refused_input: Option<(Rc<str>, InputError)>,
    /// How often the student's work has been erased since the page loaded.
    pub erasures: u32,
    /// The files that were saved when the work was erased, for as long as they can be saved again.
    pub erased: Option<Rc<[SavedFile]>>,
    /// Whether the open lesson's step asks for a prediction that has not been made.
    pub is_predicting: bool,
    /// Counts the changes that the page did not make by itself.
    revision: u64,
}

pub enum Action {
    /// An edit by the user, which the scenario's locks may refuse.
    Edit(Edit),
    /// An edit that opens a built-in program. The draft that was in the editor is put away.
    Choose(Edit),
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
    /// Goes to a step, counted from 1, of the lesson that the scenario names. No lock holds it back.
    OpenStep(Rc<Scenario>, usize),
    /// Clears the message about a refused change.
    Dismiss,
    /// The new text of the editor's file with this index. It names no language, since keys can come
    /// faster than the page is drawn, and an earlier one may have changed that.
    Type(usize, String),
    File(FileAction),
    /// A new text for the whole of the program in C, which stays the same draft.
    RewriteC(String),
    /// The new text of `stdin`.
    TypeInput(String),
    /// A text in C, its flags, and the ELF file that they have been compiled to.
    Compiled(Rc<str>, Flags, Vec<u8>),
    /// A program from a file, which starts a draft of its own.
    OpenProgram(Language, String),
    /// Puts a saved entry back where it is worked on.
    RestoreEntry(Entry),
    /// The text of an assignment's reference in C, and the ELF file that it has been compiled to.
    ReferenceCompiled(Rc<str>, Vec<u8>),
    /// Adds the work in the text of a hand-in file to the student's.
    TakeInHandIn(Rc<str>),
    /// Asks whether a hand-in file is to be taken in, or with `None` drops that question.
    OfferHandIn(Option<Rc<str>>),
    /// Forgets all work. It holds the files that were saved, or `None` if another tab did the erasing.
    Erase(Option<Rc<[SavedFile]>>),
    /// Drops the files that were kept after an erasure.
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
    Share(Box<dyn FnOnce(&mut Sharing)>),
}

impl Lab {
    pub fn opening(scenario: Result<Scenario, InputError>) -> Self {
        Self::default().after(scenario, true).with_scenario_linked()
    }

    /// This state, with its scenario noted as having come from outside.
    fn with_scenario_linked(self) -> Self {
        Self { linked: self.scenario.clone(), ..self }
    }

    /// Whether the open assignment came as C text, and cannot be shown until that has been compiled.
    pub fn awaits_reference(&self) -> bool {
        self.scenario.value(&VIEW) != View::Assignments
            && self.scenario.assignment().is_some_and(|file| file.lacks_code())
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
        attempt
            .and_then(|attempt| lab.resumed_from(&attempt))
            .unwrap_or(lab)
            .with_prediction_noted()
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

    fn without_work(&self, erased: Option<Rc<[SavedFile]>>) -> Self {
        Self {
            saved: SavedProgress::load(),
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
        match change.and_then(Scenario::set_up) {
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
        let allowed =
            |edited| if automatic { Ok(edited) } else { self.allowed_before_prediction(edited) };
        self.after(edited.and_then(allowed), automatic)
    }

    fn restored(&self, id: &str) -> Self {
        let Some(draft) = self.drafts.find(id).cloned() else { return self.clone() };
        let chosen = draft.clone();
        let restore = move |scenario: &Scenario| {
            Workbench(&chosen.put_into(scenario)?).suiting(chosen.language())
        };
        self.edited_then(Box::new(restore), |drafts| drafts.activate(&draft))
    }

    /// The state after the user's edit and, unless that was refused, a change to the drafts.
    fn edited_then(&self, edit: Edit, change: impl FnOnce(&mut Drafts)) -> Self {
        let lab = self.edited(edit, false);
        if lab.problem.is_some() { lab } else { lab.with_drafts(change) }
    }

    fn with_drafts(&self, change: impl FnOnce(&mut Drafts)) -> Self {
        self.changed(|lab| change(&mut lab.drafts))
    }

    fn changed(&self, change: impl FnOnce(&mut Self)) -> Self {
        let mut lab = self.clone();
        change(&mut lab);
        lab
    }
}

impl Reducible for Lab {
    type Action = Action;

    fn reduce(self: Rc<Self>, action: Action) -> Rc<Self> {
        let next = match action {
            Action::Edit(edit) => self.edited(edit, false),
            Action::Choose(edit) => self.with_files_afresh().edited_then(edit, Drafts::deactivate),
            // Yew lets events in between a render and its effects, so frames and effects can lag.
            Action::Adjust { revision, .. } if revision != self.revision => return self,
            Action::Adjust { edit, .. } => self.edited(edit, true),
            Action::Load(scenario) => self.after(*scenario, false),
            Action::Open(both) => {
                let [scenario, given] = *both;
                let lab = Self { refused_input: None, ..self.with_files_afresh() };
                lab.after(Ok(scenario), false).with_given(given).with_scenario_linked()
            }
            Action::OpenStep(opened, number) => {
                self.at_step(&opened, number).unwrap_or_else(|error| self.after(Err(error), false))
            }
            Action::Record(change) => {
                let lab = Self { saved: self.saved.changed(change), ..(*self).clone() };
                lab.keep_open_handout();
                lab
            }
            Action::Share(change) => self.changed(|lab| change(&mut lab.sharing)),
            Action::EditLecturerWork(change) => self.changed(|lab| change(&mut lab.lecturer)),
            Action::Breakpoints(change) => self.changed(|lab| change(&mut lab.breakpoints)),
            Action::Dismiss => Self { problem: None, ..(*self).clone() },
            Action::Type(index, text) => self.typed_in(index, &text),
            Action::RewriteC(text) => self.typed(Language::C, &text),
            Action::File(action) => self.after_file_action(action),
            Action::TypeInput(text) => self.with_input(&text),
            Action::Compiled(text, flags, elf) if self.awaits(&text, flags) => {
                self.compiled(&text, &elf)
            }
            Action::Compiled(..) => return self,
            Action::OpenProgram(language, text) => self.with_files_afresh().opened(language, &text),
            Action::RestoreEntry(entry) => self.with_files_afresh().with_entry(&entry),
            Action::ReferenceCompiled(text, elf) => match self.scenario.assignment() {
                Some(file) if *file.brief.reference == *text => {
                    self.after(self.scenario.with_reference_code(&elf), true)
                }
                _ => return self,
            },
            Action::TakeInHandIn(text) => self.with_hand_in(&text),
            Action::OfferHandIn(offered_hand_in) => Self { offered_hand_in, ..(*self).clone() },
            Action::Erase(file) => self.without_work(file),
            Action::ForgetErased => Self { erased: None, ..(*self).clone() },
            Action::RestoreDraft(id) => self.with_files_afresh().restored(&id),
            Action::DiscardDraft(id) => self.with_drafts(|drafts| drafts.discard(&id)),
            Action::StartAgain => {
                let linked = self.drafts.displaced.as_deref().unwrap_or(&self.scenario);
                self.after(Ok(linked.clone()), false).with_drafts(Drafts::deactivate)
            }
        };
        Rc::new(next.with_prediction_noted())
    }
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
