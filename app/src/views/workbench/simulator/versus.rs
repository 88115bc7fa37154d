//! Two programs side by side, under equivalent upsets.

use upset_lab::scenario::keys::VERSUS;
use upset_simulator::{Playhead, Rival, compile};
use yew::prelude::*;

use super::blocks::Blocks;
use super::memory::Memory;
use super::narration::Narration;
use super::session::Session;
use crate::same::Same;
use crate::views::workbench::player::Command;
use crate::views::workbench::spread::Spread;
use crate::widgets::Select;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub session: Session,
}

#[component]
pub fn Versus(Props { session }: &Props) -> Html {
    let Session { store, controls, playhead, traced } = session;
    let own = playhead.recording();
    let scrub_period = store.scrub_period();
    let rival = use_memo((Same(own.clone()), store.rival().source), |(own, source)| {
        let program = compile(source, own.0.program.recovery).ok()?;
        let rival = Rival::new(&own.0, program.into(), scrub_period);
        Some((Same(rival.recording.trail().into()), rival))
    });
    let Some((trail, rival)) = &*rival else { return html! {} };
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
            <div class="wide card stack part-spread">
                <h3>{ &own.program.name }</h3>
                <Spread trail={Same(traced.0.trail.clone())} step={playhead.moment()} is_held={controls.is_held} on_seek={controls.sender().reform(Command::Seek)} />
                <h3>{ &rival.recording.program.name }</h3>
                <Spread trail={Same::clone(trail)} step={other.moment()} is_held={controls.is_held} />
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
