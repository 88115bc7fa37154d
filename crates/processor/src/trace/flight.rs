//! What a flight does to its world, frame by frame, and that in the world's own terms.

use std::sync::Arc;

use upset_base::number::{count, plural};

use super::replay::Effects;
use crate::machine::fault::Fault;
use crate::machine::flight::{Activity, Tick};
use crate::machine::observer::Observer;
use crate::machine::program::Program;
use crate::machine::run::Run;
use crate::machine::stop::Stop;
use crate::machine::world::{MOST_TORQUE, World, channel_off, torque};

/// The frames of one flight, up to its end or its harm.
pub struct FlightLog {
    program: Arc<Program>,
    /// The end of each frame.
    pub ticks: Vec<Tick>,
    /// Whether the last tick did harm.
    pub is_harmed: bool,
}

struct Ticks(Vec<Tick>);

impl Observer for Ticks {
    fn ticked(&mut self, tick: &Tick) {
        self.0.push(tick.clone());
    }
}

/// A whole number with its sign, and commas between its thousands.
fn signed(value: i32) -> String {
    format!("{}{}", if value < 0 { "−" } else { "" }, count(value.unsigned_abs().into()))
}

impl FlightLog {
    /// Flies a program under faults. It gives `None` for a batch run.
    pub fn of(program: &Arc<Program>, faults: &[Fault]) -> Option<Self> {
        program.flight()?;
        let (mut run, mut ticks) = (Run::under(program.clone(), faults), Ticks(Vec::new()));
        run.advance(u32::MAX, &mut ticks);
        Some(Self::new(&run, ticks.0))
    }

    /// The log of a run that has been followed to its end.
    pub(super) fn of_followed(run: &Run, effects: &Effects) -> Option<Self> {
        run.program.flight().map(|_| Self::new(run, effects.ticks.clone()))
    }

    fn new(run: &Run, ticks: Vec<Tick>) -> Self {
        let is_harmed = matches!(run.stop, Some(Stop::Harmed(_)));
        Self { program: run.program.clone(), ticks, is_harmed }
    }

    /// The ticks that have passed just before a step.
    pub fn before(&self, step: u32) -> &[Tick] {
        &self.ticks[..self.ticks.partition_point(|tick| tick.steps.end <= step)]
    }

    fn world(&self) -> &World {
        &self.program.flight().expect("a log is of a flight").world
    }

    /// Each tick, with the clean run's.
    fn beside_clean(&self) -> impl DoubleEndedIterator<Item = (&Tick, &Tick)> {
        self.ticks.iter().zip(&self.program.clean.ticks)
    }

    /// The first command that differs from the clean run's: the step by which it shows, and a sentence.
    pub(super) fn first_wrong_command(&self) -> Option<(u32, String)> {
        let (tick, clean, channel) = self.beside_clean().find_map(|(tick, clean)| {
            Some((tick, clean, channel_off(&tick.commands, &clean.commands, 0)?))
        })?;
        let name = match (self.world(), channel) {
            (World::Antenna { .. }, 0) => "the commanded torque".into(),
            _ => format!("command {channel}"),
        };
        let [now, right] = [tick, clean].map(|tick| signed(tick.commands[channel]));
        Some((
            tick.steps.end,
            format!("At the end of frame {}, {name} is {now}, not {right}.", tick.frame),
        ))
    }

    /// The sentence that says how the flight ends. It is `None` if every command was the clean run's.
    pub(super) fn ending(&self) -> Option<String> {
        let last = self.ticks.last()?;
        let differs = self.first_wrong_command().is_some();
        Some(match *self.world() {
            World::Antenna { .. } if self.is_harmed => {
                format!(
                    "{}, and the beam leaves the Earth in frame {}.",
                    self.last_torques(),
                    last.frame
                )
            }
            _ if !differs => return None,
            World::Antenna { .. } => {
                let gaps = self.beside_clean().map(|(tick, clean)| {
                    tick.world.pointing_error().abs_diff(clean.world.pointing_error())
                });
                match gaps.max().unwrap_or(0) {
                    0 => "The antenna does not move by even a millionth of a degree for it.".into(),
                    gap => format!(
                        "The beam moves by up to {} millionths of a degree for it, and stays on the Earth.",
                        count(gap.into())
                    ),
                }
            }
            World::Recorded { tolerance, .. } => {
                let off = match tolerance {
                    0 => "differs from the clean run’s".into(),
                    _ => format!("is more than {} from the clean run’s", count(tolerance.into())),
                };
                match self.ticks.iter().map(|tick| tick.world.ticks_off).max().unwrap_or(0) {
                    0 => format!("No command {off}, so no harm is done."),
                    ticks if self.is_harmed => format!(
                        "A command {off} for {}, which is harm in frame {}.",
                        plural(ticks, "frame"),
                        last.frame
                    ),
                    ticks => format!(
                        "A command {off} for {} at most, which does no harm.",
                        plural(ticks, "frame")
                    ),
                }
            }
        })
    }

    /// The start of a sentence on what the torque did in the frames that led to harm.
    fn last_torques(&self) -> String {
        let last = &self.ticks[self.ticks.len() - 1];
        let held = torque(&last.commands);
        let lasting = |is_so: &dyn Fn(&Tick) -> bool| {
            self.ticks.iter().rev().take_while(|tick| is_so(tick)).count() as u32
        };
        let idle =
            lasting(&|tick| tick.activity != Activity::Asleep && torque(&tick.commands) == held);
        let worst = self
            .beside_clean()
            .max_by_key(|(tick, clean)| torque(&tick.commands).abs_diff(torque(&clean.commands)));
        match (idle, worst) {
            // While the loop still runs, it opposes the error; a torque at its limit that does so is no cause.
            _ if held.abs() == MOST_TORQUE
                && held.signum() == last.world.pointing_error().signum() =>
            {
                let frames = lasting(&|tick| torque(&tick.commands) == held);
                format!("The torque stays at its limit for {}", plural(frames, "frame"))
            }
            (2.., _) => format!(
                "Nothing steers for {}, so the torque stays at {}",
                plural(idle, "frame"),
                signed(held)
            ),
            (_, Some((tick, clean))) if tick.commands != clean.commands => format!(
                "The torque is {} in frame {}, where {} would hold the antenna. The loop cannot make up for that",
                signed(torque(&tick.commands)),
                tick.frame,
                signed(torque(&clean.commands))
            ),
            _ => "The torque does not hold the antenna".into(),
        }
    }
}
