//! The debugger of the simulator: McKay's computation block, animated under upsets.

mod blocks;
mod chains;
mod experiment;
mod inspector;
mod listing;
mod log;
mod memory;
mod narration;
mod sections;
mod session;
mod versus;
mod watched;

use upset_base::fault_space::Outcome;
use upset_lab::scenario::keys::{PROGRAM, STEP, SimulatorTab, TOOL};
use upset_simulator::Surprise;
use yew::prelude::*;

use self::blocks::Blocks;
pub use self::experiment::RecoveryToggle;
use self::inspector::{Inspector, Selection};
use self::listing::Listing;
use self::memory::Memory;
use self::narration::Narration;
use self::session::{Session, is_newcomers, use_session};
pub use self::session::{at_usual_speed, use_program, with_story};
use super::player::{Console, comparison};
use super::spread::SpreadCard;
use crate::store::Store;
use crate::widgets::{Announcer, Fold, deferred};

/// The debugger. Below the editor it has no listing, since the text stands in for that.
#[component]
pub fn Debugger() -> Html {
    let session = use_session();
    // A newcomer sees one block's sections. An embed, or a link that sets up a run, is about the statements.
    let is_brief = use_state_eq(|| is_newcomers(&session.store));
    let shown = session.store.shown_tab(&TOOL);
    let on_detail = {
        let is_brief = is_brief.setter();
        Callback::from(move |_| is_brief.set(false))
    };
    let is_default = !session.store.is_set(&PROGRAM) && session.store.own_source().is_none();
    let is_brief = *is_brief && is_default && shown == SimulatorTab::Program;
    let has_spread =
        session.store.workbench().has(SimulatorTab::Events) && shown != SimulatorTab::Editor;
    html! {
        <>
            { deferred(console(&session)) }
            if shown == SimulatorTab::Versus { <versus::Versus {session} /> } else {
                if has_spread {
                    { deferred(html! { <SpreadCard run={session.traced.clone()} controls={session.controls.clone()}>{ chains::chains(&session) }</SpreadCard> }) }
                }
                { deferred(html! { <Machine {session} {is_brief} {on_detail} /> }) }
            }
        </>
    }
}

/// A button that shows a panel of the debugger, and puts it away again.
fn switch(store: &Store, panel: SimulatorTab, label: &'static str) -> Html {
    let is_on = store.shown_tab(&TOOL) == panel;
    let others =
        [SimulatorTab::Program, SimulatorTab::Events, SimulatorTab::Random, SimulatorTab::Versus];
    let home = others.into_iter().find(|other| store.workbench().has(*other));
    let Some(home) = home.filter(|home| *home != panel && store.workbench().has(panel)) else {
        return html! {};
    };
    let onclick =
        store.on(move |scenario| scenario.with_value(&TOOL, if is_on { home } else { panel }));
    html! { <button aria-pressed={is_on.to_string()} disabled={store.0.is_predicting} {onclick}>{ label }</button> }
}

fn console(session: &Session) -> Html {
    let Session { store, controls, playhead, .. } = session;
    let strike = |kind| {
        let session = session.clone();
        Callback::from(move |_| session.surprise(kind))
    };
    let clear = store.on(|scenario| scenario.with_upsets(Vec::new())?.with_value(&STEP, 0));
    let on_clear = (!store.upsets().is_empty()).then_some(clear);
    let switches = html! {
        <div class="buttons switches">{ switch(store, SimulatorTab::Random, "Random upsets") }{ switch(store, SimulatorTab::Versus, "Side by side") }</div>
    };
    html! {
        <>
            <Console controls={controls.clone()} on_strike={strike(Surprise::Flip)} on_jump={strike(Surprise::Jump)} {on_clear} {switches}>
                <Announcer text={narration::spoken(playhead, controls.player.playing)} />
                if store.shown_tab(&TOOL) != SimulatorTab::Versus { <Narration playhead={playhead.clone()} /> }
                <watched::Watched playhead={playhead.clone()} />
            </Console>
            if playhead.recording().abridged {
                <p class="caveat">{ "This run is so eventful that its later events and marks are left out." }</p>
            }
        </>
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    session: Session,
    /// Whether the running block's sections stand in for all the blocks and their statements.
    is_brief: bool,
    on_detail: Callback<MouseEvent>,
}

/// The listing and the events, beside memory and the inspector.
#[component]
fn Machine(Props { session, is_brief, on_detail }: &Props) -> Html {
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
    let Session { store, playhead, .. } = session;
    let is_wrong = playhead.at_end() && playhead.recording().verdict.outcome == Outcome::Wrong;
    let shown = store.shown_tab(&TOOL);
    let is_about_events = shown == SimulatorTab::Events;
    let log = {
        let playhead = playhead.clone();
        move |()| html! { <log::Log playhead={playhead.clone()} /> }
    };
    let events = html! {
        if store.workbench().has(SimulatorTab::Events) {
            <Fold summary="Log, newest first" starts_open={is_about_events} content={log} />
        }
    };
    let state = html! {
        <>
            if is_wrong { { comparison(&playhead.compare()) } }
            { deferred(html! { <Memory playhead={playhead.clone()} pinned={*pinned} selected={cell} on_select={select_cell} /> }) }
            { deferred(html! { <Inspector session={session.clone()} selection={*selection} {on_select} /> }) }
        </>
    };
    html! {
        <>
            if !is_brief { <Blocks playhead={playhead.clone()} pinned={*pinned} {on_pin} /> }
            if shown == SimulatorTab::Editor { { state } } else {
                <div class="machine">
                    <div class="side">
                        if shown == SimulatorTab::Random { <experiment::Experiment /> }
                        if is_about_events { { events.clone() } }
                        if *is_brief { <sections::Sections playhead={playhead.clone()} {on_detail} /> }
                        if store.workbench().has(SimulatorTab::Program) {
                            <div class={classes!(is_brief.then_some("on-paper"))}>
                                { deferred(html! { <Listing playhead={playhead.clone()} selected={line} on_select={select_line} /> }) }
                            </div>
                        }
                        if !is_about_events { { deferred(events) } }
                    </div>
                    <div class="side">{ state }</div>
                </div>
            }
        </>
    }
}
