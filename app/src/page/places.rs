//! The four places at the top of the page, and the sections of each.

use upset_base::InputError;
use upset_lab::Scenario;
use upset_lab::scenario::keys::{EXHIBIT, MARKING, READING, VIEW, View};
use upset_lab::scenario::{Language, Parameter};
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::tab_row;

struct Section {
    place: &'static str,
    label: &'static str,
    view: View,
    /// If the view has several sections, the key that chooses among them, and this section's words for it.
    choice: Option<(&'static Parameter, &'static [&'static str])>,
}

fn sections() -> [Section; 11] {
    let section = |place, label, view, choice| Section { place, label, view, choice };
    [
        section("Learn", "Lessons", View::Lessons, Some((&*READING, &["lessons"]))),
        section("Learn", "Assignments", View::Assignments, Some((&*MARKING, &["take"]))),
        section("Learn", "Reference", View::Lessons, Some((&*READING, &["glossary", "rules"]))),
        section("Workbench", "Workbench", View::Simulator, None),
        section("Models", "Detection", View::Detection, None),
        section("Models", "Catastrophe", View::Catastrophe, None),
        section(
            "Models",
            "Stray jumps",
            View::Exhibits,
            Some((&*EXHIBIT, &["idle", "nop", "counter"])),
        ),
        section("Models", "Pointing", View::Exhibits, Some((&*EXHIBIT, &["pointing"]))),
        section("Teach", "Set an assignment", View::Assignments, Some((&*MARKING, &["set"]))),
        section("Teach", "Grade", View::Assignments, Some((&*MARKING, &["grade"]))),
        section("Teach", "Guide", View::Lessons, Some((&*READING, &["guide"]))),
    ]
}

impl Section {
    /// The first of the section's words that `panels` offers, with its key.
    fn offered(&self, scenario: &Scenario) -> Option<(&'static Parameter, &'static str)> {
        let (key, words) = self.choice?;
        words.iter().find(|word| scenario.offers(key, word)).map(|word| (key, *word))
    }

    fn is_shown(&self, scenario: &Scenario) -> bool {
        let view = scenario.value(&VIEW);
        (view == self.view || view.machine().is_some() && self.view.machine().is_some())
            && self.is_chosen_already(scenario)
    }

    /// The handler that opens the section, unless a lock forbids that.
    fn opener(&self, store: &Store) -> Option<Callback<MouseEvent>> {
        // The workbench opens on the machine that runs what its editor holds.
        let is_block = store.editor_language() == Language::Block;
        let view =
            if self.view == View::Simulator && !is_block { View::Processor } else { self.view };
        let choice = self.offered(store).filter(|_| !self.is_chosen_already(store));
        let is_locked = view != store.value(&VIEW) && store.is_disabled(VIEW.id)
            || choice.is_some_and(|(key, _)| store.is_disabled(key.id));
        let open = move |scenario: &Scenario| -> Result<Scenario, InputError> {
            let opened = scenario.with_value(&VIEW, view)?;
            choice.map_or(Ok(opened.clone()), |(key, word)| opened.with(key, word))
        };
        (!is_locked).then(|| store.on(open))
    }

    /// Whether the section's key has one of its words, whichever view shows.
    fn is_chosen_already(&self, scenario: &Scenario) -> bool {
        self.choice.is_none_or(|(key, words)| words.contains(&scenario.shown_word(key)))
    }
}

fn offered_sections(store: &Store) -> impl Iterator<Item = Section> {
    sections()
        .into_iter()
        .filter(|section| section.choice.is_none() || section.offered(store).is_some())
}

fn shown_section(store: &Store) -> Option<Section> {
    sections().into_iter().find(|section| section.is_shown(store))
}

/// The tabs of the places. On the first screen none is current, and `on_leave` is called with any click.
pub fn place_tabs(store: &Store, is_first_screen: bool, on_leave: &Callback<()>) -> Html {
    let mut firsts: Vec<Section> = offered_sections(store).collect();
    // A place opens on its first section that no lock forbids.
    firsts.dedup_by(|later, first| {
        let is_same_place = later.place == first.place;
        if is_same_place && first.opener(store).is_none() {
            std::mem::swap(later, first);
        }
        is_same_place
    });
    let button = |section: &Section| {
        let on_leave = on_leave.clone();
        let leave = move |click| {
            on_leave.emit(());
            click
        };
        (section.place, section.opener(store).map(|open| open.reform(leave)))
    };
    let shown =
        shown_section(store).filter(|_| !is_first_screen).map_or("", |section| section.place);
    tab_row("Places", shown, firsts.iter().map(button).collect())
}

/// The tabs of the open place's sections. An embed has no places, and offers the sections of its own view.
pub fn section_tabs(store: &Store, is_embedded: bool) -> Html {
    let Some(shown) = shown_section(store) else { return html! {} };
    let is_beside = |section: &Section| match is_embedded {
        true => section.view == shown.view,
        false => section.place == shown.place,
    };
    let buttons = offered_sections(store)
        .filter(is_beside)
        .map(|section| (section.label, section.opener(store)));
    tab_row("Sections", shown.label, buttons.collect())
}
