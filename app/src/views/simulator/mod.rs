//! McKay's computation block, animated under upsets.

mod blocks;
mod chains;
mod experiment;
mod inspector;
mod listing;
mod log;
mod memory;
mod narration;
mod picker;
mod session;
mod versus;
mod watched;

use upset_base::fault_space::{MachineKind, Outcome};
use upset_lab::scenario::Language;
use upset_lab::scenario::keys::{STEP, SimulatorTab, TOOL};
use upset_simulator::Surprise;
use yew::prelude::*;

use self::blocks::Blocks;
use self::inspector::{Inspector, Selection};
use self::listing::Listing;
use self::memory::Memory;
use self::narration::Narration;
pub use self::picker::{EditButton, ProgramPicker, RecoveryToggle};
pub use self::session::use_program;
use self::session::{Session, use_session};
use super::definition::{ViewDefinition, labelled};
use super::workbench::{Console, Editor, LiveScan, comparison};
use crate::widgets::{Announcer, deferred, tabs};

pub const DEFINITION: ViewDefinition = ViewDefinition {
    label: "Simulator",
    render: || deferred(html! { <Simulator /> }),
    style: include_str!("style.css"),
    tabs: || labelled(tab_label),
};

fn tab_label(tab: SimulatorTab) -> &'static str {
    match tab {
        SimulatorTab::Program => "Program",
        SimulatorTab::Events => "Events",
        SimulatorTab::Random => "Random upsets",
        SimulatorTab::Versus => "Side by side",
        SimulatorTab::Editor => "Editor",
    }
}

#[component]
fn Simulator() -> Html {
    let session = use_session();
    let playhead = session.playhead.clone();
    let is_versus = session.store.shown_tab(&TOOL) == SimulatorTab::Versus;
    let strike = |kind| {
        let session = session.clone();
        Callback::from(move |_| session.surprise(kind))
    };
    let clear = session.store.on(|scenario| scenario.with_upsets(Vec::new())?.with_value(&STEP, 0));
    let on_clear = (!session.store.upsets().is_empty()).then_some(clear);
    html! {
        <div class="simulator">
            <h2 class="unseen">{ "Simulator" }</h2>
            <div class="row toolbar">
                { tabs(&session.store, &TOOL, tab_label) }
                { deferred(html! { <div class="row"><ProgramPicker stories=true /><picker::ScanButton /></div> }) }
            </div>
            { deferred(html! {
                <Console controls={session.controls.clone()} on_strike={strike(Surprise::Flip)} on_jump={strike(Surprise::Jump)} {on_clear}>
                    <Announcer text={narration::spoken(&playhead, session.controls.player.playing)} />
                    if !is_versus { <Narration playhead={playhead.clone()} /> }
                    <watched::Watched playhead={playhead.clone()} />
                </Console>
            }) }
            if playhead.recording().abridged {
                <p class="caveat">{ "This run is so eventful that its later events and marks are left out." }</p>
            }
            if is_versus { <versus::Versus {playhead} /> } else { { deferred(html! { <Machine {session} /> }) } }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    session: Session,
}

/// The chosen tool, beside memory and the inspector.
#[component]
fn Machine(Props { session }: &Props) -> Html {
    let selection = use_state_eq(|| None);
    let pinned = use_state_eq(|| None);
    let on_select =
        use_callback(selection.setter(), |chosen, selection| selection.set(Some(chosen)));
    let (select_line, select_cell) =
        &*use_memo((), |()| (on_select.reform(Selection::Line), on_select.reform(Selection::Cell)));
    let on_pin = use_callback(pinned.setter(), |block, pinned| pinned.set(block));
    let (line, cell) = match *selection {
        Some(Selection::Line(line)) => (Some(line), None),
        Some(Selection::Cell(cell)) => (None, Some(cell)),
        None => (None, None),
    };
    let playhead = &session.playhead;
    // An assignment that is scored on the processor gets no live scan here, whose count would
    // contradict its score.
    let is_scored_elsewhere =
        session.store.assignment().is_some_and(|file| file.machine == MachineKind::Processor);
    let is_wrong = playhead.at_end() && playhead.recording().verdict.outcome == Outcome::Wrong;
    let tool = match session.store.shown_tab(&TOOL) {
        SimulatorTab::Events => {
            html! { <>{ chains::chains(session) }<log::Log playhead={playhead.clone()} /></> }
        }
        SimulatorTab::Random => html! { <experiment::Experiment /> },
        SimulatorTab::Editor => deferred(html! { <Editor language={Language::Block} /> }),
        SimulatorTab::Program | SimulatorTab::Versus => {
            html! { <Listing playhead={playhead.clone()} selected={line} on_select={select_line} /> }
        }
    };
    html! {
        <>
            <Blocks playhead={playhead.clone()} pinned={*pinned} {on_pin} />
            <div class="machine">
                <div class="side">{ deferred(tool) }</div>
                <div class="side">
                    if session.store.shown_tab(&TOOL) == SimulatorTab::Editor && !is_scored_elsewhere { { deferred(html! { <LiveScan machine={MachineKind::Simulator} /> }) } }
                    if is_wrong { { comparison(&playhead.compare()) } }
                    { deferred(html! { <Memory playhead={playhead.clone()} pinned={*pinned} selected={cell} on_select={select_cell} /> }) }
                    { deferred(html! { <Inspector session={session.clone()} selection={*selection} {on_select} /> }) }
                </div>
            </div>
        </>
    }
}
