//! Clang's IR through the generator and the lab's assembler, against an installed compiler under QEMU.

mod support;

use support::{Bench, Source, sources_in};
use upset_processor::Program;
use upset_riscv::compiler_flags::{Flags, Hardening, Level};
use upset_riscv::file::Executable;

/// What Csmith's programs need of its own header, with a checksum of ours.
const CSMITH_HEADER: &str = "#include <float.h>\n#include <limits.h>\n#include <stdint.h>\n#include <stdio.h>\n#include <string.h>
float fabsf(float), ldexpf(float, int);\ndouble fabs(double), ldexp(double, int);
#define STATIC static\n#define UNDEFINED(value) (value)\n#define LOG_INDEX\n#define LOG_EXEC\n#define FUNC_NAME(name) (safe_##name)\n#include \"safe_math.h\"
static uint32_t crc32_context = 1;
static void transparent_crc(uint64_t value, char *name, int flag) { crc32_context = (crc32_context * 31 + (uint32_t)value) * 31 + (uint32_t)(value >> 32); }
#define platform_main_begin()\n#define crc32_gentab()\n#define platform_main_end(sum, flag) printf(\"%x\\n\", sum)\n";

fn every_build() -> Vec<Flags> {
    Level::ALL
        .into_iter()
        .flat_map(|level| Hardening::ALL.map(|way| Flags::from(level).hardened(way)))
        .collect()
}

fn under_qemu(bench: &Bench, elf: &[u8], seconds: f64) -> Option<Vec<u8>> {
    bench.write("run.elf", elf);
    bench.run("chmod +x run.elf");
    bench.run(&format!("timeout {seconds} qemu-riscv32 run.elf"))
}

/// Gives the number of programs that end soon enough to be compared.
fn compare(bench: &Bench, programs: &[Source]) -> usize {
    programs.iter().for_each(|(name, text)| bench.write(name, text));
    let expected = |program: &Source| {
        Some((
            program.clone(),
            under_qemu(bench, &bench.built_by("riscv64-unknown-elf-gcc -O1", &program.0), 1.0)?,
        ))
    };
    let (programs, outputs): (Vec<Source>, Vec<Vec<u8>>) =
        programs.iter().filter_map(expected).unzip();
    bench.prepare(&programs, &every_build());
    let mut faults = Vec::new();
    for (program, expected) in programs.iter().zip(&outputs) {
        assert!(!expected.is_empty(), "{}", program.0);
        for flags in every_build() {
            let checked = bench.compiled(program, flags).map_err(|error| error.message).and_then(
                |compiled| {
                    // QEMU lets an access be misaligned, and the processor does not.
                    let own = Program::load(Executable::from_elf(&compiled.elf).unwrap(), 1 << 20)
                        .unwrap();
                    let failure =
                        own.clean_failure().filter(|why| !why.contains("limit of 1,000,000 steps"));
                    let agrees = expected.starts_with(own.output())
                        && under_qemu(bench, &compiled.elf, 300.0).as_ref() == Some(expected);
                    failure
                        .or((!agrees).then(|| "it prints something else".into()))
                        .map_or(Ok(()), Err)
                },
            );
            faults.extend(checked.err().map(|why| format!("{} with {flags:?}: {why}", program.0)));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
    programs.len()
}

#[test]
fn the_examples_and_workloads_print_what_gcc_makes_them() {
    let mut programs =
        ["content/riscv", "tests/reference/workloads", "tests/cases/c"].map(sources_in).concat();
    programs.retain(|(name, _)| name != "no-output.c");
    assert!(programs.len() >= 13);
    assert_eq!(compare(&Bench::new("generator-examples"), &programs), programs.len());
}

/// `CSMITH_SEEDS=1..1001` tries more.
#[test]
fn so_do_csmiths_programs() {
    let range = std::env::var("CSMITH_SEEDS").unwrap_or("1..9".into());
    let [first, end] = <[&str; 2]>::from(range.split_once("..").unwrap())
        .map(|seed| seed.parse::<usize>().unwrap());
    let bench = Bench::new(&format!("generator-csmith-{first}"));
    bench.write("include/csmith.h", CSMITH_HEADER);
    bench.write("include/safe_math.h", std::fs::read("/usr/include/csmith/safe_math.h").unwrap());
    let program = |seed| {
        (
            format!("{seed}.c"),
            String::from_utf8(
                bench.run(&format!("csmith --seed {seed} --no-argc --max-funcs 4")).unwrap(),
            )
            .unwrap(),
        )
    };
    let compared = compare(&bench, &(first..end).map(program).collect::<Vec<_>>());
    println!(
        "{compared} of {} programs end within a second, and agree at every level",
        end - first
    );
    assert!(2 * compared > end - first);
}

#[test]
fn what_it_lacks_is_refused_by_name_and_line() {
    let cases = [
        ("volatile float f;\nint main(void) {\n  return f * 2;\n}", "floating point"),
        (
            "int main(void);\n\ndouble table[] = {1.5};\nint main(void) { return 0; }",
            "floating point, which the processor lacks, in `table`",
        ),
        (
            "typedef int four __attribute__((vector_size(16))); volatile four *volatile v;\nint main(void) {\n  return (*v + *v)[1];\n}",
            "vectors",
        ),
        (
            "volatile _BitInt(100) wide;\nint main(void) {\n  return wide / wide;\n}",
            "more than 64 bits",
        ),
        (
            "void *malloc(unsigned); void *volatile kept;\nint main(void) {\n  kept = malloc(4);\n}",
            "`malloc` is not defined, here or in the lab's library. There is no heap.",
        ),
        ("extern int missing;\nint main(void) {\n  return missing;\n}", "`missing` is not defined"),
        (
            "int main(void) {\n  int x;\n  __asm__ volatile(\"csrr %0, cycle\" : \"=r\"(x));\n  return x;\n}",
            "CSR",
        ),
        ("int main(void) { return 0; }\n\n__asm__(\"adx a0, a0\");", "`adx`"),
        ("int main(void) {\n  int x = 0;\n  return y;\n}", "use of undeclared identifier 'y'"),
        ("#include <stdio.h>\n\n#include <math.h>\nint main(void) {}", "'math.h' file not found"),
    ];
    let programs: Vec<Source> = cases
        .iter()
        .zip(0..)
        .map(|(case, number)| (format!("{number}.c"), case.0.into()))
        .collect();
    let (bench, builds) =
        (Bench::new("generator-refusals"), [Level::O0, Level::O2].map(Flags::from));
    bench.prepare(&programs, &builds);
    for ((program, (_, words)), flags) in
        programs.iter().zip(cases).flat_map(|case| builds.map(|flags| (case, flags)))
    {
        let error = bench.compiled(program, flags).unwrap_err();
        assert!(error.line == 3 && error.message.contains(words), "{words}: {error:?}");
    }
}
