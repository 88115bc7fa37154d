//! Guesses the cost and the failures of designs that have not been tried, so as to choose which to try.
//!
//! A first guess comes from the plain program's shares and from rules of thumb. Its errors at the measured
//! points then correct it, by regression, which also says how sure each guess is.

use upset_base::fault_space::Outcome;
use upset_riscv::compiler_flags::Hardening;

use super::design::Design;
use super::goal::{Goal, Point};
use super::parts::{Parts, Share};
use super::regression::Regression;
use crate::scenario::keys::Aim;

/// About how many times as many steps protected code takes, by the number of copies.
const SLOWDOWN: [f64; 4] = [1.0, 1.0, 2.7, 3.9];
/// About how many steps the runtime adds for each copy.
const RUNTIME_STEPS: f64 = 15.0;
/// About what share of its failures protected work keeps.
const LEAK: f64 = 0.005;

/// The forecast of one design: the mean and the standard deviation of its cost, and of the logarithm of its failures.
struct Guess {
    cost: [f64; 2],
    failures: [f64; 2],
}

pub struct Forecast<'a> {
    parts: &'a Parts,
    aim: Aim,
    plain_steps: f64,
    /// The plain program's cost in the budget's units. Within this module a cost is a multiple of it.
    plain_cost: f64,
    /// How much of the plain program's steps, and of its failures, each part has to do with.
    weights: Vec<[f64; 2]>,
    /// The hardened designs that the regressions have observed, in order.
    observed: Vec<Design>,
    costs: Regression,
    failures: Regression,
    /// The cost and the logarithm of the failures of each point, measured or assumed.
    known: Vec<[f64; 2]>,
}

/// The chance that a standard normal value is below `z`.
fn normal_below(z: f64) -> f64 {
    libm::erfc(-z / std::f64::consts::SQRT_2) / 2.0
}

impl<'a> Forecast<'a> {
    pub fn new(parts: &'a Parts, points: &[Point], goal: &Goal) -> Self {
        let plain = &points[0].measured;
        let weight = |part: usize| {
            let own = || {
                parts
                    .shares
                    .iter()
                    .filter(move |it| it.function == part || it.variable == Some(part))
            };
            [
                own().map(|share| share.steps).sum::<f64>() / f64::from(plain.steps),
                own().flat_map(|share| share.failures).sum::<f64>() / plain.failures.value.max(1.0),
            ]
        };
        let mut forecast = Self {
            parts,
            aim: goal.aim,
            plain_steps: plain.steps.into(),
            plain_cost: goal.cost(plain, plain),
            weights: (0..parts.count).map(weight).collect(),
            observed: Vec::new(),
            costs: Regression::default(),
            failures: Regression::default(),
            known: Vec::new(),
        };
        for Point { design, measured } in points {
            let cost = goal.cost(measured, plain) / forecast.plain_cost;
            forecast.observe(*design, [cost, libm::log1p(measured.score(goal.aim))]);
        }
        forecast
    }

    fn first_cost(&self, design: Design) -> f64 {
        let copies = design.hardening.copies();
        let more_steps = |share: &Share| match (design.protects(share.function), share.variable) {
            (true, None) => share.steps * (SLOWDOWN[copies] - 1.0),
            // Code that is opted out still writes every copy of a protected variable.
            (false, Some(variable)) if design.protects(variable) => {
                share.steps * (copies - 1) as f64
            }
            _ => 0.0,
        };
        let more: f64 = self.parts.shares.iter().map(more_steps).sum();
        1.0 + (more + RUNTIME_STEPS * copies as f64) / self.plain_steps
    }

    /// The logarithm of the failures that the rules of thumb give a design that has this cost.
    fn first_failures(&self, design: Design, cost: f64) -> f64 {
        let recovers = design.hardening == Hardening::Triplicate || self.parts.flies;
        let kept = |share: &Share, outcome: Outcome| {
            let is_protected = design.protects(share.function)
                && share.variable.is_none_or(|it| design.protects(it));
            // A variable is exposed for the whole of a run, and a longer run exposes it for longer.
            let exposure = if share.variable.is_some() && !self.parts.flies { cost } else { 1.0 };
            match (is_protected, outcome) {
                _ if self.aim == Aim::Silent && outcome != Outcome::Wrong => 0.0,
                (true, _) if !recovers && self.aim == Aim::All => 2.0 * cost,
                (true, _) => LEAK,
                (false, Outcome::Trap | Outcome::Restart) if recovers => 10.0 * LEAK,
                (false, _) => exposure,
            }
        };
        let of_share =
            |share: &Share| Outcome::ALL.map(|it| share.failures[it as usize] * kept(share, it));
        libm::log1p(self.parts.shares.iter().flat_map(of_share).sum())
    }

    /// The covariance of two designs' errors: in cost, and in failures.
    fn covariance(&self, first: Design, second: Design) -> [f64; 2] {
        let (mut shared_cost, mut distance) = (0.0, 0.0);
        for (part, [steps, failures]) in self.weights.iter().enumerate() {
            match (first.protects(part), second.protects(part)) {
                (true, true) => shared_cost += (0.03 + steps).powi(2),
                (false, false) => {}
                _ => distance += 0.1 + 0.5 * (steps + failures).min(1.0),
            }
        }
        let runtime = (0.05 + 3.0 * RUNTIME_STEPS / self.plain_steps).powi(2);
        let likeness = libm::exp(-distance);
        let of_technique = if first.hardening == second.hardening { 1.0 } else { 0.6 };
        [runtime + shared_cost + 0.04 * likeness, 0.5 * likeness]
            .map(|covariance| of_technique * covariance)
    }

    fn covariances(&self, design: Design, which: usize) -> Vec<f64> {
        self.observed.iter().map(|other| self.covariance(design, *other)[which]).collect()
    }

    fn observe(&mut self, design: Design, [cost, failures]: [f64; 2]) {
        self.known.push([cost, failures]);
        if design == Design::PLAIN {
            return;
        }
        let errors = [cost - self.first_cost(design), failures - self.first_failures(design, cost)];
        let [of_cost, of_failures] =
            [0, 1].map(|which| self.covariances(design, which).into_iter());
        let variances = self.covariance(design, design);
        self.costs.observe(of_cost, variances[0], errors[0]);
        self.failures.observe(of_failures, variances[1], errors[1]);
        self.observed.push(design);
    }

    fn guess(&self, design: Design) -> Guess {
        let variances = self.covariance(design, design);
        let mut cost = self.costs.predict(self.covariances(design, 0).into_iter(), variances[0]);
        let mut failures =
            self.failures.predict(self.covariances(design, 1).into_iter(), variances[1]);
        cost[0] = (cost[0] + self.first_cost(design)).max(1.0);
        failures[0] += self.first_failures(design, cost[0]);
        Guess { cost, failures }
    }

    /// Takes a design that is about to be tried to be just as guessed, so that the next choice is another kind.
    pub fn assume(&mut self, design: Design) {
        let Guess { cost, failures } = self.guess(design);
        self.observe(design, [cost[0], failures[0]]);
    }

    /// The cost that lies a share of the way from the plain program's to the dearest point's, on a logarithmic scale.
    pub fn cost_at(&self, share: f64) -> f64 {
        self.plain_cost * libm::pow(self.known.iter().map(|it| it[0]).fold(1.0, f64::max), share)
    }

    /// The design that is expected to gain most on the best point within a budget, with that expected gain.
    pub fn most_promising(&self, designs: &[Design], limit: f64) -> Option<(Design, f64)> {
        let limit = limit / self.plain_cost;
        let within = self.known.iter().filter(|[cost, _]| *cost <= limit);
        let best = within.map(|[_, failures]| *failures).reduce(f64::min)?;
        let gain = |design: &Design| {
            let Guess { cost, failures: [mean, deviation] } = self.guess(*design);
            let z = (best - mean) / deviation;
            let density = libm::exp(-z * z / 2.0) / std::f64::consts::TAU.sqrt();
            let improvement = deviation * (z * normal_below(z) + density);
            (*design, improvement * normal_below((limit - cost[0]) / cost[1]))
        };
        designs.iter().map(gain).max_by(|first, second| first.1.total_cmp(&second.1))
    }
}
