//! The seven-state model's solver, against high-precision arithmetic and closed forms.

use proptest::prelude::*;
use serde_json::json;
use upset_lab::report;
use upset_models::detection::{
    Mechanism, Parameters, Quantity, Solver, State, Summary, Swap, Undefined,
};

use crate::support::{assert_close, from_json, link, reference, seeded, worst_error};

fn summary(fragment: &str) -> Summary {
    Summary::of(&link(fragment).detection())
}

#[test]
fn agrees_with_high_precision_arithmetic() {
    for file in ["detection", "stiff"] {
        let mut worst = 0.0_f64;
        for case in reference(file) {
            let report = report::detect(&from_json(json!({ "detection": case["detection"] })));
            let (error, path) = worst_error(&report, &case["expect"]);
            assert!(error < 1e-9, "{path} for {}", case["detection"]);
            worst = worst.max(error);
        }
        println!("largest relative error in {file}.json: {worst:e}");
    }
}

#[test]
fn a_permanent_fault_with_no_diagnostic_has_closed_forms() {
    let summary = summary("mu=0&t_p=0&lambda=1e-16&alpha=3&beta=7&c=0.25");
    let get = |quantity| summary.get(quantity).unwrap();
    assert_close(get(Quantity::Pd), 0.75, 1e-13);
    assert_close(get(Quantity::MeanLatency), 1.0 / 7.0, 1e-13);
    assert_close(get(Quantity::MeanTimeToDetection), 1e16, 1e-13);
    assert_close(get(Quantity::MaxPe), 1e-16 * 0.75 / 7.0, 1e-12);
    assert_close(summary.share(Mechanism::Signal), 0.25, 1e-13);
    assert_eq!(summary.share(Mechanism::Diagnostic), 0.0);
}

#[test]
fn results_that_do_not_exist_say_why() {
    let cases = [
        ("c=1", Quantity::MeanLatency, Undefined::NoLatentErrors),
        ("alpha=0", Quantity::MeanLatency, Undefined::NoLatentErrors),
        ("nu=0", Quantity::MeanTimeToDetection, Undefined::FaultHidesForEver),
        ("alpha=0&t_p=0", Quantity::MeanTimeToDetection, Undefined::FaultHidesForEver),
        ("beta=0&gamma=0&omega=0", Quantity::MeanLatency, Undefined::ErrorHidesForEver),
        ("beta=0&gamma=0&omega=0", Quantity::LossFraction, Undefined::ErrorHidesForEver),
        ("nu=0&gamma=0", Quantity::MeanLatencyFromCycleStart, Undefined::ErrorHidesForEver),
    ];
    for (fragment, quantity, why) in cases {
        assert_eq!(summary(fragment).get(quantity), Err(why), "{fragment}");
        let report = report::detect(&link(fragment));
        assert!(report[quantity.key()].is_null());
        assert_eq!(report["notes"][quantity.key()], why.to_string());
    }
    assert_eq!(summary("c=1").get(Quantity::LatencyLoss), Ok(0.0));
    // A state that is never reached cannot hide a fault.
    assert!(summary("mu=0&nu=0&gamma=0").get(Quantity::MeanTimeToDetection).is_ok());
}

#[test]
fn time_starts_with_no_fault_and_ends_in_detection() {
    let solver = Solver::new(&link("").detection());
    assert_eq!(solver.at(0.0)[State::NF], 1.0);
    assert_close(solver.at(1e15)[State::D1], 0.288_028_700_343_505_7, 1e-12);
    assert_eq!(solver.at(1e15).error(), 0.0);
}

#[test]
fn a_vanishing_cycle_averages_its_phases() {
    // Each phase takes half the time, so errors arise at the rate α/2 and the diagnostic detects at
    // ω/2.
    let summary = summary("t_n=1e-320&t_p=1e-320&mu=0&alpha=2&omega=6&c=0");
    assert_close(summary.get(Quantity::Pd).unwrap(), 0.25, 1e-9);
}

#[test]
fn the_course_passes_through_the_same_points() {
    let solver = Solver::new(&link("t_v=0.5").detection());
    let course = solver.course(0.0, 3, 4);
    assert_eq!(course.len(), 1 + 3 * 3 * 4);
    for (time, probabilities) in course {
        assert_close(probabilities[State::E], solver.at(time)[State::E], 1e-10);
    }
}

fn decades(low: f64, high: f64) -> impl Strategy<Value = f64> {
    (low..high).prop_map(|exponent| 10_f64.powf(exponent))
}

fn rate() -> impl Strategy<Value = f64> {
    prop_oneof![2 => Just(0.0), 7 => decades(-9.0, 9.0), 1 => decades(-320.0, -9.0)]
}

fn time() -> impl Strategy<Value = f64> {
    prop_oneof![2 => Just(0.0), 7 => decades(-9.0, 15.0), 1 => decades(-320.0, -9.0)]
}

/// Generates parameters from all over their allowed ranges, with zeros and subnormal numbers among
/// them.
pub fn any_parameters() -> impl Strategy<Value = Parameters> {
    let rates = proptest::array::uniform6(rate());
    let coverage = prop_oneof![Just(0.0), Just(1.0), 0.0..1.0];
    (decades(-18.0, 3.0), rates, coverage, proptest::array::uniform4(time()), any::<bool>())
        .prop_map(
            |(lambda, [mu, nu, alpha, beta, gamma, omega], c, [t_n, t_p, t_v, task_time], idle)| {
                Parameters {
                    lambda,
                    mu,
                    nu,
                    alpha,
                    beta,
                    gamma,
                    omega,
                    c,
                    t_n: if t_n > 0.0 { t_n } else { 1.0 },
                    t_p,
                    t_v,
                    swap: if idle { Swap::Idle } else { Swap::Diagnostic },
                    task_time,
                    recovery_fixed: 1.0,
                    recovery_per_latency: 1.0,
                }
            },
        )
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn every_allowed_input_gives_sound_answers(parameters in any_parameters(), time in time()) {
        let summary = Summary::of(&parameters);
        let probabilities = Solver::new(&parameters).at(time);
        let all = State::ALL.map(|state| probabilities[state]);
        prop_assert!(all.iter().all(|p| (0.0..=1.0).contains(p)), "{all:?}");
        prop_assert!((all.iter().sum::<f64>() - 1.0).abs() < 1e-12);
        let no_fault = (-parameters.lambda * time).exp();
        prop_assert!((all[0] - no_fault).abs() <= 1e-10 * no_fault + 1e-300);
        for quantity in Quantity::ALL {
            prop_assert!(summary.get(quantity).ok().is_none_or(|x| x.is_finite() && x >= 0.0), "{quantity:?}");
        }
        let caught: f64 = Mechanism::ALL.iter().map(|mechanism| summary.share(*mechanism)).sum();
        prop_assert!(caught <= 1.0 + 1e-6);
        if summary.get(Quantity::MeanTimeToDetection).is_ok() {
            prop_assert!((caught - 1.0).abs() < 1e-6, "{caught}");
        }
    }
}
