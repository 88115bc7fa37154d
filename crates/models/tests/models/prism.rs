//! Reads the exported PRISM model as text, solves it by PRISM's default method, and compares the
//! results with the lab's own.

use std::collections::BTreeMap;

use upset_models::detection::{Quantity, Summary, prism};

use crate::support::{assert_close, link};

/// A state of the exported model: the values of its variables `s`, `phase` and `stage`.
type State = [i64; 3];

fn variable(name: &str) -> usize {
    ["s", "phase", "stage"].iter().position(|known| *known == name).unwrap()
}

/// Lists the rate and the target of each transition out of a state, by reading the model's
/// commands.
fn moves(model: &str, order: i64, state: State) -> Vec<(f64, State)> {
    let value = |text: &str| match text {
        "K" => order,
        "stage+1" => state[2] + 1,
        _ => text.parse().unwrap(),
    };
    let holds = |test: &str| {
        let operator =
            [">=", "=", "<", ">"].into_iter().find(|operator| test.contains(operator)).unwrap();
        let (name, bound) = test.split_once(operator).unwrap();
        let ordering = state[variable(name)].cmp(&value(bound));
        operator.contains(["<", "=", ">"][(ordering as i8 + 1) as usize])
    };
    let commands = model
        .lines()
        .filter_map(|line| line.strip_prefix("  [] ")?.split(';').next()?.split_once(" -> "));
    let enabled = commands.filter(|(guard, _)| guard.split(" & ").all(holds));
    let follow = |(_, effect): (&str, &str)| {
        let (rate, updates) = effect.split_once(" : ").unwrap();
        let rate = rate.strip_prefix("K/").map_or_else(
            || rate.parse().unwrap(),
            |time| order as f64 / time.parse::<f64>().unwrap(),
        );
        let mut next = state;
        for (name, new) in updates
            .split(" & ")
            .filter_map(|update| update.trim_matches(['(', ')']).split_once("'="))
        {
            next[variable(name)] = value(new);
        }
        (rate, next)
    };
    enabled.map(follow).collect()
}

/// Solves for `p_d` and the mean time to detection by Jacobi's method on the embedded chain. It
/// gives `None` if the method does not converge.
fn jacobi(fragment: &str, order: i64, epsilon: f64, most_iterations: u32) -> Option<[f64; 2]> {
    let model = prism::model(&link(fragment).detection(), order as u32);
    let mut states = vec![[0, 0, 1]];
    let mut numbers = BTreeMap::from([(states[0], 0)]);
    let mut rows: Vec<Vec<(f64, usize)>> = Vec::new();
    while let Some(&state) = states.get(rows.len()) {
        let mut number = |next: State| {
            *numbers.entry(next).or_insert_with(|| {
                states.push(next);
                states.len() - 1
            })
        };
        rows.push(
            moves(&model, order, state)
                .into_iter()
                .map(|(rate, next)| (rate, number(next)))
                .collect(),
        );
    }
    let solve = |in_d1: f64, reward: f64| {
        let mut values: Vec<f64> =
            states.iter().map(|state| if state[0] == 5 { in_d1 } else { 0.0 }).collect();
        for _ in 0..most_iterations {
            let update = |(index, row): (usize, &Vec<(f64, usize)>)| {
                let outflow: f64 = row.iter().map(|(rate, _)| rate).sum();
                let inflow: f64 = row.iter().map(|(rate, next)| rate * values[*next]).sum();
                if states[index][0] >= 5 { values[index] } else { (reward + inflow) / outflow }
            };
            let next: Vec<f64> = rows.iter().enumerate().map(update).collect();
            if next.iter().zip(&values).all(|(new, old)| (new - old).abs() <= epsilon * new) {
                return Some(next[0]);
            }
            values = next;
        }
        None
    };
    Some([solve(1.0, 0.0)?, solve(0.0, 1.0)?])
}

fn exact(fragment: &str) -> [f64; 2] {
    let summary = Summary::of(&link(fragment).detection());
    [Quantity::Pd, Quantity::MeanTimeToDetection].map(|quantity| summary.get(quantity).unwrap())
}

#[test]
fn prisms_default_solver_converges_on_the_export() {
    for fragment in ["", "t_p=0", "lambda=1e-15&t_v=0.5", "lambda=0.1", "mu=0"] {
        let solve = |order| jacobi(fragment, order, 1e-6, 10_000).expect(fragment);
        let [coarse, fine] = [20, 40].map(solve);
        for (index, exact) in exact(fragment).into_iter().enumerate() {
            assert_close(coarse[index], exact, 0.02);
            // The clock's error falls as 1/K, so extrapolation removes most of it.
            assert_close(2.0 * fine[index] - coarse[index], exact, 5e-4);
        }
    }
}

#[test]
fn the_printed_command_also_settles_faults_that_hide_for_long() {
    let slow = "alpha=0.001&omega=0.5";
    assert_eq!(jacobi(slow, 20, 1e-6, 10_000), None);
    let flag =
        |name: &str| prism::COMMAND.split(name).nth(1).unwrap().split_whitespace().next().unwrap();
    let found =
        jacobi(slow, 20, flag("-epsilon").parse().unwrap(), flag("-maxiters").parse().unwrap());
    assert_close(found.unwrap()[0], exact(slow)[0], 0.02);
}
