//! The processor's flight: which world the open program flies in, and for how long.

use upset_base::InputError;
use upset_processor::world::Channels;
use upset_processor::{Flight, World};

use crate::Scenario;
use crate::scenario::error::ScenarioError;
use crate::scenario::keys::{
    CODING, FRAME_STEPS, FRAMES, FRICTION, GRACE, STRIKE_FROM, STRUCK_FRAMES, TOLERANCE, WATCHDOG,
    WORLD, WorldKind,
};
use crate::scenario::{OpenProgram, Parameter, readings};

impl Scenario {
    /// The world that the open program flies in. A built-in program knows whether it flies, and any
    /// other goes by `world`.
    #[doc(hidden)]
    pub fn world(&self) -> WorldKind {
        match (self.open_program(), self.value(&WORLD)) {
            (OpenProgram::Blocks(_), _) => WorldKind::None,
            (OpenProgram::Example(example), _) if !example.flies() => WorldKind::None,
            (OpenProgram::Example(_), WorldKind::None) => WorldKind::Antenna,
            (_, chosen) => chosen,
        }
    }

    /// The parameters that decide the open program's flight. A batch run has none.
    #[doc(hidden)]
    pub fn flight_parameters(&self) -> Vec<&'static Parameter> {
        let of_world: &[&Parameter] = match self.world() {
            WorldKind::None => return Vec::new(),
            WorldKind::Antenna => &[&FRICTION],
            WorldKind::Recorded => &[&TOLERANCE, &GRACE],
        };
        let of_all =
            [&*FRAME_STEPS, &WATCHDOG, &FRAMES, &STRIKE_FROM, &STRUCK_FRAMES, &CODING, &WORLD];
        [of_world, &of_all].concat()
    }

    /// The table of a recorded world, with a row for each frame.
    #[doc(hidden)]
    pub fn readings(&self) -> &[Channels] {
        self.readings.as_deref().unwrap_or_default()
    }

    /// A copy that replays a table in CSV, in the recorded world.
    #[doc(hidden)]
    pub fn with_readings(&self, csv: &str) -> Result<Self, InputError> {
        let readings = Some(readings::parse(csv).map_err(ScenarioError::from)?);
        Self { readings, ..self.clone() }.with_value(&WORLD, WorldKind::Recorded)
    }

    /// The default of a parameter that a flight has its own for. The frames are fitted to a short
    /// table of readings, and the struck frames to a short flight.
    pub(in crate::scenario) fn default_in_flight(&self, parameter: &Parameter) -> Option<u32> {
        let usual = Flight::DEFAULT;
        let rows = || {
            let rows = self.readings().len() as u32;
            (self.world() == WorldKind::Recorded && (1..usual.frames).contains(&rows))
                .then_some(rows)
        };
        if *parameter == *FRAME_STEPS {
            (self.world() != WorldKind::None).then_some(usual.frame_steps)
        } else if *parameter == *FRAMES {
            rows()
        } else if *parameter == *STRUCK_FRAMES {
            (self.value(&FRAMES) == 1).then_some(1)
        } else if *parameter == *STRIKE_FROM {
            let (frames, struck) = (self.value(&FRAMES), self.value(&STRUCK_FRAMES));
            let is_short = rows().is_some() || usual.struck.start + struck > frames;
            let useful = rows().map_or(frames, |rows| rows.min(frames));
            is_short.then(|| (useful / 2).min(frames.saturating_sub(struck)))
        } else {
            None
        }
    }

    /// The open program's flight, if it flies.
    #[doc(hidden)]
    pub fn flight(&self) -> Option<Flight> {
        let world = match self.world() {
            WorldKind::None => return None,
            WorldKind::Antenna => World::Antenna { friction: self.value(&FRICTION) as i32 },
            WorldKind::Recorded => World::Recorded {
                readings: self.readings.clone().unwrap_or_default(),
                tolerance: self.value(&TOLERANCE),
                grace: self.value(&GRACE),
            },
        };
        let first = self.value(&STRIKE_FROM);
        Some(Flight {
            world,
            frames: self.value(&FRAMES),
            struck: first..first + self.value(&STRUCK_FRAMES),
            frame_steps: Flight::frame_steps_for(self.value(&FRAME_STEPS)),
            watchdog: self.value(&WATCHDOG),
            has_coded_memory: self.value(&CODING),
        })
    }

    /// A copy with the settings of a flight in the antenna's world. Given any other, or none, it is unchanged.
    #[doc(hidden)]
    pub fn with_antenna_flight(&self, flight: Option<&Flight>) -> Result<Self, InputError> {
        let Some(flight @ Flight { world: World::Antenna { friction }, .. }) = flight else {
            return Ok(self.clone());
        };
        let mut changed = self.clone();
        changed.store(&WORLD, WORLD.read("antenna")?);
        changed.store(&FRICTION, FRICTION.read(&friction.to_string())?);
        for (key, value) in [
            (&FRAMES, flight.frames),
            (&STRIKE_FROM, flight.struck.start),
            (&STRUCK_FRAMES, flight.struck.len() as u32),
            (&FRAME_STEPS, flight.frame_steps),
            (&WATCHDOG, flight.watchdog),
        ] {
            changed.store(key, key.read(&value.to_string())?);
        }
        changed.with_value(&CODING, flight.has_coded_memory)
    }

    /// A copy whose `world` suits a program that has just been opened. One that makes a flight's calls
    /// keeps its world, or else gets the recorded one if there are readings, or the antenna's. Any other gets none.
    #[doc(hidden)]
    pub fn in_its_world(self) -> Result<Self, InputError> {
        let flies = self.own_program.is_some() && self.processor_program()?.makes_flight_calls();
        match self.value(&WORLD) {
            WorldKind::None if flies && self.readings.is_some() => {
                self.with_value(&WORLD, WorldKind::Recorded)
            }
            WorldKind::None if flies => self.with_value(&WORLD, WorldKind::Antenna),
            WorldKind::Antenna | WorldKind::Recorded if !flies && self.own_program.is_some() => {
                self.with_value(&WORLD, WorldKind::None)
            }
            _ => Ok(self),
        }
    }

    /// Refuses a flight whose settings do not fit together.
    pub(in crate::scenario) fn check_flight(&self) -> Result<(), ScenarioError> {
        let Some(flight) = self.flight() else { return Ok(()) };
        if flight.struck.end > flight.frames {
            Err(ScenarioError::StruckPastEnd { last: flight.struck.end - 1, frames: flight.frames })
        } else if flight.is_too_long() {
            Err(ScenarioError::FlightTooLong)
        } else {
            Ok(())
        }
    }
}
