//! Shin and Lee's seven-state model of error detection with periodic diagnostics (1982).
//!
//! Every sum in the solver has terms of one sign, so a probability of 1e-30 is as accurate,
//! relative to its size, as one of 0.5.

mod long_run;
mod model;
mod propagator;
mod solver;
mod summary;
mod sweep;

pub use model::{Parameters, Phase, State, Swap, TRANSITIONS, Transition};
pub use solver::{Probabilities, Solver};
pub use summary::{Mechanism, Quantity, Summary, Undefined};
pub use sweep::period_sweep;
