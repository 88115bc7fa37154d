//! One fault, from its arrival to its detection.

use upset_base::number::pretty;
use upset_lab::scenario::keys::{FAULT, PATH_SEED};
use upset_models::detection::State;
use yew::prelude::*;

use super::catches::Catches;
use super::diagram::Diagram;
use super::fault_story::Story;
use crate::browser::use_frames;
use crate::palette::Ink;
use crate::store::use_store;
use crate::widgets::use_cues;
use crate::widgets::{Announcer, Icon, explained};

const SECONDS_TO_CROSS: f64 = 7.0;
/// The clock waits this long after a move, so that quick ones can be seen.
const SECONDS_PER_MOVE: f64 = 0.45;

#[derive(Clone, Copy, PartialEq)]
struct Clock {
    /// How far across the timeline the clock has come, from 0 to 1.
    share: f64,
    /// The seconds left of the pause after a move.
    waiting: f64,
    playing: bool,
}

#[component]
pub fn Watch() -> Html {
    let store = use_store();
    let parameters = store.detection();
    let seed = store.value(&PATH_SEED);
    let index = store.value(&FAULT);
    let story = use_memo((parameters, seed, index), |(parameters, seed, index)| {
        Story::new(parameters, *seed, *index)
    });
    let start = Clock { share: 0.0, waiting: 0.0, playing: true };
    let clock = use_state_eq(|| start);
    let may_start = use_cues({
        let clock = clock.clone();
        Callback::from(move |playing| {
            clock.set(Clock {
                playing,
                ..if playing && clock.share == 1.0 { start } else { *clock }
            });
        })
    });
    let opening =
        move || if may_start { start } else { Clock { share: 1.0, playing: false, ..start } };
    use_effect_with((seed, index), {
        let clock = clock.setter();
        move |_| clock.set(opening())
    });
    let now = story.window.value_at(clock.share);
    use_frames(clock.playing, {
        let clock = clock.clone();
        let story = story.clone();
        Callback::from(move |seconds: f64| {
            let share = (clock.share + seconds / SECONDS_TO_CROSS).min(1.0);
            let next = story
                .moves
                .get(story.until(now).len())
                .map(|step| story.window.share_of(step.time) + 1e-12);
            let pause = SECONDS_PER_MOVE.min(SECONDS_TO_CROSS / story.moves.len() as f64);
            clock.set(match next {
                _ if clock.waiting > 0.0 => Clock { waiting: clock.waiting - seconds, ..*clock },
                Some(next) if next < share => Clock { share: next, waiting: pause, playing: true },
                _ => Clock { share, waiting: 0.0, playing: share < 1.0 },
            });
        })
    });
    let toggle = {
        let clock = clock.clone();
        move |_| {
            clock.set(if clock.share < 1.0 {
                Clock { playing: !clock.playing, ..*clock }
            } else {
                start
            });
        }
    };
    let latest = story.until(now).last();
    let rows = [
        ("Fault active", [State::F, State::E]),
        ("Fault dormant", [State::FB, State::ENF]),
        ("Error present", [State::E, State::ENF]),
    ];
    html! {
        <div class="panels">
            <div class="card wide row fault-player">
                <button class="primary" onclick={toggle}>
                    if clock.playing { { Icon::Pause }{ "Pause" } } else { { Icon::Play }{ "Play" } }
                </button>
                <button onclick={store.on(move |scenario| scenario.with_value(&FAULT, index + 1))}>{ "Another fault" }</button>
                <p class="story">{ explained(&story.narrate(now)) }</p>
                <Announcer text={story.narrate(now)} />
            </div>
            <Diagram {parameters} token={latest.map_or(State::NF, |step| step.to)} />
            <Catches {parameters} caught_by={latest.and_then(|step| step.caught_by)} />
            <section class="card wide stack">
                <div class="fault-timeline" role="img" aria-label="Timeline of the fault">
                    <span>{ "Cycle" }</span>
                    <div class="timeline-row">{ story.cycle_row(&parameters) }{ story.bar(now, now, Ink::TEXT, "now") }</div>
                    for (name, states) in rows {
                        <span>{ name }</span><div class="timeline-row">{ story.state_row(states, now) }</div>
                    }
                    <div class="scale">
                        <span>{ pretty(story.window.low, 2) }</span>{ "time since the fault arose" }<span>{ pretty(story.window.high, 3) }</span>
                    </div>
                </div>
                <p class="hint">{ format!(
                    "Plain is normal work, hatched a swap, and blue a diagnostic. The fault-free wait of {} before this was skipped.",
                    pretty(story.wait + story.window.low, 3)
                ) }</p>
            </section>
        </div>
    }
}
