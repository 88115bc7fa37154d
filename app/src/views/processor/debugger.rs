//! One run, which plays, steps either way, and takes a flip of any bit.

use std::cell::RefCell;
use std::rc::Rc;

use upset_core::number::count;
use upset_core::processor::{Replay, Story, Target, Upset, surprise};
use upset_core::scenario::keys::{PROCESSOR_STEP, SPEED};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::bits::bit_strip;
use super::listing::Listing;
use super::state::{Bytes, registers};
use super::{Loaded, debug};
use crate::browser::use_frames;
use crate::palette::Ink;
use crate::same::Same;
use crate::store::use_store;
use crate::widgets::{Announcer, Icon, Slider, deferred, icon_button, prose, use_cues};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub program: Loaded,
}

#[component]
pub fn Debugger(Props { program }: &Props) -> Html {
    let store = use_store();
    let upsets = store.processor_upsets().to_vec();
    let linked_step = store.value(&PROCESSOR_STEP);
    let subject = (program.clone(), upsets.clone());
    let run = use_memo(subject.clone(), |(Loaded(program), upsets)| {
        (Story::of(program, upsets), Rc::new(RefCell::new(Replay::new(program.clone(), upsets))))
    });
    let (story, replay) = &*run;
    let last = story.verdict.steps;

    // While it plays, the step is here. While it is paused, the step is the scenario's.
    let playing = use_state_eq(|| None::<f64>);
    let step = playing.map_or(linked_step, |time| time as u32).min(last);
    let seek = {
        let store = store.clone();
        let playing = playing.setter();
        Callback::from(move |to: u32| {
            playing.set(None);
            store.edit(move |scenario| scenario.with_value(&PROCESSOR_STEP, to.min(last)));
        })
    };
    let steer = {
        let seek = seek.clone();
        let playing = playing.setter();
        Callback::from(move |play: bool| match play {
            true => playing.set(Some(if step == last { 0.0 } else { step.into() })),
            false => seek.emit(step),
        })
    };
    let may_start = use_cues(steer.clone());
    // A program that has just been opened plays. Any other change of the link stops it where that says.
    let opened = use_mut_ref(|| None);
    use_effect_with((subject, linked_step), {
        let playing = playing.setter();
        move |((program, upsets), step)| {
            let is_new = opened.replace(Some(program.clone())).as_ref() != Some(program);
            playing.set((may_start && is_new && upsets.is_empty() && *step == 0).then_some(0.0));
        }
    });
    use_frames(playing.is_some(), {
        let playing = playing.clone();
        let speed = store.value(&SPEED);
        let store = store.clone();
        Callback::from(move |seconds: f64| {
            let Some(time) = playing.map(|time| time + seconds * speed) else { return };
            playing.set((time < f64::from(last)).then_some(time));
            if time >= f64::from(last) {
                store.adjust(move |scenario| scenario.with_value(&PROCESSOR_STEP, last));
            }
        })
    });
    replay.borrow_mut().seek(step);

    let selected = use_state_eq(|| None::<Target>);
    let target =
        selected.or(upsets.last().map(|upset| upset.target)).unwrap_or(Target::Instruction);
    let on_select = {
        let selected = selected.setter();
        let pause = playing.is_some().then(|| seek.clone());
        Callback::from(move |target| {
            selected.set(Some(target));
            pause.iter().for_each(|seek| seek.emit(step));
        })
    };
    // A second click on a bit takes its upset back.
    let on_flip = {
        let store = store.clone();
        let upsets = upsets.clone();
        let selected = selected.setter();
        Callback::from(move |xor: u32| {
            let upset = Upset { step, target, xor };
            let mut listed: Vec<Upset> =
                upsets.iter().copied().filter(|other| *other != upset).collect();
            listed.extend((listed.len() == upsets.len()).then_some(upset));
            selected.set(Some(target));
            store.edit(move |scenario| {
                scenario.with_processor_upsets(listed)?.with_value(&PROCESSOR_STEP, step)
            });
        })
    };
    let strike = {
        let store = store.clone();
        let program = program.0.clone();
        let selected = selected.setter();
        move |_| {
            selected.set(None);
            debug(&store, &[surprise(&program, step, (js_sys::Math::random() * 1e15) as u64)]);
        }
    };
    let clear = store.on(move |scenario| {
        scenario.with_processor_upsets(Vec::new())?.with_value(&PROCESSOR_STEP, step)
    });
    let next_event = story.events.iter().map(|(at, _)| *at).find(|at| *at > step).unwrap_or(last);
    let is_playing = playing.is_some();
    let place = format!("step {} of {}", count(step.into()), count(last.into()));
    let oninput = seek.reform(|event: InputEvent| {
        event.target_unchecked_into::<HtmlInputElement>().value_as_number() as u32
    });
    let spoken =
        story.events.iter().rfind(|(at, _)| *at <= step).map(|(_, text)| text.replace('`', ""));
    let now = replay.borrow();
    let outcome = story.verdict.outcome;
    let panes = program.0.ram_ranges().enumerate().map(|(index, range)| {
        let replay = Same(replay.clone());
        html! { <Bytes program={program.clone()} {replay} {step} {range} is_stack={index == 0} selected={target} on_select={on_select.clone()} /> }
    });
    let mut panes: Vec<Html> = panes.collect();
    panes.rotate_left(1);
    let transport = html! {
        <div class="transport">
            <div class="buttons">
                { icon_button(Icon::Start, "Back to the start", seek.reform(|_| 0)) }
                { icon_button(Icon::Back, "Step back", seek.reform(move |_| step.saturating_sub(1))) }
                <button class="primary play" onclick={steer.reform(move |_| !is_playing)}>
                    if is_playing { { Icon::Pause }{ "Pause" } } else { { Icon::Play }{ "Play" } }
                </button>
                { icon_button(Icon::Forward, "Step forward", seek.reform(move |_| step + 1)) }
                { icon_button(Icon::Skip, "Next event", seek.reform(move |_| next_event)) }
            </div>
            <div class="buttons">
                <button class="strike" onclick={strike}>{ Icon::Bolt }{ "Strike an upset" }</button>
                <button onclick={clear} disabled={upsets.is_empty()}>{ "Clear" }</button>
            </div>
            <Slider parameter={&*SPEED} />
        </div>
    };
    let timeline = html! {
        <div class="timeline">
            <div class="track">
                <div class="marks" aria-hidden="true">
                    for upset in upsets.iter().take(50).filter(|upset| upset.step <= last) {
                        <span style={format!("left:{}%;{}", 100.0 * f64::from(upset.step) / f64::from(last), Ink::RED.style())}>{ "▼" }</span>
                    }
                </div>
                <input key={last} type="range" name="processor_step" min="0" max={last.to_string()} value={step.to_string()} aria-label="Timeline" aria-valuetext={place.clone()} {oninput} />
            </div>
            <output translate="no" name="processor_step" data-value={step.to_string()} aria-live="off">{ place }</output>
        </div>
    };
    html! {
        <>
            <div class="card console">
                { deferred(transport) }
                { deferred(timeline) }
                <Announcer text={spoken.unwrap_or_default()} />
                <div class="narration">
                    <p class="story">
                        if upsets.is_empty() { { "No upset has struck. Click any register or byte, and then one of its bits." } } else {
                            for (at, text) in &story.events { <span class={classes!((*at > step).then_some("to-come"))}>{ prose(text) }{ " " }</span> }
                        }
                    </p>
                    if !upsets.is_empty() || step == last {
                        <output name="outcome" class="outcome" data-value={outcome.key()} style={Ink::of_outcome(outcome).style()}>{ outcome.key() }</output>
                    }
                </div>
            </div>
            <div class="core">
                { deferred(html! { <Listing program={program.clone()} pc={now.value(Target::Pc)} word={now.value(Target::Instruction)} /> }) }
                <div class="stack">
                    { deferred(html! { <section class="card stack"><h3>{ "Registers" }</h3>{ registers(&now, target, &on_select) }</section> }) }
                    { deferred(bit_strip(&program.0, &now, target, (step < last).then_some(&on_flip))) }
                </div>
                <div class="stack">
                    { deferred(panes.into_iter().collect()) }
                    <p class="card sent-bytes"><b>{ "Output " }</b><code translate="no">{ hex(now.output()) }</code></p>
                </div>
            </div>
        </>
    }
}

/// The last few bytes.
fn hex(bytes: &[u8]) -> String {
    const SHOWN: usize = 24;
    let start = if bytes.len() > SHOWN {
        "… "
    } else if bytes.is_empty() {
        "none yet"
    } else {
        ""
    };
    bytes[bytes.len().saturating_sub(SHOWN)..]
        .iter()
        .fold(start.into(), |text, byte| format!("{text}{byte:02x} "))
}
