//! The assembler and the C library against GNU's tools, real compilers and QEMU.

use std::fs;
use std::path::Path;

use proptest::prelude::*;
use proptest::sample::select;
use upset_lab::{Scenario, report};
use upset_processor::scan::Scan;
use upset_processor::{EXAMPLES, Program};
use upset_riscv::assembly::{ASSEMBLY_EXAMPLES, LIBRARY, assemble, keywords};
use upset_riscv::disassembly::REGISTER_NAMES;
use upset_riscv::file::Executable;

use crate::support::{Cache, case, seeded};
use crate::toolchains::{execute, folder};

const LIBRARY_FOLDER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../content/riscv/library");
const TARGET: &str = "-march=rv32im -mabi=ilp32 -mno-relax";
pub const COMPILERS: [&str; 2] = ["riscv64-unknown-elf-gcc", "clang --target=riscv32"];

pub fn succeed(folder: &Path, line: &str) -> Vec<u8> {
    let output = execute(folder, line);
    assert!(output.status.success(), "{line}: {}", String::from_utf8_lossy(&output.stderr));
    output.stdout
}

pub fn assembled(text: &str) -> Executable {
    assemble(text).unwrap_or_else(|error| {
        panic!("{error}\n{}", text.lines().nth(error.line - 1).unwrap_or_default())
    })
}

/// Assembles and runs a text, and gives what it prints.
pub fn printed(text: &str) -> String {
    let program = Program::load(assembled(text), 8192).unwrap();
    assert_eq!(program.clean_failure(), None);
    String::from_utf8_lossy(program.output()).into()
}

/// Each form of every instruction and pseudo-instruction. `R` is a register, `I`, `S`, `U` and `W` are numbers of
/// 12, 5, 20 and 32 bits, `L` is a label in the code and `D` one in the data.
const FORMS: [(&str, &str); 30] = [
    (
        "add sub sll slt sltu xor srl sra or and mul mulh mulhsu mulhu div divu rem remu sgt sgtu",
        "R, R, R",
    ),
    ("addi slti sltiu xori ori andi add slt sltu xor or and jalr", "R, R, I"),
    ("slli srli srai sll srl sra", "R, R, S"),
    ("lb lh lw lbu lhu sb sh sw jalr", "R, I(R)"),
    ("lw sw jalr", "R, (R)"),
    ("lw sb", "R, %lo(D+I)(R)"),
    ("addi", "R, R, %lo(D)"),
    ("lb lh lw lbu lhu la lla", "R, D"),
    ("sb sh sw", "R, D+I, R"),
    ("lui auipc", "R, U"),
    ("lui", "R, %hi(D+I)"),
    ("7:auipc", "R, %pcrel_hi(D+I); nop; lw R, %pcrel_lo(7b)(R)"),
    ("beq bne blt bge bltu bgeu bgt ble bgtu bleu", "R, R, L"),
    ("beqz bnez blez bgez bltz bgtz jal call la", "R, L"),
    ("j jal call tail", "L"),
    ("jump", "L, R"),
    ("jr jalr", "R"),
    ("jr jalr", "I(R)"),
    ("jr jalr li", "R, I"),
    ("li la", "R, W"),
    ("li", "R, U << 12"),
    ("li", "R, (I * S + ~I / 7 | S << 3 ^ -I % 5 & 'a') - (I < I) + (S == S && !I)"),
    ("mv move not neg seqz snez sltz sgtz zext.b zext.h sext.b sext.h jalr", "R, R"),
    ("nop ret ecall scall ebreak sbreak unimp fence fence.tso pause", ""),
    ("fence", "rw, io"),
    (".rept", "S * S; nop; .endr"),
    (".balign", "16"),
    (".word", "L, D, W, L - _start, . - _start"),
    ("twice", "R, I"),
    (
        ".data;",
        ".byte S, -S; .half I; .ascii \"a\\n\\101\\x42\", \";\"; .word D; .dword W; .fill 2, 2, S; .space S, 9; .p2align 2; .string \"#\"; .text",
    ),
];

fn generated() -> impl Strategy<Value = String> {
    let forms = FORMS.iter().flat_map(|(names, operands)| {
        names.split(' ').map(move |name| format!("{name} {operands}"))
    });
    let edge = prop_oneof![
        any::<u32>(),
        select(vec![0, 0x7ff, 0x800, 0xfff, u32::MAX, 1 << 31, 0x7fff_f800])
    ];
    let long = [0; 8].map(|_| ".rept S * S; nop; .endr".to_owned());
    (Just(forms.chain(long).collect::<Vec<_>>()).prop_shuffle(), prop::collection::vec(edge, 997)).prop_map(|(lines, numbers)| {
        let mut numbers = numbers.into_iter().cycle();
        let mut text = ".macro twice to, by=4\n.irp n, 1, 2\n.if \\by > 0\naddi \\to, \\to, \\n\n.else\nk\\@\\()_\\n: j k\\@\\()_\\n\n.endif\n.endr\n.endm\n.globl _start\n.text\n_start:\n".to_owned();
        for (index, line) in lines.iter().enumerate() {
            text += &format!(".data\nd{index}: .byte {}\n.text\nl{index}: ", index % 200);
            for (c, n) in line.chars().zip(&mut numbers) {
                text += &match c {
                    'R' if n % 3 == 0 => format!("x{}", n % 31 + 1),
                    'R' => REGISTER_NAMES[n as usize % 31 + 1].into(),
                    'I' => ((n as i32) << 20 >> 20).to_string(),
                    'S' => (n % 32).to_string(),
                    'U' => format!("{:#x}", n >> 12),
                    'W' if n % 2 == 0 => format!("{n:#x}"),
                    'W' => (n as i32).to_string(),
                    'L' | 'D' => format!("{}{}", c.to_ascii_lowercase(), n as usize % lines.len()),
                    _ => c.into(),
                };
            }
            text.push('\n');
        }
        text + ".balign 16\n"
    })
}

proptest! {
    #![proptest_config(ProptestConfig { max_shrink_iters: 0, ..seeded(24) })]
    #[test]
    fn encodings_equal_gnus(text in generated()) {
        let folder = folder("encodings");
        fs::write(folder.join("program.s"), &text).unwrap();
        fs::write(folder.join("ours.elf"), assembled(&text).to_elf()).unwrap();
        succeed(&folder, "riscv64-unknown-elf-as -march=rv32im_zihintpause -mabi=ilp32 -mno-relax program.s -o gnu.o");
        succeed(&folder, "riscv64-unknown-elf-ld -melf32lriscv --no-relax -Ttext=0x400000 -Tdata=0x10010000 gnu.o -o gnu.elf");
        for section in [".text", ".data"] {
            let [ours, theirs] = ["ours", "gnu"].map(|name| {
                succeed(&folder, &format!("riscv64-unknown-elf-objcopy -O binary -j {section} {name}.elf {name}.bin"));
                fs::read(folder.join(format!("{name}.bin"))).unwrap()
            });
            let difference = ours.iter().zip(&theirs).position(|(a, b)| a != b);
            assert!(ours.len() > 150 && theirs.len() - ours.len() < 4 && difference.is_none(), "{section} differs at {difference:x?}");
        }
    }
}

#[test]
fn the_generated_programs_use_every_instruction() {
    let used: Vec<&str> = FORMS.iter().flat_map(|form| form.0.split(' ')).collect();
    let lacking = keywords().into_iter().filter(|word| {
        !word.starts_with('.') && !REGISTER_NAMES.contains(word) && !used.contains(word)
    });
    // GNU's assembler lacks these pseudo-instructions of RARS and Venus.
    assert_eq!(lacking.collect::<Vec<_>>(), ["b", "seq", "sne", "sge", "sgeu", "sle", "sleu"]);
}

/// The path of a file or folder of the C library, quoted for a command line.
pub fn library_path(name: &str) -> String {
    shlex::try_quote(&format!("{LIBRARY_FOLDER}/{name}")).unwrap().into()
}

/// Assembles the library with a compiler's own assembler, once, and gives the object file's path
/// from any other scratch folder.
fn library_object(compiler: &str) -> &'static str {
    static OBJECTS: Cache<String, String> = Cache::new();
    OBJECTS.get(compiler.into(), || {
        let name = format!("library-by-{}", compiler.split(' ').next().unwrap());
        let folder = folder(&name);
        fs::write(folder.join("library.s"), LIBRARY).unwrap();
        succeed(&folder, &format!("{compiler} {TARGET} -c library.s"));
        format!("../{name}/library.o")
    })
}

/// Compiles C to assembly. It gives the assembly, and what the program prints under QEMU when that
/// compiler's own tools assemble and link it.
fn compiled(folder: &Path, compiler: &str, flags: &str, source: &str) -> (String, Vec<u8>) {
    static RESULTS: Cache<[String; 3], (String, Vec<u8>)> = Cache::new();
    let compile = || {
        fs::write(folder.join("program.c"), source).unwrap();
        let headers = format!("-nostdinc -isystem {}", library_path("include"));
        succeed(folder, &format!("{compiler} {TARGET} {flags} {headers} -S program.c"));
        let linker = if compiler.starts_with("clang") { "-fuse-ld=lld" } else { "" };
        let files = format!("program.s {} -o theirs.elf", library_object(compiler));
        succeed(folder, &format!("{compiler} {TARGET} {linker} -nostdlib -static {files}"));
        let assembly = fs::read_to_string(folder.join("program.s")).unwrap();
        (assembly, succeed(folder, "qemu-riscv32 theirs.elf"))
    };
    RESULTS.get([compiler, flags, source].map(String::from), compile).clone()
}

fn c_programs() -> Vec<String> {
    let mut all: Vec<String> = EXAMPLES[..4].iter().map(|example| example.source.into()).collect();
    all.extend(
        ["control", "crc", "glob", "matrix", "rounds"]
            .map(|name| case(&format!("../reference/workloads/{name}.c"))),
    );
    all.extend(["first-program", "constructs"].map(|name| case(&format!("c/{name}.c"))));
    all
}

#[test]
fn compilers_assembly_gives_qemus_output() {
    let folder = folder("from-compilers");
    for (source, compiler) in
        c_programs().iter().flat_map(|source| COMPILERS.map(|compiler| (source, compiler)))
    {
        for flags in ["-O0", "-O2 -g", "-Os", "-O3 -mcmodel=medany -fcommon -ffunction-sections"] {
            let (text, expected) = compiled(&folder, compiler, flags, source);
            let executable = assembled(&text);
            fs::write(folder.join("ours.elf"), executable.to_elf()).unwrap();
            succeed(&folder, "chmod +x ours.elf");
            assert!(!expected.is_empty());
            assert_eq!(
                succeed(&folder, "qemu-riscv32 ours.elf"),
                expected,
                "{compiler} {flags}\n{source}"
            );
            let main = executable.symbol("main").unwrap().address;
            assert_eq!(
                &*executable.line_at(main).unwrap().file,
                if flags.contains("-g") { "program.c" } else { "program.s" }
            );
            let program = Program::load(executable, 4096).unwrap();
            assert_eq!(
                (program.clean_failure(), program.output()),
                (None, &expected[..]),
                "{compiler} {flags}\n{source}"
            );
        }
    }
}

/// Filters assembly as Compiler Explorer does, dropping every directive but those that hold data.
pub fn filtered(text: &str) -> String {
    let data = [
        ".word", ".half", ".byte", ".4byte", ".2byte", ".quad", ".zero", ".ascii", ".asciz",
        ".string", ".set",
    ];
    let is_shown = |line: &&str| {
        line.split_whitespace().next().is_some_and(|word| {
            !word.starts_with('.') || word.ends_with(':') || data.contains(&word)
        })
    };
    text.lines().filter(is_shown).map(|line| format!("{line}\n")).collect()
}

#[test]
fn assembly_copied_from_compiler_explorer_gives_qemus_output() {
    let folder = folder("explorer");
    // Compiler Explorer hides `.comm` too, which no assembler could make up for, so the programs
    // are changed to avoid it.
    for (source, compiler) in c_programs().iter().flat_map(|source| {
        COMPILERS.map(|compiler| {
            (
                source
                    .replace("static short zero[5]", "short zero[5]")
                    .replace("static int calls", "static int calls = 1"),
                compiler,
            )
        })
    }) {
        for flags in ["-O0", "-O2"] {
            let (text, expected) = compiled(&folder, compiler, flags, &source);
            if !text.contains(".comm") {
                assert_eq!(
                    printed(&filtered(&text)),
                    String::from_utf8_lossy(&expected),
                    "{compiler} {flags}\n{source}"
                );
            }
        }
    }
    assert_eq!(
        printed(
            "twice(int, char):\n add a0, a0, a0\n ret\nmain:\n li a0, 33\n mv s0, ra\n call twice(int, char)\n call putchar\n li a0, 0\n jr s0"
        ),
        "B"
    );
}

#[test]
fn the_library_prints_what_this_systems_own_does() {
    let (folder, source) = (folder("library"), case("c/library.c"));
    fs::write(folder.join("host.c"), &source).unwrap();
    succeed(&folder, "cc -w host.c -o host");
    let expected = String::from_utf8(succeed(
        &folder,
        &shlex::try_quote(&folder.join("host").to_string_lossy()).unwrap(),
    ))
    .unwrap();
    for (compiler, flags) in
        COMPILERS.iter().flat_map(|compiler| ["-O0", "-O2", "-Os"].map(|flags| (compiler, flags)))
    {
        let (text, in_qemu) = compiled(&folder, compiler, flags, &source);
        assert_eq!(String::from_utf8_lossy(&in_qemu), expected, "{compiler} {flags}");
        assert_eq!(printed(&text), expected, "{compiler} {flags}");
    }
    // The library's C source, which users may give to another compiler, prints the same as its
    // assembly.
    succeed(
        &folder,
        &format!(
            "clang --target=riscv32 -fuse-ld=lld {TARGET} -O1 -ffreestanding -nostdlib -nostdinc -isystem {} host.c {} -o both.elf",
            library_path("include"),
            library_path("library.c")
        ),
    );
    assert_eq!(String::from_utf8_lossy(&succeed(&folder, "qemu-riscv32 both.elf")), expected);
}

#[test]
fn only_what_is_called_is_linked() {
    let names = |text: &str| {
        assembled(text).symbols.into_iter().map(|symbol| symbol.name).collect::<Vec<_>>()
    };
    assert_eq!(names("main: li a0, 65\n tail putchar"), ["main", "end", "_start", "putchar"]);
    assert_eq!(names("_start: call strlen\nstrlen: ret"), ["_start", "strlen"]);
}

#[test]
fn a_built_file_scans_just_as_its_source_does() {
    let own = ["course", "habits", "recursion"].map(|name| case(&format!("assembly/{name}.s")));
    for text in
        ASSEMBLY_EXAMPLES.iter().map(|example| example.source).chain(own.iter().map(String::as_str))
    {
        let typed = Scenario::default().with_source(Some(text.into())).unwrap();
        let built = Scenario::default().with_elf(Some(&typed.built_elf().unwrap())).unwrap();
        let [typed, built] = [typed, built].map(|scenario| {
            report::processor_scan(
                &Scan::whole(scenario.processor_program().unwrap()).unwrap(),
                &scenario.spacecraft(),
            )
        });
        assert_eq!(typed, built);
        assert!(typed["failures_by_line"].as_object().unwrap().len() > 5);
    }
}

#[test]
fn a_file_that_does_not_ask_for_the_courses_calls_has_none() {
    // The call's number reaches `a7` through `t0`, so the assembler cannot see it, just as in a
    // compiled file.
    let hidden = "_start: li a0, 5\n li t0, 1\n mv a7, t0\n ecall\n li a0, 0\n li a7, 93\n ecall";
    assert!(
        Program::load(assembled(hidden), 1024).unwrap().clean_failure().unwrap().contains("a7 = 1")
    );
    assert_eq!(printed(&hidden.replace("_start", "main")), "5");
    assert_eq!(printed(&hidden.replace("mv a7, t0", "li a7, 1")), "5");
}

#[test]
fn the_pruned_scan_of_the_courses_calls_equals_a_plain_one() {
    // The second program prints a string that lies on the stack, and that ends with the last byte
    // of memory.
    let texts = [case("assembly/course.s"), "li t0, 0x636261\nsw t0, -4(sp)\naddi a0, sp, -4\nli a7, 4\necall\nli a7, 34\necall\nli a0, 0\nli a7, 17\necall\non_trap: li a7, 10; ecall".into()];
    for text in texts {
        let scenario = crate::support::link("stack_bytes=16").with_source(Some(text)).unwrap();
        let mut space =
            scenario.upset_space(upset_base::fault_space::MachineKind::Processor).unwrap();
        let (steps, places) = space.extent();
        let mut plain = upset_base::fault_space::Counts::default();
        (0..steps).for_each(|step| {
            (0..places).for_each(|place| plain.add(space.outcome(&[(step, place)]), 1));
        });
        assert_eq!(Scan::whole(scenario.processor_program().unwrap()).unwrap().all_counts(), plain);
    }
}

/// Saved assembly is linked with the library, so changing a function would change saved results.
/// New functions go at the library's end.
#[test]
fn the_librarys_code_stays_as_it_is() {
    assert_eq!(xxhash_rust::xxh3::xxh3_64(&LIBRARY.as_bytes()[..30092]), 0x269e4c4ab99f919a);
}
