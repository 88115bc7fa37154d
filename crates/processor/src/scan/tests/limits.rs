//! Checks the pruned scan against the plain one where lanes cannot take all the runs that are parked.

use std::sync::Arc;

use upset_riscv::assembly::assemble;

use crate::scan::assert_equals_plain_scan;
use crate::{FaultModel, Program, Scope, Site};

/// Prints the top bit of `s0`. So a flip that has spread is masked about as often as not, and a run in a wrong state would show.
const ENDING: &str = "srli a0, s0, 31\n li a7, 1\n ecall\n li a0, 0\n li a7, 93\n ecall";
/// Mixes the bits of `s0`, with the multiplier in `s1`.
const MIX: &str = "mul s0, s0, s1\n srli t0, s0, 15\n xor s0, s0, t0";

/// A program whose scan flips only registers, and only in the function `last`.
fn flipping_registers_in_last(text: &str) -> Arc<Program> {
    let mut program = Program::load(assemble(text).unwrap(), 16).unwrap();
    let (sites, function) = ([Site::Registers].into_iter().collect(), Some("last".into()));
    program.scope = Scope { model: FaultModel::Flip, sites, function };
    Arc::new(program)
}

/// Each upset run fills 36 KiB with values of its own. That is more words than lanes have rows for.
#[test]
fn runs_that_differ_in_more_memory_than_lanes_hold_end_as_they_should() {
    cov_mark::check!(lanes_have_no_room);
    let text = format!(
        ".data\n table: .zero 36864\n .text
        li s0, 1\n li s1, 0x2545f491\n call last
        la s2, table\n li s3, 36864\n add s3, s3, s2
        1: add s0, s0, s1\n sw s0, 0(s2)\n sw s0, 4(s2)\n sw s0, 8(s2)\n sw s0, 12(s2)\n addi s2, s2, 16\n bltu s2, s3, 1b
        la s2, table\n li s0, 0
        2: lw t1, 0(s2)\n add s0, s0, t1\n {MIX}\n addi s2, s2, 36\n bltu s2, s3, 2b
        {ENDING}
        last: {MIX}\n {MIX}\n {MIX}\n {MIX}\n {MIX}\n ret"
    );
    assert_equals_plain_scan(&flipping_registers_in_last(&text), 100_000);
}

/// Lanes cannot draw random numbers, so each round's pilot leaves before the checkpoints of most of its runs.
#[test]
fn runs_whose_checkpoints_the_pilot_does_not_reach_end_as_they_should() {
    let text = format!(
        "li s0, 1\n li s1, 0x2545f491\n li s2, 5
        1: li s3, 30
        2: {MIX}\n addi s3, s3, -1\n bnez s3, 2b
        li a0, 0\n li a7, 41\n ecall\n add s0, s0, a0\n addi s2, s2, -1\n bnez s2, 1b
        {ENDING}"
    );
    let mut program = Program::load(assemble(&text).unwrap(), 16).unwrap();
    program.scope.model = FaultModel::Burst;
    assert_equals_plain_scan(&Arc::new(program), 1000);
}

/// A flip of `s4` sends a run back to the start, where its full table differs from the clean run's empty one in every word.
#[test]
fn runs_that_crowd_the_queues_in_the_middle_of_a_batch_end_as_they_should() {
    cov_mark::check!(queues_are_crowded);
    let chances = format!("{MIX}\n bnez s4, again\n").repeat(5);
    let text = format!(
        ".data\n table: .zero 36864\n .text
        li s0, 1\n li s1, 0x2545f491
        again: add s0, s0, s4\n li s4, 0\n li s2, 1000
        2: {MIX}\n addi s2, s2, -1\n bnez s2, 2b
        la s2, table\n li s3, 36864\n add s3, s3, s2
        1: lw t1, 0(s2)\n add s0, s0, t1\n add s0, s0, s1
        sw s0, 0(s2)\n sw s0, 4(s2)\n sw s0, 8(s2)\n sw s0, 12(s2)\n addi s2, s2, 16\n bltu s2, s3, 1b
        call last\n {ENDING}
        last: {chances} ret"
    );
    assert_equals_plain_scan(&flipping_registers_in_last(&text), 100_000);
}
