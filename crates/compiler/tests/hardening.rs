//! Measures what hardening gains, with the processor's own scan, and checks the files that are made from C.

mod support;

use support::{ROOT, clang, compiled, gains, hardened_workloads, scan_of};
use upset_base::fault_space::Outcome;
use upset_compiler::arguments;
use upset_processor::{DEFAULT_STACK_BYTES, EXAMPLES, Program};
use upset_riscv::compiler_flags::{Flags, Hardening, Level};
use upset_riscv::file::{Addition, Executable};

/// What a program outputs with no upset. It must finish.
fn clean_output(elf: &[u8]) -> Vec<u8> {
    let program = Program::load(Executable::from_elf(elf).unwrap(), DEFAULT_STACK_BYTES).unwrap();
    assert_eq!(program.clean_failure(), None);
    program.output().into()
}

#[test]
fn each_defence_meets_its_goal_on_the_workloads() {
    let all = hardened_workloads();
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
    let texts = [text("", kept), text("UNHARDENED", kept), text("", "UNHARDENED")];
    for way in [Hardening::Duplicate, Hardening::Triplicate] {
        let flags = Flags::from(Level::O1).hardened(way);
        let [all, variable, function] =
            texts.each_ref().map(|text| scan_of(&compiled(text, flags, &[]).unwrap().elf));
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

/// `MAKE_EXAMPLES=1` writes the ELF file of a new example. It fills only files that are empty, since a released example's code must stay as it is.
#[test]
fn the_examples_that_the_lab_compiled_do_what_their_text_does() {
    for example in EXAMPLES.iter().filter(|example| example.key.starts_with("drive")) {
        let flags = example.flags();
        let fresh = compiled(example.source, flags, &[]).unwrap().elf;
        if std::env::var_os("MAKE_EXAMPLES").is_some() && example.elf.is_empty() {
            std::fs::write(format!("{ROOT}/content/riscv/{}.elf", example.key), fresh).unwrap();
            continue;
        }
        let held = Executable::from_elf(example.elf).unwrap();
        assert_eq!(held.flags, Some(flags));
        assert_eq!(held.c_text().map(|text| &**text), Some(example.source));
        assert_eq!(clean_output(example.elf), clean_output(&fresh));
    }
}

/// `UPDATE_LIBRARY=1` writes `library.ll` afresh.
#[test]
fn the_library_is_what_clang_makes_of_its_c() {
    let folder = format!("{ROOT}/crates/compiler/src/harden");
    let read = |path: String| std::fs::read_to_string(path).unwrap();
    let library = read(format!("{ROOT}/content/riscv/library/library.c"));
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
    let text = read(format!("{folder}/output.c"));
    let ir = clang::run(&words, &[("library.c", &library)], &text).ir.unwrap();
    // The library's local names get a prefix, so that they cannot clash with a program's.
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
        read(format!("{folder}/library.ll")) == made,
        "library.ll is stale: run this test with UPDATE_LIBRARY=1"
    );
}
