//! How long stuck bits take to show, which Shin and Lee's model takes to be exponential.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

/// How many faults took each number of steps.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Latency(pub(crate) BTreeMap<u32, u64>);

impl Latency {
    pub(crate) fn add(&mut self, steps: u32) {
        *self.0.entry(steps).or_default() += 1;
    }

    /// The faults.
    pub fn count(&self) -> u64 {
        self.sum_of(&|_| 1.0) as u64
    }

    /// The steps of them all.
    pub fn steps(&self) -> u64 {
        self.sum_of(&|steps| steps) as u64
    }

    fn sum_of(&self, each: &dyn Fn(f64) -> f64) -> f64 {
        self.0.iter().map(|(steps, count)| each(f64::from(*steps)) * *count as f64).sum()
    }

    /// The mean; 0 if there are no faults.
    pub fn mean(&self) -> f64 {
        self.steps() as f64 / self.count().max(1) as f64
    }

    /// Each latency that occurs, with the share of faults that take longer.
    pub fn survival(&self) -> Vec<(u32, f64)> {
        let all = self.count();
        let mut left = all;
        let point = |(steps, count): (&u32, &u64)| {
            left = left.saturating_sub(*count);
            (*steps, left as f64 / all as f64)
        };
        self.0.iter().map(point).collect()
    }

    /// That share for the exponential distribution with the same mean.
    pub fn exponential(&self, steps: f64) -> f64 {
        libm::exp(-steps / self.mean())
    }

    /// The least latency that half of the faults keep to.
    pub fn median(&self) -> u32 {
        self.survival().iter().find(|(_, longer)| *longer <= 0.5).map_or(0, |(steps, _)| *steps)
    }

    /// The standard deviation over the mean, which is 1 for an exponential distribution.
    pub fn variation(&self) -> f64 {
        let mean = self.mean();
        let squares = self.sum_of(&|steps| (steps / mean - 1.0) * (steps / mean - 1.0));
        libm::sqrt(squares / self.count().max(1) as f64)
    }

    /// The largest difference between the two shares at any whole number of steps: Kolmogorov's distance.
    pub fn distance(&self) -> f64 {
        let (mut before, mut largest) = (1.0_f64, 0.0_f64);
        for (steps, longer) in self.survival() {
            let [earlier, now] = [1.0, 0.0].map(|back| self.exponential(f64::from(steps) - back));
            largest = largest.max((before - earlier).abs()).max((longer - now).abs());
            before = longer;
        }
        largest
    }
}

/// Those of a scan of stuck bits.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Latencies {
    /// From the start to the step that first reads a wrong value, counting that step.
    pub to_error: Latency,
    /// The errors that are detected or do harm in that very step.
    pub immediate: u64,
    /// For those that do so later, the steps after it. A hang that nothing detects is in neither.
    pub to_effect: Latency,
}
