//! An antenna held on target by a control loop that meets an upset (after section 1.4 of the thesis).
//!
//! The plant and the controller are ours: a platform with bearing drag and a slowly varying
//! friction torque, under PID control. Only the failure limit and the safeguards are the thesis's.

/// The largest pointing error allowed, in degrees.
pub const LIMIT: f64 = 0.003;
/// The length of a run, in seconds.
pub const DURATION: f64 = 16.0;
/// When the upset strikes, in seconds from the start.
pub const UPSET_TIME: f64 = 2.0;
/// The words of the controller that can be hit.
pub const REGISTERS: [&str; 4] = ["error", "last error", "integral", "output"];
/// The number of different upsets: 16 bits of each register, then 16 moments to lose control.
pub const UPSETS: usize = 16 * (REGISTERS.len() + 1);

/// The time step of the simulation, in seconds.
const TICK: f64 = 0.02;
/// The ticks in a frame without oversampling. That gives 5 Hz, the slowest rate that holds the
/// antenna well. Oversampling runs a frame at every tick.
const TICKS_PER_SLOW_FRAME: usize = 10;
const HOLD_SECONDS: f64 = 10.0;
// Angles are in degrees, and torques in degrees per second squared.
const DRAG: f64 = 2.0;
const FRICTION: f64 = 0.1;
const FRICTION_SWING: f64 = 0.0003;
const FRICTION_PERIOD: f64 = 40.0;
/// The controller's proportional, integral and derivative gains.
const GAINS: (f64, f64, f64) = (6.0, 3.0, 2.5);
/// The value of one count in each of [`REGISTERS`].
const UNITS: [f64; 4] = [1e-5, 1e-5, 2e-5, 2e-5];
const MAX_TORQUE: f64 = 32767.0 * UNITS[3];
/// An output this far from the recent average starts the error-correction mode.
const SURPRISING_TORQUE: f64 = 0.015;
const AVERAGING_SECONDS: f64 = 2.0;
/// The share of a frame that the pointing section takes.
const VITAL_SHARE: f64 = 0.25;

/// The safeguards that are switched on.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Safeguards {
    /// The loop runs ten times as often as it needs to.
    pub oversampling: bool,
    /// Pointing comes first in each frame, rather than last.
    pub vital_first: bool,
    /// A surprising output is replaced by the average of past ones for ten seconds.
    pub error_correction: bool,
}

/// One of the [`UPSETS`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Mishap {
    /// A bit of a register flips just before the register is used.
    Flip {
        /// An index into [`REGISTERS`].
        register: usize,
        /// The bit that flips, counted from the lowest.
        bit: usize,
    },
    /// A sequence error drops the rest of the frame, after this share of the frame has run.
    Abort(f64),
}

impl Mishap {
    /// The upset with this number.
    pub fn numbered(number: usize) -> Self {
        match (number / 16, number % 16) {
            (register, bit) if register < REGISTERS.len() => Self::Flip { register, bit },
            (_, moment) => Self::Abort((moment as f64 + 0.5) / 16.0),
        }
    }
}

impl std::fmt::Display for Mishap {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        match *self {
            Self::Flip { register, bit } => {
                write!(formatter, "bit {bit} of the {} flips", REGISTERS[register])
            }
            Self::Abort(share) => {
                write!(formatter, "control is lost {:.0}% into a frame", 100.0 * share)
            }
        }
    }
}

/// The state at one tick.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Sample {
    /// The time in seconds.
    pub time: f64,
    /// The pointing error in degrees.
    pub error: f64,
    /// Whether the error-correction mode is holding the output.
    pub holding: bool,
}

struct Controller {
    safeguards: Safeguards,
    period: f64,
    last_error: f64,
    integral: f64,
    average: f64,
    hold_until: f64,
}

impl Controller {
    /// The torque for one frame. A frame that is dropped before it steers gives none.
    fn frame(&mut self, time: f64, angle: f64, mishap: Option<Mishap>) -> f64 {
        let steers_at = if self.safeguards.vital_first { VITAL_SHARE } else { 1.0 };
        if matches!(mishap, Some(Mishap::Abort(share)) if share < steers_at) {
            return 0.0;
        }
        let read = |wanted: usize, value: f64| match mishap {
            Some(Mishap::Flip { register, bit }) if register == wanted => {
                f64::from((value / UNITS[register]).round() as i16 ^ 1 << bit) * UNITS[register]
            }
            _ => value,
        };
        let (proportional, integral, derivative) = GAINS;
        let error = read(0, -angle);
        let rate = (error - read(1, self.last_error)) / self.period;
        self.integral = (read(2, self.integral) + integral * error * self.period)
            .clamp(-MAX_TORQUE, MAX_TORQUE);
        self.last_error = error;
        let output = read(
            3,
            (proportional * error + self.integral + derivative * rate)
                .clamp(-MAX_TORQUE, MAX_TORQUE),
        );
        let is_surprising =
            self.safeguards.error_correction && (output - self.average).abs() > SURPRISING_TORQUE;
        // The first frames after a hold may need a large output for good reason, so there is never
        // a second hold.
        if is_surprising && self.hold_until == 0.0 {
            self.hold_until = time + HOLD_SECONDS;
        }
        if time < self.hold_until {
            self.integral = self.average;
            self.last_error = -angle;
            return self.average;
        }
        self.average += (output - self.average) * self.period / AVERAGING_SECONDS;
        output
    }
}

/// Simulates a run that starts at rest on target, with or without an upset.
pub fn fly(safeguards: Safeguards, mishap: Option<Mishap>) -> Vec<Sample> {
    let ticks_per_frame = if safeguards.oversampling { 1 } else { TICKS_PER_SLOW_FRAME };
    let period = TICK * ticks_per_frame as f64;
    let mut controller = Controller {
        safeguards,
        period,
        last_error: 0.0,
        integral: FRICTION,
        average: FRICTION,
        hold_until: 0.0,
    };
    let mut angle = 0.0;
    let mut speed = 0.0;
    let mut torque = 0.0;
    let tick = |index: usize| {
        let time = index as f64 * TICK;
        if index.is_multiple_of(ticks_per_frame) {
            torque = controller.frame(
                time,
                angle,
                mishap.filter(|_| index == (UPSET_TIME / TICK) as usize),
            );
        }
        let sample = Sample { time, error: angle, holding: time < controller.hold_until };
        let friction =
            FRICTION + FRICTION_SWING * libm::sin(std::f64::consts::TAU * time / FRICTION_PERIOD);
        speed += (torque - friction - DRAG * speed) * TICK;
        angle += speed * TICK;
        sample
    };
    (0..=(DURATION / TICK) as usize).map(tick).collect()
}

/// The largest pointing error of a run.
pub fn peak(run: &[Sample]) -> f64 {
    run.iter().map(|sample| sample.error.abs()).fold(0.0, f64::max)
}

/// For each of the [`UPSETS`], whether it takes the antenna past the limit.
pub fn failures(safeguards: Safeguards) -> Vec<bool> {
    (0..UPSETS)
        .map(|number| peak(&fly(safeguards, Some(Mishap::numbered(number)))) > LIMIT)
        .collect()
}
