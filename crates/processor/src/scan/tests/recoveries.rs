//! Checks the pruned scan against the plain one on generated programs that detect faults, output as they go, and
//! start again after a trap.

use std::sync::Arc;

use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;
use upset_riscv::assembly::assemble;
use upset_testing::seeded_slow;

use crate::machine::state::Machine;
use crate::scan::assert_equals_plain_scan;
use crate::scan::restarts::Restarts;
use crate::{Conditions, MemoryRules, Program};

/// Pieces of a loop that works on the sum in `s0`, on its copy in `s3`, and on the words at `s1`.
const PIECES: [&str; 9] = [
    "add s0, s0, s2\n add s3, s3, s2",
    "beq s0, s3, 2f\n li a0, 2\n li a2, 0\n li a7, 64\n ecall\n2: li a0, 0",
    "bne s0, s3, mismatch",
    "sw s0, 0(s1)\n li a0, 1\n addi a1, s1, 1\n li a2, 5\n li a7, 64\n ecall",
    "andi t0, s0, 12\n add t0, t0, s1\n lw t1, 0(t0)\n add t1, t1, s2\n sw t1, 0(t0)",
    "li t0, 7\n rem t1, s0, t0\n sh t1, 6(s1)",
    "andi t0, s0, 3\n3: addi t0, t0, -1\n bgez t0, 3b",
    "jal saver",
    "andi t0, s0, 1\n beqz t0, 2f\n jal saver\n2: xori s0, s0, 5\n xori s3, s3, 5",
];

/// Pieces of a handler of traps. Some only move what the fault may have spoilt, and others depend on it.
const HANDLING: [&str; 8] = [
    "nop",
    "sw s4, 8(s1)",
    "sw s0, 9(s1)",
    "mv s4, s0",
    "lw s4, 4(s1)\n sw s4, -4(sp)\n li s4, 0",
    "lbu t0, 13(s1)\n bnez t0, give_up",
    "lw t0, 16(s1)\n bnez t0, give_up\n sw s1, 16(s1)",
    "sw zero, 0(s1)\n sw zero, 4(s1)\n sw zero, 8(s1)\n sw zero, 12(s1)",
];

/// A loop of about so many steps, and a handler that starts it again. `last` runs once, before the loop.
pub fn text(steps: impl Strategy<Value = u32>) -> impl Strategy<Value = String> {
    let pieces = |all: &'static [&'static str], most| {
        prop::collection::vec(prop::sample::select(all), 2..most)
    };
    (pieces(&PIECES, 6), pieces(&HANDLING, 4), steps).prop_map(|(body, handling, steps)| {
        let (body, handling) = (body.join("\n"), handling.join("\n"));
        let rounds = steps / (body.lines().count() as u32 + 4);
        format!(
            ".data\nwords: .space 20\n.text\n.globl _start\n_start: la s1, words\n jal last\n\
             1: {body}\n addi s2, s2, -1\n bnez s2, 1b\n\
             add s0, s0, s4\n sw s0, 0(s1)\n li a0, 1\n mv a1, s1\n li a2, 12\n li a7, 64\n ecall\n li a0, 0\n li a7, 93\n ecall\n\
             saver: addi sp, sp, -4\n sw s5, 0(sp)\n li s5, 3\n add s0, s0, s5\n add s3, s3, s5\n lw s5, 0(sp)\n addi sp, sp, 4\n ret\n\
             mismatch: li a0, 2\n li a2, 0\n li a7, 64\n ecall\n\
             on_trap: li sp, 0x80000000\n la s1, words\n {handling}\n j _start\n\
             give_up: li a0, 1\n li a7, 93\n ecall\n\
             last: li s2, {rounds}\n li s0, 9\n li s3, 9\n sw s0, 4(s1)\n lw t0, 4(s1)\n add s0, s0, t0\n add s3, s3, t0\n ret\n"
        )
    })
}

fn program_of(text: &str, is_lenient: bool) -> Program {
    let memory_rules = MemoryRules::ALL[usize::from(is_lenient)];
    let given = Conditions { stack_bytes: Some(16), memory_rules, ..Conditions::default() };
    let program = Program::load_under(assemble(text).unwrap(), &given).unwrap();
    assert_eq!(program.clean_failure(), None);
    program
}

proptest! {
    #![proptest_config(seeded_slow(24))]

    #[test]
    fn known_restarts_change_no_outcome(text in text(40..160_u32), is_lenient: bool) {
        assert_equals_plain_scan(&Arc::new(program_of(&text, is_lenient)), 100);
    }

    /// Only the first few steps are struck, so that the plain scan can afford runs that pass stations.
    #[test]
    fn rounds_that_end_at_stations_change_no_outcome(text in text(5000..12_000_u32), is_lenient: bool) {
        let mut program = program_of(&text, is_lenient);
        program.scope.function = Some("last".into());
        assert_equals_plain_scan(&Arc::new(program), 20_000);
    }
}

/// Compares steps and detections too, which outcomes alone would seldom show to be wrong.
#[test]
fn a_known_restart_goes_on_as_the_interpreter_does() {
    let mut runner = TestRunner::new(seeded_slow(1));
    let (mut reused, mut followed) = (0, 0);
    for is_lenient in [false, true].repeat(100) {
        let program =
            program_of(&text(40..160_u32).new_tree(&mut runner).unwrap().current(), is_lenient);
        let (image, limit, mut restarts) =
            (&program.image, program.step_limit(), Restarts::new(&program));
        for _ in 0..100 {
            let draws = (0..program.steps(), 1..32 + program.ram_bytes(), 0..8_u32);
            let (step, place, bit) = draws.new_tree(&mut runner).unwrap().current();
            let mut machine = Machine::new(image);
            machine.run(image, step, &mut ());
            match place.checked_sub(32) {
                Some(byte) => machine.ram[byte] ^= 1 << bit,
                None => machine.registers[place] ^= 1 << bit,
            }
            (machine.pc, machine.detections) = (image.on_trap.unwrap(), 0);
            let mut effort = 0;
            let Some(known) = restarts.continuation(&program, limit, &machine, &mut effort) else {
                continue;
            };
            *if effort == 0 { &mut reused } else { &mut followed } += 1;
            let end = machine
                .run(image, step + known.steps, &mut ())
                .map(|stop| program.judge(stop, &machine));
            assert_eq!(
                (known.end, known.steps, known.detects),
                (end, machine.steps - step, machine.detections > 0)
            );
        }
    }
    assert!(reused > 2000 && followed > 500, "{reused} and {followed}");
}
