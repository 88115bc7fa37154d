//! Checks each way to spare work against the plain interpreter, on generated programs.

mod flights;
pub(super) mod generated;
mod limits;
mod operations;
pub(super) mod recoveries;
mod services;

use std::sync::Arc;

use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;
use upset_testing::seeded_slow;

use super::assert_equals_plain_scan;
use super::checkpoints::Checkpoints;
use super::pruned_run::{FastLoop, Watch};
use super::runaway::Prover;
use crate::machine::state::Machine;
use crate::{Conditions, FaultModel, MemoryRules, Program, Scope, Site};
use generated::{executable, long_executable};

proptest! {
    #![proptest_config(seeded_slow(80))]

    #[test]
    fn pruning_changes_no_upsets_outcome(executable in executable(), chunk in 1_u64..100) {
        assert_equals_plain_scan(&Arc::new(Program::load(executable, 16)?), chunk);
    }

    #[test]
    fn pruning_changes_no_outcome_under_lenient_rules(executable in prop_oneof![5 => executable(), 1 => long_executable()], chunk in 1_u64..100) {
        let given = Conditions { stack_bytes: Some(16), memory_rules: MemoryRules::Lenient, ..Conditions::default() };
        assert_equals_plain_scan(&Arc::new(Program::load_under(executable, &given)?), chunk);
    }

    #[test]
    fn pruning_changes_no_outcome_in_any_model_or_scope(executable in executable(), chunk in 1_u64..100, left_out in 0..8_usize, is_narrow: bool) {
        for model in FaultModel::EVERY.iter().copied().filter(|model| is_narrow || *model != FaultModel::Flip) {
            let mut program = Program::load(executable.clone(), 16)?;
            program.scope = Scope {
                model,
                sites: Site::ALL.into_iter().filter(|site| *site as usize != left_out).collect(),
                function: (is_narrow && !model.is_permanent()).then(|| "last".into()),
            };
            assert_equals_plain_scan(&Arc::new(program), chunk);
        }
    }
}

proptest! {
    #![proptest_config(seeded_slow(12))]

    #[test]
    fn lanes_change_no_outcome(executable in long_executable(), stack in 13_u32..20, is_burst: bool) {
        let mut program = Program::load(executable, stack)?;
        program.scope.model = if is_burst { FaultModel::Burst } else { FaultModel::Flip };
        assert_equals_plain_scan(&Arc::new(program), 200);
    }
}

#[test]
fn a_run_that_is_proved_to_hang_reaches_the_step_limit() {
    let mut runner = TestRunner::new(seeded_slow(1));
    let (mut proved, mut unproved) = (0, 0);
    for _ in 0..400 {
        let program =
            Program::load(long_executable().new_tree(&mut runner).unwrap().current(), 16).unwrap();
        let (mut watch, mut prover) = (Watch::new(&Checkpoints::of(&program)), Prover::default());
        for _ in 0..100 {
            let draws = (0..program.steps(), 8_usize..16, 0..32_u32, any::<bool>());
            let (step, register, bit, is_late) = draws.new_tree(&mut runner).unwrap().current();
            let mut machine = Machine::new(&program.image);
            machine.run(&program.image, step, &mut ());
            machine.registers[9] ^= 1 << bit;
            machine.registers[register] ^= 1 << (bit * 7 % 32);
            machine.steps += u32::from(is_late) * program.steps();
            if prover.proves_loop(
                &program.image,
                &mut machine,
                (program.step_limit(), is_late),
                &mut watch,
                &mut None,
            ) {
                let detections = machine.detections;
                let stop = machine.run(&program.image, program.step_limit(), &mut ());
                assert_eq!((stop, machine.detections), (None, detections));
                proved += 1;
            } else {
                unproved += 1;
            }
        }
    }
    assert!(proved > 1000 && unproved > 1000, "{proved} and {unproved}");
}

/// Compares whole states, since outcomes alone would hide most mistakes in a reused call: such runs
/// tend to end wrong anyway.
#[test]
fn the_fast_loop_ends_in_the_interpreters_state() {
    let mut runner = TestRunner::new(seeded_slow(1));
    let mut reusing = 0;
    for _ in 0..400 {
        let program =
            Program::load(long_executable().new_tree(&mut runner).unwrap().current(), 16).unwrap();
        let (image, checkpoints) = (&program.image, Checkpoints::of(&program));
        let (fast_loop, mut watch) =
            (FastLoop::new(&program, &checkpoints), Watch::new(&checkpoints));
        watch.pause_from = u32::MAX;
        for _ in 0..100 {
            let draws = (0..program.steps(), 0..16 + program.ram_bytes(), 0..8_u32);
            let (step, place, bit) = draws.new_tree(&mut runner).unwrap().current();
            let mut truth = Machine::new(image);
            truth.run(image, step, &mut ());
            match place.checked_sub(16) {
                Some(byte) => truth.ram[byte] ^= 1 << bit,
                None => truth.registers[place.max(1)] ^= 1 << bit,
            }
            let mut found = truth.clone();
            fast_loop.run(&mut found, image, step + 100, &mut watch);
            reusing += u32::from(std::mem::take(&mut watch.reused) > 0);
            assert_eq!((truth.run(image, found.steps, &mut ()), truth.detections), (None, 0));
            assert_eq!(
                (found.pc, &found.registers[..32], &found.ram),
                (truth.pc, &truth.registers[..32], &truth.ram)
            );
        }
    }
    assert!(reusing > 1000, "{reusing}");
}
