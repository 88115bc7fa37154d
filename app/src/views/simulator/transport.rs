//! Play, step, speed, strike, and the timeline.

use std::collections::BTreeSet;

use upset_core::number::count;
use upset_core::scenario::keys::{SPEED, STEP};
use upset_core::simulator::{Happening, Recording, Surprise};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::narration::look_of;
use super::player::Command;
use super::session::Session;
use crate::palette::Ink;
use crate::same::Same;
use crate::widgets::{Icon, Slider, icon_button};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub session: Session,
}

#[component]
pub fn Transport(Props { session }: &Props) -> Html {
    let playing = session.player.playing;
    let toggle = session.command(move || if playing { Command::Pause } else { Command::Play });
    let strike = |kind| {
        let session = session.clone();
        move |_| session.surprise(kind)
    };
    let clear = session.store.on(|scenario| scenario.with_upsets(Vec::new())?.with_value(&STEP, 0));
    html! {
        <div class="transport part-transport">
            <div class="buttons">
                { icon_button(Icon::Start, "Back to the start", session.command(|| Command::Seek(0))) }
                { icon_button(Icon::Back, "Step back", session.command(|| Command::Step(-1))) }
                <button class="primary play" onclick={toggle}>
                    if playing { { Icon::Pause }{ "Pause" } } else { { Icon::Play }{ "Play" } }
                </button>
                { icon_button(Icon::Forward, "Step forward", session.command(|| Command::Step(1))) }
                { icon_button(Icon::Skip, "Next event", session.command(|| Command::NextEvent)) }
            </div>
            <div class="buttons">
                <button class="strike" onclick={strike(Surprise::Flip)}>{ Icon::Bolt }{ "Strike an upset" }</button>
                <button onclick={strike(Surprise::Jump)}>{ "Stray jump" }</button>
                <button onclick={clear} disabled={session.store.upsets().is_empty()}>{ "Clear" }</button>
            </div>
            <Slider parameter={&*SPEED} />
        </div>
    }
}

#[component]
pub fn Timeline(Props { session }: &Props) -> Html {
    let playhead = &session.player.playhead;
    let marks = use_memo(Same(playhead.recording().clone()), |recording| marks(&recording.0));
    let moment = playhead.moment();
    let steps = playhead.recording().verdict.steps;
    let player = session.player.dispatcher();
    let oninput = move |event: InputEvent| {
        let moment = event.target_unchecked_into::<HtmlInputElement>().value_as_number();
        player.dispatch(Command::Seek(moment as u32));
    };
    let place = format!("step {} of {}", count(moment.into()), count(steps.into()));
    html! {
        <div class="timeline part-timeline">
            <div class="track">
                <div translate="no" class="marks" aria-hidden="true">{ (*marks).clone() }</div>
                // Keyed, since a value set before its new `max` would be clamped to the old one.
                <input
                    key={steps} type="range" name="step" min="0" max={steps.to_string()} value={moment.to_string()}
                    aria-label="Timeline" aria-valuetext={place.clone()} {oninput}
                />
            </div>
            <div class="place">
                <output translate="no" name="step" data-value={moment.to_string()} aria-live="off">{ place }</output>
                <small aria-hidden="true">
                    for (sign, ink, name) in [("▼", Ink::RED, "upset"), ("●", Ink::BLUE, "detection"), ("▲", Ink::GREEN, "recovery")] {
                        <span><i style={ink.style()}>{ sign }</i>{ name }</span>
                    }
                </small>
            </div>
        </div>
    }
}

/// At most one mark of a kind for each four-hundredth of the run.
fn marks(recording: &Recording) -> Html {
    let mut taken = BTreeSet::new();
    let shown = recording.events.iter().filter_map(|event| {
        use Happening::{Detection, Injection, Recovery};
        let place = u64::from(event.moment) * 400 / u64::from(recording.verdict.steps.max(1));
        let is_marked = matches!(event.what, Injection { .. } | Detection { .. } | Recovery { .. });
        (is_marked && taken.insert((place, event.what.key()))).then(|| {
            let (sign, ink) = look_of(&event.what);
            let style = format!("left:{}%;{}", place as f64 / 4.0, ink.style());
            html! { <span class={event.what.key()} {style}>{ sign }</span> }
        })
    });
    shown.collect()
}
