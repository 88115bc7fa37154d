//! The choice of program, and of the machine for a block program.

use upset_base::InputError;
use upset_base::fault_space::MachineKind::{Processor, Simulator};
use upset_lab::Scenario;
use upset_lab::assignment_script::EntryKind;
use upset_lab::scenario::keys::{EXECUTABLE, PROGRAM, VIEW, View};
use upset_lab::scenario::workbench::Workbench;
use upset_lab::scenario::{BlockProgram, Language, OpenProgram, ProcessorProgram};
use upset_processor::EXAMPLES;
use upset_riscv::assembly::ASSEMBLY_EXAMPLES;
use upset_simulator::BUILT_INS;
use yew::prelude::*;

use super::simulator::{at_usual_speed, with_story};
use crate::store::{Action, Store, example_with, use_store};
use crate::widgets::Menu;

/// A program's word and name in the menu.
type Entry = (&'static str, &'static str);

/// Each language's heading in the menu, and the entry for the user's own program in it.
const LANGUAGES: [(Language, &str, Entry); 3] = [
    (Language::C, "C", ("c", "Your C")),
    (Language::Assembly, "RISC-V assembly", ("assembly", "Your assembly")),
    (Language::Block, "McKay’s block language", ("own", "Your block program")),
];
const OWN_FILE: Entry = ("file", "Your ELF file");
const RECOMPILED: Entry = ("recompiled", "An example, with your flags");

fn built_in(language: Language) -> Vec<Entry> {
    match language {
        Language::C => EXAMPLES.iter().map(|one| (one.key, one.name)).collect(),
        Language::Assembly => ASSEMBLY_EXAMPLES.iter().map(|one| (one.key, one.name)).collect(),
        _ => BUILT_INS.iter().map(|one| (one.key, one.name)).collect(),
    }
}

/// The entry of the program that the editor holds in a language.
fn chosen(store: &Store, language: Language) -> Entry {
    let own = LANGUAGES.iter().find(|one| one.0 == language).map_or(OWN_FILE, |one| one.2);
    match (store.block_program(), store.open_program()) {
        _ if store.typed_text(language) != store.text_in(language) => own,
        (BlockProgram::BuiltIn(one), _) if language == Language::Block => (one.key, one.name),
        _ if language == Language::Block => own,
        (_, OpenProgram::Example(one)) => (one.key, one.name),
        (_, OpenProgram::Assembly { example: Some(one), .. }) => (one.key, one.name),
        (_, OpenProgram::C { text, .. }) if example_with(text).is_some() => RECOMPILED,
        (_, OpenProgram::Executable { .. }) => OWN_FILE,
        _ => own,
    }
}

/// What to call the processor's open program: its entry in the menu, and the hardening of the user's own C.
pub fn open_program_name(store: &Store) -> String {
    let (_, name) = chosen(store, store.editor_language());
    match store.open_program() {
        OpenProgram::C { flags, .. } => {
            format!("{name}, -{}, hardening: {}", flags.optimise.key(), flags.harden.key())
        }
        _ => name.into(),
    }
}

/// A scenario that runs the built-in program with this key, over its whole run.
pub fn opening(scenario: &Scenario, key: &str) -> Result<Scenario, InputError> {
    let mut scope = scenario.scope();
    scope.function = None;
    let scenario = at_usual_speed(&scenario.with_scope(scope)?)?;
    if let Some(example) = EXAMPLES.iter().find(|example| example.key == key) {
        let program = ProcessorProgram::Example(example);
        return Workbench(&scenario.with_elf(None)?.with_value(&EXECUTABLE, program)?)
            .suiting(Language::C);
    }
    if let Some(example) = ASSEMBLY_EXAMPLES.iter().find(|example| example.key == key) {
        return Workbench(&scenario.edited_in(Language::Assembly, example.source)?)
            .suiting(Language::Assembly);
    }
    let blocks = Workbench(&scenario).suiting(Language::Block)?;
    // A block program that came in a link has no draft, and is still in the scenario.
    let Some(program) = BUILT_INS.iter().find(|program| program.key == key) else {
        return Ok(blocks);
    };
    let opened = blocks.with_built_in(program.key)?;
    let is_played = opened.value(&VIEW) == View::Simulator;
    if is_played && !opened.has_random_upsets() { with_story(&opened) } else { Ok(opened) }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    /// The one language to offer, where no other will do.
    #[prop_or_default]
    pub only: Option<Language>,
}

#[component]
pub fn ProgramMenu(&Props { only }: &Props) -> Html {
    let store = use_store();
    let chosen = chosen(&store, only.unwrap_or(store.editor_language()));
    let is_wanted = |language| match store.entry_kind() {
        _ if let Some(only) = only => language == only,
        _ if store.value(&VIEW) == View::Assignments => true,
        None => true,
        Some(EntryKind::Block) => language == Language::Block,
        Some(_) => language != Language::Block,
    };
    let (mut options, mut headings) = (Vec::new(), Vec::new());
    for (language, heading, own) in LANGUAGES {
        if store.workbench().may_open(language) && is_wanted(language) {
            headings.push((options.len(), heading));
            let is_linked = language == Language::Block && store.own_source().is_some();
            options
                .extend((is_linked || store.0.drafts.newest_in(language).is_some()).then_some(own));
            options.extend(built_in(language));
        }
    }
    if !options.contains(&chosen) {
        options.insert(0, chosen);
        headings.iter_mut().for_each(|heading| heading.0 += 1);
    }
    let is_locked = options.len() == 1 || store.0.is_predicting;
    let on_choose = move |word: String| {
        let own = LANGUAGES.iter().find(|(.., own)| own.0 == word);
        match own.and_then(|own| store.0.drafts.newest_in(own.0)) {
            Some(draft) => store.0.dispatch(Action::RestoreDraft(draft.id.clone())),
            None if word == chosen.0 => {}
            None => store.0.dispatch(Action::Choose(Box::new(move |now| opening(now, &word)))),
        }
    };
    html! { <Menu name={PROGRAM.id} label="Program" bare=true {is_locked} {options} {headings} chosen={chosen.0} {on_choose} /> }
}

#[component]
pub fn MachineMenu() -> Html {
    let store = use_store();
    let is_offered = |machine| !store.workbench().tabs(machine).is_empty();
    let has_choice = store.editor_language() == Language::Block
        && is_offered(Simulator)
        && is_offered(Processor);
    let chosen = if store.workbench().machine() == Simulator { "simulator" } else { "processor" };
    let on_choose = move |word: String| {
        let machine = if word == "simulator" { Simulator } else { Processor };
        store.edit(move |scenario| Workbench(scenario).with_blocks_on(machine));
    };
    let options = vec![("simulator", "Simulator"), ("processor", "Processor")];
    html! { if has_choice { <Menu name="machine" label="Machine" bare=true {options} {chosen} {on_choose} /> } }
}

#[cfg(test)]
mod tests {
    use wasm_bindgen_test::wasm_bindgen_test;

    use super::*;

    #[wasm_bindgen_test]
    fn no_two_programs_of_the_menu_share_a_word() {
        let listed = LANGUAGES.into_iter().flat_map(|one| [built_in(one.0), vec![one.2]].concat());
        let words: Vec<_> = listed.chain([OWN_FILE, RECOMPILED]).map(|entry| entry.0).collect();
        assert_eq!(std::collections::BTreeSet::from_iter(&words).len(), words.len());
    }
}
