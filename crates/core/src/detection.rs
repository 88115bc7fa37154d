//! Shin and Lee's seven-state model of error detection with periodic diagnostics (1982).

pub use upset_models::detection::{
    Advice, Curve, Goal, HeatMap, Histogram, IdleTesting, Input, Latency, Mechanism, MonteCarlo,
    Move, PaperFigure, Parameters, Phase, Plot, Probabilities, Problem, Quantity, Retry,
    SamplePath, Schedule, ScheduleSearch, Setting, Solver, State, Summary, Swap, TRANSITIONS,
    Transition, Undefined, period_sweep, untested_risk,
};

/// The model in the PRISM language, for model checkers such as PRISM and Storm.
pub mod prism {
    pub use upset_models::detection::prism::{COMMAND, is_exact, model, properties};
}
