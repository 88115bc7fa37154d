//! The line of plain words.

use upset_core::simulator::{Event, Happening, Playhead, Program};
use yew::prelude::*;

use super::player::events_since;
use crate::palette::Ink;

/// The sign and colour of a kind of event, wherever it shows.
pub fn look_of(happening: &Happening) -> (&'static str, Ink) {
    match happening {
        Happening::Injection { .. } => ("▼", Ink::RED),
        Happening::Spread { .. } => ("◆", Ink::ORANGE),
        Happening::Detection { .. } => ("●", Ink::BLUE),
        Happening::Recovery { .. } => ("▲", Ink::GREEN),
        Happening::Repair { .. } => ("✓", Ink::GREEN),
        Happening::End { verdict, .. } => ("■", Ink::of_outcome(verdict.outcome)),
    }
}

pub fn sentence(event: &Event, program: &Program) -> Html {
    let (sign, ink) = look_of(&event.what);
    html! {
        <span class="sentence" data-event={event.what.key()} style={ink.style()}>
            <i aria-hidden="true">{ sign }</i>{ event.narrate(program) }{ " " }
        </span>
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub playhead: Playhead,
}

#[component]
pub fn Narration(Props { playhead }: &Props) -> Html {
    let recording = playhead.recording();
    let (program, at) = (&recording.program, playhead.position());
    let latest = recording.events_until(playhead.moment()).last();
    let events = latest.map_or(&[][..], |last| events_since(playhead, last.moment));
    let statement = program.statement(at.line);
    let outcome = recording.verdict.outcome;
    html! {
        <div class="narration">
            <p class="story">
                if events.is_empty() {
                    { "All is well so far: no upset has struck." }
                }
                { for events[events.len().saturating_sub(3)..].iter().map(|event| sentence(event, program)) }
            </p>
            if playhead.at_end() {
                <output name="outcome" class="outcome" data-value={outcome.key()} style={Ink::of_outcome(outcome).style()}>
                    { outcome.key() }
                </output>
            } else {
                <p class="doing">
                    <b>{ format!("Next: {at}") }</b>
                    <span>{ statement.comment.as_ref().unwrap_or(&statement.text) }</span>
                </p>
            }
        </div>
    }
}
