//! Shin and Lee's seven-state model of error detection with periodic diagnostics (1982).
//!
//! Every sum in the solver has terms of one sign, so a probability of 1e-30 is as accurate,
//! relative to its size, as one of 0.5.

mod figures;
mod latency;
mod line_search;
mod long_run;
mod model;
mod monte_carlo;
mod path;
pub mod prism;
mod propagator;
mod remedies;
mod schedule;
mod solver;
mod summary;
mod sweep;

pub use figures::{Curve, PaperFigure, Plot};
pub use latency::Latency;
pub use model::{Parameters, Phase, State, Swap, TRANSITIONS, Transition};
pub use monte_carlo::{Histogram, MonteCarlo};
pub use path::{Move, SamplePath};
pub use remedies::{IdleTesting, Retry};
pub use schedule::{Advice, Goal, Problem, Schedule, ScheduleSearch};
pub use solver::{Probabilities, Solver};
pub use summary::{Mechanism, Quantity, Summary, Undefined};
pub use sweep::{HeatMap, Input, Setting, period_sweep, untested_risk};
