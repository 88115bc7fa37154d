//! Tests of each stage on small files of IR, which need no Clang.
//!
//! A file in `tests/stages` is some IR, followed by sections that are written as LLVM's comments:
//!
//! - `;; tidied` or `;; hardened duplicate` names a stage and any hardening. The lines after it are exactly what that stage prints.
//! - `;; run` is followed by lines such as `; i32 @add(i32 1, i32 2) == 3`. Each call is run on the lab's processor, under
//!   every hardening unless the heading names one. Its result is compared as a signed number.
//!
//! `UPDATE_STAGES=1` rewrites the printed sections, for you to review. It never changes the expected result of a run.

use std::fmt::Write;

use upset_compiler::stages::{self, Stage};
use upset_processor::{DEFAULT_STACK_BYTES, Program};
use upset_riscv::compiler_flags::{Flags, Hardening};
use upset_riscv::file::Executable;

fn hardening_named(name: &str) -> Hardening {
    Hardening::ALL.into_iter().find(|hardening| hardening.key() == name).expect(name)
}

/// A `main` that makes each call, and outputs each result as 64 bits.
fn main_that_makes(calls: &[&str]) -> String {
    let mut main = "@result = global i64 0\ndefine i32 @main() {\n".to_owned();
    for (index, call) in calls.iter().enumerate() {
        let kind = call.split(' ').next().unwrap();
        _ = write!(
            main,
            r#"  %narrow{index} = call {call}
  %wide{index} = sext {kind} %narrow{index} to i64
  store i64 %wide{index}, ptr @result, align 8
  %sent{index} = call i32 asm sideeffect "ecall", "={{x10}},{{x10}},{{x11}},{{x12}},{{x17}}"(i32 1, ptr @result, i32 8, i32 64)
"#
        );
    }
    main + "  ret i32 0\n}\n"
}

/// Runs the calls of a `;; run` section, and checks their results.
fn run(ir: &str, section: &str, hardening: Hardening) {
    let cases = section.lines().filter_map(|line| line.strip_prefix("; "));
    let (calls, expected): (Vec<&str>, Vec<&str>) =
        cases.map(|case| case.split_once(" == ").expect(case)).unzip();
    assert!(!calls.is_empty(), "a `;; run` section has no calls");
    let whole = format!("{ir}\n{}", main_that_makes(&calls));
    let elf =
        upset_compiler::compile("", Flags::default().hardened(hardening), &whole).unwrap().elf;
    let program = Program::load(Executable::from_elf(&elf).unwrap(), DEFAULT_STACK_BYTES).unwrap();
    assert_eq!(program.clean_failure(), None, "with {hardening:?}");
    assert_eq!(program.output().len(), 8 * calls.len(), "with {hardening:?}");
    for ((call, expected), bytes) in calls.iter().zip(expected).zip(program.output().as_chunks().0)
    {
        assert_eq!(i64::from_le_bytes(*bytes).to_string(), expected, "{call} with {hardening:?}");
    }
}

/// Checks every section of a file.
fn check(path: &std::path::Path) {
    let file = std::fs::read_to_string(path).unwrap().replace("\r\n", "\n");
    let mut parts = file.split("\n;; ");
    let ir = parts.next().unwrap();
    assert!(ir.len() < file.len(), "the file has no sections");
    let mut actual = ir.to_owned();
    for section in parts {
        let (heading, body) = section.split_once('\n').unwrap();
        let (name, hardening) = heading.split_once(' ').unzip();
        let (name, hardening) = (name.unwrap_or(heading), hardening.map(hardening_named));
        actual += &format!("\n;; {heading}\n");
        if name == "run" {
            let all = hardening.map_or(Hardening::ALL.to_vec(), |one| vec![one]);
            all.into_iter().for_each(|hardening| run(ir, body, hardening));
            actual += body;
        } else {
            let printed =
                stages::print(ir, hardening.unwrap_or_default(), name.parse().expect(name));
            actual.extend(printed.unwrap().lines().map(|line| format!("; {line}\n")));
        }
    }
    if std::env::var_os("UPDATE_STAGES").is_some() {
        std::fs::write(path, actual).unwrap();
    } else if actual != file {
        let same = actual.lines().zip(file.lines()).take_while(|(a, b)| a == b).count();
        let rest: Vec<&str> = actual.lines().skip(same).take(20).collect();
        panic!("from line {} on, the generator prints:\n{}", same + 1, rest.join("\n"));
    }
}

#[test]
fn each_file_prints_and_runs_as_it_says() {
    let folder = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/stages")).unwrap();
    let paths: Vec<_> = folder.map(|entry| entry.unwrap().path()).collect();
    assert!(!paths.is_empty());
    // Each file has a thread with its name, so that a failure names the file and the other files are still checked.
    std::thread::scope(|scope| {
        for path in &paths {
            let thread = std::thread::Builder::new().name(path.display().to_string());
            thread.spawn_scoped(scope, || check(path)).unwrap();
        }
    });
}

/// A function with some instructions, followed by a return.
fn function_with(body: &str) -> String {
    let lines: String = body.lines().map(|line| format!("  {line}\n")).collect();
    format!("define i32 @main(i32 %x, ptr %p) {{\n{lines}  ret i32 0\n}}\n")
}

fn assert_refused(ir: &str, hardening: Hardening, stage: Stage, what: &str) {
    let refusal = stages::print(ir, hardening, stage).unwrap_err();
    let advice = refusal.strip_prefix(&format!("line 0: the lab cannot compile {what}. "));
    assert!(advice.is_some_and(|advice| advice.ends_with(".\n")), "{ir}: {refusal}");
}

#[test]
fn the_parser_names_what_it_does_not_support() {
    let long_double = "`long double`, which has 128 bits";
    let instructions = [
        ("store fp128 0xL00000000000000003FFF000000000000, ptr %p", long_double),
        ("store half 0xH3C00, ptr %p", "floating point of 16 bits, such as `_Float16`"),
        ("%y = load <4 x i32>, ptr %p", "vectors"),
        ("%y = atomicrmw add ptr %p, i32 1 seq_cst", "atomic operations"),
        ("callbr void asm \"\", \"!i\"() to label %a [label %b]", "`asm goto`"),
        ("%y = va_arg ptr %p, i32", "LLVM's instruction `va_arg`"),
    ];
    for (instruction, what) in instructions {
        assert_refused(&function_with(instruction), Hardening::None, Stage::Parsed, what);
    }
    let globals = [
        (
            "@one = global fp128 0xL00000000000000003FFF000000000000",
            format!("{long_double}, in `one`"),
        ),
        ("@llvm.global_dtors = appending global [0 x ptr] zeroinitializer", "destructors".into()),
    ];
    for (global, what) in globals {
        assert_refused(global, Hardening::None, Stage::Parsed, &what);
    }
}

#[test]
fn the_parser_quotes_malformed_ir_from_where_it_stopped() {
    let cases = [
        ("%y = add i32 %x 1", "1"),
        ("%y = add i32 %x, 1x", "1x"),
        ("%y = add %unknown %x, 1", "%unknown %x, 1"),
        ("%y = icmp less i32 %x, 1", "less i32 %x, 1"),
        ("%y = alloca [3 i32]", "i32]"),
        ("%y = call i32 @f(i32 %x", ""),
        ("br i1 true, label %a, %b", "%b"),
        ("%y = phi i32 [ 1 %a ]", "%a ]"),
        // At most 40 characters are quoted.
        (
            "store i32 %x ptr %a_pointer_with_a_name_that_goes_on_and_on",
            "ptr %a_pointer_with_a_name_that_goes_on_",
        ),
    ];
    for (instruction, rest) in cases {
        let what = format!("this, which Clang writes as `{rest}`");
        assert_refused(&function_with(instruction), Hardening::None, Stage::Parsed, &what);
    }
}

#[test]
fn selection_names_what_it_does_not_support() {
    let many_arguments = format!("call void @f({})", ["i32 0"; 600].join(", "));
    let cases = [
        ("%y = add i32 %z, 1", "a use of `%z` before it is set"),
        ("%y = load [65 x i32], ptr %p", "a value so large outside memory"),
        ("%y = call [9 x i32] @f()", "a result so large outside memory"),
        ("%y = alloca [1048577 x i8]", "local variables of more than 1 MiB"),
        (&many_arguments, "a call with more than 500 arguments"),
        ("%y = sitofp i32 %x to fp128", "`long double`, which has 128 bits"),
        (
            "%y = fptosi float 1.0 to i96",
            "a conversion between floating point and more than 64 bits",
        ),
        (
            "%y = call float @llvm.experimental.constrained.sqrt.f32(float 2.0, metadata !\"round.dynamic\")",
            "floating point with rounding modes or exceptions",
        ),
        ("%y = udiv i96 1, 2", "a division of more than 64 bits"),
        (
            "%n = zext i32 %x to i96\n%y = shl i96 1, %n",
            "a shift of more than 64 bits by a variable",
        ),
        ("%y = call i64 @llvm.readcyclecounter()", "LLVM's `readcyclecounter`"),
        ("call void asm \"\", \"f\"(i32 %x)", "the constraint `f` of inline assembly"),
        ("call void asm \"\", \"{sp}\"(i32 %x)", "the constraint `{sp}` of inline assembly"),
        ("call void asm \"${0:q}\", \"r\"(i32 %x)", "the operand `0:q` of inline assembly"),
        (
            "call void asm \"\", \"r\"(i64 1)",
            "an operand of inline assembly that is wider than a register",
        ),
        ("call void asm \"\", \"3\"(i32 %x)", "such a tied operand of inline assembly"),
    ];
    for (body, what) in cases {
        assert_refused(&function_with(body), Hardening::None, Stage::Selected, what);
    }
    let lost = "define void @f() {\n  br label %away\n}";
    assert_refused(lost, Hardening::None, Stage::Selected, "a jump to `%away`");
    assert_refused("define void @f() {\n}", Hardening::None, Stage::Selected, "an empty block");
}

#[test]
fn hardening_refuses_what_it_cannot_protect() {
    let store = function_with("call void asm \"sw zero, 0($0)\", \"r\"(ptr %p)");
    let what = "inline assembly with `sw` into hardened code";
    assert_refused(&store, Hardening::Duplicate, Stage::Hardened, what);
    let what = "a `_start` in assembly, or a naked function, into hardened code";
    assert_refused("module asm \"_start: j main\"", Hardening::Triplicate, Stage::Hardened, what);
}

#[test]
fn an_error_is_placed_at_the_line_of_c_that_the_ir_names() {
    let text = "int main(void) {\n    return f();\n}";
    let error_of = |instruction: &str| {
        let ir = function_with(&format!("{instruction}, !dbg !2"))
            + "source_filename = \"program.c\"\n\
               !0 = !DIFile(filename: \"program.c\")\n\
               !1 = distinct !DISubprogram(name: \"main\", file: !0, line: 1)\n\
               !2 = !DILocation(line: 2, column: 12, scope: !1)\n";
        let error = upset_compiler::compile(text, Flags::default(), &ir).unwrap_err();
        assert_eq!((error.line, error.column), (2, 5), "{instruction}");
        error.message
    };
    assert_eq!(
        error_of("%y = udiv i96 1, 2"),
        "the lab cannot compile a division of more than 64 bits. Use `long long`."
    );
    assert_eq!(
        error_of("%y = va_arg ptr %p, i32"),
        "the lab cannot compile LLVM's instruction `va_arg`. Write it another way, or build the program with an installed compiler."
    );
    assert_eq!(
        error_of("call void @f()"),
        "`f` is not defined, here or in the lab's library. Is it misspelt, or in a file that you have not added?"
    );
    assert_eq!(
        error_of("call void @fopen(ptr %p)"),
        "`fopen` is not defined, here or in the lab's library. The lab has no file system. Read `stdin`, and print the results."
    );
    assert!(error_of("call void asm \"adx a0, a0\", \"\"()").starts_with("in the assembly, "));
}
