//! The library's floating point, against the host's hardware and C library.
//!
//! Each C program beside this file is built for the host, and for RISC-V with the members' committed
//! assembly. QEMU runs the second, and the first checks its results, as `compare.h` describes.

use std::fs;
use std::path::Path;
use std::process::{Command, Stdio};

use upset_riscv::assembly::members;

const PROGRAMS: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/floats");
const LIBRARY: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../content/riscv/library");

/// A compiler that leaves every operation to the library, and fuses none.
fn compiler(name: &str, program: &str, output: &Path) -> Command {
    let mut command = Command::new(name);
    command.args(["-O2", "-fno-builtin", "-ffp-contract=off", "-iquote", LIBRARY]);
    command.arg(format!("{PROGRAMS}/{program}.c")).arg("-o").arg(output);
    command
}

fn succeed(command: &mut Command) -> String {
    let output = command.output().unwrap_or_else(|error| panic!("{command:?}: {error}"));
    let [printed, errors] = [&output.stdout, &output.stderr].map(|x| String::from_utf8_lossy(x));
    assert!(output.status.success(), "{printed}{errors}");
    printed.into_owned()
}

/// Gives what the host's build prints.
fn compare(program: &str) -> String {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("floats");
    fs::create_dir_all(&folder).unwrap();
    let [host, riscv] = ["host", "elf"].map(|ending| folder.join(program).with_extension(ending));
    succeed(compiler("gcc", program, &host).arg("-lm"));
    succeed(
        compiler("riscv64-unknown-elf-gcc", program, &riscv)
            .args("-march=rv32im -mabi=ilp32 -mno-relax -nostdlib -nostdinc".split(' '))
            .args(["-Wl,--gc-sections", "-isystem", &format!("{LIBRARY}/include")])
            .args(members(false).map(|member| format!("{LIBRARY}/{}.s", member.name))),
    );
    let mut qemu = Command::new("qemu-riscv32").arg(riscv).stdout(Stdio::piped()).spawn().unwrap();
    let printed = succeed(Command::new(host).stdin(qemu.stdout.take().unwrap()));
    assert!(qemu.wait().unwrap().success());
    printed
}

#[test]
fn arithmetic_is_the_hardwares_bit_for_bit() {
    compare("arithmetic");
}

/// With `--nocapture`, this shows each function's worst error in units in the last place.
#[test]
fn functions_are_exact_or_within_two_units() {
    print!("{}", compare("math"));
}

#[test]
fn text_is_the_hosts_both_ways() {
    compare("text");
}
