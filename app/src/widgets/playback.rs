//! A clock that runs once through an animation, and starts again when its subject changes.

use yew::prelude::*;

use super::{Icon, use_cues};
use crate::browser::use_frames;
use crate::same::Same;

/// An animation as it stands.
pub struct Playback {
    /// The seconds played so far.
    pub seconds: f64,
    pub is_playing: bool,
    /// Pauses, goes on, or plays again from the start.
    pub toggle: Callback<MouseEvent>,
    /// Pauses at so many seconds.
    pub pause_at: Callback<f64>,
}

impl Playback {
    pub fn button(&self) -> Html {
        html! {
            <button class="primary" onclick={&self.toggle}>
                if self.is_playing { { Icon::Pause }{ "Pause" } } else { { Icon::Play }{ "Play" } }
            </button>
        }
    }
}

/// The seconds at which an animation has ended, even if its length then changes.
const ENDED: f64 = f64::INFINITY;

/// Plays an animation of some seconds. Where nothing may move unasked, it stands at the end.
#[hook]
pub fn use_playback<K>(subject: K, length: f64) -> Playback
where
    K: PartialEq + 'static,
{
    // A reading of the clock counts only for the showing of the subject that it was taken in.
    let showing = Same(use_memo(subject, |_| ()));
    let reading = use_state_eq(|| None::<(Same<()>, f64, bool)>);
    let set = {
        let (reading, showing) = (reading.setter(), showing.clone());
        Callback::from(move |(seconds, is_playing)| {
            reading.set(Some((showing.clone(), seconds, is_playing)));
        })
    };
    // Cues are acted on after drawing, by when `steer` holds this drawing's handler.
    let steer = use_mut_ref(Callback::noop);
    let may_start = use_cues({
        let steer = steer.clone();
        Callback::from(move |play: bool| {
            let handler = steer.borrow().clone();
            handler.emit(play);
        })
    });
    let (seconds, is_playing) = match &*reading {
        Some((of, seconds, is_playing)) if *of == showing => (seconds.min(length), *is_playing),
        _ if may_start => (0.0, true),
        _ => (length, false),
    };
    let play_or_pause =
        set.reform(move |play| (if play && seconds >= length { 0.0 } else { seconds }, play));
    steer.replace(play_or_pause.clone());
    let advance = move |passed: f64| {
        if seconds + passed < length { (seconds + passed, true) } else { (ENDED, false) }
    };
    use_frames(is_playing, set.reform(advance));
    let (toggle, pause_at) =
        (play_or_pause.reform(move |_| !is_playing), set.reform(|at| (at, false)));
    Playback { seconds, is_playing, toggle, pause_at }
}
