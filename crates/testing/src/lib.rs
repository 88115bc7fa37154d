//! Test data, generators and assertions that the other crates' tests share. This crate depends on none of
//! them, so that their unit tests can use it too.

pub mod block_programs;

use proptest::test_runner::{Config, RngSeed};
use serde_json::Value;

/// The cases of a file in `tests/reference`.
pub fn reference(name: &str) -> Vec<Value> {
    let path = format!("{}/../../tests/reference/{name}.json", env!("CARGO_MANIFEST_DIR"));
    let document: Value = serde_json::from_slice(&std::fs::read(path).unwrap()).unwrap();
    let cases = document["cases"].as_array().unwrap().clone();
    assert!(!cases.is_empty());
    cases
}

/// A file in `tests/cases`.
pub fn case(name: &str) -> String {
    std::fs::read_to_string(format!("{}/../../tests/cases/{name}", env!("CARGO_MANIFEST_DIR")))
        .unwrap()
}

/// The program in `tests/solutions` for an assignment.
pub fn solution(key: &str) -> String {
    case(&format!("../solutions/{key}.block"))
}

/// Settings for a property test that tries the same cases on every run.
pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1985), failure_persistence: None, ..Config::default() }
}

/// Seeded settings for a slow property test, such as a pruned scan against a plain one. The variable
/// `PROPTEST_CASES` overrides the number of cases.
pub fn seeded_slow(cases: u32) -> Config {
    let is_overridden = std::env::var_os("PROPTEST_CASES").is_some();
    let cases = if is_overridden { Config::default().cases } else { cases };
    Config { max_global_rejects: 100_000, max_shrink_iters: 200, ..seeded(cases) }
}

/// `zip`, which would hide lists of different lengths, made to fail on them.
#[track_caller]
pub fn paired<A, B>(
    left: impl IntoIterator<Item = A>,
    right: impl IntoIterator<Item = B>,
) -> Vec<(A, B)> {
    let left: Vec<A> = left.into_iter().collect();
    let right: Vec<B> = right.into_iter().collect();
    assert_eq!(left.len(), right.len());
    left.into_iter().zip(right).collect()
}

/// Fails unless the relative error of `actual` is within the tolerance.
#[track_caller]
pub fn assert_close(actual: f64, expected: f64, tolerance: f64) {
    assert!(
        (actual - expected).abs() <= tolerance * expected.abs(),
        "{actual:e} is not {expected:e}"
    );
}

/// The largest relative error over the numbers of `expected`, and the path to it.
pub fn worst_error(actual: &Value, expected: &Value) -> (f64, String) {
    let parts: Vec<(String, &Value, &Value)> = match expected {
        Value::Object(map) => map.iter().map(|(key, x)| (key.clone(), &actual[key], x)).collect(),
        Value::Array(list) => {
            list.iter().zip(0..).map(|(x, i)| (format!("{i}"), &actual[i], x)).collect()
        }
        _ => {
            let got = actual.as_f64().expect("a number");
            let want = expected.as_f64().unwrap();
            // Doubles lose digits as they near underflow.
            return (
                (got - want).abs() / want.abs().max(1e-290),
                format!("{got:e} against {want:e}"),
            );
        }
    };
    let errors = parts.into_iter().map(|(key, actual, expected)| {
        let (error, path) = worst_error(actual, expected);
        (error, format!("{key}: {path}"))
    });
    errors.max_by(|a, b| a.0.total_cmp(&b.0)).unwrap()
}
