//! Compilers' output for other targets than the lab's own, and data with fractions.

use std::fs;

use upset_processor::{Conditions, Program};
use upset_riscv::assembly::assemble;

use crate::assembler::{COMPILERS, assembled, filtered, library_path, printed, succeed};
use crate::support::case;
use crate::toolchains::folder;

const INPUT: &str = "5 1234 -77 9 -40000 13 2.25";

/// The assembly that a compiler writes for the program that needs most of the library.
fn compiled(name: &str, command: &str) -> String {
    let folder = folder(name);
    fs::write(folder.join("program.c"), case("c/pasted.c")).unwrap();
    let headers = format!("-nostdinc -isystem {}", library_path("include"));
    String::from_utf8(succeed(&folder, &format!("{command} {headers} -S program.c -o -"))).unwrap()
}

#[test]
fn output_with_floats_input_and_a_heap_prints_what_the_host_does() {
    let folder = folder("pasted-host");
    fs::write(folder.join("host.c"), case("c/pasted.c")).unwrap();
    succeed(&folder, "cc host.c -o host -lm");
    let expected =
        String::from_utf8(succeed(&folder, &format!("sh -c 'echo {INPUT} | ./host'"))).unwrap();
    let conditions = Conditions { input: INPUT.as_bytes().into(), ..Conditions::default() };
    for compiler in COMPILERS {
        for flags in ["rv32i -O0", "rv32i -O2", "rv32im -O2 -g", "rv32imac -Os"] {
            let text = compiled("pasted", &format!("{compiler} -mabi=ilp32 -march={flags}"));
            assert_eq!(text.contains("__udivsi3"), flags.starts_with("rv32i "));
            let shown = (!flags.contains("-g")).then(|| filtered(&text));
            for text in shown.iter().chain([&text]) {
                let program = Program::load_under(assembled(text), &conditions).unwrap();
                assert_eq!(program.clean_failure(), None, "{compiler} {flags}");
                assert_eq!(
                    String::from_utf8_lossy(program.output()),
                    expected,
                    "{compiler} {flags}"
                );
            }
        }
    }
    assert_eq!(printed(&case("assembly/multiply-routine.s")), "42");
}

#[test]
fn output_for_a_larger_processor_is_told_the_flags_to_add() {
    for compiler in COMPILERS {
        for target in ["-march=rv32gc -mabi=ilp32d", "-march=rv64gc -mabi=lp64d"] {
            let compiler = compiler
                .replace("riscv32", if target.contains("64") { "riscv64" } else { "riscv32" });
            let text = compiled("pasted-larger", &format!("{compiler} {target} -O2"));
            for text in [filtered(&text), text] {
                let message = assemble(&text).unwrap_err().message;
                assert!(
                    message.contains("`-march=rv32im -mabi=ilp32`"),
                    "{compiler} {target}: {message}"
                );
            }
        }
    }
}

#[test]
fn data_with_fractions_equals_gnus() {
    let folder = folder("fractions");
    let numbers = "1.5, -0.1, 3, +.25, 6.02E23, 1e-40, -0.0, 16777219, inf";
    let text =
        format!("nop\n.data\n.float {numbers}\n.single 0f2.5\n.double {numbers}, 0d1e-320\n");
    fs::write(folder.join("program.s"), &text).unwrap();
    succeed(&folder, "riscv64-unknown-elf-as -march=rv32im -mabi=ilp32 program.s -o gnu.o");
    succeed(&folder, "riscv64-unknown-elf-objcopy -O binary -j .data gnu.o gnu.bin");
    let theirs = fs::read(folder.join("gnu.bin")).unwrap();
    assert_eq!(assembled(&text).segments[1].bytes, theirs);
    // RARS also repeats a value, and lets the list go on below.
    let listed = assembled("nop\n.data\n.float 1.5:2\n-0.1");
    assert_eq!(listed.segments[1].bytes, [&theirs[..4], &theirs[..8]].concat());
}
