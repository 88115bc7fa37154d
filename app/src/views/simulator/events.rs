//! The events of a recording that show at a moment.

use upset_core::simulator::{Event, Playhead};

/// For this many steps an event's arrow or highlight stays on show.
const FRESH_STEPS: u32 = 24;

/// The events from a moment up to the playhead.
pub fn events_since(playhead: &Playhead, moment: u32) -> &[Event] {
    let shown = playhead.recording().events_until(playhead.moment());
    &shown[shown.partition_point(|event| event.moment < moment)..]
}

/// The events that still have their arrow or highlight, newest first.
pub fn fresh_events(playhead: &Playhead) -> impl Iterator<Item = &Event> + Clone {
    events_since(playhead, playhead.moment().saturating_sub(FRESH_STEPS)).iter().rev()
}
