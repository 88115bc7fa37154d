//! Compiles C with the pinned Clang and the generator, at every level and hardening. Each build must print what
//! the installed GCC's build prints, both under QEMU and on the lab's own processor.

mod support;

use std::ops::Range;

use support::folder::Folder;
use support::{Source, compiled, sources_in};
use upset_processor::{MAX_STEPS, Program};
use upset_riscv::compiler_flags::{Flags, Hardening, Level};
use upset_riscv::file::Executable;

/// A stand-in for `csmith.h`. It has only what Csmith's programs need, and a simpler checksum, in which all NaNs count alike.
const CSMITH_HEADER: &str = "#include <float.h>\n#include <limits.h>\n#include <stdint.h>\n#include <stdio.h>\n#include <string.h>
float fabsf(float), ldexpf(float, int);\ndouble fabs(double), ldexp(double, int);
#define STATIC static\n#define UNDEFINED(value) (value)\n#define LOG_INDEX\n#define LOG_EXEC\n#define FUNC_NAME(name) (safe_##name)\n#include \"safe_math.h\"
static uint32_t crc32_context = 1;
static void transparent_crc(uint64_t value, char *name, int flag) { crc32_context = (crc32_context * 31 + (uint32_t)value) * 31 + (uint32_t)(value >> 32); }
static void transparent_crc_bytes(void *bytes, int length, char *name, int flag) { uint32_t bits; memcpy(&bits, bytes, 4); transparent_crc(bits << 1 > 0xff000000 ? 1 : bits, name, flag); }
#define platform_main_begin()\n#define crc32_gentab()\n#define platform_main_end(sum, flag) printf(\"%x\\n\", sum)\n";

fn every_build() -> Vec<Flags> {
    Level::ALL
        .into_iter()
        .flat_map(|level| Hardening::ALL.map(|way| Flags::from(level).hardened(way)))
        .collect()
}

/// How much a comparison covered, so that a test can fail if that shrinks.
#[derive(Debug, Default, PartialEq)]
struct Coverage {
    /// The programs that were left out, because GCC's build runs for more than a second.
    left_out: Vec<String>,
    /// How many builds printed the whole of the expected output under QEMU.
    whole_under_qemu: usize,
    /// The hardened builds that have the wide layout, whose memory only the lab's loader makes.
    not_for_qemu: Vec<String>,
    /// How many builds printed the whole of the expected output on the lab's processor.
    whole_on_processor: usize,
    /// The builds that the lab's processor stopped at its limit of steps. Only the start of their output was compared there.
    cut_on_processor: Vec<String>,
}

/// Runs a build on the lab's processor, which traps on a misaligned access where QEMU does not. Gives whether it ran to its end.
fn check_on_processor(elf: &[u8], expected: &[u8]) -> Result<bool, String> {
    let program = Program::load(Executable::from_elf(elf).unwrap(), 1 << 20).unwrap();
    match program.clean_failure() {
        None if program.output() == expected => Ok(true),
        // A run that has trapped, or is stuck in a jump to itself, can also reach the limit. Its failure says so instead.
        Some(why) if program.steps() != MAX_STEPS || !why.contains("limit of 1,000,000 steps") => {
            Err(why)
        }
        Some(_) if expected.starts_with(program.output()) => Ok(false),
        _ => Err("it prints something else on the lab's processor".into()),
    }
}

/// Checks every build of each program. `headers` are any that the programs need beyond the lab's own.
fn compare(folder: &Folder, programs: &[Source], headers: &[(&str, &str)]) -> Coverage {
    let gcc = folder.compiler("riscv64-unknown-elf-gcc -O1");
    let (mut coverage, mut faults) = (Coverage::default(), Vec::new());
    for program @ (name, text) in programs {
        let Some(expected) = folder.under_qemu(&gcc.build(program), 1) else {
            coverage.left_out.push(name.clone());
            continue;
        };
        assert!(!expected.is_empty(), "{name}");
        for flags in every_build() {
            let build = format!("{name} {} {}", flags.optimise.key(), flags.harden.key());
            let mut check = || {
                let elf = compiled(text, flags, headers).map_err(|error| error.message)?.elf;
                match check_on_processor(&elf, &expected)? {
                    true => coverage.whole_on_processor += 1,
                    false => coverage.cut_on_processor.push(build.clone()),
                }
                if Executable::from_elf(&elf).unwrap().has_wide_layout() {
                    coverage.not_for_qemu.push(build.clone());
                    return Ok(());
                }
                if folder.under_qemu(&elf, 300).as_ref() != Some(&expected) {
                    return Err("it prints something else under QEMU".to_owned());
                }
                coverage.whole_under_qemu += 1;
                Ok(())
            };
            faults.extend(check().err().map(|why| format!("{build}: {why}")));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
    coverage
}

#[test]
fn the_examples_and_workloads_print_what_gcc_makes_them() {
    let mut programs =
        ["content/riscv", "tests/reference/workloads", "tests/cases/c"].map(sources_in).concat();
    // The one prints nothing, and the other needs input.
    programs.retain(|(name, _)| !["no-output.c", "pasted.c"].contains(&&**name));
    // QEMU has no world for a control program to fly in. `flights.rs` checks the builds of those.
    programs.retain(|(_, text)| !text.contains("flight.h"));
    assert!(programs.len() >= 15);
    // The test of the whole C library is the only program that hardening takes past the processor's limit.
    let cut_on_processor =
        ["O0 duplicate", "O0 triplicate", "O1 triplicate", "O2 triplicate", "Os triplicate"]
            .map(|build| format!("library.c {build}"))
            .to_vec();
    // These recurse with locals whose address is taken, so hardening gives them the wide layout.
    let not_for_qemu: Vec<String> =
        ["glob.c O0", "language.c O0", "language.c O1", "language.c O2", "language.c Os"]
            .iter()
            .flat_map(|build| ["duplicate", "triplicate"].map(|way| format!("{build} {way}")))
            .collect();
    let builds = programs.len() * every_build().len();
    let expected = Coverage {
        left_out: Vec::new(),
        whole_under_qemu: builds - not_for_qemu.len(),
        not_for_qemu,
        whole_on_processor: builds - cut_on_processor.len(),
        cut_on_processor,
    };
    assert_eq!(compare(&Folder::new("generator-examples", &[]), &programs, &[]), expected);
}

/// Checks the programs that Csmith makes from some seeds, given some further options.
fn compare_csmith(seeds: Range<usize>, options: &str) -> Coverage {
    let safe_math = std::fs::read_to_string("/usr/include/csmith/safe_math.h").unwrap();
    let headers = [("csmith.h", CSMITH_HEADER), ("safe_math.h", &safe_math)];
    let folder = Folder::new(&format!("generator-csmith{options}-{}", seeds.start), &headers);
    let program = |seed| {
        let text = folder.run(&format!("csmith --seed {seed} --no-argc --max-funcs 4 {options}"));
        (format!("{seed}.c"), String::from_utf8(text).unwrap())
    };
    compare(&folder, &seeds.map(program).collect::<Vec<_>>(), &headers)
}

/// The seeds that `CSMITH_SEEDS` asks for, such as `1..1001`.
fn chosen_seeds() -> Option<Range<usize>> {
    let chosen = std::env::var("CSMITH_SEEDS").ok()?;
    let (first, end) = chosen.split_once("..").unwrap();
    Some(first.parse().unwrap()..end.parse().unwrap())
}

#[test]
fn so_do_csmiths_programs_with_floating_point() {
    if let Some(seeds) = chosen_seeds() {
        println!("{:?}", compare_csmith(seeds, "--float"));
    }
    for seed in [2, 20] {
        let coverage = compare_csmith(seed..seed + 1, "--float");
        assert_eq!((coverage.whole_under_qemu, coverage.whole_on_processor), (12, 12), "{seed}");
    }
}

/// Csmith's random programs print what GCC's builds of them print.
#[test]
fn so_do_csmiths_programs() {
    let seeds = chosen_seeds().unwrap_or(1..9);
    let coverage = compare_csmith(seeds.clone(), "");
    println!("{coverage:?}");
    // Csmith does not promise that a program ends. Each prints only at its end, so a run that is cut shows nothing but that it has not trapped.
    assert!(2 * coverage.left_out.len() < seeds.len(), "{coverage:?}");
    assert!(coverage.whole_on_processor >= 4 * coverage.cut_on_processor.len(), "{coverage:?}");
    if chosen_seeds().is_none() {
        let expected = Coverage {
            left_out: vec!["7.c".into()],
            whole_under_qemu: 7 * 12,
            not_for_qemu: Vec::new(),
            whole_on_processor: 7 * 12 - 1,
            cut_on_processor: vec!["8.c O0 triplicate".into()],
        };
        assert_eq!(coverage, expected, "these are the figures for the programs of Csmith 2.3.0");
    }
}

#[test]
fn what_it_lacks_is_refused_by_name_and_line() {
    let cases = [
        ("int main(void) {\n  volatile long double f;\n  return f * 2;\n}", "`long double`"),
        ("int main(void) {\n  volatile _Float16 f;\n  return f * 2;\n}", "`_Float16`"),
        (
            "typedef int four __attribute__((vector_size(16))); volatile four *volatile v;\nint main(void) {\n  return (*v + *v)[1];\n}",
            "vectors",
        ),
        (
            "volatile _BitInt(100) wide;\nint main(void) {\n  return wide / wide;\n}",
            "more than 64 bits",
        ),
        ("extern int missing;\nint main(void) {\n  return missing;\n}", "`missing` is not defined"),
        (
            "int main(void) {\n  int x;\n  __asm__ volatile(\"csrr %0, cycle\" : \"=r\"(x));\n  return x;\n}",
            "CSR",
        ),
        ("int main(void) { return 0; }\n\n__asm__(\"adx a0, a0\");", "`adx`"),
        ("int main(void) {\n  int x = 0;\n  return y;\n}", "use of undeclared identifier 'y'"),
    ];
    for (text, words) in cases {
        for level in [Level::O0, Level::O2] {
            let error = compiled(text, level.into(), &[]).unwrap_err();
            assert!(error.line == 3 && error.message.contains(words), "{words}: {error:?}");
        }
    }
}
