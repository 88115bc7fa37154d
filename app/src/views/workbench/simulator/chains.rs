//! For each upset, the chain from its strike to its detection and repair.

use upset_simulator::{Event, Happening};
use yew::prelude::*;

use super::narration::look_of;
use super::session::Session;
use crate::views::workbench::player::{ChainLink, chain};

const MAX_CHAINS: usize = 3;
const MAX_LINKS: usize = 8;

pub fn chains(Session { playhead, controls, .. }: &Session) -> Html {
    let program = &playhead.recording().program;
    let events = &playhead.recording().events;
    let is_upset = |index: &usize| matches!(events[*index].what, Happening::Injection { .. });
    let passed = playhead.events_since(0).len();
    let mut latest: Vec<usize> = (0..passed).rev().filter(is_upset).take(MAX_CHAINS).collect();
    if latest.is_empty() {
        latest.extend((passed..events.len()).find(is_upset));
    }
    let links = |start: usize| {
        events[start..].iter().filter(move |event| event.upset == events[start].upset)
    };
    let link = |event: &Event| ChainLink {
        step: if matches!(event.what, Happening::End { .. }) { event.moment } else { event.step },
        moment: event.moment,
        ink: look_of(&event.what).1,
        text: event.narrate(program),
    };
    html! {
        <>
            for &start in latest.iter().rev() {
                if latest.len() > 1 { <h4>{ format!("Upset {}", events[start].upset.unwrap_or(0) + 1) }</h4> }
                { chain(controls, links(start).take(MAX_LINKS).map(link).collect()) }
                if !controls.is_held && links(start).nth(MAX_LINKS).is_some() { <p class="hint">{ "The log has the rest." }</p> }
            }
        </>
    }
}
