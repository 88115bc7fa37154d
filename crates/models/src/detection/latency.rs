//! The distribution of error latency.
//!
//! The paper starts every error at the start of a cycle. Really an error arises at some moment φ
//! of normal work, so its survival is an integral over φ. Between the values of φ at which φ + t
//! crosses into another phase, the integrand is a product of three matrix exponentials, and such
//! an integral doubles in length just as an exponential squares (Van Loan, 1978).

use super::long_run::total;
use super::model::{Parameters, Phase, State};
use super::propagator::{D1_BY_FUNCTION, Propagator, Row};
use super::solver::{Probabilities, Solver};

/// The doubling starts from the trapezoid rule, over a step so short that the sum of the rates
/// times the step is at most this. The rule's relative error is then below 1e-9.
const SHORTEST_STEP: f64 = 1.0 / 16384.0;
const ERROR_STATES: [usize; 2] = [State::E as usize, State::ENF as usize];
const ACTIVE: usize = State::F as usize;

/// The integral over one piece of the range of φ. Its indices are the state at the start of the
/// piece (NF, F or FB), the error's state at the end of the piece, and the error's state a time t
/// after the start of the piece.
type Integral = [[[f64; 2]; 2]; 3];

/// The distribution of the time from an error to its detection.
#[derive(Clone, Debug)]
pub struct Latency {
    solver: Solver,
    /// The probability that a fault causes an error which the signal level misses.
    error_probability: f64,
}

impl Latency {
    /// Solves the model.
    pub fn new(parameters: &Parameters) -> Self {
        let solver = Solver::new(parameters);
        let error_probability = over_all_cycles(&solver, errors_during(&solver.phases[0]));
        Self { solver, error_probability }
    }

    /// The probability that an error from the start of a cycle outlives `time`, as in the paper.
    pub fn survival_from_cycle_start(&self, time: f64) -> f64 {
        Probabilities::from(self.solver.advance(Row::certainly(State::E), time)).error()
    }

    /// The probability that an error outlives `time`, if errors arise at all.
    pub fn survival(&self, time: f64) -> Option<f64> {
        let parameters = &self.solver.parameters;
        let t_n = parameters.t_n;
        // Errors that arise before `start` meet no diagnostic within `time`.
        let mut start = (t_n - time).max(0.0);
        let unbroken = Probabilities::from(work(parameters, time).0[State::E as usize]).error();
        let mut survivors = errors_during(&work(parameters, start)).map(|arisen| arisen * unbroken);
        // Where `start + time` falls, counted from the end of this stretch of work.
        let (mut cycles, mut offset) = self.solver.split((time - t_n).max(0.0));
        let mut phases = [Phase::Swap, Phase::Diagnostic, Phase::Normal].into_iter().cycle();
        let mut passed = Propagator::identity();
        while let Some(phase) = phases.next().filter(|_| start < t_n) {
            let duration = parameters.duration(phase);
            if offset < duration {
                let end =
                    if duration - offset < t_n - start { start + (duration - offset) } else { t_n };
                let between = self.between(
                    t_n - end,
                    cycles,
                    &passed,
                    Propagator::over(parameters, phase, offset),
                );
                let before = work(parameters, start);
                let piece = integral(parameters, phase, end - start);
                for (state, total) in survivors.iter_mut().enumerate() {
                    *total += contract(&before.0[state], &piece, &between);
                }
                start = end;
            }
            offset = (offset - duration).max(0.0);
            passed = passed.then(&self.solver.phases[phase as usize]);
            if phase == Phase::Normal {
                cycles += 1.0;
                passed = Propagator::identity();
            }
        }
        let share = over_all_cycles(&self.solver, survivors) / self.error_probability;
        share.is_finite().then(|| share.min(1.0))
    }

    /// Advances the states E and ENF through the rest of the work, then whole rounds of swap,
    /// diagnostic and work, then the phases `passed` in the last round, and then `part` of one
    /// more.
    fn between(
        &self,
        work_left: f64,
        rounds: f64,
        passed: &Propagator,
        part: Propagator,
    ) -> [Row; 2] {
        let [normal, swap, diagnostic] = &self.solver.phases;
        let round = swap.then(diagnostic).then(normal);
        let rest = work(&self.solver.parameters, work_left);
        ERROR_STATES.map(|state| round.repeat(rest.0[state], rounds).then(passed).then(&part))
    }
}

fn work(parameters: &Parameters, duration: f64) -> Propagator {
    Propagator::over(parameters, Phase::Normal, duration)
}

/// From NF, F and FB, the probability that an error has arisen by the end of some normal work.
fn errors_during(work: &Propagator) -> [f64; 3] {
    [0, 1, 2].map(|state| work.0[state].0[ERROR_STATES[0]..=D1_BY_FUNCTION].iter().sum())
}

/// Sums a probability over all cycles, given its value for a cycle that starts in NF, F or FB.
fn over_all_cycles(solver: &Solver, [none, active, dormant]: [f64; 3]) -> f64 {
    total(&solver.cycle, [none, active, dormant, 0.0, 0.0])[State::NF as usize]
}

fn contract(before: &Row, piece: &Integral, between: &[Row; 2]) -> f64 {
    indices().map(|(i, m, n)| before.0[i] * piece[i][m][n] * between[m].0[ERROR_STATES[n]]).sum()
}

fn indices() -> impl Iterator<Item = (usize, usize, usize)> {
    (0..12).map(|index| (index / 4, index / 2 % 2, index % 2))
}

/// Integrates over φ in a piece of this length. The integrand is the rate of errors at φ, times
/// their course to the end of the piece, times their survival through a time φ of the `last` phase.
fn integral(parameters: &Parameters, last: Phase, length: f64) -> Integral {
    let Parameters { lambda, mu, nu, alpha, beta, gamma, omega, c, .. } = *parameters;
    let fastest = lambda + mu + nu + alpha + beta + gamma + omega;
    let mut step = length;
    let mut doublings = 0;
    while fastest * step > SHORTEST_STEP {
        step /= 2.0;
        doublings += 1;
    }
    let mut normal = work(parameters, step);
    let mut ending = Propagator::over(parameters, last, step);
    let mut sum = Integral::default();
    for (i, m, n) in indices() {
        let at_start = if i == ACTIVE { normal.0[ERROR_STATES[0]].0[ERROR_STATES[m]] } else { 0.0 };
        let survives = Probabilities::from(ending.0[ERROR_STATES[n]]).error();
        let at_end = if m == 0 { normal.0[i].0[ACTIVE] * survives } else { 0.0 };
        sum[i][m][n] = (1.0 - c) * alpha * step * (at_start + at_end) / 2.0;
    }
    for _ in 0..doublings {
        let half = sum;
        let error_entry = |matrix: &Propagator, from: usize, to: usize| {
            matrix.0[ERROR_STATES[from]].0[ERROR_STATES[to]]
        };
        for (i, m, n) in indices() {
            let first: f64 = (0..2).map(|k| half[i][k][n] * error_entry(&normal, k, m)).sum();
            let through =
                |j: usize| (0..2).map(|k| error_entry(&ending, n, k) * half[j][m][k]).sum::<f64>();
            sum[i][m][n] = first + (0..3).map(|j| normal.0[i].0[j] * through(j)).sum::<f64>();
        }
        normal = normal.then(&normal);
        ending = ending.then(&ending);
    }
    sum
}
