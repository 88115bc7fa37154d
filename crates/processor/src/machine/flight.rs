//! Flights, in which a control program runs frame by frame in a world. `docs/flight.md` defines them.
//!
//! - A *slot* is the time of one step. A *frame* is a fixed number of slots, and ends with a *tick*.
//! - A processor that sleeps, or is halted, lets the rest of its frame's slots pass without a step.
//!
//! The machine counts only steps. It passes a tick straight after the frame's last step, so a fault
//! during a sleep is a fault just before the step that follows it.

use std::ops::Range;

use upset_base::fault_space::Outcome;
use upset_riscv::instruction::Instruction;

use super::interpreter::{Machine, Observer, Stop, Trap};
use super::memory::Image;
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
    missed_ticks: u32,
    /// Whether the watchdog has ever reset the processor.
    was_reset: bool,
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

impl Machine {
    /// The count of steps at which the present frame ends, if the processor stays awake.
    pub(crate) fn frame_end(&self, flight: &Flight) -> u32 {
        self.frame_start + flight.frame_steps
    }

    /// The count of steps at which a processor that stays awake is reset, or else its flight ends.
    pub(crate) fn awake_until(&self, flight: &Flight) -> u32 {
        let to_end = flight.frames - self.flight.frame;
        let to_reset = flight.watchdog.checked_sub(self.flight.missed_ticks + 1);
        self.frame_start + flight.frame_steps * to_reset.map_or(to_end, |more| to_end.min(more + 1))
    }

    /// Runs as [`Self::run_from`] does, but no further than the next frame in which the processor is awake.
    pub(crate) fn run_frame(
        &mut self,
        first: Option<Instruction>,
        image: &Image,
        flight: &Flight,
        until: u32,
        observer: &mut impl Observer,
    ) -> Option<Stop> {
        let end = self.frame_end(flight);
        let activity = match self.run_steps(first, image, until.min(end), observer) {
            None if self.steps < end => return None,
            None => Activity::Awake,
            Some(Stop::Waiting) => {
                self.pc = self.pc.wrapping_add(4);
                Activity::Asleep
            }
            Some(Stop::Trapped(trap)) => Activity::Trapped(trap, self.pc),
            Some(_) => Activity::Left,
        };
        self.pass_ticks(activity, image, flight, observer)
    }

    /// Ends the present frame, and any more that pass while the processor is halted.
    pub(crate) fn pass_ticks(
        &mut self,
        activity: Activity,
        image: &Image,
        flight: &Flight,
        observer: &mut dyn Observer,
    ) -> Option<Stop> {
        loop {
            let FlightState { frame, commands, world, missed_ticks, was_reset } = &mut self.flight;
            let clean = image.commands.get(*frame as usize);
            let is_harmed = flight.world.advance(world, *frame, commands, clean);
            let stop = match activity {
                _ if !is_harmed => (*frame + 1 == flight.frames).then_some(Stop::Finished),
                Activity::Trapped(..) => Some(Stop::Harmed(Outcome::Trap)),
                Activity::Awake => Some(Stop::Harmed(Outcome::Hang)),
                Activity::Asleep if !*was_reset => Some(Stop::Harmed(Outcome::Wrong)),
                Activity::Asleep | Activity::Left => Some(Stop::Harmed(Outcome::Restart)),
            };
            let is_watched = activity != Activity::Asleep && flight.watchdog > 0;
            *missed_ticks = if is_watched { *missed_ticks + 1 } else { 0 };
            let resets = stop.is_none() && is_watched && *missed_ticks == flight.watchdog;
            let (steps, commands, world) = (self.frame_start..self.steps, *commands, *world);
            observer.ticked(&Tick { frame: *frame, steps, activity, commands, world, resets });
            if stop.is_some() {
                return stop;
            }
            *frame += 1;
            self.frame_start = self.steps;
            if resets {
                (*missed_ticks, *was_reset) = (0, true);
                self.reset(image);
            }
            if resets || matches!(activity, Activity::Awake | Activity::Asleep) {
                return None;
            }
        }
    }

    /// Puts the processor, RAM, the input and the heap back as they were at the start.
    fn reset(&mut self, image: &Image) {
        let Self { flight, frame_start, steps, detections, .. } = *self;
        *self = Self { flight, frame_start, steps, detections: detections + 1, ..Self::new(image) };
    }
}
