//! Matrix exponentials without subtraction.
//!
//! The generator is shifted until it is non-negative, summed as a series over a short step, and
//! squared up to the full length. Dividing each row by its total undoes the shift, and after each
//! squaring it stops the rounding of entries near 1 from doubling.

use super::model::{Parameters, Phase, State, TRANSITIONS};

/// The columns below this are the undetected states NF, F, FB, E and ENF.
pub const UNDETECTED: usize = 5;
// D1 and D2 each have two columns, one for each mechanism that can lead there.
pub const D1_BY_FUNCTION: usize = 5;
pub const D1_BY_DIAGNOSTIC: usize = 6;
pub const D2_BY_SIGNAL: usize = 7;
pub const D2_BY_DIAGNOSTIC: usize = 8;
// The two columns of time accumulate an expected time rather than a probability.
pub const TIME_UNDETECTED: usize = 9;
pub const TIME_IN_ERROR: usize = 10;
/// The length of a row. One spare column makes it a whole number of vector registers.
const COLUMNS: usize = 12;

/// For each undetected state, the first column that it can reach. No arrow leads back from {E, ENF}
/// to {F, FB}, or from those to NF.
const FIRST_REACHABLE: [usize; UNDETECTED] = [0, 1, 1, 3, 3];

/// The most that the fastest rate times the series' step may be. At 1/8, ten terms beyond the
/// longest path (five arrows) leave a relative error below 1e-16 in every entry.
const LONGEST_STEP: f64 = 0.125;
const SERIES_TERMS: u32 = 15;

/// The probability of each state, followed by the expected times accumulated so far.
#[derive(Clone, Copy, Debug)]
pub struct Row(pub [f64; COLUMNS]);

impl Row {
    pub fn certainly(state: State) -> Self {
        let mut row = [0.0; COLUMNS];
        row[state as usize] = 1.0;
        Self(row)
    }

    pub fn then(&self, later: &Propagator) -> Self {
        self.times(later, 0, 1.0).normalised()
    }

    /// The product with a matrix whose absorbing rows are `absorbing` times the identity's.
    #[inline]
    fn times(&self, matrix: &Propagator, first: usize, absorbing: f64) -> Self {
        let mut product = self.scaled(absorbing).0;
        product[..UNDETECTED].fill(0.0);
        for (share, row) in self.0[first..UNDETECTED].iter().zip(&matrix.0[first..]) {
            product.iter_mut().zip(row.0).for_each(|(sum, entry)| *sum += share * entry);
        }
        Self(product)
    }

    #[inline]
    fn scaled(mut self, factor: f64) -> Self {
        self.0.iter_mut().for_each(|entry| *entry *= factor);
        self
    }

    #[inline]
    fn normalised(self) -> Self {
        let total: f64 = self.0[..TIME_UNDETECTED].iter().sum();
        self.scaled(1.0 / total)
    }
}

/// What a stretch of time does to each undetected state.
#[derive(Clone, Copy, Debug)]
pub struct Propagator(pub [Row; UNDETECTED]);

impl Propagator {
    pub fn identity() -> Self {
        Self(std::array::from_fn(|state| Row::certainly(State::ALL[state])))
    }

    /// The effect of spending `duration` in one phase.
    pub fn over(parameters: &Parameters, phase: Phase, duration: f64) -> Self {
        if duration <= 0.0 {
            return Self::identity();
        }
        let (shifted, shift) = shifted_generator(parameters, phase);
        let mut step = duration;
        let mut squarings = 0;
        while shift * step > LONGEST_STEP {
            step /= 2.0;
            squarings += 1;
        }
        let mut sum = Self::identity();
        let mut absorbing = 1.0;
        for term in (1..=SERIES_TERMS).rev() {
            let factor = step / f64::from(term);
            let earlier = sum;
            for (from, first) in FIRST_REACHABLE.into_iter().enumerate() {
                sum.0[from] = shifted.0[from].times(&earlier, first, absorbing).scaled(factor);
                sum.0[from].0[from] += 1.0;
            }
            absorbing = 1.0 + shift * factor * absorbing;
        }
        (0..squarings).fold(Self(sum.0.map(Row::normalised)), |half, _| half.then(&half))
    }

    pub fn then(&self, later: &Self) -> Self {
        let mut both = *self;
        for (from, first) in FIRST_REACHABLE.into_iter().enumerate() {
            both.0[from] = self.0[from].times(later, first, 1.0).normalised();
        }
        both
    }

    /// Applies the propagator to a row `count` times. The count is a whole number, but may exceed
    /// any integer type.
    pub fn repeat(&self, mut row: Row, mut count: f64) -> Row {
        let mut power = *self;
        while count >= 1.0 {
            let half = (count / 2.0).floor();
            if count > 2.0 * half {
                row = row.then(&power);
            }
            count = half;
            if count >= 1.0 {
                power = power.then(&power);
            }
        }
        row
    }
}

/// The generator plus `shift` times the identity, and that shift.
fn shifted_generator(parameters: &Parameters, phase: Phase) -> (Propagator, f64) {
    let mut rows = [Row([0.0; COLUMNS]); UNDETECTED];
    let mut outflow = [0.0; UNDETECTED];
    for transition in &TRANSITIONS {
        let column = match (transition.to, phase) {
            (State::D1, Phase::Normal) => D1_BY_FUNCTION,
            (State::D1, _) => D1_BY_DIAGNOSTIC,
            (State::D2, Phase::Normal) => D2_BY_SIGNAL,
            (State::D2, _) => D2_BY_DIAGNOSTIC,
            (state, _) => state as usize,
        };
        let rate = transition.rate(parameters, phase);
        rows[transition.from as usize].0[column] = rate;
        outflow[transition.from as usize] += rate;
    }
    let shift = outflow.into_iter().fold(0.0, f64::max);
    for (state, row) in rows.iter_mut().enumerate() {
        row.0[state] = shift - outflow[state];
        row.0[TIME_UNDETECTED] = 1.0;
        row.0[TIME_IN_ERROR] = if state >= State::E as usize { 1.0 } else { 0.0 };
    }
    (Propagator(rows), shift)
}
