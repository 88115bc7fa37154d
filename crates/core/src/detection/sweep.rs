//! Results as one parameter varies.

use super::model::Parameters;
use super::summary::Summary;

/// The results for work periods from 0.1 to 1000, widened to take in the present one.
pub fn period_sweep(parameters: &Parameters, points: u32) -> Vec<(Parameters, Summary)> {
    let (low, high) = (libm::log(parameters.t_n.min(0.1)), libm::log(parameters.t_n.max(1e3)));
    let point = |index: u32| {
        let t_n = libm::exp(low + (high - low) * f64::from(index) / f64::from(points - 1));
        let varied = Parameters { t_n, ..*parameters };
        (varied, Summary::of(&varied))
    };
    (0..points).map(point).collect()
}
