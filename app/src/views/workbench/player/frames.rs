//! A flight's frames on the timeline.

use upset_base::number::count;
use yew::prelude::*;

use super::state::{Frame, Timeline};

/// A ruler with a mark at each tick, which is where the processor sleeps, and a band for the struck frames.
pub fn ruler(Timeline { steps, frames, .. }: &Timeline) -> Html {
    let marks = |is_asleep: bool| {
        let chosen = frames.iter().filter(|frame| frame.is_asleep == is_asleep);
        chosen.map(|frame| format!("M{} 0v1", frame.steps.end)).collect::<String>()
    };
    let struck = || frames.iter().filter(|frame| frame.is_struck).map(|frame| &frame.steps);
    html! {
        if !frames.is_empty() {
            <svg class="ruler" viewBox={format!("0 0 {} 1", steps.max(&1))} preserveAspectRatio="none" aria-hidden="true">
                if let Some((first, last)) = struck().next().zip(struck().next_back()) {
                    <rect x={first.start.to_string()} width={(last.end - first.start).to_string()} height="1" />
                }
                <path d={marks(true)} /><path class="missed" d={marks(false)} />
            </svg>
        }
    }
}

/// The frame that a moment is in, to scale: its work, and then its sleep.
pub fn present_frame(timeline: &Timeline, moment: u32) -> Html {
    let number = timeline.frame_at(moment);
    let Some(Frame { steps, slots, is_asleep, .. }) = timeline.frames.get(number) else {
        return html! {};
    };
    let (work, rest) = (steps.len() as u32, slots - steps.len() as u32);
    let then = match (is_asleep, rest) {
        (true, _) => format!("then asleep for {}", count(rest.into())),
        (false, 0) => "and no sleep".into(),
        (false, _) => "then halted".into(),
    };
    html! {
        <p class="present-frame">
            <output translate="no" name="frame" data-value={number.to_string()} aria-live="off">{ format!("Frame {number}") }</output>
            <i class={classes!((!is_asleep).then_some("missed"))} style={format!("--share:{}%", 100.0 * f64::from(work) / f64::from(*slots))} />
            <span translate="no">{ format!("{} steps of work, {then}", count(work.into())) }</span>
        </p>
    }
}
