//! The compiler's test: an upset of a cell just before a statement ends alike on both machines.

use std::collections::BTreeSet;
use std::rc::Rc;
use std::sync::Arc;

use proptest::prelude::*;
use upset_base::fault_space::Outcome;
use upset_processor::scan::assert_equals_plain_scan;
use upset_processor::{self as processor, Target};
use upset_simulator::{BUILT_INS, Conditions, Recovery, Run, Section, Strike, Upset, compile};
use upset_testing::{block_programs, seeded_slow};

use super::{Judging, address_of, translate};

/// Tries every `stride`th flip.
fn agree(source: &str, recovery: Recovery, stride: usize) -> Result<(), TestCaseError> {
    let program = Rc::new(compile(source, recovery)?);
    prop_assume!(program.clean_failure().is_none());
    let (executable, starts) = translate(&program, source, Judging::InMemory)?;
    let compiled = Arc::new(processor::Program::load(executable, 1024)?);
    prop_assume!(compiled.steps() < processor::MAX_STEPS);
    prop_assert_eq!(compiled.clean_failure(), None);
    let takes_step = |(index, _): &(usize, &u32)| {
        recovery == Recovery::Exposed
            || program.statements[index % program.statements.len()].section != Section::Recovery
    };
    let starts: BTreeSet<u32> =
        starts.iter().enumerate().filter(takes_step).map(|(_, start)| *start).collect();
    let moments: Vec<u32> = (0..compiled.steps())
        .filter(|step| starts.contains(&compiled.clean.path[*step as usize]))
        .collect();
    prop_assert_eq!(Some(moments.len() as u32), program.clean_steps());
    let cells = program.layout.start.len();
    let mut run = Run::new(program.clone(), &Conditions::default());
    for index in (0..moments.len() * cells * 16).step_by(stride) {
        let [step, cell, bit] = [index / 16 / cells, index / 16 % cells, index % 16];
        run.start(0, &[Upset { step: step as u32, strike: Strike::flip(cell, 1 << bit) }]);
        let target = Target::Byte(address_of(cell) + bit as u32 / 8);
        let upset = processor::Upset { step: moments[step], target, xor: 1 << (bit % 8) };
        let outcomes = [
            run.finish().outcome,
            processor::Run::new(compiled.clone(), &[upset]).finish().outcome,
        ];
        // The two machines' limits on steps differ.
        prop_assert!(
            outcomes[0] == outcomes[1] || outcomes.contains(&Outcome::Hang),
            "{upset}: {outcomes:?}"
        );
    }
    Ok(())
}

#[test]
fn the_built_in_programs_end_alike() {
    for built_in in BUILT_INS {
        let stride = if built_in.source.contains("blocks 10") { 1009 } else { 7 };
        agree(built_in.source, Recovery::Protected, stride)
            .unwrap_or_else(|error| panic!("{}: {error}", built_in.key));
    }
}

#[test]
fn deep_expressions_far_cells_and_far_branches_end_alike() {
    let deep = (0..24).fold("a[i]".to_owned(), |inner, n| format!("(x * {n} + 1) - ({inner})"));
    let long = "x := x + 3001 * i ".repeat(300);
    let source = format!(
        "critical x := 7 var a[k: -3000..0] := k, far[1..2, 1..3], i
         if i = 0 then {long} end i := -2999 far[1 + i mod 2, 2 + i mod -2] := {deep} x := far[2, 3] mod -7 + far[2, 3] div i"
    );
    agree(&source, Recovery::Protected, 4001).unwrap();
}

proptest! {
    #![proptest_config(seeded_slow(150))]

    #[test]
    fn generated_programs_end_alike(source in block_programs::program_text(), is_exposed in any::<bool>()) {
        prop_assume!(compile(&source, Recovery::Protected)?.clean.free_statements < 1000);
        agree(&source, if is_exposed { Recovery::Exposed } else { Recovery::Protected }, 5)?;
    }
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
    // li a0, 0;  li a7, 93;  bnez a0, back to the first;  ecall
    let careful =
        [0x0000_0513_u32, 0x05d0_0893, 0xfe05_1ce3, 0x0000_0073].map(u32::to_le_bytes).concat();
    let at = (executable.symbol("finish").unwrap().address - executable.entry) as usize;
    executable.segments[0].bytes[at..at + 16].copy_from_slice(&careful);
    assert_eq!(failures(&executable)[..2], [42, 32]);
}
