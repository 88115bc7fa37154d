//! Prints two tables of mean steps on the lab's processor. The first compares the library's routines
//! for `float` and `double` with those of GCC's libgcc. The second has common functions of `math.h`,
//! and conversions to and from text.

use std::fs;
use std::process::Command;

use upset_processor::{DEFAULT_STACK_BYTES, Program};
use upset_riscv::assembly::members;
use upset_riscv::file::read_elf;

const CASES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/benches/floats/cases.c");
const LIBRARY: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../content/riscv/library");
const ELF: &str = concat!(env!("CARGO_TARGET_TMPDIR"), "/floats.elf");

/// Builds and runs the cases, with the members of the library that `is_linked` accepts.
fn run(flag: &str, is_linked: fn(&str) -> bool) -> Program {
    let linked = members(false).filter(|member| is_linked(member.name));
    let status = Command::new("riscv64-unknown-elf-gcc")
        .args(
            "-march=rv32im -mabi=ilp32 -mno-relax -O2 -fno-builtin -nostdlib -nostdinc".split(' '),
        )
        .args(["-Wl,--gc-sections", "-isystem", &format!("{LIBRARY}/include"), "-iquote", LIBRARY])
        .args(linked.map(|member| format!("{LIBRARY}/{}.s", member.name)))
        .args([CASES, flag, "-o", ELF])
        .status();
    assert!(status.unwrap().success());
    let executable = read_elf(&fs::read(ELF).unwrap()).unwrap();
    let program = Program::load(executable, DEFAULT_STACK_BYTES).unwrap();
    assert!(program.clean.is_right, "{:?}", program.clean_failure());
    program
}

/// Each case's name, and the mean steps that it spends in the functions that it calls.
fn mean_steps(program: &Program) -> Vec<(&str, f64)> {
    let names: Vec<&str> = program.clean.path.iter().map(|pc| program.name_at(*pc, "")).collect();
    let mut cases: Vec<(&str, Vec<usize>)> = Vec::new();
    for call in names.split(|name| *name == "main") {
        let Some(name) = call.first().and_then(|first| first.strip_prefix("case_")) else {
            continue;
        };
        let steps = call.iter().filter(|function| **function != call[0]).count();
        match cases.iter_mut().find(|case| case.0 == name) {
            Some(case) => case.1.push(steps),
            None => cases.push((name, vec![steps])),
        }
    }
    let mean = |steps: &[usize]| steps.iter().sum::<usize>() as f64 / steps.len() as f64;
    cases.iter().map(|(name, steps)| (*name, mean(steps))).collect()
}

fn main() {
    let programs = [run("-lgcc", |_| true), run("-lgcc", |name| name == "library")];
    let [ours, theirs] = programs.each_ref().map(mean_steps);
    println!("| routine | steps | libgcc's | ratio |\n| --- | ---: | ---: | ---: |");
    let mut product = 1.0;
    for ((name, steps), (_, libgcc)) in ours.iter().zip(&theirs) {
        product *= steps / libgcc;
        println!("| `{name}` | {steps:.1} | {libgcc:.1} | {:.2} |", steps / libgcc);
    }
    println!("| geometric mean | | | {:.2} |\n", product.powf(1.0 / ours.len() as f64));

    println!("| function | steps |\n| --- | ---: |");
    for (name, steps) in mean_steps(&run("-DFUNCTIONS", |_| true)) {
        println!("| `{name}` | {steps:.0} |");
    }
}
