//! Keeps the processor's code up to date with the C in its editor, and with the flags.

use upset_lab::assignment_script::EntryKind;
use upset_lab::scenario::keys::{EXECUTABLE, HARDEN, OPTIMISE};
use upset_lab::scenario::workbench::{Tab, Workbench};
use upset_lab::scenario::{Language, OpenProgram, Parameter};
use upset_riscv::compiler_flags::{Hardening, Level};
use yew::prelude::*;

use crate::browser::{compiler, use_settled};
use crate::store::{Action, Store, use_store};
use crate::widgets::Menu;
use crate::work::{Request, Stage, use_compilation};

/// The request that would compile the editor's C, or `None` if it holds no C.
pub fn request_of(store: &Store) -> Option<Request> {
    let text = Some(store.typed_text(Language::C))
        .filter(|text| !text.trim().is_empty() && store.editor_language() == Language::C)?;
    Some(Request { text: text.into(), flags: store.flags() })
}

/// Compiles the editor's C whenever it or the flags change, and puts the code in the scenario.
/// Gives how far that has come, or `None` if there is nothing to compile.
#[hook]
pub fn use_compiled_c(store: &Store) -> Option<Stage> {
    let due = request_of(store).filter(|request| !store.is_compiled_from(&request.text));
    let settled = use_settled(due.clone()).flatten();
    let stage = use_compilation(settled.clone());
    let elf = stage.result().and_then(|result| result.elf.clone());
    let is_ready = elf.is_some();
    let lab = store.0.dispatcher();
    use_effect_with(settled.filter(|_| is_ready), move |request| {
        request.clone().zip(elf).into_iter().for_each(|(Request { text, flags }, elf)| {
            lab.dispatch(Action::Compiled(text, flags, elf));
        });
    });
    // The download goes on while keys come, and its bar should not flicker with them.
    let last = use_mut_ref(Stage::default);
    let stage = if stage == Stage::Waiting && matches!(*last.borrow(), Stage::Loading(_)) {
        last.borrow().clone()
    } else {
        stage
    };
    last.replace(stage.clone());
    due.map(|_| stage)
}

/// Keeps the C compiled on a tab with no editor to do that, and says so if the editor's text is not
/// the one that runs.
#[component]
pub fn UnrunText() -> Html {
    let store = use_store();
    match use_compiled_c(&store) {
        Some(stage) => compiling_notice(&store, &stage),
        None if store.is_editor_ahead() => mistake_notice(&store),
        None => html! {},
    }
}

/// The compiler's progress with the editor's C, for a screen that does not show the editor.
pub fn compiling_notice(store: &Store, stage: &Stage) -> Html {
    match stage {
        Stage::Done(result) if result.elf.is_none() => mistake_notice(store),
        Stage::Stopped(_) => {
            html! { <>{ stage.view() }<p class="hint unrun">{ last_version(store) }</p></> }
        }
        stage => stage.view(),
    }
}

fn last_version(store: &Store) -> Option<&'static str> {
    (!store.has_nothing_to_run()).then_some(" What follows is of the last version that compiled.")
}

fn mistake_notice(store: &Store) -> Html {
    let language = store.editor_language();
    let has_editor = store.workbench().tabs(store.workbench().machine()).contains(&Tab::Editor);
    let edit = store.on(move |scenario| Workbench(scenario).editing(language));
    html! { <p class="caveat row unrun">{ "The text in the editor does not compile." }{ last_version(store) }if has_editor { <button onclick={edit}>{ "Mend it" }</button> }</p> }
}

pub fn level_options() -> Vec<(&'static str, &'static str)> {
    Level::ALL
        .map(Level::key)
        .into_iter()
        .zip(["-O0, none", "-O1, light", "-O2, for speed", "-Os, for size"])
        .collect()
}

pub fn hardening_options() -> Vec<(&'static str, &'static str)> {
    let label =
        |way: Hardening| if way == Hardening::Triplicate { "triplicate (TMR)" } else { way.key() };
    Hardening::ALL.map(|way| (way.key(), label(way))).into()
}

/// The menus of compiler flags, and a note on which compiler made the code that runs.
#[component]
pub fn FlagsBar() -> Html {
    let store = use_store();
    let flags = store.flags();
    let is_fixed = !compiler::is_available()
        || store.is_disabled(EXECUTABLE.id)
        || store.entry_kind() == Some(EntryKind::C);
    const LAB: &str = "Clang 22, and the lab’s code generator";
    let maker = match store.open_program() {
        OpenProgram::C { .. } => LAB,
        OpenProgram::Example(_) if store.lab_flags().is_some() => LAB,
        OpenProgram::Example(_) => "GCC’s code; an edit compiles it with Clang",
        OpenProgram::Executable { c_text: Some(_), .. } => {
            "Your file’s code; an edit compiles it with Clang"
        }
        OpenProgram::Executable { c_text: None, .. }
        | OpenProgram::Assembly { .. }
        | OpenProgram::Blocks(_) => "",
    };
    let menu = |parameter: &'static Parameter, options: Vec<_>, chosen: &'static str| {
        let store = store.clone();
        html! { <Menu name={parameter.id} label={parameter.name} {options} {chosen} on_choose={move |word: String| store.set(parameter, word)} /> }
    };
    let link = compiler::home().map(|home| format!("{home}#{}", store.to_link()));
    html! {
        <div class="flags">
            <fieldset disabled={is_fixed}>{ menu(&OPTIMISE, level_options(), flags.optimise.key()) }{ menu(&HARDEN, hardening_options(), flags.harden.key()) }</fieldset>
            if compiler::is_available() { <small>{ maker }</small> } else {
                <small>
                    { "This copy of the lab has no compiler. C can be edited on " }
                    if let Some(href) = link { <a {href} target="_blank" rel="noopener">{ "the lab’s site" }</a> } else { { "the lab’s site, as a web server gives it" } }{ "." }
                </small>
            }
        </div>
    }
}
