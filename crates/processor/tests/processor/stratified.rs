//! Stratified estimates of the processor's scan, against its exact counts.

use std::collections::BTreeMap;
use std::sync::Arc;

use upset_base::fault_space::{Experiment, Totals};
use upset_base::statistics::Mean;
use upset_processor::Program;
use upset_processor::scan::{Scan, StratifiedSample, StratifiedSampler};
use upset_riscv::assembly::assemble;

use crate::support::link;

/// A loop whose work is all thrown away, except in one round of its 150. A trap starts it again.
const ONE_ROUND_MATTERS: &str = "
    .data
    kept: .word 0
    idle: .space 64
    .text
    .globl _start
    on_trap:
    _start: la t1, idle
    1: lw t0, 0(t1)
       addi t1, t1, 4
       la t2, idle + 64
       bltu t1, t2, 1b
       li s0, 150
    2: li t0, 77
       mul t1, t0, t0
       add t2, t1, t0
       xor t3, t2, t1
       li t0, 60
       bne s0, t0, 3f
       sw t3, kept, t0
       li a0, 1
       la a1, kept
       li a2, 1
       li a7, 64
       ecall
    3: addi s0, s0, -1
       bnez s0, 2b
       li a0, 0
       li a7, 93
       ecall";

fn example(keys: &str) -> Arc<Program> {
    link(&format!("executable={keys}")).processor_program().unwrap()
}

/// A sample that grows, level by level, until `is_enough`.
fn sampled(
    program: &Arc<Program>,
    seed: u64,
    is_enough: impl Fn(&StratifiedSample) -> bool,
) -> StratifiedSample {
    let units = StratifiedSampler::level_units(program);
    let mut sampler = StratifiedSampler::new(program.clone(), seed).unwrap();
    let (mut sample, mut first) = (StratifiedSample::default(), 0);
    while !is_enough(&sample) {
        assert!(first < StratifiedSampler::work(program));
        sample.absorb(&sampler.run(first..first + units));
        first += units;
    }
    sample
}

#[test]
fn intervals_cover_the_exact_count_as_often_as_they_claim_and_the_estimate_has_no_bias() {
    const SEEDS: u64 = 120;
    let mut unusual = Program::load(assemble(ONE_ROUND_MATTERS).unwrap(), 16).unwrap();
    unusual.scope.sites = vec![upset_processor::Site::Instruction, upset_processor::Site::Memory];
    let keys = [
        "drive_triplicate",
        "pointing_correction",
        "sort",
        "voted&fault_model=burst&function=average",
    ];
    for (number, program) in keys.map(example).into_iter().chain([Arc::new(unusual)]).enumerate() {
        let exact = Scan::whole(program.clone()).unwrap().all_counts().failures() as f64;
        let (mut hits, mut errors) = ([0; 2], [Mean::default(); 2]);
        for seed in 0..SEEDS {
            // The first level is judged as it is, however few failures it has met, and so is the level at which a user would stop.
            let sample = sampled(&program, seed, |sample| sample.within(0.25).is_some());
            let first = sampled(&program, seed, |sample| sample.latest().is_some()).latest();
            let [first, last] =
                [first, sample.within(0.25)].map(|estimate| estimate.unwrap().failures);
            for (hits, estimate) in hits.iter_mut().zip([first, last]) {
                *hits += u64::from((estimate.low..=estimate.high).contains(&exact));
            }
            errors[0].add(first.value / exact - 1.0);
            errors[1].add(last.value / exact - 1.0);
        }
        // 95% of the 120 seeds is 114, and 107 is three standard deviations below that.
        assert!(hits.iter().all(|hits| *hits >= 107), "program {number}: {hits:?}");
        // Stopping at a narrow interval favours high counts a little.
        for (errors, allowed) in errors.iter().zip([0.0, 0.02]) {
            let bias = errors.estimate().unwrap();
            assert!(
                bias.value.abs() <= allowed + 2.0 * (bias.high - bias.value),
                "program {number}: {bias:?}"
            );
        }
    }
}

#[test]
fn the_last_level_gives_the_exact_counts() {
    for keys in [
        "drive_duplicate",
        "sort&fault_model=stuck",
        "pointing_warm",
        "sort&fault_model=skip&sites=pc",
    ] {
        let program = example(keys);
        let exact = Scan::whole(program.clone()).unwrap();
        let estimate =
            sampled(&program, 3, |sample| sample.within(0.0).is_some()).within(0.0).unwrap();
        for (outcome, failures) in estimate.outcomes {
            let count = exact.all_counts().of(outcome) as f64;
            assert_eq!([failures.low, failures.value, failures.high], [count; 3], "{keys}");
        }
        let truths = [exact.by_function(), exact.by_variable_or_local(), exact.by_register()];
        for (ranking, truth) in estimate.rankings.into_iter().zip(truths) {
            let found = ranking.into_iter().map(|(name, failures)| (name, failures.value as u64));
            let truth = truth.into_iter().map(|one| (one.name, one.failures));
            assert_eq!(BTreeMap::from_iter(found), BTreeMap::from_iter(truth), "{keys}");
        }
    }
}

#[test]
fn the_interval_of_each_function_covers_its_count() {
    let program = example("drive&sites=registers");
    let exact = Scan::whole(program.clone()).unwrap().by_function();
    let (mut hits, mut all) = (0, 0);
    for seed in 0..100 {
        let estimate =
            sampled(&program, seed, |sample| sample.within(0.02).is_some()).within(0.02).unwrap();
        for (name, failures) in &estimate.rankings[0] {
            let truth = exact.iter().find(|one| one.name == *name).unwrap().failures as f64;
            (hits, all) =
                (hits + u32::from((failures.low..=failures.high).contains(&truth)), all + 1);
        }
    }
    assert!(all >= 200 && f64::from(hits) >= 0.93 * f64::from(all), "{hits} of {all}");
}

#[test]
fn an_estimate_does_not_depend_on_how_the_work_is_cut_or_how_far_it_has_gone() {
    let program = example("drive_triplicate");
    let whole = sampled(&program, 5, |sample| sample.within(0.3).is_some()).within(0.3);
    let (mut sampler, mut joined) =
        (StratifiedSampler::new(program.clone(), 5).unwrap(), StratifiedSample::default());
    let all = StratifiedSampler::work(&program);
    for first in (0..all.div_ceil(7001)).rev().map(|chunk| 7001 * chunk) {
        assert_eq!(joined.latest(), None, "the first level is not complete");
        joined.absorb(&sampler.run(first..all.min(first + 7001)));
    }
    assert_eq!(joined.within(0.3), whole);
}
