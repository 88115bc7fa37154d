//! The terms of an assignment whose entries must fly, in the antenna's world.

use std::fmt::{self, Display, Formatter};

use upset_processor::{Flight, World};

use super::error::{AssignmentError, TermError};
use super::terms::{InputRange, Term, amount};

/// How an assignment's entries are flown. The friction and the first struck frame are drawn from the seed.
#[derive(Clone, Debug, PartialEq)]
pub struct FlightTerms {
    /// The least and the greatest friction.
    pub friction: [i32; 2],
    /// The earliest and the latest frame at which a scan starts to strike.
    pub strike_from: [i32; 2],
    /// How many frames a flight has.
    pub frames: u32,
    /// How many frames a scan strikes.
    pub struck_frames: u32,
    /// After how many ticks in a row without sleep the processor is reset, or 0 for never.
    pub watchdog: u32,
}

impl Default for FlightTerms {
    /// Frames are struck while the friction still builds up too, so an entry cannot just stop steering.
    fn default() -> Self {
        let Flight { frames, struck, watchdog, .. } = Flight::DEFAULT;
        let struck_frames = struck.len() as u32;
        Self { friction: [17_000, 21_000], strike_from: [24, 96], frames, struck_frames, watchdog }
    }
}

/// Reads a range such as `16000 to 24000`, whose ends must lie within limits.
fn range(text: &str, least: f64, most: f64) -> Result<[i32; 2], TermError> {
    let ends = text.trim_start_matches("from ").split_once(" to ");
    let (low, high) = ends.ok_or(TermError::MalformedRange)?;
    let low = amount(low, least, most - 1.0, true)?;
    Ok([low as i32, amount(high, low + 1.0, most, true)? as i32])
}

impl FlightTerms {
    /// Terms that vary a flight: a little less friction, and strikes from a quarter of the way to its own.
    pub fn around(flight: &Flight) -> Self {
        let friction = match flight.world {
            World::Antenna { friction } => friction,
            World::Recorded { .. } => Flight::DEFAULT_FRICTION,
        };
        let less = friction - friction / 5 - i32::from(friction / 5 == 0);
        let first = flight.struck.start as i32;
        Self {
            friction: [less.min(friction), less.max(friction)],
            strike_from: [first / 4, first.max(1)],
            frames: flight.frames,
            struck_frames: flight.struck.len() as u32,
            watchdog: flight.watchdog,
        }
    }

    pub(super) fn read_term(&mut self, term: Term, value: &str) -> Result<(), TermError> {
        let frames = |least| amount(value, least, 10_000.0, true).map(|number| number as u32);
        match term {
            Term::Friction => self.friction = range(value, -1e6, 1e6)?,
            Term::StrikeFrom => self.strike_from = range(value, 0.0, 10_000.0)?,
            Term::Frames => self.frames = frames(1.0)?,
            Term::StruckFrames => self.struck_frames = frames(1.0)?,
            Term::Watchdog => self.watchdog = frames(0.0)?,
            _ if value.eq_ignore_ascii_case("antenna") => {}
            _ => return Err(TermError::UnknownWorld),
        }
        Ok(())
    }

    /// Refuses terms that some draw would not fit.
    pub(super) fn check(&self, frame_steps: u32) -> Result<(), AssignmentError> {
        if self.strike_from[1] as u32 + self.struck_frames > self.frames {
            Err(AssignmentError::StruckPastEnd)
        } else if self.flight(self.shown_draws(), frame_steps).is_too_long() {
            Err(AssignmentError::FlightTooLong)
        } else {
            Ok(())
        }
    }

    /// The ranges of the two values that are drawn: the friction, and the first struck frame.
    pub fn ranges(&self) -> [InputRange; 2] {
        [("friction", self.friction), ("strike_from", self.strike_from)]
            .map(|(name, [low, high])| InputRange { name: name.into(), low, high })
    }

    /// The two values with which a student's editor flies: the middles of their ranges.
    pub fn shown_draws(&self) -> [i32; 2] {
        [self.friction, self.strike_from].map(|[low, high]| low.midpoint(high))
    }

    /// The flight with two drawn values. A `frame_steps` of 0 stands for the usual frame.
    pub fn flight(&self, [friction, first]: [i32; 2], frame_steps: u32) -> Flight {
        Flight {
            world: World::Antenna { friction },
            frames: self.frames,
            struck: first as u32..first as u32 + self.struck_frames,
            frame_steps: Flight::frame_steps_for(frame_steps),
            watchdog: self.watchdog,
            has_coded_memory: false,
        }
    }
}

impl Display for FlightTerms {
    fn fmt(&self, formatter: &mut Formatter) -> fmt::Result {
        writeln!(formatter, "world: antenna")?;
        for InputRange { name, low, high } in self.ranges() {
            writeln!(formatter, "{name}: {low} to {high}")?;
        }
        let Self { frames, struck_frames, watchdog, .. } = self;
        writeln!(
            formatter,
            "frames: {frames}\nstruck_frames: {struck_frames}\nwatchdog: {watchdog}"
        )
    }
}
