//! Pairs of upsets, counted exactly or sampled, on both machines.

use serde_json::Value;
use upset_base::fault_space::MachineKind::{self, Processor, Simulator};
use upset_base::fault_space::{Experiment, Sample, SamplePlan, SampleRunner, Totals};
use upset_lab::{Scenario, report};
use upset_simulator::scan::Scan;

use crate::support::{link, record};

/// Runs a plan in chunks of a given length, with the last chunk first.
fn sample(scenario: &Scenario, machine: MachineKind, plan: SamplePlan, chunk: u64) -> Sample {
    let mut runner = SampleRunner::new(scenario.upset_space(machine).unwrap(), plan);
    let mut sample = Sample::default();
    for start in (0..plan.runs.div_ceil(chunk)).rev().map(|index| index * chunk) {
        sample.absorb(&runner.run(start..plan.runs.min(start + chunk)));
    }
    sample
}

/// Reports on a scenario's pairs, after checking that cutting the work into chunks changes nothing.
fn pairs(scenario: &Scenario, machine: MachineKind) -> Value {
    let space = scenario.upset_space(machine).unwrap();
    let plan = scenario.pair_plan(&*space);
    let whole = sample(scenario, machine, plan, plan.runs);
    assert_eq!(whole, sample(scenario, machine, plan, 777));
    report::pairs(&*space, &plan, &whole)
}

#[test]
fn the_pairs_that_beat_a_vote_are_counted_exactly() {
    let scenario = link("source=critical x copies 3 skip skip");
    let found = pairs(&scenario, Simulator);
    // There are two steps, each with 48 flips and 2 jumps, so 100 upsets. No jump matters. A pair
    // fails if it flips two different copies: there are three pairs of copies, and 32 flips in each
    // copy.
    assert_eq!((&found["runs"], &found["exact"]), (&(100 * 99 / 2).into(), &true.into()));
    assert_eq!(
        (&found["failures"]["count"], &found["joint_failures"]["count"]),
        (&(3 * 32 * 32).into(), &(3 * 32 * 32).into())
    );
    assert_eq!(found["failures"]["low"], found["failures"]["high"]);
}

#[test]
fn a_sample_of_pairs_covers_the_exact_rate() {
    let scenario = link("program=tiny");
    let exact = pairs(&scenario, Simulator);
    assert_eq!(exact["exact"], true);
    let space = scenario.upset_space(Simulator).unwrap();
    let covers = |seed: &u64| {
        let mut plan = SamplePlan::of_pairs(&*space, 1, *seed);
        (plan.runs, plan.is_exact) = (2000, false);
        let drawn = sample(&scenario, Simulator, plan, 2000);
        let share = plan.share(drawn.counts.failures(), &drawn).unwrap();
        (share.low..=share.high).contains(&exact["failures"]["share"].as_f64().unwrap())
    };
    let covered = (0..200).filter(covers).count();
    assert!((180..200).contains(&covered), "{covered}");
}

#[test]
fn each_worst_pair_fails_when_replayed_and_neither_half_does() {
    for (fragment, machine) in [
        ("program=hardened&pair_runs=20000", Simulator),
        ("executable=voted&pair_runs=200000", Processor),
    ] {
        let scenario = link(fragment);
        let fails = |texts: &[String]| {
            let opened = scenario.replaying(machine, texts).unwrap();
            match machine {
                Simulator => record(&opened).verdict.outcome.is_failure(),
                Processor => !["masked", "recovered"]
                    .map(Value::from)
                    .contains(&report::processor_run(&opened).unwrap()["outcome"]),
            }
        };
        let found = pairs(&scenario, machine);
        let worst = found["worst"].as_array().unwrap();
        assert!(!worst.is_empty() && found["exact"] == false);
        for row in worst {
            let both: Vec<String> =
                row["example"].as_str().unwrap().split(';').map(String::from).collect();
            assert!(fails(&both) && !fails(&both[..1]) && !fails(&both[1..]), "{row}");
        }
    }
}

#[test]
fn the_manuals_rates_hold() {
    let [hardened, listing] =
        ["program=hardened", "program=listing"].map(|fragment| pairs(&link(fragment), Simulator));
    assert_eq!([&hardened["failures"]["count"], &hardened["worst"][0]["count"]], [490, 453]);
    assert_eq!([&hardened["worst"][0]["first"], &hardened["worst"][0]["second"]], ["stored"; 2]);
    assert_eq!(
        [&listing["failures"]["count"], &listing["joint_failures"]["count"]]
            .map(|count| count.as_u64().unwrap() / 100),
        [81, 3]
    );
}

#[test]
fn an_early_estimate_brackets_the_scan() {
    let block = link("program=listing");
    let exact = Scan::whole(block.program().unwrap()).unwrap().counts().failures();
    for (scenario, machine, failures) in
        [(block, Simulator, exact), (link("executable=sort"), Processor, 188_884)]
    {
        let plan = SamplePlan::of_estimate(&*scenario.upset_space(machine).unwrap());
        let drawn = sample(&scenario, machine, plan, 500);
        let share = plan.share(drawn.counts.failures(), &drawn).unwrap();
        assert!(
            (share.low..share.high).contains(&(failures as f64 / plan.population()))
                && share.high < 1.4 * share.low
        );
    }
}
