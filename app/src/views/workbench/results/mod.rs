//! The tabs that show the open program's scan, and the experiments that go beyond it.

mod bridge;
mod campaign;
mod cells;
mod compare;
mod critical;
mod kinds;
mod latencies;
mod machines;
mod pairs;
mod ranking;
mod risk;
mod scope;
mod seven_states;
mod totals;

use upset_base::fault_space::MachineKind;
use upset_base::sorting::StableSort;
use upset_lab::bridge::critical_bits::CriticalBits;
use upset_lab::scenario::Subject;
use upset_lab::scenario::keys::{FAULT_MODEL, MEMORY_RULES, SCAN_PANEL, ScanTab};
use upset_lab::scenario::workbench::Tab;
use upset_processor::Scope;
use yew::prelude::*;

use self::scope::ScopeBar;
pub use self::scope::missing_function;
use super::coach::Coach;
use super::estimate::EarlyEstimate;
use super::flight;
use super::open_scan::{OpenScan, Scanning, use_open_scan};
use super::planner::Planning;
use super::report::ReportButton;
use super::simulator::RecoveryToggle;
use crate::chart::{about, fault_map};
use crate::store::{Store, use_store};
use crate::views::any_scan::AnyScan;
use crate::widgets::{always_deferred, deferred, prose};

#[component]
pub fn Results() -> Html {
    let store = use_store();
    let scanning = use_open_scan();
    let (tab, machine) = (store.workbench().panel().tab, store.workbench().machine());
    let is_processor = machine == MachineKind::Processor;
    // The scope's controls show on the tabs that count faults, and on the others once the scope is
    // not the default.
    let has_scope = store.scope() != Scope::default()
        || store.is_set(&MEMORY_RULES)
        || !store.is_locked(FAULT_MODEL.id) && !matches!(tab, Tab::Compare | Tab::Lifetime);
    let content = match &scanning {
        Scanning::Waiting => html! {},
        Scanning::Refused(why) => html! { <p class="caveat" role="alert">{ prose(why) }</p> },
        Scanning::Begun(open) => html! {
            <>
                for note in notes(open) { <p class="caveat">{ prose(&note) }</p> }
                { missing_function(&store, &scanning) }
                if !(is_processor && tab == Tab::Compare) { { totals::headlines(&store, &open.scan) } }
                if let AnyScan::Processor(work) = &open.scan { { flight::coverage(&work.results.borrow().program) } }
                <EarlyEstimate has_partial_results=true />
                // This element must outlast a change of tab. Yew panics if it inserts a node before an
                // empty component in the same pass that replaces the node after it.
                <div><div key={tab as usize} class="stack">{ always_deferred(panel(&store, tab, open)) }</div></div>
            </>
        },
    };
    html! {
        <div class="scan" aria-busy={scanning.is_busy().to_string()} data-partial={scanning.finished().is_none().to_string()}>
            if !is_processor { <div class="row"><RecoveryToggle /></div> } else if has_scope { <div class="row scan-head"><ScopeBar /><ReportButton /></div> }
            { content }
        </div>
    }
}

/// What a reader should know of the program before trusting its counts.
fn notes(open: &OpenScan) -> Vec<String> {
    match &open.scan {
        AnyScan::Simulator(work) => {
            let warnings = &work.results.borrow().program.warnings;
            warnings.iter().map(|warning| format!("In the program, {warning}")).collect()
        }
        AnyScan::Processor(work) => {
            let program = &work.results.borrow().program;
            let lack_of_output = program.lack_of_output().map(String::from);
            lack_of_output
                .into_iter()
                .chain(program.notes())
                .chain(program.scope.emptiness())
                .collect()
        }
    }
}

fn panel(store: &Store, tab: Tab, OpenScan { program, scan }: &OpenScan) -> Html {
    let machine = store.workbench().machine();
    let pairs =
        || about(Subject::Pairs(machine), html! { <pairs::Pairs program={program.clone()} /> });
    match (tab, scan) {
        (Tab::Map | Tab::Editor | Tab::Debugger, _) => maps(store, scan),
        (Tab::Ranking, AnyScan::Simulator(work)) => ranking::of_simulator(store, work),
        (Tab::Ranking, AnyScan::Processor(work)) => {
            html! { <><Coach /><Planning />{ ranking::of_processor(work) }</> }
        }
        (Tab::Several, AnyScan::Processor(_)) => pairs(),
        (Tab::Several, AnyScan::Simulator(_)) => {
            let mut panels = [
                (ScanTab::Pairs, pairs()),
                (
                    ScanTab::Campaign,
                    about(Subject::Campaign, deferred(html! { <campaign::Campaign /> })),
                ),
            ];
            panels.stable_sort_by_key(|(word, _)| *word != store.shown_tab(&SCAN_PANEL));
            let offered = panels.into_iter().filter(|(word, _)| store.workbench().has(*word));
            offered
                .map(|(word, panel)| html! { <div key={word as usize}>{ panel }</div> })
                .collect()
        }
        (Tab::Compare, AnyScan::Simulator(_)) => deferred(html! { <compare::Compare /> }),
        (Tab::Compare, _) if program.scope() != Scope::default() => needs_single_flips(store),
        (Tab::Compare, _) => html! { <machines::Machines /> },
        (Tab::Lifetime, AnyScan::Processor(_)) if !CriticalBits::follow_from(&program.scope()) => {
            needs_single_flips(store)
        }
        (Tab::Lifetime, AnyScan::Processor(_)) if program.flight().is_some() => {
            html! { <flight::Rates /> }
        }
        (Tab::Lifetime, _) if !scan.work().is_complete() => {
            html! { <p class="card">{ "These follow from the whole scan, once it is done." }</p> }
        }
        (Tab::Lifetime, AnyScan::Simulator(work)) => bridge::bridges(store, &work.results.borrow()),
        (Tab::Lifetime, AnyScan::Processor(work)) => {
            critical::critical(store, &work.results.borrow())
        }
    }
}

fn maps(store: &Store, scan: &AnyScan) -> Html {
    let [first, second] = scan.map_kinds();
    html! {
        <div class="panels">
            { always_deferred(fault_map(scan.mapped(), first, false)) }
            { always_deferred(fault_map(scan.mapped(), second, false)) }
            <div class="card wide">{ totals::outcomes(scan) }</div>
            if let AnyScan::Processor(work) = scan { { latencies::latencies(store, &work.results.borrow()) } }
        </div>
    }
}

/// The notice for a tab that needs a scan of single flips, when the scope is another.
fn needs_single_flips(store: &Store) -> Html {
    let onclick = store.on(|scenario| Ok(scenario.under_flips()));
    html! {
        <p class="card row spaced">
            { "This follows from a scan of single flips, over the whole run." }
            if !store.is_disabled(FAULT_MODEL.id) { <button class="primary" {onclick}>{ "Scan those" }</button> }
        </p>
    }
}
