//! Flights, in which a control program runs frame by frame in a world. `docs/flight.md` defines them.
//!
//! - A *slot* is the time of one step. A *frame* is a fixed number of slots, and ends with a *tick*.
//! - A processor that sleeps, or is halted, lets the rest of its frame's slots pass without a step.
//!
//! The machine counts only steps. It passes a tick straight after the frame's last step, so a fault
//! during a sleep is a fault just before the step that follows it.

use std::ops::Range;

use super::stop::Trap;
use super::world::{Channels, World, WorldState};

/// The settings of a flight.
#[derive(Clone, Debug, PartialEq)]
pub struct Flight {
    /// What the program flies in.
    pub world: World,
    /// How many frames the flight has.
    pub frames: u32,
    /// The frames that a scan strikes.
    pub struck: Range<u32>,
    /// How many slots a frame has. Times `frames`, it must be at most [`Self::MAX_SLOTS`].
    pub frame_steps: u32,
    /// After how many ticks in a row without sleep the processor is reset, or 0 for never.
    pub watchdog: u32,
    /// Whether a code on RAM corrects any one wrong bit.
    pub has_coded_memory: bool,
}

impl Flight {
    /// The most slots that a flight may have, so that its steps can be counted in 32 bits.
    pub const MAX_SLOTS: u32 = 2_000_000_000;

    /// The antenna's world, with every other setting at its default.
    pub const DEFAULT: Self = Self {
        world: World::Antenna { friction: Self::DEFAULT_FRICTION },
        frames: 128,
        struck: 96..98,
        frame_steps: 10_000,
        watchdog: 1,
        has_coded_memory: false,
    };
    /// The antenna's friction, unless another is set.
    pub const DEFAULT_FRICTION: i32 = 20_000;

    /// The slots of a frame, given a setting of `frame_steps`. Block programs share that setting, and
    /// for them 0 means that there is no frame.
    pub fn frame_steps_for(setting: u32) -> u32 {
        if setting == 0 { Self::DEFAULT.frame_steps } else { setting }
    }

    /// Whether the flight has more than [`Self::MAX_SLOTS`].
    pub fn is_too_long(&self) -> bool {
        u64::from(self.frames) * u64::from(self.frame_steps) > Self::MAX_SLOTS.into()
    }
}

/// What the processor is doing at a tick.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Activity {
    /// It is still working.
    Awake,
    /// It is waiting for the tick.
    Asleep,
    /// It is halted, since the program has left.
    Left,
    /// It is halted by a trap of the instruction at an address.
    Trapped(Trap, u32),
}

impl Activity {
    /// Whether only a reset can make the processor work again.
    pub(crate) fn is_halted(self) -> bool {
        matches!(self, Self::Left | Self::Trapped(..))
    }
}

/// How far a flight has come. No upset strikes any of it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct FlightState {
    /// The present frame, counted from 0.
    pub frame: u32,
    /// The commands that are held.
    pub commands: Channels,
    /// What the world remembers.
    pub world: WorldState,
    /// How many ticks in a row have not found the processor asleep.
    pub(super) missed_ticks: u32,
    /// Whether the watchdog has ever reset the processor.
    pub(super) was_reset: bool,
}

/// The end of one frame.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tick {
    /// The frame, counted from 0.
    pub frame: u32,
    /// The steps of the frame.
    pub steps: Range<u32>,
    /// What the processor was doing.
    pub activity: Activity,
    /// The commands that were held.
    pub commands: Channels,
    /// The world, once it has moved on.
    pub world: WorldState,
    /// Whether the watchdog then reset the processor.
    pub resets: bool,
}
