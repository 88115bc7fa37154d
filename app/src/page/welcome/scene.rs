//! The first screen's scene: the program, its antenna, the spread of a strike, and the ways on from there.

use upset_lab::scenario::Language;
use upset_lab::scenario::keys::{MARKING, MarkingTab, VIEW, View};
use upset_lab::scenario::workbench::Workbench;
use upset_processor::world::POINTING_LIMIT;
use yew::prelude::*;

use super::code::{Bits, Code};
use super::flight::{EXAMPLES, Flight};
use super::lifetimes::Lifetimes;
use crate::browser::window;
use crate::chart::{Future, use_pace, use_spread_chart};
use crate::store::{Action, Store, use_store};
use crate::views::opening;
use crate::widgets::{Announcer, Icon, antenna, prose, use_playback};

/// The bit that **Strike** flips. It is high enough to lose the Earth.
const SUGGESTED_BIT: u32 = 27;
/// How fast, and for how long, the program runs while it waits for a strike.
const IDLE_STEPS_A_SECOND: f64 = 8.0;
const IDLE_SECONDS: f64 = 60.0;

#[component]
pub fn Scene() -> Html {
    let store = use_store();
    let is_protected = use_state_eq(|| false);
    // The struck bit, and a count of strikes, so that striking the same bit plays its flight again.
    let strike = use_state_eq(|| (None::<u32>, 0));
    let (bit, strikes) = *strike;
    let flight =
        use_memo((*is_protected, bit), |&(is_protected, bit)| Flight::of(is_protected, bit));
    let chart = use_spread_chart(&flight.trail);
    let pace = use_pace((*is_protected, *strike), chart.diagram());
    let idle = use_playback(bit.is_none(), if bit.is_none() { IDLE_SECONDS } else { 0.0 });
    let first_step = flight.program.struck_steps().start;
    let (step, button) = match bit {
        Some(_) => (chart.diagram().step_at(pace.position).max(first_step), pace.playback.button()),
        None => (
            first_step - ((IDLE_SECONDS - idle.seconds) * IDLE_STEPS_A_SECOND) as u32,
            idle.button(),
        ),
    };
    let now = flight.at(step);
    let is_over = bit.is_some() && pace.position as usize == chart.diagram().columns.len();
    // The scans wait for the first flight to end, so that they take none of its frames.
    let has_flown = use_mut_ref(|| false);
    *has_flown.borrow_mut() |= is_over;

    let on_strike = use_callback((strike.setter(), strikes), |bit, (strike, strikes)| {
        strike.set((Some(bit), strikes + 1));
    });
    let toggle = {
        let is_protected = is_protected.clone();
        move |_| is_protected.set(!*is_protected)
    };
    let is_lost = now.error.abs() > POINTING_LIMIT;
    let status = match (bit, is_over) {
        (None, _) => "The beam is on the Earth. Now strike.",
        _ if is_lost && !*is_protected => "The Earth is lost. Switch on the protection.",
        _ if is_lost => "The Earth is lost.",
        (_, false) => "A bit has flipped…",
        _ if *is_protected => "The same upset is stopped, and the beam holds.",
        _ => "The loop rides this one out. Try a higher bit.",
    };
    html! {
        <div class="scene">
            <div class="row actions">
                <button class="strike large" onclick={on_strike.reform(|_| SUGGESTED_BIT)}>{ Icon::Bolt }{ "Strike" }</button>
                <label class="switch">
                    <input type="checkbox" role="switch" name="protected" checked={*is_protected} onchange={toggle} />
                    <span><b>{ "Protect it" }</b><small>{ "three copies vote (TMR)" }</small></span>
                </label>
                { button }
            </div>
            <Code text={flight.program.own_source().text.to_string()} current={now.line} />
            <Bits value={now.value} flipped={now.flipped} is_protected={*is_protected} {on_strike} />
            <div class="sky">
                { antenna(f64::from(now.error) / 1e6) }
                <p data-lost={is_lost.to_string()}>{ status }</p>
                <Announcer text={status} />
            </div>
            <figure class={classes!(bit.is_none().then_some("waiting"))}>
                { chart.view(pace.position, Future::Hidden, pace.on_seek) }
                if bit.is_none() { <p class="hint">{ "After a strike, the error’s path through the program is drawn here." }</p> }
                <figcaption class="unseen">for link in &flight.chain { { prose(&link.text) }{ " " } }</figcaption>
            </figure>
            <p class="lifetimes">if *has_flown.borrow() { <Lifetimes /> }</p>
            <WaysOn store={store} is_protected={*is_protected} />
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct WaysOnProps {
    store: Store,
    is_protected: bool,
}

#[component]
fn WaysOn(&WaysOnProps { ref store, is_protected }: &WaysOnProps) -> Html {
    let going = |go: fn(&Store, &'static str)| {
        let store = store.clone();
        move |_| {
            go(&store, EXAMPLES[usize::from(is_protected)]);
            window().scroll_to_with_x_and_y(0.0, 0.0);
        }
    };
    let edit = going(|store, example| {
        store.0.dispatch(Action::Choose(Box::new(move |now| {
            Workbench(&opening(now, example)?).editing(Language::C)
        })));
    });
    let learn = going(|store, _| store.open_step(Some("latency"), 1));
    let teach = going(|store, _| {
        store.0.dispatch(Action::Choose(Box::new(|now| {
            let opened = opening(now, EXAMPLES[0])?.with_value(&VIEW, View::Assignments)?;
            opened.with_value(&MARKING, MarkingTab::Set)
        })));
    });
    html! {
        <div class="buttons ways-on">
            <button class="primary" onclick={edit}>{ "Edit this code" }</button>
            <button onclick={learn}>{ "Start lesson 1" }</button>
            <button onclick={teach}>{ "Set an assignment" }</button>
        </div>
    }
}
