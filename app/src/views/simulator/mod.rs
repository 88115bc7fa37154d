//! McKay's computation block, animated under upsets.

mod blocks;
mod chains;
mod draft_list;
mod editor;
mod experiment;
mod indentation;
mod inspector;
mod listing;
mod log;
mod memory;
mod narration;
mod picker;
mod player;
mod session;
mod transport;
mod versus;

use upset_core::scenario::table::TOOL;
use yew::prelude::*;

use self::blocks::Blocks;
use self::inspector::{Inspector, Selection};
use self::listing::Listing;
use self::memory::Memory;
use self::narration::Narration;
pub use self::picker::{EditButton, ProgramPicker, RecoveryToggle};
use self::session::{Session, use_session};
use self::transport::{Timeline, Transport};
use crate::widgets::{Announcer, Tabs};

#[component]
pub fn Simulator() -> Html {
    let session = use_session();
    let playhead = session.player.playhead.clone();
    let is_versus = session.store.shown(&TOOL) == "versus";
    html! {
        <div class="simulator">
            <h2 class="unseen">{ "Simulator" }</h2>
            <div class="row toolbar"><Tabs parameter={&TOOL} /><div class="row"><ProgramPicker stories=true /><picker::ScanButton /></div></div>
            <div class="card console">
                <Transport session={session.clone()} />
                <Timeline session={session.clone()} />
                <Announcer text={narration::spoken(&playhead, session.player.playing)} />
                if !is_versus { <Narration playhead={playhead.clone()} /> }
            </div>
            if playhead.recording().abridged {
                <p class="caveat">{ "This run is so eventful that its later events and marks are left out." }</p>
            }
            if is_versus { <versus::Versus {playhead} /> } else { <Machine {session} /> }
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
    let (selection, pinned) = (use_state_eq(|| None), use_state_eq(|| None));
    let on_select =
        use_callback(selection.setter(), |chosen, selection| selection.set(Some(chosen)));
    let select_line =
        use_callback(on_select.clone(), |line, select| select.emit(Selection::Line(line)));
    let select_cell =
        use_callback(on_select.clone(), |cell, select| select.emit(Selection::Cell(cell)));
    let on_pin = use_callback(pinned.setter(), |block, pinned| pinned.set(block));
    let (line, cell) = match *selection {
        Some(Selection::Line(line)) => (Some(line), None),
        Some(Selection::Cell(cell)) => (None, Some(cell)),
        None => (None, None),
    };
    let (playhead, breaks) = (&session.player.playhead, session.player.breaks.clone());
    let tool = match session.store.shown(&TOOL) {
        "events" => {
            html! { <><chains::Chains session={session.clone()} /><log::Log playhead={playhead.clone()} /></> }
        }
        "random" => html! { <experiment::Experiment /> },
        "editor" => html! { <editor::Editor /> },
        _ => {
            html! { <Listing playhead={playhead.clone()} {breaks} selected={line} on_select={select_line} /> }
        }
    };
    html! {
        <>
            <Blocks playhead={playhead.clone()} pinned={*pinned} {on_pin} />
            <div class="machine">
                <div class="side">{ tool }</div>
                <div class="side">
                    <Memory playhead={playhead.clone()} pinned={*pinned} selected={cell} on_select={select_cell} />
                    <Inspector session={session.clone()} selection={*selection} {on_select} />
                </div>
            </div>
        </>
    }
}
