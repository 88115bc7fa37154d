//! The lowering's tests: an upset of a cell just before a statement ends alike on both machines.

mod comparison;

use std::cell::RefCell;
use std::sync::Arc;

use proptest::prelude::*;
use proptest::test_runner::TestRunner;
use upset_base::fault_space::Outcome;
use upset_processor as processor;
use upset_processor::scan::assert_equals_plain_scan;
use upset_simulator::{BUILT_INS, Recovery, compile};
use upset_testing::{block_programs, seeded_slow};

use self::comparison::{Tally, compare_flips};
use super::{Judging, translate};

/// Fails unless at least `least` flips, and nine in ten of them all, ran to an end on both machines.
#[track_caller]
fn assert_most_ended(tally: &Tally, least: usize) {
    assert!(tally.both_ended >= least.max(9 * (tally.one_hung + tally.both_hung)), "{tally:?}");
}

#[test]
fn the_built_in_programs_end_alike() {
    let mut tally = Tally::default();
    for built_in in BUILT_INS {
        let stride = if built_in.source.contains("blocks 10") { 1009 } else { 7 };
        compare_flips(built_in.source, Recovery::Protected, stride, &mut tally)
            .unwrap_or_else(|error| panic!("{}: {error}", built_in.key));
    }
    assert_most_ended(&tally, 20_000);
}

#[test]
fn a_loop_that_an_upset_lengthens_is_compared_past_the_processors_limit() {
    // A flip can give this loop up to 65,535 turns. The processor is cut off after a few hundred,
    // and the simulator after some thousands.
    let source = "critical x var i := 3 while i <> 0 do i := i - 1 x := x + 1 end";
    let mut tally = Tally::default();
    compare_flips(source, Recovery::Protected, 1, &mut tally).unwrap();
    assert!(tally.one_hung > 0 && tally.both_hung > 0, "{tally:?}");
}

#[test]
fn deep_expressions_far_cells_and_far_branches_end_alike() {
    let deep = (0..24).fold("a[i]".to_owned(), |inner, n| format!("(x * {n} + 1) - ({inner})"));
    let long = "x := x + 3001 * i ".repeat(300);
    let source = format!(
        "critical x := 7 var a[k: -3000..0] := k, far[1..2, 1..3], i
         if i = 0 then {long} end i := -2999 far[1 + i mod 2, 2 + i mod -2] := {deep} x := far[2, 3] mod -7 + far[2, 3] div i"
    );
    let mut tally = Tally::default();
    compare_flips(&source, Recovery::Protected, 4001, &mut tally).unwrap();
    assert_most_ended(&tally, 3000);
}

#[test]
fn generated_programs_end_alike() {
    let config = seeded_slow(150);
    let least = 500 * config.cases as usize;
    let tally = RefCell::new(Tally::default());
    let cases = (block_programs::program_text(), any::<bool>());
    let result = TestRunner::new(config).run(&cases, |(source, is_exposed)| {
        prop_assume!(compile(&source, Recovery::Protected)?.clean.free_statements < 1000);
        let recovery = if is_exposed { Recovery::Exposed } else { Recovery::Protected };
        compare_flips(&source, recovery, 5, &mut tally.borrow_mut())
    });
    result.unwrap_or_else(|error| panic!("{error}"));
    assert_most_ended(&tally.borrow(), least);
}

proptest! {
    #![proptest_config(seeded_slow(25))]

    #[test]
    fn pruning_changes_no_outcome_of_a_compiled_program(source in block_programs::program_text(), chunk in 1_u64..100) {
        let program = compile(&source, Recovery::Protected)?;
        let compiled = processor::Program::load(translate(&program, &source, Judging::InMemory)?.0, 16)?;
        prop_assume!(compiled.clean_failure().is_none() && (40..400).contains(&compiled.steps()));
        assert_equals_plain_scan(&Arc::new(compiled), chunk);
    }
}

#[test]
fn a_more_careful_exit_stops_some_of_what_defeats_armoured() {
    let source = BUILT_INS.iter().find(|program| program.key == "armoured").unwrap().source;
    let program = compile(source, Recovery::Protected).unwrap();
    let (mut executable, _) = translate(&program, source, Judging::InMemory).unwrap();
    let failures = |executable: &upset_riscv::file::Executable| {
        let program = processor::Program::load(executable.clone(), 1024).unwrap();
        let scan = processor::scan::Scan::whole(program.into()).unwrap();
        let in_a0 = scan.by_register().into_iter().find(|one| one.name == "a0").unwrap().failures;
        [scan.all_counts().failures(), in_a0, scan.all_counts().of(Outcome::Wrong)]
    };
    assert_eq!(failures(&executable), [55, 32, 8]);
    // An exit that checks its status: `li a0, 0`, `li a7, 93`, `bnez a0` back to the first, `ecall`.
    let careful =
        [0x0000_0513_u32, 0x05d0_0893, 0xfe05_1ce3, 0x0000_0073].map(u32::to_le_bytes).concat();
    let at = (executable.symbol("finish").unwrap().address - executable.entry) as usize;
    executable.segments[0].bytes[at..at + 16].copy_from_slice(&careful);
    assert_eq!(failures(&executable)[..2], [42, 32]);
}
