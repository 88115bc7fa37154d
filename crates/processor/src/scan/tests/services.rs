//! Checks the pruned scan against the plain one on generated programs that read and allocate.

use std::sync::Arc;

use proptest::prelude::*;
use upset_riscv::assembly::assemble;
use upset_testing::seeded_slow;

use crate::scan::assert_equals_plain_scan;
use crate::{Conditions, FaultModel, Program};

/// Pieces of assembly, each of which makes a service call or uses the heap at `s1`, and adds to the
/// sum in `s0`. Several forget what they got, so that two runs can differ in nothing but how far
/// they have read, allocated or drawn.
const PIECES: [&str; 15] = [
    "li a7, 12\n ecall\n add s0, s0, a0",
    "li a7, 12\n ecall\n li a0, 0",
    "li a0, 0\n mv a1, s1\n li a2, 3\n li a7, 63\n ecall\n add s0, s0, a0",
    "li a0, 0\n addi a1, sp, -8\n li a2, 2\n li a7, 63\n ecall\n li a0, 0\n li a2, 0\n sw zero, -8(sp)",
    "mv a0, s1\n li a1, 6\n li a7, 8\n ecall",
    "li a0, 0\n andi a1, s0, 3\n li a2, 0\n li a7, 62\n ecall\n li a0, 0\n li a1, 0",
    "li a0, 0\n li a1, 0\n li a2, 0\n li a7, 62\n ecall\n li a7, 5\n ecall\n add s0, s0, a0",
    "li a0, 8\n li a7, 9\n ecall\n mv s1, a0\n sw s0, 4(s1)",
    "li a0, 4\n li a7, 9\n ecall\n li a0, 0",
    "li a0, 0\n li a7, 214\n ecall\n add s0, s0, a0\n addi a0, a0, 4\n ecall\n sw s0, -4(a0)",
    "li a7, 41\n ecall\n li a0, 0",
    "li a1, 10\n li a7, 42\n ecall\n add s0, s0, a0",
    "li a0, 3\n mv a1, s1\n li a2, 4\n li a7, 64\n ecall",
    "lw t0, 0(s1)\n xor s0, s0, t0\n lw t0, 4(s1)\n add s0, s0, t0",
    "andi t0, s0, 1\n beqz t0, 2f\n li a7, 12\n ecall\n2: li a0, 0",
];

/// Loops around pieces, and then an ending that prints the sum and whatever comes next of the
/// input, the heap and the random numbers.
fn text() -> impl Strategy<Value = String> {
    let body = prop::collection::vec(prop::sample::select(&PIECES[..]), 1..4);
    prop::collection::vec((body, 1..7), 1..3).prop_map(|loops| {
        let mut text = String::from("li a0, 8\n li a7, 9\n ecall\n mv s1, a0\n");
        for (body, count) in loops {
            let body = body.join("\n");
            text += &format!("li s2, {count}\n1: {body}\n addi s2, s2, -1\n bnez s2, 1b\n");
        }
        for call in [12, 9, 41] {
            text += &format!("li a0, 0\n li a7, {call}\n ecall\n add s0, s0, a0\n");
        }
        text + "mv a0, s0\n li a7, 1\n ecall\n"
    })
}

proptest! {
    #![proptest_config(seeded_slow(40))]

    #[test]
    fn pruning_changes_no_outcome_of_a_program_that_reads_and_allocates(
        text in text(),
        numbers in prop::collection::vec(-999..999, 80),
        model in prop::sample::select(FaultModel::EVERY),
    ) {
        let input: String = numbers.iter().map(|number| format!("{number}\n")).collect();
        let given = Conditions { stack_bytes: Some(16), ..Conditions::reading(&input) };
        for model in [FaultModel::Flip, model] {
            let mut program = Program::load_under(assemble(&text).unwrap(), &given)?;
            prop_assert_eq!(program.clean_failure(), None);
            program.scope.model = model;
            assert_equals_plain_scan(&Arc::new(program), 50);
        }
    }
}
