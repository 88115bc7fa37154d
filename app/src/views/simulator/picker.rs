//! The choice of program.

use upset_base::InputError;
use upset_base::fault_space::MachineKind;
use upset_lab::Scenario;
use upset_lab::scenario::keys::{
    EMBED, PROCESSOR_PANEL, PROGRAM, ProcessorTab, RECOVERY_UPSETS, SimulatorTab, TOOL, VIEW, View,
};
use upset_lab::scenario::{BlockProgram, Choice, Language};
use upset_simulator::BUILT_INS;
use yew::prelude::*;

use crate::store::{Action, use_store};
use crate::widgets::{Menu, checkbox};

const OWN: &str = "own";

/// Adds the upset that shows what a built-in program is about.
pub fn with_story(scenario: &Scenario) -> Result<Scenario, InputError> {
    scenario.with_upsets(vec![scenario.built_in().story.parse()?])
}

#[derive(PartialEq, Properties)]
pub struct Props {
    /// Whether a newly chosen program comes with the upset that shows what it is about.
    pub stories: bool,
    /// Whether only screen readers get the label.
    #[prop_or_default]
    pub bare: bool,
}

#[component]
pub fn ProgramPicker(&Props { stories, bare }: &Props) -> Html {
    let store = use_store();
    let is_own = matches!(store.block_program(), BlockProgram::Own(_));
    let draft = store.0.drafts.newest_in(Language::Block).map(|draft| draft.id.clone());
    let own = (is_own || draft.is_some()).then_some((OWN, "Your program"));
    let options: Vec<_> =
        BUILT_INS.iter().map(|program| (program.key, program.name)).chain(own).collect();
    let chosen = if is_own { OWN } else { store.built_in().key };
    let on_choose = move |key: String| match draft.clone() {
        Some(id) if key == OWN => store.0.dispatch(Action::RestoreDraft(id)),
        _ => store.edit(move |scenario| {
            let switched = scenario.with_built_in(&key)?;
            if stories && !switched.has_random_upsets() {
                with_story(&switched)
            } else {
                Ok(switched)
            }
        }),
    };
    html! { <Menu name="program" label="Program" {bare} {options} {chosen} {on_choose} /> }
}

/// A button that opens the program's scan. An embed has no header, so this and [`EditButton`] are
/// its only way between the editor and the scan.
#[component]
pub fn ScanButton() -> Html {
    let store = use_store();
    let is_wanted = store.value(&EMBED) || store.shown_tab(&TOOL) == SimulatorTab::Editor;
    let scan = store.on(|scenario| match scenario.assignment().map(|file| file.machine) {
        Some(MachineKind::Processor) => scenario
            .with_value(&VIEW, View::Processor)?
            .with_value(&PROCESSOR_PANEL, ProcessorTab::Faults),
        _ => scenario.with_value(&VIEW, View::Scan),
    });
    html! {
        if is_wanted && !store.is_locked(VIEW.id) {
            <button onclick={scan}>{ "Scan this program" }</button>
        }
    }
}

#[component]
pub fn EditButton() -> Html {
    let store = use_store();
    let is_offered = store.offers(&TOOL, SimulatorTab::Editor.word());
    let is_locked = [VIEW.id, TOOL.id, PROGRAM.id].iter().any(|id| store.is_locked(id));
    let edit = store.on(|scenario| scenario.in_editor(Language::Block));
    html! { if is_offered && !is_locked { <button onclick={edit}>{ "Edit it" }</button> } }
}

#[component]
pub fn RecoveryToggle() -> Html {
    let store = use_store();
    let is_on = store.value(&RECOVERY_UPSETS);
    let change =
        Callback::from(move |on| store.edit(move |scenario| scenario.with_recovery_upsets(on)));
    checkbox(RECOVERY_UPSETS.id, RECOVERY_UPSETS.name, is_on, change)
}
