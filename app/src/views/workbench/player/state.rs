//! Playback of any machine's run: where it stands, and when it moves.
//!
//! A *moment* is a number of steps taken. To *linger* is to wait at an event for a while before
//! playing on.

use std::collections::BTreeSet;
use std::ops::Range;
use std::rc::Rc;

use crate::palette::Ink;
use crate::same::Same;

/// How long play waits at an event: long enough to read one sentence of narration.
const LINGER_SECONDS: f64 = 1.7;
/// The highest speed, in steps a second, at which play waits at events. Someone who asks for more
/// wants to get on rather than read.
const FASTEST_LINGERING: f64 = 200.0;

/// A kind of event.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum EventKind {
    Upset,
    Detection,
    Recovery,
    Reset,
    /// Any other event. The player lingers on it, but the console draws no sign for it.
    Other,
}

impl EventKind {
    /// The CSS class, sign and colour of this kind of event.
    pub fn look(self) -> (&'static str, &'static str, Ink) {
        match self {
            Self::Upset => ("injection", "▼", Ink::RED),
            Self::Detection => ("detection", "●", Ink::BLUE),
            Self::Recovery => ("recovery", "▲", Ink::GREEN),
            Self::Reset => ("recovery", "↺", Ink::PURPLE),
            Self::Other => ("spread", "◆", Ink::ORANGE),
        }
    }
}

/// One frame of a flight.
pub struct Frame {
    pub steps: Range<u32>,
    /// How many steps the frame has time for.
    pub slots: u32,
    /// Whether the processor sleeps through the rest of the frame. If not, it is halted or has no time left.
    pub is_asleep: bool,
    /// Whether the scan strikes the frame.
    pub is_struck: bool,
}

/// All that a player knows of a run.
pub struct Timeline {
    pub steps: u32,
    /// The frames, if the run is a flight.
    pub frames: Vec<Frame>,
    /// Each event's moment and kind, in order of time.
    pub events: Vec<(u32, EventKind)>,
    /// The source lines that control has just entered at a moment. An inlined call enters several.
    pub lines_entered: Box<dyn Fn(u32) -> Vec<usize>>,
}

impl Timeline {
    /// The number of the frame that a moment is in. At the end of a flight, it is the last.
    pub fn frame_at(&self, moment: u32) -> usize {
        let over = self.frames.partition_point(|frame| frame.steps.end <= moment);
        over.min(self.frames.len().saturating_sub(1))
    }

    /// How much play the step at a moment takes. A flight plays by frames, however many steps each has.
    fn cost_of_step(&self, moment: u32) -> f64 {
        self.frames
            .get(self.frame_at(moment))
            .map_or(1.0, |frame| 1.0 / frame.steps.len().max(1) as f64)
    }
}

/// What stops play.
#[derive(Clone, Default)]
pub struct Stops {
    pub lines: BTreeSet<usize>,
    pub kinds: Vec<EventKind>,
}

#[derive(Clone, PartialEq)]
pub struct Player {
    pub timeline: Same<Timeline>,
    pub moment: u32,
    pub playing: bool,
    /// Whether the player has stopped at a breakpoint, which Play must then go on past.
    pub is_at_breakpoint: bool,
    /// The steps, or a flight's frames, that are due but not yet taken. While the player lingers, it is minus the seconds
    /// left to wait.
    credit: f64,
    /// Set by a strike made during play, so that the new run plays on.
    plays_on: bool,
}

#[derive(Clone)]
pub enum Command {
    /// A new run or link, with the step that the link asks to pause at.
    Load {
        timeline: Rc<Timeline>,
        step: Option<u32>,
        may_start: bool,
    },
    /// The screen has been redrawn. `speed` is in steps or a flight's frames a second, and `loops` says that another run follows
    /// this one.
    Tick {
        seconds: f64,
        speed: f64,
        loops: bool,
        stops: Stops,
    },
    Play,
    Pause,
    /// Makes the next run that is loaded play, even if its link names a step.
    PlayOn,
    Seek(u32),
    Step(i32),
    NextEvent,
    NextFrame,
}

impl Player {
    pub fn new(timeline: Rc<Timeline>, step: Option<u32>, may_start: bool) -> Self {
        let (moment, playing) =
            (step.unwrap_or(0).min(timeline.steps), may_start && step.is_none());
        Self {
            timeline: Same(timeline),
            moment,
            playing,
            is_at_breakpoint: false,
            credit: 0.0,
            plays_on: false,
        }
    }

    pub fn apply(&mut self, command: Command) {
        let now = self.moment;
        match command {
            Command::Load { timeline, step, may_start } => {
                let loaded = Self::new(timeline, step, may_start || self.playing);
                let credit = if self.plays_on { -LINGER_SECONDS } else { 0.0 };
                *self = Self { playing: loaded.playing || self.plays_on, credit, ..loaded };
            }
            Command::Tick { seconds, speed, loops, stops } => {
                self.tick(seconds, speed, loops, &stops);
            }
            Command::Play => {
                if self.at_end() {
                    self.pause_at(0);
                }
                (self.playing, self.credit) = (true, 0.0);
            }
            Command::Pause => self.pause_at(now),
            Command::PlayOn => self.plays_on = true,
            Command::Seek(moment) => self.pause_at(moment),
            Command::Step(steps) => self.pause_at(now.saturating_add_signed(steps)),
            Command::NextFrame => {
                let timeline = &self.timeline.0;
                self.pause_at(
                    timeline
                        .frames
                        .get(timeline.frame_at(now))
                        .map_or(now, |frame| frame.steps.end),
                );
            }
            Command::NextEvent => {
                self.pause_at(self.events_from(now + 1).first().map_or(now, |event| event.0));
            }
        }
    }

    fn at_end(&self) -> bool {
        self.moment == self.timeline.0.steps
    }

    fn pause_at(&mut self, moment: u32) {
        self.moment = moment.min(self.timeline.0.steps);
        (self.playing, self.is_at_breakpoint, self.credit) = (false, false, 0.0);
    }

    /// Whether the player has reached the end and lingered there, and so wants the next control
    /// loop.
    pub fn wants_next_loop(&self) -> bool {
        self.playing && self.at_end() && self.credit >= 0.0
    }

    fn events_from(&self, moment: u32) -> &[(u32, EventKind)] {
        let events = &self.timeline.0.events;
        &events[events.partition_point(|event| event.0 < moment)..]
    }

    fn events_now(&self) -> impl Iterator<Item = EventKind> {
        self.events_from(self.moment)
            .iter()
            .take_while(|event| event.0 == self.moment)
            .map(|event| event.1)
    }

    fn stop_if_due(&mut self, stops: &Stops) {
        let is_on_line = !stops.lines.is_empty()
            && (self.timeline.0.lines_entered)(self.moment)
                .iter()
                .any(|line| stops.lines.contains(line));
        self.is_at_breakpoint =
            is_on_line || self.events_now().any(|kind| stops.kinds.contains(&kind));
        self.playing &= !self.is_at_breakpoint;
    }

    fn tick(&mut self, seconds: f64, speed: f64, loops: bool, stops: &Stops) {
        // No step leads to the first statement, so its breakpoint is checked here.
        if self.playing && self.moment == 0 && !self.is_at_breakpoint {
            self.stop_if_due(stops);
        }
        // Negative credit is in seconds, not steps, so that lingering lasts the same at any speed.
        self.credit = if self.credit < 0.0 {
            (self.credit + seconds).min(0.0)
        } else {
            self.credit + seconds * speed
        };
        while self.playing
            && self.credit >= self.timeline.0.cost_of_step(self.moment)
            && !self.at_end()
        {
            self.credit -= self.timeline.0.cost_of_step(self.moment);
            self.moment += 1;
            self.stop_if_due(stops);
            if speed <= FASTEST_LINGERING && self.events_now().next().is_some() {
                self.credit = -LINGER_SECONDS;
            }
        }
        self.playing &= loops || !self.at_end();
    }
}

#[cfg(test)]
mod tests {
    use wasm_bindgen_test::wasm_bindgen_test;

    use super::*;

    fn playing() -> Player {
        let events = vec![(20, EventKind::Upset), (83, EventKind::Detection)];
        let lines_entered = Box::new(|moment| vec![moment as usize % 50 + 1]);
        Player::new(
            Timeline { steps: 1480, frames: Vec::new(), events, lines_entered }.into(),
            None,
            true,
        )
    }

    fn after(player: &mut Player, seconds: f64, speed: f64, stops: &Stops) -> (u32, bool) {
        player.apply(Command::Tick { seconds, speed, loops: false, stops: stops.clone() });
        (player.moment, player.playing)
    }

    #[wasm_bindgen_test]
    fn it_lingers_on_events_and_stops_at_the_end() {
        let (mut player, none) = (playing(), &Stops::default());
        assert_eq!(after(&mut player, 5.0, 10.0, none), (20, true));
        assert_eq!(after(&mut player, 1.0, 10.0, none), (20, true));
        after(&mut player, 1.0, 10.0, none);
        assert_eq!(after(&mut player, 1.0, 5000.0, none), (1480, false));
        player.apply(Command::Play);
        assert_eq!((player.moment, player.playing), (0, true));
    }

    #[wasm_bindgen_test]
    fn no_speed_runs_past_a_break_and_play_goes_on_from_one() {
        for (stops, moments) in [
            (Stops { lines: [22].into(), kinds: vec![] }, [21, 71]),
            (Stops { lines: [1].into(), kinds: vec![] }, [0, 50]),
            (
                Stops { lines: [].into(), kinds: vec![EventKind::Upset, EventKind::Detection] },
                [20, 83],
            ),
        ] {
            let mut player = playing();
            for moment in moments {
                assert_eq!(after(&mut player, 1.0, 5000.0, &stops), (moment, false));
                player.apply(Command::Play);
            }
        }
    }
}
