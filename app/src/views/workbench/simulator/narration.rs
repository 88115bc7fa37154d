//! The narration: what has just happened in a run, and what comes next, in plain words.

use upset_base::number::count;
use upset_simulator::{Event, Happening, Playhead, Program};
use yew::prelude::*;

use crate::palette::Ink;
use crate::views::workbench::player::{EventKind, outcome_badge};
use crate::widgets::explained;

/// The sign and colour of a kind of event, wherever it shows.
pub fn look_of(happening: &Happening) -> (&'static str, Ink) {
    let (_, sign, ink) = kind_of(happening).look();
    match happening {
        Happening::Repair { .. } => ("✓", Ink::GREEN),
        Happening::End { verdict, .. } => ("■", Ink::of_outcome(verdict.outcome)),
        _ => (sign, ink),
    }
}

pub fn kind_of(happening: &Happening) -> EventKind {
    match happening {
        Happening::Injection { .. } => EventKind::Upset,
        Happening::Detection { .. } => EventKind::Detection,
        Happening::Recovery { .. } => EventKind::Recovery,
        _ => EventKind::Other,
    }
}

pub fn sentence(event: &Event, program: &Program) -> Html {
    let (sign, ink) = look_of(&event.what);
    html! {
        <span class="sentence" data-event={event.what.key()} style={ink.style()}>
            <i aria-hidden="true">{ sign }</i>{ explained(&event.narrate(program)) }{ " " }
        </span>
    }
}

/// The last few events of the latest moment that had any.
fn latest(playhead: &Playhead) -> &[Event] {
    let last = playhead.recording().events_until(playhead.moment()).last();
    let events = last.map_or(&[][..], |last| playhead.events_since(last.moment));
    &events[events.len().saturating_sub(3)..]
}

/// For screen readers: the latest events during play, and the next statement when stepping.
pub fn spoken(playhead: &Playhead, playing: bool) -> String {
    let program = &playhead.recording().program;
    let at = playhead.position();
    let events =
        latest(playhead).iter().filter(|event| playing || event.moment == playhead.moment());
    let next = (!playing && !playhead.at_end())
        .then(|| format!("Next, {}: {}", program.place(at), program.statement(at.line).text));
    events.map(|event| event.narrate(program)).chain(next).collect::<Vec<_>>().join(" ")
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub playhead: Playhead,
}

#[component]
pub fn Narration(Props { playhead }: &Props) -> Html {
    let recording = playhead.recording();
    let program = &recording.program;
    let at = playhead.position();
    let events = latest(playhead);
    let statement = program.statement(at.line);
    let outcome = recording.verdict.outcome;
    html! {
        <div class="narration">
            <p class="story">
                if events.is_empty() {
                    { "All is well so far: no upset has struck." }
                }
                if let Some(first) = events.first().filter(|event| event.moment != playhead.moment()) {
                    <small class="when">{ format!("At step {}: ", count(first.step.into())) }</small>
                }
                { for events.iter().map(|event| sentence(event, program)) }
            </p>
            if playhead.at_end() {
                { outcome_badge(outcome, false) }
            } else {
                <p class="doing">
                    <b>{ format!("Next: {}", program.place(at)) }</b>
                    <span>{ statement.comment.as_ref().unwrap_or(&statement.text) }</span>
                </p>
            }
        </div>
    }
}
