//! What hardening buys, by the processor's own scan.

mod support;

use support::{Bench, ROOT, Source, gains, hardened_workloads, scan_of};
use upset_base::fault_space::Outcome;
use upset_compiler::arguments;
use upset_lab::Scenario;
use upset_processor::EXAMPLES;
use upset_riscv::compiler_flags::{Flags, Hardening, Level};
use upset_riscv::file::Addition;

#[test]
fn each_defence_meets_its_goal_on_the_workloads() {
    let all = hardened_workloads(&Bench::new("hardened-workloads"));
    let [fewer_wrong, fewer_failures] = gains(&all);
    assert!(fewer_wrong >= 200.0 && fewer_failures >= 50.0, "{fewer_wrong}, {fewer_failures}");
    assert!(all.iter().all(|(_, scans)| {
        scans.iter().all(|scan| scan.program.output() == scans[0].program.output())
    }));
}

#[test]
fn what_is_opted_out_is_cheaper_and_unprotected() {
    let text = |variable: &str, function: &str| {
        format!("#include \"lab.h\"\n{variable} int values[4] = {{1, 2, 3, 4}};\n{function} int total(void) {{
  int sum = 0;\n  for (int i = 0; i < 12; i++) sum += sum + values[i % 4];\n  return sum;\n}}
int main(void) {{\n  int sum = total();\n  output(&sum, 4);\n}}\n")
    };
    let kept = "__attribute__((noinline))";
    let programs: [Source; 3] =
        [("all.c", "", kept), ("variable.c", "UNHARDENED", kept), ("function.c", "", "UNHARDENED")]
            .map(|(name, variable, function)| (name.into(), text(variable, function)));
    let bench = Bench::new("hardened-opting-out");
    bench.prepare(&programs, &[Level::O1.into()]);
    for way in [Hardening::Duplicate, Hardening::Triplicate] {
        let flags = Flags::from(Level::O1).hardened(way);
        let [all, variable, function] = programs
            .each_ref()
            .map(|program| scan_of(&bench.compiled(program, flags).unwrap().elf));
        assert!(
            [&variable, &function].iter().all(|scan| scan.program.output() == all.program.output())
        );
        let wrong = [&all, &variable, &function].map(|scan| scan.all_counts().of(Outcome::Wrong));
        assert!(10 * wrong[0] < wrong[1] && 10 * wrong[0] < wrong[2], "{wrong:?}");
        assert_eq!(all.bytes_touched - variable.bytes_touched, 16 * (way.copies() - 1));
        assert!(function.program.steps() < all.program.steps());
        let marks: Vec<_> =
            all.program.own_instructions().iter().filter_map(|one| one.addition).collect();
        assert!(
            [Addition::Copy, Addition::Check, Addition::Signature]
                .iter()
                .all(|kind| marks.contains(kind))
        );
        assert_eq!(marks.contains(&Addition::Vote), way == Hardening::Triplicate);
    }
}

/// Once released, an example's code stays as it is, so `MAKE_EXAMPLES=1` makes only those whose files are empty.
#[test]
fn the_examples_that_the_lab_compiled_do_what_their_text_does() {
    let bench = Bench::new("hardened-examples");
    for example in EXAMPLES.iter().filter(|example| example.key.starts_with("drive")) {
        let way = Hardening::ALL.into_iter().find(|way| example.key.ends_with(way.key()));
        let (program, flags) = (
            (example.file.into(), example.source.into()),
            Flags::default().hardened(way.unwrap_or_default()),
        );
        bench.prepare(std::slice::from_ref(&program), &[flags]);
        let fresh = bench.compiled(&program, flags).unwrap().elf;
        if std::env::var_os("MAKE_EXAMPLES").is_some() && example.elf.is_empty() {
            std::fs::write(format!("{ROOT}/content/riscv/{}.elf", example.key), fresh).unwrap();
            continue;
        }
        let held = Scenario::default().with_elf(Some(example.elf)).unwrap();
        assert_eq!((held.own_flags(), held.c_text()), (Some(flags), Some(example.source)));
        assert_eq!(scan_of(example.elf).program.output(), scan_of(&fresh).program.output());
    }
}

#[test]
fn the_library_is_what_clang_makes_of_its_c() {
    let (bench, folder) =
        (Bench::new("hardened-library"), format!("{ROOT}/crates/compiler/src/harden"));
    bench.write(
        "include/library.c",
        std::fs::read(format!("{ROOT}/content/riscv/library/library.c")).unwrap(),
    );
    // At higher levels Clang would turn the routines that count bits into calls of themselves.
    let mut words = arguments(Level::O1.into());
    words.retain(|word| !word.starts_with("-debug-info-kind"));
    words.extend(
        [
            "-ffreestanding",
            "-fno-builtin",
            "-fno-unroll-loops",
            "-fno-inline-functions",
            "-discard-value-names",
        ]
        .map(String::from),
    );
    bench.run_clang(&[(words, format!("{folder}/output.c"), "library".into())]);
    let ir = std::fs::read_to_string(bench.0.join("library.ll")).unwrap();
    // Its own names must not clash with a program's.
    let is_local = |line: &&str| line.contains(" internal ") || line.contains(" private ");
    let locals = ir
        .lines()
        .filter(is_local)
        .map(|line| line.split('@').nth(1).unwrap().split([' ', '(']).next().unwrap());
    let ir = locals.fold(ir.clone(), |ir, name| {
        ir.replace(&format!("@{name}"), &format!("@__{}", name.trim_start_matches('.')))
    });
    let kept = ir.lines().filter(|line| {
        !line.is_empty()
            && !["module asm", "attributes", "!", ";", "declare"]
                .iter()
                .any(|start| line.starts_with(start))
    });
    let made: String = kept
        .map(|line| {
            format!(
                "{}\n",
                line.split(", !").next().unwrap().split("  ; preds").next().unwrap().trim_end()
            )
        })
        .collect();
    if std::env::var_os("UPDATE_LIBRARY").is_some() {
        std::fs::write(format!("{folder}/library.ll"), &made).unwrap();
    }
    assert!(
        std::fs::read_to_string(format!("{folder}/library.ll")).unwrap() == made,
        "library.ll is stale: run this test with UPDATE_LIBRARY=1"
    );
}
