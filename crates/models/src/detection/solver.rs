//! State probabilities at any time.

use std::ops::Index;

use super::model::{Parameters, Phase, State};
use super::propagator::{
    D1_BY_DIAGNOSTIC, D1_BY_FUNCTION, D2_BY_DIAGNOSTIC, D2_BY_SIGNAL, Propagator, Row,
};

/// Shorter cycles are stretched to this length. Only their proportions matter, and unstretched
/// their probabilities would underflow and the count of cycles would overflow.
const SHORTEST_PERIOD: f64 = 1e-60;

/// The probability of each state at one moment.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Probabilities([f64; 7]);

impl Probabilities {
    /// The probability p_e that an undetected error exists.
    pub fn error(&self) -> f64 {
        (self[State::E] + self[State::ENF]).min(1.0)
    }

    /// The probability that the fault has been detected.
    pub fn detected(&self) -> f64 {
        (self[State::D1] + self[State::D2]).min(1.0)
    }
}

impl Index<State> for Probabilities {
    type Output = f64;

    fn index(&self, state: State) -> &f64 {
        &self.0[state as usize]
    }
}

impl From<Row> for Probabilities {
    fn from(Row(row): Row) -> Self {
        let d1 = (row[D1_BY_FUNCTION] + row[D1_BY_DIAGNOSTIC]).min(1.0);
        let d2 = (row[D2_BY_SIGNAL] + row[D2_BY_DIAGNOSTIC]).min(1.0);
        Self([row[0], row[1], row[2], row[3], row[4], d1, d2])
    }
}

/// The model solved for one set of parameters.
///
/// ```
/// use upset_models::detection::{Solver, State};
///
/// let parameters = upset_lab::Scenario::default().detection();
/// let no_fault = Solver::new(&parameters).at(1e6)[State::NF];
/// assert!((no_fault - (-1.0_f64).exp()).abs() < 1e-13);
/// ```
#[derive(Clone, Debug)]
pub struct Solver {
    pub(super) parameters: Parameters,
    pub(super) phases: [Propagator; 3],
    pub(super) cycle: Propagator,
}

impl Solver {
    /// Computes the effect of one cycle, from which every result follows.
    pub fn new(parameters: &Parameters) -> Self {
        let mut parameters = *parameters;
        let period = parameters.period();
        if period < SHORTEST_PERIOD {
            for length in [&mut parameters.t_n, &mut parameters.t_v, &mut parameters.t_p] {
                *length *= SHORTEST_PERIOD / period;
            }
        }
        let phases = Phase::ALL
            .map(|phase| Propagator::over(&parameters, phase, parameters.duration(phase)));
        let cycle = phases[0].then(&phases[1]).then(&phases[2]);
        Self { parameters, phases, cycle }
    }

    /// The state probabilities at `time`, starting with no fault at the start of a cycle.
    pub fn at(&self, time: f64) -> Probabilities {
        self.advance(Row::certainly(State::NF), time).into()
    }

    /// The state probabilities through `cycles` cycles from the one that holds the time `from`.
    ///
    /// Times count from that cycle's start. Each phase gets `points_per_phase`, crowded toward its
    /// start where change is fastest, so there is a point on every corner.
    pub fn course(
        &self,
        from: f64,
        cycles: u32,
        points_per_phase: u32,
    ) -> Vec<(f64, Probabilities)> {
        let parameters = &self.parameters;
        let mut within_cycle = Vec::new();
        let mut before = Propagator::identity();
        for phase in Phase::ALL.into_iter().filter(|phase| parameters.duration(*phase) > 0.0) {
            for point in 1..=points_per_phase {
                let share = f64::from(point) / f64::from(points_per_phase);
                let elapsed = parameters.duration(phase) * share * share;
                let effect = before.then(&Propagator::over(parameters, phase, elapsed));
                within_cycle.push((parameters.start_of(phase) + elapsed, effect));
            }
            before = before.then(&self.phases[phase as usize]);
        }
        let mut row =
            self.cycle.repeat(Row::certainly(State::NF), (from / parameters.period()).floor());
        let mut course = vec![(0.0, row.into())];
        for cycle in 0..cycles {
            let start = f64::from(cycle) * parameters.period();
            let points = within_cycle.iter();
            course.extend(points.map(|(offset, effect)| (start + offset, row.then(effect).into())));
            row = row.then(&self.cycle);
        }
        course
    }

    /// Moves a row from the start of a cycle to `time` later.
    pub(super) fn advance(&self, row: Row, time: f64) -> Row {
        let (cycles, mut left) = self.split(time);
        let mut row = self.cycle.repeat(row, cycles);
        for phase in Phase::ALL {
            let duration = self.parameters.duration(phase);
            if left < duration {
                return row.then(&Propagator::over(&self.parameters, phase, left));
            }
            row = row.then(&self.phases[phase as usize]);
            left -= duration;
        }
        row
    }

    /// Splits a time into whole cycles and the time left over.
    ///
    /// The period's rounding error is carried along: over 1e14 cycles it adds up to more than
    /// the length of a diagnostic.
    pub(super) fn split(&self, time: f64) -> (f64, f64) {
        let Parameters { t_n, t_v, t_p, .. } = self.parameters;
        let (partial, first_error) = exact_sum(t_n, t_v);
        let (period, second_error) = exact_sum(partial, t_p);
        let remainder = time % period;
        let cycles = ((time - remainder) / period).round();
        let left = remainder - cycles * (first_error + second_error);
        (cycles + left.div_euclid(period), left.rem_euclid(period))
    }
}

/// The rounded sum and its rounding error (Knuth's two-sum).
fn exact_sum(a: f64, b: f64) -> (f64, f64) {
    let sum = a + b;
    let b_part = sum - a;
    (sum, (a - (sum - b_part)) + (b - b_part))
}
