//! The workbench: one program, which is edited, debugged and scanned on the machine that suits it.
//!
//! `open_scan` owns the program's scan for every tab. `editor` and `results` serve both machines;
//! `simulator` and `processor` are their debuggers, which share the `player` and the `spread`. `flight` adds what a
//! control program needs to each. On the processor the `coach`, the `planner` and the `report` lead from a scan to its remedy.

mod coach;
mod editor;
mod estimate;
mod flight;
mod loaded;
mod margin;
mod open_scan;
mod planner;
mod player;
mod processor;
mod program_menu;
mod report;
mod results;
mod simulator;
mod site_name;
mod spread;

use upset_base::fault_space::MachineKind;
use upset_lab::scenario::Language;
use upset_lab::scenario::keys::View;
use upset_lab::scenario::workbench::{Panel, Tab, Workbench};
use yew::prelude::*;

pub use self::editor::{compiling_notice, hardening_options, level_options, use_compiled_c};
use self::open_scan::ScanOwner;
use self::program_menu::MachineMenu;
pub use self::program_menu::{ProgramMenu, opening};
use self::spread::KeptRun;
use super::definition::{TabWords, ViewDefinition};
use crate::browser::place::is_framed;
use crate::browser::window;
use crate::store::{Store, use_store};
use crate::widgets::{OpenButton, always_deferred, deferred, tab_row};

pub const DEFINITION: ViewDefinition = ViewDefinition {
    render: || deferred(html! { <WorkbenchView /> }),
    style: concat!(
        include_str!("style.css"),
        include_str!("simulator/style.css"),
        include_str!("results/style.css"),
        include_str!("processor/style.css"),
        include_str!("editor/style.css"),
        include_str!("flight/style.css"),
        include_str!("planner/style.css"),
    ),
    tabs: panel_words,
};

fn tab_label(tab: Tab) -> &'static str {
    match tab {
        Tab::Editor => "Editor",
        Tab::Debugger => "Debugger",
        Tab::Map => "Fault map",
        Tab::Ranking => "What to protect",
        Tab::Several => "Several upsets",
        Tab::Compare => "Compare",
        Tab::Lifetime => "Time to failure",
    }
}

fn panel_words(view: View) -> Vec<TabWords> {
    let panels = |tab| view.machine().into_iter().flat_map(move |one| Panel::all_of(tab, one));
    Tab::ALL.map(|tab| (tab_label(tab), panels(tab).map(|panel| panel.word).collect())).into()
}

#[component]
fn WorkbenchView() -> Html {
    let store = use_store();
    let (tab, machine) = (store.workbench().panel().tab, store.workbench().machine());
    let kept = use_state(|| None);
    let is_simulator = machine == MachineKind::Simulator;
    // A click far down one tab can open another, whose top must then come into view. An embed must
    // not scroll its host.
    use_effect_with(tab, |_| _ = (!is_framed()).then(|| window().scroll_to_with_x_and_y(0.0, 0.0)));
    let content = match tab {
        Tab::Editor => deferred(html! { <editor::Editing /> }),
        _ if store.has_nothing_to_run() => html! {},
        Tab::Debugger if is_simulator => deferred(html! { <simulator::Debugger /> }),
        Tab::Debugger => deferred(html! { <processor::CheckedDebugger /> }),
        _ => always_deferred(html! { <results::Results /> }),
    };
    html! {
        <div class={classes!("workbench", if is_simulator { "simulator" } else { "processor" })}>
            <h2 class="unseen">{ "Workbench" }</h2>
            { toolbar(&store) }
            if tab != Tab::Editor { <editor::UnrunText /> }
            <ContextProvider<KeptRun> context={kept}><ScanOwner>{ content }</ScanOwner></ContextProvider<KeptRun>>
        </div>
    }
}

fn toolbar(store: &Store) -> Html {
    let (shown, machine) = (store.workbench().panel().tab, store.workbench().machine());
    let button = |tab| {
        let open = store.on(move |scenario| Workbench(scenario).at(tab, machine));
        (tab_label(tab), (!store.0.is_predicting).then_some(open))
    };
    let buttons = store.workbench().tabs(machine).into_iter().map(button).collect();
    let shortcut = store.workbench().shortcut().map(|panel| {
        let label = if panel.tab == Tab::Editor { "Edit it" } else { "Scan this program" };
        html! { <button onclick={store.on(move |scenario| panel.shown_in(scenario))}>{ label }</button> }
    });
    // An assignment's panel has a button of its own for files.
    let takes_files = store.assignment_text().or(store.lesson_text()).is_none()
        && [Language::Block, Language::C].into_iter().any(|language| store.may_open(language));
    html! {
        <div class="row toolbar">
            { tab_row("Workbench", tab_label(shown), buttons) }
            <div class="row program">
                { shortcut }<MachineMenu /><ProgramMenu />
                if takes_files { <OpenButton takes_folder=true /> }
            </div>
        </div>
    }
}
