//! A clock that runs once through an animation, and starts again when its subject changes.

use yew::prelude::*;

use super::{Icon, use_cues};
use crate::browser::use_frames;

/// An animation as it stands.
pub struct Playback {
    /// The seconds played so far.
    pub seconds: f64,
    /// A button to pause, go on or replay.
    pub button: Html,
    /// Pauses at so many seconds.
    pub pause_at: Callback<f64>,
}

/// Plays an animation of some seconds. Where nothing may move unasked, it stands at the end.
#[hook]
pub fn use_playback<K>(subject: K, length: f64) -> Playback
where
    K: PartialEq + 'static,
{
    // The end is kept as infinity, so that it stays the end if the length changes.
    let clock = use_state_eq(|| (0.0, false));
    let (seconds, playing) = (f64::min(clock.0, length), clock.1);
    let steer = {
        let clock = clock.setter();
        Callback::from(move |play: bool| {
            clock.set((if play && seconds >= length { 0.0 } else { seconds }, play));
        })
    };
    let may_start = use_cues(steer.clone());
    let setter = clock.setter();
    use_effect_with(subject, move |_| {
        setter.set(if may_start { (0.0, true) } else { (f64::INFINITY, false) });
    });
    let setter = clock.setter();
    let pause_at = Callback::from(move |seconds| setter.set((seconds, false)));
    use_frames(
        playing,
        Callback::from(move |passed: f64| {
            let now = seconds + passed;
            clock.set(if now < length { (now, true) } else { (f64::INFINITY, false) });
        }),
    );
    let button = html! {
        <button class="primary" onclick={steer.reform(move |_| !playing)}>
            if playing { { Icon::Pause }{ "Pause" } } else { { Icon::Play }{ "Play" } }
        </button>
    };
    Playback { seconds, button, pause_at }
}
