//! What a plan is to achieve, and the points by which it is judged.

use super::design::Design;
use super::measurement::Measurement;
use crate::Scenario;
use crate::scenario::keys::{AIM, Aim, BUDGET, FRAME_BUDGET};

/// How much a design may cost.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Budget {
    /// So many times the steps of the plain program.
    Steps(f64),
    /// This share of a frame, in the busiest frame of a flight.
    FrameShare(f64),
}

/// What a plan is to achieve.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Goal {
    /// The most that the plan may cost.
    pub budget: Budget,
    /// Which failures the plan is to make few.
    pub aim: Aim,
}

impl Goal {
    /// The goal that a scenario sets. A control program's budget is a share of the frame, if `by_frame`.
    pub fn of(scenario: &Scenario, by_frame: bool) -> Self {
        let budget = match by_frame && scenario.flight().is_some() {
            true => Budget::FrameShare(scenario.value(&FRAME_BUDGET)),
            false => Budget::Steps(scenario.value(&BUDGET)),
        };
        Self { budget, aim: scenario.value(&AIM) }
    }

    /// The budget as a number, in the units of [`Self::cost`].
    pub fn limit(&self) -> f64 {
        let (Budget::Steps(limit) | Budget::FrameShare(limit)) = self.budget;
        limit
    }

    /// What a program costs, in the budget's units.
    pub fn cost(&self, measured: &Measurement, plain: &Measurement) -> f64 {
        match self.budget {
            Budget::Steps(_) => f64::from(measured.steps) / f64::from(plain.steps),
            Budget::FrameShare(_) => measured.frame_share.unwrap_or_default(),
        }
    }
}

/// A design that has been measured.
#[derive(Clone, Debug, PartialEq)]
pub struct Point {
    /// The design.
    pub design: Design,
    /// What its scan has found.
    pub measured: Measurement,
}
