//! Play, step, speed and the timeline, for any machine.

use std::collections::BTreeSet;

use upset_base::fault_space::Outcome;
use upset_base::number::count;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::controls::Controls;
use super::frames::{present_frame, ruler};
use super::state::{Command, EventKind, Timeline};
use crate::palette::Ink;
use crate::store::{Breakpoints, Store};
use crate::widgets::{Icon, Slider, checkbox, icon_button};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub controls: Controls,
    pub on_strike: Callback<MouseEvent>,
    /// The handler of the Stray jump button, on a machine that has such upsets.
    #[prop_or_default]
    pub on_jump: Option<Callback<MouseEvent>>,
    /// The handler that clears the upsets, or `None` while there are none.
    pub on_clear: Option<Callback<MouseEvent>>,
    /// Further buttons of the machine's own.
    #[prop_or_default]
    pub switches: Html,
    /// The narration.
    pub children: Html,
}

#[component]
pub fn Console(
    Props { controls, on_strike, on_jump, on_clear, switches, children }: &Props,
) -> Html {
    let player = &controls.player;
    let marks = use_memo(
        player.timeline.clone(),
        |timeline| html! { <>{ ruler(&timeline.0) }{ marks(&timeline.0) }</> },
    );
    let is_flight = !player.timeline.0.frames.is_empty();
    let last_kind =
        if is_flight { (EventKind::Reset, "reset") } else { (EventKind::Recovery, "recovery") };
    let (moment, steps) = (player.moment, player.timeline.0.steps);
    let oninput = {
        let controls = controls.clone();
        move |event: InputEvent| {
            controls.send(Command::Seek(
                event.target_unchecked_into::<HtmlInputElement>().value_as_number() as u32,
            ));
        }
    };
    let place = format!("step {} of {}", count(moment.into()), count(steps.into()));
    html! {
        <div class="card console">
            <div class="row console-head">
                <fieldset class="transport part-transport" disabled={controls.is_held}>
                    <div class="buttons">
                        { icon_button(Icon::Start, "Back to the start", controls.on(Command::Seek(0))) }
                        { icon_button(Icon::Back, "Step back", controls.on(Command::Step(-1))) }
                        <button class="primary play" onclick={controls.on(if player.playing { Command::Pause } else { Command::Play })}>
                            if player.playing { { Icon::Pause }{ "Pause" } } else { { Icon::Play }{ "Play" } }
                        </button>
                        { icon_button(Icon::Forward, "Step forward", controls.on(Command::Step(1))) }
                        { icon_button(Icon::Skip, "Next event", controls.on(Command::NextEvent)) }
                        if is_flight { <button onclick={controls.on(Command::NextFrame)}>{ "Next frame" }</button> }
                    </div>
                    <div class="buttons strikes">
                        <button class="strike" onclick={on_strike}>{ Icon::Bolt }{ "Strike an upset" }</button>
                        if let Some(onclick) = on_jump { <button {onclick}>{ "Stray jump" }</button> }
                        <button onclick={on_clear.clone()} disabled={on_clear.is_none()}>{ "Clear" }</button>
                    </div>
                    <Slider parameter={&**controls.speed_key()} />
                </fieldset>
                { switches.clone() }
            </div>
            // The run's length and its later events would give a prediction's answer away.
            if controls.is_held {
                <p class="timeline hint">{ format!("The run waits at step {} until you have predicted.", count(moment.into())) }</p>
            } else {
                <div class="timeline part-timeline">
                    <div class="track">
                        <div translate="no" class="marks" aria-hidden="true">{ (*marks).clone() }</div>
                        // Keyed, since a value set before its new `max` would be clamped to the old one.
                        <input
                            key={steps} type="range" name={controls.name} min="0" max={steps.to_string()} value={moment.to_string()}
                            aria-label="Timeline" aria-valuetext={place.clone()} {oninput}
                        />
                    </div>
                    <div class="place">
                        <output translate="no" name={controls.name} data-value={moment.to_string()} aria-live="off">{ place }</output>
                        if player.is_at_breakpoint && !player.playing { <small class="stopped">{ "Stopped at a breakpoint" }</small> } else {
                            <small aria-hidden="true">
                                for (kind, name) in [(EventKind::Upset, "upset"), (EventKind::Detection, "detection"), last_kind] {
                                    <span><i style={kind.look().2.style()}>{ kind.look().1 }</i>{ name }</span>
                                }
                            </small>
                        }
                    </div>
                </div>
                { present_frame(&player.timeline.0, moment) }
            }
            { children.clone() }
        </div>
    }
}

/// The signs of events along the timeline: at most one of a kind for each four-hundredth of the
/// run.
fn marks(timeline: &Timeline) -> Html {
    let place = |&(moment, kind): &(u32, EventKind)| {
        (u64::from(moment) * 400 / u64::from(timeline.steps.max(1)), kind)
    };
    let places: BTreeSet<_> =
        timeline.events.iter().filter(|event| event.1 != EventKind::Other).map(place).collect();
    let shown = places.into_iter().map(|(place, kind)| {
        let (class, sign, ink) = kind.look();
        html! { <span {class} style={format!("left:{}%;{}", place as f64 / 4.0, ink.style())}>{ sign }</span> }
    });
    shown.collect()
}

pub fn outcome_badge(outcome: Outcome, is_flight: bool) -> Html {
    html! { <output name="outcome" class="outcome" data-value={outcome.key()} style={Ink::of_outcome(outcome).style()}>{ outcome.label(is_flight) }</output> }
}

pub fn pause_options(store: &Store) -> Html {
    let change = |field: fn(&mut Breakpoints) -> &mut bool| {
        let store = store.clone();
        Callback::from(move |on| store.set_breakpoints(move |breakpoints| *field(breakpoints) = on))
    };
    let Breakpoints { on_upsets, on_detections, .. } = store.0.breakpoints;
    html! {
        <>
            { "Pause on" }
            { checkbox("break_on_injection", "upsets", on_upsets, change(|all| &mut all.on_upsets)) }
            { checkbox("break_on_detection", "detections", on_detections, change(|all| &mut all.on_detections)) }
        </>
    }
}
