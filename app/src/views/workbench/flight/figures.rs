//! A flight's pointing error and commands, frame by frame, drawn over the clean run's.

use upset_base::Scale;
use upset_processor::world::{CHANNELS, MOST_TORQUE, POINTING_LIMIT, torque};
use upset_processor::{Program, Tick, World};

use crate::chart::{Axis, Dash, Figure, Series};
use crate::palette::Ink;

/// The colours of the channels that are drawn.
const INKS: [Ink; CHANNELS] =
    [Ink::BLUE, Ink::ORANGE, Ink::GREEN, Ink::PURPLE, Ink::SKY, Ink::RED, Ink::TRAP, Ink::TEXT];

/// A flight as far as it has been seen.
#[derive(Clone, Copy)]
pub struct Seen<'a> {
    pub program: &'a Program,
    /// The ticks of a run under upsets. Without them the clean run is drawn alone.
    pub ticks: Option<&'a [Tick]>,
}

impl Seen<'_> {
    pub fn is_antenna(self) -> bool {
        self.program.flight().is_some_and(|flight| matches!(flight.world, World::Antenna { .. }))
    }

    /// The curve of one quantity, over the clean run's if there is an upset run.
    fn curves(self, name: &str, ink: Ink, value: impl Fn(&Tick) -> i32) -> Vec<Series> {
        let points = |ticks: &[Tick]| {
            Vec::from_iter(ticks.iter().map(|tick| (f64::from(tick.frame), f64::from(value(tick)))))
        };
        let clean = points(&self.program.clean.ticks);
        match self.ticks {
            None => vec![Series::line(name, ink, clean)],
            Some(ticks) => {
                let of_clean = if self.is_antenna() {
                    "with no upset".into()
                } else {
                    format!("{name}, with no upset")
                };
                let clean = Series::line(of_clean, Ink::GREY, clean).dashed(Dash::Long);
                vec![clean, Series::line(name, ink, points(ticks))]
            }
        }
    }

    fn frames(self) -> f64 {
        self.program.flight().map_or(1.0, |flight| flight.frames.into())
    }

    fn figure(self, y: Axis, series: Vec<Series>) -> Figure {
        let mut figure =
            Figure::new(Axis::new("Frame", Scale::linear(0.0, self.frames())), y, series);
        if let Some(reset) = self.ticks.into_iter().flatten().find(|tick| tick.resets) {
            figure = figure.ruled(reset.frame.into(), "reset");
        }
        figure
    }

    /// The antenna's pointing error, between its limits.
    pub fn pointing_error(self) -> Figure {
        let (limit, end) = (f64::from(POINTING_LIMIT), self.frames());
        let mut series = self.curves("error", Ink::BLUE, |tick| tick.world.pointing_error());
        let y = Axis::linear("Microdegrees", Series::ys(&series).chain([-4000.0, 4000.0]));
        let band = [(0.0, limit), (end, limit), (end, f64::NAN), (0.0, -limit), (end, -limit)];
        series.push(Series::line("limit", Ink::RED, band).dashed(Dash::Dotted));
        self.figure(y, series)
    }

    /// The antenna's torque, or else each channel that either run commands.
    pub fn commands(self) -> Figure {
        if self.is_antenna() {
            let series = self.curves("torque", Ink::ORANGE, |tick| torque(&tick.commands));
            let most = f64::from(MOST_TORQUE);
            return self.figure(Axis::linear("Torque", [-most, most]), series);
        }
        let all = || self.program.clean.ticks.iter().chain(self.ticks.into_iter().flatten());
        let used = (0..CHANNELS)
            .filter(|channel| *channel == 0 || all().any(|tick| tick.commands[*channel] != 0));
        let curves = |channel: usize| {
            self.curves(&format!("command {channel}"), INKS[channel], |tick| tick.commands[channel])
        };
        let series: Vec<Series> = used.flat_map(curves).collect();
        self.figure(Axis::linear("Value", Series::ys(&series)), series)
    }
}
