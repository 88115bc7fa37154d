//! The processor against real compilers, binutils and QEMU.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::OnceLock;

use upset_base::InputError;
use upset_base::fault_space::Outcome;
use upset_course::{Assignment, Entry, draft_from, provisional_thresholds};
use upset_lab::Scenario;
use upset_processor::{EXAMPLES, Program, Story};
use upset_riscv::disassembly::disassemble;
use upset_riscv::file::Executable;
use upset_simulator::BUILT_INS;

use crate::support::link;

const MANUAL: &str = include_str!("../../../../docs/processor.md");

/// The command for a compiler that `docs/processor.md` gives, without its input and output files.
pub fn documented(compiler: &str) -> &'static str {
    let line = MANUAL.lines().find(|line| line.starts_with(compiler)).unwrap();
    line.strip_suffix(" sort.c -o sort.elf").unwrap()
}

pub fn gcc() -> &'static str {
    documented("riscv64-unknown-elf-gcc")
}

/// Makes a scratch folder with `lab.h` in it. Tests run side by side, so each needs its own name.
pub fn folder(name: &str) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    fs::create_dir_all(&folder).unwrap();
    fs::write(folder.join("lab.h"), include_str!("../../../../content/riscv/lab.h")).unwrap();
    folder
}

/// Runs a command line in a folder. Its words are split as a shell would, but nothing is expanded.
pub fn execute(folder: &Path, line: &str) -> std::process::Output {
    let mut words = shlex::split(line).unwrap().into_iter();
    let mut command = Command::new(words.next().unwrap());
    command
        .args(words)
        .current_dir(folder)
        .output()
        .unwrap_or_else(|error| panic!("{line}: {error}"))
}

/// Compiles a C text to the folder's `program.elf`, and gives that file.
pub fn build(folder: &Path, command: &str, source: &str) -> Vec<u8> {
    fs::write(folder.join("program.c"), source).unwrap();
    let output = execute(folder, &format!("{command} program.c -o program.elf"));
    assert!(output.status.success(), "{command}: {}", String::from_utf8_lossy(&output.stderr));
    fs::read(folder.join("program.elf")).unwrap()
}

pub fn load(elf: &[u8]) -> Result<Program, InputError> {
    Program::load(Executable::from_elf(elf)?, 1024)
}

/// The flag that makes the installed QEMU log every instruction. Its name changed in QEMU 8.1.
fn single_step_flag(folder: &Path) -> &'static str {
    static FLAG: OnceLock<&str> = OnceLock::new();
    FLAG.get_or_init(|| {
        let help = execute(folder, "qemu-riscv32 -h").stdout;
        let is_new = String::from_utf8_lossy(&help).contains("one-insn-per-tb");
        if is_new { "-one-insn-per-tb" } else { "-singlestep" }
    })
}

/// Compares the output, and the address of every step, with QEMU's for the folder's `program.elf`.
fn assert_runs_as_in_qemu(folder: &Path) -> Program {
    let program = load(&fs::read(folder.join("program.elf")).unwrap()).unwrap();
    assert_eq!(program.clean_failure(), None);
    let singly = single_step_flag(folder);
    let qemu =
        execute(folder, &format!("qemu-riscv32 {singly} -d exec,nochain -D trace program.elf"));
    assert_eq!((qemu.status.code(), &qemu.stdout[..]), (Some(0), program.output()));
    let trace = fs::read_to_string(folder.join("trace")).unwrap();
    let path =
        trace.lines().filter_map(|line| u32::from_str_radix(line.split('/').nth(1)?, 16).ok());
    assert!(path.eq((0..program.steps()).filter_map(|step| program.clean_pc(step))));
    program
}

#[test]
fn the_manuals_commands_build_each_example_and_it_runs_as_in_qemu() {
    let folder = folder("examples");
    for command in [gcc(), documented("clang")] {
        // Some examples are builds of one text, which is built here once for them all.
        let texts = EXAMPLES.chunk_by(|one, next| one.source == next.source);
        // QEMU has no world for a control program to fly in.
        let texts = texts.filter(|same| !same[0].flies());
        for (examples, level) in texts.flat_map(|same| ["-O0", "-O2"].map(|level| (same, level))) {
            let source = examples[0].source;
            build(&folder, &command.replace("-O2", level), source);
            let program = assert_runs_as_in_qemu(&folder);
            for example in examples {
                assert_eq!(
                    program.output(),
                    load(example.elf).unwrap().output(),
                    "{}",
                    example.key
                );
            }
            let main = program.executable.symbol("main").unwrap().address;
            let line = program.executable.line_at(main).unwrap();
            assert_eq!(&*line.file, "program.c");
            // The first instruction may belong to the head of `main` or to its first statements.
            let head = source.lines().position(|line| line.contains("main(")).unwrap() as u32 + 1;
            assert!((head..head + 6).contains(&line.line), "{command}: {line:?}");
        }
    }
}

#[test]
fn every_operation_gives_qemus_results_on_awkward_values() {
    let binary = "add sub sll slt sltu xor srl sra or and mul mulh mulhsu mulhu div divu rem remu";
    let mut lines: Vec<String> =
        binary.split(' ').map(|name| format!("{name} %0, %1, %2")).collect();
    for name in "addi slti sltiu xori ori andi".split(' ') {
        lines.extend([-2048, -1, 0, 2047].map(|value| format!("{name} %0, %1, {value}")));
    }
    for name in "slli srli srai".split(' ') {
        lines.extend([0, 1, 31].map(|value| format!("{name} %0, %1, {value}")));
    }
    lines.extend(
        "beq bne blt bge bltu bgeu"
            .split(' ')
            .map(|name| format!("li %0, 1; {name} %1, %2, 1f; li %0, 0; 1:")),
    );
    for (store, load) in
        [("sb", "lw"), ("sh", "lw"), ("sw", "lb"), ("sw", "lbu"), ("sw", "lh"), ("sw", "lhu")]
    {
        lines.push(format!("sw %1, 0(%3); {store} %2, 0(%3); {load} %0, 0(%3)"));
    }
    lines.extend(
        [
            "lui %0, 0xfffff",
            "auipc %0, 0x80000",
            "fence; add zero, %1, %2; mv %0, zero",
            "la %0, 1f; jalr %0, 1(%0); 1:",
        ]
        .map(String::from),
    );
    let each = |line: &String| {
        format!(
            r#"__asm__ volatile("{line}" : "=&r"(r) : "r"(x), "r"(y), "r"(&cell) : "memory"); output(&r, 4);"#
        )
    };
    let source = format!(
        "#include \"lab.h\"\nint cell, values[] = {{0, 1, -1, 33, 0x7fffffff, 0x80000000, 0x8081f2f3}};
         int main(void) {{ for (int i = 0; i < 49; i++) {{ int r, x = values[i / 7], y = values[i % 7]; {} }} return 0; }}",
        lines.iter().map(each).collect::<String>()
    );
    let folder = folder("operations");
    build(&folder, gcc(), &source);
    assert_eq!(assert_runs_as_in_qemu(&folder).output().len(), 49 * 4 * lines.len());
}

#[test]
fn the_decoder_agrees_with_binutils_on_every_opcode_and_function() {
    let opcodes = (0..32_u32).filter(|high| high & 7 != 7).map(|high| high << 2 | 3);
    let functions =
        (0..8).flat_map(|low| [0, 1, 2, 0x10, 0x20, 0x21, 0x7f].map(|high| high << 25 | low << 12));
    let words: Vec<u32> = opcodes
        .flat_map(|opcode| {
            functions.clone().map(move |bits| opcode | bits | 7 << 20 | 9 << 15 | 11 << 7)
        })
        .collect();
    let listing: String = words.iter().map(|word| format!(".insn 4, {word:#x};")).collect();
    let folder = folder("decoder");
    build(&folder, gcc(), &format!("__asm__(\".globl _start; _start: {listing}\");"));
    let dump = execute(&folder, "riscv64-unknown-elf-objdump -d -M no-aliases program.elf").stdout;
    let dump = String::from_utf8(dump).unwrap();
    let rows = dump
        .lines()
        .map(|line| line.split('\t').collect::<Vec<_>>())
        .filter(|fields| fields.len() > 2);
    for (fields, word) in crate::support::paired(rows, words) {
        let address = u32::from_str_radix(fields[0].trim_matches([' ', ':']), 16).unwrap();
        let ours =
            disassemble(word, address, &Executable::default()).replace(", ", ",").replace("0x", "");
        let theirs =
            format!("{} {}", fields[2], fields[3].split(' ').next().unwrap()).replace("0x", "");
        // Binutils takes a shift by 32 or more, which RV32 reserves, and leaves odd fences undecoded.
        let is_long_shift = word & 0x307f == 0x1013 && word >> 25 & 1 == 1;
        let expected = match fields[2] {
            _ if word & 0x707f == 0xf => "fence",
            name if name.starts_with('.') || is_long_shift => "illegal",

            _ => &theirs,
        };
        assert_eq!(ours, expected, "{word:#x}");
    }
}

#[test]
fn a_built_block_program_outputs_its_results_in_qemu() {
    let folder = folder("blocks");
    for built_in in BUILT_INS {
        let path = folder.join("program.elf");
        fs::write(&path, link(&format!("program={}", built_in.key)).built_elf().unwrap()).unwrap();
        execute(&folder, "chmod +x program.elf");
        let program = assert_runs_as_in_qemu(&folder);
        if ["listing", "unprotected", "hardened", "armoured"].contains(&built_in.key) {
            let averages =
                (1..=10_i16).flat_map(|block| [(101 * block).to_le_bytes(); 4]).flatten();
            assert_eq!(program.output(), averages.collect::<Vec<u8>>());
        }
    }
}

#[test]
fn each_unsuitable_file_gets_the_change_that_mends_it() {
    let folder = folder("mistakes");
    let sort = EXAMPLES[0].source;
    let flags =
        |old: &str, new: &str, source: &str| build(&folder, &gcc().replace(old, new), source);
    let with = |body: &str| {
        format!(
            "#include \"lab.h\"\nvolatile float f; int small, large[600]; int main(void) {{ {body} }}"
        )
    };
    let plain = |body: &str| flags("-O2", "-O1", &with(body));
    let bare =
        |code: &str| build(&folder, gcc(), &format!("__asm__(\".globl _start; _start: {code}\");"));
    let script = "MEMORY { ram (rwx) : ORIGIN = 0x10000, LENGTH = 64K } SECTIONS { .text : { *(.text*) } > ram .data : { *(.data*) } > ram }";
    fs::write(folder.join("one.ld"), script).unwrap();
    let cases = [
        (
            flags("rv32im -mabi=ilp32", "rv64im -mabi=lp64", sort),
            "64-bit",
            "-march=rv32im -mabi=ilp32",
        ),
        (flags("rv32im", "rv32imc", sort), "compressed", "-march=rv32im"),
        (
            flags("rv32im -mabi=ilp32", "rv32imf -mabi=ilp32f", sort),
            "floating-point",
            "-mabi=ilp32",
        ),
        (
            flags("rv32im", "rv32imf", &with("f = f * 3; return 0;")),
            "floating-point",
            "-march=rv32im",
        ),
        (flags("-static", "-c", sort), "object file", "without `-c`"),
        (
            build(
                &folder,
                &documented("clang")
                    .replace("-static", "-shared -fPIC")
                    .replace("riscv32", "riscv32-linux-gnu"),
                sort,
            ),
            "dynamically",
            "-static",
        ),
        (
            build(&folder, "clang --target=aarch64-none-elf -c", "int x;"),
            "ARM",
            "riscv64-unknown-elf-gcc",
        ),
        (build(&folder, "clang --target=x86_64-none-elf -c", "int x;"), "x86", "--target=riscv32"),
        (sort.into(), "C source", "riscv64-unknown-elf-gcc"),
        (flags("-static", "-static -Wl,-N", sort), "writable segment", "without `-N`"),
        (flags("-static", "-static -T one.ld", sort), "A linker script", "regions of their own"),
        (
            bare("li sp, 0x20008000; nop; addi sp, sp, -16; sw ra, 12(sp)"),
            "stack pointer to 0x20008000",
            "Leave `sp`",
        ),
        (bare("nop; j ."), "`j .`", "`li a7, 93`"),
        (bare(".insn 4, 0x30529073"), "CSR", "start-up code"),
        (
            flags(
                "-msmall-data-limit=0",
                "",
                &with("static const int two = 2; output(&two, 4); return small;"),
            ),
            "writable segment",
            "-msmall-data-limit=0",
        ),
        (
            flags(
                "-mno-relax",
                "",
                "#include \"lab.h\"\nvolatile int before[99] = {1}, after; int main(void) { return after; }",
            ),
            "traps at step",
            "-mno-relax",
        ),
        (
            plain("volatile int a[999]; a[0] = 0; return 0;"),
            "it needs 4,0",
            "Set `stack_bytes` to 40",
        ),
        (plain("return *(volatile int *)64;"), "`: it accesses 0x40", "pointers"),
        (plain("call(56, 0, 0, 0); return 0;"), "a7 = 56", "no file system"),
        (plain("for (;;);"), "never ends", "Put `return 0;`"),
        (plain("return 3;"), "status 3", "return 0"),
        (flags("-O2", "-O1", "void _start(void) {}"), "fetches", "lab.h"),
        (
            flags("-O2", "-O1", &with("static volatile char big[2 << 20]; return big[1];")),
            "1 MiB of RAM",
            "smaller",
        ),
    ];
    for (file, cause, cure) in cases {
        let message = load(&file)
            .map_or_else(|error| error.0, |program| program.clean_failure().unwrap_or_default());
        assert!(message.contains(cause) && message.contains(cure), "{cause}, {cure}: {message}");
    }
}

#[test]
fn each_trap_of_the_specification_takes_one_step_and_changes_nothing() {
    let folder = folder("traps");
    let trapping = [
        "ebreak",
        ".insn 4, 0x100f",
        ".insn 4, 0xc0002573",
        "lw a0, -3(sp)",
        "sh a0, -3(sp)",
        "lb a0, 0(sp)",
        "sb a0, 0(t0)",
        "jalr a0, 2(t0)",
        ".insn 4, 0x0020056f",
        ".insn 4, 0x00000163",
        "ecall",
    ];
    for line in trapping {
        let text = format!(
            "__asm__(\".globl _start; _start: auipc t0, 0; {line}; j _start; on_trap: li a7, 93; ecall\");"
        );
        let verdict = Story::of(&load(&build(&folder, gcc(), &text)).unwrap().into(), &[]).verdict;
        assert_eq!(
            (verdict.outcome, verdict.steps, verdict.detections),
            (Outcome::Recovered, 4, 1),
            "{line}"
        );
    }
}

#[test]
fn an_assignment_for_the_processor_writes_its_inputs_to_a_symbol() {
    let folder = folder("assignment");
    let sum = |declaration: &str, term: &str, rest: &str| {
        let source = format!(
            "#include \"lab.h\"\n{declaration}
             int main(void) {{ int sum = 0; for (int i = 0; i < 4; i++) sum += {term}; output(&sum, 4); return 0; }} {rest}"
        );
        build(&folder, gcc(), &source)
    };
    let given = "volatile short level[4] = {3, 1, 4, 1};";
    let reference = sum(given, "level[i]", "");
    let scenario = Scenario::default().with_elf(Some(&reference)).unwrap();
    let mut file = draft_from(&scenario).unwrap();
    assert_eq!(Vec::from_iter(file.input_bytes.clone()), [("level".into(), Some(2))]);
    file.brief.terms.thresholds = provisional_thresholds(1e5);
    file.set("machine", "simulator").unwrap();
    let assignment = Assignment::parse(&file.to_string()).unwrap();
    let mark = |elf: Vec<u8>| assignment.mark(&Entry::Elf(elf));

    let vote = "level[i][level[i][0] != level[i][1] ? 2 : 0]";
    let restart = "__asm__(\".globl on_trap; on_trap: li sp, 0x80000000; j _start\");";
    let own_values = sum(
        "volatile short level[4][3] = {{3, 3, 3}, {1, 1, 1}, {4, 4, 4}, {1, 1, 1}};",
        vote,
        restart,
    );
    let scan = upset_processor::scan::Scan::whole(load(&own_values).unwrap().into()).unwrap();
    assert_eq!(
        mark(sum("volatile short level[4][3] = {9};", vote, restart)).unwrap().failures,
        scan.all_counts().failures()
    );
    let refused = [
        (sum(given, "(i ? 0 : 9)", ""), "must still do the job"),
        (sum("volatile short other[4];", "other[i]", ""), "no variable `level`"),
        (sum("const short level[4] = {3, 1, 4, 1};", "level[i]", ""), "must be in RAM"),
        (sum("volatile short level[5];", "level[i]", ""), "must hold 4 values"),
        (sum(&format!("int spare[9] = {{1}}; {given}"), "level[i]", ""), "a copy of the program"),
        (EXAMPLES[2].elf.into(), "built-in program `voted`"),
    ];
    for (file, words) in refused {
        let reason = mark(file).unwrap_err().0;
        assert!(reason.contains(words), "{reason}");
    }
    assert!(
        Assignment::of_lessons()
            .unwrap()
            .admit(&Entry::Elf(reference))
            .err()
            .unwrap()
            .0
            .contains("block language")
    );
}

#[test]
fn a_draft_reads_the_size_of_each_input_or_leaves_it_to_be_given() {
    let folder = folder("sizes");
    let source = "#include \"lab.h\"
        typedef unsigned short level; volatile int wide[2] = {3, 1}; volatile level middle[2][1] = {{4}, {1}};
        volatile char narrow[4] = {5, 9, 2, 6}; volatile struct { char a; int b; } mixed = {5, 3};
        int main(void) { int sum = wide[0] * wide[1] + middle[0][0] * middle[1][0] + narrow[0] + mixed.a * mixed.b;
            output(&sum, 4); output((void *)narrow, 4); return 0; }";
    let expected = [("middle", Some(2)), ("mixed", None), ("narrow", Some(1)), ("wide", Some(4))];
    for command in [gcc().to_owned(), documented("clang").to_owned(), gcc().replace(" -g", "")] {
        let mut file = draft_from(
            &Scenario::default().with_elf(Some(&build(&folder, &command, source))).unwrap(),
        )
        .unwrap();
        assert_eq!(
            file.input_bytes,
            expected.map(|(name, bytes)| (name.into(), bytes)).into(),
            "{command}"
        );
        file.brief.terms.thresholds = provisional_thresholds(1e5);
        assert!(Assignment::parse(&file.to_string()).err().unwrap().0.contains("? for mixed"));
        file.set("input_bytes", "4 for mixed").unwrap();
        let assignment = Assignment::parse(&file.to_string()).unwrap();
        // This entry keeps three copies of each 4-byte value. It would be refused if the input were
        // taken as bytes.
        let voted = source
            .replace("wide[2] = {3, 1}", "wide[2][3]")
            .replace("wide[0] * wide[1]", "wide[0][1] * wide[1][2]");
        assert!(assignment.admit_copy(&Entry::Elf(build(&folder, &command, &voted))).is_ok());
    }
    // The program never loads `level`, so its size can come only from the debugging information.
    let unloaded = "#include \"lab.h\"\nshort level[2] = {3, 1}; int main(void) { output(level, 4); return 0; }";
    for command in [gcc(), documented("clang")] {
        let file = draft_from(
            &Scenario::default().with_elf(Some(&build(&folder, command, unloaded))).unwrap(),
        )
        .unwrap();
        assert_eq!(file.bytes_of("level"), Some(2), "{command}");
    }
}
