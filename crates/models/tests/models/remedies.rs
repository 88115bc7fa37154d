//! Retry, idle testing and the defences of programs that flew, against simulations and closed
//! forms.

use rand_xoshiro::Xoshiro256PlusPlus;
use rand_xoshiro::rand_core::{Rng, SeedableRng};
use upset_base::fault_space::Outcome;
use upset_models::detection::{Quantity, Summary};

use crate::support::{link, record};

#[test]
fn retry_agrees_with_a_simulated_fault() {
    const TRIALS: u32 = 40_000;
    let mut random = Xoshiro256PlusPlus::seed_from_u64(1);
    for fragment in [
        "",
        "retries=1&retry_gap=9&mu=0.3",
        "retries=6&retry_gap=0.2&mu=1&nu=5",
        "nu=0",
        "mu=0",
        "retries=0",
    ] {
        let scenario = link(fragment);
        let (retry, parameters) = (scenario.retry(), scenario.detection());
        let mut succeeds = || {
            let mut spell =
                |rate: f64| -((f64::from(random.next_u32()) + 0.5) / 2f64.powi(32)).ln() / rate;
            let (mut is_active, mut until) = (true, spell(parameters.mu));
            (1..=retry.attempts).any(|attempt| {
                while until < f64::from(attempt) * retry.gap {
                    is_active = !is_active;
                    until += spell(if is_active { parameters.mu } else { parameters.nu });
                }
                !is_active
            })
        };
        let share = (0..TRIALS).filter(|_| succeeds()).count() as f64 / f64::from(TRIALS);
        assert!((share - retry.success(&parameters)).abs() < 0.01, "{fragment}: {share}");
    }
}

/// The fault is rare and permanent, and the idle test is so thorough that it always finds it. A
/// fault that arises with time u of a busy spell left then causes an error before the test with
/// probability 1 − exp(−αu).
#[test]
fn idle_testing_agrees_with_a_closed_form() {
    for (busy, idle) in [(5.0, 0.2), (100.0, 0.2), (20.0, 0.7)] {
        let scenario =
            link(&format!("mu=0&lambda=1e-9&omega=1e7&busy_time={busy}&idle_share={idle}"));
        let parameters = scenario.idle_testing().applied_to(&scenario.detection());
        let exposure = parameters.alpha * busy;
        let expected =
            (1.0 - parameters.c) * (1.0 - idle) * (1.0 + f64::exp_m1(-exposure) / exposure);
        let late = Summary::of(&parameters).get(Quantity::Pd).unwrap();
        assert!((late / expected - 1.0).abs() < 1e-4, "{busy}: {late} against {expected}");
    }
}

#[test]
fn a_quiet_fault_raises_the_risk_as_its_lesson_says() {
    let risk = |fragment| Summary::of(&link(fragment).detection()).get(Quantity::MaxPe).unwrap();
    assert_eq!((10.0 * risk("mu=2") / risk("mu=0")).round(), 29.0);
}

#[test]
fn each_defence_that_flew_is_what_saves_its_run() {
    let cases = [
        (
            "program=intelsat&upsets=30:i^32768",
            "timer 24 when enabled",
            "timer 24 when enabled and i >= 0",
            [Outcome::Recovered, Outcome::Restart],
        ),
        (
            "program=intelsat&upsets=28:enabled^1;30:i^32768",
            "watchdog 260",
            "",
            [Outcome::Restart, Outcome::Hang],
        ),
        (
            "program=intelsat&upsets=178:command^1024",
            "in -8..8",
            "in -9999..9999",
            [Outcome::Recovered, Outcome::Wrong],
        ),
        (
            "program=bite&upsets=0:stuck^64",
            "self_test = true",
            "self_test = false",
            [Outcome::Restart, Outcome::Wrong],
        ),
        (
            "program=thruster&upsets=2:scc^64",
            "output 15",
            "skip",
            [Outcome::Wrong, Outcome::Recovered],
        ),
    ];
    for (fragment, with, without, expected) in cases {
        let whole = link(fragment);
        let stripped = whole.with_source(Some(whole.source().replace(with, without))).unwrap();
        assert_eq!(
            [whole, stripped].map(|scenario| record(&scenario).verdict.outcome),
            expected,
            "{with}"
        );
    }
}

#[test]
fn a_repeated_burn_is_sent_out_twice() {
    let recording = record(&link("program=thruster&upsets=2:scc^64"));
    assert_eq!(Vec::from_iter(recording.outputs_until(u32::MAX)), [15, 15]);
}
