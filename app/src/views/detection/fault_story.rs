//! One fault's life as a timeline and as words.

use upset_base::Scale;
use upset_base::number::pretty;
use upset_models::detection::{Move, Parameters, Phase, SamplePath, State};
use yew::prelude::*;

use crate::palette::Ink;

pub const MAX_MOVES: usize = 120;
const MAX_CYCLES_DRAWN: f64 = 60.0;

/// A fault's moves, and the stretch of time around them; the fault arrives at time 0.
pub struct Story {
    pub moves: Vec<Move>,
    pub window: Scale,
    /// The fault-free time before the fault arrives.
    pub wait: f64,
    /// How far into a diagnostic cycle the fault arrives.
    pub offset: f64,
}

impl Story {
    pub fn new(parameters: &Parameters, seed: u64, index: u64) -> Self {
        let path = SamplePath::new(parameters, seed, index);
        let wait = path.wait;
        let offset = path.offset;
        let moves: Vec<Move> = path.take(MAX_MOVES).collect();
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

    pub fn until(&self, time: f64) -> &[Move] {
        &self.moves[..self.moves.partition_point(|step| step.time <= time)]
    }

    pub fn bar(&self, from: f64, to: f64, ink: Ink, class: &'static str) -> Html {
        let [left, right] =
            [from, to].map(|time| 100.0 * self.window.share_of(time).clamp(0.0, 1.0));
        let is_visible = to >= self.window.low && from <= self.window.high;
        html! { if is_visible { <i {class} style={format!("left:{left}%;width:{}%;{}", right - left, ink.style())} /> } }
    }

    /// The timeline's row that shows the swaps and diagnostics of each cycle.
    pub fn cycle_row(&self, parameters: &Parameters) -> Html {
        let [first, last] = [self.window.low, self.window.high]
            .map(|t| ((t + self.offset) / parameters.period()).floor());
        if last - first > MAX_CYCLES_DRAWN && parameters.t_p + parameters.t_v > 0.0 {
            return html! { <i class="dense" title="Too many cycles to draw one by one" /> };
        }
        let bands = (0..=(last - first).min(MAX_CYCLES_DRAWN) as u32).flat_map(|cycle| {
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

    /// The timeline's row that shows when, up to `now`, the fault was in either of two states.
    pub fn state_row(&self, states: [State; 2], now: f64) -> Html {
        let seen = self.until(now);
        let ends = seen.iter().skip(1).map(|next| next.time).chain([now]);
        let stays = seen.iter().zip(ends).filter(|(step, _)| states.contains(&step.to));
        stays.map(|(step, end)| self.bar(step.time, end, Ink::of_state(states[0]), "")).collect()
    }

    pub fn narrate(&self, now: f64) -> String {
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
            _ if now >= self.window.high && seen.len() == MAX_MOVES => {
                format!("Still undetected after {MAX_MOVES} moves; the rest is not drawn.")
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
