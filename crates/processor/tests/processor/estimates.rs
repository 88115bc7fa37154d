//! Estimates of the processor's scan, against its exact counts.

use upset_base::fault_space::{Experiment, Totals};
use upset_processor::scan::{Sample, Sampler, Scan};

use crate::support::link;

#[test]
fn intervals_cover_the_exact_count_as_often_as_they_claim() {
    const TRIALS: u64 = 400;
    let scopes = [
        "sort",
        "voted",
        "drive_blocks",
        "voted&fault_model=burst&function=average",
        "sort&fault_model=stuck",
        "sort&sites=memory;pc",
    ];
    let mut covering = 0;
    for keys in scopes {
        let program = link(&format!("executable={keys}")).processor_program().unwrap();
        let exact = Scan::whole(program.clone()).unwrap().all_counts().failures() as f64;
        let mut sampler = Sampler::new(program, 7).unwrap();
        let covers = |trial: &u64| {
            let sample = sampler.run(trial * 500..(trial + 1) * 500);
            let estimate = sample.scaled(sample.counts().failures());
            (estimate.low..=estimate.high).contains(&exact)
        };
        let hits = (0..TRIALS).filter(covers).count();
        // 95% of the 400 trials is 380, and 363 is four standard deviations below that.
        assert!(hits >= 363, "{keys}: {hits}");
        covering += hits;
    }
    let share = covering as f64 / (TRIALS as usize * scopes.len()) as f64;
    assert!((0.935..0.97).contains(&share), "{share}");
}

#[test]
fn the_rankings_close_in_on_the_exact_ones_however_the_runs_are_cut() {
    let program = link("executable=drive").processor_program().unwrap();
    let exact = Scan::whole(program.clone()).unwrap();
    let mut sampler = Sampler::new(program, 1).unwrap();
    let (whole, mut joined) = (sampler.run(0..100_000), Sample::default());
    [70_001..100_000, 0..70_001].into_iter().for_each(|chunk| joined.absorb(&sampler.run(chunk)));
    assert_eq!((joined.counts(), joined.rankings()), (whole.counts(), whole.rankings()));
    for (sampled, truth) in whole.rankings().iter().zip([
        exact.by_function(),
        exact.by_variable_or_local(),
        exact.by_register(),
    ]) {
        for one in truth.iter().filter(|one| one.failures > 3000) {
            let runs = sampled.iter().find(|other| other.name == one.name).unwrap().failures;
            let error = whole.scaled(runs).value / one.failures as f64 - 1.0;
            assert!(error.abs() < 4.0 / (runs as f64).sqrt(), "{}: {error}", one.name);
        }
    }
}

#[test]
fn a_scope_with_no_faults_has_no_failures() {
    let program = link("executable=sort&fault_model=skip&sites=pc").processor_program().unwrap();
    let sample = Sampler::new(program, 1).unwrap().run(0..10);
    assert_eq!((sample.scaled(0).high, sample.exact_cost()), (0.0, None));
}

/// The page shows a forecast of the exact scan's cost. It postpones the rest of a chunk that runs
/// out of time, so only the first run is sure to be done soon.
#[test]
fn the_first_run_brings_a_forecast() {
    for keys in ["executable=sort", "executable=sort&fault_model=stuck"] {
        let mut sampler = Sampler::new(link(keys).processor_program().unwrap(), 1).unwrap();
        assert!(sampler.run(0..1).exact_cost().is_some_and(|cost| cost > 1.0), "{keys}");
    }
}
