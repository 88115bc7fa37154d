//! The program `tiny` on the real simulator, in the plainest words.

use std::rc::Rc;

use upset_lab::Scenario;
use upset_simulator::{Cause, Event, Happening, Playhead, Recorder, Recording, Section};
use yew::prelude::*;

use crate::palette::Ink;
use crate::widgets::{Announcer, Icon, use_playback};

const SECONDS_PER_STEP: f64 = 1.0;
/// How many times the program runs with no upset before the animation rests.
const ROUNDS: u32 = 5;
const BITS_SHOWN: u32 = 8;
const SUGGESTED_BIT: u32 = 4;

fn record(bit: Option<u32>) -> Option<Rc<Recording>> {
    let upsets = bit.map(|bit| format!("&upsets=1:speed^{}", 1 << bit)).unwrap_or_default();
    let (program, conditions) =
        Scenario::from_link(&format!("program=tiny{upsets}")).ok()?.simulation().ok()?;
    Some(Recorder::record(program, &conditions).into())
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub on_start: Callback<MouseEvent>,
}

#[component]
pub fn Demonstration(Props { on_start }: &Props) -> Html {
    // The flipped bit, and a count of clicks, so that a second click on the same bit starts the run
    // again.
    let flip = use_state(|| (None::<u32>, 0));
    let (bit, clicks) = *flip;
    let recording = use_memo(bit, |bit| record(*bit));
    let steps = (*recording).as_ref().map_or(0, |recording| recording.verdict.steps);
    let length = if bit.is_some() { steps } else { ROUNDS * (steps + 1) - 1 };
    let (time, button) = use_playback(*flip, f64::from(length) * SECONDS_PER_STEP);
    let Some(recording) = (*recording).clone() else { return html! {} };
    let ticks = (time / SECONDS_PER_STEP) as u32;
    let mut playhead = Playhead::new(recording.clone());
    // The upset shows at once, and stays for two ticks.
    playhead.seek(if bit.is_some() { ticks.max(1) } else { ticks % (steps + 1) });
    let strike = |bit: u32| {
        let flip = flip.setter();
        move |_| flip.set((Some(bit), clicks + 1))
    };
    let program = &recording.program;
    let value_of = |name: &str| {
        let variable = program.layout.variable_named(name)?;
        Some(&playhead.cells()[variable.cells.start])
    };
    let cell = |name: &'static str| {
        let state = value_of(name)?;
        let is_bad = bit.is_some() && state.mark.is_some_and(|mark| mark.cause != Cause::Detour);
        Some(
            html! { <div class={classes!("box", is_bad.then_some("bad"))}><code>{ name }</code><b>{ state.value }</b></div> },
        )
    };
    let speed = value_of("speed").map_or(0, |state| state.value);
    let is_struck = value_of("speed")
        .is_some_and(|state| state.mark.is_some_and(|mark| mark.cause == Cause::Struck));
    let events = recording.events_until(playhead.moment()).iter().filter(|_| bit.is_some());
    let story: Vec<(Ink, String)> =
        events.filter_map(|event| sentence(event, &recording)).collect();
    let lines = program
        .statements
        .iter()
        .zip(1..)
        .filter(|(statement, _)| statement.section != Section::Recovery);
    html! {
        <div class="demonstration">
            <div class="stack">
                <header class="row"><h3>{ "The program" }</h3>{ button }</header>
                <ol class="lines">
                    for (statement, line) in lines {
                        <li aria-current={(!playhead.at_end() && playhead.position().line == line).then_some("step")}>
                            <code translate="no">{ &statement.text }</code><span>{ statement.comment.clone() }</span>
                        </li>
                    }
                </ol>
            </div>
            <div class="stack">
                <header class="row"><h3>{ "Its memory" }</h3></header>
                <div class="boxes" translate="no">{ for ["speed", "first", "second", "distance"].into_iter().filter_map(cell) }</div>
                <p class="hint">{ "The speed, bit by bit. Click any of them." }</p>
                <div class="speed" translate="no">
                    for place in (0..BITS_SHOWN).rev() {
                        <button class={classes!((is_struck && bit == Some(place)).then_some("strike"))} aria-label={format!("Flip bit {place} of the speed, now {}", speed >> place & 1)} onclick={strike(place)}>{ speed >> place & 1 }</button>
                    }
                </div>
                <button class="strike large" onclick={strike(SUGGESTED_BIT)}>{ Icon::Bolt }{ "Flip a bit" }</button>
            </div>
            <div class="stack">
                <header class="row"><h3>{ "What happens" }</h3></header>
                <ol class="tale">
                    if story.is_empty() { <li>{ "All is well: both answers agree, so the program uses them. Now flip a bit." }</li> }
                    for (ink, text) in &story { <li style={ink.style()}>{ text }</li> }
                </ol>
                <Announcer text={story.last().map(|(_, text)| text.clone()).unwrap_or_default()} />
                <button class={classes!("large", (bit.is_some() && playhead.at_end()).then_some("primary"))} onclick={on_start}>{ "Start lesson 1 →" }</button>
            </div>
        </div>
    }
}

fn sentence(event: &Event, recording: &Recording) -> Option<(Ink, String)> {
    Some(match &event.what {
        Happening::Injection { before, after, .. } => {
            (Ink::RED, format!("One bit flips. The speed was {before}, and now reads {after}."))
        }
        Happening::Spread { cell, value, .. } => (
            Ink::ORANGE,
            format!(
                "The error spreads: the {} answer comes to {value}, which is wrong.",
                recording.program.layout.name_of(*cell)
            ),
        ),
        Happening::Detection { .. } => (
            Ink::BLUE,
            "The two answers differ, so the program knows that one is wrong. It starts again."
                .into(),
        ),
        Happening::End { verdict, .. } if !verdict.outcome.is_failure() => (
            Ink::GREEN,
            "This time they agree, and the distance is right. The program has recovered.".into(),
        ),
        _ => return None,
    })
}
