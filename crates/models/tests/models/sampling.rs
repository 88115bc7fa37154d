//! The Monte Carlo and the exact distributions, each against the other.

use proptest::prelude::*;
use upset_base::statistics::Estimate;
use upset_models::detection::{
    Histogram, Latency, Mechanism, MonteCarlo, Quantity, SamplePath, Solver, Summary,
};

use crate::detection::any_parameters;
use crate::support::{assert_close, link, paired, seeded};

const SYSTEMS: [&str; 5] = [
    "",
    "lambda=1e-18&t_v=2&t_n=3&t_p=0.5&omega=2",
    "lambda=0.3&t_v=0.5&swap=diagnostic&omega=1&c=0.1",
    "mu=0&t_n=0.05&t_p=0.001",
    "t_p=0&mu=2&gamma=0.02",
];

/// Asserts that an estimate is within the full width of its 95% interval of the exact value. That
/// is about four standard errors.
#[track_caller]
fn assert_covers(estimate: Option<Estimate>, exact: f64) {
    let Estimate { value, low, high } = estimate.unwrap();
    assert!((value - exact).abs() <= high - low, "{value} is too far from {exact}");
}

#[test]
fn samples_agree_with_the_solver() {
    for fragment in SYSTEMS {
        let parameters = link(fragment).detection();
        let summary = Summary::of(&parameters);
        let exact = |quantity| summary.get(quantity).unwrap();
        let [latency, wait] = [Quantity::MeanLatency, Quantity::MeanTimeToDetection].map(exact);
        let mut sample = MonteCarlo::new(
            parameters,
            1,
            Histogram::new(4.0 * latency, 20),
            Histogram::new(4.0 * wait, 20),
        );
        (0..200_000).for_each(|_| sample.sample());
        assert_eq!(sample.undetected(), 0);
        assert_covers(sample.p_d(), exact(Quantity::Pd));
        assert_covers(sample.mean_latency(), latency);
        assert_covers(sample.time_to_detection.mean.estimate(), wait);
        for mechanism in Mechanism::ALL {
            assert_covers(sample.share(mechanism), summary.share(mechanism));
        }
        let distribution = Latency::new(&parameters);
        let solver = Solver::new(&parameters);
        let expected = sample.latency.expected(|time| distribution.survival(time).unwrap());
        paired(sample.latency_shares(), expected)
            .into_iter()
            .for_each(|(share, exact)| assert_covers(Some(share), exact));
        let expected = sample.time_to_detection.expected(|time| 1.0 - solver.at(time).detected());
        paired(sample.time_to_detection_shares(), expected)
            .into_iter()
            .for_each(|(share, exact)| assert_covers(Some(share), exact));
    }
}

/// Systems at the edges: with faults or errors that are never detected, with no errors at all, or
/// with paths too long to follow.
const EDGES: [&str; 8] = [
    "mu=0&beta=0&t_p=0",
    "beta=0&gamma=0&t_p=0",
    "nu=0",
    "nu=0&gamma=0",
    "c=1",
    "c=0&t_p=0",
    "alpha=0",
    "mu=1e3&nu=1e3&beta=0.1&lambda=1",
];

#[test]
fn intervals_cover_their_exact_values_as_often_as_they_claim() {
    for fragment in SYSTEMS.into_iter().chain(EDGES) {
        let parameters = link(fragment).detection();
        let summary = Summary::of(&parameters);
        let bins = [10.0, 4.0 / parameters.lambda].map(|end| Histogram::new(end, 8));
        let (latency, solver) = (Latency::new(&parameters), Solver::new(&parameters));
        let latencies = bins[0].expected(|time| latency.survival(time).unwrap_or(0.0));
        let waits = bins[1].expected(|time| 1.0 - solver.at(time).detected());
        let mut misses = std::collections::BTreeMap::new();
        const SEEDS: u64 = 40;
        for seed in 0..SEEDS {
            let mut sample = MonteCarlo::new(parameters, seed, bins[0].clone(), bins[1].clone());
            (0..400).for_each(|_| sample.sample());
            let exact = |quantity| summary.get(quantity).unwrap_or(f64::NAN);
            let pairs = [
                (sample.p_d(), exact(Quantity::Pd)),
                (sample.mean_latency(), exact(Quantity::MeanLatency)),
            ]
            .into_iter()
            .chain(
                Mechanism::ALL.map(|mechanism| (sample.share(mechanism), summary.share(mechanism))),
            )
            .chain(sample.time_to_detection_shares().into_iter().map(Some).zip(waits.clone()))
            .chain(sample.latency_shares().into_iter().map(Some).zip(latencies.clone()));
            for (index, (estimate, exact)) in pairs.enumerate() {
                let covers = |it: Estimate| (it.low - 1e-12..=it.high + 1e-12).contains(&exact);
                *misses.entry(index).or_insert(0) += u64::from(!estimate.is_none_or(covers));
            }
        }
        // A 95% interval is expected to miss for 2 of the 40 seeds. A share with the wrong
        // denominator would miss for all 40.
        assert!(
            misses.len() >= 13 && misses.values().all(|count| *count <= SEEDS / 5),
            "{fragment}: {misses:?}"
        );
    }
}

/// Systems whose faults often wake and fall dormant over 20,000 times before they are detected.
const RESTLESS: [&str; 3] = [
    "mu=100&nu=100&alpha=0.01&t_p=0",
    "mu=1e6&nu=2e5&lambda=0.1&t_v=0.5&swap=diagnostic&omega=1&c=0.1",
    // A test is too short for the fault to wake during it, so its activity cannot be averaged.
    "mu=1e3&nu=1e3&alpha=1e-3&lambda=1&t_n=100&t_p=1e-5&omega=1e6",
];

#[test]
fn leaping_over_wakings_follows_every_fault_and_agrees_with_the_solver() {
    for fragment in RESTLESS {
        let parameters = link(fragment).detection();
        let summary = Summary::of(&parameters);
        let exact = |quantity| summary.get(quantity).unwrap();
        let [latency, wait] = [Quantity::MeanLatency, Quantity::MeanTimeToDetection].map(exact);
        let [latencies, waits] = [latency, wait].map(|mean| Histogram::new(4.0 * mean, 8));
        let mut sample = MonteCarlo::new(parameters, 1, latencies, waits);
        let mut cut_short = sample.clone();
        (0..50).for_each(|_| cut_short.sample());
        (0..1500).for_each(|_| sample.sample_to_the_end());
        assert!(cut_short.set_aside() > 10 && sample.undetected() == 0, "{fragment}");
        assert_covers(sample.p_d(), exact(Quantity::Pd));
        assert_covers(sample.time_to_detection.mean.estimate(), wait);
        assert_covers(sample.latency.mean.estimate(), latency);
        for mechanism in Mechanism::ALL {
            assert_covers(sample.share(mechanism), summary.share(mechanism));
        }
    }
}

#[test]
fn leaping_changes_no_fault_that_ends_without_it() {
    let bins = Histogram::new(10.0, 8);
    let mut plain = MonteCarlo::new(link("nu=0").detection(), 1, bins.clone(), bins);
    let mut leaping = plain.clone();
    for _ in 0..1000 {
        plain.sample();
        leaping.sample_to_the_end();
    }
    assert!(plain == leaping && plain.undetected() > 0 && plain.set_aside() == 0);
}

#[test]
fn the_area_under_each_survival_curve_is_its_mean() {
    for fragment in SYSTEMS {
        let parameters = link(fragment).detection();
        let summary = Summary::of(&parameters);
        let latency = Latency::new(&parameters);
        let area = |mean: f64, survival: &dyn Fn(f64) -> f64| {
            // Substituting t = 60·mean·u² crowds the midpoints where the curve bends.
            let midpoints = (0..2000).map(|index| (f64::from(index) + 0.5) / 2000.0);
            midpoints
                .map(|u| survival(60.0 * mean * u * u) * 120.0 * mean * u / 2000.0)
                .sum::<f64>()
        };
        let mean = summary.get(Quantity::MeanLatency).unwrap();
        assert_close(area(mean, &|time| latency.survival(time).unwrap()), mean, 2e-4);
        let mean = summary.get(Quantity::MeanLatencyFromCycleStart).unwrap();
        assert_close(area(mean, &|time| latency.survival_from_cycle_start(time)), mean, 2e-3);
    }
}

#[test]
fn a_diagnostic_as_strong_as_the_checks_leaves_latency_exponential() {
    let latency = Latency::new(&link("mu=0&beta=0.7&omega=0.7&t_n=2&t_p=1").detection());
    for time in [0.0, 0.3, 2.0, 2.5, 3.0, 7.9, 40.0] {
        assert_close(latency.survival(time).unwrap(), (-0.7 * time).exp(), 1e-9);
    }
    assert_eq!(Latency::new(&link("c=1").detection()).survival(1.0), None);
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn any_system_can_be_sampled_and_integrated(parameters in any_parameters(), exponent in -9.0..15.0) {
        let times: Vec<f64> = SamplePath::new(&parameters, 1, 0).take(100).map(|step| step.time).collect();
        prop_assert!(times[0] == 0.0 && times.is_sorted() && times.iter().all(|time| time.is_finite()));
        let survival = Latency::new(&parameters).survival(10_f64.powf(exponent));
        prop_assert!(survival.is_none_or(|share| (0.0..=1.0).contains(&share)));
    }
}
