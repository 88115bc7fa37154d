//! Sums over all cycles until detection.
//!
//! This solves x = r + C·x for the cycle matrix C. Each 1 − C[i][i] is rebuilt from the row's
//! outflow, as Grassmann, Taksar and Heyman do, because the subtraction would cancel.

use super::propagator::{Propagator, TIME_UNDETECTED, UNDETECTED};

type PerState = [f64; UNDETECTED];

/// The expected total of a reward, from each state at the start of a cycle.
///
/// A total is infinite where the system can collect the reward for ever.
pub fn total(cycle: &Propagator, per_cycle: PerState) -> PerState {
    let mut totals = [0.0; UNDETECTED];
    for active in [3, 1] {
        [totals[active], totals[active + 1]] = solve_pair(cycle, active, &per_cycle, &totals);
    }
    let (gain, outflow) = onward(cycle, 0, 1, &per_cycle, &totals);
    totals[0] = ratio(gain, outflow);
    totals
}

/// The totals of one of the propagator's own accumulating columns.
pub fn column_total(cycle: &Propagator, column: usize) -> PerState {
    total(cycle, cycle.0.map(|row| row.0[column]))
}

/// Solves for the totals of two states that lead to each other: `active`, in which the fault is
/// active, and the next state, in which it is dormant.
fn solve_pair(cycle: &Propagator, active: usize, reward: &PerState, known: &PerState) -> [f64; 2] {
    let dormant = active + 1;
    let (active_gain, active_exit) = onward(cycle, active, dormant + 1, reward, known);
    let (dormant_gain, dormant_exit) = onward(cycle, dormant, dormant + 1, reward, known);
    let sleeps = cycle.0[active].0[dormant];
    let wakes = cycle.0[dormant].0[active];
    let dormant_outflow = wakes + dormant_exit;
    let never_returns = if wakes == 0.0 { 1.0 } else { dormant_exit / dormant_outflow };
    let from_active = ratio(
        active_gain + weigh(sleeps, ratio(dormant_gain, dormant_outflow)),
        active_exit + sleeps * never_returns,
    );
    [from_active, ratio(dormant_gain + weigh(wakes, from_active), dormant_outflow)]
}

/// For the state `from`, returns the reward of one cycle plus the expected total of the states from
/// column `first` on, which are already solved. Also returns the chance of moving to any state from
/// that column on.
fn onward(
    cycle: &Propagator,
    from: usize,
    first: usize,
    reward: &PerState,
    known: &PerState,
) -> (f64, f64) {
    let row = &cycle.0[from].0;
    let later: f64 = (first..UNDETECTED).map(|to| weigh(row[to], known[to])).sum();
    (reward[from] + later, row[first..TIME_UNDETECTED].iter().sum())
}

/// Multiplies a total by its probability. What cannot happen adds 0, even if its total is infinite.
fn weigh(probability: f64, total: f64) -> f64 {
    if probability == 0.0 { 0.0 } else { probability * total }
}

fn ratio(gain: f64, outflow: f64) -> f64 {
    if gain == 0.0 { 0.0 } else { gain / outflow }
}
