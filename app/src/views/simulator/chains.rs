//! For each upset, the chain from its strike to its detection and repair.

use upset_core::simulator::{Event, Happening, Program, Strike};
use yew::prelude::*;

use super::narration::look_of;
use super::session::Session;
use crate::views::workbench::Command;

const MOST_CHAINS: usize = 4;
const MOST_LINKS: usize = 10;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub session: Session,
}

#[component]
pub fn Chains(Props { session }: &Props) -> Html {
    let playhead = &session.playhead;
    let program = &playhead.recording().program;
    let events = playhead.recording().events_until(playhead.moment());
    let struck = events
        .iter()
        .enumerate()
        .rev()
        .filter(|(_, event)| matches!(event.what, Happening::Injection { .. }));
    let mut latest: Vec<_> = struck.take(MOST_CHAINS).collect();
    latest.reverse();
    let chain = |(start, injection): (usize, &Event)| {
        let links = events[start..].iter().filter(|event| event.upset == injection.upset);
        let link = |event: &Event| {
            let (sign, ink) = look_of(&event.what);
            let moment = event.moment;
            html! {
                <li style={ink.style()}>
                    <button title={event.narrate(program)} onclick={session.controls.on(Command::Seek(moment))}>
                        <i aria-hidden="true">{ sign }</i>{ label(event, program) }
                    </button>
                </li>
            }
        };
        html! {
            <div class="chain">
                <b>{ format!("Upset {}", injection.upset.unwrap_or(0) + 1) }</b>
                <ol>
                    { for links.clone().take(MOST_LINKS).map(link) }
                    if links.clone().nth(MOST_LINKS).is_some() { <li>{ "…" }</li> }
                </ol>
            </div>
        }
    };
    html! {
        <section class="card stack">
            <h3>{ "From upset to repair" }</h3>
            if latest.is_empty() { <p class="hint">{ "No upset has struck yet." }</p> }
            { for latest.into_iter().map(chain) }
        </section>
    }
}

fn label(event: &Event, program: &Program) -> String {
    let name = |cell: usize| program.layout.name_of(cell);
    match event.what {
        Happening::Injection { strike: Strike::Jump(to), .. } => {
            format!("jump to {}", program.place(to))
        }
        Happening::Injection { strike, .. } => strike.cell().map_or("while idle".into(), name),
        Happening::Spread { cell, .. } => name(cell),
        Happening::Detection { technique, latency, .. } => {
            format!("{}, latency {}", technique.name(), latency.unwrap_or(0))
        }
        Happening::Recovery { to, .. } => {
            format!("back to line {}", program.statement(to.line).source_line)
        }
        Happening::Repair { cell, .. } => format!("{} right", name(cell)),
        Happening::End { verdict, .. } => verdict.outcome.key().into(),
    }
}
