//! Assembly as people write, save and break it.

use proptest::prelude::*;
use proptest::sample::{Index, select};
use upset_lab::scenario::{FileKind, Language, decode_text};
use upset_lab::{Scenario, report};
use upset_processor::Program;
use upset_riscv::assembly::{ASSEMBLY_EXAMPLES, assemble, keywords};
use upset_simulator::BUILT_INS;

use crate::assembler::printed;
use crate::support::{case, link, seeded};

#[test]
fn each_mistake_gets_its_line_its_column_and_its_mend() {
    let cases = [
        ("nop\n  adi t0, t0, 1", 2, 3, "Did you mean `addi`"),
        ("loop\n j loop", 1, 1, "`loop:`"),
        ("addi t0, t1", 1, 12, "like `addi t0, t1, 4`"),
        ("addi t0, t1, 2048", 1, 14, "-2048 to 2047. Put it in a register"),
        ("addi t0, t1, t2", 1, 14, "is a register"),
        ("sub t0, t1, 4", 1, 13, "with `li`"),
        ("mv t7, t0", 1, 4, "`t0` to `t6`"),
        ("li $t0, 1", 1, 4, "no `$`"),
        ("sw t0, 4", 1, 9, "`sw t0, 8(sp)`"),
        ("next: j nxet", 1, 9, "Did you mean `next`"),
        ("x: nop\nx: nop", 2, 1, "on line 1"),
        ("j 1f\n", 1, 3, "no label `1:` after"),
        ("li a0, 1 ; the answer", 1, 12, "A comment starts with `#`"),
        ("li a0, 1.5", 1, 8, "floating point"),
        ("li a0, 0x100000000", 1, 8, "32 bits"),
        ("li a0, 'ab'", 1, 8, "one ASCII character"),
        ("slli a0, a0, 32", 1, 14, "0 to 31"),
        ("call putchar\nli a0, 10\n  ecall", 3, 3, "Venus"),
        ("ld a0, 0(sp)", 1, 1, "64-bit"),
        ("addiw a0, a0, 1", 1, 1, "64-bit"),
        ("csrr a0, mcycle", 1, 1, "CSR"),
        ("rdcycle a0", 1, 1, "CSR"),
        ("fadd.s f0, f1, f2", 1, 1, "work in software: compile with `-march=rv32im -mabi=ilp32`"),
        ("sh2add a0, a0, a1", 1, 1, "-march=rv32im"),
        ("lui a0, %hi(.LANCHOR0)", 1, 13, "turn off Directives"),
        ("call t0, __riscv_save_2", 1, 10, "without `-msave-restore`"),
        ("li a0, LED_MATRIX_0_BASE", 1, 8, "no devices"),
        (".data\n.float 1.5, x", 2, 13, "a decimal number"),
        ("call __multf3", 1, 6, "no `long double`"),
        ("call fopen", 1, 6, "no file system"),
        ("syscall", 1, 1, "MIPS"),
        (".data\nx: .word 1\nmain: nop", 3, 7, "Put `.text`"),
        (".data\nx: .string \"open", 2, 12, "no end"),
        (".data\n.byte 256\n.text\nnop", 2, 7, "8 bits"),
        (".data\nx: .word 1\n.text\nbeqz a0, x", 4, 10, "label of an instruction"),
        (".wrod 1", 1, 1, "Did you mean `.word`"),
        (".include \"macros.s\"", 1, 10, "has no file `macros.s`"),
        (".incbin \"/etc/passwd\"", 1, 1, "reads no file"),
        (".macro m\nadi\n.endm\n\n  m", 5, 3, "`adi`"),
        (".macro m\nnop", 1, 8, "`.endm` or `.end_macro`"),
        (".set a, b\n.set b, a\nli t0, a", 3, 8, "by itself"),
        ("# only a comment", 1, 1, "no instructions"),
    ];
    for (text, line, column, words) in cases {
        let error = assemble(text).unwrap_err();
        assert!(
            (error.line, error.column) == (line, column) && error.message.contains(words),
            "{text}: {error}"
        );
    }
}

#[test]
fn each_limit_is_named() {
    let doubling: String =
        (1..40).map(|n| format!(".macro m{n}\nm{0}\nm{0}\n.endm\n", n - 1)).collect();
    let cases = [
        ("nop\n".repeat(140_000), "512 KiB"),
        (".macro m\nm\n.endm\nm".into(), "32 levels"),
        (format!(".macro m0\n.endm\n{doubling}m30"), "1 MiB of text"),
        (".macro m a\nm \\a\\a\\a\\a\n.endm\nm 1".into(), "1 MiB of text"),
        (".rept 1000000\n.rept 1000000\n.endr\n.endr".into(), "1 MiB of text"),
        ((1..60).map(|n| format!(".eqv r{n} t0 r{0} r{0}\n", n - 1)).collect(), "1 MiB of text"),
        (".space 0x7fffffff".into(), "limit of 1048576"),
        (
            ".data\n".to_owned() + &".space 1000000\n".repeat(9000),
            "1 MiB for its code, or for its data",
        ),
        (".align 31".into(), "limit of 12"),
        (".text\n".to_owned() + &"nop\n.align 12\n".repeat(30_000), "1 MiB for its code"),
        (format!("li a0, {}1", "(".repeat(100_000)), "32 nested"),
        (format!("x: la a0, x{}", "+x".repeat(100_000)), "100 parts"),
        ((1..99).map(|n| format!(".set v{n}, v{0} + v{0}\n", n - 1)).collect(), "100 parts"),
    ];
    for (text, words) in cases {
        let message = assemble(&text).unwrap_err().message;
        assert!(message.contains(words), "{words}: {message}");
    }
}

#[test]
fn a_file_gives_the_same_code_however_it_was_saved_or_pasted() {
    for name in ["course", "habits"] {
        let text = case(&format!("assembly/{name}.s"));
        let utf16: Vec<u8> =
            format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
        let mut is_open = false;
        let curl = |c: char| match c {
            '"' => {
                if std::mem::replace(&mut is_open, false) {
                    '”'
                } else {
                    is_open = true;
                    '“'
                }
            }
            '\'' => '’',
            _ => c,
        };
        let forms = [
            text.replace('\n', "\r\n"),
            text.replace('\n', "\r"),
            text.replace(' ', "\u{a0}"),
            text.replace("        ", "\t").replace(" -", " –"),
            text.replace("li ", "l\u{200b}i ").replace(", t", "，t"),
            text.chars().map(curl).collect(),
            format!("\u{feff}{text}"),
            format!("```asm\n{text}```\n"),
            decode_text(&utf16).unwrap(),
            decode_text(&[b"# caf\xe9\n", text.as_bytes(), b"\x1a"].concat()).unwrap(),
        ];
        let code = |text: &str| {
            let program = Program::load(
                assemble(text).unwrap_or_else(|error| panic!("{error}\n{text}")),
                1024,
            )
            .unwrap();
            (
                program.output().to_vec(),
                Vec::from_iter(
                    (0x40_0000..).step_by(4).map_while(|address| program.word_at(address)),
                ),
            )
        };
        for form in forms {
            assert_eq!(
                (FileKind::of(&form), Language::of(&form), code(&form)),
                (Some(FileKind::Program), Language::Assembly, code(&text)),
                "{form}"
            );
        }
    }
    assert_eq!(printed(&case("assembly/course.s").to_uppercase()), "SUM: 45");
}

#[test]
fn it_starts_where_its_author_means() {
    let say = |c: char| format!("li a0, '{c}'\nli a7, 11\necall\n");
    let [a, b] = ['a', 'b'].map(say);
    for (text, expected) in [
        (format!("{a}main: {b}"), "ab"),
        (format!("helper: {a}ret\nmain: jal helper\n{b}"), "ab"),
        (format!("jal main\n{b}j out\nmain: {a}ret\nout:"), "ab"),
        (format!("main: {a}li a0, 0\nret"), "a"),
        (format!("{a}_start: {b}"), "b"),
        ("li t0, 98\nsw t0 -4 sp\nlw a0 -4 sp\nli a7 11\necall".into(), "b"),
    ] {
        assert_eq!(printed(&text), expected, "{text}");
    }
}

#[test]
fn advice_names_the_true_cause() {
    let cases = [
        (
            "_start: li sp, 0x80010000\nnop\naddi sp, sp, -4\nsw ra, 0(sp)",
            "stack pointer to 0x80010000",
        ),
        ("main: li sp, 0x20000000\nsw ra, 0(sp)", "stack pointer to 0x20000000"),
        (
            "_start: li sp, 0x80000000\naddi sp, sp, -2000\nsw ra, 4(sp)\nli a7, 93\necall",
            "Set `stack_bytes` to 2000",
        ),
        ("f: addi sp, sp, -16\nsw ra, 0(sp)\ncall f", "limit of 1 MiB"),
        ("nop\nj .", "`j .`, in `start+4` on line 2"),
        (".word 0xb0002573", "CSR"),
        ("li a7, 5\necall", "reads input, and has none"),
        ("_start: sw t0, 0(sp)", "Make room first"),
        (".data\n.byte 1\nx: .space 8\n.text\nlw t0, x", "`.align 2`"),
        ("f: ret", "only functions"),
        ("_start: ret", "nothing had called it"),
    ];
    for (text, words) in cases {
        let why = Program::load(assemble(text).unwrap(), 1024).unwrap().clean_failure().unwrap();
        assert!(why.contains(words), "{text}: {why}");
    }
}

#[test]
fn links_and_files_hold_assembly_beside_a_block_program() {
    let text = case("assembly/course.s");
    let scenario = link("program=tiny").edited_in(Language::Assembly, &text).unwrap();
    let by_source = Scenario::from_json(
        &serde_json::json!({ "simulator": { "program": "tiny", "source": text } }).to_string(),
    );
    for copy in [
        Scenario::from_link(&scenario.to_link()),
        Scenario::from_json(&scenario.to_json().to_string()),
        by_source,
    ] {
        assert_eq!(copy.as_ref(), Ok(&scenario));
    }
    assert_eq!(report::processor_run(&scenario).unwrap()["output_text"], "sum: 45");
    assert_eq!(
        report::processor_run(&link("assembly=factorial")).unwrap()["output_text"],
        "6! = 720\n"
    );
    assert_eq!(link("assembly=total").to_link(), "assembly=total");
    assert_eq!(
        link("assembly=total&locked=program")
            .following("assembly=majority")
            .unwrap()
            .assembly_example(),
        Some("total")
    );
    assert!(
        Scenario::from_link("source=li+a0")
            .unwrap_err()
            .0
            .contains("In the assembly, line 1, column 6")
    );
}

#[test]
fn no_block_program_is_taken_for_assembly() {
    let odd = "{\nadd one\nli two\nret three\n}\ncritical j\nj := 1\nor 2";
    for text in BUILT_INS.iter().map(|program| program.source).chain([
        odd,
        "critical j\nj := j +",
        "critical b\nb = 1\nj = 2",
    ]) {
        assert_eq!(Language::of(text), Language::Block, "{text}");
    }
}

/// Generates a sample text with a few pieces replaced by keywords or punctuation.
fn mutated() -> impl Strategy<Value = String> {
    let mut texts: Vec<String> =
        ASSEMBLY_EXAMPLES.iter().map(|example| example.source.into()).collect();
    texts.push(case("assembly/habits.s"));
    let signs = "\n , : ; ( ) \" ' \\ % . = - / é 1f 0x \\@ \\() %hi( %pcrel_lo( -9223372036854775808 4096 .irpc .exitm .loc .file .size .weak .previous";
    let words: Vec<&str> =
        keywords().into_iter().chain(signs.split(' ').cycle().take(200)).collect();
    (select(texts), prop::collection::vec((any::<Index>(), select(words), 0..6_usize), 1..4))
        .prop_map(|(mut text, edits)| {
            for (index, word, length) in edits {
                let start = text.floor_char_boundary(index.index(text.len()));
                text.replace_range(start..text.floor_char_boundary(start + length), word);
            }
            text
        })
}

proptest! {
    #![proptest_config(seeded(1500))]
    #[test]
    fn a_damaged_text_assembles_or_is_refused_at_a_place_in_it(text in mutated()) {
        match assemble(&text) {
            Ok(executable) => prop_assert!(Scenario::default().with_elf(Some(&executable.to_elf())).is_ok()),
            Err(error) => prop_assert!(text.split('\n').nth(error.line - 1).is_some() && error.message.len() < 500),
        }
    }
}
