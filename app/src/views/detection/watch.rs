//! One fault, from its arrival to its detection.

use upset_core::Scale;
use upset_core::detection::{Mechanism, Move, Parameters, Phase, SamplePath, State, Summary};
use upset_core::number::{exact, percent, pretty};
use upset_core::scenario::table::{FAULT, PATH_SEED};
use yew::prelude::*;

use super::diagram::Diagram;
use crate::browser::{use_cues, use_frames};
use crate::chart::Table;
use crate::palette::Ink;
use crate::store::use_store;
use crate::widgets::{Announcer, Icon, explained};

const MOST_MOVES: usize = 120;
const MOST_CYCLES_DRAWN: f64 = 60.0;
const FAULTS_SEARCHED: u64 = 2000;
const SECONDS_TO_CROSS: f64 = 7.0;
/// The clock waits this long after a move, so that quick ones can be seen.
const SECONDS_PER_MOVE: f64 = 0.45;

/// A fault's moves, and the stretch of time around them; the fault arrives at time 0.
struct Story {
    moves: Vec<Move>,
    window: Scale,
    wait: f64,
    offset: f64,
}

impl Story {
    fn new(parameters: &Parameters, seed: u64, index: u64) -> Self {
        let path = SamplePath::new(parameters, seed, index);
        let (wait, offset) = (path.wait, path.offset);
        let moves: Vec<Move> = path.take(MOST_MOVES).collect();
        let length = moves
            .last()
            .map(|last| last.time)
            .filter(|time| *time > 0.0)
            .unwrap_or(parameters.period());
        Self {
            moves,
            window: Scale::linear(-(0.1 * length).min(wait), 1.08 * length),
            wait,
            offset,
        }
    }

    fn until(&self, time: f64) -> &[Move] {
        &self.moves[..self.moves.partition_point(|step| step.time <= time)]
    }

    fn bar(&self, from: f64, to: f64, ink: Ink, class: &'static str) -> Html {
        let [left, right] =
            [from, to].map(|time| 100.0 * self.window.share_of(time).clamp(0.0, 1.0));
        let is_visible = to >= self.window.low && from <= self.window.high;
        html! { if is_visible { <i {class} style={format!("left:{left}%;width:{}%;{}", right - left, ink.style())} /> } }
    }

    fn cycle_lane(&self, parameters: &Parameters) -> Html {
        let [first, last] = [self.window.low, self.window.high]
            .map(|t| ((t + self.offset) / parameters.period()).floor());
        if last - first > MOST_CYCLES_DRAWN && parameters.t_p + parameters.t_v > 0.0 {
            return html! { <i class="dense" title="Too many cycles to draw one by one" /> };
        }
        let bands = (0..=(last - first).min(MOST_CYCLES_DRAWN) as u32).flat_map(|cycle| {
            let start = (first + f64::from(cycle)) * parameters.period() - self.offset;
            let looks = [(Phase::Swap, Ink::GREY, "swap"), (Phase::Diagnostic, Ink::BLUE, "")];
            looks.into_iter().filter(|(phase, ..)| parameters.duration(*phase) > 0.0).map(
                move |(phase, ink, class)| {
                    let from = start + parameters.start_of(phase);
                    self.bar(from, from + parameters.duration(phase), ink, class)
                },
            )
        });
        bands.collect()
    }

    fn state_lane(&self, states: [State; 2], now: f64) -> Html {
        let seen = self.until(now);
        let ends = seen.iter().skip(1).map(|next| next.time).chain([now]);
        let stays = seen.iter().zip(ends).filter(|(step, _)| states.contains(&step.to));
        stays.map(|(step, end)| self.bar(step.time, end, Ink::of_state(states[0]), "")).collect()
    }

    fn narrate(&self, now: f64) -> String {
        let seen = self.until(now);
        let Some(last) = seen.last() else { return "The system works, with no fault yet.".into() };
        let error = seen.iter().find(|step| step.to == State::E).map(|first| first.time);
        match (last.caught_by, last.to) {
            (Some(mechanism), _) => match error {
                Some(since) => format!(
                    "A {} catches the error, after a latency of {}.",
                    mechanism.name(),
                    pretty(last.time - since, 3)
                ),
                None => {
                    format!("A {} catches the fault before any error can spread.", mechanism.name())
                }
            },
            _ if now >= self.window.high && seen.len() == MOST_MOVES => {
                format!("Still undetected after {MOST_MOVES} moves; the rest is not drawn.")
            }
            _ if now >= self.window.high => {
                "With these rates, nothing can ever detect this fault.".into()
            }
            (_, State::F) => {
                "The fault is active: it can cause an error, and a diagnostic can find it.".into()
            }
            (_, State::FB) => {
                "The fault is dormant: it does no harm, and no test can see it.".into()
            }
            (_, State::E) => "An error is loose, and its fault is active.".into(),
            _ => "The fault is dormant, but its error lives on.".into(),
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
struct Clock {
    /// How far across the window it has come.
    share: f64,
    waiting: f64,
    playing: bool,
}

#[component]
pub fn Watch() -> Html {
    let store = use_store();
    let (parameters, seed, index) =
        (store.detection(), store.number(&PATH_SEED) as u64, store.number(&FAULT) as u64);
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
            })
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
        let (clock, story) = (clock.clone(), story.clone());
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
            })
        }
    };
    let latest = story.until(now).last();
    let lanes = [
        ("Fault active", [State::F, State::E]),
        ("Fault dormant", [State::FB, State::ENF]),
        ("Error present", [State::E, State::ENF]),
    ];
    html! {
        <div class="panels">
            <Diagram {parameters} token={latest.map_or(State::NF, |step| step.to)} />
            <Catches {parameters} caught_by={latest.and_then(|step| step.caught_by)} />
            <section class="card wide stack">
                <div class="row">
                    <button class="primary" onclick={toggle}>
                        if clock.playing { { Icon::Pause }{ "Pause" } } else { { Icon::Play }{ "Play" } }
                    </button>
                    <button onclick={store.on(move |scenario| scenario.with(&FAULT, &(index + 1).to_string()))}>{ "Another fault" }</button>
                    <p class="story">{ explained(&story.narrate(now)) }</p>
                    <Announcer text={story.narrate(now)} />
                </div>
                <div class="lanes" role="img" aria-label="Timeline of the fault">
                    <span>{ "Cycle" }</span>
                    <div class="lane">{ story.cycle_lane(&parameters) }{ story.bar(now, now, Ink::TEXT, "now") }</div>
                    for (name, states) in lanes {
                        <span>{ name }</span><div class="lane">{ story.state_lane(states, now) }</div>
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

#[derive(PartialEq, Properties)]
struct CatchesProps {
    parameters: Parameters,
    caught_by: Option<Mechanism>,
}

#[component]
fn Catches(&CatchesProps { parameters, caught_by }: &CatchesProps) -> Html {
    let (store, summary) = (use_store(), Summary::of(&parameters));
    let row = |mechanism: Mechanism| {
        let find = store.on(move |scenario| {
            let (seed, after) =
                (scenario.number(&PATH_SEED) as u64, scenario.number(&FAULT) as u64);
            let ends_so = |index: &u64| {
                SamplePath::new(&parameters, seed, *index)
                    .take(MOST_MOVES)
                    .any(|step| step.caught_by == Some(mechanism))
            };
            let none = format!(
                "None of the next {FAULTS_SEARCHED} faults is caught by a {} soon enough to draw.",
                mechanism.name()
            );
            let found = (after + 1..=after + FAULTS_SEARCHED)
                .find(ends_so)
                .ok_or(upset_core::InputError(none))?;
            scenario.with(&FAULT, &found.to_string())
        });
        let share = summary.share(mechanism);
        html! {
            <tr class={classes!((caught_by == Some(mechanism)).then_some("caught"))}>
                <th scope="row">{ if caught_by == Some(mechanism) { "✓ " } else { "" } }{ mechanism.name() }</th>
                <td><output name={format!("caught_by.{}", mechanism.key())} data-value={exact(share)} aria-live="off">{ percent(share) }</output></td>
                <td><button onclick={find} disabled={share == 0.0}>{ "Show one" }</button></td>
            </tr>
        }
    };
    html! {
        <section class="card stack catches">
            <h3>{ "Who makes the catch?" }</h3>
            <Table title="Who makes the catch" headings={vec!["Mechanism", "Exact share", "Example"]}>
                <tbody>{ for Mechanism::ALL.map(row) }</tbody>
            </Table>
            <p class="hint">
                { explained("Signal-level checks are hardware that catches an error as it is born. Function-level checks \
                   notice its effects later. A diagnostic hunts for the fault itself, but only sees an active one.") }
            </p>
        </section>
    }
}
