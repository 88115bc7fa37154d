//! The worlds that a control program flies in: what it senses there, and what counts as harm.

use std::sync::Arc;

/// How many channels a program can sense and command.
pub const CHANNELS: usize = 8;
/// A value for each channel.
pub type Channels = [i32; CHANNELS];

/// The largest torque that the antenna's motor gives, either way.
pub const MOST_TORQUE: i32 = 32_767;
/// The largest pointing error that does no harm, in millionths of a degree. It is the thesis's limit (1.4).
pub const POINTING_LIMIT: i32 = 3000;
/// The number of frames over which the antenna's friction builds up.
const FRICTION_RAMP: u32 = 48;

/// What a program flies in.
#[derive(Clone, Debug, PartialEq)]
pub enum World {
    /// A closed loop: command 0 turns an antenna against friction, and it must go on pointing at the Earth.
    Antenna {
        /// The torque that friction takes, once it has built up.
        friction: i32,
    },
    /// An open loop: the readings are replayed, and the commands must stay near the clean run's.
    Recorded {
        /// The readings of each frame.
        readings: Arc<[Channels]>,
        /// How far a command may be from the clean run's without being off.
        tolerance: u32,
        /// How many ticks in a row may be off without harm.
        grace: u32,
    },
}

/// What a world remembers from one frame to the next. It is in whole numbers, so that it is the same everywhere.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct WorldState {
    /// The antenna's angle, in 64ths of a millionth of a degree.
    angle: i64,
    /// What the antenna's angle gains in a frame.
    speed: i64,
    /// In a recorded world, how many ticks in a row have been off.
    pub ticks_off: u32,
}

impl WorldState {
    /// The antenna's pointing error, in millionths of a degree.
    pub fn pointing_error(&self) -> i32 {
        (self.angle >> 6) as i32
    }
}

/// The torque that the antenna's motor gives under some commands.
pub fn torque(commands: &Channels) -> i32 {
    commands[0].clamp(-MOST_TORQUE, MOST_TORQUE)
}

/// The first channel whose command is more than `tolerance` from the clean run's.
pub fn channel_off(commands: &Channels, clean: &Channels, tolerance: u32) -> Option<usize> {
    (0..CHANNELS).find(|channel| commands[*channel].abs_diff(clean[*channel]) > tolerance)
}

impl World {
    /// What a channel reads during a frame.
    pub(crate) fn reading(
        &self,
        state: &WorldState,
        frame: u32,
        commands: &Channels,
        channel: usize,
    ) -> i32 {
        match (self, channel) {
            (Self::Antenna { .. }, 0) => state.pointing_error(),
            (Self::Antenna { .. }, 1) => torque(commands),
            (Self::Antenna { .. }, _) => 0,
            (Self::Recorded { readings, .. }, _) => {
                readings.get(frame as usize).map_or(0, |row| row[channel])
            }
        }
    }

    /// Moves the world on at the tick of a frame, and says whether harm is done. `clean` is what the
    /// clean run commands at that tick, once that is known.
    pub(crate) fn advance(
        &self,
        state: &mut WorldState,
        frame: u32,
        commands: &Channels,
        clean: Option<&Channels>,
    ) -> bool {
        match *self {
            Self::Antenna { friction } => {
                let drag = i64::from(friction) * i64::from(frame.min(FRICTION_RAMP))
                    / i64::from(FRICTION_RAMP);
                state.speed += i64::from(torque(commands)) - drag - (state.speed >> 2);
                state.angle += state.speed;
                state.pointing_error().abs() > POINTING_LIMIT
            }
            Self::Recorded { tolerance, grace, .. } => {
                let off = clean.and_then(|clean| channel_off(commands, clean, tolerance));
                state.ticks_off = if off.is_some() { state.ticks_off + 1 } else { 0 };
                state.ticks_off > grace
            }
        }
    }
}
