//! Statistics over many sampled faults.

use super::model::{Parameters, State};
use super::path::SamplePath;
use super::summary::Mechanism;
use crate::statistics::{Estimate, Mean};

/// A fault that is still undetected after this many moves is set aside.
const MOST_MOVES: usize = 20_000;

/// Counts in equal bins from 0; values beyond the last bin count only toward the total.
#[derive(Clone, Debug, PartialEq)]
pub struct Histogram {
    /// The width of a bin.
    pub width: f64,
    /// The values in each bin.
    pub counts: Vec<u64>,
    /// All the values.
    pub total: u64,
    /// Their mean.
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

    /// The share of values in each bin, once there are any.
    pub fn shares(&self) -> impl Iterator<Item = Estimate> {
        self.counts.iter().filter_map(|count| Estimate::proportion(*count, self.total))
    }

    /// What those shares would be for a distribution with this survival function.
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
    caught: [u64; 3],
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
        Self { parameters, seed, caught: [0; 3], paths: 0, latency, time_to_detection }
    }

    /// Follows the next fault.
    pub fn sample(&mut self) {
        let path = SamplePath::new(&self.parameters, self.seed, self.paths);
        let wait = path.wait;
        let mut error_since = None;
        self.paths += 1;
        for step in path.take(MOST_MOVES) {
            if step.to == State::E {
                error_since.get_or_insert(step.time);
            }
            if let Some(mechanism) = step.caught_by {
                self.caught[mechanism as usize] += 1;
                self.time_to_detection.add(wait + step.time);
                error_since.into_iter().for_each(|since| self.latency.add(step.time - since));
            }
        }
    }

    /// The faults that were never detected, or set aside first.
    pub fn undetected(&self) -> u64 {
        self.paths - self.time_to_detection.total
    }

    /// The share of faults detected late.
    pub fn p_d(&self) -> Option<Estimate> {
        Estimate::proportion(self.latency.total, self.paths)
    }

    /// The share of faults that one mechanism caught.
    pub fn share(&self, mechanism: Mechanism) -> Option<Estimate> {
        Estimate::proportion(self.caught[mechanism as usize], self.paths)
    }
}
