//! A clock that runs once through an animation, and starts again when its subject changes.

use yew::prelude::*;

use super::{Icon, use_cues};
use crate::browser::use_frames;

/// The seconds played so far, and a button to pause or replay. Where nothing may move unasked,
/// it stands at the end.
#[hook]
pub fn use_playback<K>(subject: K, length: f64) -> (f64, Html)
where
    K: PartialEq + 'static,
{
    let clock = use_state_eq(|| (0.0, false));
    let (time, playing) = *clock;
    let steer = {
        let clock = clock.setter();
        Callback::from(move |play: bool| {
            clock.set((if play && time >= length { 0.0 } else { time }, play));
        })
    };
    let may_start = use_cues(steer.clone());
    let setter = clock.setter();
    use_effect_with(subject, move |_| {
        setter.set(if may_start { (0.0, true) } else { (length, false) });
    });
    use_frames(
        playing,
        Callback::from(move |seconds: f64| {
            clock.set(((time + seconds).min(length), time + seconds < length));
        }),
    );
    let button = html! {
        <button class="primary" onclick={steer.reform(move |_| !playing)}>
            if playing { { Icon::Pause }{ "Pause" } } else { { Icon::Play }{ "Play" } }
        </button>
    };
    (time, button)
}
