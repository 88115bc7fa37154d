//! A RISC-V program: one upset at a time in a debugger, and all of them in a scan.

mod bits;
mod bytes;
mod cells;
mod compiled;
mod critical;
mod debugger;
mod defences;
mod editing;
mod latencies;
mod listing;
mod machines;
mod ranking;
mod scope;
mod source;
mod state;

use std::sync::Arc;

use upset_base::InputError;
use upset_base::fault_space::MachineKind;
use upset_base::number::{count, percent};
use upset_lab::Scenario;
use upset_lab::bridge::critical_bits::CriticalBits;
use upset_lab::report::MapKind;
use upset_lab::scenario::keys::{
    EXECUTABLE, FAULT_MODEL, PROCESSOR_PANEL, ProcessorTab, VIEW, View,
};
use upset_lab::scenario::{Choice, Language, OpenProgram, ProcessorProgram};
use upset_processor::scan::Scan;
use upset_processor::{Program, Scope, Site};
use upset_riscv::assembly::ASSEMBLY_EXAMPLES;
use yew::prelude::*;

use self::scope::{ScopeBar, site_name};
use super::definition::{ViewDefinition, labelled};
use super::estimate::EarlyEstimate;
use super::pairs::Pairs;
use super::simulator::{EditButton, ProgramPicker};
use super::workbench::Compiling;
use crate::browser::use_elapsed;
use crate::chart::{fault_map, outcome_table};
use crate::experiments::scan_of;
use crate::same::Same;
use crate::store::{Action, Store, use_store};
use crate::widgets::{Menu, OpenButton, always_deferred, deferred, headline, prose, tabs};
use crate::work::{Work, use_progress, use_workers};

pub const DEFINITION: ViewDefinition = ViewDefinition {
    label: "Processor",
    render: || deferred(html! { <Processor /> }),
    style: include_str!("style.css"),
    tabs: || labelled(tab_label),
};

fn tab_label(tab: ProcessorTab) -> &'static str {
    match tab {
        ProcessorTab::Debugger => "Debugger",
        ProcessorTab::Faults => "Fault map",
        ProcessorTab::Ranking => "What to protect",
        ProcessorTab::Twice => "Pairs",
        ProcessorTab::Machines => "Two machines",
        ProcessorTab::Critical => "Critical bits",
        ProcessorTab::Compile => "Editor",
    }
}

/// A loaded program, which compares by identity.
#[derive(Clone)]
pub struct Loaded(Arc<Program>);

impl Loaded {
    /// The text of the program's main file, to which its breakpoints belong.
    fn main_source(&self) -> &str {
        let executable = &self.0.executable;
        executable
            .sources
            .iter()
            .find(|(name, _)| executable.main_file() == Some(name))
            .map_or("", |(_, text)| text)
    }
}

/// Opens a short example, with its source and an upset under way, for someone who clicks on this
/// view with no program chosen. Opening a link never does this.
pub fn with_opening_example(scenario: Scenario) -> Result<Scenario, InputError> {
    let is_chosen = scenario.only_program(MachineKind::Processor)
        != Scenario::default().only_program(MachineKind::Processor);
    let is_guided = scenario.lesson_text().or(scenario.assignment_text()).is_some()
        || scenario.is_set(&PROCESSOR_PANEL);
    if scenario.value(&VIEW) != View::Processor
        || is_chosen
        || is_guided
        || !scenario.processor_faults().is_empty()
    {
        return Ok(scenario);
    }
    scenario.following("executable=sort&processor_upsets=8:0x11158^64&processor_step=0")
}

impl PartialEq for Loaded {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

/// The properties of a panel that shows a scan. The scan compares by identity, so `done` is what
/// triggers a redraw.
#[derive(PartialEq, Properties)]
pub struct Props {
    work: Same<Work<Scan>>,
    done: u64,
}

#[component]
fn Processor() -> Html {
    let store = use_store();
    let is_editing = store.open_editor().is_some();
    let is_offered = store.offers(&PROCESSOR_PANEL, ProcessorTab::Compile.word())
        && !store.is_locked(PROCESSOR_PANEL.id);
    let may_edit = !is_editing
        && is_offered
        && store.c_text().is_some()
        && !store.locks(Language::C)
        && store.lesson_text().is_some();
    // The scope's controls show on the tabs that count faults, and on every tab once the scope is
    // not the default.
    let has_scope = store.scope() != Scope::default()
        || !store.is_locked(FAULT_MODEL.id)
            && matches!(
                store.shown_tab(&PROCESSOR_PANEL),
                ProcessorTab::Faults | ProcessorTab::Ranking | ProcessorTab::Twice
            );
    html! {
        <div class="scan processor">
            <h2 class="unseen">{ "Processor" }</h2>
            <div class="row toolbar">
                { tabs(&store, &PROCESSOR_PANEL, tab_label) }
                <div class="row">
                    <ExecutablePicker />
                    if store.open_program().is_blocks() { <ProgramPicker stories=false bare=true /><EditButton /> }
                    else if !store.is_locked(EXECUTABLE.id) {
                        if may_edit { <button onclick={store.on(|scenario| scenario.in_editor(Language::C))}>{ "Change the C" }</button> }
                        <OpenButton />
                    }
                </div>
            </div>
            if has_scope { <ScopeBar /> }
            if !is_editing { <Compiling /> }
            { deferred(html! { <Panel /> }) }
        </div>
    }
}

#[component]
fn Panel() -> Html {
    let store = use_store();
    let tab = store.shown_tab(&PROCESSOR_PANEL);
    let loaded =
        use_memo(store.only_program(MachineKind::Processor), |_| store.processor_program());
    match (&*loaded, tab) {
        (_, ProcessorTab::Compile) => html! { <editing::Editing /> },
        (Err(error), _) => html! { <p class="caveat" role="alert">{ prose(&error.0) }</p> },
        (Ok(program), _) => html! {
            <>
                if let Some(why) = program.clean_failure() { <p class="caveat" role="alert">{ prose(&why) }</p> }
                { editing::stack_offer(&store, program) }
                if let Some(note) = program.lack_of_output() { <p class="caveat">{ prose(note) }</p> }
                if tab == ProcessorTab::Debugger {
                    { deferred(html! { <debugger::Debugger program={Loaded(program.clone())} /> }) }
                } else if program.clean_failure().is_none() {
                    { always_deferred(html! { <Scanned program={Loaded(program.clone())} /> }) }
                }
            </>
        },
    }
}

const OWN_C: &str = "c";
const OWN_ASSEMBLY: &str = "assembly";
/// The word and the name that the picker has for a program of one's own in each language.
const OWN: [(Language, &str, &str); 2] =
    [(Language::C, OWN_C, "Your C"), (Language::Assembly, OWN_ASSEMBLY, "Your assembly")];
const OWN_FILE: (&str, &str) = ("own", "Your ELF file");

/// Opens the program that a word of the picker stands for.
fn choose_program(store: &Store, word: &str) {
    let mut scope = store.scope();
    if scope.function.take().is_some() {
        store.edit(move |scenario| scenario.with_scope(scope));
    }
    let own = OWN.iter().find(|own| own.1 == word).and_then(|own| store.0.drafts.newest_in(own.0));
    if let Some(program) = ProcessorProgram::OPTIONS.iter().find(|program| program.word() == word) {
        store.edit(|scenario| scenario.with_elf(None)?.with_value(&EXECUTABLE, *program));
    } else if let Some(example) = ASSEMBLY_EXAMPLES.iter().find(|example| example.key == word) {
        store.edit(|scenario| Ok(scenario.edited_in(Language::Assembly, example.source)?));
    } else if let Some(draft) = own {
        store.0.dispatch(Action::RestoreDraft(draft.id.clone()));
    }
}

#[component]
pub fn ExecutablePicker() -> Html {
    let store = use_store();
    let chosen = match store.open_program() {
        OpenProgram::Blocks(_) | OpenProgram::Example(_) => store.value(&EXECUTABLE).word(),
        OpenProgram::Assembly { example: Some(example), .. } => example.key,
        OpenProgram::Assembly { example: None, .. } => OWN_ASSEMBLY,
        OpenProgram::C { .. } => OWN_C,
        OpenProgram::Executable { .. } => OWN_FILE.0,
    };
    let own = OWN.iter().filter(|(language, word, _)| {
        *word == chosen || store.0.drafts.newest_in(*language).is_some()
    });
    let own = own.map(|own| (own.1, own.2)).chain(Some(OWN_FILE).filter(|file| file.0 == chosen));
    let examples = ASSEMBLY_EXAMPLES.iter().map(|example| (example.key, example.name));
    let options: Vec<_> = EXECUTABLE.options().iter().copied().chain(examples).chain(own).collect();
    let on_choose = move |word: String| choose_program(&store, &word);
    html! { <Menu name={EXECUTABLE.id} label={EXECUTABLE.name} bare=true {options} {chosen} {on_choose} /> }
}

#[derive(PartialEq, Properties)]
struct ScannedProps {
    program: Loaded,
}

#[component]
fn Scanned(ScannedProps { program }: &ScannedProps) -> Html {
    let store = use_store();
    let found = use_memo(program.clone(), |_| scan_of::<Scan>(&store));
    let (stopped, progress) = use_progress((*found).as_ref().ok());
    use_workers((*found).clone().ok().filter(|_| !stopped));
    // The progress bar waits, since one that came and went at once would only shake the page.
    let is_slow = use_elapsed(program.clone(), 300);
    let work = match &*found {
        Ok(work) => work,
        Err(error) => return html! { <p class="caveat" role="alert">{ prose(&error.0) }</p> },
    };
    let scan = work.results.borrow();
    let props = Props { work: Same(work.clone()), done: scan.done.into() };
    let tab = store.shown_tab(&PROCESSOR_PANEL);
    let panel = match tab {
        ProcessorTab::Machines if store.scope() != Scope::default() => only_of_flips(&store),
        ProcessorTab::Critical if !CriticalBits::follow_from(&store.scope()) => {
            only_of_flips(&store)
        }
        ProcessorTab::Ranking => html! { <><ranking::Ranking ..props /><defences::Defences /></> },
        ProcessorTab::Twice => html! { <Pairs machine={MachineKind::Processor} /> },
        ProcessorTab::Machines => html! { <machines::Machines ..props /> },
        ProcessorTab::Critical => html! { <critical::Critical ..props /> },
        ProcessorTab::Faults | ProcessorTab::Debugger | ProcessorTab::Compile => {
            html! {
                <div class="panels">
                    { fault_map(work.clone(), MapKind::Processor, false) }
                    { always_deferred(fault_map(work.clone(), MapKind::Memory, false)) }
                    { always_deferred(html! { <div class="card wide">{ totals(&scan) }</div> }) }
                    { latencies::latencies(&store, &scan) }
                </div>
            }
        }
    };
    html! {
        <div class="stack" aria-busy={work.is_pending().to_string()}>
            if tab != ProcessorTab::Machines { { headlines(&scan) } }
            if let Some(why) = store.scope().emptiness() { <p class="caveat">{ prose(&why) }</p> }
            if (is_slow || work.is_low_priority.get()) && !work.is_complete() {
                <div class="card stack">{ progress }<EarlyEstimate machine={MachineKind::Processor} progress={work.progress()} /></div>
            }
            { always_deferred(panel) }
        </div>
    }
}

/// The notice for a tab that needs a scan of single flips, when the scope is another.
fn only_of_flips(store: &Store) -> Html {
    let onclick = store.on(|scenario| Ok(scenario.under_flips()));
    html! {
        <p class="card row spaced">
            { "This follows from a scan of single flips, over the whole run." }
            if !store.is_locked(FAULT_MODEL.id) { <button class="primary" {onclick}>{ "Scan those" }</button> }
        </p>
    }
}

fn totals(scan: &Scan) -> Html {
    let rows: Vec<_> = scan
        .program
        .scope
        .struck_sites()
        .map(|site| (site_name(site), scan.counts(site)))
        .collect();
    outcome_table("Outcomes on the processor", &rows)
}

fn headlines(scan: &Scan) -> Html {
    let all = scan.all_counts();
    let part = |site: Site| {
        let counts = scan.counts(site);
        let unit = format!("fail ({})", percent(counts.failure_share()));
        headline(
            &format!("{}.failures", site.key()),
            site_name(site),
            "",
            Ok(counts.failures() as f64),
            &unit,
        )
    };
    html! {
        <div class="headlines part-headlines">
            { headline("upsets", &format!("Upsets tried, in {} steps", count(scan.steps_in_scope().into())), "", Ok(all.total() as f64), "") }
            { headline("failures", if scan.is_complete() { "Failures" } else { "Failures so far" }, "", Ok(all.failures() as f64), "") }
            { for scan.program.scope.struck_sites().map(part) }
        </div>
    }
}
