//! Playback of a recording: where it stands, and when it moves.

use std::collections::BTreeSet;
use std::rc::Rc;

use upset_core::simulator::{Event, Happening, Playhead, Recording};

/// Long enough to read one sentence of narration.
const LINGER_SECONDS: f64 = 1.7;
/// Above this many steps a second, someone wants to get on rather than read.
const FASTEST_LINGERING: f64 = 200.0;
/// For this many steps an event's arrow or highlight stays on show.
const FRESH_STEPS: u32 = 24;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Breaks {
    pub lines: BTreeSet<u16>,
    pub on_injection: bool,
    pub on_detection: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Player {
    pub playhead: Playhead,
    pub playing: bool,
    pub breaks: Rc<Breaks>,
    /// Steps that are due but not yet taken; negative while it lingers on an event.
    credit: f64,
    /// Set by a strike made during play, so that the new recording plays on.
    plays_on: bool,
}

pub enum Command {
    /// A new recording or link, with the step that the link asks to pause at.
    Load {
        recording: Rc<Recording>,
        step: Option<u32>,
        may_start: bool,
    },
    Tick {
        seconds: f64,
        speed: f64,
        loops: bool,
    },
    Play,
    Pause,
    PlayOn,
    Seek(u32),
    Step(i32),
    NextEvent,
    SetBreaks(Breaks),
}

impl Player {
    pub fn new(recording: Rc<Recording>, step: Option<u32>, may_start: bool) -> Self {
        let mut playhead = Playhead::new(recording);
        playhead.seek(step.unwrap_or(0));
        let playing = may_start && step.is_none();
        Self { playhead, playing, breaks: Rc::default(), credit: 0.0, plays_on: false }
    }

    pub fn obey(&mut self, command: Command) {
        let now = self.playhead.moment();
        match command {
            Command::Load { recording, step, may_start } => {
                let loaded = Self::new(recording, step, may_start || self.playing);
                let playing = loaded.playing || self.plays_on;
                let credit = if self.plays_on { -LINGER_SECONDS } else { 0.0 };
                *self = Self { playing, credit, breaks: self.breaks.clone(), ..loaded };
            }
            Command::Tick { seconds, speed, loops } => self.tick(seconds, speed, loops),
            Command::Play => {
                self.pause_at(if self.playhead.at_end() { 0 } else { now });
                self.playing = true;
            }
            Command::Pause => self.pause_at(now),
            Command::PlayOn => self.plays_on = true,
            Command::Seek(moment) => self.pause_at(moment),
            Command::Step(steps) => self.pause_at(now.saturating_add_signed(steps)),
            Command::NextEvent => {
                let recording = self.playhead.recording();
                let next = recording.events.get(recording.events_until(now).len());
                self.pause_at(next.map_or(now, |event| event.moment));
            }
            Command::SetBreaks(breaks) => self.breaks = Rc::new(breaks),
        }
    }

    fn pause_at(&mut self, moment: u32) {
        self.playhead.seek(moment);
        self.playing = false;
        self.credit = 0.0;
    }

    /// Whether it has played to the end and lingered there, and wants the next control loop.
    pub fn wants_next_loop(&self) -> bool {
        self.playing && self.playhead.at_end() && self.credit >= 0.0
    }

    fn tick(&mut self, seconds: f64, speed: f64, loops: bool) {
        // A debt is in seconds, so that lingering lasts the same at any speed.
        self.credit = if self.credit < 0.0 {
            (self.credit + seconds).min(0.0)
        } else {
            self.credit + seconds * speed
        };
        while self.playing && self.credit >= 1.0 && !self.playhead.at_end() {
            self.credit -= 1.0;
            self.playhead.seek(self.playhead.moment() + 1);
            let events = self.events_since(self.playhead.moment());
            let breaks = events.iter().any(|event| match event.what {
                Happening::Injection { .. } => self.breaks.on_injection,
                Happening::Detection { .. } => self.breaks.on_detection,
                _ => false,
            });
            if breaks || self.breaks.lines.contains(&self.playhead.position().line) {
                self.playing = false;
            } else if !events.is_empty() && speed <= FASTEST_LINGERING {
                self.credit = -LINGER_SECONDS;
            }
        }
        self.playing &= loops || !self.playhead.at_end();
    }

    fn events_since(&self, moment: u32) -> &[Event] {
        events_since(&self.playhead, moment)
    }
}

/// The events from a moment up to the playhead.
pub fn events_since(playhead: &Playhead, moment: u32) -> &[Event] {
    let shown = playhead.recording().events_until(playhead.moment());
    &shown[shown.partition_point(|event| event.moment < moment)..]
}

/// The events that still have their arrow or highlight, newest first.
pub fn fresh_events(playhead: &Playhead) -> impl Iterator<Item = &Event> + Clone {
    events_since(playhead, playhead.moment().saturating_sub(FRESH_STEPS)).iter().rev()
}

#[cfg(test)]
mod tests {
    use upset_core::Scenario;
    use upset_core::simulator::Recorder;
    use wasm_bindgen_test::wasm_bindgen_test;

    use super::*;

    fn playing(breaks: Breaks) -> Player {
        let scenario = Scenario::from_link("upsets=20:voted[1,1,1]^1024").unwrap();
        let (program, conditions) = scenario.simulation().unwrap();
        let mut player = Player::new(Recorder::record(program, &conditions).into(), None, true);
        player.obey(Command::SetBreaks(breaks));
        player
    }

    fn after(player: &mut Player, seconds: f64, speed: f64) -> (u32, bool) {
        player.obey(Command::Tick { seconds, speed, loops: false });
        (player.playhead.moment(), player.playing)
    }

    #[wasm_bindgen_test]
    fn it_lingers_on_events_and_stops_at_the_end() {
        let mut player = playing(Breaks::default());
        assert_eq!(after(&mut player, 5.0, 10.0), (20, true));
        assert_eq!(after(&mut player, 1.0, 10.0), (20, true));
        after(&mut player, 1.0, 10.0);
        assert_eq!(after(&mut player, 1.0, 5000.0), (1480, false));
        player.obey(Command::Play);
        assert_eq!((player.playhead.moment(), player.playing), (0, true));
    }

    #[wasm_bindgen_test]
    fn no_speed_runs_past_a_break() {
        let cases = [
            (Breaks { lines: [22].into(), ..Breaks::default() }, 31),
            (Breaks { on_injection: true, ..Breaks::default() }, 20),
            (Breaks { on_detection: true, ..Breaks::default() }, 83),
        ];
        for (breaks, moment) in cases {
            assert_eq!(after(&mut playing(breaks), 1.0, 5000.0), (moment, false));
        }
    }
}
