//! Checks the pruned scan against the plain one on generated control programs.

use std::sync::Arc;

use proptest::prelude::*;
use upset_riscv::assembly::assemble;
use upset_testing::seeded_slow;

use crate::scan::assert_equals_plain_scan;
use crate::{Conditions, FaultModel, Flight, Program, World};

/// Pieces of a frame's work. `s0` is a running sum, `s1` points at four words, and `s2` counts the frames.
const PIECES: [&str; 12] = [
    "li a0, 0\n li a7, 256\n ecall\n sub s0, s0, a0",
    "li a0, 1\n li a7, 256\n ecall\n srai a0, a0, 3\n sw a0, 4(s1)",
    "li a0, 0\n srai a1, s0, 1\n li a7, 259\n ecall",
    "andi a0, s2, 3\n lw a1, 4(s1)\n li a7, 259\n ecall",
    "lw t0, 0(s1)\n add t0, t0, s0\n srai t0, t0, 1\n sw t0, 0(s1)\n add s0, t0, zero",
    // This word is read in only every fourth frame, so a flip may wait past the struck ones.
    "andi t0, s2, 3\n bnez t0, 2f\n lw t0, 8(s1)\n add s0, s0, t0\n2:",
    "li t0, 3\n2: addi t1, t1, 5\n addi t0, t0, -1\n bnez t0, 2b",
    "lw t0, 12(s1)\n2: beqz t0, 3f\n li a0, 2\n li a7, 64\n ecall\n j 2b\n3:",
    "sw s0, -4(sp)\n li s0, 0\n lw s0, -4(sp)",
    "li a0, 1\n mv a1, s1\n li a2, 2\n li a7, 64\n ecall",
    "li a7, 261\n ecall",
    "li a0, 0\n addi a1, sp, -8\n li a2, 1\n li a7, 63\n ecall\n lbu t0, -8(sp)\n add s0, s0, t0",
];
const HANDLERS: [&str; 4] = ["", "on_trap: j 1b", "on_trap: j _start", "on_trap: lw t0, 1(zero)"];

fn text() -> impl Strategy<Value = String> {
    let work = prop::collection::vec(prop::sample::select(&PIECES[..]), 1..4);
    (work, prop::sample::select(&HANDLERS[..])).prop_map(|(work, handler)| {
        format!(
            ".data\nwords: .word 7, 0, 1, 0\n.text\n.globl _start\n_start: la s1, words\n1: {}\n call last\n j 1b\n{handler}\n\
             last: {}\n addi s2, s2, 1\n li a7, 261\n ecall\n ret\n",
            work.join("\n"),
            PIECES[2]
        )
    })
}

fn flight() -> impl Strategy<Value = Flight> {
    let rows = prop::collection::vec(prop::array::uniform8(-50..50), 0..12);
    let world = prop_oneof![
        (-3000..3000).prop_map(|friction| World::Antenna { friction }),
        (rows, 0_u32..40, 0_u32..3).prop_map(|(rows, tolerance, grace)| World::Recorded {
            readings: rows.into(),
            tolerance,
            grace
        }),
    ];
    // The shortest frames end in the middle of the work, and the longest leave room to skip a loop.
    let frame_steps = prop::sample::select(&[9, 17, 60, 300, 300, 4500][..]);
    (world, 0_u32..6, 1_u32..4, 0_u32..8, frame_steps, 0_u32..4, prop::bool::weighted(0.2))
        .prop_map(|(world, first, struck, after, frame_steps, watchdog, has_coded_memory)| Flight {
            world,
            frames: first + struck + after,
            struck: first..first + struck,
            frame_steps,
            watchdog,
            has_coded_memory,
        })
}

proptest! {
    #![proptest_config(seeded_slow(60))]

    #[test]
    fn pruning_changes_no_outcome_of_a_flight(
        text in text(),
        flight in flight(),
        other in prop::sample::select(&FaultModel::EVERY[1..]),
        is_narrow: bool,
        chunk in 1_u64..50,
    ) {
        let given = Conditions { stack_bytes: Some(16), flight: Some(flight), ..Conditions::reading("a few bytes to read") };
        for model in [FaultModel::Flip, other] {
            let mut program = Program::load_under(assemble(&text).unwrap(), &given)?;
            prop_assume!(program.clean_failure().is_none());
            program.scope.model = model;
            let last = program.executable.symbol("last").unwrap().address;
            let stays_out = program.struck_steps().all(|step| program.clean_pc(step) < Some(last));
            program.scope.function = (is_narrow && !stays_out && !model.is_permanent()).then(|| "last".into());
            assert_equals_plain_scan(&Arc::new(program), chunk);
        }
    }
}
