//! Two programs side by side, under equivalent upsets.

use upset_lab::scenario::keys::VERSUS;
use upset_simulator::{Playhead, Rival, compile};
use yew::prelude::*;

use super::blocks::Blocks;
use super::memory::Memory;
use super::narration::Narration;
use crate::same::Same;
use crate::store::use_store;
use crate::widgets::Select;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub playhead: Playhead,
}

#[component]
pub fn Versus(Props { playhead }: &Props) -> Html {
    let store = use_store();
    let own = playhead.recording();
    let scrub_period = store.scrub_period();
    let rival = use_memo((Same(own.clone()), store.rival().source), |(own, source)| {
        Some(Rival::new(&own.0, compile(source, own.0.program.recovery).ok()?.into(), scrub_period))
    });
    let Some(rival) = &*rival else { return html! {} };
    let mut other = Playhead::new(rival.recording.clone());
    other.seek(rival.moment(playhead.moment()));
    let note = match rival.left_out {
        0 => String::new(),
        count => format!(" It has no counterpart for {count} of them."),
    };
    html! {
        <div class="panels versus">
            <div class="wide row">
                <Select parameter={&*VERSUS} />
                <span class="hint">{ "It meets each upset at the same point of the same block, in the matching cell." }{ note }</span>
            </div>
            { side(playhead) }
            { side(&other) }
        </div>
    }
}

fn side(playhead: &Playhead) -> Html {
    let program = &playhead.recording().program;
    let steps = program.clean_steps().map_or("no end".into(), |steps| format!("{steps} steps"));
    html! {
        <div class="stack">
            <div class="card">
                <header><h3>{ &program.name }</h3><small>{ format!("{steps}, {} cells", program.layout.start.len()) }</small></header>
                <Narration playhead={playhead.clone()} />
            </div>
            <Blocks playhead={playhead.clone()} />
            <Memory playhead={playhead.clone()} />
        </div>
    }
}
