//! The speed of the models: `cargo xtask bench native`.

use std::hint::black_box;

use criterion::{Criterion, Throughput};
use upset_lab::Scenario;
use upset_models::detection::Summary;
use upset_simulator::scan::Scan;
use upset_simulator::{Recorder, Run};

fn scenario(link: &str) -> Scenario {
    Scenario::from_link(link).expect("the link is valid")
}

fn solver(criterion: &mut Criterion) {
    let stiff = "lambda=1e-16&mu=1e6&omega=1e9&t_n=1e4&t_v=1&task_time=1e15";
    for (name, link) in [("solver/defaults", ""), ("solver/stiff", stiff)] {
        let parameters = scenario(link).detection();
        criterion.bench_function(name, |bench| bench.iter(|| Summary::of(black_box(&parameters))));
    }
}

fn simulator(criterion: &mut Criterion) {
    let (program, conditions) = scenario("").simulation().expect("the listing compiles");
    let mut group = criterion.benchmark_group("simulator");
    group.throughput(Throughput::Elements(program.clean_steps().unwrap_or(0).into()));
    let mut run = Run::new(program.clone(), &conditions);
    group.bench_function("untraced", |bench| {
        bench.iter(|| {
            run.start(0, &[]);
            run.finish()
        });
    });
    group.bench_function("traced", |bench| {
        bench.iter(|| Recorder::record(program.clone(), &conditions));
    });
}

fn scan(criterion: &mut Criterion) {
    let program = scenario("").program().expect("the listing compiles");
    let mut group = criterion.benchmark_group("scan");
    group
        .sample_size(10)
        .bench_function("listing, one thread", |bench| bench.iter(|| Scan::whole(program.clone())));
}

fn main() {
    let mut criterion = Criterion::default().configure_from_args();
    solver(&mut criterion);
    simulator(&mut criterion);
    scan(&mut criterion);
    criterion.final_summary();
}
