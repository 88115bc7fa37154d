//! The life of one sampled fault.
//!
//! This shares no code with the solver, not even the table of rates, so each checks the other.

use upset_base::random::Random;

use super::model::{Parameters, Phase, State, Swap};
use super::summary::Mechanism;

/// A change of state.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Move {
    /// The time since the fault arose.
    pub time: f64,
    /// The new state.
    pub to: State,
    /// The mechanism that caught the fault, if this move is its detection.
    pub caught_by: Option<Mechanism>,
}

/// The states that a fault can move to, each with its rate.
type Exits = [(State, f64); 3];

fn total(exits: Exits) -> f64 {
    exits.iter().map(|exit| exit.1).sum()
}

/// An iterator over the moves of one fault, starting with its arrival. It may never end.
#[derive(Clone, Debug)]
pub struct SamplePath {
    /// The fault-free time before the fault.
    pub wait: f64,
    /// How far into its cycle the fault arose.
    pub offset: f64,
    parameters: Parameters,
    random: Random,
    state: State,
    time: f64,
    phase: usize,
    left_in_phase: f64,
}

impl SamplePath {
    /// Draws the fault with the number `index` from a seed.
    pub fn new(parameters: &Parameters, seed: u64, index: u64) -> Self {
        let mut random = Random::new(seed, index);
        let lengths = [parameters.t_n, parameters.t_v, parameters.t_p];
        let lambda = parameters.lambda;
        let period = lengths.iter().sum::<f64>();
        // The cycle and the place within it are independent. Drawn as one number, a wait of 1e18
        // would leave no digits for the place.
        let offset = -libm::log1p(random.unit() * libm::expm1(-lambda * period)) / lambda;
        let rough_wait = random.exponential() / lambda;
        let wait = rough_wait - rough_wait % period + offset;
        let mut phase = 0;
        let mut left_in_phase = lengths[0] - offset;
        while left_in_phase <= 0.0 && phase < 2 {
            phase += 1;
            left_in_phase += lengths[phase];
        }
        let parameters = *parameters;
        let left_in_phase = left_in_phase.max(0.0);
        Self { wait, offset, parameters, random, state: State::NF, time: 0.0, phase, left_in_phase }
    }

    fn exits(&self, from: State, phase: usize) -> Exits {
        let Parameters { mu, nu, alpha, beta, gamma, omega, c, swap, .. } = self.parameters;
        let work = f64::from(phase == 0);
        let test = if phase == 2 || phase == 1 && swap == Swap::Diagnostic { omega } else { 0.0 };
        let none = (from, 0.0);
        match from {
            State::F => [
                (State::FB, mu),
                (State::E, work * (1.0 - c) * alpha),
                (State::D2, work * c * alpha + test),
            ],
            State::FB => [(State::F, nu), none, none],
            State::E => [(State::ENF, mu), (State::D1, work * beta + test), none],
            State::ENF => [(State::E, nu), (State::D1, work * gamma), none],
            _ => [none; 3],
        }
    }

    /// The next move that is not a fault's waking or falling dormant, in a time that does not grow
    /// with the number of those. It gives up after `tries` candidates, and counts them down.
    ///
    /// Candidates for the move come at the higher of its two rates, for an active and a dormant
    /// fault. At each, the fault's activity is drawn afresh from the two-state chain's closed form,
    /// and the candidate is kept with the chance that brings its rate down to the true one.
    pub(super) fn next_past_dormancy(&mut self, tries: &mut usize) -> Option<Move> {
        let Parameters { mu, nu, .. } = self.parameters;
        let pair = match self.state {
            State::F | State::FB => [State::F, State::FB],
            _ => [State::E, State::ENF],
        };
        let onward = |path: &Self, state: State, phase: usize| {
            let exits = path.exits(state, phase);
            exits.map(|(to, rate)| (to, if pair.contains(&to) { 0.0 } else { rate }))
        };
        let rates = [0, 1, 2].map(|phase| {
            let [active, dormant] = pair.map(|state| total(onward(self, state, phase)));
            active.max(dormant)
        });
        while *tries > 0 {
            *tries -= 1;
            let since = self.time;
            self.wait_for(rates)?;
            let forgotten = -libm::expm1(-(mu + nu) * (self.time - since));
            if self.random.unit() < forgotten {
                self.state = pair[usize::from(self.random.unit() * (mu + nu) >= nu)];
            }
            let exits = onward(self, self.state, self.phase);
            if self.random.unit() * rates[self.phase] < total(exits) {
                return Some(self.take_one_of(exits));
            }
        }
        None
    }

    /// The time since the fault arose.
    pub(super) fn age(&self) -> f64 {
        self.time
    }

    /// Lets time pass until a hazard with these rates, one for each phase, adds up to an
    /// exponential draw.
    fn wait_for(&mut self, rates: [f64; 3]) -> Option<()> {
        let lengths = [self.parameters.t_n, self.parameters.t_v, self.parameters.t_p];
        let per_cycle: f64 = rates.iter().zip(lengths).map(|(rate, length)| rate * length).sum();
        if per_cycle == 0.0 {
            return None;
        }
        let drawn = self.random.exponential();
        let mut hazard = drawn % per_cycle;
        self.time += (drawn - hazard) / per_cycle * lengths.iter().sum::<f64>();
        while hazard >= rates[self.phase] * self.left_in_phase {
            hazard -= rates[self.phase] * self.left_in_phase;
            self.time += self.left_in_phase;
            self.phase = (self.phase + 1) % 3;
            self.left_in_phase = lengths[self.phase];
        }
        self.time += hazard / rates[self.phase];
        self.left_in_phase -= hazard / rates[self.phase];
        self.time.is_finite().then_some(())
    }

    /// Moves by one of the exits, drawn in proportion to its rate.
    fn take_one_of(&mut self, exits: Exits) -> Move {
        let mut pick = self.random.unit() * total(exits);
        for (to, rate) in exits {
            if rate > 0.0 && pick >= 0.0 {
                self.state = to;
            }
            pick -= rate;
        }
        let caught_by = match (self.state, Phase::ALL[self.phase]) {
            (State::D1, Phase::Normal) => Some(Mechanism::Function),
            (State::D2, Phase::Normal) => Some(Mechanism::Signal),
            (State::D1 | State::D2, _) => Some(Mechanism::Diagnostic),
            _ => None,
        };
        Move { time: self.time, to: self.state, caught_by }
    }
}

impl Iterator for SamplePath {
    type Item = Move;

    fn next(&mut self) -> Option<Move> {
        let exits = if self.state == State::NF {
            let Parameters { mu, nu, .. } = self.parameters;
            [(State::F, if mu == 0.0 { 1.0 } else { nu }), (State::FB, mu), (State::NF, 0.0)]
        } else {
            self.wait_for([0, 1, 2].map(|phase| total(self.exits(self.state, phase))))?;
            self.exits(self.state, self.phase)
        };
        Some(self.take_one_of(exits))
    }
}
