//! McKay's computation block, animated under upsets.

mod blocks;
mod inspector;
mod listing;
mod memory;
mod narration;
mod player;
mod session;
mod transport;

use yew::prelude::*;

use self::blocks::Blocks;
use self::inspector::{Inspector, Selection};
use self::listing::Listing;
use self::memory::Memory;
use self::narration::Narration;
use self::session::use_session;
use self::transport::{Timeline, Transport};

#[component]
pub fn Simulator() -> Html {
    let session = use_session();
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
    let playhead = &session.player.playhead;
    html! {
        <div class="simulator">
            <h2 class="unseen">{ "Simulator" }</h2>
            <div class="card console">
                <Transport session={session.clone()} />
                <Timeline session={session.clone()} />
                <Narration playhead={playhead.clone()} />
            </div>
            <Blocks playhead={playhead.clone()} pinned={*pinned} {on_pin} />
            <div class="machine">
                <Listing playhead={playhead.clone()} breaks={session.player.breaks.clone()} selected={line} on_select={select_line} />
                <div class="side">
                    <Memory playhead={playhead.clone()} pinned={*pinned} selected={cell} on_select={select_cell} />
                    <Inspector session={session.clone()} selection={*selection} {on_select} />
                </div>
            </div>
        </div>
    }
}
