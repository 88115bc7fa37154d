//! Statistics over many sampled faults.

use upset_base::statistics::{Estimate, Mean};

use super::model::{Parameters, State};
use super::path::SamplePath;
use super::summary::Mechanism;

/// A fault that is still undetected after this many moves is set aside.
const MAX_MOVES: usize = 20_000;
/// The most leaps over a fault's wakings that follow those moves, where leaps are taken.
const MAX_LEAPS: usize = 20_000;
/// The fewest errors for which a mean latency is given. Latencies are skewed, so with fewer the
/// normal interval of their mean misses far too often.
const FEWEST_FOR_A_MEAN: u64 = 50;

/// Counts in equal bins from 0; values beyond the last bin count only toward the total.
#[derive(Clone, Debug, PartialEq)]
pub struct Histogram {
    /// The width of a bin.
    pub width: f64,
    /// How many values fell in each bin.
    pub counts: Vec<u64>,
    /// How many values there are, including those beyond the last bin.
    pub total: u64,
    /// The mean of all the values.
    pub mean: Mean,
}

impl Histogram {
    /// An empty histogram from 0 to `end`.
    pub fn new(end: f64, bins: usize) -> Self {
        Self { width: end / bins as f64, counts: vec![0; bins], total: 0, mean: Mean::default() }
    }

    fn add(&mut self, value: f64) {
        self.total += 1;
        self.mean.add(value);
        if let Some(count) = self.counts.get_mut((value / self.width) as usize) {
            *count += 1;
        }
    }

    /// The share of the histogram's values that lies in each bin; nothing while it is empty. For
    /// shares of all errors, see [`MonteCarlo::latency_shares`].
    pub fn shares(&self) -> impl Iterator<Item = Estimate> {
        self.counts.iter().filter_map(|count| Estimate::proportion(*count, self.total))
    }

    /// The share that each bin would hold, for a distribution with this survival function.
    pub fn expected(&self, survival: impl Fn(f64) -> f64) -> Vec<f64> {
        let edges: Vec<f64> =
            (0..=self.counts.len()).map(|edge| survival(edge as f64 * self.width)).collect();
        edges.windows(2).map(|pair| (pair[0] - pair[1]).max(0.0)).collect()
    }
}

/// A sample that grows a fault at a time.
#[derive(Clone, Debug, PartialEq)]
pub struct MonteCarlo {
    parameters: Parameters,
    seed: u64,
    /// How many faults each [`Mechanism`] caught.
    caught: [u64; 3],
    /// The faults that caused an error which the signal level missed, whether or not it was found.
    errors: u64,
    /// Ages at the moment when a fault was set aside: first the age of its error, if it had one,
    /// and then the time since the start.
    set_aside: [Histogram; 2],
    /// The faults sampled.
    pub paths: u64,
    /// The time from error to detection, of the faults that were detected late.
    pub latency: Histogram,
    /// The time from the start to detection, of the faults that were detected.
    pub time_to_detection: Histogram,
}

impl MonteCarlo {
    /// An empty sample that will fill these two histograms.
    pub fn new(
        parameters: Parameters,
        seed: u64,
        latency: Histogram,
        time_to_detection: Histogram,
    ) -> Self {
        let set_aside = [latency.clone(), time_to_detection.clone()];
        Self {
            parameters,
            seed,
            caught: [0; 3],
            errors: 0,
            set_aside,
            paths: 0,
            latency,
            time_to_detection,
        }
    }

    /// Samples one more fault, and follows it until it is detected or set aside.
    pub fn sample(&mut self) {
        self.follow(0);
    }

    /// Does what [`Self::sample`] does, but follows a fault further before it is set aside, by
    /// leaping over its wakings. A fault that `sample` follows to its end comes out the same.
    #[doc(hidden)]
    pub fn sample_to_the_end(&mut self) {
        self.follow(MAX_LEAPS);
    }

    /// Follows the next fault for [`MAX_MOVES`] moves, and then for up to `leaps` leaps.
    fn follow(&mut self, mut leaps: usize) {
        let mut path = SamplePath::new(&self.parameters, self.seed, self.paths);
        self.paths += 1;
        let (mut moves, mut error_since, mut caught_by) = (0, None, None);
        while caught_by.is_none()
            && let Some(step) =
                if moves < MAX_MOVES { path.next() } else { path.next_past_dormancy(&mut leaps) }
        {
            moves += 1;
            caught_by = step.caught_by;
            if step.to == State::E {
                error_since.get_or_insert(step.time);
            }
        }
        self.errors += u64::from(error_since.is_some());
        let [latency, waits] = match caught_by {
            Some(mechanism) => {
                self.caught[mechanism as usize] += 1;
                [&mut self.latency, &mut self.time_to_detection]
            }
            None if moves >= MAX_MOVES && leaps == 0 => self.set_aside.each_mut(),
            None => return,
        };
        waits.add(path.wait + path.age());
        error_since.into_iter().for_each(|since| latency.add(path.age() - since));
    }

    /// The faults that were never detected, or set aside first.
    pub fn undetected(&self) -> u64 {
        self.paths - self.time_to_detection.total
    }

    /// How many faults were set aside, being still undetected after very many moves. Each interval
    /// is widened to allow for any way in which they might have ended.
    pub fn set_aside(&self) -> u64 {
        self.set_aside[1].total
    }

    /// The share of faults detected late.
    pub fn p_d(&self) -> Option<Estimate> {
        allowing_for(self.set_aside(), self.latency.total, self.paths, 0)
    }

    /// The share of faults that one mechanism caught.
    pub fn share(&self, mechanism: Mechanism) -> Option<Estimate> {
        allowing_for(self.set_aside(), self.caught[mechanism as usize], self.paths, 0)
    }

    /// The mean latency, if the sample has enough errors and each was followed to its detection.
    /// Those that were not followed are the longest, so a mean without them would be too low.
    pub fn mean_latency(&self) -> Option<Estimate> {
        let is_whole = self.set_aside() == 0 && self.latency.total == self.errors;
        self.latency.mean.estimate().filter(|_| is_whole && self.errors >= FEWEST_FOR_A_MEAN)
    }

    /// The share of all errors in each bin of latency, as [`super::Latency`] has it.
    pub fn latency_shares(&self) -> Vec<Estimate> {
        let possible_trials = self.set_aside() - self.set_aside[0].total;
        shares(&self.latency, &self.set_aside[0], self.errors, possible_trials)
    }

    /// The share of all faults in each bin of time to detection, as [`super::Solver`] has it.
    pub fn time_to_detection_shares(&self) -> Vec<Estimate> {
        shares(&self.time_to_detection, &self.set_aside[1], self.paths, 0)
    }
}

/// The share of `trials` that ended in each bin. A trial that was set aside at some age might have
/// ended in that bin or any later one, which widens those bins' intervals.
fn shares(
    ended: &Histogram,
    set_aside: &Histogram,
    trials: u64,
    possible_trials: u64,
) -> Vec<Estimate> {
    let mut open = 0;
    let bin = |(hits, more): (&u64, &u64)| {
        open += more;
        allowing_for(open, *hits, trials, possible_trials)
    };
    ended.counts.iter().zip(&set_aside.counts).filter_map(bin).collect()
}

/// Estimates a proportion, with an interval wide enough for what is undecided: `open` of the trials
/// might still be hits, and there might be `possible_trials` more trials, hits or not.
fn allowing_for(open: u64, hits: u64, trials: u64, possible_trials: u64) -> Option<Estimate> {
    Some(Estimate {
        low: Estimate::proportion(hits, trials + possible_trials)?.low,
        high: Estimate::proportion(hits + open + possible_trials, trials + possible_trials)?.high,
        ..Estimate::proportion(hits, trials)?
    })
}
