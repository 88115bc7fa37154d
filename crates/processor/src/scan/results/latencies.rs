//! How long stuck bits take to show. Shin and Lee's model takes these times to be exponential, and
//! the statistics here say how far they are from that.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

/// A distribution of latencies: how many faults took each number of steps.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Latency(pub(crate) BTreeMap<u32, u64>);

impl Latency {
    pub(crate) fn add(&mut self, steps: u32) {
        *self.0.entry(steps).or_default() += 1;
    }

    /// The number of faults.
    pub fn count(&self) -> u64 {
        self.sum_of(&|_| 1.0) as u64
    }

    /// The sum of all the faults' latencies, in steps.
    pub fn steps(&self) -> u64 {
        self.sum_of(&|steps| steps) as u64
    }

    /// The sum, over all faults, of a function of the fault's latency.
    fn sum_of(&self, each: &dyn Fn(f64) -> f64) -> f64 {
        self.0.iter().map(|(steps, count)| each(f64::from(*steps)) * *count as f64).sum()
    }

    /// The mean latency in steps, or 0 if there are no faults.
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

    /// The share of faults that would take longer than `steps`, if latencies were exponential with
    /// the same mean.
    pub fn exponential(&self, steps: f64) -> f64 {
        libm::exp(-steps / self.mean())
    }

    /// The least latency that at least half of the faults do not exceed.
    pub fn median(&self) -> u32 {
        self.survival().iter().find(|(_, longer)| *longer <= 0.5).map_or(0, |(steps, _)| *steps)
    }

    /// The standard deviation over the mean, which is 1 for an exponential distribution.
    pub fn variation(&self) -> f64 {
        let mean = self.mean();
        let squares = self.sum_of(&|steps| (steps / mean - 1.0) * (steps / mean - 1.0));
        libm::sqrt(squares / self.count().max(1) as f64)
    }

    /// Kolmogorov's distance from the exponential distribution: the largest gap between
    /// [`Self::survival`] and [`Self::exponential`] at any whole number of steps.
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

/// The latencies that a scan of stuck bits measures.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Latencies {
    /// The steps from the start to the first step that reads a wrong value, counting that step.
    pub to_error: Latency,
    /// The number of faults that are detected or do harm in the very step that first reads a wrong
    /// value.
    pub immediate: u64,
    /// The steps from the first wrong read to a detection or harm, for the faults that are not
    /// immediate. A hang that nothing detects is counted neither here nor as immediate.
    pub to_effect: Latency,
}
