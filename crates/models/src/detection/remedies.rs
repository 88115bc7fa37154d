//! Two remedies that Shin and Lee describe without formulas. `docs/detection.md` states our models.

use super::model::Parameters;
use super::summary::{Mechanism, Summary};

/// Instruction retry (section 4.3).
///
/// Only an error caught at the signal level can be retried, since it has not spread. Its fault is
/// active then, and a retry succeeds if the fault is dormant at that moment.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Retry {
    /// How many times the instruction is tried again.
    pub attempts: u32,
    /// The time from one attempt to the next.
    pub gap: f64,
}

impl Retry {
    /// The chance that some attempt succeeds.
    pub fn success(&self, parameters: &Parameters) -> f64 {
        let Parameters { mu, nu, .. } = *parameters;
        if mu == 0.0 || self.attempts == 0 {
            return 0.0;
        }
        let dormant_after_gap = mu / (mu + nu) * -libm::expm1(-(mu + nu) * self.gap);
        -libm::expm1(f64::from(self.attempts) * libm::log1p(-dormant_after_gap))
    }

    /// The share of all faults that are survived by retrying.
    pub fn survived(&self, parameters: &Parameters) -> f64 {
        Summary::of(parameters).share(Mechanism::Signal) * self.success(parameters)
    }
}

/// Diagnostics that run only while the system is idle (sections 2 and 5).
///
/// Work is never interrupted. Each spell of it is followed by idle time, all of which is spent testing.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct IdleTesting {
    /// The length of a spell of work.
    pub busy_time: f64,
    /// The share of all time that is idle.
    pub idle_share: f64,
}

impl IdleTesting {
    /// A copy of the parameters with this schedule. Its tests take no time from work, so its loss
    /// is [`Summary::late_loss`] alone.
    pub fn applied_to(&self, parameters: &Parameters) -> Parameters {
        let t_p = self.busy_time * self.idle_share / (1.0 - self.idle_share);
        Parameters { t_n: self.busy_time, t_p, t_v: 0.0, ..*parameters }
    }
}
