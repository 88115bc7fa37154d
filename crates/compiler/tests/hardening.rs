//! Measures what hardening gains, with the processor's own scan, and checks the files that are made from C.

mod support;

use std::sync::Arc;

use support::{ROOT, compiled, gains, hardened_workloads, scan_of, short_workloads};
use upset_base::fault_space::Outcome;
use upset_processor::{DEFAULT_STACK_BYTES, EXAMPLES, Fault, ListedInstruction, Program, Run};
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

fn loaded(text: &str, hardening: Hardening) -> Program {
    let elf = compiled(text, Flags::default().hardened(hardening), &[]).unwrap().elf;
    let program =
        Program::load_under(Executable::from_elf(&elf).unwrap(), &Default::default()).unwrap();
    assert_eq!(program.clean_failure(), None, "{text}");
    program
}

/// A stuck bit may still spoil the one copy that goes out, in the registers of the system call.
#[test]
fn a_stuck_register_spoils_only_one_copy() {
    let drive = std::fs::read_to_string(format!("{ROOT}/content/riscv/drive.c")).unwrap();
    for text in short_workloads().into_iter().map(|(_, text)| text).chain([drive]) {
        for way in [Hardening::Duplicate, Hardening::Triplicate] {
            let program = Arc::new(loaded(&text, way));
            let of_copies = (5..32).filter(|number| ![10, 11, 12, 17, 27].contains(number));
            for (number, bit, value) in
                of_copies.flat_map(|number| (0..64).map(move |n| (number, n / 2, n % 2)))
            {
                let fault: Fault =
                    format!("stuck{value}:x{number}^{}", 1_u32 << bit).parse().unwrap();
                let outcome = Run::under(program.clone(), &[fault]).finish().outcome;
                assert_ne!(outcome, Outcome::Wrong, "{fault}, {way:?}:\n{text}");
            }
        }
    }
}

#[test]
fn opting_everything_out_gives_the_plain_code() {
    let text = "#include <stdio.h>\nMARK static float gain = 1.5f;\nMARK int values[4] = {1, 2, 3, 4};
MARK static float scaled(int i) { return gain * values[i]; }
MARK int main(void) { float sum = 0; for (int i = 0; i < 4; i++) sum += scaled(i); printf(\"%d\", (int)sum); }";
    let plain = loaded(&text.replace("MARK", ""), Hardening::None);
    for way in [Hardening::Duplicate, Hardening::Triplicate] {
        let opted_out = loaded(&text.replace("MARK", "UNHARDENED"), way);
        assert!(opted_out.executable.segments == plain.executable.segments);
        assert_eq!((opted_out.output(), opted_out.ram_bytes()), (&b"15"[..], plain.ram_bytes()));
    }
}

#[test]
fn a_protected_function_stays_protected_in_a_caller_that_is_not_and_spares_it_the_library() {
    let text =
        "#include <stdio.h>\nint level = 7;\nstatic int squared(void) { return level * level; }
UNHARDENED int main(void) { printf(\"%d and %d\", squared(), 1000000); }";
    let [plain, partly] = [Hardening::None, Hardening::Triplicate].map(|way| loaded(text, way));
    let is_copy = |one: &&ListedInstruction| {
        one.addition == Some(Addition::Copy) && one.text.starts_with("mul")
    };
    assert_eq!(partly.own_instructions().iter().filter(is_copy).count(), 2);
    let wholly = loaded(&text.replace("UNHARDENED", ""), Hardening::Triplicate);
    assert_eq!([partly.output(), wholly.output()], [plain.output(); 2]);
    assert!(3 * partly.steps() < 2 * wholly.steps(), "{} {}", partly.steps(), wholly.steps());
}

/// `MAKE_EXAMPLES=1` writes the ELF file of a new example. It fills only files that are empty, since a released example's code must stay as it is.
#[test]
fn the_examples_that_the_lab_compiled_do_what_their_text_does() {
    for example in
        EXAMPLES.iter().filter(|example| example.key.starts_with("drive") || example.flies())
    {
        let flags = example.flags();
        let fresh = compiled(example.source, flags, &[]).unwrap().elf;
        if std::env::var_os("MAKE_EXAMPLES").is_some() && example.elf.is_empty() {
            std::fs::write(format!("{ROOT}/content/riscv/{}.elf", example.key), fresh).unwrap();
            continue;
        }
        let held = Executable::from_elf(example.elf).unwrap();
        assert_eq!(held.flags, Some(flags));
        assert_eq!(held.c_text().map(|text| &**text), Some(example.source));
        if !example.flies() {
            assert_eq!(clean_output(example.elf), clean_output(&fresh));
        }
        // Two released examples keep the code of a generator whose copies shared registers.
        let is_older = ["drive_duplicate", "drive_triplicate"].contains(&example.key);
        let is_fresh = held.segments == Executable::from_elf(&fresh).unwrap().segments;
        assert_eq!(is_fresh, !is_older, "{}", example.key);
    }
}
