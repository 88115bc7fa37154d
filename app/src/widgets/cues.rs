//! Cues, which start or stop an animation from outside: the host's messages, the key `paused`, and
//! a preference for reduced motion.

use upset_lab::scenario::keys::PAUSED;
use yew::prelude::*;

use crate::browser::motion::Motion;
use crate::browser::prefers_stillness;
use crate::store::use_store;

/// Passes on the host's later calls to play (true) or pause, and says whether to start unasked.
#[hook]
pub fn use_cues(on_cue: Callback<bool>) -> bool {
    let cue = use_context::<Motion>().unwrap_or_default().cue;
    let heard_at_start = *use_memo((), |()| cue);
    use_effect_with(cue, move |cue| {
        if let Some((_, play)) = cue.filter(|_| *cue != heard_at_start) {
            on_cue.emit(play);
        }
    });
    let is_held = use_store().value(&PAUSED);
    cue.map_or(!is_held && !prefers_stillness(), |(_, play)| play)
}
